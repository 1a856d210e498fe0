"""What the library's functions take in place of an instance, an answer or a time limit."""

from collections.abc import Mapping
from typing import Any

from envyref.answer import Answer, Result
from envyref.basics._errors import InputError
from envyref.basics._wire import dump_json
from envyref.formats._plain import instance_from_dict, plain_json
from envyref.instance import Instance


def check_seconds(*limits: float | None) -> None:
    for seconds in limits:
        if seconds is not None and not (isinstance(seconds, int | float) and seconds >= 0):
            raise InputError("a time limit must be a non-negative number of seconds")


def as_instance(instance: Instance | Mapping[str, Any]) -> Instance:
    if isinstance(instance, Instance):
        return instance
    if not isinstance(instance, Mapping):
        raise InputError("the instance must be an Instance or a dict; load_instance reads a file")
    return instance_from_dict(instance)


def as_bytes(answer: Answer | Result | Mapping[str, Any] | bytes) -> bytes:
    if isinstance(answer, Result):
        answer = answer.answer
    if isinstance(answer, Answer):
        return answer.to_json()
    if isinstance(answer, Mapping):
        return dump_json(plain_json(answer, "the answer"))
    if not isinstance(answer, bytes):
        raise InputError("the answer must be an Answer, a dict or the bytes of a JSON file")
    return answer
