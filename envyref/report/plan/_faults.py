"""The rules that a proposal breaks, in words."""

from collections.abc import Iterator

from envyref.advice._findings import Extension
from envyref.advice._goods import is_cap_on_paying
from envyref.advice._totals import cost_of, used
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.plan._breaches import AgainstLimit, AgainstSupply, Breaches
from envyref.report.words import _amounts as amounts
from envyref.report.words._limits import limit_in_words
from envyref.report.words._phrases import counted, name, names, number


def in_short(facts: Facts, found: Breaches) -> list[str]:
    """Phrases that follow "The proposal"."""
    limits = facts.rules.limits
    over = {row.limit for row in found.over_limits}
    caps = {place for place in over if is_cap_on_paying(facts, limits[place])}
    overdrawn = [row for row in found.over_supply if row.good not in facts.rules.funds]
    phrases = []
    if overdrawn:
        phrases.append(f"exceeds the supply of {_which(facts, overdrawn)}")
    if caps or len(overdrawn) < len(found.over_supply):
        phrases.append("has people pay more than they can")
    if found.not_passed_on:
        phrases.append("does not pass on all that is paid")
    if found.over_budget:
        phrases.append("exceeds the budget")
    if found.over_spend:
        phrases.append("costs too much")
    if over - caps:
        phrases.append(f"breaks {counted(len(over - caps), 'limit')}")
    if under := {row.limit for row in found.under_limits}:
        phrases.append(f"misses {counted(len(under), 'minimum')}")
    if found.unmet_needs:
        needy = counted(len(found.unmet_needs), "person", "people")
        phrases.append(f"gives {needy} less than they need")
    if found.under_total_value:
        phrases.append("has too low a total value")
    if found.kept_back:
        phrases.append(f"does not hand out {_which(facts, found.kept_back)} in full")
    return phrases


def _which(facts: Facts, rows: list[AgainstSupply]) -> str:
    if len(rows) == 1:
        return amounts.label(facts, rows[0].good)
    return f"{len(rows):,} kinds of good"


def in_full(instance: Instance, extension: Extension, found: Breaches) -> list[list[str]]:
    """Sentences, in one list for each rule or kind of rule that is broken."""
    facts = facts_of(instance)
    by_limit: dict[int, list[str]] = {}
    for row in found.over_limits:
        by_limit.setdefault(row.limit, []).append(_over_limit(facts, row))
    for row in found.under_limits:
        by_limit.setdefault(row.limit, []).append(_under_limit(facts, row))
    # Whoever pays more than their own cap is named, which says more than the sum of all caps.
    capped = {item for row in found.over_limits for item in row.added if item in facts.rules.funds}
    groups = [
        list(_totals(instance, extension, found)),
        [_over_supply(facts, row) for row in found.over_supply if row.good not in capped],
        [_not_passed_on(facts, row) for row in found.not_passed_on],
        [_kept_back(facts, row) for row in found.kept_back],
        [_unmet_need(facts, agent, worth) for agent, worth in found.unmet_needs.items()],
        *by_limit.values(),
    ]
    return [group for group in groups if group]


def _totals(instance: Instance, extension: Extension, found: Breaches) -> Iterator[str]:
    facts = facts_of(instance)
    spend, least = facts.rules.spend, facts.rules.total_value
    if found.over_budget:
        budget = number(instance.budget or 0) + amounts.budget_counts_money(facts)
        yield f"It adds {amounts.tally(facts, used(extension))}, but the budget is {budget}."
    if found.over_spend and spend is not None:
        cost = amounts.cost(facts, Exact(cost_of(facts, extension), facts.cost_decimals))
        yield f"It costs {cost}, but at most {amounts.cost(facts, spend)} may be spent."
    if found.under_total_value and least is not None:
        total = Exact(facts.total_value(extension), facts.envy_decimals)
        yield (
            f"Everybody's own shares add up to {amounts.common_amount(facts, total)}, but must "
            f"come to at least {amounts.common_amount(facts, least)}."
        )


def _over_supply(facts: Facts, row: AgainstSupply) -> str:
    supply = amounts.quantity(facts, row.good, row.supply)
    if row.good in facts.rules.funds:
        paid = amounts.copies(facts, facts.rules.funds[row.good], row.added)
        return f"It has people pay {paid} in all, but at most {supply} can be paid."
    added = amounts.copies(facts, row.good, row.added)
    if not facts.payments_into(row.good):
        return f"It adds {added}, but the supply is {supply}."
    paid = amounts.quantity(facts, row.good, row.paid)
    return f"It gives out {added}, but the pool has {supply} and people pay {paid}."


def _not_passed_on(facts: Facts, row: AgainstSupply) -> str:
    paid = amounts.copies(facts, row.good, row.paid)
    given = amounts.quantity(facts, row.good, row.added)
    return f"People pay {paid}, but only {given} goes to anybody."


def _kept_back(facts: Facts, row: AgainstSupply) -> str:
    added = amounts.copies(facts, row.good, row.added)
    supply = amounts.quantity(facts, row.good, row.supply)
    paid = (
        f", with the {amounts.quantity(facts, row.good, row.paid)} that is paid" if row.paid else ""
    )
    return f"It adds {added}, but the whole supply of {supply} must be handed out{paid}."


def _unmet_need(facts: Facts, agent: str, worth: int) -> str:
    has = amounts.amount(facts, agent, worth)
    least = amounts.amount(facts, agent, *facts.rules.needs[agent])
    return f"{name(agent)} ends with a share worth {has}, but needs at least {least}."


def _over_limit(facts: Facts, row: AgainstLimit) -> str:
    limit, tally = facts.rules.limits[row.limit], row.tally
    who = names(tally.agents)
    if is_cap_on_paying(facts, limit):
        ((payment, count),) = row.added.items()
        pays = amounts.copies(facts, facts.rules.funds[payment], count)
        cap = amounts.quantity(facts, payment, tally.to_add)
        return f"{who} pays {pays}, but {f'can pay only {cap}' if tally.to_add else 'cannot pay'}."
    room = f"room for only {_count(facts, row, tally.to_add)} more"
    gets, has = ("gets", "has") if len(tally.agents) == 1 else ("get", "have")
    return (
        f"{who} {gets} {amounts.bundle(facts, row.added)}, but {has} "
        f"{room if tally.to_add else 'no room for more'} under this limit: "
        f"{limit_in_words(facts, limit)}."
    )


def _under_limit(facts: Facts, row: AgainstLimit) -> str:
    limit, tally = facts.rules.limits[row.limit], row.tally
    missing = tally.to_add - sum(row.added.values())
    short = _count(facts, row, missing)
    if tally.item is not None:
        short = amounts.copies(facts, tally.item, missing)
    verb = "are" if len(tally.agents) > 1 else "is"
    who = names(tally.agents) or "A group with nobody in it"
    return f"{who} {verb} {short} short of this minimum: {limit_in_words(facts, limit)}."


def _count(facts: Facts, row: AgainstLimit, count: int) -> str:
    """Copies under a limit: an amount of money, if that is all that the limit counts."""
    items = facts.rules.limits[row.limit].items if row.tally.item is None else [row.tally.item]
    if items is not None and len(items) == 1:
        return amounts.quantity(facts, items[0], count)
    return number(count)
