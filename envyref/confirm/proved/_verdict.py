"""Reads two files, and has the generated checker judge them."""

from typing import Any

from envyref.confirm.proved import _generated as coq
from envyref.confirm.proved._answer import AnswerReader
from envyref.confirm.proved._document import Unreadable, parse
from envyref.confirm.proved._instance import read_instance
from envyref.confirm.proved._shapes import Misshapen


def objection(
    instance: bytes,
    answer: bytes,
    budget: int | None = None,
    require_minimal: bool = False,
    require_best: bool = False,
) -> str | None:
    """None if Coq's `verify` accepts the answer, and otherwise why not. May raise `Unreadable`.

    >>> instance = b'''{"valuations": {"Ann": {"house": 5}, "Bo": {"house": 5, "voucher": 2}},
    ...                 "allocation": {"Ann": ["house"]}, "pool": {"voucher": "unlimited"}}'''
    >>> objection(instance, b'{"status": "feasible", "extension": {"Bo": {"voucher": 2}}}')
    'InExtension StillEnvious 1 0'
    """
    try:
        question = read_instance(parse(instance))
    except (Misshapen, Unreadable) as error:
        raise Unreadable(f"instance: {error}") from None
    try:
        written, misshapen = AnswerReader(question).read(parse(answer)), None
    except Unreadable as error:
        raise Unreadable(f"answer: {error}") from None
    except Misshapen as error:
        # The instance is still to be judged.
        written, misshapen = coq.Build_written_answer(coq.None_, coq.SaysUnknown), str(error)
    option = coq.None_ if budget is None else coq.Some(budget)
    verdict = coq.verify(question.written, option, require_minimal, require_best, written)
    if verdict == coq.Accepted:
        return None
    if verdict[0] == "BadInstance":
        raise Unreadable(f"instance: {_spelled(verdict[1])}")
    return misshapen or _spelled(verdict[1:])


def _spelled(value: Any) -> str:
    """In the terms of Answer.v and Verify.v, where agents and items are numbers."""
    return " ".join(map(_spelled, value)) if isinstance(value, tuple) else str(value)
