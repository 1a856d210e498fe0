"""A no that no plain sum shows: what is needed, what there is, and the nearest miss."""

from collections.abc import Iterator

from envyref.advice._findings import Core, Need
from envyref.advice._goods import in_stock
from envyref.advice.reason._citations import cited_pairs
from envyref.advice.reason._gaps import plainest_need
from envyref.instance import facts_of
from envyref.report.plan._plan import Plan
from envyref.report.why_not._shortfalls import Reason, argued, envious, need_in_words
from envyref.report.words._phrases import counted, name, names
from envyref.report.words._summary import stock

_MOST_NEEDS, _MOST_NEEDS_ON_PAGE = 6, 8
_MOST_PEOPLE, _MOST_NAMES = 4, 8
_MOST_ENVIED = 2


def by_cases(core: Core, with_nearest: bool) -> Reason:
    facts, people = facts_of(core.instance), core.people
    needs = _greatest_needs(core)
    goods = [good for good in in_stock(facts) if any(facts.values[a].get(good) for a in people)]

    def lines(most: int, on_page: bool) -> Iterator[str]:
        for need in needs[:most]:
            yield argued(facts, need) if on_page else f"{need_in_words(facts, need)}."
        if len(needs) > most:
            yield f"{counted(len(needs) - most, 'more person has', 'more people have')} such needs."
        if goods:
            yield f"The pool has {stock(facts, goods, most)} for them."
        else:
            yield "The pool has nothing that matters to them."
        yield (
            "Every way of sharing it out has been ruled out: each leaves one of them "
            f"{envious(facts)}{', or breaks a rule' if core.rules else ''}."
        )
        if with_nearest:
            yield from _nearest_miss(core, most)

    return Reason(
        f"{names(people, _MOST_NAMES)} cannot {'both' if len(people) == 2 else 'all'} be content.",
        tuple(lines(_MOST_NEEDS, on_page=False)),
        tuple(lines(_MOST_NEEDS_ON_PAGE, on_page=True)),
    )


def _greatest_needs(core: Core) -> list[Need]:
    """Of those who are behind. That the others must not fall behind goes without saying."""
    facts = facts_of(core.instance)
    greatest: dict[str, Need] = {}
    for agent, other in cited_pairs(core.certificate):
        need = plainest_need(facts, agent, other)
        if agent not in greatest or need.amount > greatest[agent].amount:
            greatest[agent] = need
    needs = sorted(greatest.values(), key=lambda need: -need.amount)
    return [need for need in needs if need.amount > 0 or (need.amount < 0 and need.is_relative)]


def _nearest_miss(core: Core, most: int) -> Iterator[str]:
    if core.nearest is None or core.nearest.closest is None:
        return
    plan = Plan(core.instance, core.nearest.closest["extension"])
    which = "The nearest miss" if "minimality" in core.nearest.closest else "The nearest miss found"
    portions = plan.portions
    if not portions:
        gifts = "nothing is added"
    elif len(portions) <= _MOST_PEOPLE and sum(map(len, plan.extension.values())) <= most:
        gifts = "; ".join(f"{name(part.agent)} {part.in_words(most)}" for part in portions)
    else:
        gifts = f"they get {plan.in_short}" + (f", and {plan.who_pays}" if plan.who_pays else "")
    (left,) = plan.envy_left(plan.envy.most_envious[:1], _MOST_ENVIED)
    yield f"{which}: {gifts}. {left}"
