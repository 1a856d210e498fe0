"""Compares one answer with the certified one. Every claim in it goes before envycheck."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import envycheck
from envyref.answer import Answer, Result
from envyref.audit._finding import Finding, Outcome
from envyref.audit._reply import Reply
from envyref.basics._errors import InputError, InternalError
from envyref.basics._text import printable, quoted
from envyref.basics._wire import dump_json
from envyref.corpus._case import Case, cost_of, number_text
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._instance_json import parse_instance
from envyref.formats._json import as_object, describe, parse_json
from envyref.formats._plain import plain_json

# The verdict of a case that envyref itself could not decide in time.
UNDECIDED = "unknown"

_FORMATS = ("envyref-answer/1", "envyref-answer/2")
_BOUNDS = ("minimality", "lower_bound")
_KEYS = {
    "feasible": ("extension", *_BOUNDS),
    "infeasible": ("certificate", "closest"),
    "unknown": ("reason",),
}
_KEPT_BYTES = 2**16
_DETAIL_CHARACTERS = 400


def judge(case: Case, answer: object, *, minimal: bool = False) -> Finding:
    """Judge an answer to a case: a dict, JSON as text or bytes, an `Answer` or a `Result`.

    With `minimal`, an extension larger, or with costs dearer, than the certified one is a fault.

    >>> from envyref.corpus import load_corpus
    >>> case = load_corpus(verdict="feasible", core=True)[0]
    >>> judge(case, {"status": "infeasible"}).outcome
    'wrong-no'
    """
    return assess(case, reply_of(answer), minimal)


def reply_of(answer: object) -> Reply:
    if isinstance(answer, Result):
        answer = answer.answer
    if isinstance(answer, Answer):
        return Reply(answer.to_json())
    if isinstance(answer, str):
        return Reply(answer.encode("utf-8", "backslashreplace"))
    if isinstance(answer, bytes):
        return Reply(answer)
    if not isinstance(answer, Mapping):
        return Reply(unreadable=f"expected an answer, but got {type(answer).__name__}")
    try:
        return Reply(dump_json(plain_json(answer, "the answer")))
    except InputError as error:
        return Reply(unreadable=str(error))


def assess(case: Case, reply: Reply, minimal: bool) -> Finding:
    outcome, detail = _outcome(case, reply, minimal)
    if len(detail) > _DETAIL_CHARACTERS:
        detail = detail[:_DETAIL_CHARACTERS] + "…"
    finding = Finding(
        name=case.name,
        regime=case.regime,
        outcome=outcome,
        detail=printable(detail),
        seconds=reply.seconds,
        _verdict=case.verdict,
        _timed_out=reply.timed_out,
    )
    if outcome == "right":
        return finding
    return replace(
        finding,
        instance=case.instance,
        expected=None if case.verdict == UNDECIDED else case.answer,
        output=reply.output[:_KEPT_BYTES],
        _errors=reply.errors,
        _catches=case.catches,
    )


def _outcome(case: Case, reply: Reply, minimal: bool) -> tuple[Outcome, str]:
    if reply.timed_out:
        return "no-answer", "it ran out of time"
    if reply.unreadable is not None:
        return "unreadable", reply.unreadable
    try:
        answer = _read(reply.output)
    except InputError as error:
        return ("unreadable", str(error)) if reply.crash is None else ("crash", reply.crash)
    if reply.crash is not None and not reply.may_stand:
        return "crash", f"{reply.crash}, after printing an answer"

    status = answer["status"]
    if status == "infeasible" and case.verdict == "feasible":
        return "wrong-no", "it says no, but an extension exists"
    if flaw := _flaw(answer):
        if status == "feasible" and case.verdict == "infeasible":
            return "wrong-yes", "it says yes, but no extension exists"
        return "unreadable", flaw
    if status == "unknown":
        reason = answer.get("reason")
        return "no-answer", "it says unknown" + (f": {reason}" if isinstance(reason, str) else "")
    if status == "feasible":
        return _judge_yes(case, answer, reply.output, minimal)
    if "certificate" in answer:
        rejection = _rejection(case, reply.output)
        return ("right", "") if rejection is None else ("invalid-certificate", rejection)
    if case.verdict == UNDECIDED:
        return "no-answer", "envyref did not decide this case in time, so a bare no is not judged"
    if "closest" in answer:
        # The checker takes a plan only beside a certificate, so ours stands in.
        whole = _as_written({"certificate": parse_json(case.answer)["certificate"]} | answer)
        if (rejection := _rejection(case, whole)) is not None:
            return "invalid-certificate", rejection
    return "right", ""


def _read(output: bytes) -> dict[str, Any]:
    if not output.strip():
        raise InputError("it printed nothing")
    try:
        answer = as_object(parse_json(output), "the answer")
    except InputError as error:
        start = quoted(output[:200].decode("utf-8", "replace"))
        raise InputError(f"{error}; the output begins {start}") from None
    status = answer.get("status")
    if not isinstance(status, str) or status not in _KEYS:
        raise InputError(f"status: expected one of {', '.join(_KEYS)}, found {describe(status)}")
    return answer


def _flaw(answer: dict[str, Any]) -> str | None:
    """What is wrong with the outermost keys."""
    if answer.get("format", _FORMATS[0]) not in _FORMATS:
        return f'format: expected "{_FORMATS[0]}" or "{_FORMATS[1]}"'
    status = answer["status"]
    for key in answer:
        if key not in ("format", "status", *_KEYS[status]):
            return f"the key {quoted(key)} has no place in an answer that is {status}"
    if status == "feasible" and "extension" not in answer:
        return 'the key "extension" is missing'
    return None


def _judge_yes(
    case: Case, answer: dict[str, Any], output: bytes, minimal: bool
) -> tuple[Outcome, str]:
    rejection = _rejection(case, output)
    if rejection is None:
        if case.verdict == "infeasible":
            raise InternalError(f"{case.name}: envycheck accepts both a yes and a no")
        excess = _excess(case, output) if minimal and case.verdict == "feasible" else None
        return ("right", "") if excess is None else ("not-least", excess)
    if any(key in answer for key in _BOUNDS):
        alone = _as_written({"status": "feasible", "extension": answer["extension"]})
        if _rejection(case, alone) is None:
            return "invalid-certificate", rejection
    if case.verdict == "infeasible":
        return "wrong-yes", f"it says yes, but no extension exists; {rejection}"
    return "wrong-yes", f"its extension is not valid; {rejection}"


def _rejection(case: Case, answer: bytes) -> str | None:
    try:
        envycheck.check(case.instance, answer)
    except (envycheck.Rejected, envycheck.BadInput) as error:
        return str(error).removeprefix("extension: ")
    return None


def _as_written(answer: dict[str, Any]) -> bytes:
    """A number that was kept as written is just as good in quotes."""
    return json.dumps(answer, default=lambda number: number.text).encode()


def _excess(case: Case, accepted: bytes) -> str | None:
    instance = parse_instance(case.instance)
    theirs, ours = (
        cost_of(instance, parse_accepted_answer(data).extension or {})
        for data in (accepted, case.answer)
    )
    if theirs <= ours:
        return None
    amount = "costs {}" if "costs" in case.rules else "adds {} goods"
    return f"it {amount.format(number_text(theirs))}, but {number_text(ours)} will do"
