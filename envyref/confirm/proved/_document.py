"""From the bytes of a file to a JSON tree, as strictly as docs/formats.md asks."""

import json
import re

LARGEST_FILE = 512 * 1024 * 1024
_DEEPEST = 16
_MARKS = {
    b"\xef\xbb\xbf": "utf-8",
    b"\xff\xfe\0\0": "utf-32-le",
    b"\0\0\xfe\xff": "utf-32-be",
    b"\xff\xfe": "utf-16-le",
    b"\xfe\xff": "utf-16-be",
}
# By which of the first four bytes are zero.
_UNMARKED = {"000x": "utf-32-be", "x000": "utf-32-le", "0x": "utf-16-be", "x0": "utf-16-le"}


class Unreadable(Exception):
    """A file that is no JSON within the limits, or a bad instance. There is no verdict."""


class Numeral(str):
    """A JSON number, still as its text."""


class Repeated(str):
    """Stands for an object in which this key occurs twice. It fits no shape."""


def parse(data: bytes) -> object:
    if len(data) > LARGEST_FILE:
        raise Unreadable("larger than 512 MiB")
    try:
        text = _decode(data)
        if not _is_shallow(text):
            raise Unreadable(f"not JSON, or nested more than {_DEEPEST} deep")
        return json.JSONDecoder(
            object_pairs_hook=_members,
            parse_int=Numeral,
            parse_float=Numeral,
            parse_constant=_refuse,
        ).decode(text)
    except ValueError as error:
        raise Unreadable(f"not JSON: {error}") from None


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return data[len(mark) :].decode(encoding)
    zeros = "".join("x" if byte else "0" for byte in data[:4])
    return data.decode(_UNMARKED.get(zeros) or _UNMARKED.get(zeros[:2], "utf-8"))


def _is_shallow(text: str) -> bool:
    """Each round takes off the innermost brackets. It runs first, since `json` recurses."""
    outside_strings = "".join(re.sub(r"\\.", "", text).split('"')[::2])
    brackets = re.sub(r"[^][{}]+", "", outside_strings).replace("{", "[").replace("}", "]")
    for _ in range(_DEEPEST):
        brackets = brackets.replace("[]", "")
    return not brackets


def _members(pairs: list[tuple[str, object]]) -> object:
    members: dict[str, object] = {}
    for key, value in pairs:
        if key in members:
            return Repeated(key)
        members[key] = value
    return members


def _refuse(word: str) -> None:
    raise ValueError(f"{word} is not a number")
