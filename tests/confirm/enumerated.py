"""Answers with proofs by plain enumeration, written from docs/formats.md alone."""

from decimal import Decimal
from fractions import Fraction
from itertools import count, permutations, product
from math import ceil, floor

from envyref import Answer
from envyref.formats._versions import newest_feature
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
        self.funds = funds = document.get("funds", {})
        self.notion = document.get("fairness", "EF")
        self.agents = list(document["valuations"])
        self.goods = [g for g, s in document["pool"].items() if s or g in funds.values()]
        self.held = {a: document["allocation"].get(a, []) for a in self.agents}
        self.box = dict.fromkeys(product(self.agents, self.goods), float("inf"))
        self.rows = [*self._other_rows(), *self._limit_rows(), *self._value_rows()]
        self.steps = []

    def _other_rows(self):
        """Each as (step, coefficients, right-hand side). The first upper bounds go into `box`."""
        document, costs = self.document, self.document.get("costs", {})
        for good in self.goods:
            column, supply = [(a, good) for a in self.agents], document["pool"][good]
            drawn = dict.fromkeys(column, 1)
            drawn |= {(a, p): -1 for a, p in self.box if self.funds.get(p) == good}
            if supply != "unlimited":
                self._at_most(None, column, oracles.most_copies(document, good))
                yield {"rule": "supply", "good": good}, {x: -c for x, c in drawn.items()}, -supply
            if good in document.get("hand_out", []):
                yield {"rule": "hand-out", "good": good}, drawn, supply
            if good in self.funds.values():
                yield {"rule": "funds", "good": good}, drawn, 0
        if "budget" in document:
            yield self._at_most({"rule": "budget"}, self.box, document["budget"])
        if "spend" in document:
            scale = _scale(costs.values())
            prices = {good: int(exact(costs.get(good, 1)) * scale) for good in self.goods}
            most = floor(exact(document["spend"]) * scale)
            yield self._at_most({"rule": "spend"}, self.box, most, prices)

    def _limit_rows(self):
        every_item = sorted(set().union(*self.document["valuations"].values()))
        for k, limit in enumerate(self.document.get("limits", [])):
            (kind,) = limit.keys() - {"agents", "items", "together"}
            agents, items = limit.get("agents", self.agents), limit.get("items", every_item)
            groups = (
                [({}, agents)] if limit.get("together") else [({"agent": a}, [a]) for a in agents]
            )
            sets = [({"item": i}, [i]) for i in items] if "each" in kind else [({}, items)]
            for (who, group), (what, these) in product(groups, sets):
                step = {"rule": "limit", "limit": k, **who, **what}
                missing = limit[kind] - sum(i in these for a in group for i in self.held[a])
                cells = [(a, good) for a, good in self.box if a in group and good in these]
                if kind.endswith("least"):
                    yield step, dict.fromkeys(cells, 1), missing
                    continue
                row = self._at_most(step, cells, max(missing, 0))
                # Format 2 has no step for one item, and needs none: the first bounds say it.
                if not (who and what):
                    yield row

    def _value_rows(self):
        valuations = self.document["valuations"]

        def at_least(agents, least):
            scale = _scale([v for a in agents for v in valuations[a].values()])
            worth = {
                (a, i): int(exact(v) * scale) for a in agents for i, v in valuations[a].items()
            }
            held = sum(worth.get((a, item), 0) for a in agents for item in self.held[a])
            return {x: worth.get(x, 0) for x in self.box}, ceil(exact(least) * scale) - held

        for a, need in self.document.get("needs", {}).items():
            yield {"rule": "needs", "agent": a}, *at_least([a], need)
        if "total_value" in self.document:
            yield {"rule": "total-value"}, *at_least(self.agents, self.document["total_value"])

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
            weights = {(a, i): -e[b] * v[i] for i in v} | {(b, i): e[a] * v[i] for i in v}
            allowance = floor(e[b] * exact(self.document.get("tolerance", 0)) * scale)
            for keys, w, off in self._ways(a, b, e[a], weights, box):
                terms = {(holder, r): -w[holder, r] for holder in (a, b) for r in self.goods}
                held = sum(w[holder, i] for holder in (a, b) for i in self.held[holder])
                yield envy(a, b) | keys, terms, held - off - allowance

    def _ways(self, a, b, share, weights, box):
        """Each as (the step's further keys, the weights as they count, what is forgiven)."""
        if self.notion == "none":
            return
        theirs = [weight for (holder, _), weight in weights.items() if holder == b]
        burdens = [weight for (holder, _), weight in weights.items() if holder == a and weight > 0]
        # Caps that are no weight come first, so that some proofs use them.
        for relief in [2, *burdens] if burdens else []:
            yield {"relief": relief}, {x: min(w, relief) for x, w in weights.items()}, relief
        for cap in [3, 1, 6, *(weight // share for weight in theirs if weight >= 0), 0]:
            yield {"cap": cap}, {x: min(w, share * cap) for x, w in weights.items()}, share * cap
        if self.notion == "EF":
            yield {}, weights, 0
        for holder, key in [(b, "without"), (a, "without_own")] if "EFX" in self.notion else []:
            for i in [*self.held[holder], *(good for good in self.goods if box[holder, good][0])]:
                weight = weights[holder, i]
                if weight > 0 or (weight == 0 and (self.notion, holder) == ("EFX0", b)):
                    yield {key: i}, weights, weight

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
    plans, version = list(oracles.extensions(document)), max(newest_feature(document)[0], 2)
    if valid := [gifts for gifts in plans if oracles.is_valid(document, gifts)]:
        best = min(valid, key=lambda gifts: oracles.cost_of(document, gifts))
        least = Fraction(oracles.cost_of(document, best))
        if "costs" in document:
            spend = least - Fraction(1, _scale(document["costs"].values()))
            bound = {"cost": plain(least), "steps": refutation(document | {"spend": spend})}
        else:
            bound = {"size": len(best), "steps": refutation(document | {"budget": len(best) - 1})}
        return Answer(status="feasible", extension=table(best), minimality=bound, _version=version)
    closest = None
    if plans:
        best = min(plans, key=lambda gifts: oracles.tolerance_needed(document, gifts))
        least = oracles.least_tolerance_by_enumeration(document)
        stricter = document | {"tolerance": least - oracles.envy_step(document)}
        bound = {"tolerance": plain(least), "certificate": _branch_proof(stricter)}
        closest = {"extension": table(best), "tolerance": plain(least), "minimality": bound}
    certificate = _branch_proof(document)
    return Answer(status="infeasible", certificate=certificate, closest=closest, _version=version)


def most_valuable_answer(document):
    """The best plan with its proof, or None if there is no plan."""
    valid = [gifts for gifts in oracles.extensions(document) if oracles.is_valid(document, gifts)]
    if not valid:
        return None
    best = max(valid, key=lambda gifts: oracles.total_value_of(document, gifts))
    total = Fraction(oracles.total_value_of(document, best))
    steps = refutation(document | {"total_value": total + oracles.envy_step(document)})
    bound = {"total_value": plain(total), "steps": steps}
    return Answer(status="feasible", extension=table(best), maximality=bound)
