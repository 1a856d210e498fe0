"""Spells out a refutation as sums of rows, for Z3 or a VIPR checker to add up.

This module keeps track of which rows are in force. It does not judge whether a sum is right.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import gcd
from typing import Any, TypeAlias

from envyref.statement._statement import Row, Statement

Step: TypeAlias = Mapping[str, Any]
# Rows in force, each with a positive multiplier.
Sum: TypeAlias = list[tuple[Row, int]]


class BrokenProof(Exception):
    """The steps are not a proof by cases at all."""


@dataclass(frozen=True, slots=True)
class Derived:
    """The sum, divided by `divisor` and rounded, is said to be `row`."""

    premises: Sum
    divisor: int
    row: Row


@dataclass(frozen=True, slots=True)
class Assumed:
    """The first case of a split."""

    row: Row


@dataclass(frozen=True, slots=True)
class Closed:
    """The sum is said to be 0 ≥ 1 or worse. `second` is the next case, or None at the end."""

    premises: Sum
    second: Row | None


def steps_of(program: Statement, certificate: Mapping[str, Any]) -> Sequence[Step]:
    """Any certificate as a branch proof. A short one rounds its agents' rows and adds them up."""
    if certificate["kind"] == "branch-proof":
        steps: Sequence[Step] = certificate["steps"]
        return steps
    agents = list(certificate["agents"])
    if certificate["kind"] == "indifferent-agent":
        return [_forgiving(program, agents), {"rule": "close", "rows": [[0, 1]]}]
    edges = range(len(agents))
    return [
        *(_forgiving(program, [agents[i], agents[(i + 1) % len(agents)]]) for i in edges),
        *({"rule": "derive", "rows": [[i, 1]]} for i in edges),
        {"rule": "close", "rows": [[len(agents) + i, 1] for i in edges]},
    ]


def _forgiving(program: Statement, agents: list[str]) -> Step:
    """The envy row with the greatest relief that there can be, which caps no weight."""
    step = {"rule": "envy", "agents": agents}
    if program.rules.fairness == "EF":
        return step
    return {**step, "relief": program.reliefs(*_pair(program, agents))[-1]}


def relief_of(program: Statement, step: Step) -> int | None:
    """Where an envy step caps the weights."""
    if "cap" not in step:
        return step.get("relief")
    relief: int = program.shares[program.agent_number[step["agents"][0]]] * step["cap"]
    return relief


def _pair(program: Statement, agents: Sequence[str]) -> tuple[int, int]:
    a, b = map(program.agent_number.get, agents)
    if a is None or b is None or a == b:
        raise BrokenProof("expected two of the agents")
    return a, b


def negation(row: Row, name: str) -> Row:
    """The row that holds at exactly those integer points where this one fails."""
    return Row(name, {j: -c for j, c in row.terms.items()}, 1 - row.least)


def inferences(program: Statement, steps: Sequence[Step]) -> Iterator[Derived | Assumed | Closed]:
    """Every premise is one of the program's rows or bounds, or a row yielded on this branch."""
    branch = _Branch(program)
    for number, step in enumerate(steps):
        name, rule = f"step_{number}", step["rule"]
        if rule == "derive":
            derived = branch.derive(step, name)
            yield derived
            row = derived.row
        elif rule == "split":
            form = branch.table(step["form"])
            row = Row(name, {j: -c for j, c in form.items()}, -step["at"])
            branch.open(row)
            yield Assumed(row)
        elif rule == "close":
            premises = branch.leaf(step)
            if not branch.splits:
                yield Closed(premises, None)
                return
            row = negation(branch.close(), name)
            yield Closed(premises, row)
        else:
            row = branch.given(step)
        branch.establish(number, row)
    raise BrokenProof("a case is left open")


