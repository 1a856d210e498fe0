"""An instance of either format as the integer program that the peers get."""

import json
from fractions import Fraction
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


def _whole(numbers):
    """The numbers as integers, and the factor that made them so."""
    exact = {key: n if type(n) is int else Fraction(n) for key, n in numbers.items()}
    factor = lcm(*(n.denominator for n in exact.values()))
    return {key: int(n * factor) for key, n in exact.items()}, factor


class Program:
    """Integer columns from 0 to `upper`, and rows (terms, least): the terms sum to at least that.

    The counts come first. `upper` is None for an unlimited one, and `roomy` bounds it all the same.
    """

    def __init__(self, document):
        self._document = document
        self._values = {a: _whole(row) for a, row in document["valuations"].items()}
        self._held = {a: document["allocation"].get(a, []) for a in self._values}
        self._supplies = {g: s for g, s in document["pool"].items() if s != 0}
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
        self._add_fairness()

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
        return max([_MOST_COPIES, *(30 * max(row.values()) // row[good] for row in rows)])

    def _new_column(self, most):
        self.upper.append(most)
        self.roomy.append(most)
        return len(self.upper) - 1

    def _at_most(self, terms, most):
        for j, c in terms.items():
            self.upper[j] = most // c if self.upper[j] is None else min(self.upper[j], most // c)
        if len(terms) > 1:
            self.rows.append(({j: -c for j, c in terms.items()}, -most))

    def _add_supplies(self):
        for good, supply in self._supplies.items():
            given = {self._columns[agent, good]: 1 for agent in self._values}
            if supply != "unlimited":
                self._at_most(given, int(supply))
            if good in self._document.get("hand_out", []):
                self.rows.append((given, int(supply)))
        if "budget" in self._document:
            self._at_most(dict.fromkeys(self._columns.values(), 1), int(self._document["budget"]))

    def _add_limit(self, limit):
        for agent in limit.get("agents", self._values):
            items = limit.get("items", list(dict.fromkeys([*self._supplies, *self._held[agent]])))
            for group in [[item] for item in items] if "each_at_most" in limit else [items]:
                most = int(limit.get("each_at_most", limit.get("at_most")))
                room = max(0, most - sum(item in group for item in self._held[agent]))
                counts = {self._columns[agent, g]: 1 for g in group if g in self._supplies}
                self._at_most(counts, room)

    def _add_fairness(self):
        entitlements = self._document.get("entitlements", {})
        shares, _ = _whole({agent: entitlements.get(agent, 1) for agent in self._values})
        for a, (values, factor) in self._values.items():
            valued = {good: values[good] for good in self._supplies if values.get(good)}
            own = sum(values.get(item, 0) for item in self._held[a])
            own += Fraction(self._document.get("tolerance", 0)) * factor
            for b in (b for b in self._values if b != a):
                gains = {self._columns[a, good]: shares[b] * v for good, v in valued.items()}
                for seen, constant in self._views(values, valued, b):
                    terms = gains | {j: -shares[a] * c for j, c in seen.items() if c}
                    self.rows.append((terms, ceil(shares[a] * constant - shares[b] * own)))

    def _views(self, values, valued, b):
        """Linear forms with constants. The greatest is b's bundle, less the item taken off."""
        notion = self._document.get("fairness", "EF")
        held = [values.get(item, 0) for item in self._held[b]]
        added = {self._columns[b, good]: v for good, v in valued.items()}
        if notion == "EF":
            yield added, sum(held)
        elif notion == "EF1":
            # A row for each value that the best item there can have, with no further variable.
            best = max(held, default=0)
            for cap in sorted({best, *(v for v in valued.values() if v > best)}):
                yield {j: min(v, cap) for j, v in added.items()}, sum(held) - cap
        else:
            least = 1 if notion == "EFX" else 0
            most = min((v for v in held if v >= least), default=max(valued.values(), default=0))
            cheaper = [g for g in self._supplies if least <= values.get(g, 0) < most]
            taken_off = self._new_column(most)
            for good in cheaper:
                drop = most - values.get(good, 0)
                self.rows.append(({taken_off: -1, self._getting(b, good): -drop}, -most))
            yield added | {taken_off: -1}, sum(held)

    def _getting(self, agent, good):
        """A column that is 1 if the agent gets the good."""
        count = self._columns[agent, good]
        most = self.roomy[count] if self.upper[count] is None else self.upper[count]
        if most > 1 and count not in self._gets:
            self._gets[count] = self._new_column(1)
            self.rows.append(({self._gets[count]: most, count: -1}, 0))
        return self._gets.get(count, count)
