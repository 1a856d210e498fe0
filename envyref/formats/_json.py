"""Strict JSON with exact numbers, within the limits of docs/formats.md."""

import json
import re
from collections.abc import Iterable
from typing import Any
from unicodedata import normalize

import gmpy2

from envyref.basics._errors import InputError
from envyref.basics._text import quoted

MOST_BYTES = 512 * 2**20
MOST_EXPONENT = 5_000
INSTANCE_DIGITS = 5_000
ANSWER_DIGITS = 200_000

_NUMBER = re.compile(r"(-?(?:0|[1-9][0-9]*))(?:\.([0-9]+))?(?:[eE]([+-]?)([0-9]+))?")


# A JSON number that is not a plain integer is kept as written, so that nothing is rounded. It is
# held as bytes, which JSON gives for nothing else and which are made without a call into Python.
_literal = str.encode


class _Repeats(dict[str, Any]):
    """An object with a key twice. It is refused later, when its place is known."""

    key: str


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result = dict(pairs)
    if len(result) == len(pairs):
        return result
    repeats = _Repeats()
    for key, value in pairs:
        if key in repeats:
            repeats.key = key
            break
        repeats[key] = value
    return repeats


def parse_json(data: bytes) -> Any:
    """Parse a file. Take the result apart with the `as_…` functions, which finish the checks."""
    if len(data) > MOST_BYTES:
        raise InputError("the file is larger than the limit of 512 MiB")
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        name = encoding.removesuffix("-sig").upper()
        raise InputError(f"byte {error.start} is not {name}; save the file as UTF-8") from None
    if not text.strip():
        raise InputError("the file is empty")
    try:
        return _decode(text)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"{place}: not valid JSON: {error.msg.removesuffix(' at')}") from None
    except RecursionError:
        raise InputError("the nesting is deeper than the limit of 16") from None


def _decode(text: str) -> Any:
    hooks: dict[str, Any] = {
        "object_pairs_hook": _object,
        "parse_float": _literal,
        "parse_constant": _literal,
    }
    try:
        return json.loads(text, **hooks)
    except json.JSONDecodeError:
        raise
    except ValueError:
        # Python's own digit limit. The hook is slow, so only such files pay for it.
        return json.loads(text, parse_int=_literal, **hooks)


def describe(value: Any) -> str:
    if isinstance(value, str):
        return quoted(value)
    if isinstance(value, bytes):
        return quoted(value.decode())[1:-1]
    if isinstance(value, bool) or value is None:
        return json.dumps(value)
    return (
        "an object" if isinstance(value, dict) else "a list" if type(value) is list else "a number"
    )


def lookalike(name: str, known: Iterable[str]) -> str:
    """A remark for an unknown name that looks exactly like a known one."""
    if composed := [k for k in known if normalize("NFC", k) == normalize("NFC", name)]:
        return f" (it looks like {quoted(min(composed))}, but its accents are encoded differently)"
    return ""


def as_object(value: Any, place: str) -> dict[str, Any]:
    if isinstance(value, _Repeats):
        raise InputError(f"{place}: duplicate key {quoted(value.key)}")
    if not isinstance(value, dict):
        raise InputError(f"{place}: expected an object, found {describe(value)}")
    return value


def as_decimal(value: Any, place: str, most_digits: int) -> tuple[int, int]:
    """The number as (n, d), meaning n / 10**d, with d ≥ 0 as small as it can be.

    >>> as_decimal("12.50", "here", 10)
    (125, 1)
    """
    if type(value) is int:
        if value.bit_length() < 3 * most_digits:
            return value, 0
        value = str(gmpy2.mpz(value))
    text = value.decode() if isinstance(value, bytes) else value
    if isinstance(text, str) and len(text) > most_digits:
        raise InputError(f"{place}: the number is longer than the limit of {most_digits:,} digits")
    match = _NUMBER.fullmatch(text) if isinstance(text, str) else None
    if match is None:
        raise InputError(f"{place}: expected a number, found {describe(value)}")
    whole, fraction, sign, exponent = match.groups("")
    shift = gmpy2.mpz(exponent or "0", 10)
    if shift > MOST_EXPONENT:
        raise InputError(f"{place}: the exponent is beyond the limit of ±{MOST_EXPONENT:,}")
    number = gmpy2.mpz(whole + fraction, 10)
    if number == 0:
        return 0, 0
    number, zeros = gmpy2.remove(number, 10)
    power = int(-shift if sign == "-" else shift) - len(fraction) + zeros
    return (int(number * gmpy2.mpz(10) ** power), 0) if power >= 0 else (int(number), -power)


def as_integer(value: Any, place: str, most_digits: int) -> int:
    number, decimals = as_decimal(value, place, most_digits)
    if decimals:
        raise InputError(f"{place}: expected a whole number, found {describe(value)}")
    return number


def as_natural(value: Any, place: str) -> int:
    """A supply, a budget or a number of copies in an instance."""
    count = as_integer(value, place, INSTANCE_DIGITS)
    if count < 0:
        raise InputError(f"{place}: cannot be negative")
    return count
