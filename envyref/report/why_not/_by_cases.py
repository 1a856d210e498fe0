"""A no that no plain sum shows: what is needed, what there is, and the nearest miss."""

from collections.abc import Iterator

from envyref.advice._findings import Core, Need
from envyref.advice._needs import cited_pairs, plainest_need
from envyref.instance import facts_of
from envyref.report.plan._plan import Plan
from envyref.report.why_not._shortfalls import Reason, argued, envious, need_in_words
from envyref.report.words._amounts import bundle
from envyref.report.words._phrases import counted, name, names
from envyref.report.words._rules import stock

_MOST_NEEDS, _MOST_NEEDS_ON_PAGE = 6, 8
_MOST_PEOPLE = 4


def by_cases(core: Core, with_nearest: bool) -> Reason:
    facts, people = facts_of(core.instance), core.people
    needs = _greatest_needs(core)
    goods = [good for good in facts.goods if any(facts.values[a].get(good) for a in people)]
    cases = sum(step["rule"] == "close" for step in core.certificate["steps"])
    each = f"leaves one of them {envious(facts)}"
    if cases == 1:
        how = f"Their needs pull against each other: every way of giving goods out {each}."
    else:
        how = f"It takes cases: {cases:,} cover every way of giving goods out, and each {each}."

    def lines(most: int, on_page: bool) -> Iterator[str]:
        for need in needs[:most]:
            yield argued(facts, need) if on_page else f"{need_in_words(facts, need)}."
        if len(needs) > most:
            yield f"{counted(len(needs) - most, 'more person has', 'more people have')} such needs."
        yield f"They can get {stock(facts, goods, most)}." if goods else "They value no good."
        yield how
        if with_nearest:
            yield from _nearest_miss(core, most)

    return Reason(
        f"{names(people, 8)} cannot {'both' if len(people) == 2 else 'all'} be content.",
        tuple(lines(_MOST_NEEDS, False)),
        tuple(lines(_MOST_NEEDS_ON_PAGE, True)),
    )


def _greatest_needs(core: Core) -> list[Need]:
    facts = facts_of(core.instance)
    greatest: dict[str, Need] = {}
    for agent, other in cited_pairs(core.certificate):
        need = plainest_need(facts, agent, other)
        if agent not in greatest or need.amount > greatest[agent].amount:
            greatest[agent] = need
    needs = sorted(greatest.values(), key=lambda need: -need.amount)
    return [need for need in needs if need.amount > 0 or need.is_relative]


def _nearest_miss(core: Core, most: int) -> Iterator[str]:
    if core.nearest is None or core.nearest.closest is None:
        return
    plan = Plan(core.instance, core.nearest.closest["extension"])
    which = "The nearest miss" if "minimality" in core.nearest.closest else "The nearest miss found"
    gets = [
        f"{name(agent)} gets {bundle(plan.facts, counts, most)}"
        for agent, counts in plan.extension.items()
        if any(counts.values())
    ]
    if not gets:
        gifts = "nothing is added"
    elif len(gets) <= _MOST_PEOPLE and sum(map(len, plan.extension.values())) <= most:
        gifts = "; ".join(gets)
    else:
        gifts = f"they get {plan.in_short}"
    (left,) = plan.envy_left(plan.envy.most_envious[:1], 2)
    yield f"{which}: {gifts}. {left}"
