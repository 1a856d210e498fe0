"""The report: one HTML file with no script, and nothing to fetch."""

from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from typing import Any

from envyref.advice._goods import in_stock, monies, payments
from envyref.instance import facts_of
from envyref.matrices._envy import MOST_ENVIED
from envyref.model._facts import Facts
from envyref.report import _verdict as verdict
from envyref.report._outcome import Outcome
from envyref.report.page import _downloads as downloads
from envyref.report.page import _pictures as pictures
from envyref.report.page import _tables as tables
from envyref.report.page._html import rendered
from envyref.report.plan._plan import Plan
from envyref.report.why_not import _what_would_help as help_words
from envyref.report.words import _amounts as amounts
from envyref.report.words import _rules as rules
from envyref.report.words._phrases import counted, name, sentence
from envyref.report.words._summary import what_was_read

_MOST_NAMES_IN_A_RULE = 30
_FEW_PEOPLE, _FEW_GOODS = 12, 8
_MOST_ENVIED_IN_A_CLOSEST_PLAN = 4


@dataclass(frozen=True)
class Origin:
    """Where the question came from."""

    source: str  # the name of the user's file
    converted: bool = False  # what was certified is not that file
    from_table: bool = False
    left_out: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()  # what the table's columns were taken for


def render_page(outcome: Outcome, origin: Origin) -> bytes:
    instance, facts = outcome.instance, facts_of(outcome.instance)
    plan = outcome.plan or Plan(instance, {})
    read = what_was_read(instance, origin.left_out, origin.roles) if origin.from_table else []
    context = {
        "outcome": outcome,
        "origin": origin,
        "source": name(origin.source, tables.LONGEST_NAME),
        "headline": verdict.headline(outcome),
        "least": verdict.least(outcome),
        "best": verdict.best(outcome),
        "question": _question(outcome),
        "facts": _in_numbers(facts),
        "terms": _terms(facts),
        "read": [row for row in read if row[0] != "Rules"],
        "rules": list(map(sentence, rules.rules_in_force(instance, _MOST_NAMES_IN_A_RULE))),
        "counting": rules.how_envy_counts(facts) if facts.rules.notion.minds_envy else [],
        "faults": _faults(outcome),
        "standing": [notion.explanation for notion in outcome.standing],
        "provisos": rules.provisos(facts),
        "argument": pictures.of_argument(outcome),
        "closest": _closest(outcome),
        "advice": _advice(outcome),
        "adds": plan.size > 0,
        "cost": _cost(plan),
        "from_outside": plan.money_from_outside,
        "portions": _portions(plan),
        "people": tables.people(plan),
        "pool": tables.pool(plan),
        "values": tables.values(facts),
        "properties": tables.properties(outcome.properties),
        "pictures": pictures.of_envy(outcome, plan),
        "findings": verdict.findings(outcome),
        "checker_said": _checker_said(outcome),
        "downloads": downloads.of_outcome(outcome),
        "recheck": outcome.recheck("instance.json", "answer.json"),
        "version": _version(),
    }
    return rendered("page.html", context)


def _version() -> str:
    try:
        return version("envyref")
    except PackageNotFoundError:
        return ""


def _question(outcome: Outcome) -> str:
    facts = facts_of(outcome.instance)
    minds_envy = facts.rules.notion.minds_envy
    if outcome.standing:
        return f"Is the allocation {'fair' if minds_envy else 'within the rules'} as it stands?"
    if outcome.status == "rejected":
        return "Does this answer hold?"
    means = "goods be added, or money paid," if payments(facts) else "goods be added"
    if not minds_envy:
        return f"Can {means} so that all the rules are kept?"
    goal = "nobody envies anybody" if rules.is_strict(facts) else "the allocation is fair"
    return f"Can {means} so that {goal}?"


def _in_numbers(facts: Facts) -> list[str]:
    return [
        counted(len(facts.values), "person", "people"),
        f"{counted(len(in_stock(facts)), 'kind')} of good in the pool",
    ]


def _terms(facts: Facts) -> list[str]:
    """What a reader must know of the model, as far as this question uses it."""
    terms = ["Everybody keeps what they already hold. The pool is what can still be given out."]
    if payments(facts):
        terms.append("Whatever somebody pays goes to the others.")
    values = (entry for row in facts.values.values() for entry in row.items())
    if any(value < 0 and item not in facts.rules.funds for item, value in values):
        terms.append("A debt or a chore has a value below 0, and lowers a share.")
    return terms


def _portions(plan: Plan) -> list[str]:
    """Where somebody pays or takes over a debt, a short plan is also told in sentences."""
    is_short = all(len(goods) <= _FEW_GOODS for goods in plan.extension.values())
    if len(plan.facts.values) > _FEW_PEOPLE or not is_short:
        return []
    portions = [portion for portion in map(plan.portion, plan.facts.values) if not portion.is_empty]
    if not any(portion.pays or portion.takes_over for portion in portions):
        return []
    return [portion.sentence(_FEW_GOODS) for portion in portions]


def _cost(plan: Plan) -> str | None:
    """Not where it only repeats the money that is given or paid."""
    if not plan.size or plan.facts.rules.costs is None or amounts.cost_is_money(plan.facts):
        return None
    return amounts.cost(plan.facts, plan.cost)


def _faults(outcome: Outcome) -> list[str]:
    if outcome.answer is not None or (plan := outcome.plan) is None:
        return []
    broken = [line for lines in plan.broken_rules() for line in lines]
    return broken + plan.envy_left(plan.envy.envious, MOST_ENVIED, still=not outcome.standing)


def _checker_said(outcome: Outcome) -> list[str]:
    """The checker may count cents or name a payment, so with money the page's words stand alone."""
    checks, facts = outcome.checks, facts_of(outcome.instance)
    if (monies(facts) or facts.rules.funds) and outcome.plan is not None:
        return []
    if checks.claims or outcome.answer is not None:
        return list(checks.claims)
    return [checks.reason or ""]


def _closest(outcome: Outcome) -> dict[str, Any] | None:
    if not (claim := verdict.closest(outcome)):
        return None
    plan, answer = outcome.plan, outcome.answer
    envy = []
    if plan is not None:
        envy = plan.envy_left(plan.envy.most_envious, _MOST_ENVIED_IN_A_CLOSEST_PLAN)
    return {
        "claim": " ".join(claim),
        "envy": envy,
        "scale": verdict.ONE_SCALE,
        "is_apart": plan is not None and answer is not None and answer.closest is None,
    }


def _advice(outcome: Outcome) -> dict[str, Any]:
    instance, advice = outcome.instance, outcome.advice
    if advice is None:
        return {"remedies": [], "notes": []}
    remedies = [
        (help_words.remedy_in_words(instance, remedy), *downloads.of_remedy(remedy, place))
        for place, remedy in enumerate(advice.remedies, 1)
    ]
    return {"remedies": remedies, "notes": help_words.notes_on(instance, advice)}
