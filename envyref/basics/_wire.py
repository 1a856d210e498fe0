"""Plain data as the JSON that we write."""

import json
import re
import unicodedata
from decimal import Decimal
from typing import Any

from envyref.basics._text import digits

_LARGEST_SAFE = 2**53
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def to_wire(data: Any) -> Any:
    """A copy in which integers that jq and JavaScript would round are strings."""
    kind = type(data)
    if kind is dict:
        return {
            key: v if type(v) is int and abs(v) <= _LARGEST_SAFE else to_wire(v)
            for key, v in data.items()
        }
    if kind is list or kind is tuple:
        return [v if type(v) is int and abs(v) <= _LARGEST_SAFE else to_wire(v) for v in data]
    if kind is Decimal:
        # A short decimal survives as a double, since readers of JSON print the shortest form.
        text = format(data, "f")
        return float(text) if repr(float(text)) == text else text
    return digits(data) if kind is int and abs(data) > _LARGEST_SAFE else data


def dump_json(document: dict[str, Any]) -> bytes:
    """A line for each agent and each proof step, so that files diff well.

    An unpaired surrogate comes out as its JSON escape, for the reader to refuse by name.
    """
    return (_spread(document, "") + "\n").encode("utf-8", "backslashreplace")


def for_terminal(data: bytes) -> bytes:
    r"""Escape, as JSON does, what a terminal would obey or hide: controls, marks and separators.

    >>> print(for_terminal('{"Zoë\u200f\u2066\u2028": 1}'.encode()).decode())
    {"Zoë\u200f\u2066\u2028": 1}
    """

    def shown(match: re.Match[str]) -> str:
        hidden = unicodedata.category(match[0]) in ("Cc", "Cf", "Zl", "Zp")
        return json.dumps(match[0])[1:-1] if hidden else match[0]

    return re.sub("[^\t\n\r -~]", shown, data.decode("utf-8-sig")).encode()


def _holds_proof(value: Any) -> bool:
    """Whether it is the bound of a closest plan, or the branch proof in that."""
    return isinstance(value, dict) and (
        isinstance(value.get("certificate"), dict) or value.get("kind") == "branch-proof"
    )


def _spread(data: dict[str, Any], indent: str) -> str:
    inner = indent + "  "
    lines = []
    for key, value in data.items():
        if (not indent or _holds_proof(value)) and isinstance(value, dict) and value:
            text = _spread(value, inner)
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            text = f"[\n{inner}  " + f",\n{inner}  ".join(map(_encode, value)) + f"\n{inner}]"
        else:
            text = _encode(value)
        lines.append(f"{inner}{_encode(key)}: {text}")
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
