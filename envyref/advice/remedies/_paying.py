"""The least that people could pay one another."""

from envyref.advice._findings import Extension
from envyref.advice._goods import is_cap_on_paying, monies
from envyref.advice._totals import used
from envyref.advice._trials import Document
from envyref.advice.remedies._attempts import MOST, Attempts
from envyref.basics._errors import InputError
from envyref.formats._payments import ample_payment, with_payments
from envyref.formats._plain import instance_to_dict
from envyref.instance import facts_of
from envyref.model._facts import Facts


def pay_one_another(attempts: Attempts) -> None:
    """Anybody may pay, whatever the caps say. The changed caps are what the plan has each pay."""
    instance = attempts.instance
    if not attempts.facts.rules.funds:
        try:
            instance = with_payments(instance, dict.fromkeys(instance.agents, "any"))
        except InputError:  # the pool's money is unlimited, or the instance grows too large
            return
    facts, document = facts_of(instance), instance_to_dict(instance)
    payments = list(facts.rules.funds)
    if any(payment not in monies(facts) for payment in payments):
        return
    if not set(payments).isdisjoint(facts.rules.hand_out):
        return  # such a sum must be paid in full, and is no cap
    document["limits"] = [
        written
        for written, limit in zip(document.get("limits", ()), facts.rules.limits, strict=True)
        if not is_cap_on_paying(facts, limit)
    ]
    # Each supply would do for all the payments together, so that none binds a smaller sum.
    plenty = sum(_ample_copies(attempts.facts, facts, payment) for payment in payments)
    loose = document | {"pool": document["pool"] | dict.fromkeys(payments, plenty)}
    answer, is_least = attempts.fewest("pay", loose, payments, MOST)
    if (plan := answer.extension) is not None:
        is_least = is_least and sum(used(plan)[payment] for payment in payments) <= plenty
        attempts.keep("pay", _with_caps_for(document, facts, plan), plan, is_least)
    elif answer.status == "infeasible" and None not in facts.goods.values():
        attempts.useless.append("pay")


def _ample_copies(before: Facts, facts: Facts, payment: str) -> int:
    """More than everybody together can need to pay, if the pool is finite."""
    ample, unit = ample_payment(before), monies(facts)[payment].unit
    decimals = max(ample.decimals, unit.decimals)
    each = ample.steps(decimals) // unit.steps(decimals)
    return max(each * len(facts.values), facts.pool[payment] or 0)


def _with_caps_for(document: Document, facts: Facts, plan: Extension) -> Document:
    limits, pool = list(document["limits"]), dict(document["pool"])
    for payment in facts.rules.funds:
        payers: dict[int, list[str]] = {}
        for agent, held in facts.allocation.items():
            cap = held.count(payment) + plan.get(agent, {}).get(payment, 0)
            payers.setdefault(cap, []).append(agent)
        limits += [{"agents": who, "items": [payment], "at_most": n} for n, who in payers.items()]
        pool[payment] = used(plan)[payment]
    return document | {"limits": limits, "pool": pool}
