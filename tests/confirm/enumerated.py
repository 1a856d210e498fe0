"""Answers of format 2 with proofs by plain enumeration, written from docs/formats.md alone."""

from decimal import Decimal
from fractions import Fraction
from itertools import count, permutations, product
from math import floor

from envyref import Answer
from tests import oracles
from tests.confirm.cases import close, envy, split


def exact(number):
    return Fraction(str(number))


def plain(fraction):
    whole = fraction.denominator == 1
    return int(fraction) if whole else Decimal(fraction.numerator) / fraction.denominator


def table(gifts):
    return {a: {g: gifts.count((a, g)) for b, g in gifts if b == a} for a, _ in gifts}


def _scale(numbers):
    return next(10**k for k in count() if all(exact(n) * 10**k % 1 == 0 for n in numbers))


class _Prover:
    def __init__(self, document):
        self.document = document
        self.notion = document.get("fairness", "EF")
        self.agents = list(document["valuations"])
        self.goods = [good for good, supply in document["pool"].items() if supply]
        self.held = {a: document["allocation"].get(a, []) for a in self.agents}
        self.box = dict.fromkeys(product(self.agents, self.goods), float("inf"))
        self.rows = list(self._other_rows())
        self.steps = []

    def _other_rows(self):
        """Each as (step, coefficients, right-hand side). The first upper bounds go into `box`."""
        document, costs = self.document, self.document.get("costs", {})
        for good in self.goods:
            column, supply = [(a, good) for a in self.agents], document["pool"][good]
            if supply != "unlimited":
                yield self._at_most({"rule": "supply", "good": good}, column, supply)
            if good in document.get("hand_out", []):
                yield {"rule": "hand-out", "good": good}, dict.fromkeys(column, 1), supply
        if "budget" in document:
            yield self._at_most({"rule": "budget"}, self.box, document["budget"])
        if "spend" in document:
            scale = _scale(costs.values())
            prices = {good: int(exact(costs.get(good, 1)) * scale) for good in self.goods}
            most = floor(exact(document["spend"]) * scale)
            yield self._at_most({"rule": "spend"}, self.box, most, prices)
        for k, limit in enumerate(document.get("limits", [])):
            for a in limit.get("agents", self.agents):
                items = limit.get("items", {*self.goods, *self.held[a]})
                most = limit.get("at_most", limit.get("each_at_most"))
                for group in [items] if "at_most" in limit else [[item] for item in items]:
                    room = max(most - sum(item in group for item in self.held[a]), 0)
                    cells = [(a, good) for good in self.goods if good in group]
                    row = self._at_most({"rule": "limit", "limit": k, "agent": a}, cells, room)
                    if "at_most" in limit:
                        yield row

    def _at_most(self, step, cells, most, prices=None):
        terms = {(a, good): -prices[good] if prices else -1 for a, good in cells}
        for cell, c in terms.items():
            if c:
                self.box[cell] = min(self.box[cell], most // -c)
        return step, terms, -most

    def _envy_rows(self, box):
        shares = self.document.get("entitlements", {})
        e = {a: int(exact(shares.get(a, 1)) * _scale(shares.values())) for a in self.agents}
        for a, b in permutations(self.agents, 2):
            values = self.document["valuations"][a]
            scale = _scale(values.values())
            items = dict.fromkeys([*self.goods, *self.held[a], *self.held[b]])
            v = {item: int(exact(values.get(item, 0)) * scale) for item in items}
            ways = []
            # Caps that are no value come first, so that some proofs use them.
            for cap in [3, 1, 6, *v.values(), 0]:
                ways.append(({"cap": cap}, {i: min(v[i], cap) for i in v}, cap))
            if self.notion == "EF":
                ways.append(({}, v, 0))
            for i in [*self.held[b], *(good for good in self.goods if box[b, good][0])]:
                if self.notion == "EFX0" or (self.notion == "EFX" and v[i]):
                    ways.append(({"without": i}, v, v[i]))
            allowance = floor(e[b] * exact(self.document.get("tolerance", 0)) * scale)
            own = e[b] * sum(v[i] for i in self.held[a]) + allowance
            for keys, w, off in ways:
                terms = {(a, r): e[b] * v[r] for r in self.goods}
                terms |= {(b, r): -e[a] * w[r] for r in self.goods}
                yield envy(a, b) | keys, terms, e[a] * (sum(w[i] for i in self.held[b]) - off) - own

    def refute(self, box):
        for step, terms, least in [*self.rows, *self._envy_rows(box)]:
            if sum(c * box[cell][c > 0] for cell, c in terms.items() if c) < least:
                self.steps += [step, close((len(self.steps), 1))]
                return
        (agent, good), (low, high) = next((x, e) for x, e in box.items() if e[0] < e[1])
        self.steps.append(split({agent: {good: 1}}, low))
        self.refute(box | {(agent, good): (low, low)})
        self.refute(box | {(agent, good): (low + 1, high)})


def refutation(document):
    """The steps of a branch proof, for a document with bounded counts and no valid extension."""
    prover = _Prover(document)
    prover.refute({cell: (0, most) for cell, most in prover.box.items()})
    return prover.steps


def _branch_proof(document):
    return {"kind": "branch-proof", "steps": refutation(document)}


def best_answer(document):
    """The least extension, or a no with the closest plan if there is one, and every proof."""
    plans = list(oracles.extensions(document))
    if valid := [gifts for gifts in plans if oracles.is_valid(document, gifts)]:
        best = min(valid, key=lambda gifts: oracles.cost_of(document, gifts))
        least = Fraction(oracles.cost_of(document, best))
        if "costs" in document:
            spend = least - Fraction(1, _scale(document["costs"].values()))
            bound = {"cost": plain(least), "steps": refutation(document | {"spend": spend})}
        else:
            bound = {"size": len(best), "steps": refutation(document | {"budget": len(best) - 1})}
        return Answer(status="feasible", extension=table(best), minimality=bound, _version=2)
    closest = None
    if plans:
        best = min(plans, key=lambda gifts: oracles.tolerance_needed(document, gifts))
        least = oracles.least_tolerance_by_enumeration(document)
        stricter = document | {"tolerance": least - oracles.envy_step(document)}
        bound = {"tolerance": plain(least), "certificate": _branch_proof(stricter)}
        closest = {"extension": table(best), "tolerance": plain(least), "minimality": bound}
    certificate = _branch_proof(document)
    return Answer(status="infeasible", certificate=certificate, closest=closest, _version=2)
