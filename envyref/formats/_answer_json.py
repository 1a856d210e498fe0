"""Reads an answer that envycheck has accepted. Judging answers is the checker's job alone."""

import re
from typing import Any

from envyref.answer import Answer
from envyref.formats._json import ANSWER_DIGITS, MOST_BYTES, as_decimal, as_integer, parse_json
from envyref.model._rules import Exact

_TEXT_KEYS = frozenset(
    {
        "status",
        "reason",
        "kind",
        "rule",
        "agents",
        "good",
        "agent",
        "item",
        "without",
        "without_own",
    }
)
_DECIMAL_KEYS = frozenset({"cost", "tolerance", "total_value"})
_TABLE_KEYS = frozenset({"extension", "form", "lower", "upper"})


def is_beyond_limits(data: bytes) -> bool:
    """Whether an answer that we wrote is too long, or has too long a number."""
    return len(data) > MOST_BYTES or (
        len(data) > ANSWER_DIGITS
        and re.search(rb'"[-0-9]{%d}[0-9]*"(?!:)' % (ANSWER_DIGITS + 1), data) is not None
    )


def parse_accepted_answer(data: bytes) -> Answer:
    document = parse_json(data)
    version = int(document.pop("format", "envyref-answer/1").removeprefix("envyref-answer/"))
    return Answer(**_with_integers(document), _version=version)


def _with_integers(data: Any) -> Any:
    if type(data) is int:
        return data
    if isinstance(data, list):
        return [_with_integers(entry) for entry in data]
    if isinstance(data, dict):
        return {key: _field(key, value) for key, value in data.items()}
    return as_integer(data, "the answer", ANSWER_DIGITS)


def _field(key: str, value: Any) -> Any:
    if key in _TABLE_KEYS:
        # A table's keys are names, which may look like any key of the format.
        return {
            agent: {good: _with_integers(number) for good, number in row.items()}
            for agent, row in value.items()
        }
    if key in _DECIMAL_KEYS:
        return Exact(*as_decimal(value, key, ANSWER_DIGITS)).plain()
    return value if key in _TEXT_KEYS else _with_integers(value)
