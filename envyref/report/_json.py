"""The findings of `verify`, for programs."""

from typing import Any

from envyref.basics._text import decimal_text
from envyref.model._facts import Facts
from envyref.report._outcome import Outcome
from envyref.report.plan._breaches import AgainstLimit, AgainstSupply
from envyref.report.plan._plan import Plan
from envyref.report.properties._json import standing_entry


def findings_document(outcome: Outcome) -> dict[str, Any]:
    checks = outcome.checks
    document: dict[str, Any] = {
        "format": "envyref-findings/1",
        "accepted": checks.accepted,
        "claims": list(checks.claims) if checks.accepted else [],
        "z3": checks.z3,
        "proved": checks.proved,
    }
    if checks.reason is not None:
        document["reason"] = checks.reason
    if outcome.answer is None and outcome.plan is not None:
        document |= _faults(outcome.plan)
    if outcome.standing:
        document["standing"] = {notion.name: standing_entry(notion) for notion in outcome.standing}
    if outcome.properties:
        document["properties"] = {each.name: each.to_dict() for each in outcome.properties}
    return document


def _faults(plan: Plan) -> dict[str, Any]:
    facts, found = plan.facts, plan.breaches
    rules = facts.rules
    faults: dict[str, Any] = {
        "envy": [
            {
                "agent": envier.agent,
                "count": envier.count,
                "envies": {b: decimal_text(by, facts.envy_decimals) for b, by in envier.envied},
            }
            for envier in plan.envy.enviers(plan.envy.envious)
        ],
        "over_supply": list(map(_against_supply, found.over_supply)),
    }
    if found.over_budget:
        faults["over_budget"] = {"added": plan.size, "budget": plan.instance.budget}
    if found.over_spend and rules.spend is not None:
        cost, spend = decimal_text(*plan.cost), decimal_text(*rules.spend)
        faults["over_spend"] = {"cost": cost, "spend": spend}
    if found.under_total_value and rules.total_value is not None:
        total, least = decimal_text(*plan.total_value), decimal_text(*rules.total_value)
        faults["under_total_value"] = {"total": total, "least": least}
    lists = {
        "over_limit": [_against_limit(facts, row) for row in found.over_limits],
        "under_limit": [_against_limit(facts, row) for row in found.under_limits],
        "not_handed_out": list(map(_against_supply, found.kept_back)),
        "not_passed_on": list(map(_against_supply, found.not_passed_on)),
        "unmet_needs": [
            {
                "agent": agent,
                "worth": decimal_text(worth, facts.decimals[agent]),
                "need": decimal_text(*rules.needs[agent]),
            }
            for agent, worth in found.unmet_needs.items()
        ],
    }
    return faults | {key: rows for key, rows in lists.items() if rows}


def _against_supply(row: AgainstSupply) -> dict[str, Any]:
    entry = {"good": row.good, "added": row.added, "supply": row.supply}
    if row.paid:
        entry["paid"] = row.paid
    return entry


def _against_limit(facts: Facts, row: AgainstLimit) -> dict[str, Any]:
    limit, tally = facts.rules.limits[row.limit], row.tally
    entry: dict[str, Any] = {"limit": row.limit}
    if limit.together:
        entry["agents"] = tally.agents
    else:
        (entry["agent"],) = tally.agents
    if limit.is_minimum and tally.item is not None:
        entry["item"] = tally.item
    return entry | {"added": row.added, "needed" if limit.is_minimum else "room": tally.to_add}
