"""Pairs of instances that differ by one unit and in their verdict.

Only verdicts and least sizes steer the search, so every correct solver finds the same pairs.
"""

from collections.abc import Callable, Iterator
from copy import deepcopy
from decimal import Decimal
from typing import TypeAlias

from envyref.answer import Answer
from envyref.basics._errors import InternalError
from envyref.corpus._case import cost_of
from envyref.corpus._solving import solve_or_stop
from envyref.formats._plain import instance_from_dict
from envyref.generate._parts import UNLIMITED, Document

# The solvable one first.
Pair: TypeAlias = tuple[Document, Document]

_MOST_SUPPLY = 32
_MOST_RISE = 16


def by_budget(base: Document) -> Pair | None:
    """The budget at the least size, and one below."""
    free = {key: part for key, part in base.items() if key != "budget"}
    # The cap keeps the proof small.
    answer = _answer({**free, "budget": 40}, minimize=True)
    if answer.size is None or answer.size < 2:
        return None
    if answer.minimality is None:
        raise InternalError("the solver did not prove a least size that the corpus needs")
    return {**free, "budget": answer.size}, {**free, "budget": answer.size - 1}


def by_supply(base: Document) -> Pair | None:
    """One good's supply at the least that will do, and one below, but not 0."""
    for good, supply in base["pool"].items():
        if supply not in (0, UNLIMITED):
            ladder = [
                {**base, "pool": {**base["pool"], good: s}} for s in range(_MOST_SUPPLY, 0, -1)
            ]
            if pair := _crossing(ladder.__getitem__, len(ladder) - 1):
                return pair
    return None


def by_value(base: Document) -> Pair | None:
    """One agent's value for another's item, at the most that can be made up for, and one above."""
    for agent, item in _coveted(base):

        def raised(rise: int, agent: str = agent, item: str = item) -> Document:
            changed = deepcopy(base)
            changed["valuations"][agent][item] += rise
            return changed

        if pair := _crossing(raised, _MOST_RISE):
            return pair
    return None


def _coveted(base: Document) -> Iterator[tuple[str, str]]:
    for agent, values in base["valuations"].items():
        for holder, bundle in base["allocation"].items():
            if holder != agent and bundle[0] in values and bundle[0] not in base["pool"]:
                yield agent, bundle[0]


def _crossing(rung: Callable[[int], Document], top: int) -> Pair | None:
    """Bisects between a solvable rung 0 and an unsolvable top rung."""
    low, high = 0, top
    if not is_solvable(rung(low)) or is_solvable(rung(high)):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if is_solvable(rung(middle)) else (low, middle)
    return rung(low), rung(high)


def is_solvable(case: Document) -> bool:
    return _answer(case, quick=True).status == "feasible"


def least_of(case: Document) -> int | Decimal | None:
    """The least cost, which without `costs` is the least size; or None for a no."""
    answer = _answer(case, minimize=True)
    if answer.extension is None:
        return None
    if answer.minimality is None:
        raise InternalError("the solver did not prove a least that the corpus needs")
    return cost_of(instance_from_dict(case), answer.extension)


def _answer(case: Document, **how: bool) -> Answer:
    answer = solve_or_stop(instance_from_dict(case), z3=False, **how).answer
    if answer.status == "unknown":
        raise InternalError(f"the solver gave up on a draw for the corpus: {answer.reason}")
    return answer
