"""Puts an answer before envycheck, the proved checker and Z3."""

from dataclasses import replace

import envycheck
from envyref.answer import Answer, Checks
from envyref.basics._errors import InputError
from envyref.formats._answer_json import parse_accepted_answer
from envyref.instance import Instance, facts_of

Z3_SECONDS = 300.0
# The proved checker reads every byte once, and then every bundle once for each agent.
_FEW_BYTES, _FEW_BYTES_TIMES_AGENTS = 500_000, 50_000_000


def run_checker(
    instance: Instance, answer: bytes, require_minimal: bool = False, require_best: bool = False
) -> Checks:
    try:
        claims = envycheck.check(
            instance.to_json(),
            answer,
            budget=facts_of(instance).budget_option,
            require_minimal=require_minimal,
            require_best=require_best,
        )
    except envycheck.Rejected as rejection:
        return Checks(accepted=False, reason=str(rejection))
    except envycheck.BadInput as error:
        raise InputError(str(error)) from None
    return Checks(accepted=True, claims=tuple(claims))


def is_quick_to_prove(instance: Instance, answer: bytes, leeway: float = 1) -> bool:
    """`leeway` is how long the work beside it takes, compared with a plain `verify`."""
    size = (len(instance.to_json()) + len(answer)) / leeway
    return size <= _FEW_BYTES and size * len(instance.agents) <= _FEW_BYTES_TIMES_AGENTS


def run_proved(
    instance: Instance,
    answer: bytes,
    checks: Checks,
    require_minimal: bool = False,
    require_best: bool = False,
) -> Checks:
    """Add the proved checker's finding to envycheck's."""
    from envyref.confirm.proved._document import Unreadable
    from envyref.confirm.proved._verdict import objection

    budget = facts_of(instance).budget_option
    try:
        why = objection(instance.to_json(), answer, budget, require_minimal, require_best)
    except Unreadable as error:
        why = str(error)
    if why is None:
        return replace(checks, proved="accepted")
    if not checks.accepted:
        return replace(checks, proved="rejected")
    reason = f"envycheck accepted the answer, but the proved checker rejects it ({why})"
    return replace(checks, accepted=False, reason=reason, proved="rejected")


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
