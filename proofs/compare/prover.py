"""A wasteful search that writes unusual but legal branch proofs.

It strays into random steps, and then *pins* what they establish: it denies the row by a split and
closes that case with no margin. A checker that computes any other row rejects the proof.
"""

from dataclasses import dataclass, field
from math import gcd
from random import Random

from compare.premises import Premise, Row, Terms, Variable, first_upper, premises
from compare.problem import Json, Problem

MOST_STEPS = 120
MOST_PREMISES_UNASKED = 12


class GaveUp(Exception):
    """The proof grew too long."""


@dataclass
class Found(Exception):
    """The instance has this valid extension."""

    counts: Terms


@dataclass
class Branch:
    lower: dict[Variable, int]
    upper: dict[Variable, int]
    live: dict[int, Row] = field(default_factory=dict)

    def copy(self) -> "Branch":
        return Branch(dict(self.lower), dict(self.upper), dict(self.live))

    def rules_out(self, row: Row) -> bool:
        terms, least = row
        if any(c > 0 and v not in self.upper for v, c in terms.items()):
            return False
        return sum(c * (self.upper if c > 0 else self.lower)[v] for v, c in terms.items()) < least


def table(terms: Terms) -> Json:
    nested: Json = {}
    for (agent, good), c in terms.items():
        nested.setdefault(agent, {})[good] = c
    return nested


def add_up(parts: list[tuple[Row, int]]) -> Row:
    terms: Terms = {}
    for (part, _), m in parts:
        for v, c in part.items():
            terms[v] = terms.get(v, 0) + m * c
    return {v: c for v, c in terms.items() if c}, sum(m * d for (_, d), m in parts)


