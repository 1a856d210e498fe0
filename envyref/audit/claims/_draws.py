"""Draws one instance for an allocator: nothing is held, and one copy of each good unless asked."""

from collections.abc import Collection
from typing import Any

from envyref.audit.claims._assumptions import GREATEST_SMALL_VALUE, Assumptions
from envyref.audit.claims._tastes import Table
from envyref.formats._versions import with_format
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, document, numbered


def plain_instance(table: Table) -> Document:
    agents, goods = numbered("a", len(table)), numbered("g", len(table[0]))
    rows = (dict(zip(goods, row, strict=True)) for row in table)
    return with_format(document(dict(zip(agents, rows, strict=True)), {}, dict.fromkeys(goods, 1)))


def drawn_instance(
    dice: Dice, table: Table, rules: Collection[str], assumed: Assumptions
) -> Document:
    """With these values, bent to the assumptions, and these rules."""
    if "negative" in rules:
        table = _with_chores(dice, table)
    instance = plain_instance(_bent(dice, table, assumed))
    agents, pool = list(instance["valuations"]), instance["pool"]
    limits = []
    if "copies" in rules:
        one_each = "one-each" in assumed or ("limits" in rules and dice.one_in(2))
        # A few goods only, so that an allocator that enumerates still finishes.
        for good in dice.sample(pool, dice.between(1, 2)):
            pool[good] = min(dice.between(2, 3), len(agents)) if one_each else dice.between(2, 3)
        if one_each:
            limits.append({"each_at_most": 1})
    if "limits" in rules:
        limits += _capacities(dice, agents, pool, assumed)
    if limits:
        instance["limits"] = limits
    if "entitlements" in rules:
        instance["entitlements"] = {agent: dice.choice((1, 1, 2, 3, 5)) for agent in agents}
    return with_format(instance)


def _with_chores(dice: Dice, table: Table) -> Table:
    """Chores only; or goods and chores, on which people agree or differ."""
    goods = range(len(table[0]))
    kind = dice.choice(("all", "agreed", "personal"))
    chores = goods if kind == "all" else dice.sample(goods, dice.between(1, len(goods)))
    signed = []
    for row in table:
        if kind == "personal":
            chores = [good for good in goods if dice.one_in(2)]
        signed.append([-value if good in chores else value for good, value in enumerate(row)])
    return signed


def _bent(dice: Dice, table: Table, assumed: Assumptions) -> Table:
    def bent(value: int, middle: int) -> int:
        size = abs(value)
        if "binary" in assumed:
            size = 1 if size >= max(middle, 1) else 0
        if "small" in assumed:
            size = min(size, GREATEST_SMALL_VALUE)
        if "nonzero" in assumed:
            size = max(size, 1)
        return -size if value < 0 or "chores" in assumed else size

    # Under `binary`, a person wants what is at least as good as one good of their choice.
    middles = [abs(dice.choice(row)) for row in table]
    table = [[bent(v, middle) for v in row] for row, middle in zip(table, middles, strict=True)]
    if "identical" in assumed:
        table = [table[0]] * len(table)
    if "ordered" in assumed:
        order = dice.shuffled(range(len(table[0])))
        table = [[ranked[place] for place in order] for ranked in map(sorted, table)]
    return table


def _capacities(
    dice: Dice, agents: list[str], pool: dict[str, int], assumed: Assumptions
) -> list[dict[str, Any]]:
    """The goods fall into categories, and each has just enough places, or a few more."""
    most = 3
    if "two-categories" in assumed:
        most = 2
    if "one-category" in assumed:
        most = 1
    count, goods = dice.between(1, min(most, len(pool))), dice.shuffled(pool)
    is_equal = "equal-limits" in assumed or dice.one_in(2)
    limits: list[dict[str, Any]] = []
    for place in range(count):
        members = [good for good in pool if good in goods[place::count]]
        scope = {"items": members} if count > 1 else {}
        places = sum(pool[good] for good in members) + dice.choice((0, 0, 1, 2))
        if is_equal:
            limits.append(scope | {"at_most": -(-places // len(agents))})
        else:
            owners = [dice.choice(agents) for _ in range(places)]
            limits += [{"agents": [a]} | scope | {"at_most": owners.count(a)} for a in agents]
    return limits