class _Branch:
    def __init__(self, program: Statement) -> None:
        self._program = program
        self._live: dict[int, Row] = {}
        # Bounds are rows too: +1 holds the lower ones and −1 the upper, filled in on first use.
        self._bounds: dict[int, dict[int, Row | None]] = {1: {}, -1: {}}
        self._replaced: list[tuple[int, int, Row | None]] = []
        self.splits: list[tuple[Row, int, int]] = []

    def table(self, table: Mapping[str, Mapping[str, int]]) -> dict[int, int]:
        try:
            return self._program.terms(table)
        except KeyError:
            raise BrokenProof("unknown agent or good") from None

    def given(self, step: Step) -> Row:
        try:
            row = self._instances_row(step)
        except KeyError:
            raise BrokenProof("unknown agent or good") from None
        if row is None:
            raise BrokenProof("the instance has no such row")
        return row

    def _instances_row(self, step: Step) -> Row | None:
        program = self._program
        match step["rule"]:
            case "envy":
                return self._envy(step)
            case "supply":
                return program.supply(program.good_number[step["good"]])
            case "hand-out":
                return program.hand_out(program.good_number[step["good"]])
            case "funds":
                return program.funds(program.good_number[step["good"]])
            case "budget":
                return program.within_budget()
            case "spend":
                return program.within_spend()
            case "needs":
                return program.need(program.agent_number[step["agent"]])
            case "total-value":
                return program.enough_value()
            case "limit":
                a = program.agent_number[step["agent"]] if "agent" in step else None
                bound = program.limits.cited(step["limit"], a, step.get("item"))
                return None if bound is None else program.limit(bound)
        return None

    def _envy(self, step: Step) -> Row | None:
        program = self._program
        notion, (a, b) = program.rules.fairness, _pair(program, step["agents"])
        further_keys = step.keys() & {"cap", "relief", "without", "without_own"}
        if notion == "none" or len(further_keys) > 1:
            return None
        if not further_keys:
            return program.envy(a, b) if notion == "EF" else None
        if (relief := relief_of(program, step)) is not None:
            return program.envy(a, b, relief) if relief >= 0 else None
        if notion not in ("EFX", "EFX0"):
            return None
        if "without" in step:
            holder, item, factor = b, step["without"], program.shares[a]
        else:
            holder, item, factor = a, step["without_own"], -program.shares[b]
        weight = factor * program.valuations[a].get(item, 0)
        is_relief = weight > 0 or (weight == 0 and notion == "EFX0" and holder == b)
        if is_relief and self._surely_has(holder, item):
            return program.envy(a, b, without=weight)
        return None

    def _surely_has(self, b: int, item: str) -> bool:
        program = self._program
        if item in program.held[b]:
            return True
        lower = self._bound(1, b * len(program.goods) + program.good_number[item])
        return lower is not None and lower.least >= 1

    def establish(self, number: int, row: Row) -> None:
        self._live[number] = row
        if len(row.terms) == 1:
            ((variable, sign),) = row.terms.items()
            if abs(sign) == 1:
                old = self._bound(sign, variable)
                if old is None or row.least > old.least:
                    self._replaced.append((sign, variable, old))
                    self._bounds[sign][variable] = row

    def open(self, row: Row) -> None:
        self.splits.append((row, len(self._live), len(self._replaced)))

    def close(self) -> Row:
        row, live, replaced = self.splits.pop()
        while len(self._live) > live:
            self._live.popitem()
        while len(self._replaced) > replaced:
            sign, variable, old = self._replaced.pop()
            self._bounds[sign][variable] = old
        return row

    def derive(self, step: Step, name: str) -> Derived:
        premises = self._cited(step)
        for sign, key in ((1, "lower"), (-1, "upper")):
            for variable, multiplier in self.table(step.get(key, {})).items():
                premises.append(_premise(self._bound(sign, variable), multiplier))
        terms = coefficients(premises)
        least = sum([row.least * multiplier for row, multiplier in premises])
        divisor = gcd(*terms.values()) or 1
        row = Row(name, {j: c // divisor for j, c in terms.items() if c}, -(-least // divisor))
        return Derived(premises, divisor, row)

    def leaf(self, step: Step) -> Sum:
        """The cited rows, and the bounds that cancel what is left of their sum."""
        premises = self._cited(step)
        for variable, coefficient in coefficients(premises).items():
            if coefficient and (bound := self._bound(-1 if coefficient > 0 else 1, variable)):
                premises.append((bound, abs(coefficient)))
        return premises

    def _cited(self, step: Step) -> Sum:
        return [_premise(self._live.get(number), times) for number, times in step["rows"] if times]

    def _bound(self, sign: int, variable: int) -> Row | None:
        known = self._bounds[sign]
        if variable not in known:
            known[variable] = (self._program.lower if sign > 0 else self._program.upper)(variable)
        return known[variable]


def _premise(row: Row | None, multiplier: int) -> tuple[Row, int]:
    if row is None or multiplier < 0:
        raise BrokenProof("a step cites a row that is not in force, or subtracts one")
    return row, multiplier


def coefficients(premises: Sum) -> dict[int, int]:
    total: dict[int, int] = {}
    so_far = total.get
    for row, multiplier in premises:
        for variable, coefficient in row.terms.items():
            total[variable] = so_far(variable, 0) + coefficient * multiplier
    return total
