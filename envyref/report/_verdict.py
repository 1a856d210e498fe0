"""The sentences about an outcome that the terminal and the page share."""

from decimal import Decimal

from envyref.advice._needs import cited_pairs, rules_of
from envyref.basics._text import printable
from envyref.formats._json import ANSWER_DIGITS, as_decimal
from envyref.instance import facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report._outcome import Outcome
from envyref.report.plan._plan import Plan
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, name, number
from envyref.report.words._rules import fair, has_entitlements, is_strict, provisos

ONE_SCALE = "This compares people on one scale: an amount of envy counts the same whoever feels it."


def headline(outcome: Outcome) -> tuple[str, str]:
    """A word, and the sentence that follows it."""
    answer, facts, plan = outcome.answer, facts_of(outcome.instance), outcome.plan
    if answer is None:
        return "Not as it stands" if outcome.standing and plan else "Rejected", _rejection(outcome)
    if answer.status == "unknown":
        why = f" ({printable(answer.reason)})" if answer.reason else ""
        return "Unknown", f"The search stopped without an answer{why}. This is not a no."
    if outcome.rules_conflict:
        return "No", "The rules cannot all be kept, even leaving envy aside."
    within = _within(outcome)
    if answer.status == "infeasible":
        if is_strict(facts):
            envy = f"somebody envies somebody{provisos(facts)}"
            return "No", f"Whatever is added from the pool{within}, {envy}."
        return (
            "No",
            f"Nothing that can be added from the pool{within} makes the allocation {fair(facts)}.",
        )
    assert plan is not None
    if not plan.size:
        if is_strict(facts):
            stands = f"Nobody envies anybody as things stand{provisos(facts)}"
        else:
            stands = f"As things stand the allocation is {fair(facts)}"
        return "Yes", f"{stands}, so nothing needs to be added."
    does = f"leaves nobody envious{provisos(facts)}" if is_strict(facts) else None
    return "Yes", f"Adding {plan.in_short}{within} {does or f'makes the allocation {fair(facts)}'}."


def _within(outcome: Outcome) -> str:
    budget = outcome.instance.budget
    if any(rule.key != "budget" for rule in rules_of(outcome.instance)):
        return " within the rules"
    return "" if budget is None else f" within the budget of {number(budget)}"


def _rejection(outcome: Outcome) -> str:
    if checks_disagree(outcome):
        return "The checks disagree about this answer, which is a bug in envyref."
    if outcome.plan is None:
        return "The answer does not pass the checker."
    what = "The allocation" if outcome.standing else "The proposal"
    return f"{what} {listed(outcome.plan.faults, 6)}."


def checks_disagree(outcome: Outcome) -> bool:
    checks = outcome.checks
    return not checks.accepted and (bool(checks.claims) or checks.proved == "accepted")


def _exact(value: int | Decimal) -> Exact:
    if isinstance(value, int):
        return Exact(value)
    return Exact(*as_decimal(format(value, "f"), "", ANSWER_DIGITS))


def least(outcome: Outcome) -> str | None:
    """What is known about smaller or cheaper extensions."""
    answer, plan, facts = outcome.answer, outcome.plan, facts_of(outcome.instance)
    if answer is None or plan is None or not answer.size:
        return None
    by_cost = facts.rules.costs is not None
    what = " money" if amounts.cost_is_money(facts) else " cost" if by_cost else ""
    if answer.minimality is not None:
        less = {"": "fewer goods", " money": "less money", " cost": "a cheaper plan"}[what]
        return f"This is the least{what}: it is proved that {less} cannot do it."
    unproved = f"This is not proved to be the least{what}"
    bound = (
        _exact(answer.lower_bound["cost" if by_cost else "size"]) if answer.lower_bound else None
    )
    if bound is not None and bound.number > 0:
        ends = (bound, plan.cost if by_cost else Exact(plan.size))
        low, high = (amounts.cost(facts, end) if by_cost else number(*end) for end in ends)
        return f"{unproved}. It is proved that the least lies between {low} and {high}."
    return f"{unproved}, and no lower bound is proved." if outcome.wants_least else None


