"""Values, costs and bundles in the user's own units. Money reads as money."""

from collections.abc import Mapping

from envyref.advice._goods import CENT, is_burden, is_cash, money_at_face, monies
from envyref.advice._goods import currency_of as currency_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact, Money
from envyref.report.words._phrases import counted, listed, name, number

_CENT_PLACES = 2
_LONGEST_SIGN = 8
# From here on a plain number with decimals is most likely money, and is shown with its cents.
_LIKE_MONEY_FROM = 1000


def in_currency(money: Money | None, value: int, decimals: int) -> str:
    """
    >>> euros, francs = Money(Exact(1, 2), "€"), Money(Exact(1), "CHF")
    >>> in_currency(euros, -251500, 0), in_currency(francs, 124995, 1), in_currency(francs, 7, 0)
    ('-€251,500.00', 'CHF\\xa012,499.50', 'CHF\\xa07')
    """
    if money is None:
        return number(value, decimals)
    is_whole = value % 10**decimals == 0 and money.unit.number % 10**money.unit.decimals == 0
    minus = "-" if value < 0 else ""
    sign = name(money.sign.strip(), _LONGEST_SIGN) if money.sign.strip() else ""
    space = "\u00a0" if sign[-1:].isalpha() else ""
    return minus + sign + space + number(abs(value), decimals, 0 if is_whole else _CENT_PLACES)


def amount(facts: Facts, agent: str, value: int, decimals: int | None = None) -> str:
    """A value in an agent's eyes. Without `decimals` it is in that agent's certificate units."""
    value, decimals = int(value), facts.decimals[agent] if decimals is None else decimals
    if money := currency_of(facts, agent):
        return in_currency(money, value, decimals)
    is_large = abs(value) >= _LIKE_MONEY_FROM * 10**decimals
    has_cents = (facts.envy_decimals == _CENT_PLACES or is_large) and value % 10**decimals != 0
    return number(value, decimals, _CENT_PLACES if has_cents else 0)


def common_amount(facts: Facts, value: Exact) -> str:
    """A value that is nobody's in particular, such as the tolerance."""
    if not monies(facts) or len({currency_of(facts, agent) for agent in facts.values}) == 1:
        return amount(facts, next(iter(facts.values)), *value)
    return number(*value)


def cost(facts: Facts, value: Exact) -> str:
    money = money_at_face(facts, facts.prices, facts.cost_decimals)
    if money is None and facts.cost_sign:
        money = Money(CENT if facts.cost_decimals else Exact(1), facts.cost_sign)
    if money is not None:
        return in_currency(money, *value)
    has_cents = facts.cost_decimals <= _CENT_PLACES and value.number % 10**value.decimals != 0
    return number(*value, places=_CENT_PLACES if has_cents else 0)


def priced_money(facts: Facts) -> list[str]:
    """The goods that have a cost, if that cost is just their amount of money. Otherwise none."""
    priced = [good for good in facts.pool if facts.prices[good]]
    is_paying = all(good in facts.rules.funds for good in priced)
    if facts.rules.costs is None or not (is_paying or len(priced) == 1):
        return []
    at_face = (money_at_face(facts, {r: facts.prices[r]}, facts.cost_decimals) for r in priced)
    return priced if all(at_face) else []


def cost_is_money(facts: Facts) -> bool:
    """Whether a plan's cost is just the money that it gives out, or that people pay."""
    return bool(priced_money(facts))


def label(facts: Facts, item: str) -> str:
    """An item by its name. A payment is an entry of the file alone, so its name is never shown."""
    if item in facts.rules.funds:
        return f"{name(facts.rules.funds[item])} paid in"
    return name(item)


def quantity(facts: Facts, good: str, count: int) -> str:
    """Copies of a good that is named elsewhere."""
    money = monies(facts).get(good)
    if money is None:
        return number(count)
    return in_currency(money, count * money.unit.number, money.unit.decimals)


def copies(facts: Facts, good: str, count: int) -> str:
    money, funds = monies(facts), facts.rules.funds
    if good in funds:
        return f"{copies(facts, funds[good], count)} paid in"
    if good not in money:
        return f"{number(count)} × {name(good)}"
    is_clear = len(money.keys() - funds.keys()) == 1 and money[good].sign.strip()
    return quantity(facts, good, count) + ("" if is_clear else f" in {name(good)}")


def in_its_steps(facts: Facts, good: str) -> str:
    """To follow a claim of the least, where money is coarser than its last printed digit."""
    money = monies(facts).get(good)
    if money is None or money.unit in (Exact(1), Exact(1, _CENT_PLACES)):
        return ""
    return f", in steps of {quantity(facts, good, 1)}"


def bundle(facts: Facts, counts: Mapping[str, int], most: int = 5, single: bool = True) -> str:
    """Money comes last, and is never cut off. Without `single`, a count of 1 goes unsaid."""
    money = {good for good, count in counts.items() if is_cash(facts, good, count)}
    objects = [(good, count) for good, count in counts.items() if count and good not in money]
    parts = [
        copies(facts, good, n) if single or n > 1 else label(facts, good)
        for good, n in objects[:most]
    ]
    if len(objects) > most:
        parts.append(counted(sum(count for _, count in objects[most:]), "other good"))
    parts += [copies(facts, good, n) for good, n in counts.items() if n and good in money]
    return listed(parts, len(parts)) or "nothing"


def budget_counts_money(facts: Facts) -> str:
    """To follow a budget, which few expect to count cents."""
    units = (quantity(facts, good, 1) for good in monies(facts) if good in facts.goods)
    return next((f", counting every {unit} as one" for unit in units), "")


def tally(facts: Facts, counts: Mapping[str, int]) -> str:
    """Objects and money apart: "3 goods and €1,200.00". A debt or a chore is no good."""
    cash = {good: n for good, n in counts.items() if n and is_cash(facts, good, n)}
    objects = {good: n for good, n in counts.items() if n and good not in cash}
    noun = "item" if any(is_burden(facts, good) for good in objects) else "good"
    parts = [counted(sum(objects.values()), noun)] if objects else []
    return listed(parts + [copies(facts, good, n) for good, n in cash.items()]) or "nothing"
