"""What would help, in words."""

from envyref.advice._findings import Advice, Change, Remedy
from envyref.advice._needs import is_cash
from envyref.advice._plans import used
from envyref.advice._ranking import extra_copies, is_heirloom
from envyref.instance import Instance, facts_of
from envyref.model._rules import Exact
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, name, number, sentence
from envyref.report.words._rules import limit_in_words

_CHANGES: dict[Change, str] = {
    "money": "more money",
    "supply": "a larger supply",
    "cash": "cash",
    "spend": "spending more",
    "budget": "a higher budget",
    "limit": "raising a limit",
    "hand-out": "keeping a good back",
    "all": "several changes at once",
    "EF1": "settling for EF1 (--fairness EF1)",
    "personal": "new goods",
}


def remedy_in_words(instance: Instance, remedy: Remedy) -> str:
    facts, changed = facts_of(instance), facts_of(remedy.instance)
    does = "is the least that would do" if remedy.is_least else "will do"
    new = [good for good in changed.pool if good not in facts.pool]
    match remedy.change:
        case "money" | "supply":
            return _more_stock(instance, remedy, does)
        case "cash":
            total = amounts.quantity(changed, new[0], changed.pool[new[0]] or 0)
            return f"Cash, or a new good that everybody values like cash: {total} in all {does}."
        case "spend":
            return f"Spending more: {_spend(instance, remedy)} {does}."
        case "budget":
            return f"A higher budget: {_budget(instance, remedy)} {does}."
        case "limit":
            before, after = (x.rules.limits[remedy.rules[0].place] for x in (facts, changed))
            most = number(after.bound)
            if after.items is not None and len(after.items) == 1:
                most = amounts.quantity(facts, after.items[0], after.bound)
            return f"Raising one limit ({limit_in_words(facts, before)}): {most} {does}."
        case "hand-out":
            good = facts.rules.hand_out[remedy.rules[0].place]
            return f"Not having to hand out {name(good)} in full would do."
        case "all":
            return f"Several changes at once will do: {'; '.join(_all_changes(instance, remedy))}."
        case "EF1":
            does = "would do" if remedy.answer.size else "would do, with nothing added"
            ef1 = "EF1 (--fairness EF1), which overlooks one item in each share"
            return f"Settling for {ef1}, {does}."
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


def _more_stock(instance: Instance, remedy: Remedy, does: str) -> str:
    facts = facts_of(instance)
    extra = extra_copies(facts, remedy)
    rare = any(is_heirloom(facts, good) for good in extra)
    if len(extra) > 1:
        does = "are the fewest that would do" if remedy.is_least else "will do"
        more = f"{number(sum(extra.values()))} more copies {does}"
        has_money = any(n is not None and is_cash(facts, r, n) for r, n in facts.pool.items())
        more += ", without more money" if has_money and remedy.is_least else ""
        more += ", if they can be had" if rare else ""
        return f"More of several goods: {more}: {amounts.bundle(facts, extra, len(extra))}."
    ((good, count),) = extra.items()
    supply = facts.pool[good] or 0
    figure = f"{amounts.copies(facts, good, supply + count)} in place of "
    figure += amounts.quantity(facts, good, supply)
    if remedy.change == "money":
        return f"More money: {figure} {does}. That is {amounts.quantity(facts, good, count)} more."
    return f"{'If more like it can be had' if rare else 'More of one good'}: {figure} {does}."


def _spend(instance: Instance, remedy: Remedy) -> str:
    facts = facts_of(instance)
    spends = (facts_of(x).rules.spend or Exact(0) for x in (remedy.instance, instance))
    return " in place of ".join(amounts.cost(facts, spend) for spend in spends)


def _budget(instance: Instance, remedy: Remedy) -> str:
    after, before = remedy.instance.budget or 0, instance.budget or 0
    facts = facts_of(instance)
    if counts_money := amounts.budget_counts_money(facts):
        plan = amounts.tally(facts, used(remedy.answer.extension or {}))
        return f"room for {plan} (in place of {counted(before, 'good')}{counts_money})"
    return f"{counted(after, 'good')} in place of {number(before)}"


def _all_changes(instance: Instance, remedy: Remedy) -> list[str]:
    facts, parts = facts_of(instance), []
    if remedy.instance.budget != instance.budget:
        parts.append(f"a budget of {_budget(instance, remedy)}")
    if facts_of(remedy.instance).most_cost != facts.most_cost:
        parts.append(f"spending {_spend(instance, remedy)}")
    if extra := extra_copies(facts, remedy):
        parts.append(f"a further {amounts.bundle(facts, extra, len(extra))} in the pool")
    return parts


def notes_on(instance: Instance, advice: Advice) -> list[str]:
    """What would not help, and what was left open."""
    sentences = [
        sentence(f"{_CHANGES[change]} alone would not be enough, however far it went")
        for change in advice.useless
    ]
    is_bounded = instance.regime != "unlimited" or facts_of(instance).most_cost is not None
    if "agents" in advice.core.certificate and is_bounded and not advice.useless:
        budget = "" if instance.budget is None else ", or a higher budget,"
        sentences.append(f"More copies of the goods now available{budget} would not help.")
    if not advice.was_sought:
        sentences.append("There was not the time to look for what would help.")
    if advice.unsettled:
        changes = listed([_CHANGES[change] for change in advice.unsettled], len(_CHANGES))
        sentences.append(f"Not settled in the short time that advice gets: {changes}.")
    return sentences
