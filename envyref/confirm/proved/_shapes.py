"""Takes a JSON tree apart, and builds the generated checker's lists, options and numbers."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from envyref.confirm.proved import _generated as coq
from envyref.confirm.proved._document import Numeral, Repeated

Read = Callable[[object], Any]

_NUMBER = re.compile(r"(-?)(0|[1-9][0-9]*)(?:\.([0-9]+))?(?:[eE]([+-]?)([0-9]+))?")
_LARGEST_EXPONENT = 5000
# Whatever Python's limit on `int(text)` is set to, it allows this many digits.
_DIGITS_AT_ONCE = 640


class Misshapen(Exception):
    """JSON that does not have the shape that docs/formats.md gives."""


def members(node: object) -> dict[str, object]:
    if isinstance(node, dict):
        return node
    if isinstance(node, Repeated):
        raise Misshapen(f"the key {str(node)!r} occurs twice")
    raise Misshapen("not an object")


def elements(node: object) -> list[object]:
    if not isinstance(node, list):
        raise Misshapen("not a list")
    return node


def string(node: object) -> str:
    if type(node) is not str:
        raise Misshapen("not a string")
    return node


def boolean(node: object) -> bool:
    if not isinstance(node, bool):
        raise Misshapen("neither true nor false")
    return node


def one_of(choices: dict[str, Any], what: str) -> Read:
    def read(node: object) -> Any:
        if string(node) not in choices:
            raise Misshapen(f"{node!r} is not {what}")
        return choices[string(node)]

    return read


def linked(values: Iterable[Any]) -> Any:
    result = coq.Nil
    for value in reversed(list(values)):
        result = coq.Cons(value, result)
    return result


def list_of(read: Read) -> Read:
    return lambda node: linked(map(read, elements(node)))


def pair_of(read: Read) -> Callable[[object], tuple[Any, Any]]:
    def read_pair(node: object) -> tuple[Any, Any]:
        pair = elements(node)
        if len(pair) != 2:
            raise Misshapen("not a pair")
        return read(pair[0]), read(pair[1])

    return read_pair


def entries_of(read_key: Read, read_value: Read) -> Read:
    return lambda node: linked(
        coq.Pair(read_key(key), read_value(value)) for key, value in members(node).items()
    )


class Record:
    """An object whose keys are asked for one by one. `done` refuses any that was not."""

    def __init__(self, node: object) -> None:
        self._left = dict(members(node))

    def __contains__(self, key: str) -> bool:
        return key in self._left

    def required(self, key: str, read: Read) -> Any:
        if key not in self._left:
            raise Misshapen(f"{key} is missing")
        try:
            return read(self._left.pop(key))
        except Misshapen as error:
            raise Misshapen(f"{key}: {error}") from None

    def default(self, key: str, read: Read, missing: Any) -> Any:
        return self.required(key, read) if key in self._left else missing

    def optional(self, key: str, read: Read) -> Any:
        return coq.Some(self.required(key, read)) if key in self._left else coq.None_

    def stated_format(self, kind: str) -> Any:
        formats = {f"envyref-{kind}/{version}": version for version in (1, 2, 3)}
        return self.optional("format", one_of(formats, "a known format"))

    def done(self, result: Any) -> Any:
        for key in self._left:
            raise Misshapen(f"unknown key {key!r}")
        return result


class Numbers:
    """Reads the numbers of one file."""

    def __init__(self, longest: int) -> None:
        self._longest = longest
        self._decimals: dict[str, Any] = {}
        self._integers: dict[str, int] = {}

    def decimal(self, node: object) -> Any:
        text = _text(node)
        if text not in self._decimals:
            self._decimals[text] = self._parse(text)
        return self._decimals[text]

    def integer(self, node: object) -> int:
        text = _text(node)
        if text not in self._integers:
            whole = coq.integer_of(self._parse(text))
            if whole is coq.None_:
                raise Misshapen("not an integer")
            self._integers[text] = whole[0]
        return self._integers[text]

    def _parse(self, text: str) -> Any:
        if len(text) > self._longest:
            raise Misshapen(f"more than {self._longest:,} characters in a number")
        found = _NUMBER.fullmatch(text)
        if found is None:
            raise Misshapen("not a number")
        sign, whole, fraction, exponent_sign, written = found.groups("")
        digits, exponent = _natural(whole + fraction), _natural(written or "0")
        if exponent > _LARGEST_EXPONENT:
            raise Misshapen(f"an exponent beyond {_LARGEST_EXPONENT:,}")
        power = (-exponent if exponent_sign == "-" else exponent) - len(fraction)
        return coq.Build_decimal(-digits if sign else digits, power)


def _text(node: object) -> str:
    if type(node) is Numeral or type(node) is str:
        return node
    raise Misshapen("not a number")


def _natural(digits: str) -> int:
    if len(digits) <= _DIGITS_AT_ONCE:
        return int(digits)
    half = len(digits) // 2
    return int(_natural(digits[:-half]) * 10**half + _natural(digits[-half:]))
