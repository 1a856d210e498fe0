"""Looks for one sum that shows a no: a few needs, and the most that the pool can bring."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cmp_to_key
from itertools import permutations, product
from math import gcd, lcm

from envyref.advice._findings import Gain, Need, Sum
from envyref.advice._needs import need, plainest_need, to_envy_steps
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts

_Cell = tuple[str, str]  # an agent and a good
_Room = tuple[frozenset[_Cell], int]
_Taken = list[tuple[str, int, int]]  # a good, its copies, and what each brings

_EVERY_WAY_UP_TO_PEOPLE = 4
_MOST_YARDSTICKS = 8
_MOST_TERMS = 20_000  # in all the sums that are tried
_HEAVIEST_WEIGHT = 1000  # beyond it, a sum explains nothing


def lone_sum(instance: Instance, pairs: Iterable[tuple[str, str]]) -> Sum | None:
    """Of those whom even the whole pool would leave short, the one who is left shortest."""
    facts = facts_of(instance)
    greatest: dict[str, Need] = {}
    for a, b in pairs:
        found = plainest_need(facts, a, b)
        if found.amount > (greatest[a].amount if a in greatest else 0):
            greatest[a] = found
    return _clearest(_sum(instance, [found]) for found in greatest.values())


def pair_sum(instance: Instance, pairs: Iterable[tuple[str, str]]) -> Sum | None:
    """Two people whose needs of each other are further apart than the pool can bridge."""
    facts = facts_of(instance)
    both = [[need(facts, a, b, True), need(facts, b, a, True)] for a, b in pairs]
    return _first_weighting(instance, both)


def any_sum(instance: Instance, people: Sequence[str]) -> Sum | None:
    """The plainest sum that is found among these people."""
    facts = facts_of(instance)
    pairs = list(permutations(people, 2))
    if found := lone_sum(instance, pairs):
        return found
    greatest = (
        max((plainest_need(facts, a, b) for b in people if b != a), key=lambda n: n.amount)
        for a in people
    )
    ways = [[found for found in greatest if found.amount > 0]]
    if len(people) <= _EVERY_WAY_UP_TO_PEOPLE:
        choices = [[None, *(need(facts, a, b, True) for b in people if b != a)] for a in people]
        ways += [[found for found in way if found] for way in product(*choices)]
    return _first_weighting(instance, sorted((way for way in ways if len(way) > 1), key=len))


def _first_weighting(instance: Instance, ways: list[list[Need]]) -> Sum | None:
    """Everybody's own figures are tried first, and then one good after another as the measure."""
    facts = facts_of(instance)
    plentiful = sorted(facts.goods, key=lambda good: facts.goods[good] or 0, reverse=True)
    plentiful.sort(key=lambda good: facts.goods[good] is not None)
    left = _MOST_TERMS
    for yardstick in (None, *plentiful[:_MOST_YARDSTICKS]):
        sums = []
        for way in ways:
            needs = _weighted(facts, way, yardstick)
            if left > 0 and sum(n.weight * n.amount for n in needs) > 0:
                left -= len(needs) * (len(facts.goods) + len(facts.rules.limits))
                sums.append(_sum(instance, needs, yardstick))
        if found := _clearest(sums):
            return found
    return None


