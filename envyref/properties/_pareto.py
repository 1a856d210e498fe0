"""Pareto optimality, among all allocations or among the extensions."""

from envyref.basics._effort import Stopped
from envyref.basics._errors import InternalError
from envyref.instance import Instance
from envyref.properties._division import Division
from envyref.properties._findings import Extension, Improvement
from envyref.properties._inquiry import Inquiry
from envyref.properties._questions import better_allocation, better_extension
from envyref.properties._repairs import Repairs

# How many counts a repair may change: a gift changes two, and a swap four. These are the commonest
# faults. Longer trades are looked for only once it is known that there is one.
_GIFTS, _SWAPS, _TRADES = (1, 2), (3, 4), (6, 8)
# Up to this many counts, asking the solver is quicker than trying every swap.
_FEW_COUNTS = 200


def improved_allocation(division: Division, inquiry: Inquiry) -> Improvement | None:
    question = better_allocation(division)
    division.check_supplies()
    improvement = _improvement(question, division.bundles, inquiry)
    if improvement is not None and _loses_held_money(division, improvement.changes):
        raise Stopped("the improvement that was found would make held money vanish")
    return improvement


def _loses_held_money(division: Division, changes: Extension) -> bool:
    """The question demands that held money and payments are each given out, but not their sum."""
    given, funds = division.given.copy(), division.facts.rules.funds
    for change in changes.values():
        given.update(change)
    return any(
        given[good] < sum(given[payment] for payment in division.facts.payments_into(good))
        for good in funds.values()
    )


def improved_extension(division: Division, inquiry: Inquiry) -> Improvement | None:
    division.check_supplies()
    return _improvement(better_extension(division), division.extension, inquiry)


def _improvement(question: Instance, present: Extension, inquiry: Inquiry) -> Improvement | None:
    """`present` is the plan as an extension of the question. It falls short of the total value."""
    inquiry.effort.check()
    repairs = Repairs(question, present)
    inquiry.has_a_head_start = repairs.broken_at_the_start > 1
    first: tuple[int, ...] = (*_GIFTS, *_SWAPS)
    later: tuple[int, ...] = _TRADES
    if len(question.agents) * len(question.goods) <= _FEW_COUNTS:
        first, later = _GIFTS, (*_SWAPS, *_TRADES)
    changes = repairs.shortest(first)
    if changes is None:
        better = inquiry.counterexample(question)
        if better is None:
            return None
        changes = repairs.shortest(later) or repairs.on_the_way_to(better)

    extension = {agent: dict(copies) for agent, copies in present.items()}
    for agent, counts in changes.items():
        for good, change in counts.items():
            bundle = extension.setdefault(agent, {})
            bundle[good] = bundle.get(good, 0) + change
    if objection := inquiry.objection(question, extension):
        raise InternalError(f"envyref's own improvement was rejected: {objection}")
    return Improvement(changes)
