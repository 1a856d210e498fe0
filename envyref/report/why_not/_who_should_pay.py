"""The advice to pay one another, with the option that lets people do so."""

from collections.abc import Mapping

from envyref.advice._findings import Remedy
from envyref.advice._goods import (
    can_pay,
    is_cap_on_paying,
    monies,
    payments,
    values_are_money,
)
from envyref.basics._shell import shell_quoted
from envyref.basics._text import decimal_text
from envyref.instance import facts_of
from envyref.model._facts import Facts
from envyref.report.plan._plan import Plan
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import listed, name

_MOST_PAYERS = 6


def who_should_pay(facts: Facts, remedy: Remedy, does: str) -> str:
    """`does` says whether it is the least. The option comes last, with no full stop."""
    plan = Plan(remedy.instance, remedy.answer.extension or {})
    payers = [portion for portion in plan.portions if portion.pays]

    def sum_of(paid: Mapping[str, int]) -> str:
        return listed([amounts.quantity(plan.facts, money, n) for money, n in paid.items()])

    each = [f"{name(portion.agent)} pays {sum_of(portion.pays)}" for portion in payers]
    if remedy.is_least:
        does += amounts.in_its_steps(plan.facts, next(iter(plan.facts.rules.funds)))
    if len(payers) == 1:
        words = f"{each[0]}, which {does}."
    else:
        words = f"{listed(each, _MOST_PAYERS)}. That is {sum_of(plan.paid)} in all, and {does}."
    if payments(facts):
        words = f"Paying one another more: {words}"
    elif values_are_money(facts):
        words = f"Paying one another: {words}"
    else:
        words = f"Paying one another, if the values are money: {words}"
    if (option := option_to_pay(facts, remedy)) is None:
        return words
    how = "drop any --can-pay that you gave, and add" if payments(facts) else "add"
    return f"{words} For that plan, {how} {option}"


def option_to_pay(facts: Facts, remedy: Remedy) -> str | None:
    changed = facts_of(remedy.instance)
    if not _is_what_the_option_makes(facts):
        return None
    (payment,) = changed.rules.funds
    unit, caps = monies(changed)[payment].unit, can_pay(changed, payment)
    if len(caps) > _MOST_PAYERS:
        return "--can-pay any"
    options = []
    for agent, copies in caps.items():
        whole, _, cents = decimal_text(copies * unit.number, unit.decimals).partition(".")
        # An even number of decimals, since 1.125 might be taken for thousands.
        amount = f"{whole}.{cents}{'0' * (len(cents) % 2)}" if cents else whole
        options.append(f"--can-pay {shell_quoted(f'{agent}={amount}')}")
    return " ".join(options)


def _is_what_the_option_makes(facts: Facts) -> bool:
    """Whether people cannot pay so far, or can just as `--can-pay` would let them."""
    if not facts.rules.funds:
        return True
    (payment, cash), *others = facts.rules.funds.items()
    counting = [x for x in facts.rules.limits if x.items is None or payment in x.items]
    return (
        not others
        and [good for good in facts.rules.money if good != payment] == [cash]
        and all(row.get(payment, 0) == -row.get(cash, 0) for row in facts.values.values())
        and all(is_cap_on_paying(facts, limit) for limit in counting)
    )
