"""Values, costs and bundles in the user's own units. Money reads as money."""

from collections.abc import Mapping

from envyref.advice._needs import is_cash
from envyref.model._facts import Facts
from envyref.model._rules import Exact, Money
from envyref.report.words._phrases import counted, listed, name, number


def in_currency(money: Money | None, value: int, decimals: int) -> str:
    """
    >>> euros, francs = Money(Exact(1, 2), "€"), Money(Exact(1), "CHF")
    >>> in_currency(euros, 251500, 0), in_currency(francs, 124995, 1), in_currency(francs, 7, 0)
    ('€251,500.00', 'CHF\\xa012,499.50', 'CHF\\xa07')
    """
    if money is None:
        return number(value, decimals)
    is_whole = not value % 10**decimals and not money.unit.number % 10**money.unit.decimals
    sign = name(money.sign.strip(), 8) if money.sign.strip() else ""
    space = "\u00a0" if sign[-1:].isalpha() else ""
    return sign + space + number(value, decimals, 0 if is_whole else 2)


def _money_at_face(facts: Facts, figures: Mapping[str, int], decimals: int) -> Money | None:
    """The money that these values or costs are in: the first that they count at its amount."""
    for good, money in facts.rules.money.items():
        if figures.get(good, 0) * 10**money.unit.decimals == money.unit.number * 10**decimals:
            return money
    return None


def currency_of(facts: Facts, agent: str) -> Money | None:
    return _money_at_face(facts, facts.values[agent], facts.decimals[agent])


def amount(facts: Facts, agent: str, value: int, decimals: int | None = None) -> str:
    """A value in an agent's eyes. Without `decimals` it is in that agent's certificate units."""
    value, decimals = int(value), facts.decimals[agent] if decimals is None else decimals
    if money := currency_of(facts, agent):
        return in_currency(money, value, decimals)
    has_cents = facts.envy_decimals == 2 or value >= 1000 * 10**decimals
    return number(value, decimals, 2 if has_cents and value % 10**decimals else 0)


def common_amount(facts: Facts, value: Exact) -> str:
    """A value that is nobody's in particular, such as the tolerance."""
    if not facts.rules.money or len({currency_of(facts, agent) for agent in facts.values}) == 1:
        return amount(facts, next(iter(facts.values)), *value)
    return number(*value)


def cost(facts: Facts, value: Exact) -> str:
    if money := _money_at_face(facts, facts.prices, facts.cost_decimals):
        return in_currency(money, *value)
    has_cents = facts.cost_decimals in (1, 2) and value.number % 10**value.decimals
    return number(*value, places=2 if has_cents else 0)


def measured(facts: Facts, steps: int, measure: str) -> str:
    """A figure of the search: a size, a cost or a tolerance."""
    if measure == "tolerance":
        return common_amount(facts, Exact(steps, facts.envy_decimals))
    return cost(facts, Exact(steps, facts.cost_decimals)) if measure == "cost" else number(steps)


def cost_is_money(facts: Facts) -> bool:
    """Whether a plan's cost is just the money that it gives out."""
    return _money_at_face(facts, facts.prices, facts.cost_decimals) is not None and (
        sum(facts.prices[good] > 0 for good in facts.pool) == 1
    )


def quantity(facts: Facts, good: str, count: int) -> str:
    """Copies of a good that is named elsewhere."""
    money = facts.rules.money.get(good)
    if money is None:
        return number(count)
    return in_currency(money, count * money.unit.number, money.unit.decimals)


def copies(facts: Facts, good: str, count: int) -> str:
    money = facts.rules.money
    if good not in money:
        return f"{number(count)} × {name(good)}"
    is_clear = len(money) == 1 and money[good].sign.strip()
    return quantity(facts, good, count) + ("" if is_clear else f" in {name(good)}")


def bundle(facts: Facts, counts: Mapping[str, int], most: int = 5, single: bool = True) -> str:
    """Money comes last, and is never cut off. Without `single`, a count of 1 goes unsaid."""
    money = {good for good, count in counts.items() if is_cash(facts, good, count)}
    objects = [(good, count) for good, count in counts.items() if count and good not in money]
    parts = [
        copies(facts, good, n) if single or n > 1 else name(good) for good, n in objects[:most]
    ]
    if len(objects) > most:
        parts.append(counted(sum(count for _, count in objects[most:]), "other good"))
    parts += [copies(facts, good, n) for good, n in counts.items() if n and good in money]
    return listed(parts, len(parts)) or "nothing"


def budget_counts_money(facts: Facts) -> str:
    """To follow a budget, which few expect to count cents."""
    units = (quantity(facts, good, 1) for good in facts.rules.money if good in facts.goods)
    return next((f", counting every {unit} as one" for unit in units), "")


def tally(facts: Facts, counts: Mapping[str, int]) -> str:
    """Objects and money apart: "3 goods and €1,200.00"."""
    cash = {good: n for good, n in counts.items() if n and is_cash(facts, good, n)}
    objects = sum(counts.values()) - sum(cash.values())
    parts = [counted(objects, "good")] if objects else []
    return listed(parts + [copies(facts, good, n) for good, n in cash.items()]) or "nothing"
