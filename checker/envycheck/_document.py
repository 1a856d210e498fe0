"""Strict JSON: bytes become a tree, and the tree is taken apart one expected shape at a time.

Null and objects with a repeated key stay in the tree. They fit no expected shape, so each is
refused where it stands. A number that Python could not read exactly stays as its text, in bytes.
"""

import gc
import json
from collections import Counter
from collections.abc import Container
from itertools import accumulate

from envycheck._errors import BadInput, Broken
from envycheck._numbers import SAFE_DIGITS

MAX_BYTES = 512 * 2**20
MAX_NESTING = 16
_DEPTH_CHANGE = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
_NO_QUOTE_OR_BRACKET = bytes(byte for byte in range(256) if byte not in b'"[]{}')
_DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"000000000")


class _RepeatedKey:
    def __init__(self, key: str) -> None:
        self.key = key


def check_size(size: int, what: str) -> None:
    if size > MAX_BYTES:
        raise BadInput(f"{what}: the file is larger than 512 MiB")


def parse(data: bytes, what: str) -> object:
    check_size(len(data), what)
    collecting = gc.isenabled()
    gc.disable()  # a tree has no cycles, and looking for them is much of the time on a long proof
    try:
        text = data.decode(json.detect_encoding(data))
        utf8 = text.encode()
        if _too_deep(utf8):
            raise BadInput(f"{what}: arrays and objects are nested more than {MAX_NESTING} deep")
        has_long_number = b"0" * SAFE_DIGITS in utf8.translate(_DIGITS_TO_ZERO)
        return json.loads(
            text,
            object_pairs_hook=_object,
            parse_int=str.encode if has_long_number else int,
            parse_float=str.encode,
            parse_constant=_constant,
        )
    except ValueError as error:
        raise BadInput(f"{what}: not JSON: {error}") from None
    finally:
        if collecting:
            gc.enable()


def _too_deep(utf8: bytes) -> bool:
    """Count the brackets outside strings. This comes first because `json` recurses."""
    unescaped = utf8.replace(b"\\\\", b"").replace(b'\\"', b"") if b"\\" in utf8 else utf8
    # Dropping two quotes in a row moves no bracket into or out of a string.
    marks = unescaped.translate(None, _NO_QUOTE_OR_BRACKET).replace(b'""', b"")
    brackets = b"".join(marks.split(b'"')[::2])
    return MAX_NESTING + 1 in accumulate(map(_DEPTH_CHANGE.__getitem__, brackets))


def _object(pairs: list[tuple[str, object]]) -> object:
    members = dict(pairs)
    if len(members) == len(pairs):
        return members
    return _RepeatedKey(Counter(key for key, _ in pairs).most_common(1)[0][0])


def _constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def mapping(node: object, where: str) -> dict[str, object]:
    if isinstance(node, dict):
        return node
    if isinstance(node, _RepeatedKey):
        raise Broken(f"{where}: the key {node.key!r} occurs more than once")
    raise Broken(f"{where}: expected an object")


def record(
    node: object, where: str, required: tuple[str, ...], optional: tuple[str, ...] = ()
) -> dict[str, object]:
    """An object with all the required keys, and no others but the optional ones."""
    members = mapping(node, where)
    for key in members:
        if key not in required and key not in optional:
            raise Broken(f"{where}: unexpected key {key!r}")
    for key in required:
        if key not in members:
            raise Broken(f"{where}: the key {key!r} is missing")
    return members


def array(node: object, where: str) -> list[object]:
    if isinstance(node, list):
        return node
    raise Broken(f"{where}: expected a list")


def string(node: object, where: str) -> str:
    if isinstance(node, str):
        return node
    raise Broken(f"{where}: expected a string")


def boolean(node: object, where: str) -> bool:
    if isinstance(node, bool):
        return node
    raise Broken(f"{where}: expected true or false")


def named(node: object, where: str, known: Container[str], what: str) -> str:
    name = string(node, where)
    if name not in known:
        raise Broken(f"{where}: {name!r} is not {what}")
    return name


def version_of(members: dict[str, object], kind: str) -> int:
    """The version of the format whose keys the document may use."""
    names = [f"envyref-{kind}/{version}" for version in (1, 2, 3)]
    stated = members.get("format", names[-1])
    if stated not in names:
        raise Broken(f"format: expected {names[0]!r}, {names[1]!r} or {names[2]!r}")
    return names.index(str(stated)) + 1
