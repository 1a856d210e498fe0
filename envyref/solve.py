"""Picks the method, then has the answer confirmed."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from envyref.answer import Answer, Checks, Result
from envyref.basics._effort import Effort
from envyref.basics._errors import InputError, InternalError
from envyref.confirm._checks import is_quick_to_prove, run_checker, run_proved, run_z3
from envyref.formats._answer_json import is_beyond_limits
from envyref.formats._arguments import as_bytes, as_instance, check_seconds
from envyref.instance import Instance

__all__ = ["solve", "verify"]

_METHODS = ("default", "paper", "branching")
_LEAST_Z3_SECONDS = 10.0
_NO_CLAIM = Checks(accepted=False, reason="nothing is claimed")
# Only keys and step numbers come before it, so no name of a user's can pass for it.
_BEYOND_A_LIMIT = re.compile(r"[\w :-]*step \d+: beyond a limit: ")


def solve(
    instance: Instance | Mapping[str, Any],
    *,
    quick: bool = False,
    minimize: bool = False,
    budget: int | None = None,
    method: str = "default",
    time_limit: float | None = None,
    z3: bool = True,
    z3_time_limit: float | None = None,
    closest: bool = False,
    best: bool = False,
    proved: bool = False,
    _skip_proved: bool = False,
    _effort: Effort | None = None,
) -> Result:
    """Find an extension that leaves no envy, or a certificate that there is none.

    `quick` takes the first extension found, `minimize` proves the least, and `best` proves the
    greatest total value. With none of them the extension is small, for bounded effort. `closest`
    adds to a no the plan with the least envy.

    A time limit or Ctrl-C gives the best extension so far, or `unknown`. Every other answer has
    passed envycheck, and the proved checker and Z3 as `Result.checks` tells. The proved checker
    runs on small files, and with `proved` on all.

    >>> tastes = {"book": 4, "voucher": 2}
    >>> solve({"valuations": {"Ann": tastes, "Bo": tastes}, "allocation": {"Ann": ["book"]},
    ...        "pool": {"voucher": "unlimited"}}).extension
    {'Bo': {'voucher': 2}}
    """
    if method not in _METHODS:
        raise InputError(f"method: must be one of {', '.join(_METHODS)}")
    if quick and minimize:
        raise InputError("quick and minimize exclude each other")
    if best and (quick or minimize):
        raise InputError(f"best and {'quick' if quick else 'minimize'} exclude each other")
    check_seconds(time_limit, z3_time_limit)
    question = as_instance(instance).with_budget(budget)

    from envyref.search._run import search

    effort = _effort or Effort(time_limit)
    answer = search(question, method, quick, minimize, closest, effort, best)
    data = answer.to_json()
    if (checks := _own_check(question, answer, data)) is None:
        answer = _without_proof(answer)
        checks = _own_check(question, answer, data := answer.to_json())
    if checks is None:
        reason = "the evidence is beyond the limits of the format"
        answer = Answer(status="unknown", reason=reason, _version=answer._version)
    if checks is None or answer.status == "unknown":
        return Result(answer=answer, checks=_NO_CLAIM)
    if proved or (not _skip_proved and is_quick_to_prove(question, data, _leeway(answer, quick))):
        checks = run_proved(question, data, checks)
    if checks.accepted and z3:
        if z3_time_limit is None and time_limit is not None:
            z3_time_limit = max(time_limit, _LEAST_Z3_SECONDS)
        checks = run_z3(question, answer, checks, z3_time_limit, blind=False)
    if not checks.accepted:
        raise InternalError(f"envyref's own answer was rejected: {checks.reason}")
    return Result(answer=answer, checks=checks)


def verify(
    instance: Instance | Mapping[str, Any],
    answer: Answer | Result | Mapping[str, Any] | bytes,
    *,
    budget: int | None = None,
    require_minimal: bool = False,
    require_best: bool = False,
    z3: bool = True,
    blind: bool = False,
    z3_time_limit: float | None = None,
    proved: bool = False,
    _skip_proved: bool = False,
) -> Checks:
    """Put anyone's answer, as a dict or a file's bytes, before the checkers and Z3.

    The proved checker runs on small files, and with `proved` on all. With `blind`, Z3 also solves
    the instance from scratch.

    >>> tastes = {"book": 4, "voucher": 2}
    >>> verify({"valuations": {"Ann": tastes, "Bo": tastes}, "allocation": {"Ann": ["book"]},
    ...         "pool": {"voucher": "unlimited"}},
    ...        {"status": "feasible", "extension": {"Bo": {"voucher": 1}}}).accepted
    False
    """
    if blind and not z3:
        raise InputError("a blind check needs Z3")
    check_seconds(z3_time_limit)
    question = as_instance(instance).with_budget(budget)
    data = as_bytes(answer)
    checks = run_checker(question, data, require_minimal, require_best)
    if proved or (not _skip_proved and is_quick_to_prove(question, data)):
        checks = run_proved(question, data, checks, require_minimal, require_best)
    if checks.accepted and z3:
        return run_z3(question, data, checks, z3_time_limit, blind)
    return checks


def _leeway(answer: Answer, quick: bool) -> float:
    """About how long this run took beside a plain `verify`. A long one can afford more checking."""
    if quick:
        return 0.1
    was_improved = answer.extension or answer.closest
    return 4 if was_improved else 1


def _own_check(question: Instance, answer: Answer, data: bytes) -> Checks | None:
    """envycheck's finding. None if the answer is beyond the format's limits, which is no bug."""
    if answer.status == "unknown":
        return _NO_CLAIM
    if is_beyond_limits(data):
        return None
    try:
        checks = run_checker(question, data)
    except InputError as error:
        raise InternalError(f"envycheck could not read what envyref gave it: {error}") from None
    return None if _BEYOND_A_LIMIT.match(checks.reason or "") else checks


def _without_proof(answer: Answer) -> Answer:
    """What can still be said when no checker would read the whole answer."""
    plan = answer.closest and {key: answer.closest[key] for key in ("extension", "tolerance")}
    return replace(
        answer, minimality=None, lower_bound=None, maximality=None, upper_bound=None, closest=plan
    )
