"""Looks for one sum that shows a no: a few needs, and the most that the pool can bring."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice, permutations, product
from math import gcd, inf, lcm

from envyref.advice._findings import Gain, Need, Sum
from envyref.advice.reason._gaps import divided_up, need, plainest_need, stated_need
from envyref.advice.reason._pool_bounds import Cell, Taken, bounds
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts

_EVERY_WAY_UP_TO_PEOPLE = 4
_MOST_YARDSTICKS = 8
_MOST_LONE_NEEDS = 200
_MOST_TERMS = 20_000  # in all the sums that are tried
_HEAVIEST_WEIGHT = 1000  # beyond it, a sum explains nothing


def lone_sum(instance: Instance, pairs: Iterable[tuple[str, str]]) -> Sum | None:
    """Of those whom even the whole pool would leave short, the one who is left shortest."""
    facts = facts_of(instance)
    return _lone(instance, [plainest_need(facts, a, b) for a, b in pairs])


def pair_sum(instance: Instance, pairs: Iterable[tuple[str, str]]) -> Sum | None:
    """Two people whose needs of each other are further apart than the pool can bridge."""
    facts = facts_of(instance)
    both = [[need(facts, a, b, True), need(facts, b, a, True)] for a, b in pairs]
    return _first_weighting(instance, both)


def any_sum(instance: Instance, people: Sequence[str]) -> Sum | None:
    """The plainest sum that is found among these people."""
    facts = facts_of(instance)
    minds_envy = facts.rules.notion.minds_envy
    stated = {a: [stated_need(facts, a)] if a in facts.rules.needs else [] for a in people}
    plainest = [found for needs in stated.values() for found in needs]
    if minds_envy:
        plainest += [plainest_need(facts, a, b) for a, b in permutations(people, 2)]
    if found := _lone(instance, plainest):
        return found
    ways = [_greatest_of_each(plainest)]
    if minds_envy and len(people) <= _EVERY_WAY_UP_TO_PEOPLE:
        choices = [
            [None, *stated[a], *(need(facts, a, b, True) for b in people if b != a)] for a in people
        ]
        ways += [[chosen for chosen in way if chosen] for way in product(*choices)]
    return _first_weighting(instance, sorted((way for way in ways if len(way) > 1), key=len))


def _greatest_of_each(needs: list[Need]) -> list[Need]:
    """For each agent who needs anything."""
    greatest: dict[str, Need] = {}
    for found in needs:
        so_far = greatest[found.agent].amount if found.agent in greatest else 0
        if found.amount > so_far:
            greatest[found.agent] = found
    return list(greatest.values())


def _lone(instance: Instance, needs: list[Need]) -> Sum | None:
    tried = islice(_greatest_of_each(needs), _MOST_LONE_NEEDS)
    return _clearest(_sum(instance, [found]) for found in tried)


def _first_weighting(instance: Instance, ways: list[list[Need]]) -> Sum | None:
    """Everybody's own figures are tried first, and then one good after another as the measure."""
    facts = facts_of(instance)

    def plenty(good: str) -> float:
        supply = facts.goods[good]
        return inf if supply is None or facts.payments_into(good) else supply

    goods = [good for good in facts.goods if good not in facts.rules.funds]
    terms_left = _MOST_TERMS
    for yardstick in (None, *sorted(goods, key=plenty, reverse=True)[:_MOST_YARDSTICKS]):
        sums = []
        for way in ways:
            needs = _weighted(facts, way, yardstick)
            if terms_left > 0 and sum(n.weight * n.amount for n in needs) > 0:
                terms_left -= len(needs) * (len(facts.goods) + len(facts.rules.limits))
                sums.append(_sum(instance, needs, yardstick))
        if found := _clearest(sums):
            return found
    return None


def _weighted(facts: Facts, needs: list[Need], yardstick: str | None) -> list[Need]:
    """Each need counts per unit of entitlement, so that a good which all value alike cancels.

    Empty where this yardstick gives no weights that would explain anything.
    """
    if not any(n.is_relative for n in needs):
        return needs if yardstick is None else []
    worths = [1 if yardstick is None else _value(facts, n.agent, yardstick) for n in needs]
    if min(worths) <= 0:
        return []
    shares = lcm(*(facts.shares[n.agent] for n in needs))
    weights = [
        shares // facts.shares[n.agent] * (lcm(*worths) // worth)
        for n, worth in zip(needs, worths, strict=True)
    ]
    common = gcd(*weights)
    if max(weights) > _HEAVIEST_WEIGHT * common:
        return []
    return [n._replace(weight=w // common) for n, w in zip(needs, weights, strict=True)]


def _value(facts: Facts, agent: str, good: str) -> int:
    return facts.in_envy_steps(agent, facts.values[agent].get(good, 0))


def _clearest(sums: Iterable[Sum | None]) -> Sum | None:
    """The one with the fewest needs, and of those the one that falls furthest short."""
    found = [candidate for candidate in sums if candidate is not None]
    return min(found, key=lambda s: (len(s.needs), s.most - s.needed), default=None)


def _sum(instance: Instance, needs: list[Need], yardstick: str | None = None) -> Sum | None:
    facts = facts_of(instance)
    needed = sum(n.weight * n.amount for n in needs)
    # `brings` counts in so many parts of an envy step, which makes ratios of entitlements whole.
    parts = lcm(*(facts.shares[n.other] for n in needs if n.is_relative and n.other is not None))
    brings: Counter[Cell] = Counter()
    for n in needs:
        for good in facts.goods:
            worth = n.weight * _value(facts, n.agent, good) * parts
            brings[n.agent, good] += worth
            if n.is_relative and n.other is not None:
                brings[n.other, good] -= worth * facts.shares[n.agent] // facts.shares[n.other]
    for bound in bounds(instance, +brings):
        gains = _gains(bound.taken, parts)
        most = sum(gain.total for gain in gains) if gains else divided_up(bound.most, parts)
        if most < needed:
            return Sum(tuple(needs), most, gains, yardstick)
    return None


def _gains(taken: list[Taken], parts: int) -> tuple[Gain, ...]:
    """Rounding up only overstates what the pool can bring."""
    copies: Counter[str] = Counter()
    totals: Counter[str] = Counter()
    for good, count, each in taken:
        copies[good] += count
        totals[good] += count * each
    return tuple(
        Gain(good, copies[good], divided_up(total, parts))
        for good, total in totals.most_common()
        if total
    )
