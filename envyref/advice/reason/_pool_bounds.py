"""The most that the pool can bring, given what each copy brings in each person's hands."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cmp_to_key
from typing import NamedTuple

from envyref.advice._goods import most_to_give
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts

Cell = tuple[str, str]  # an agent and a good


class _Room(NamedTuple):
    cells: frozenset[Cell]
    copies: int  # the most in all of them


class Taken(NamedTuple):
    good: str
    copies: int
    each: int  # what one copy brings


class Bound(NamedTuple):
    most: int
    # What it is made of. Empty if it is a bound that no choice of goods need reach.
    taken: list[Taken]


def bounds(instance: Instance, brings: Counter[Cell]) -> Iterator[Bound]:
    """Each leaves out some of the rules, and so is safe. All of `brings` is positive."""
    facts = facts_of(instance)
    supplies, limits = _supplies(facts, brings), _limits(facts, brings)
    budget = [] if instance.budget is None else [_Room(frozenset(brings), instance.budget)]
    orders = [[*supplies, *limits], [*limits, *supplies]] if limits else [supplies]
    for rooms in orders:
        taken = _greedy(brings, _nested([*budget, *rooms]))
        if taken is not None:
            yield Bound(sum(row.copies * row.each for row in taken), taken)
    if facts.most_cost is not None:
        singles = [room for room in limits if len(room.cells) == 1]
        taken = _greedy(brings, [*supplies, *singles])
        if taken is not None:
            yield Bound(_bought(facts, taken, facts.most_cost), [])


def _supplies(facts: Facts, brings: Counter[Cell]) -> list[_Room]:
    takers: defaultdict[str, set[Cell]] = defaultdict(set)
    for agent, good in brings:
        takers[good].add((agent, good))
    rooms = []
    for good, cells in takers.items():
        if (supply := most_to_give(facts, good)) is not None:
            rooms.append(_Room(frozenset(cells), supply))
        if facts.most_cost is not None and facts.prices[good]:
            rooms.append(_Room(frozenset(cells), facts.most_cost // facts.prices[good]))
    return rooms


def _limits(facts: Facts, brings: Counter[Cell]) -> list[_Room]:
    takers = dict.fromkeys(agent for agent, _ in brings)
    rooms = []
    for limit in facts.rules.limits:
        if limit.is_minimum:
            continue
        if not limit.together:  # the tallies of a whole crowd would take long
            bound = (a for a in takers if limit.agents is None or a in limit.agents)
            limit = replace(limit, agents=tuple(bound))
        for tally in facts.tallies(limit):
            agents = [agent for agent in tally.agents if agent in takers]
            cells = frozenset((a, r) for a in agents for r in tally.goods if (a, r) in brings)
            if cells:
                rooms.append(_Room(cells, tally.to_add))
    return rooms


def _nested(rooms: list[_Room]) -> list[_Room]:
    """The first sets of which no two partly overlap. Under those, greed gets the most."""
    kept: list[_Room] = []
    wide: list[frozenset[Cell]] = []
    for room in rooms:
        cells = room.cells
        if len(cells) > 1:
            if any(cells & other and not (cells <= other or other <= cells) for other in wide):
                continue
            wide.append(cells)
        kept.append(room)
    return kept


def _greedy(brings: Counter[Cell], rooms: list[_Room]) -> list[Taken] | None:
    """None if nothing bounds it."""
    left = [room.copies for room in rooms]
    around = defaultdict(list)
    for k, room in enumerate(rooms):
        for cell in room.cells:
            around[cell].append(k)
    taken = []
    for cell, each in brings.most_common():
        if not around[cell]:
            return None
        copies = min(left[k] for k in around[cell])
        for k in around[cell]:
            left[k] -= copies
        taken.append(Taken(cell[1], copies, each))
    return taken


def _bought(facts: Facts, taken: list[Taken], spend: int) -> int:
    """The most that the spend buys, even if the last good could be cut."""

    def dearer(one: Taken, other: Taken) -> int:
        return facts.prices[one.good] * other.each - facts.prices[other.good] * one.each

    most = 0
    for good, copies, each in sorted(taken, key=cmp_to_key(dearer)):
        price = facts.prices[good]
        if copies * price > spend:
            return most + spend * each // price
        most, spend = most + copies * each, spend - copies * price
    return most
