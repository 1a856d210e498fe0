"""What kind of thing a good is: money, a payment, a burden, or one of a kind."""

from collections.abc import Mapping
from functools import lru_cache

from envyref.model._facts import Facts
from envyref.model._rules import Exact, Limit, Money

CENT = Exact(1, 2)
# From this many copies on, a good that is like cash is not counted among the objects.
_IN_BULK = 1000
_MOST_POINTS = 1000  # that a person is given to spread over the items


def _face_value(facts: Facts, good: str) -> Exact | None:
    """1 or 0.01, if the good is worth just that to everybody."""
    for unit in (Exact(1), CENT):
        rows = facts.values.items()
        if all(_is_worth(row.get(good, 0), facts.decimals[a], unit) for a, row in rows):
            return unit
    return None


def _is_worth(figure: int, decimals: int, unit: Exact) -> bool:
    return bool(figure * 10**unit.decimals == unit.number * 10**decimals)


@lru_cache(maxsize=4)  # every amount that is printed asks for it
def monies(facts: Facts) -> Mapping[str, Money]:
    """What the file marks as money, and the cash that people can pay into, marked or not."""
    found = dict(facts.rules.money)
    for payment, funded in facts.rules.funds.items():
        if funded not in found and (unit := _face_value(facts, funded)):
            found[funded] = Money(unit, facts.sign)
        if funded in found:
            found[payment] = found[funded]
    return found


def money_at_face(facts: Facts, figures: Mapping[str, int], decimals: int) -> Money | None:
    """The money that these values or costs are in: the first that they count at its amount."""
    for good, money in monies(facts).items():
        if _is_worth(figures.get(good, 0), decimals, money.unit):
            return money
    return None


def _table_currency(facts: Facts) -> Money | None:
    """The currency of a table's values, which it has even with no row of cash.

    Needs and envy are rounded to the envy step, so whole values are shown without cents.
    """
    if not facts.table_sign:
        return None
    return Money(CENT if facts.envy_decimals else Exact(1), facts.table_sign)


def currency_of(facts: Facts, agent: str) -> Money | None:
    """None if the agent's values are not known to be money."""
    return money_at_face(facts, facts.values[agent], facts.decimals[agent]) or _table_currency(
        facts
    )


def values_are_money(facts: Facts) -> bool:
    """Everybody's values have a currency, or the pool has cash that all count at its amount."""
    if all(currency_of(facts, agent) for agent in facts.values):
        return True
    in_bulk = (good for good, supply in facts.goods.items() if _is_in_bulk(supply))
    return any(_face_value(facts, good) for good in in_bulk)


def may_be_money(facts: Facts) -> bool:
    """The values are money, or too large to be ratings or points."""
    return values_are_money(facts) or any(
        max(map(abs, row.values()), default=0) > _MOST_POINTS * 10 ** facts.decimals[agent]
        for agent, row in facts.values.items()
    )


def _is_in_bulk(count: int | None) -> bool:
    return count is None or count >= _IN_BULK


def is_like_cash(facts: Facts, good: str) -> bool:
    """Money, or worth 1 or 0.01 to everybody."""
    return good in monies(facts) or _face_value(facts, good) is not None


def is_cash(facts: Facts, good: str, count: int | None) -> bool:
    """Whether so many copies are a sum of money. None is unlimited."""
    return good in monies(facts) or (_is_in_bulk(count) and is_like_cash(facts, good))


def is_burden(facts: Facts, item: str) -> bool:
    """A debt or a chore: somebody values it below 0, and nobody above."""
    if not facts.has_negative_values:
        return False
    values = [row.get(item, 0) for row in facts.values.values()]
    return min(values) < 0 and max(values) <= 0


def is_one_of_a_kind(facts: Facts, good: str) -> bool:
    """There is just one of it, in the pool or else in somebody's hands."""
    supply = facts.pool[good]
    if supply not in (0, 1) or good in facts.money_items:
        return False
    return supply + sum(items.count(good) for items in facts.allocation.values()) == 1


def in_stock(facts: Facts) -> list[str]:
    """The goods that the pool itself has: no payment, and no cash that only paying would bring."""
    return [r for r, supply in facts.pool.items() if supply != 0 and r not in facts.rules.funds]


def payments(facts: Facts) -> list[str]:
    """The payments that can be made."""
    return [payment for payment in facts.rules.funds if payment in facts.goods]


def is_cap_on_paying(facts: Facts, limit: Limit) -> bool:
    """Whether all that the limit says is how much each of some people can pay."""
    if limit.is_minimum or limit.together or limit.items is None:
        return False
    return len(limit.items) == 1 and limit.items[0] in facts.rules.funds


def can_pay(facts: Facts, payment: str) -> dict[str, int]:
    """The copies of this payment that each agent's cap allows, for those who can pay at all."""
    most = dict.fromkeys(facts.values, facts.pool[payment] or 0)
    for limit in facts.rules.limits:
        if is_cap_on_paying(facts, limit) and limit.items == (payment,):
            for tally in facts.tallies(limit):
                (agent,) = tally.agents
                most[agent] = min(most[agent], tally.to_add)
    return {agent: copies for agent, copies in most.items() if copies}


def most_to_give(facts: Facts, good: str) -> int | None:
    """The supply, and all that can be paid into it. None is unlimited."""
    if (supply := facts.pool[good]) is None:
        return None
    for payment in facts.payments_into(good):
        supply += min(facts.pool[payment] or 0, sum(can_pay(facts, payment).values()))
    return supply
