"""docs/formats.md once more, slowly: dense rows, a copy for each split, and enumeration."""

import math
from fractions import Fraction
from itertools import permutations, product

from tests.checker.support import BUDGET, close, derive, envy, split, supply


class Model:
    """An instance with integer values. A point has one count for each of `variables`."""

    def __init__(self, question):
        self.values, self.held = question["valuations"], question["allocation"]
        self.budget = question.get("budget")
        self.agents = list(self.values)
        self.goods = {r: n for r, n in question["pool"].items() if n != 0}
        self.variables = list(product(self.agents, self.goods))
        self.upper = [
            min(n for n in (self.goods[r], self.budget, math.inf) if isinstance(n, int | float))
            for _, r in self.variables
        ]

    def gap(self, a, b):
        def worth(owner):
            return sum(self.values[a].get(item, 0) for item in self.held.get(owner, []))

        return worth(b) - worth(a)

    def gcd(self, a):
        return math.gcd(*(self.values[a].get(r, 0) for r in self.goods))

    def rows(self):
        """Every (step, row) that the instance gives."""
        for a, b in permutations(self.agents, 2):
            c = [self.values[a].get(r, 0) * ((w == a) - (w == b)) for w, r in self.variables]
            yield envy(a, b), (c, self.gap(a, b))
        for good, copies in self.goods.items():
            if copies != "unlimited":
                yield supply(good), ([-(r == good) for _, r in self.variables], -copies)
        if self.budget is not None:
            yield BUDGET, ([-1] * len(self.variables), -self.budget)

    def valid_points(self, most):
        """The valid extensions with at most `most` copies of each good for each agent."""
        rows = [row for _, row in self.rows()]
        box = product(*(range(min(upper, most) + 1) for upper in self.upper))
        return [point for point in box if all(holds(row, point) for row in rows)]

    def table(self, numbers):
        table = {}
        for (a, r), n in zip(self.variables, numbers, strict=True):
            if n:
                table.setdefault(a, {})[r] = n
        return table


def holds(row, point):
    return sum(c * x for c, x in zip(row[0], point, strict=True)) >= row[1]


class Writer:
    """Writes legal steps, and follows what they establish."""

    def __init__(self, model):
        self.model, self.steps, self.live, self.open = model, [], {}, []
        self.lower, self.upper = [0] * len(model.variables), list(model.upper)
        self.complete = False

    def establish(self, step, row):
        self.live[len(self.steps)] = row
        self.steps.append(step)
        c, d = row
        if sum(map(abs, c)) == 1:
            if 1 in c:
                self.lower[c.index(1)] = max(self.lower[c.index(1)], d)
            else:
                self.upper[c.index(-1)] = min(self.upper[c.index(-1)], -d)

    def total(self, cited):
        c = [sum(m * self.live[i][0][x] for i, m in cited) for x in range(len(self.lower))]
        return c, sum(m * self.live[i][1] for i, m in cited)

    def derive(self, cited, lower, upper):
        c, d = self.total(cited)
        c = [n + up - down for n, up, down in zip(c, lower, upper, strict=True)]
        d += sum(m * bound for m, bound in zip(lower, self.lower, strict=True))
        d -= sum(m * bound for m, bound in zip(upper, self.upper, strict=True) if m)
        if any(c):
            q = math.gcd(*c)
            c, d = [n // q for n in c], math.ceil(Fraction(d, q))
        step = derive(*cited, lower=self.model.table(lower), upper=self.model.table(upper))
        self.establish(step, (c, d))

    def split(self, form, k):
        self.open.append(((form, k + 1), dict(self.live), list(self.lower), list(self.upper)))
        self.establish(split(self.model.table(form), k), ([-n for n in form], -k))

    def reach(self, cited):
        """What the sum must reach, and the most that it can."""
        c, d = self.total(cited)
        terms = zip(c, self.lower, self.upper, strict=True)
        return d, sum(n * (upper if n > 0 else lower) for n, lower, upper in terms)

    def closes(self, cited):
        needed, most = self.reach(cited)
        return most < needed

    def close(self, cited):
        """Close the case, rightly or not."""
        if self.open:
            second_case, self.live, self.lower, self.upper = self.open.pop()
            self.establish(close(*cited), second_case)
        else:
            self.steps.append(close(*cited))
            self.complete = True
