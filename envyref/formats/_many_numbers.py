"""Reads a whole valuation at once, where all its numbers are spelt in the usual ways."""

import json
import re
from collections.abc import Collection
from contextlib import suppress
from decimal import Decimal
from math import gcd
from operator import mul
from typing import Any

# A number's shape has 0 for each digit. There are few shapes, so each is looked at only once.
_TO_SHAPE = bytes.maketrans(b"123456789E", b"000000000e")
_USUAL_SHAPE = re.compile(rb"0{1,60}(\.0{1,60})?(e[+-]?00?)?")
_LEADING_ZEROS = re.compile(rb",0+(?=[0-9])")
_TOO_LONG = 10**120


def in_common_unit(values: Collection[Any]) -> tuple[list[int], int] | None:
    """The values from `parse_json` times 10**d, and the least d that makes them all integers.

    None leaves them to `as_decimal`: one is bad, negative, or very long.

    >>> in_common_unit([3, "0.50", b"1.25e1"])
    ([30, 5, 125], 1)
    """
    text = _joined(values)
    if text is None or len(text) > 122 * len(values):
        return None
    if b"." not in text and not text.translate(None, b"0123456789,"):
        with suppress(ValueError):
            numbers = _integers(text)
            if len(numbers) == len(values) and max(numbers) < _TOO_LONG:
                return numbers, 0
        return None
    outline = text.translate(_TO_SHAPE)
    shapes = outline.split(b",")[1:]
    distinct = set(shapes)
    usual = len(shapes) == len(values) and all(map(_USUAL_SHAPE.fullmatch, distinct))
    if not usual or _LEADING_ZEROS.search(text):
        return None
    if b"e" in outline:
        spelt = zip(text[1:].decode().split(","), shapes, strict=True)
        return in_common_unit([format(Decimal(x), "f") if b"e" in s else x for x, s in spelt])
    places = {shape: len(shape.partition(b".")[2]) for shape in distinct}
    decimals = max(places.values())
    numbers = _integers(_LEADING_ZEROS.sub(b",", text.replace(b".", b"")))
    if min(places.values()) < decimals:
        factors = {shape: 10 ** (decimals - d) for shape, d in places.items()}
        numbers = list(map(mul, numbers, map(factors.__getitem__, shapes)))
    common = str(gcd(10**decimals, *numbers))
    if spare := len(common) - len(common.rstrip("0")):
        unit = 10**spare
        numbers = [number // unit for number in numbers]
    return numbers, decimals - spare


def _joined(values: Collection[Any]) -> bytes | None:
    """Each value after a comma. Whatever is no number stays so, or gives None."""
    with suppress(TypeError):
        return b"," + ",".join(values).encode("ascii", "replace")
    with suppress(TypeError):
        return b"," + b",".join(values)
    if not set(map(type, values)) <= {int, str, bytes}:
        return None
    return _joined([v.decode() if type(v) is bytes else f"{v}" for v in values])


def _integers(text: bytes) -> list[int]:
    """JSON's reader is quicker than `int` on each."""
    numbers: list[int] = json.loads(b"[%b]" % text[1:])
    return numbers
