"""The findings of `verify`, for programs."""

from typing import Any

from envyref.basics._text import decimal_text
from envyref.instance import facts_of
from envyref.report._outcome import Outcome
from envyref.report.plan._plan import Plan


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
    for finding in outcome.standing:
        entry: dict[str, Any] = {"holds": finding.breach is None}
        if finding.breach is not None:
            agent, other, by = finding.breach
            decimals = facts_of(outcome.instance).envy_decimals
            entry |= {"agent": agent, "envies": other, "by": decimal_text(by, decimals)}
        document.setdefault("standing", {})[finding.notion] = entry
    return document


def _faults(plan: Plan) -> dict[str, Any]:
    facts = plan.facts
    faults: dict[str, Any] = {
        "envy": [
            {
                "agent": envier.agent,
                "count": envier.count,
                "envies": {b: decimal_text(by, facts.envy_decimals) for b, by in envier.envied},
            }
            for envier in plan.envy.enviers(plan.envy.envious)
        ],
        "over_supply": _against_supply(plan.over_supply),
    }
    if plan.over_budget:
        faults["over_budget"] = {"added": plan.size, "budget": plan.instance.budget}
    if plan.over_spend and facts.rules.spend is not None:
        cost, spend = decimal_text(*plan.cost), decimal_text(*facts.rules.spend)
        faults["over_spend"] = {"cost": cost, "spend": spend}
    if plan.over_limits:
        faults["over_limit"] = [over._asdict() for over in plan.over_limits]
    if plan.kept_back:
        faults["not_handed_out"] = _against_supply(plan.kept_back)
    return faults


def _against_supply(rows: list[tuple[str, int, int]]) -> list[dict[str, Any]]:
    return [{"good": good, "added": used, "supply": supply} for good, used, supply in rows]
