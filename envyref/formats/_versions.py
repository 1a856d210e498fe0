"""Which format of instance has which keys."""

import re
from collections.abc import Mapping
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import describe
from envyref.model._notions import NO_FAIRNESS

FORMATS = {version: f"envyref-instance/{version}" for version in (1, 2, 3)}
FORMAT_2_KEYS = (
    "limits",
    "hand_out",
    "costs",
    "spend",
    "entitlements",
    "fairness",
    "tolerance",
    "money",
)
FORMAT_3_KEYS = ("funds", "needs", "total_value")
RULE_KEYS = FORMAT_2_KEYS + FORMAT_3_KEYS
_FORMAT_3_LIMIT_KEYS = ("at_least", "each_at_least", "together")
# All that format 3 adds, by the names that `--rules` takes.
FORMAT_3_RULES = ("negative", *_FORMAT_3_LIMIT_KEYS, *FORMAT_3_KEYS, "no_fairness")

_NEGATIVE = re.compile(r"-[0.]*[1-9]")


def stated_version(document: Mapping[str, Any]) -> int:
    """The format that the document names. One that names none may use the latest."""
    if "format" not in document:
        return max(FORMATS)
    for version, name in FORMATS.items():
        if document["format"] == name:
            return version
    expected = ", ".join(map(quoted, FORMATS.values()))
    raise InputError(f"format: expected one of {expected}, found {describe(document['format'])}")


def newest_feature(document: Mapping[str, Any]) -> tuple[int, str]:
    """The oldest format that has all the document uses, and what needs it. Nothing is validated."""
    if feature := _format_3_rule(document) or _negative_value(document.get("valuations")):
        return 3, feature
    for key in document:
        if key in FORMAT_2_KEYS:
            return 2, f'the key "{key}"'
    return 1, ""


def with_format(document: Mapping[str, Any]) -> dict[str, Any]:
    """The document, headed by the oldest format that has all it uses."""
    version, _ = newest_feature(document)
    return {"format": FORMATS[version]} | {key: v for key, v in document.items() if key != "format"}


def _format_3_rule(document: Mapping[str, Any]) -> str | None:
    for key in FORMAT_3_KEYS:
        if key in document:
            return f'the key "{key}"'
    if document.get("fairness") == NO_FAIRNESS.name:
        return f'fairness: "{NO_FAIRNESS.name}"'
    limits = document.get("limits")
    for place, limit in enumerate(limits if isinstance(limits, list | tuple) else ()):
        for key in _FORMAT_3_LIMIT_KEYS:
            if isinstance(limit, Mapping) and key in limit:
                return f'limits[{place}]: the key "{key}"'
    return None


def _negative_value(valuations: Any) -> str | None:
    for agent, values in valuations.items() if isinstance(valuations, Mapping) else ():
        if not isinstance(values, Mapping) or _plainly_not_negative(values):
            continue
        for item, value in values.items():
            if _is_negative(value):
                return f"valuations[{quoted(agent)}][{quoted(item)}]: a negative value"
    return None


def _plainly_not_negative(values: Mapping[str, Any]) -> bool:
    """A quick look, since most valuations are all integers."""
    try:
        return bool(min(values.values(), default=0) >= 0)
    except TypeError:
        return False


def _is_negative(value: Any) -> bool:
    if isinstance(value, str):
        return _NEGATIVE.match(value) is not None
    return hasattr(value, "__float__") and bool(value < 0)
