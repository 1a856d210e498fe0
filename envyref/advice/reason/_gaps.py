"""How far one person is behind another, as docs/formats.md counts it. Nothing here solves."""

from math import gcd

from envyref.advice._findings import Need
from envyref.model._facts import Facts
from envyref.model._notions import EF1, Relief


def greatest_relief(facts: Facts, agent: str, other: str) -> Relief | None:
    """The most that the notion can ever overlook between these two, whatever is added."""
    if not facts.rules.notion.forgives_a_copy:
        return None
    own, theirs = ((*facts.goods, *facts.allocation[holder]) for holder in (agent, other))
    return EF1.relief(facts.values[agent], own, theirs, facts.shares[agent], facts.shares[other])


def overlooked(facts: Facts, agent: str, other: str, is_relative: bool) -> Relief | None:
    """What a need allows for: the most ever, or what the notion overlooks as things stand."""
    if is_relative:
        return greatest_relief(facts, agent, other)
    bundles = facts.allocation[agent], facts.allocation[other]
    shares = facts.shares[agent], facts.shares[other]
    return facts.rules.notion.relief(facts.values[agent], *bundles, *shares)


def _excess(facts: Facts, agent: str, other: str, is_relative: bool) -> int:
    """The envy beyond what is allowed, in the agent's units and times the other's entitlement."""
    relief = overlooked(facts, agent, other, is_relative)
    theirs = facts.shares[agent] * facts.worth(agent, other)
    own = facts.shares[other] * facts.worth(agent, agent)
    return theirs - own - (relief.gain if relief else 0) - facts.allowance(agent, other)


def gap(facts: Facts, agent: str, other: str) -> int:
    """gap(a, b) as the short certificates use it, for two of the same entitlement."""
    return divided_up(_excess(facts, agent, other, is_relative=True), facts.shares[other])


def step_of(facts: Facts, agent: str) -> int:
    """g(a)."""
    return gcd(*(facts.values[agent].get(good, 0) for good in facts.goods))


def divided_up(number: int, divisor: int) -> int:
    return -(-number // divisor)


def need(facts: Facts, agent: str, other: str, is_relative: bool) -> Need:
    """A need that is not relative holds only if no addition can make the other's share worse."""
    mine, theirs = facts.shares[agent], facts.shares[other]
    short = facts.in_envy_steps(agent, _excess(facts, agent, other, is_relative))
    # Only a left side that is a whole number of steps lets the right side be rounded up.
    is_whole = not is_relative or mine % theirs == 0
    amount = divided_up(short, theirs) if is_whole else short // theirs
    return Need(agent, other, amount, is_relative)


def plainest_need(facts: Facts, agent: str, other: str) -> Need:
    is_plain_envy = not facts.rules.notion.forgives_a_copy
    is_level = is_plain_envy and facts.shares[agent] == facts.shares[other]
    return need(facts, agent, other, is_relative=is_level or minds_a_good(facts, agent))


def minds_a_good(facts: Facts, agent: str) -> bool:
    """Whether the pool has a debt, a chore or a payment, in this agent's eyes."""
    values = facts.values[agent]
    return facts.has_negative_values and any(values.get(good, 0) < 0 for good in facts.goods)


def stated_need(facts: Facts, agent: str) -> Need:
    """What the agent's entry in `needs` asks of its additions."""
    least = facts.rules.needs[agent].steps_to_reach(facts.decimals[agent])
    return Need(agent, None, facts.in_envy_steps(agent, least - facts.worth(agent, agent)), False)
