"""The properties that measure a bundle against everything: complete, PROP, PROP1 and MMS."""

from collections import Counter
from heapq import heapreplace

from envyref.basics._errors import InternalError
from envyref.formats._plain import rewritten
from envyref.instance import Instance, facts_of
from envyref.properties._division import Division, worth
from envyref.properties._findings import (
    BetterSplit,
    DoesNotApply,
    Extension,
    LeftOver,
    ShortOfShare,
)
from envyref.properties._inquiry import Inquiry
from envyref.properties._names import Ratio
from envyref.properties._questions import better_split


def left_over(division: Division) -> LeftOver | None:
    copies = division.everything + division.paid - division.held - division.given
    division.check_supplies()
    return LeftOver(dict(copies)) if copies else None


def furthest_from_share(division: Division, up_to_one: bool) -> ShortOfShare | None:
    facts = division.facts
    all_shares = sum(facts.shares.values())
    worst, greatest_gap = None, 0
    for agent, has in division.own.items():
        everything = worth(facts, agent, division.everything)
        item = _most_helpful_item(division, agent) if up_to_one else None
        helped = has if item is None else has + abs(facts.values[agent][item])
        gap = facts.in_envy_steps(agent, everything * facts.shares[agent] - helped * all_shares)
        if gap > greatest_gap:
            part = Ratio.reduced(facts.shares[agent], all_shares)
            worst, greatest_gap = ShortOfShare(agent, has, everything, part, item), gap
    return worst


def _most_helpful_item(division: Division, agent: str) -> str | None:
    """A good with a copy outside the agent's bundle, or a burden in it."""
    bundle, values = division.bundles[agent], division.facts.values[agent]
    helpful = []
    for item, value in values.items():
        is_outside = division.everything[item] + division.paid[item] > bundle[item]
        if (value > 0 and is_outside) or (value < 0 and bundle[item]):
            helpful.append(item)
    return max(helpful, key=lambda item: abs(values[item]), default=None)


def split_above_own(division: Division, inquiry: Inquiry, fraction: Ratio) -> BetterSplit | None:
    if len(set(division.facts.shares.values())) > 1:
        raise DoesNotApply("the entitlements differ")
    for agent in sorted(division.own, key=lambda agent: _lead(division, agent)):
        question = better_split(division, agent, fraction)
        inquiry.effort.check()
        split = _greedy_split(question, inquiry) or inquiry.counterexample(question, agent)
        if split is not None:
            parts = tuple(+Counter(split.get(part, {})) for part in question.agents)
            return BetterSplit(agent, division.own[agent], parts)
    return None


def _greedy_split(question: Instance, inquiry: Inquiry) -> Extension | None:
    """The dearest goods first, each to the poorest part. In a crowd, the search is far slower."""
    facts, parts = facts_of(question), question.agents
    if facts.has_negative_values:
        return None
    values = facts.values[parts[0]]
    need = facts.rules.needs[parts[0]].steps_to_reach(facts.decimals[parts[0]])
    split: dict[str, Counter[str]] = {part: Counter() for part in parts}
    poorest_first = [(0, place) for place in range(len(parts))]
    for item in sorted(facts.pool, key=lambda item: -values[item]):
        left = facts.pool[item] or 0
        while left:
            has, place = poorest_first[0]
            copies = left
            if has < need and values[item]:
                copies = min(left, max((need - has) // values[item], 1))
            split[parts[place]][item] += copies
            left -= copies
            heapreplace(poorest_first, (has + copies * values[item], place))
    if poorest_first[0][0] < need:
        return None
    # The question's limits only fix the order of the parts.
    if objection := inquiry.objection(rewritten(question, limits=None), split):
        raise InternalError(f"envyref's own split was rejected: {objection}")
    return split


def _lead(division: Division, agent: str) -> float:
    """How far the agent is above an equal part. Those far below are quick to find a split for."""
    values, everything = division.facts.values[agent], division.everything
    lead = len(division.own) * division.own[agent] - worth(division.facts, agent, everything)
    at_stake = sum(abs(values.get(item, 0)) * copies for item, copies in everything.items())
    return lead / (abs(lead) + at_stake + 1)
