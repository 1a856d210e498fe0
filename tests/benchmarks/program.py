"""An instance of any format as the integer program that the peers get."""

import json
from fractions import Fraction
from functools import cached_property
from math import ceil, floor, lcm
from pathlib import Path

# For peers that need bounded variables. This is far above any count that the cases need.
_MOST_COPIES = 10**5


def read_document(path):
    return json.loads(Path(path).read_bytes(), parse_float=Fraction)


def cost_of(document, extension):
    """What is minimised: the cost, which without `costs` is the size."""
    costs = document.get("costs", {})
    cost = sum(n * Fraction(costs.get(g, 1)) for row in extension.values() for g, n in row.items())
    return int(cost) if cost == int(cost) else float(cost)


def added_value(document, extension, without=()):
    """What the additions are worth to those who get them."""
    values = document["valuations"]
    value = sum(
        copies * Fraction(values[agent].get(good, 0))
        for agent, row in extension.items()
        for good, copies in row.items()
        if good not in without
    )
    return int(value) if value == int(value) else float(value)


def _whole(numbers):
    """The numbers as integers, and the factor that made them so."""
    exact = {key: n if type(n) is int else Fraction(n) for key, n in numbers.items()}
    factor = lcm(*(n.denominator for n in exact.values()))
    return {key: int(n * factor) for key, n in exact.items()}, factor


