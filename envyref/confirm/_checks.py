"""Puts an answer before envycheck, then before Z3."""

from dataclasses import replace

import envycheck
from envyref._errors import InputError
from envyref.answer import Answer, Checks
from envyref.formats._answer_json import parse_accepted_answer
from envyref.instance import Instance, facts_of

Z3_SECONDS = 300.0


def run_checker(instance: Instance, answer: bytes, require_minimal: bool = False) -> Checks:
    try:
        claims = envycheck.check(
            instance.to_json(),
            answer,
            budget=facts_of(instance).budget_option,
            require_minimal=require_minimal,
        )
    except envycheck.Rejected as rejection:
        return Checks(accepted=False, reason=str(rejection))
    except envycheck.BadInput as error:
        raise InputError(str(error)) from None
    return Checks(accepted=True, claims=tuple(claims))


def run_z3(
    instance: Instance, answer: Answer | bytes, checks: Checks, seconds: float | None, blind: bool
) -> Checks:
    """Add Z3's finding on an answer that envycheck has accepted."""
    from envyref.confirm._z3 import confirm_with_z3

    if isinstance(answer, bytes):
        answer = parse_accepted_answer(answer)
    outcome = confirm_with_z3(instance, answer, Z3_SECONDS if seconds is None else seconds, blind)
    if outcome == "refuted":
        reason = "envycheck accepted the answer, but Z3 refutes it"
        return replace(checks, accepted=False, reason=reason, z3=outcome)
    return replace(checks, z3=outcome)
