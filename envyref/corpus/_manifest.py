"""Reads and writes manifest.json."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from decimal import Decimal
from hashlib import sha256
from pathlib import Path
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.basics._wire import dump_json, to_wire
from envyref.formats._files import read_file, write_file
from envyref.formats._json import (
    ANSWER_DIGITS,
    as_decimal,
    as_integer,
    as_object,
    describe,
    parse_json,
)
from envyref.formats._versions import FORMAT_3_RULES
from envyref.model._rules import Exact

# The number is that of the newest format among the instances.
FORMATS = {version: f"envyref-corpus/{version}" for version in (1, 2, 3)}
# The families of an instance that a user put in the folder, as JSON and as a table.
OWN, TABLE = "own", "table"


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
    rules: tuple[str, ...] = ()
    least_cost: int | Decimal | None = None

    @property
    def is_own(self) -> bool:
        return self.family in (OWN, TABLE)


@dataclass(frozen=True)
class Manifest:
    # Whether `build` writes the standard cases into this folder.
    standard: bool
    rows: tuple[Row, ...]
    # Likewise those with rules.
    standard_rules: bool = False

    def to_json(self) -> bytes:
        """In the oldest format that can say it."""
        cases = [asdict(row) for row in self.rows]
        head = {"format": FORMATS[1], "standard": self.standard}
        rules = {rule for row in self.rows for rule in row.rules}
        if self.standard_rules or rules:
            version = 2 if rules.isdisjoint(FORMAT_3_RULES) else 3
            head |= {"format": FORMATS[version], "standard_rules": self.standard_rules}
        else:
            cases = [{k: v for k, v in case.items() if k not in _RULE_READERS} for case in cases]
        return dump_json(to_wire(head | {"cases": cases}))


def digest(instance: bytes) -> str:
    """Line ends do not count, since Git may change them."""
    return "sha256:" + sha256(instance.replace(b"\r\n", b"\n")).hexdigest()


def write_manifest(folder: Path, manifest: Manifest) -> None:
    rows = tuple(sorted(manifest.rows, key=lambda row: row.name))
    write_file(folder / "manifest.json", replace(manifest, rows=rows).to_json())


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
    if (version := document.get("format")) not in FORMATS.values():
        expected = ", ".join(map(quoted, FORMATS.values()))
        raise InputError(f"format: expected one of {expected}, found {describe(version)}")
    readers, flags = _READERS, ["standard"]
    if version != FORMATS[1]:
        readers, flags = _READERS | _RULE_READERS, [*flags, "standard_rules"]
    for key in document.keys() - {"format", "cases", *flags}:
        raise InputError(f"unknown key {quoted(key)}")
    if not isinstance(document.get("cases"), list):
        raise InputError("cases: expected a list")
    rows: dict[str, Row] = {}
    for i, entry in enumerate(document["cases"]):
        row = _row(as_object(entry, f"cases[{i}]"), f"cases[{i}]", readers)
        if rows.setdefault(row.name, row) is not row:
            raise InputError(f"cases[{i}]: the name {quoted(row.name)} occurs twice")
    return Manifest(rows=tuple(rows.values()), **{f: _flag(document.get(f), f) for f in flags})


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


def _cost(value: Any, place: str) -> int | Decimal:
    return Exact(*as_decimal(value, place, ANSWER_DIGITS)).plain()


def _texts(value: Any, place: str) -> tuple[str, ...]:
    if not isinstance(value, list):
        raise InputError(f"{place}: expected a list, found {describe(value)}")
    return tuple(_text(entry, place) for entry in value)


_Readers = dict[str, Callable[[Any, str], Any]]
_READERS: _Readers = {
    **dict.fromkeys(("family", "regime", "verdict", "certificate", "catches", "digest"), _text),
    **dict.fromkeys(("seed", "least", "agents", "goods"), _integer),
    **dict.fromkeys(("name", "twin"), _name),
    "core": _flag,
}
_RULE_READERS: _Readers = {"rules": _texts, "least_cost": _cost}
_OPTIONAL = ("seed", "certificate", "least", "twin", "least_cost")


def _row(entry: dict[str, Any], place: str, readers: _Readers) -> Row:
    for key in sorted(entry.keys() - readers.keys()):
        raise InputError(f"{place}: unknown key {quoted(key)}")
    return Row(
        **{
            key: read(entry.get(key), f"{place}.{key}")
            for key, read in readers.items()
            if key not in _OPTIONAL or entry.get(key) is not None
        }
    )
