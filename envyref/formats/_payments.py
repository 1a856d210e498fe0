"""Lets people pay one another: what `--can-pay` and a table's row `can pay` add to an instance."""

import re
from collections.abc import Collection, Iterable, Mapping
from itertools import chain, count
from typing import Any, Literal

from envyref.basics._errors import InputError
from envyref.basics._text import decimal_text, quoted
from envyref.formats._json import lookalike
from envyref.formats._plain import instance_to_dict, plain_number, rewritten, unscaled
from envyref.formats._rules_json import as_amount
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact, Money

CENT = Exact(1, 2)
# The most that a person may pay. "any" is a sum that no fair plan needs to exceed.
Ceiling = Exact | Literal["any"]

_WITH_SIGN = re.compile(r"[^\w\s.,+-]?\s*(.*?)\s*[^\w\s.,+-]?")
_WITH_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


def payers_named(
    given: Mapping[str, Any] | str | Iterable[str], agents: Collection[str]
) -> dict[str, Ceiling]:
    """The option's values, or the library's dict.

    >>> payers_named(["any", "Bo=£1,200.50"], ["Ann", "Bo"])
    {'Ann': 'any', 'Bo': Exact(number=12005, decimals=1)}
    """
    payers: dict[str, Ceiling] = {}
    named: dict[str, Ceiling] = {}
    pairs, texts = [], []
    if isinstance(given, Mapping):
        pairs = list(given.items())
    else:
        texts = [given] if isinstance(given, str) else list(given)
    for text in map(str, texts):
        name, equals, amount = text.rpartition("=")
        if equals:
            pairs.append((name if name in agents else name.strip(), amount))
        elif text.strip().casefold() == "any":
            payers = dict.fromkeys(agents, "any")
        else:
            raise InputError(f'--can-pay: expected "NAME=AMOUNT" or any, found {quoted(text)}')
    for name, amount in pairs:
        if name not in agents:
            raise InputError(
                f"--can-pay: there is no person {quoted(str(name))}{lookalike(str(name), agents)}"
            )
        ceiling = _ceiling(amount, f"--can-pay: {quoted(name)}")
        if named.setdefault(name, ceiling) != ceiling:
            raise InputError(f"--can-pay: {quoted(name)} is given two amounts")
    return payers | named


def _ceiling(amount: Any, place: str) -> Ceiling:
    if not isinstance(amount, str):
        return as_amount(plain_number(amount, place), place)
    if amount.strip().casefold() == "any":
        return "any"
    match = _WITH_SIGN.fullmatch(amount.strip())
    number = match[1] if match else amount
    if _THOUSANDS_OR_DECIMALS.fullmatch(number):
        whole, decimal = number.replace(".", ""), number.rstrip("0").rstrip(".")
        other = decimal if decimal != number else number + "0"
        raise InputError(f"{place}: {number} can be read in two ways; write {whole} or {other}")
    if _WITH_THOUSANDS.fullmatch(number):
        number = number.replace(",", "")
    return as_amount(plain_number(number, place), place)


def with_payments(instance: Instance, payers: Mapping[str, Ceiling]) -> Instance:
    """The instance in which these people may pay into the pool's money, which is added if need be.

    Unless the instance has costs of its own, the least is then the least that is paid.
    """
    facts, document = facts_of(instance), instance_to_dict(instance)
    cash, money = _money(facts)
    if facts.pool.get(cash, 0) is None:
        raise InputError(f"the pool's {quoted(cash)} is unlimited, so nobody needs to pay")
    payment = _free_name("payment", [*facts.items, cash])
    ample = ample_payment(facts) if "any" in payers.values() else Exact(0)
    copies = dict.fromkeys(facts.values, 0)
    for payer, ceiling in payers.items():
        copies[payer] = _copies(ample if ceiling == "any" else ceiling, money)

    for agent, values in document["valuations"].items():
        worth = _worth_of_a_copy(facts, agent)
        if cash not in facts.pool:
            values[cash] = unscaled(*worth)
        values[payment] = unscaled(-worth.number, worth.decimals)
    # A limit on all items was not meant for the money that is added here.
    limits = [{"items": facts.items} | limit for limit in document.get("limits", [])]
    for most in dict.fromkeys(copies.values()):
        agents = [agent for agent in copies if copies[agent] == most]
        limits.append({"agents": agents, "items": [payment], "at_most": most})
    shown = {"unit": money.unit.plain(), "sign": money.sign}
    return rewritten(
        instance,
        valuations=document["valuations"],
        pool=document["pool"] | {cash: facts.pool.get(cash, 0), payment: sum(copies.values())},
        limits=limits,
        costs=_costs(facts, cash, payment, money),
        money=document.get("money", {}) | {cash: shown, payment: shown},
        funds=document.get("funds", {}) | {payment: cash},
    )


