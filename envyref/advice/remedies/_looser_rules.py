"""Each rule of the reason, loosened no further than it must be."""

from collections.abc import Callable
from typing import assert_never

from envyref.advice._findings import Change, Extension, Rule
from envyref.advice._goods import is_burden, may_be_money
from envyref.advice._totals import added_under, cost_of, is_over_spend, used
from envyref.advice._trials import Document
from envyref.advice.remedies import _changed_documents as changed
from envyref.advice.remedies._attempts import LARGE, SMALL, Attempts
from envyref.model._facts import Facts
from envyref.model._rules import Exact

_MOST_OF_A_KIND = 6
# The likeliest to help come first, as they get most of the work.
_ORDER = ("spend", "budget", "limits", "needs", "total_value", "hand_out")


def loosen_rules(attempts: Attempts) -> None:
    for key in _ORDER:
        for rule in [rule for rule in attempts.core.rules if rule.key == key][:_MOST_OF_A_KIND]:
            _loosen(attempts, rule)


def _loosen(attempts: Attempts, rule: Rule) -> None:
    match rule.key:
        case "spend":
            _spend_more(attempts)
        case "budget":
            _raise_budget(attempts)
        case "limits":
            if attempts.facts.rules.limits[rule.place].is_minimum:
                _lower_minimum(attempts, rule)
            else:
                _raise_limit(attempts, rule)
        case "needs":
            _lower_need(attempts, rule)
        case "total_value":
            _lower_total_value(attempts, rule)
        case "hand_out":
            _keep_back(attempts, rule)
        case unknown:
            assert_never(unknown)


def _spend_more(attempts: Attempts) -> None:
    answer = attempts.once("spend", attempts.document | {"spend": None}, LARGE, "least")
    if (plan := answer.extension) is not None:
        document = attempts.document | {"spend": _spend_for(attempts.facts, plan)}
        attempts.keep("spend", document, plan, answer.minimality is not None)
    elif answer.status == "infeasible":
        attempts.useless.append("spend")


def _spend_for(facts: Facts, plan: Extension) -> object:
    return Exact(cost_of(facts, plan), facts.cost_decimals).plain()


def _raise_budget(attempts: Attempts) -> None:
    def under(budget: int | None) -> Document:
        return attempts.document | {"budget": budget}

    def size(plan: Extension) -> int:
        return used(plan).total()

    answer, is_least = attempts.fewest("budget", under(None), attempts.facts.pool)
    if (plan := answer.extension) is not None:
        if attempts.facts.rules.spend is not None and not is_least:
            plan, is_least = attempts.lowered(plan, attempts.instance.budget or 0, size, under)
        attempts.keep("budget", under(size(plan)), plan, is_least)
    elif answer.status == "infeasible":
        attempts.useless.append("budget")


def _raise_limit(attempts: Attempts, rule: Rule) -> None:
    facts, limit = attempts.facts, attempts.facts.rules.limits[rule.place]

    def under(most: int | None) -> Document:
        return changed.with_limit(attempts.document, facts, rule.place, most)

    def fullest(plan: Extension) -> int:
        """Whoever gets nothing may stay above a limit."""
        counts = ((tally.had, added_under(tally, plan).total()) for tally in facts.tallies(limit))
        return max((had + added for had, added in counts if added), default=0)

    if (plan := attempts.once("limit", under(None), LARGE).extension) is not None:
        plan, is_least = attempts.lowered(plan, limit.bound, fullest, under)
        attempts.keep("limit", under(fullest(plan)), plan, is_least, rule)


def _lower_demand(
    attempts: Attempts,
    change: Change,
    rule: Rule,
    asked: int,
    reached: Callable[[Extension], int],
    asking: Callable[[int | None], Document],
) -> None:
    """`asking` gives the question with another figure for the demand, or for None without it."""
    if (plan := attempts.once(change, asking(None), LARGE).extension) is not None:
        plan, is_least = attempts.lowered(
            plan, 0, lambda x: asked - reached(x), lambda cut: asking(asked - cut)
        )
        attempts.keep(change, asking(reached(plan)), plan, is_least, rule)


def _lower_minimum(attempts: Attempts, rule: Rule) -> None:
    facts, limit = attempts.facts, attempts.facts.rules.limits[rule.place]

    def emptiest(plan: Extension) -> int:
        return min(tally.had + added_under(tally, plan).total() for tally in facts.tallies(limit))

    def asking(fewest: int | None) -> Document:
        return changed.with_limit(attempts.document, facts, rule.place, fewest)

    _lower_demand(attempts, "minimum", rule, limit.bound, emptiest, asking)


def _lower_need(attempts: Attempts, rule: Rule) -> None:
    facts, document = attempts.facts, attempts.document
    agent = list(facts.rules.needs)[rule.place]
    decimals = facts.decimals[agent]

    def worth(plan: Extension) -> int:
        return facts.worth(agent, agent, plan.get(agent))

    def asking(least: int | None) -> Document:
        needs = dict(document["needs"])
        if least is None:
            del needs[agent]
        else:
            needs[agent] = Exact(least, decimals).plain()
        return document | {"needs": needs or None}

    asked = facts.rules.needs[agent].steps_to_reach(decimals)
    _lower_demand(attempts, "need", rule, asked, worth, asking)


def _lower_total_value(attempts: Attempts, rule: Rule) -> None:
    facts = attempts.facts
    assert facts.rules.total_value is not None

    def asking(least: int | None) -> Document:
        total = None if least is None else Exact(least, facts.envy_decimals).plain()
        return attempts.document | {"total_value": total}

    asked = facts.rules.total_value.steps_to_reach(facts.envy_decimals)
    _lower_demand(attempts, "total-value", rule, asked, facts.total_value, asking)


def _keep_back(attempts: Attempts, rule: Rule) -> None:
    facts = attempts.facts
    good = facts.rules.hand_out[rule.place]
    if is_burden(facts, good) and good not in facts.rules.funds and may_be_money(facts):
        return  # a chore can be left undone, but a debt does not go away
    document = attempts.document | {"hand_out": [r for r in facts.rules.hand_out if r != good]}
    plan = attempts.once("hand-out", document, SMALL).extension
    attempts.keep("hand-out", document, plan, rule=rule)


def lift_all(attempts: Attempts, goods: list[str]) -> None:
    """The supplies of these goods, the budget and the spend together."""
    facts, document, budget = attempts.facts, attempts.document, attempts.instance.budget
    if budget is None and facts.most_cost is None:
        return
    loose, twins = changed.with_twins(document | {"budget": None, "spend": None}, goods)
    if (found := attempts.once("all", loose, LARGE, "small").extension) is None:
        return
    plan = changed.merged(found, twins)
    document = changed.with_stock_for(document, facts, plan)
    if budget is not None:
        document["budget"] = max(budget, used(plan).total())
    if is_over_spend(facts, plan):
        document["spend"] = _spend_for(facts, plan)
    attempts.keep("all", document, plan)
