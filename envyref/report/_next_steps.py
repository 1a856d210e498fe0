"""What the user of the command might run next."""

from collections import Counter

from envyref.advice._goods import in_stock, is_like_cash, may_be_money
from envyref.advice.reason._citations import cited_pairs
from envyref.instance import facts_of
from envyref.model._facts import Facts
from envyref.model._notions import EF1
from envyref.model._rules import Exact
from envyref.report._outcome import Outcome
from envyref.report.plan._plan import Plan
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, name

# So many copies of a good that is like cash are a sum of money, and no case for one each.
_A_SUM_OF_MONEY = 20
# A plan is far from the least if it is half as much again as the bound, and more than this above.
_NEAR_THE_BOUND = 2


def next_steps(outcome: Outcome) -> list[str]:
    answer, plan, core = outcome.answer, outcome.plan, outcome.core
    if answer is None:
        return []
    if answer.status == "unknown":
        return [_after_unknown(facts_of(outcome.instance), answer.reason or "")]
    steps: list[str | None] = []
    is_envy = core is not None and bool(cited_pairs(core.certificate))
    if is_envy and answer.closest is None and not outcome.wants_closest:
        steps.append("For the plan that leaves the least envy, run envyref solve with --closest.")
    if plan is not None and outcome.submitted is None:
        if answer.status == "feasible":
            steps += [_to_give_more(outcome, plan), _to_give_less(outcome, plan)]
        if answer.status == "feasible" or answer.closest is not None:
            steps.append(_to_give_one_each(plan))
    return [step for step in steps if step]


def _to_give_more(outcome: Outcome, plan: Plan) -> str | None:
    facts = plan.facts
    if outcome.wants_best:
        return None
    if not plan.size and not any(facts.allocation.values()) and in_stock(facts):
        return (
            "Nobody holds anything, so giving nothing out is fair. To share the pool out, add "
            "--best for the fair plan of the greatest value, or --hand-out to give all of it out."
        )
    if outcome.leaves_wanted_goods:
        return "Goods that people want are left in the pool. --best gives more out, just as fairly."
    return None


def _to_give_less(outcome: Outcome, plan: Plan) -> str | None:
    facts, floor = plan.facts, outcome.floor
    by_cost = facts.rules.costs is not None
    if outcome.wants_least or not floor:
        return None
    above = (plan.cost.number if by_cost else plan.size) - floor
    if 2 * above <= floor or above <= _NEAR_THE_BOUND:
        return None
    bound = counted(floor, "good")
    if by_cost:
        bound = f"a cost of {amounts.cost(facts, Exact(floor, facts.cost_decimals))}"
    return (
        f"Less may do: the search has only ruled out less than {bound}. "
        "--minimize looks for the least."
    )


def _to_give_one_each(plan: Plan) -> str | None:
    """Where somebody ends with two copies of a good, and nothing shows that this is meant."""
    facts = plan.facts
    held = {agent: Counter(items) for agent, items in facts.allocation.items()}
    meant = {item for counts in held.values() for item, n in counts.items() if n > 1}
    meant |= facts.money_items
    meant |= {r for r, n in plan.used.items() if n >= _A_SUM_OF_MONEY and is_like_cash(facts, r)}
    meant |= {good for good in facts.rules.hand_out if plan.used[good] > len(held)}
    for limit in facts.rules.limits:
        if limit.each and limit.agents is None and not limit.together:
            meant.update(facts.pool if limit.items is None else limit.items)
    for agent, counts in plan.extension.items():
        for good, count in counts.items():
            copies = count + held[agent][good]
            if count and copies > 1 and good not in meant:
                return (
                    f"{name(agent)} ends with {amounts.copies(facts, good, copies)}. If nobody "
                    "should have two of anything, add --one-each."
                )
    return None


def _after_unknown(facts: Facts, reason: str) -> str:
    if "budget" in reason:
        return "Next, try --budget K with the most goods that you would add: that settles it."
    tries = {"interrupted": "letting it run for longer", "time limit": "a longer --time-limit"}
    first = f"Next, try {tries.get(reason, 'a small --budget K')}"
    if not facts.rules.notion.minds_envy:
        return f"{first}."
    easier = "--tolerance T"
    if facts.rules.notion != EF1 and not may_be_money(facts) and not _is_one_item_each(facts):
        easier += " or --fairness EF1"
    return f"{first}, or ask an easier question with {easier}."


def _is_one_item_each(facts: Facts) -> bool:
    on_all = (x for x in facts.rules.limits if x.agents is None and x.items is None)
    return any(x.bound <= 1 and not x.each and not x.is_minimum for x in on_all)