def _weighted(facts: Facts, needs: list[Need], yardstick: str | None) -> list[Need]:
    """Each need counts per unit of entitlement, so that a good which all value alike cancels."""
    if not any(n.is_relative for n in needs):
        return needs if yardstick is None else []
    worths = [1 if yardstick is None else _value(facts, n.agent, yardstick) for n in needs]
    if 0 in worths:
        return []
    shares = lcm(*(facts.shares[agent] for n in needs for agent in (n.agent, n.other)))
    weights = [
        shares // facts.shares[n.agent] * (lcm(*worths) // worth)
        for n, worth in zip(needs, worths, strict=True)
    ]
    common = gcd(*weights)
    if max(weights) > _HEAVIEST_WEIGHT * common:
        return []
    return [n._replace(weight=w // common) for n, w in zip(needs, weights, strict=True)]


def _value(facts: Facts, agent: str, good: str) -> int:
    return facts.values[agent].get(good, 0) * to_envy_steps(facts, agent)


def _clearest(sums: Iterable[Sum | None]) -> Sum | None:
    found = [candidate for candidate in sums if candidate is not None]
    return min(found, key=lambda s: (len(s.needs), s.most - s.needed), default=None)


def _sum(instance: Instance, needs: list[Need], yardstick: str | None = None) -> Sum | None:
    facts = facts_of(instance)
    needed = sum(n.weight * n.amount for n in needs)
    brings: Counter[_Cell] = Counter()
    for n in needs:
        for good in facts.goods:
            worth = n.weight * _value(facts, n.agent, good)
            brings[n.agent, good] += worth
            if n.is_relative:
                # Rounding a loss down only overstates what the pool can bring.
                brings[n.other, good] -= worth * facts.shares[n.agent] // facts.shares[n.other]
    for most, gains in _bounds(instance, +brings):
        if most < needed:
            return Sum(tuple(needs), most, gains, yardstick)
    return None


def _bounds(instance: Instance, brings: Counter[_Cell]) -> Iterator[tuple[int, tuple[Gain, ...]]]:
    """Bounds on what can be brought under the rules. Each leaves out some, and so is safe."""
    facts = facts_of(instance)
    supplies, limits = _rooms(facts, brings)
    budget = [] if instance.budget is None else [(frozenset(brings), instance.budget)]
    for rooms in ([*supplies, *limits], [*limits, *supplies]):
        taken = _greedy(brings, _nested([*budget, *rooms]))
        if taken is not None:
            gains = _gains(taken)
            yield sum(gain.total for gain in gains), gains
        if not limits:
            break
    if facts.most_cost is not None:
        singles = [room for room in limits if len(room[0]) == 1]
        taken = _greedy(brings, [*supplies, *singles])
        if taken is not None:
            yield _bought(facts, taken, facts.most_cost), ()


def _rooms(facts: Facts, cells: Iterable[_Cell]) -> tuple[list[_Room], list[_Room]]:
    """The sets of cells that the supplies bound, and those that the limits bound."""
    takers: defaultdict[str, set[_Cell]] = defaultdict(set)
    for agent, good in cells:
        takers[good].add((agent, good))
    supplies = []
    for good, group in takers.items():
        bounds = [facts.goods[good]]
        if facts.most_cost is not None and facts.prices[good]:
            bounds.append(facts.most_cost // facts.prices[good])
        supplies += [(frozenset(group), bound) for bound in bounds if bound is not None]
    limits = [
        (frozenset((agent, good) for good in goods if (agent, good) in takers.get(good, ())), room)
        for agent in dict.fromkeys(agent for agent, _ in cells)
        for limit in facts.rules.limits
        if limit.agents is None or agent in limit.agents
        for goods, room in facts.rooms(limit, agent)
    ]
    return supplies, [room for room in limits if room[0]]


def _nested(rooms: list[_Room]) -> list[_Room]:
    """The first sets of which no two partly overlap. Under those, greed gets the most."""
    kept: list[_Room] = []
    wide: list[frozenset[_Cell]] = []
    for cells, room in rooms:
        if len(cells) > 1:
            if any(cells & other and not (cells <= other or other <= cells) for other in wide):
                continue
            wide.append(cells)
        kept.append((cells, room))
    return kept


def _greedy(brings: Counter[_Cell], rooms: list[_Room]) -> _Taken | None:
    """None if nothing bounds it."""
    left = [room for _, room in rooms]
    around = defaultdict(list)
    for k, (cells, _) in enumerate(rooms):
        for cell in cells:
            around[cell].append(k)
    taken = []
    for cell, each in brings.most_common():
        if not around[cell]:
            return None
        copies = min(left[k] for k in around[cell])
        for k in around[cell]:
            left[k] -= copies
        taken.append((cell[1], copies, each))
    return taken


def _gains(taken: _Taken) -> tuple[Gain, ...]:
    copies: Counter[str] = Counter()
    totals: Counter[str] = Counter()
    for good, count, each in taken:
        copies[good] += count
        totals[good] += count * each
    return tuple(Gain(good, copies[good], total) for good, total in totals.most_common() if total)


def _bought(facts: Facts, taken: _Taken, spend: int) -> int:
    """The most that the spend buys, even if the last good could be cut."""

    def dearer(x: tuple[str, int, int], y: tuple[str, int, int]) -> int:
        return facts.prices[x[0]] * y[2] - facts.prices[y[0]] * x[2]

    most = 0
    for good, copies, each in sorted(taken, key=cmp_to_key(dearer)):
        price = facts.prices[good]
        if copies * price > spend:
            return most + spend * each // price
        most, spend = most + copies * each, spend - copies * price
    return most
