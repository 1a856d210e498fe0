"""Which pictures a report has, and their captions."""

from typing import Any

from envyref.instance import facts_of
from envyref.matrices._envy import Envy
from envyref.report._outcome import Outcome
from envyref.report.page import _drawings as drawings
from envyref.report.page._heatmap import SHADES, heat_maps
from envyref.report.page._ring import MOST_IN_GRAPH
from envyref.report.plan._plan import Plan
from envyref.report.why_not._short_certificate import Range, on_one_scale
from envyref.report.words._rules import is_strict

_AFTER = {"rejected": "With the proposal", "infeasible": "With the closest plan"}


def of_envy(outcome: Outcome, plan: Plan) -> dict[str, Any] | None:
    """Before and after the plan, or just as things stand. None where envy does not matter."""
    facts = plan.facts
    if not facts.rules.notion.minds_envy:
        return None
    states = [Envy(facts, {}), plan.envy] if plan.size else [plan.envy]
    pictures: dict[str, Any] = {
        "titles": ["Before", _AFTER.get(outcome.status, "After")] if plan.size else [""],
        "captions": [_caption(state, is_strict(facts)) for state in states],
        "calm": [not state.envious for state in states],
        "none": "No envy" if is_strict(facts) else "None beyond what is allowed",
        "graphs": None,
    }
    if len(facts.values) <= MOST_IN_GRAPH:
        graphs = [drawings.envy_graph(facts, state.matrix()) for state in states]
        return pictures | {"graphs": graphs}
    return pictures | {"maps": heat_maps(states), "shades": SHADES}


def _caption(envy: Envy, allows_none: bool) -> str:
    count = len(envy.envious)
    if count == 0:
        return "Nobody envies anybody." if allows_none else "No envy goes beyond what is allowed."
    beyond = "" if allows_none else " beyond what is allowed"
    verb = "envies" if count == 1 else "envy"
    return f"{count:,} of {len(envy.agents):,} people {verb} somebody{beyond}."


def of_argument(outcome: Outcome) -> dict[str, Any]:
    facts, core = facts_of(outcome.instance), outcome.core
    if core is not None and core.certificate["kind"] == "negative-cycle":
        in_amounts = on_one_scale(facts, core.certificate["agents"])
        return {
            "cycle": drawings.cycle(facts, core.certificate, in_amounts),
            "in_amounts": in_amounts,
        }
    if core is not None and core.certificate["kind"] == "gcd-range":
        span = Range.of(facts, core.certificate["agents"])
        if span.low > span.high:
            return {"pair": drawings.two_needs(facts, span)}
        return {"ruler": drawings.ruler(facts, span)}
    return {}
