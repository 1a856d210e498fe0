"""Z3's verdict on an answer, from the instance's own inequalities and within a time limit."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Literal

import z3

from envyref.answer import Answer
from envyref.basics._effort import Effort
from envyref.confirm._z3_blind import solvable
from envyref.confirm._z3_extension import extension_holds
from envyref.confirm._z3_proof import refutation_holds
from envyref.confirm._z3_session import Session, Undecided
from envyref.instance import Instance
from envyref.statement._claims import Refuted, Solved, claims_of
from envyref.statement._inferences import BrokenProof
from envyref.statement._statement import Statement

# How long a stopped Z3 is waited for. In long arithmetic it does not notice at once.
_GRACE_SECONDS = 0.5


def confirm_with_z3(
    instance: Instance, answer: Answer, seconds: float, blind: bool
) -> Literal["confirmed", "refuted", "timeout"]:
    """Check the answer's evidence. With `blind`, also solve from scratch and compare.

    "refuted" means that Z3 found a claim false or a step of its proof wrong.
    """
    holds = _within(seconds, lambda session: _holds(session, instance, answer, blind))
    return "timeout" if holds is None else "confirmed" if holds else "refuted"


def _holds(session: Session, instance: Instance, answer: Answer, blind: bool) -> bool:
    evidence = {"feasible": answer.extension, "infeasible": answer.certificate}
    if evidence.get(answer.status) is None:
        raise Undecided
    try:
        claims = list(claims_of(Statement(instance, instance.budget), answer))
        return all(_evidence_holds(session, claim) for claim in claims) and (
            not blind or all(_found_again(session, claim) for claim in claims)
        )
    except BrokenProof:
        return False


def _evidence_holds(session: Session, claim: Solved | Refuted) -> bool:
    session.forget()
    if isinstance(claim, Solved):
        return extension_holds(session, claim.program, claim.extension)
    return refutation_holds(session, claim.program, claim.steps)


def _found_again(session: Session, claim: Solved | Refuted) -> bool:
    session.forget()
    return solvable(session, claim.program) == isinstance(claim, Solved)


def _within(seconds: float, work: Callable[[Session], bool]) -> bool | None:
    """Z3 runs in a thread of its own, which leaves this one free for the clock and for signals."""
    if seconds <= 0:
        return None
    effort = Effort(seconds)
    outcome: list[bool | BaseException] = []
    finished = threading.Event()

    def run() -> None:
        try:
            outcome.append(work(session))
        except BaseException as error:
            outcome.append(error)
        finished.set()

    session = Session()
    with suppress(KeyboardInterrupt), effort.catching_signals():
        threading.Thread(target=run, name="envyref-z3", daemon=True).start()
        while not finished.is_set() and not effort.reason_to_stop():
            finished.wait(min(effort.seconds_left, 0.05))
    if not finished.is_set():
        give_up = time.monotonic() + _GRACE_SECONDS
        while not finished.is_set() and time.monotonic() < give_up:
            # Z3 forgets an interruption that comes between two calls, so it is repeated.
            with suppress(z3.Z3Exception):
                session.stop()
            finished.wait(0.01)
        return None
    (result,) = outcome
    out_of_memory = isinstance(result, z3.Z3Exception) and "out of memory" in str(result)
    if isinstance(result, Undecided) or out_of_memory:
        return None
    if isinstance(result, BaseException):
        raise result
    return result
