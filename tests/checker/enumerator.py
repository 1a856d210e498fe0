"""The rows as docs/formats.md states them, and proofs that try every extension."""

import math
from collections import Counter
from itertools import count, permutations, product

from tests.checker.definitions import exact, goods_of, groups_and_sets, had, items_of, kind_of
from tests.checker.support import BUDGET, close, envy, split, supply


def scale(numbers):
    """The least power of ten that makes the numbers integers."""
    return next(10**p for p in count() if all((exact(n) * 10**p).denominator == 1 for n in numbers))


class Page:
    """The page's notation for one instance. A point maps each variable (a, r) to a count."""

    def __init__(self, question):
        self.question, self.agents = question, list(question["valuations"])
        self.items, self.goods = items_of(question), goods_of(question)
        self.variables = list(product(self.agents, self.goods))
        self.held = {a: question["allocation"].get(a, []) for a in self.agents}
        self.notion = question.get("fairness", "EF")
        self.v, self.scale = {}, {}
        for a, values in question["valuations"].items():
            self.v[a], self.scale[a] = self.integers(values, self.items, 0), scale(values.values())
        self.tolerance = {a: exact(question.get("tolerance", 0)) * self.scale[a] for a in self.v}
        self.e = self.integers(question.get("entitlements", {}), self.agents, 1)
        self.c = self.integers(question.get("costs", {}), self.items, 1)
        self.spend = None
        if "spend" in question:
            steps = exact(question["spend"]) * scale(question.get("costs", {}).values())
            self.spend = math.floor(steps)

    @staticmethod
    def integers(numbers, names, missing):
        factor = scale(numbers.values())
        return {name: int(exact(numbers.get(name, missing)) * factor) for name in names}

    def limit_rows(self, limit):
        """(group, set, row) for each group and set of the limit."""
        kind = kind_of(limit)
        for group, items in groups_and_sets(self.question, limit):
            added = [(a, r) for a, r in self.variables if a in group and r in items]
            left = limit[kind] - had(self.question, group, items)
            if kind.endswith("least"):
                yield group, items, (dict.fromkeys(added, 1), left)
            else:
                yield group, items, (dict.fromkeys(added, -1), -max(left, 0))

    def upper(self, a, r):
        bounds = [self.goods[r], self.question.get("budget")]
        for limit in self.question.get("limits", []):
            bounds += [-d for _, _, (c, d) in self.limit_rows(limit) if c.get((a, r)) == -1]
        if self.spend is not None and self.c[r]:
            bounds.append(self.spend // self.c[r])
        return min((n for n in bounds if isinstance(n, int)), default=None)

    def gap(self, a, b):
        v = self.v[a]
        reliefs = [v[i] for i in [*self.goods, *self.held[b]]]
        reliefs += [-v[i] for i in [*self.goods, *self.held[a]]]
        forgiven = 0 if self.notion == "EF" else max([0, *reliefs])
        return (
            self.held_value(a, b) - self.held_value(a, a) - math.floor(self.tolerance[a]) - forgiven
        )

    def held_value(self, a, owner):
        return sum(self.v[a][i] for i in self.held[owner])

    def candidates(self, lower):
        """Every step that cites the instance, with its row, or None if it is not allowed."""
        yield from self.totals()
        yield from self.supplies()
        yield from self.limits()
        for a, b in permutations(self.agents, 2):
            for keys, row in self.envy_rows(a, b, lower):
                yield envy(a, b) | keys, None if self.notion == "none" else row

    def totals(self):
        question, every = self.question, self.variables
        budget, spend = question.get("budget"), self.spend
        yield BUDGET, None if budget is None else (dict.fromkeys(every, -1), -budget)
        prices = {(a, r): -self.c[r] for a, r in every}
        yield {"rule": "spend"}, None if spend is None else (prices, -spend)
        for a in self.agents:
            row = None
            if a in question.get("needs", {}):
                need = math.ceil(exact(question["needs"][a]) * self.scale[a])
                row = {(a, r): self.v[a][r] for r in self.goods}, need - self.held_value(a, a)
            yield {"rule": "needs", "agent": a}, row
        row = None
        if "total_value" in question:
            finest = max(self.scale.values())
            u = {a: finest // self.scale[a] for a in self.agents}
            held = sum(u[a] * self.held_value(a, a) for a in self.agents)
            least = math.ceil(exact(question["total_value"]) * finest)
            row = {(a, r): u[a] * self.v[a][r] for a, r in every}, least - held
        yield {"rule": "total-value"}, row

    def supplies(self):
        funds = self.question.get("funds", {})
        for r, n in self.question["pool"].items():
            net = {(a, r): 1 for a in self.agents}
            net |= {(a, p): -1 for a, p in self.variables if funds.get(p) == r}
            finite = r in self.goods and n != "unlimited"
            due = r in self.goods and r in self.question.get("hand_out", [])
            yield supply(r), ({x: -c for x, c in net.items()}, -n) if finite else None
            yield {"rule": "hand-out", "good": r}, (net, n) if due else None
            yield {"rule": "funds", "good": r}, (net, 0) if r in funds.values() else None

    def limits(self):
        for k, limit in enumerate(self.question.get("limits", [])):
            rows = {}
            for group, items, row in self.limit_rows(limit):
                agent = None if limit.get("together") else group[0]
                rows[agent, items[0] if kind_of(limit).startswith("each") else None] = row
            for agent, item in product([None, *self.agents], [None, *self.items]):
                step = {"rule": "limit", "limit": k, "agent": agent, "item": item}
                yield (
                    {key: step[key] for key in step if step[key] is not None},
                    rows.get((agent, item)),
                )

    def envy_rows(self, a, b, lower):
        v, e = self.v[a], self.e
        theirs, mine = {i: e[a] * v[i] for i in v}, {i: -e[b] * v[i] for i in v}

        def row(most, f):
            c = {(a, r): -min(mine[r], most) for r in self.goods}
            c |= {(b, r): -min(theirs[r], most) for r in self.goods}
            held = [*map(mine.get, self.held[a]), *map(theirs.get, self.held[b])]
            return c, sum(min(m, most) for m in held) - f - math.floor(e[b] * self.tolerance[a])

        def has(owner, i):
            return i in self.held[owner] or lower.get((owner, i), 0) >= 1

        yield {}, row(math.inf, 0) if self.notion == "EF" else None
        for cap in sorted({-1, 0, 1, *map(abs, v.values())}):
            yield {"cap": cap}, row(e[a] * cap, e[a] * cap) if cap >= 0 else None
        for relief in sorted({-1, 0, *(max(theirs[i], mine[i]) for i in v)}):
            yield {"relief": relief}, row(relief, relief) if relief >= 0 else None
        every_relief = self.notion in ("EFX", "EFX0")
        for i, value in v.items():
            counts = every_relief and (value > 0 or (value == 0 and self.notion == "EFX0"))
            yield {"without": i}, row(math.inf, theirs[i]) if counts and has(b, i) else None
            counts = every_relief and value < 0
            yield {"without_own": i}, row(math.inf, mine[i]) if counts and has(a, i) else None


def left_side(row, point):
    return sum(c * point[x] for x, c in row[0].items())


def attempt(question, rng):
    """A proof with one case for each point of a bounded instance.

    At a point that breaks no row it bluffs, with a step that may or may not be allowed.
    """
    page, steps = Page(question), []

    def cases(point, rest):
        if rest:
            a, r = rest[0]
            top = max(page.upper(a, r), 0)
            for n in range(top + 1):
                if n < top:
                    steps.append(split({a: {r: 1}}, n))
                cases(point | {(a, r): n}, rest[1:])
            return
        candidates = list(page.candidates(point))
        broken = [step for step, row in candidates if row and left_side(row, point) < row[1]]
        steps.append(rng.choice(broken or [step for step, _ in candidates]))
        steps.append(close([len(steps) - 1, 1]))

    cases({}, page.variables)
    return steps


def as_point(extension):
    return Counter({(a, r): n for a, row in extension.items() for r, n in row.items()})
