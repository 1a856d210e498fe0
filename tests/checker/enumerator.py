"""The rows of format 2 as docs/formats.md states them, and proofs that try every extension."""

import math
from collections import Counter
from itertools import count, permutations, product

from tests.checker.definitions import exact
from tests.checker.support import BUDGET, close, envy, split, supply


def scale(numbers):
    """The least power of ten that makes the numbers integers."""
    return next(10**p for p in count() if all((exact(n) * 10**p).denominator == 1 for n in numbers))


class Page:
    """The page's notation for one instance. A point maps each variable (a, r) to a count."""

    def __init__(self, question):
        self.question, self.agents = question, list(question["valuations"])
        self.items = sorted({i for values in question["valuations"].values() for i in values})
        self.goods = {r: n for r, n in question["pool"].items() if n != 0}
        self.variables = list(product(self.agents, self.goods))
        self.held = {a: question["allocation"].get(a, []) for a in self.agents}
        self.notion = question.get("fairness", "EF")
        self.v, self.tolerance = {}, {}
        for a, values in question["valuations"].items():
            self.v[a] = self.integers(values, self.items, 0)
            self.tolerance[a] = exact(question.get("tolerance", 0)) * scale(values.values())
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

    def room(self, limit, a, items):
        most = limit.get("at_most", limit.get("each_at_most"))
        return max(most - sum(item in items for item in self.held[a]), 0)

    def upper(self, a, r):
        bounds = [self.goods[r], self.question.get("budget")]
        for limit in self.question.get("limits", []):
            items = limit.get("items", self.items)
            if a in limit.get("agents", self.agents) and r in items:
                bounds.append(self.room(limit, a, items if "at_most" in limit else [r]))
        if self.spend is not None and self.c[r]:
            bounds.append(self.spend // self.c[r])
        return min((n for n in bounds if isinstance(n, int)), default=None)

    def gap(self, a, b):
        v = self.v[a]
        forgiven = max((v[i] for i in [*self.goods, *self.held[b]]), default=0)
        plain = sum(v[i] for i in self.held[b]) - sum(v[i] for i in self.held[a])
        return plain - math.floor(self.tolerance[a]) - (self.notion != "EF") * forgiven

    def envy_row(self, a, b, cap, f):
        v, e = self.v[a], self.e
        w = {i: min(v[i], cap) for i in v}
        c = {(a, r): e[b] * v[r] for r in self.goods} | {(b, r): -e[a] * w[r] for r in self.goods}
        d = e[a] * (sum(w[i] for i in self.held[b]) - f) - e[b] * sum(v[i] for i in self.held[a])
        return c, d - math.floor(e[b] * self.tolerance[a])

    def candidates(self, lower):
        """Every step that cites the instance, with its row, or None if it is not allowed."""
        question, every = self.question, self.variables
        budget, spend = question.get("budget"), self.spend
        yield BUDGET, None if budget is None else (dict.fromkeys(every, -1), -budget)
        prices = {(a, r): -self.c[r] for a, r in every}
        yield {"rule": "spend"}, None if spend is None else (prices, -spend)
        for r, n in question["pool"].items():
            copies = [(a, r) for a in self.agents]
            finite, due = n not in (0, "unlimited"), n and r in question.get("hand_out", [])
            yield supply(r), (dict.fromkeys(copies, -1), -n) if finite else None
            yield {"rule": "hand-out", "good": r}, (dict.fromkeys(copies, 1), n) if due else None
        for (k, limit), a in product(enumerate(question.get("limits", [])), self.agents):
            items = limit.get("items", self.items)
            row = {(a, r): -1 for r in self.goods if r in items}, -self.room(limit, a, items)
            binds = "at_most" in limit and a in limit.get("agents", self.agents)
            yield {"rule": "limit", "limit": k, "agent": a}, row if binds else None
        for a, b in permutations(self.agents, 2):
            yield envy(a, b), self.envy_row(a, b, math.inf, 0) if self.notion == "EF" else None
            for cap in sorted({-1, 0, 1, *self.v[a].values()}):
                yield envy(a, b) | {"cap": cap}, None if cap < 0 else self.envy_row(a, b, cap, cap)
            for i, value in self.v[a].items():
                counts = self.notion == "EFX0" or (self.notion == "EFX" and value > 0)
                present = i in self.held[b] or lower.get((b, i), 0) >= 1
                row = self.envy_row(a, b, math.inf, value) if counts and present else None
                yield envy(a, b) | {"without": i}, row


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
                steps.extend([split({a: {r: 1}}, n)] * (n < top))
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