class Prover:
    def __init__(self, problem: Problem, rng: Random, lapse: str | None = None) -> None:
        self.problem, self.rng, self.lapse = problem, rng, lapse
        self.variables = problem.variables()
        self.steps: list[Json] = []
        self.restless = 0 if lapse else rng.choice([0, 0.2, 0.4])

    def refute(self) -> list[Json]:
        branch = Branch(dict.fromkeys(self.variables, 0), first_upper(self.problem))
        for premise in self.premises(branch)[:MOST_PREMISES_UNASKED]:
            self.assume(branch, premise)
        last = self.finish(branch)
        return [*self.steps, last]

    def premises(self, branch: Branch) -> list[Premise]:
        allowed = list(premises(self.problem, branch.lower, self.lapse))
        self.rng.shuffle(allowed)
        return allowed

    def assume(self, branch: Branch, premise: Premise) -> None:
        number = self.establish(branch, *premise)
        if self.rng.random() < self.restless:
            self.pin(branch, number)

    def establish(self, branch: Branch, step: Json, row: Row) -> int:
        number = len(self.steps)
        if number > MOST_STEPS:
            raise GaveUp
        self.steps.append(step)
        terms, least = branch.live[number] = add_up([(row, 1)])
        if len(terms) == 1:
            [(v, c)] = terms.items()
            if c == 1:
                branch.lower[v] = max(branch.lower[v], least)
            if c == -1:
                branch.upper[v] = min(branch.upper.get(v, -least), -least)
        return number

    def derive(self, branch: Branch, rows: list[list[int]], lower: Terms, upper: Terms) -> int:
        terms, least = add_up(
            [(branch.live[i], m) for i, m in rows]
            + [(({v: 1}, branch.lower[v]), m) for v, m in lower.items()]
            + [(({v: -1}, -branch.upper[v]), m) for v, m in upper.items()]
        )
        q = gcd(*terms.values()) or 1
        step: Json = {"rule": "derive", "rows": rows}
        for key, multipliers in (("lower", lower), ("upper", upper)):
            if multipliers or self.rng.random() < 0.2:
                step[key] = table(multipliers)
        return self.establish(branch, step, ({v: c // q for v, c in terms.items()}, -(-least // q)))

    def first_case(self, branch: Branch, form: Terms, at: int) -> Branch:
        first = branch.copy()
        step = {"rule": "split", "form": table(form), "at": at}
        self.establish(first, step, add_up([((form, at), -1)]))
        return first

    def split(self, branch: Branch, form: Terms, at: int, *, pinned: bool = False) -> None:
        """Refute the first case, and leave `branch` in the second."""
        first = self.first_case(branch, form, at)
        if pinned:
            self.pin_bounds(first, form)
        self.establish(branch, self.finish(first), (form, at + 1))
        if pinned:
            self.pin_bounds(branch, form)

    def pin(self, branch: Branch, number: int) -> None:
        terms, least = branch.live[number]
        close = {"rule": "close", "rows": [[number, 1], [len(self.steps), 1]]}
        self.first_case(branch, terms, least - 1)
        self.establish(branch, close, (terms, least))

    def pin_bounds(self, branch: Branch, form: Terms) -> None:
        """Only a coefficient of 1 or -1, standing alone, may have moved these bounds."""
        for v in list(form)[:1]:
            self.pin(branch, self.derive(branch, [], {v: 1}, {}))
            if v in branch.upper:
                self.pin(branch, self.derive(branch, [], {}, {v: 1}))

    def some(self, variables: list[Variable], least: int, most: int) -> Terms:
        chosen = self.rng.sample(variables, min(len(variables), self.rng.randint(0, 2)))
        return {v: self.rng.randint(least, most) for v in chosen}

    def stray(self, branch: Branch) -> None:
        rng = self.rng
        if rng.random() < 0.4:
            self.split(branch, self.some(self.variables, -3, 3), rng.randint(-2, 2), pinned=True)
            return
        cited = rng.choices(list(branch.live), k=rng.randint(0, 3)) if branch.live else []
        rows = [[i, rng.choice([0, 1, 1, 2, 3, 10**20])] for i in cited]
        lower, upper = self.some(self.variables, 0, 3), self.some(list(branch.upper), 0, 3)
        terms, _ = add_up([(branch.live[i], m) for i, m in rows])
        if terms and rng.random() < 0.5:
            # Cancel all variables but one, to learn a bound.
            del terms[rng.choice(list(terms))]
            lower = {v: -c for v, c in terms.items() if c < 0}
            upper = {v: c for v, c in terms.items() if c > 0 and v in branch.upper}
        self.pin(branch, self.derive(branch, rows, lower, upper))

    def closing_rows(self, branch: Branch) -> Json:
        for number, row in branch.live.items():
            if branch.rules_out(row):
                return [[number, self.rng.choice([1, 1, 7])]]
        for v, most in branch.upper.items():
            if branch.lower[v] > most:
                return [[self.derive(branch, [], {v: 1}, {v: 1}), 1]]
        for _ in range(8 if len(branch.live) > 1 else 0):
            pair = self.rng.sample(list(branch.live), 2)
            if branch.rules_out(add_up([(branch.live[i], 1) for i in pair])):
                return [[i, 1] for i in pair]
        return None

    def finish(self, branch: Branch) -> Json:
        """Write all steps of the branch but its last, and return that one."""
        while True:
            while self.rng.random() < self.restless:
                self.stray(branch)
            if rows := self.closing_rows(branch):
                return {"rule": "close", "rows": rows}
            corner = Branch(branch.lower, branch.lower)
            if not any(corner.rules_out(row) for row in branch.live.values()):
                broken = next((p for p in self.premises(branch) if corner.rules_out(p[1])), None)
                if broken is None:
                    raise Found(branch.lower)
                self.assume(branch, broken)
                continue
            free = [v for v in self.variables if branch.lower[v] != branch.upper.get(v)]
            v = self.rng.choice(free)
            if v in branch.upper and self.rng.random() < 0.5:
                self.split(branch, {v: -1}, -branch.upper[v])
            else:
                self.split(branch, {v: 1}, branch.lower[v])
