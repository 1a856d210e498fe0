"""The report: one HTML file with no script, and nothing to fetch."""

import hashlib
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from typing import Any

from envyref.instance import Instance, facts_of
from envyref.matrices._envy import MOST_ENVIED, Envy
from envyref.report import _verdict as verdict
from envyref.report._outcome import Outcome
from envyref.report.page import _drawings as drawings
from envyref.report.page import _tables as tables
from envyref.report.page._heatmap import SHADES, heat_maps
from envyref.report.page._html import rendered
from envyref.report.page._ring import MOST_IN_GRAPH
from envyref.report.plan._plan import Plan
from envyref.report.why_not import _what_would_help as help_words
from envyref.report.why_not._short_certificate import Range
from envyref.report.words import _amounts as amounts
from envyref.report.words import _rules as rules
from envyref.report.words._phrases import counted, name, sentence
from envyref.report.words._summary import what_was_read
from envyref.spreadsheets.writing._extension_csv import write_extension_csv

_JSON = "application/json"
_MOST_NAMES_IN_A_RULE = 30


@dataclass(frozen=True)
class Origin:
    """Where the question came from."""

    source: str  # the name of the user's file
    converted: bool = False  # what was certified is not that file
    from_table: bool = False
    left_out: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Download:
    filename: str
    content: str
    media_type: str
    data: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def render_page(outcome: Outcome, origin: Origin) -> bytes:
    instance, facts = outcome.instance, facts_of(outcome.instance)
    plan = outcome.plan or Plan(instance, {})
    read = what_was_read(instance, origin.left_out) if origin.from_table else []
    context = {
        "outcome": outcome,
        "origin": origin,
        "source": name(origin.source, tables.LONGEST_NAME),
        "headline": verdict.headline(outcome),
        "least": verdict.least(outcome),
        "facts": _facts(instance),
        "goal": "nobody envies anybody" if rules.is_strict(facts) else "the allocation is fair",
        "read": [row for row in read if row[0] != "Rules"],
        "rules": list(map(sentence, rules.rules_in_force(instance, _MOST_NAMES_IN_A_RULE))),
        "counting": rules.how_envy_counts(facts),
        "entitled": rules.has_entitlements(facts),
        "faults": _faults(outcome),
        "standing": [finding.in_words(facts) for finding in outcome.standing],
        "provisos": rules.provisos(facts),
        "argument": _argument_picture(outcome),
        "closest": _closest(outcome),
        "advice": _advice(outcome),
        "adds": plan.size > 0,
        "cost": None if facts.rules.costs is None else amounts.cost(facts, plan.cost),
        "people": tables.people(plan),
        "pool": tables.pool(plan),
        "values": tables.values(facts),
        "pictures": _envy_pictures(outcome, plan),
        "findings": verdict.findings(outcome),
        "checker_said": _checker_said(outcome),
        "downloads": _downloads(outcome),
        "recheck": outcome.recheck("instance.json", "answer.json"),
        "version": _version(),
    }
    return rendered("page.html", context)


def _version() -> str:
    try:
        return version("envyref")
    except PackageNotFoundError:
        return ""


def _facts(instance: Instance) -> list[str]:
    return [
        counted(len(instance.agents), "person", "people"),
        f"{counted(len(instance.goods), 'kind')} of good in the pool",
    ]


def _faults(outcome: Outcome) -> list[str]:
    if outcome.answer is not None or (plan := outcome.plan) is None:
        return []
    broken = [line for lines in plan.broken_rules() for line in lines]
    return broken + plan.envy_left(plan.envy.envious, MOST_ENVIED, still=not outcome.standing)


def _checker_said(outcome: Outcome) -> list[str]:
    """The checker counts money in its smallest unit, so there the page's own words stand alone."""
    checks = outcome.checks
    if facts_of(outcome.instance).rules.money and outcome.plan is not None:
        return []
    if checks.claims or outcome.answer is not None:
        return list(checks.claims)
    return [checks.reason or ""]


def _closest(outcome: Outcome) -> dict[str, Any] | None:
    if not (claim := verdict.closest(outcome)):
        return None
    plan, answer = outcome.plan, outcome.answer
    return {
        "claim": " ".join(claim),
        "envy": [] if plan is None else plan.envy_left(plan.envy.most_envious, 4),
        "scale": verdict.ONE_SCALE,
        "is_apart": plan is not None and answer is not None and answer.closest is None,
    }


def _advice(outcome: Outcome) -> dict[str, Any]:
    instance, advice = outcome.instance, outcome.advice
    if advice is None:
        return {"remedies": [], "notes": []}
    remedies = [
        (
            help_words.remedy_in_words(instance, remedy),
            _Download(
                f"help-{k}.instance.json", "changed question", _JSON, remedy.instance.to_json()
            ),
            _Download(f"help-{k}.answer.json", "its answer", _JSON, remedy.answer.to_json()),
        )
        for k, remedy in enumerate(advice.remedies, 1)
    ]
    return {"remedies": remedies, "notes": help_words.notes_on(instance, advice)}


def _envy_pictures(outcome: Outcome, plan: Plan) -> dict[str, Any]:
    facts = plan.facts
    states = [Envy(facts, {}), plan.envy] if plan.size else [plan.envy]
    after = {"rejected": "With the proposal", "infeasible": "With the closest plan"}
    is_strict = rules.is_strict(facts)
    pictures: dict[str, Any] = {
        "titles": ["Before", after.get(outcome.status, "After")] if plan.size else [""],
        "captions": [_caption(state, is_strict) for state in states],
        "calm": [not state.envious for state in states],
        "none": "No envy" if is_strict else "None beyond what is allowed",
        "graphs": None,
    }
    if len(facts.values) <= MOST_IN_GRAPH:
        graphs = [drawings.envy_graph(facts, state.matrix()) for state in states]
        return pictures | {"graphs": graphs}
    return pictures | {"maps": heat_maps(states), "shades": SHADES}


def _caption(envy: Envy, is_strict: bool) -> str:
    count = len(envy.envious)
    if count == 0:
        return "Nobody envies anybody." if is_strict else "No envy goes beyond what is allowed."
    beyond = "" if is_strict else " beyond what is allowed"
    verb = "envies" if count == 1 else "envy"
    return f"{count:,} of {len(envy.agents):,} people {verb} somebody{beyond}."


def _argument_picture(outcome: Outcome) -> dict[str, Any]:
    facts, core = facts_of(outcome.instance), outcome.core
    if core is not None and core.certificate["kind"] == "negative-cycle":
        return {"cycle": drawings.cycle(core.certificate)}
    if core is not None and core.certificate["kind"] == "gcd-range":
        span = Range.of(facts, core.certificate["agents"])
        if span.low > span.high:
            return {"pair": drawings.two_needs(facts, span)}
        return {"ruler": drawings.ruler(facts, span)}
    return {}


def _downloads(outcome: Outcome) -> list[_Download]:
    """The page that rechecks a report looks for the first two by name."""
    downloads = [
        _Download("instance.json", "The question", _JSON, outcome.instance.to_json()),
        _Download("answer.json", "The answer", _JSON, outcome.answer_bytes),
    ]
    if outcome.advice is not None and (apart := outcome.advice.closest) is not None:
        downloads.append(_Download("closest.json", "The closest plan", _JSON, apart.to_json()))
    if outcome.answer is not None and (plan := outcome.plan) is not None and plan.size:
        table = write_extension_csv(plan.extension, plan.facts.rules.money)
        downloads.append(_Download("additions.csv", "Who gets what", "text/csv", table))
    return downloads
