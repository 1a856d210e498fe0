"""Each hard property as an instance with no fairness, whose valid extensions would disprove it.

proofs/ shows that these questions mean their properties. That this code writes them is tested.
"""

from collections.abc import Sequence
from typing import Any

from envyref.basics._text import quoted
from envyref.formats._plain import instance_from_dict, rewritten, unscaled
from envyref.formats._rules_json import rules_to_dict
from envyref.formats._versions import with_format
from envyref.instance import Instance
from envyref.model._facts import Facts
from envyref.model._notions import NO_FAIRNESS
from envyref.model._rules import Limit
from envyref.properties._division import Division
from envyref.properties._findings import Copies, DoesNotApply
from envyref.properties._names import Ratio


def better_extension(division: Division) -> Instance:
    """PO-added: what is held stays, and so does every rule but fairness."""
    facts, rules = division.facts, division.facts.rules
    needs = dict(division.own)
    for agent, need in rules.needs.items():
        needs[agent] = max(needs[agent], need.steps_to_reach(facts.decimals[agent]))
    total = facts.total_value(division.extension) + 1
    if rules.total_value is not None:
        total = max(total, rules.total_value.steps_to_reach(facts.envy_decimals))
    return rewritten(division.instance, **_demands(facts, needs, total))


def better_allocation(division: Division) -> Instance:
    """PO: everything goes back to the pool. The limits stay, and what was held is given out."""
    facts, rules = division.facts, division.facts.rules
    for payment in rules.funds:
        if division.held[payment]:
            raise DoesNotApply(f"{quoted(payment)} is a payment, but somebody holds it already")
    limits, hand_out = rules_to_dict(rules).get("limits", []), dict.fromkeys(rules.hand_out)
    for item, copies in division.held.items():
        if not facts.pool.get(item):
            hand_out[item] = None
        elif item not in hand_out:
            limits.append({"items": [item], "at_least": copies, "together": True})
    return rewritten(
        division.instance,
        allocation={},
        pool={**facts.pool, **division.everything},
        limits=limits or None,
        hand_out=list(hand_out) or None,
        budget=None,
        spend=None,
        costs=None,
        **_demands(facts, division.own, facts.total_value(division.extension) + 1),
    )


def better_split(division: Division, agent: str, fraction: Ratio) -> Instance:
    """MMS: copies of the agent share everything, and each must beat the agent's own bundle."""
    parts = [f"part {k}" for k in range(1, len(division.bundles) + 1)]
    need = division.own[agent] * fraction.bottom // fraction.top + 1
    pool = division.everything
    # The parts are interchangeable, so the k-th single item may as well be in one of the first k.
    # Without these limits, a proof would go through every order of the parts.
    value = division.facts.values[agent].get
    singles = sorted((i for i in pool if pool[i] == 1), key=lambda item: -abs(value(item, 0)))
    limits = [
        {"agents": parts[k:], "items": [item], "at_most": 0}
        for k, item in enumerate(singles[: len(parts) - 1], start=1)
    ]
    rules = {"limits": limits, "hand_out": list(pool)}
    return _in_the_eyes_of(division.facts, agent, parts, pool, need, rules)


def better_part(division: Division, agent: str, rest: Copies) -> Instance:
    """FEF1: the agent alone picks from the rest of another's bundle, within its upper limits."""
    limits = []
    for limit in upper_limits(division.facts, agent):
        items = [item for item in rest if limit.items is None or item in limit.items]
        if items:
            limits.append({"items": items, limit.key: limit.bound})
    need = division.own[agent] + 1
    return _in_the_eyes_of(division.facts, agent, [agent], rest, need, {"limits": limits})


def upper_limits(facts: Facts, agent: str) -> list[Limit]:
    """A limit on a group binds each member alone too."""
    return [
        limit
        for limit in facts.rules.limits
        if not limit.is_minimum and (limit.agents is None or agent in limit.agents)
    ]


def _demands(facts: Facts, needs: Copies, total: int) -> dict[str, Any]:
    return {
        "needs": {agent: unscaled(need, facts.decimals[agent]) for agent, need in needs.items()},
        "total_value": unscaled(total, facts.envy_decimals),
        "fairness": NO_FAIRNESS.name,
        "entitlements": None,
        "tolerance": None,
    }


def _in_the_eyes_of(
    facts: Facts, agent: str, takers: Sequence[str], pool: Copies, need: int, rules: dict[str, Any]
) -> Instance:
    """The takers hold nothing, have the agent's values, and each needs that much."""
    decimals = facts.decimals[agent]
    values = {item: unscaled(facts.values[agent].get(item, 0), decimals) for item in pool}
    document = {
        "valuations": dict.fromkeys(takers, values),
        "allocation": {},
        "pool": dict(pool),
        **{key: rule for key, rule in rules.items() if rule},
        "fairness": NO_FAIRNESS.name,
        "needs": dict.fromkeys(takers, unscaled(need, decimals)),
    }
    return instance_from_dict(with_format(document))
