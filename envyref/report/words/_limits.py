"""Upper and lower limits in words, and how much people can pay."""

from collections.abc import Sequence

from envyref.advice._goods import can_pay, payments
from envyref.model._facts import Facts
from envyref.model._rules import Limit
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, names, number


def limit_in_words(facts: Facts, limit: Limit, most: int = 6) -> str:
    """`most` bounds each list of names."""
    who, items = _who(facts, limit, most), limit.items
    if items is not None and len(items) == 1 and items[0] in facts.rules.funds:
        sum_ = amounts.copies(facts, facts.rules.funds[items[0]], limit.bound)
        return f"{who} {'must pay at least' if limit.is_minimum else 'can pay up to'} {sum_}"
    bound = f"at {'least' if limit.is_minimum else 'most'} {_what(facts, limit, most)}"
    if limit.together and limit.agents is None:
        return f"{bound.removesuffix(',')}, over all the shares together"
    return f"{bound} for {who}"


def _who(facts: Facts, limit: Limit, most: int) -> str:
    agents = limit.agents
    if agents is None or (len(agents) == len(facts.values) and len(agents) > most):
        return "everybody together" if limit.together else "each person"
    if len(agents) > 1:
        return f"{names(agents, most)} {'together' if limit.together else 'each'}"
    return names(agents) or "nobody"


def _what(facts: Facts, limit: Limit, most: int) -> str:
    items, bound = limit.items, number(limit.bound)
    if items is not None and len(items) == 1:
        return amounts.copies(facts, items[0], limit.bound)
    if items is not None and not _is_all_but_money(facts, items):
        among = listed([amounts.label(facts, item) for item in items], most) or "no items"
        return f"{bound} each of {among}" if limit.each else f"{bound} in all of {among}"
    but_money = ", money apart," if items is not None and facts.money_items else ""
    if not limit.each:
        return f"{counted(limit.bound, 'item')} in all{but_money}"
    return f"{bound} of {'every' if limit.is_minimum else 'any one'} item{but_money}"


def _is_all_but_money(facts: Facts, items: Sequence[str]) -> bool:
    money = facts.money_items
    everything = {*facts.pool, *(item for held in facts.allocation.values() for item in held)}
    return bool(items) and money.isdisjoint(items) and everything <= {*items, *money}


def who_can_pay(facts: Facts, most: int = 6) -> list[str]:
    """A phrase for each amount that some people can pay. Whoever is not named cannot."""
    phrases = []
    for payment in payments(facts):
        caps, funded = can_pay(facts, payment), facts.rules.funds[payment]
        payers: dict[int, list[str]] = {}
        for agent, cap in caps.items():
            payers.setdefault(cap, []).append(agent)
        for cap, agents in list(payers.items())[:most]:
            who = names(agents, most) + (" each" if len(agents) > 1 else "")
            if len(agents) == len(facts.values):
                who = "each person"
            phrases.append(f"{who} can pay up to {amounts.copies(facts, funded, cap)}")
        if rest := sum(map(len, list(payers.values())[most:])):
            phrases.append(f"{counted(rest, 'more person', 'more people')} can pay")
        if (supply := facts.pool[payment] or 0) < sum(caps.values()):
            phrases.append(f"at most {amounts.copies(facts, funded, supply)} can be paid in all")
    return phrases
