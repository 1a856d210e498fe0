"""Reads and writes manifest.json."""

from collections.abc import Callable
from dataclasses import asdict, dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any

from envyref._errors import InputError
from envyref._text import printable, quoted
from envyref._wire import dump_json, to_wire
from envyref.formats._files import read_file, write_file
from envyref.formats._json import ANSWER_DIGITS, as_integer, as_object, describe, parse_json

FORMAT = "envyref-corpus/1"
# The family of an instance that a user put in the folder.
OWN = "own"


@dataclass(frozen=True, kw_only=True)
class Row:
    name: str
    family: str
    seed: int | None = None
    regime: str
    verdict: str
    certificate: str | None = None
    least: int | None = None
    agents: int
    goods: int
    core: bool
    twin: str | None = None
    catches: str
    digest: str

    def to_dict(self) -> dict[str, Any]:
        wire: dict[str, Any] = to_wire(asdict(self))
        return wire


@dataclass(frozen=True)
class Manifest:
    # Whether `build` writes the standard cases into this folder.
    standard: bool
    rows: tuple[Row, ...]


def digest(instance: bytes) -> str:
    """Line ends do not count, since Git may change them."""
    return "sha256:" + sha256(instance.replace(b"\r\n", b"\n")).hexdigest()


def write_manifest(folder: Path, manifest: Manifest) -> None:
    rows = [row.to_dict() for row in sorted(manifest.rows, key=lambda row: row.name)]
    document = {"format": FORMAT, "standard": manifest.standard, "cases": rows}
    write_file(folder / "manifest.json", dump_json(document))


def read_manifest(folder: Path) -> Manifest:
    path = folder / "manifest.json"
    if not path.exists():
        raise InputError(
            f"{printable(str(folder))}: no manifest.json here; `envyref corpus build` writes one"
        )
    data = read_file(path)
    try:
        return _manifest(as_object(parse_json(data), "the manifest"))
    except InputError as error:
        raise InputError(f"{printable(str(path))}: {error}") from None


def _manifest(document: dict[str, Any]) -> Manifest:
    if document.get("format") != FORMAT:
        raise InputError(f'format: expected "{FORMAT}", found {describe(document.get("format"))}')
    for key in document.keys() - {"format", "standard", "cases"}:
        raise InputError(f"unknown key {quoted(key)}")
    if not isinstance(document.get("cases"), list):
        raise InputError("cases: expected a list")
    rows: dict[str, Row] = {}
    for i, entry in enumerate(document["cases"]):
        row = _row(as_object(entry, f"cases[{i}]"), f"cases[{i}]")
        if rows.setdefault(row.name, row) is not row:
            raise InputError(f"cases[{i}]: the name {quoted(row.name)} occurs twice")
    return Manifest(_flag(document.get("standard"), "standard"), tuple(rows.values()))


def _text(value: Any, place: str) -> str:
    if not isinstance(value, str):
        raise InputError(f"{place}: expected a string, found {describe(value)}")
    return value


def _name(value: Any, place: str) -> str:
    if not is_name(_text(value, place)):
        raise InputError(f"{place}: {quoted(value)} cannot be the name of a case")
    return str(value)


def is_name(text: str) -> bool:
    """A name becomes part of paths, so it must not lead out of a folder."""
    return text[:1] not in ("", ".") and text.isprintable() and not {"/", "\\"} & set(text)


def _flag(value: Any, place: str) -> bool:
    if not isinstance(value, bool):
        raise InputError(f"{place}: expected true or false, found {describe(value)}")
    return value


def _integer(value: Any, place: str) -> int:
    return as_integer(value, place, ANSWER_DIGITS)


_READERS: dict[str, Callable[[Any, str], Any]] = {
    **dict.fromkeys(("family", "regime", "verdict", "certificate", "catches", "digest"), _text),
    **dict.fromkeys(("seed", "least", "agents", "goods"), _integer),
    **dict.fromkeys(("name", "twin"), _name),
    "core": _flag,
}
_OPTIONAL = ("seed", "certificate", "least", "twin")


def _row(entry: dict[str, Any], place: str) -> Row:
    for key in sorted(entry.keys() - _READERS.keys()):
        raise InputError(f"{place}: unknown key {quoted(key)}")
    return Row(
        **{
            key: read(entry.get(key), f"{place}.{key}")
            for key, read in _READERS.items()
            if key not in _OPTIONAL or entry.get(key) is not None
        }
    )
