"""What would help, in words."""

from typing import assert_never

from envyref.advice._findings import Advice, Change, Remedy
from envyref.advice._goods import (
    is_burden,
    is_cash,
    is_one_of_a_kind,
    values_are_money,
)
from envyref.advice._totals import used
from envyref.advice.reason._citations import is_short
from envyref.advice.remedies._ranking import extra_copies
from envyref.basics._text import decimal_text
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.why_not._who_should_pay import option_to_pay, who_should_pay
from envyref.report.words import _amounts as amounts
from envyref.report.words._limits import limit_in_words
from envyref.report.words._phrases import counted, listed, name, number, sentence

_CHANGES: dict[Change, str] = {
    "pay": "paying one another",
    "money": "more money",
    "cash": "money from outside",
    "spend": "spending more",
    "supply": "a larger supply",
    "budget": "a higher budget",
    "limit": "raising a limit",
    "minimum": "lowering a minimum",
    "need": "lowering a need",
    "total-value": "a lower total value",
    "hand-out": "keeping something back",
    "all": "several changes at once",
    "EF1": "settling for EF1",
    "tolerance": "putting up with some envy",
    "personal": "new goods",
}


def remedy_in_words(instance: Instance, remedy: Remedy) -> str:
    """Where there is an option to paste, it comes last, with no full stop after it."""
    facts, changed = facts_of(instance), facts_of(remedy.instance)
    match remedy.change:
        case "pay":
            return who_should_pay(facts, remedy, _does(remedy))
        case "money" | "supply":
            return _more_stock(facts, remedy)
        case "cash":
            return _new_cash(facts, remedy)
        case "spend":
            return f"Spending more: {_spend(facts, changed)} {_does(remedy)}."
        case "budget":
            return f"A higher budget: {_budget(instance, remedy)} {_does(remedy)}."
        case "limit" | "minimum":
            return _other_limit(facts, remedy)
        case "need" | "total-value":
            return _lower_worth(facts, remedy)
        case "hand-out":
            return _keeping_back(facts, remedy)
        case "all":
            return f"Several changes at once will do: {'; '.join(_all_changes(instance, remedy))}."
        case "EF1":
            return (
                "Settling for EF1, under which any envy would end if one item were taken away. "
                f"For that plan, add {option_for(facts, remedy)}"
            )
        case "tolerance":
            envy = amounts.common_amount(facts, changed.rules.tolerance)
            return (
                f"Putting up with some envy: {envy} {_does(remedy)}. "
                f"For that plan, add {option_for(facts, remedy)}"
            )
        case "personal":
            return _personal_goods(facts, changed)
        case unknown:
            assert_never(unknown)


def option_for(facts: Facts, remedy: Remedy) -> str | None:
    """What to add to the command so that it makes this change, if an option can."""
    if remedy.change == "EF1":
        return "--fairness EF1"
    if remedy.change == "tolerance":
        return f"--tolerance {decimal_text(*facts_of(remedy.instance).rules.tolerance)}"
    return option_to_pay(facts, remedy) if remedy.change == "pay" else None


def _does(remedy: Remedy) -> str:
    return "is the least that would do" if remedy.is_least else "will do"


def _more_stock(facts: Facts, remedy: Remedy) -> str:
    extra = extra_copies(facts, remedy)
    if len(extra) > 1:
        more = f"{number(sum(extra.values()))} more copies"
        does = f"are the fewest that would do{_among(facts)}" if remedy.is_least else "will do"
        return f"More of several goods: {more} {does}: {amounts.bundle(facts, extra, len(extra))}."
    ((good, count),) = extra.items()
    supply = facts.pool[good] or 0
    figure = f"{amounts.copies(facts, good, supply + count)} in place of "
    figure += f"{amounts.quantity(facts, good, supply)} {_does(remedy)}"
    if remedy.change != "money":
        return f"More of one good: {figure}."
    steps = amounts.in_its_steps(facts, good) if remedy.is_least else ""
    if not supply:
        return f"Money from outside: {amounts.copies(facts, good, count)} {_does(remedy)}{steps}."
    more = amounts.quantity(facts, good, count)
    return f"More money: {figure}{steps}. That is {more} more, from outside."


def _among(facts: Facts) -> str:
    """What the search for the fewest copies left as it is."""
    finite = {r: n for r, n in facts.pool.items() if n is not None and r not in facts.rules.funds}
    left = []
    if any(is_cash(facts, good, supply) for good, supply in finite.items()):
        left.append("money")
    if any(is_one_of_a_kind(facts, good) for good in finite):
        left.append("of anything unique")
    if any(is_burden(facts, good) for good in finite):
        left.append("debts or chores")
    return f", without more {' or '.join(left)}" if left else ""


