"""Settling for less: for EF1 where that still says something, or for some envy."""

from collections.abc import Mapping
from typing import Any

from envyref.advice._findings import Extension
from envyref.advice._goods import may_be_money
from envyref.advice._trials import built
from envyref.advice.reason._citations import is_demand, rules_of
from envyref.advice.reason._smallest_core import restricted
from envyref.advice.remedies._attempts import LARGE, MOST, Attempts, checked
from envyref.model._facts import Facts
from envyref.model._notions import EF1


def settle_for_ef1(attempts: Attempts) -> None:
    facts = attempts.facts
    if facts.rules.notion == EF1 or _excuses_things_as_they_are(attempts):
        return
    document = attempts.document | {"fairness": EF1.name}
    plan = attempts.once("EF1", document, LARGE).extension
    if plan is not None and not _has_one_item_each(facts, plan):
        attempts.keep("EF1", document, plan)


def put_up_with_envy(attempts: Attempts, closest: Mapping[str, Any] | None) -> None:
    """`closest` is the closest plan, if one is known already."""
    if closest is None:
        closest = attempts.trials.answer(attempts.document, MOST, "closest").closest
    if closest is not None:
        document = attempts.document | {"tolerance": closest["tolerance"]}
        attempts.keep("tolerance", document, closest["extension"], "minimality" in closest)


def _excuses_things_as_they_are(attempts: Attempts) -> bool:
    """An heir with a house and nothing else is EF1, whatever the others lack."""
    facts, instance = attempts.facts, attempts.instance
    # Chores or seats that must be shared out are what EF1 was made for.
    if any(is_demand(facts, rule) for rule in rules_of(instance)) and not may_be_money(facts):
        return False
    bare = restricted(facts, attempts.document, instance.agents, rules=())
    as_it_is = built(bare | {"fairness": EF1.name})
    return as_it_is is None or checked(as_it_is, {})[1].accepted


def _has_one_item_each(facts: Facts, plan: Extension) -> bool:
    """Then EF1 overlooks the whole of every share."""
    sizes = (len(held) + sum(plan.get(a, {}).values()) for a, held in facts.allocation.items())
    return max(sizes) <= 1
