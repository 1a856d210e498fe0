"""A no that does not rest on envy: some rules ask for more than the others allow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from envyref.advice._findings import Core
from envyref.advice._goods import most_to_give
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts, Tally
from envyref.model._rules import Limit
from envyref.report.why_not._shortfalls import Reason
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, names, number

_MOST_TALLIES_ALONE = 200


class _Demand(NamedTuple):
    """These agents must get so many copies of these goods in all."""

    agents: Sequence[str]
    goods: Sequence[str]
    copies: int
    words: str


def rules_conflict(instance: Instance, core: Core) -> Reason:
    """With a count that shows it, where one does."""
    facts = facts_of(instance)
    limits = [facts.rules.limits[place] for key, place in core.rules if key == "limits"]
    minimums = [limit for limit in limits if limit.is_minimum]
    hand_out = [facts.rules.hand_out[place] for key, place in core.rules if key == "hand_out"]
    with_needs = list(facts.rules.needs)
    needy = [with_needs[place] for key, place in core.rules if key == "needs"]
    aims = []
    if hand_out:
        aims.append("give out all that must be handed out")
    if minimums:
        aims.append("meet the minimum" if len(minimums) == 1 else "meet the minimums")
    if needy:
        aims.append(f"give {names(needy)} what they need")
    if any(rule.key == "total_value" for rule in core.rules):
        aims.append("reach the total value that is asked for")
    uppers = [limit for limit in limits if not limit.is_minimum]
    counts = (
        f"{demand.words}, and {room}."
        for demand in _demands(facts, hand_out, minimums)
        for room in _too_little_room(instance, uppers, demand)
    )
    lines = (count,) if (count := next(counts, None)) else ()
    return Reason(f"There is no way to {listed(aims) or 'keep the rules'}.", lines, lines)


def _demands(facts: Facts, hand_out: list[str], minimums: list[Limit]) -> Iterator[_Demand]:
    """The narrowest first, since one person or one item is the plainest reason."""
    for limit in minimums:
        short = [tally for tally in facts.tallies(limit) if tally.to_add > 0]
        by_item: dict[str | None, list[Tally]] = {}
        for tally in short:
            by_item.setdefault(tally.item, []).append(tally)
        alone = [[tally] for tally in short[:_MOST_TALLIES_ALONE]]
        for tallies in (*alone, *by_item.values(), short):
            if tallies:
                yield _minimum(facts, limit, tallies)
    for goods in [*([good] for good in hand_out), hand_out]:
        stock = {good: facts.pool[good] or 0 for good in goods}
        words = f"{amounts.tally(facts, stock)} must be handed out"
        yield _Demand(tuple(facts.values), goods, sum(stock.values()), words)


def _minimum(facts: Facts, limit: Limit, tallies: list[Tally]) -> _Demand:
    agents = list(dict.fromkeys(agent for tally in tallies for agent in tally.agents))
    goods = list(dict.fromkeys(good for tally in tallies for good in tally.goods))
    copies = sum(tally.to_add for tally in tallies)
    items = {tally.item for tally in tallies if tally.item is not None} or set(limit.items or ())
    what = (
        amounts.copies(facts, items.pop(), copies) if len(items) == 1 else counted(copies, "item")
    )
    whom = "" if len(agents) in (0, len(facts.values)) else f" for {names(agents)}"
    return _Demand(agents, goods, copies, f"The minimum calls for a further {what}{whom}")


def _too_little_room(instance: Instance, uppers: list[Limit], demand: _Demand) -> Iterator[str]:
    facts, goods = facts_of(instance), demand.goods

    def only(copies: int) -> str:
        if not copies:
            return "none"
        if len(goods) == 1:
            return f"only {amounts.quantity(facts, goods[0], copies)}"
        return f"only {number(copies)}"

    supplies = [most_to_give(facts, good) for good in goods]
    if None not in supplies and (supply := sum(filter(None, supplies))) < demand.copies:
        yield f"{only(supply)} can be had"
    if instance.budget is not None and instance.budget < demand.copies:
        yield f"the budget allows {only(instance.budget)}"
    for limit in uppers:
        room = _room_under(facts, limit, demand)
        if room is not None and room < demand.copies:
            yield f"the upper limit leaves room for {only(room)}"


def _room_under(facts: Facts, limit: Limit, demand: _Demand) -> int | None:
    """None if the limit leaves some of the demand's agents or goods unbounded."""
    agents, goods = set(demand.agents), set(demand.goods)
    for wanted, covered in ((agents, limit.agents), (goods, limit.items)):
        if covered is not None and not wanted <= set(covered):
            return None
    if not limit.together:  # the tallies of a whole crowd would take long
        limit = replace(limit, agents=tuple(demand.agents))
    return sum(
        tally.to_add
        for tally in facts.tallies(limit)
        if not agents.isdisjoint(tally.agents) and not goods.isdisjoint(tally.goods)
    )
