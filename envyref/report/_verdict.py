"""The sentences about an outcome that the terminal and the page share."""

from decimal import Decimal

from envyref.advice._goods import in_stock, payments
from envyref.advice.reason._citations import rules_of
from envyref.basics._text import printable
from envyref.formats._json import ANSWER_DIGITS, as_decimal
from envyref.instance import facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report._outcome import Outcome
from envyref.report.plan._plan import Plan
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import listed, number
from envyref.report.words._rules import fair, has_entitlements, is_strict, provisos

ONE_SCALE = "Here one person's envy counts as much as the same amount of another's."


def headline(outcome: Outcome) -> tuple[str, str]:
    """A word, and the sentence that follows it."""
    answer, plan = outcome.answer, outcome.plan
    if answer is None:
        return "Not as it stands" if outcome.standing and plan else "Rejected", _rejection(outcome)
    if answer.status == "unknown":
        why = f" ({printable(answer.reason)})" if answer.reason else ""
        return "Unknown", f"The search stopped without an answer{why}. This is not a no."
    if answer.status == "infeasible":
        return "No", _no(outcome)
    assert plan is not None
    return "Yes", _yes(outcome, plan) if plan.size else _as_things_stand(plan.facts)


def _no(outcome: Outcome) -> str:
    facts = facts_of(outcome.instance)
    if not facts.rules.notion.minds_envy:
        return "The rules cannot all be kept."
    if outcome.rules_conflict:
        return "The rules cannot all be kept, even leaving envy aside."
    added = f"added from the pool{' or paid' if payments(facts) else ''}{_within(outcome)}"
    if is_strict(facts):
        return f"Whatever is {added}, somebody envies somebody{provisos(facts)}."
    return f"Nothing that can be {added} makes the allocation {fair(facts)}."


def _as_things_stand(facts: Facts) -> str:
    if not facts.rules.notion.minds_envy:
        stands = "The rules are kept as things stand"
    elif is_strict(facts):
        stands = f"Nobody envies anybody as things stand{provisos(facts)}"
    else:
        stands = f"As things stand the allocation is {fair(facts)}"
    return f"{stands}, so nothing needs to be added."


def _yes(outcome: Outcome, plan: Plan) -> str:
    facts = plan.facts
    if not facts.rules.notion.minds_envy:
        does, within = "keeps all the rules", ""
    elif is_strict(facts):
        does, within = f"leaves nobody envious{provisos(facts)}", _within(outcome)
    else:
        does, within = f"makes the allocation {fair(facts)}", _within(outcome)
    adding = f"Adding {plan.in_short}{within}"
    if plan.from_pool and set(in_stock(facts)) <= set(facts.rules.hand_out):
        adding = f"Handing out the whole pool, {plan.in_short},"
    if plan.who_pays is None:
        return f"{adding} {does}."
    if plan.from_pool:
        return f"{adding} {does}, if {plan.who_pays}."
    return f"If {plan.who_pays}, that {does}."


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
    what, faults = "The allocation" if outcome.standing else "The proposal", outcome.plan.faults
    return f"{what} {listed(faults, len(faults))}."


def checks_disagree(outcome: Outcome) -> bool:
    checks = outcome.checks
    return not checks.accepted and (bool(checks.claims) or checks.proved == "accepted")


def _exact(value: int | Decimal) -> Exact:
    if isinstance(value, int):
        return Exact(value)
    number, decimals = as_decimal(format(value.copy_abs(), "f"), "", ANSWER_DIGITS)
    return Exact(-number if value < 0 else number, decimals)


def least(outcome: Outcome) -> str | None:
    """What is known about smaller or cheaper extensions."""
    answer, plan, facts = outcome.answer, outcome.plan, facts_of(outcome.instance)
    if answer is None or plan is None or not answer.size:
        return None
    by_cost = facts.rules.costs is not None
    what, less, nothing = _what_is_least(facts)
    if answer.minimality is not None and by_cost and not plan.cost.number:
        return nothing
    if answer.minimality is not None:
        return f"This is the {what}: it is proved that {less} cannot do it."
    unproved = f"This is not proved to be the {what}"
    bound = Exact(0)
    if answer.lower_bound is not None:
        bound = _exact(answer.lower_bound["cost" if by_cost else "size"])
    if bound.number > 0:
        low, high = number(*bound), number(plan.size)
        if by_cost:
            low, high = amounts.cost(facts, bound), amounts.cost(facts, plan.cost)
        return f"{unproved}. It is proved that the least lies between {low} and {high}."
    return f"{unproved}, and no lower bound is proved." if outcome.wants_least else None


def _what_is_least(facts: Facts) -> tuple[str, str, str]:
    """Its name, what would be less, and a sentence for a plan that needs none of it."""
    if facts.rules.costs is None:
        counting = amounts.budget_counts_money(facts)
        return f"least{counting}", "fewer goods", ""
    money = amounts.priced_money(facts)
    if not money:
        return "least cost", "a cheaper plan", "This costs nothing."
    steps = amounts.in_its_steps(facts, money[0])
    if money[0] in facts.rules.funds:
        return f"least that must be paid{steps}", "paying less", "Nobody has to pay anything."
    return f"least money{steps}", "less money", "This takes none of the money."


def best(outcome: Outcome) -> str | None:
    """The total value, and what is known about greater ones."""
    answer, plan, facts = outcome.answer, outcome.plan, facts_of(outcome.instance)
    if answer is None or plan is None or answer.status != "feasible":
        return None
    if not (outcome.wants_best or answer.maximality or answer.upper_bound):
        return None
    total = (
        f"The total value is {amounts.common_amount(facts, plan.total_value)}, adding up what each "
        "person's own share is worth to them."
    )
    rival = "fair plan" if facts.rules.notion.minds_envy else "plan within the rules"
    if answer.maximality is not None:
        return f"{total} This is the best: it is proved that no {rival} has more."
    unproved = f"{total} This is not proved to be the best"
    if answer.upper_bound is None:
        return f"{unproved}, and no upper bound is proved."
    bound = amounts.common_amount(facts, _exact(answer.upper_bound["total_value"]))
    return f"{unproved}. It is proved that no {rival} has more than {bound}."


def closest(outcome: Outcome) -> list[str]:
    """The closest plan's claim, or why there is none although it was asked for."""
    found, plan, facts = outcome.closest, outcome.plan, facts_of(outcome.instance)
    if found is None or plan is None:
        if not outcome.wants_closest or outcome.status != "infeasible":
            return []
        if outcome.rules_conflict:
            return ["So there is no closest plan either."]
        return ["The search stopped before it found a closest plan. The no stands."]
    envy = amounts.common_amount(facts, _exact(found["tolerance"]))
    does = f"adds {plan.in_short}, and leaves envy of at most {envy}"
    if facts.rules.notion.forgives_a_copy:
        does += f" beyond the one item that {facts.rules.notion.name} overlooks"
    if plan.who_pays is not None:
        does += f", if {plan.who_pays}"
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
    before = Plan(outcome.instance, {}).envy
    if before.envious and plan.size:
        greatest = Exact(int(before.standing.lead[before.most_envious[0]]), facts.envy_decimals)
        now = amounts.common_amount(facts, greatest)
        claim.append(f"With nothing added, the greatest envy is {now}.")
    return claim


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
