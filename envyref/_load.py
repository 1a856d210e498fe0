"""Opens an instance file of any supported format."""

import codecs
import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, Literal

from envyref._errors import InputError
from envyref._text import quoted
from envyref.formats._instance_json import parse_instance
from envyref.formats._misspellings import misspellings
from envyref.formats._reading import Reading, open_source
from envyref.formats._rule_flags import RuleFlags
from envyref.instance import Instance

_Path = str | os.PathLike[str]


def load_instance(
    path: _Path,
    *,
    allocation: _Path | Mapping[str, Any] | None = None,
    pool: _Path | Mapping[str, Any] | int | None = None,
    sheet: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    ignore: Iterable[str] = (),
    fairness: str | None = None,
    tolerance: Any = None,
    one_each: bool = False,
    max_items: int | None = None,
) -> Instance:
    """Read an instance from a JSON, CSV, TSV, xlsx or ods file.

    The keywords are for tables, and are the options of docs/spreadsheets.md. `allocation` and
    `pool` may also be dicts. What was assumed, or looks like a slip, is told through `warnings`.
    """
    notes: list[str] = []
    ignored = (ignore,) if isinstance(ignore, str) else tuple(ignore)
    reading = Reading(decimal=decimal, encoding=encoding, ignore=ignored, note=notes.append)
    instance, _ = read_instance(path, reading, allocation, pool, sheet)
    flags = RuleFlags(
        fairness=fairness, tolerance=tolerance, one_each=one_each, max_items=max_items
    )
    instance = flags.applied_to(instance)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return instance


def read_instance(
    path: _Path, reading: Reading, allocation: object, pool: object, sheet: str | None
) -> tuple[Instance, bool]:
    """The instance, and whether it was converted from a table."""
    _check(reading)
    source = open_source(path, sheet)
    converted = not source.is_json
    if converted:
        from envyref.spreadsheets._instance_table import read_instance_table

        instance = read_instance_table(source, reading, allocation, pool)
    elif allocation is not None or pool is not None:
        raise source.error(
            "JSON has its own allocation and pool; --allocation and --pool are for tables"
        )
    else:
        try:
            instance = parse_instance(source.data)
        except InputError as error:
            raise source.error(error) from None
        for name in reading.ignore:
            reading.note(f"{source.name}: --ignore {quoted(name)} leaves out nothing of JSON")
    for note in misspellings(instance):
        reading.note(f"{source.name}: {note}")
    return instance, converted


def _check(reading: Reading) -> None:
    if reading.decimal not in (None, "point", "comma"):
        raise InputError('decimal: must be "point" or "comma"')
    try:
        codecs.lookup(reading.encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(
            f"--encoding: {quoted(str(reading.encoding))} is unknown; try cp1252, cp1251 or gbk"
        ) from None