def closest(outcome: Outcome) -> list[str]:
    """The closest plan's claim, or why there is none although it was asked for."""
    found, facts = outcome.closest, facts_of(outcome.instance)
    if found is None or outcome.plan is None:
        if not outcome.wants_closest or outcome.status != "infeasible":
            return []
        if outcome.rules_conflict:
            return ["So there is no closest plan either."]
        return ["The search stopped before it found a closest plan. The no stands."]
    envy = amounts.common_amount(facts, _exact(found["tolerance"]))
    does = f"adds {outcome.plan.in_short}, and leaves envy of at most {envy}"
    if facts.rules.fairness != "EF":
        does += f" beyond the one item that {facts.rules.fairness} overlooks"
    before = Plan(outcome.instance, {}).envy
    now = []
    if before.envious and outcome.plan.size:
        greatest = Exact(int(before.standing.lead[before.most_envious[0]]), facts.envy_decimals)
        now = [
            f"With nothing added, the greatest envy is {amounts.common_amount(facts, greatest)}."
        ]
    claim = [f"The closest plan {does}."]
    if "minimality" not in found:
        claim = [f"The closest plan found {does}.", "It is not proved to be the closest."]
    if proof := found.get("minimality") or found.get("lower_bound"):
        low = _exact(proof["tolerance"])
        if has_entitlements(facts):  # envy can then lie between two steps
            refuted = Exact(low.steps(facts.envy_decimals) - 1, facts.envy_decimals)
            proved = f"no plan brings it down to {amounts.common_amount(facts, refuted)}"
        elif "minimality" in found:
            proved = "no plan leaves less"
        else:
            proved = f"the least envy lies between {amounts.common_amount(facts, low)} and {envy}"
        claim.append(f"It is proved that {proved}.")
    return claim + now


def next_steps(outcome: Outcome) -> list[str]:
    """What the user of the command might run next."""
    answer, plan, facts = outcome.answer, outcome.plan, facts_of(outcome.instance)
    if answer is None:
        return []
    if answer.status == "unknown":
        return [_after_unknown(facts, answer.reason or "")]
    steps = []
    core = outcome.core
    is_envy = core is not None and bool(cited_pairs(core.certificate))
    if is_envy and answer.closest is None and not outcome.wants_closest:
        steps.append(
            "To get the plan that leaves the least envy, run envyref solve with --closest."
        )
    if plan is None or outcome.submitted is not None or not (answer.size or answer.closest):
        return steps
    by_cost = facts.rules.costs is not None
    best, floor = plan.cost.number if by_cost else plan.size, outcome.floor
    if (
        answer.size
        and not outcome.wants_least
        and floor
        and 2 * best > max(3 * floor, 2 * floor + 4)
    ):
        far = (
            f"a cost of {amounts.measured(facts, floor, 'cost')}"
            if by_cost
            else counted(floor, "good")
        )
        steps.append(
            f"This may be far from the least: the search has only ruled out less than {far}. "
            "--minimize looks for the least."
        )
    if repeat := plan.repeat:
        agent, good = map(name, repeat)
        steps.append(
            f"{agent} ends with more than one {good}, which nobody has so far. If nobody should "
            "have two of anything, add --one-each."
        )
    return steps


def _after_unknown(facts: Facts, reason: str) -> str:
    if "budget" in reason:
        return "Next, try --budget K with the most goods that you would add: that settles it."
    easier = "--tolerance T" + ("" if facts.rules.fairness == "EF1" else " or --fairness EF1")
    if reason == "interrupted":
        return f"Next, try letting it run for longer, or ask an easier question with {easier}."
    if reason == "time limit":
        return f"Next, try a longer --time-limit, or ask an easier question with {easier}."
    return f"Next, try a small --budget K, or ask an easier question with {easier}."


def findings(outcome: Outcome) -> dict[str, str]:
    """What each check found."""
    checks = outcome.checks
    blind = " (also solving from scratch)" if outcome.blind else ""
    z3 = {
        "confirmed": f"confirmed{blind}",
        "refuted": f"refuted{blind}",
        "timeout": "not confirmed: it ran out of time or was stopped",
        "skipped": "not run",
    }
    checker = "accepted" if checks.accepted or checks.claims else "rejected"
    return {
        "envycheck": "not run, as nothing is claimed" if outcome.status == "unknown" else checker,
        "z3": z3[checks.z3],
        "proved": "not run" if checks.proved == "skipped" else checks.proved,
    }
