"""Reads the extension out of an answer that the checker has rejected."""

from typing import Any

from envyref.advice._findings import Extension
from envyref.basics._errors import InputError
from envyref.formats._json import ANSWER_DIGITS, as_integer, as_object, parse_json
from envyref.instance import Instance, facts_of


def proposed_extension(instance: Instance, answer: bytes) -> Extension | None:
    """The extension in a rejected answer, if it is well formed enough to be evaluated."""
    try:
        document = as_object(parse_json(answer), "")
        if document.get("status") != "feasible":
            return None
        rows = as_object(document.get("extension"), "")
        extension = {agent: _counts(row) for agent, row in rows.items()}
    except InputError:
        return None
    for agent, counts in extension.items():
        if agent not in facts_of(instance).values:
            return None
        if any(good not in facts_of(instance).pool or count < 0 for good, count in counts.items()):
            return None
    return extension


def _counts(row: Any) -> dict[str, int]:
    return {good: as_integer(n, "", ANSWER_DIGITS) for good, n in as_object(row, "").items()}
