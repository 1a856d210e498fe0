"""Proportional classes around a planted solution, each with one tight cycle (Theorem 3)."""

from math import gcd

import numpy as np

from envyref.generate._dice import Dice
from envyref.generate._parts import (
    Document,
    Supply,
    at_least,
    check_size,
    document,
    draw_pool,
    numbered,
    require,
)

_LARGEST_STEP = 5
_TRIES = 1000


def planted(
    dice: Dice,
    *,
    agents: int = 12,
    classes: int = 2,
    goods: int = 4,
    solvable: bool = True,
    largest: int = 20,
    spread: int = 100,
    scale: int = 1,
    supply: Supply = None,
    unlimited: int = 0,
    budget: int | None = None,
) -> Document:
    """Proportional classes, each with one long tight cycle.

    The unsolvable twin of a seed has one value greater by one, which makes the first class's cycle
    the only negative one. `largest` bounds a class's primitive values and `spread` the planted
    levels. `scale` multiplies every value before that unit is added. With a supply or a budget,
    `solvable` only means that no cycle is negative.
    """
    at_least(1, agents=agents, classes=classes, goods=goods)
    at_least(1, largest=largest, spread=spread, scale=scale)
    require(classes <= agents, "classes: cannot exceed the number of agents")
    require(solvable or agents > classes, "agents: a negative cycle needs more than `classes`")
    require(spread <= 10**6, "spread: must be at most 1,000,000; `scale` makes values larger")
    check_size(agents, agents + goods)
    names, owned, pooled = numbered("a", agents), numbered("p", agents), numbered("g", goods)
    directions = _directions(dice, classes, goods, largest)
    order = dice.shuffled(range(agents))
    cycles = [order[c::classes] for c in range(classes)]
    levels = np.array(dice.many(agents, 0, spread), dtype=np.int64)
    steps = dice.many(agents, 1, _LARGEST_STEP)

    valuations = {}
    for cycle, direction in zip(cycles, directions, strict=True):
        members = np.array(cycle)
        for a, following in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            step = steps[a]
            own = step * (2 * spread + 2)
            noise = np.frombuffer(dice.raw(4 * agents), dtype="<u4").astype(np.int64)
            row = 1 + noise % (own + step * spread)
            # Towards b the weight is level[b] − level[a], plus a slack that is 0 only on the cycle.
            slack = step + noise[members] % (step * spread)
            row[members] = own - step * (levels[members] - levels[a]) - slack
            row[following] = own - step * (levels[following] - levels[a])
            if a != order[0]:
                row[following] -= noise[following] % step
            row[a] = own
            values = row.tolist() + [step * u for u in direction]
            if scale > 1:
                values = [scale * value for value in values]
            if a == order[0] and not solvable:
                values[following] += 1
            valuations[names[a]] = dict(zip(owned + pooled, values, strict=True))
    return document(
        {name: valuations[name] for name in names},
        {name: [item] for name, item in zip(names, owned, strict=True)},
        draw_pool(dice, pooled, supply, unlimited),
        budget,
    )


def _directions(dice: Dice, classes: int, goods: int, largest: int) -> list[tuple[int, ...]]:
    found: dict[tuple[int, ...], None] = {}
    for _ in range(classes + _TRIES):
        vector = dice.many(goods, 1, largest)
        common = gcd(*vector)
        found[tuple(value // common for value in vector)] = None
        if len(found) == classes:
            break
    require(len(found) == classes, "classes: too many; raise `goods` or `largest`")
    return list(found)