def ample_payment(facts: Facts) -> Exact:
    """A round sum that nobody needs to exceed, if the pool is finite.

    Somebody ends with no less money than before, and whoever pays must not envy that person. So a
    payment stays within the payer's value for all the other items, scaled by the entitlements.
    """
    cash, money = _money(facts)
    everything = dict.fromkeys(facts.items, 0)
    for item in chain.from_iterable(facts.allocation.values()):
        everything[item] += 1
    for good, supply in facts.goods.items():
        if good != cash and good not in facts.rules.funds:
            everything[good] += len(facts.values) if supply is None else supply
    most_at_stake = all_needs = 0
    for agent, values in facts.values.items():
        worth, decimals = _worth_of_a_copy(facts, agent), facts.decimals[agent]
        if worth.number <= 0:
            continue
        stake = sum(abs(value) * everything[item] for item, value in values.items())
        stake += facts.rules.tolerance.steps_to_reach(decimals)
        most_at_stake = max(most_at_stake, _copies_worth(Exact(stake, decimals), worth))
        if agent in facts.rules.needs:
            need = max(facts.rules.needs[agent].steps_to_reach(decimals), 0)
            all_needs += _copies_worth(Exact(stake + need, decimals), worth)
    shares = facts.shares.values()
    # One copy more, since a relief may be a single coin.
    copies = max(_divided_up((most_at_stake + 1) * max(shares), min(shares)), all_needs)
    return Exact(_rounded_up(copies) * money.unit.number, money.unit.decimals)


def ample_payment_in_words(facts: Facts) -> str:
    amount = ample_payment(facts).plain()
    said = f"any payment is taken to be at most {facts.sign}{amount:,}"
    if None in facts.goods.values():
        return f"{said}; beside unlimited goods, name an amount if that may be too little"
    return f"{said}, which is more than a fair plan can need"


def _money(facts: Facts) -> tuple[str, Money]:
    """The pool's money, or a name and a unit for new money."""
    for name, money in facts.rules.money.items():
        if name not in facts.rules.funds:
            return name, money
    for good in facts.pool:
        is_called_money = good.casefold() in ("cash", "money") or good in facts.money_items
        if is_called_money and (worth := _common_worth(facts, good)):
            return good, Money(worth, facts.sign)
    return _free_name("cash", facts.items), Money(CENT, facts.sign)


def _common_worth(facts: Facts, good: str) -> Exact | None:
    """What one copy is worth, if that is the same to everybody and more than nothing."""
    worths = {facts.in_envy_steps(a, values.get(good, 0)) for a, values in facts.values.items()}
    if len(worths) > 1 or min(worths) <= 0:
        return None
    return Exact(min(worths), facts.envy_decimals)


def _worth_of_a_copy(facts: Facts, agent: str) -> Exact:
    cash, money = _money(facts)
    if cash not in facts.pool:
        return money.unit
    return Exact(facts.values[agent].get(cash, 0), facts.decimals[agent])


def _costs(facts: Facts, cash: str, payment: str, money: Money) -> dict[str, Any]:
    rules = facts.rules
    costs = {item: cost.plain() for item, cost in (rules.costs or {}).items()}
    if rules.spend is None and (rules.costs is None or _only_money_costs(facts)):
        costs = {good: costs.get(good, 0) if good in rules.funds else 0 for good in facts.pool}
    if cash not in facts.pool:
        costs[cash] = 0
    # A payment must not use up the spend, which is money from outside.
    costs[payment] = money.unit.plain() if rules.spend is None else 0
    return costs


def _only_money_costs(facts: Facts) -> bool:
    """Whether the costs are those that a table with money and no column of costs gets."""
    costs, money = facts.rules.costs or {}, facts.rules.money
    return bool(money) and all(
        costs.get(good) == (money[good].unit if good in money else Exact(0)) for good in facts.pool
    )


def _free_name(name: str, taken: Collection[str]) -> str:
    names = chain([name], (f"{name} {number}" for number in count(2)))
    return next(candidate for candidate in names if candidate not in taken)


def _copies(amount: Exact, money: Money) -> int:
    decimals = max(amount.decimals, money.unit.decimals)
    return amount.steps(decimals) // money.unit.steps(decimals)


def _copies_worth(amount: Exact, worth: Exact) -> int:
    decimals = max(amount.decimals, worth.decimals)
    return _divided_up(amount.steps(decimals), worth.steps(decimals))


def _divided_up(number: int, divisor: int) -> int:
    return -(-number // divisor)


def _rounded_up(number: int) -> int:
    """To one leading digit.

    >>> _rounded_up(90_001)
    100000
    """
    step: int = 10 ** (len(decimal_text(number, 0)) - 1)
    return _divided_up(number, step) * step
