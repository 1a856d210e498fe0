"""Solves changed instances, all within one allowance of work and time."""

from typing import Any, Literal

from envyref.answer import Answer
from envyref.basics._effort import Effort
from envyref.basics._errors import InputError
from envyref.formats._plain import instance_from_dict, with_table_sign
from envyref.formats._versions import with_format
from envyref.instance import Instance
from envyref.model._facts import Facts
from envyref.solve import solve

Document = dict[str, Any]
Goal = Literal["quick", "small", "least", "closest"]

# Writing, reading and checking an instance, in the steps that `Effort` counts.
_WORK_FOR_A_TRIAL, _WORK_FOR_A_VALUE = 3_000, 3
_PAIRS_IN_A_STEP = 4
_LEAST_WORK = 30_000  # with less, a search only gets ready
# Of the time that is left. Even a trial with little work gets this, so that work is what ends it.
_LEAST_SHARE_OF_TIME = 0.5
_UNKNOWN = Answer(status="unknown")


def built(document: Document, shown_like: Facts | None = None) -> Instance | None:
    """A key whose value is None is left out. `shown_like` lends it the currencies of a table."""
    kept = {key: value for key, value in document.items() if value is not None}
    try:
        instance = instance_from_dict(with_format(kept))
    except InputError:  # the change took it past a limit on size
        return None
    if shown_like is None:
        return instance
    return with_table_sign(instance, shown_like.table_sign, shown_like.cost_sign)


def _overhead(people: int, goods: int) -> int:
    return _WORK_FOR_A_TRIAL + _WORK_FOR_A_VALUE * people * goods + people**2 // _PAIRS_IN_A_STEP


class Trials:
    """Work decides when a trial ends, so that advice repeats. Time is only a backstop."""

    def __init__(self, effort: Effort, seconds: float, work: float) -> None:
        self._effort = effort.part(seconds)
        self.work_left = work

    def can_afford(self, people: int, goods: int) -> bool:
        """Whether a trial of this size could still be set up and checked."""
        return _overhead(people, goods) <= self.work_left and not self._effort.reason_to_stop()

    def answer(self, document: Document, share: float, goal: Goal = "quick") -> Answer:
        """`unknown` if it takes more than this share of what is left."""
        size = len(document["valuations"]), len(document["pool"])
        if not self.can_afford(*size):
            return _UNKNOWN
        self.work_left -= _overhead(*size)
        instance = built(document)
        if instance is None:
            return _UNKNOWN
        work = min(max(share * self.work_left, _LEAST_WORK), self.work_left)
        seconds = max(share, _LEAST_SHARE_OF_TIME) * self._effort.seconds_left
        effort = self._effort.part(seconds, work)
        try:
            result = solve(
                instance,
                quick=goal == "quick",
                minimize=goal == "least",
                closest=goal == "closest",
                z3=False,
                _effort=effort,
                _skip_proved=True,
            )
        except InputError:  # the solver refuses the changed instance
            return _UNKNOWN
        self.work_left -= work - max(effort.work_left, 0)
        return result.answer