def _new_cash(facts: Facts, remedy: Remedy) -> str:
    changed = facts_of(remedy.instance)
    (cash,) = changed.pool.keys() - facts.pool.keys()
    total = f"{amounts.quantity(changed, cash, changed.pool[cash] or 0)} in all {_does(remedy)}"
    if values_are_money(facts):
        return f"Money from outside: {total}."
    return f"Cash from outside, or a new good that everybody values like cash: {total}."


def _spend(facts: Facts, changed: Facts) -> str:
    after, before = (amounts.cost(facts, x.rules.spend or Exact(0)) for x in (changed, facts))
    return f"{after} in place of {before}"


def _budget(instance: Instance, remedy: Remedy) -> str:
    after, before = remedy.instance.budget or 0, instance.budget or 0
    facts = facts_of(instance)
    if counts_money := amounts.budget_counts_money(facts):
        plan = amounts.tally(facts, used(remedy.answer.extension or {}))
        return f"room for {plan} (in place of {counted(before, 'good')}{counts_money})"
    return f"{counted(after, 'good')} in place of {number(before)}"


def _can_be_asked(remedy: Remedy) -> str:
    return "is the most that can be asked" if remedy.is_least else "will do"


def _other_limit(facts: Facts, remedy: Remedy) -> str:
    assert remedy.rule is not None
    before, after = (x.rules.limits[remedy.rule.place] for x in (facts, facts_of(remedy.instance)))
    rule, bound, steps = limit_in_words(facts, before), number(after.bound), ""
    if after.items is not None and len(after.items) == 1:
        bound = amounts.quantity(facts, after.items[0], after.bound)
        steps = amounts.in_its_steps(facts, after.items[0]) if remedy.is_least else ""
    if not before.is_minimum:
        return f"Raising one limit ({rule}): {bound} {_does(remedy)}{steps}."
    if not after.bound:
        return f"Dropping one minimum ({rule}) will do."
    return f"Lowering one minimum ({rule}): {bound} {_can_be_asked(remedy)}{steps}."


def _lower_worth(facts: Facts, remedy: Remedy) -> str:
    assert remedy.rule is not None
    both = facts_of(remedy.instance).rules, facts.rules
    if remedy.change == "need":
        agent = list(facts.rules.needs)[remedy.rule.place]
        what = f"Less for {name(agent)}"
        after, before = (amounts.amount(facts, agent, *rules.needs[agent]) for rules in both)
    else:
        what = "A lower total value"
        after, before = (amounts.common_amount(facts, x.total_value or Exact(0)) for x in both)
    return f"{what}: {after} in place of {before} {_can_be_asked(remedy)}."


def _keeping_back(facts: Facts, remedy: Remedy) -> str:
    assert remedy.rule is not None
    good = facts.rules.hand_out[remedy.rule.place]
    if good in facts.rules.funds:
        return "Not having to pay the whole sum will do."
    whole = "" if facts.pool[good] == 1 else " in full"
    return f"Not having to hand out {name(good)}{whole} will do."


def _all_changes(instance: Instance, remedy: Remedy) -> list[str]:
    facts, changed, parts = facts_of(instance), facts_of(remedy.instance), []
    if remedy.instance.budget != instance.budget:
        parts.append(f"a higher budget, {_budget(instance, remedy)}")
    if changed.most_cost != facts.most_cost:
        parts.append(f"spending {_spend(facts, changed)}")
    if extra := extra_copies(facts, remedy):
        parts.append(f"a further {amounts.bundle(facts, extra, len(extra))} in the pool")
    return parts


def _personal_goods(facts: Facts, changed: Facts) -> str:
    new = [good for good in changed.pool if good not in facts.pool]
    worths = [
        f"{amounts.amount(changed, agent, values[good])} to {name(agent)}"
        for good in new
        for agent, values in changed.values.items()
        if good in values
    ]
    goods = "A new good" if len(new) == 1 else f"{len(new)} new goods, each"
    return (
        f"{goods} valued by one person alone ({listed(worths)}): with enough copies, that will do."
    )


def notes_on(instance: Instance, advice: Advice) -> list[str]:
    """What would not help, and what was left open."""
    facts, sentences = facts_of(instance), []
    if advice.useless:
        first, *others = (_CHANGES[change] for change in advice.useless)
        sentences.append(sentence(f"{first} would not be enough on its own, however far it went"))
        if others:
            sentences.append(f"Nor would {' or '.join(others)}.")
    is_bounded = instance.regime != "unlimited" or facts.most_cost is not None
    if is_short(advice.core.certificate) and is_bounded and facts.goods and not advice.useless:
        budget = "" if instance.budget is None else ", or a higher budget,"
        sentences.append(f"More of what is in the pool{budget} would not help.")
    if not advice.was_sought:
        sentences.append("There was no time to look for what would help.")
    if advice.unsettled:
        changes = listed([_CHANGES[change] for change in advice.unsettled], len(_CHANGES))
        sentences.append(f"There was no time to find out whether this would help: {changes}.")
    if not (sentences or advice.remedies):
        sentences.append("No one change was found that is enough: there may be several obstacles.")
    return sentences
