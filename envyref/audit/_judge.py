"""Compares one answer with the certified one. Every claim in it goes before envycheck."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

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

_FORMATS = ("envyref-answer/1", "envyref-answer/2", "envyref-answer/3")
_BOUNDS = ("minimality", "lower_bound", "maximality", "upper_bound")
_KEYS = {
    "feasible": ("extension", *_BOUNDS),
    "infeasible": ("certificate", "closest"),
    "unknown": ("reason",),
}
_KEPT_BYTES = 2**16
_QUOTED_BYTES = 200
_DETAIL_CHARACTERS = 400


class Verdict(NamedTuple):
    outcome: Outcome
    detail: str = ""
    broken: tuple[str, ...] = ()


# Judges a well-formed yes or no, given as a document and as it was printed.
Examiner = Callable[[dict[str, Any], bytes], Verdict]


def judge(case: Case, answer: object, *, minimal: bool = False) -> Finding:
    """Judge an answer to a case: a dict, JSON as text or bytes, an `Answer` or a `Result`.

    With `minimal`, an extension larger, or with costs dearer, than the certified one is a fault.

    >>> from envyref.corpus import load_corpus
    >>> case = load_corpus(verdict="feasible", core=True)[0]
    >>> judge(case, {"status": "infeasible"}).outcome
    'wrong-no'
    """
    return assess(case, reply_of(answer), partial(compare, case, minimal))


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


def assess(case: Case, reply: Reply, examiner: Examiner) -> Finding:
    outcome, detail, broken = _verdict(case, reply, examiner)
    if len(detail) > _DETAIL_CHARACTERS:
        detail = detail[:_DETAIL_CHARACTERS] + "…"
    finding = Finding(
        name=case.name,
        regime=case.regime,
        outcome=outcome,
        detail=printable(detail),
        seconds=reply.seconds,
        broken=broken,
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


def _verdict(case: Case, reply: Reply, examiner: Examiner) -> Verdict:
    if reply.timed_out:
        return Verdict("no-answer", "it ran out of time")
    if reply.unreadable is not None:
        return Verdict("unreadable", reply.unreadable)
    try:
        answer = _read(reply.output)
    except InputError as error:
        if reply.crash is not None:
            return Verdict("crash", reply.crash)
        return Verdict("unreadable", str(error))
    if reply.crash is not None and not reply.may_stand:
        return Verdict("crash", f"{reply.crash}, after printing an answer")

    status = answer["status"]
    if status == "infeasible" and case.verdict == "feasible":
        return Verdict("wrong-no", "it says no, but an extension exists")
    if flaw := _flaw(answer):
        if status == "feasible" and case.verdict == "infeasible":
            return Verdict("wrong-yes", "it says yes, but no extension exists")
        return Verdict("unreadable", flaw)
    if status == "unknown":
        reason = answer.get("reason")
        detail = f"it says unknown: {reason}" if isinstance(reason, str) else "it says unknown"
        return Verdict("no-answer", detail)
    if status == "infeasible" and case.verdict == UNDECIDED and "certificate" not in answer:
        detail = "envyref did not decide this case in time, so a bare no is not judged"
        return Verdict("no-answer", detail)
    return examiner(answer, reply.output)


def compare(case: Case, minimal: bool, answer: dict[str, Any], output: bytes) -> Verdict:
    """The examiner for a solver of envyref's own problem."""
    if answer["status"] == "feasible":
        return _judge_yes(case, answer, output, minimal)
    if "certificate" not in answer:
        if "closest" not in answer:
            return Verdict("right")
        output = _with_our_certificate(case, answer)
    objection = rejection(case.instance, output)
    return Verdict("right") if objection is None else Verdict("invalid-certificate", objection)


def _with_our_certificate(case: Case, answer: dict[str, Any]) -> bytes:
    """The checker takes a closest plan only beside a certificate, so ours stands in."""
    ours = parse_json(case.answer)
    whole = {"certificate": ours["certificate"]} | answer
    if ours.get("format") == _FORMATS[-1]:
        whole["format"] = ours["format"]  # it may use rules that the answer's own format lacks
    return _as_written(whole)


def _read(output: bytes) -> dict[str, Any]:
    if not output.strip():
        raise InputError("it printed nothing")
    try:
        answer = as_object(parse_json(output), "the answer")
    except InputError as error:
        start = quoted(output[:_QUOTED_BYTES].decode("utf-8", "replace"))
        raise InputError(f"{error}; the output begins {start}") from None
    status = answer.get("status")
    if not isinstance(status, str) or status not in _KEYS:
        raise InputError(f"status: expected one of {', '.join(_KEYS)}, found {describe(status)}")
    return answer


def _flaw(answer: dict[str, Any]) -> str | None:
    """What is wrong with the outermost keys."""
    if answer.get("format", _FORMATS[0]) not in _FORMATS:
        return f"format: expected one of {', '.join(map(quoted, _FORMATS))}"
    status = answer["status"]
    for key in answer:
        if key not in ("format", "status", *_KEYS[status]):
            return f"the key {quoted(key)} has no place in an answer that is {status}"
    if status == "feasible" and "extension" not in answer:
        return 'the key "extension" is missing'
    return None


def _judge_yes(case: Case, answer: dict[str, Any], output: bytes, minimal: bool) -> Verdict:
    objection = rejection(case.instance, output)
    if objection is None:
        if case.verdict == "infeasible":
            raise InternalError(f"{case.name}: envycheck accepts both a yes and a no")
        excess = _excess(case, output) if minimal and case.verdict == "feasible" else None
        return Verdict("right") if excess is None else Verdict("not-least", excess)
    has_bounds = any(key in answer for key in _BOUNDS)
    if has_bounds and rejection(case.instance, extension_alone(answer)) is None:
        return Verdict("invalid-certificate", objection)
    if case.verdict == "infeasible":
        return Verdict("wrong-yes", f"it says yes, but no extension exists; {objection}")
    return Verdict("wrong-yes", f"its extension is not valid; {objection}")


def extension_alone(answer: dict[str, Any]) -> bytes:
    return _as_written({"status": "feasible", "extension": answer["extension"]})


def rejection(instance: bytes, answer: bytes) -> str | None:
    try:
        envycheck.check(instance, answer)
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
