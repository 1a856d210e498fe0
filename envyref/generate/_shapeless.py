"""Instances in which every trait is drawn on its own, so that no method can be tuned to a shape."""

from collections import Counter
from typing import Any

from envyref.formats._versions import with_format
from envyref.generate._choices import pinned
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, check_size, document, numbered

_LARGEST_VALUES = (1, 2, 5, 10, 100, 100_000)
_SPARSE_PERCENT = 25  # of the values are above 0
_MOST_HELD = 3


def shapeless(
    dice: Dice, *, agents: int | None = None, goods: int | None = None, largest: int | None = None
) -> Document:
    """Sizes, values and rules are all drawn independently.

    There are 3 to 60 agents and 4 to 30 kinds of good, with one to four copies for each agent in
    all. Values go up to 1, 2, 5, 10, 100 or 100,000. They are shared or independent, and dense or
    mostly 0. Each agent holds up to three items. Each of these is there one time in three: handing
    everything out, one copy each, a tight cap on items, entitlements, EF1, and cash.
    """
    agents = pinned(agents, dice.between(3, 60))
    goods = pinned(goods, dice.between(4, 30))
    largest = pinned(largest, dice.choice(_LARGEST_VALUES))
    at_least(1, agents=agents, goods=goods, largest=largest)
    check_size(agents, goods)

    names, items = numbered("a", agents), numbered("g", goods)
    valuations = _valuations(dice, names, items, largest)
    held, copies_each = dice.between(0, _MOST_HELD), dice.between(1, 4)
    allocation = {name: dice.sample(items, held) for name in names} if held else {}
    further = Counter(dice.many(max(agents * copies_each - goods, 0), 0, goods - 1))
    pool = {item: 1 + further[i] for i, item in enumerate(items)}

    rules: dict[str, Any] = {}
    limits = []
    if dice.one_in(3):
        rules["hand_out"] = items
    if dice.one_in(3):
        limits.append({"items": items, "each_at_most": 1})
    if dice.one_in(3):
        limits.append({"items": items, "at_most": held + copies_each + dice.between(0, 1)})
    if limits:
        rules["limits"] = limits
    if dice.one_in(3):
        rules["entitlements"] = dict.fromkeys(dice.sample(names, 1 + agents // 4), 2)
    if dice.one_in(3):
        rules["fairness"] = "EF1"
    if dice.one_in(3):
        pool["cash"] = dice.between(1, agents * largest)
        valuations = {name: values | {"cash": 1} for name, values in valuations.items()}
        rules["costs"] = dict.fromkeys(items, 0)
        rules["money"] = {"cash": {"unit": 1, "sign": "$"}}
    return with_format(document(valuations, allocation, pool) | rules)


def _valuations(
    dice: Dice, names: list[str], items: list[str], largest: int
) -> dict[str, dict[str, int]]:
    """Shared values stray from a common taste by up to a fifth of the range, rounded up."""
    is_shared, percent_valued = dice.one_in(2), dice.choice((100, _SPARSE_PERCENT))
    common, reach = dice.many(len(items), 0, largest), (largest + 4) // 5
    valuations = {}
    for name in names:
        if is_shared:
            offs = dice.many(len(items), -reach, reach)
            values = [min(max(v + off, 0), largest) for v, off in zip(common, offs, strict=True)]
        else:
            values = dice.many(len(items), 0, largest)
        chances = dice.many(len(items), 1, 100)
        valuations[name] = {
            item: value if chance <= percent_valued else 0
            for item, value, chance in zip(items, values, chances, strict=True)
        }
    return valuations