class Program:
    """Integer columns from 0 to `upper`, and rows (terms, least): the terms sum to at least that.

    The counts come first. `upper` is None for an unlimited one, and `roomy` bounds it all the same.
    The objective is the cost or, with `best`, minus the value that is added.
    """

    def __init__(self, document, best=False):
        self._funds = document.get("funds", {})
        self._document = document
        self._values = {a: _whole(row) for a, row in document["valuations"].items()}
        self._held = {a: document["allocation"].get(a, []) for a in self._values}
        self._supplies = {
            g: s for g, s in document["pool"].items() if s != 0 or g in self._funds.values()
        }
        cells = [(agent, good) for agent in self._values for good in self._supplies]
        self._columns = {cell: j for j, cell in enumerate(cells)}
        self._gets = {}
        roomy = {good: self._enough(good) for good in self._supplies}
        self.upper, self.roomy = [None] * len(cells), [roomy[good] for _, good in cells]
        self.rows = []
        prices, factor = _whole({g: document.get("costs", {}).get(g, 1) for g in self._supplies})
        self.objective = {j: prices[good] for j, (_, good) in enumerate(cells) if prices[good]}
        if "spend" in document:
            self._at_most(self.objective, floor(Fraction(document["spend"]) * factor))
        self._add_supplies()
        for limit in document.get("limits", []):
            self._add_limit(limit)
        for agent, need in document.get("needs", {}).items():
            self.rows.append(self._worth_at_least([agent], need))
        if "total_value" in document:
            self.rows.append(self._worth_at_least(self._values, document["total_value"]))
        if document.get("fairness") != "none":
            self._add_fairness()
        if best:
            self.objective = {j: -c for j, c in self._worth_at_least(self._values, 0)[0].items()}

    def extension(self, counts):
        table = {agent: {} for agent in self._values}
        for (agent, good), j in self._columns.items():
            if counts[j]:
                table[agent][good] = counts[j]
        return table

    def bounded(self):
        return [r if u is None else u for u, r in zip(self.upper, self.roomy, strict=True)]

    def _enough(self, good):
        """Cash in cents needs more than other goods: thirty times the dearest item."""
        rows = [row for row, _ in self._values.values() if row.get(good)]
        return max(
            [_MOST_COPIES, *(30 * max(map(abs, row.values())) // abs(row[good]) for row in rows)]
        )

    def _new_column(self, most):
        self.upper.append(most)
        self.roomy.append(most)
        return len(self.upper) - 1

    def _bound(self, terms, most):
        for j, c in terms.items():
            self.upper[j] = most // c if self.upper[j] is None else min(self.upper[j], most // c)

    def _at_most(self, terms, most):
        self._bound(terms, most)
        if len(terms) > 1:
            self.rows.append(({j: -c for j, c in terms.items()}, -most))

    def _add_supplies(self):
        for good, supply in self._supplies.items():
            given = {self._columns[agent, good]: 1 for agent in self._values}
            if good in self._funds.values():
                payments = [p for p in self._supplies if self._funds.get(p) == good]
                self._bound(given, int(supply) + sum(int(self._supplies[p]) for p in payments))
                given |= {self._columns[agent, p]: -1 for agent in self._values for p in payments}
                self.rows += [(given, 0), ({j: -c for j, c in given.items()}, -int(supply))]
            elif supply != "unlimited":
                self._at_most(given, int(supply))
            if good in self._document.get("hand_out", []):
                self.rows.append((given, int(supply)))
        if "budget" in self._document:
            self._at_most(dict.fromkeys(self._columns.values(), 1), int(self._document["budget"]))

    def _add_limit(self, limit):
        (kind,) = limit.keys() - {"agents", "items", "together"}
        agents = limit.get("agents", list(self._values))
        items = limit.get("items", self._items)
        for group in [agents] if limit.get("together") else [[agent] for agent in agents]:
            for these in [[item] for item in items] if kind.startswith("each") else [items]:
                missing = int(limit[kind]) - sum(i in these for a in group for i in self._held[a])
                counts = {
                    self._columns[a, g]: 1 for a in group for g in these if g in self._supplies
                }
                if kind.endswith("at_least"):
                    self.rows.append((counts, missing))
                else:
                    self._at_most(counts, max(missing, 0))

    @cached_property
    def _items(self):
        return list(dict.fromkeys(item for values, _ in self._values.values() for item in values))

    def _worth_at_least(self, agents, least):
        """The row that these agents' own bundles are worth that much in all."""
        common = lcm(*(self._values[agent][1] for agent in agents))
        terms, held = {}, 0
        for agent in agents:
            values, factor = self._values[agent]
            scale = common // factor
            held += scale * sum(values.get(item, 0) for item in self._held[agent])
            for good in filter(values.get, self._supplies):
                terms[self._columns[agent, good]] = scale * values[good]
        return terms, ceil(Fraction(least) * common) - held

    def _add_fairness(self):
        entitlements = self._document.get("entitlements", {})
        shares, _ = _whole({agent: entitlements.get(agent, 1) for agent in self._values})
        for a, (values, factor) in self._values.items():
            valued = [good for good in self._supplies if values.get(good)]
            tolerance = Fraction(self._document.get("tolerance", 0)) * factor
            for b in (b for b in self._values if b != a):
                # What a copy adds to a's envy, in a's bundle and in b's.
                sides = {a: -shares[b], b: shares[a]}
                held = [(h, w * values.get(i, 0)) for h, w in sides.items() for i in self._held[h]]
                added = {(h, good): w * values[good] for h, w in sides.items() for good in valued}
                for envy, constant in self._envies(b, held, added):
                    terms = {j: -c for j, c in envy.items() if c}
                    self.rows.append((terms, ceil(constant - shares[b] * tolerance)))

    def _envies(self, b, held, added):
        """Linear forms with constants. The greatest is the envy, less what the notion forgives."""
        notion, weights = self._document.get("fairness", "EF"), [weight for _, weight in held]
        envy = {self._columns[cell]: weight for cell, weight in added.items()}
        if notion == "EF":
            yield envy, sum(weights)
        elif notion == "EF1":
            # A row for each weight that the greatest relief can have, with no further variable.
            sure = max([0, *weights])
            for cap in sorted({sure, *(weight for weight in added.values() if weight > sure)}):
                yield {j: min(weight, cap) for j, weight in envy.items()}, sum(weights) - cap
        else:

            def is_relief(holder, weight):
                return weight > 0 or (weight == 0 and holder == b and notion == "EFX0")

            possible = {(b, good): 0 for good in self._supplies} | added
            most = min((w for h, w in held if is_relief(h, w)), default=max([0, *added.values()]))
            forgiven = self._new_column(most)
            for (holder, good), weight in possible.items():
                if is_relief(holder, weight) and weight < most:
                    getting = self._getting(holder, good)
                    self.rows.append(({forgiven: -1, getting: weight - most}, -most))
            yield envy | {forgiven: -1}, sum(weights)

    def _getting(self, agent, good):
        """A column that is 1 if the agent gets the good."""
        count = self._columns[agent, good]
        most = self.roomy[count] if self.upper[count] is None else self.upper[count]
        if most > 1 and count not in self._gets:
            self._gets[count] = self._new_column(1)
            self.rows.append(({self._gets[count]: most, count: -1}, 0))
        return self._gets.get(count, count)
