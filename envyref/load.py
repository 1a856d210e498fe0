"""Opens an instance file of any supported format."""

import codecs
import os
import re
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, Literal, NamedTuple

from envyref.basics._errors import InputError
from envyref.basics._text import decimal_text, quoted
from envyref.formats._instance_json import parse_instance
from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.formats._misspellings import misspellings
from envyref.formats._reading import Reading, open_source
from envyref.formats._rule_flags import RuleFlags
from envyref.instance import Instance

__all__ = ["load_instance"]

_Path = str | os.PathLike[str]
_Patterns = str | Iterable[str]
_RATING = re.compile(r"(.+?)=\s*([-+]?[0-9.]+)\s*(?:[,;]\s*|$)", re.DOTALL)


def load_instance(
    path: _Path,
    *,
    allocation: _Path | Mapping[str, Any] | None = None,
    pool: _Path | Mapping[str, Any] | int | None = None,
    sheet: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    ignore: _Patterns = (),
    capacity: _Path | Mapping[str, Any] | int | None = None,
    entitlements: _Path | Mapping[str, Any] | None = None,
    people: _Patterns = (),
    items: _Patterns = (),
    number_people: bool = False,
    columns: Mapping[str, str] | _Patterns = (),
    values: Mapping[str, Any] | _Patterns = (),
    fairness: str | None = None,
    tolerance: Any = None,
    one_each: bool = False,
    max_items: int | None = None,
    min_items: int | None = None,
    hand_out: bool = False,
    can_pay: Mapping[str, Any] | _Patterns = (),
    rows: Mapping[str, str] | _Patterns = (),
    keep: _Patterns = (),
    unit: Any = None,
) -> Instance:
    """Read an instance from a JSON, CSV, TSV, xlsx or ods file.

    The keywords are the options of docs/spreadsheets.md. Those from `fairness` to `can_pay` add
    rules to any instance, and the others are for tables. `allocation`, `pool`, `capacity`,
    `entitlements`, `columns`, `rows`, `values` and `can_pay` may also be dicts. What was assumed,
    or looks like a slip, is told through `warnings`.
    """
    notes: list[str] = []
    reading = Reading(
        decimal=decimal,
        encoding=encoding,
        ignore=_several(ignore),
        people=_several(people),
        items=_several(items),
        number_people=number_people,
        columns=named_lines(columns, "--column"),
        rows=named_lines(rows, "--row"),
        keep=_several(keep),
        unit=None if unit is None else str(unit),
        values=rated_words(values),
        flags=RuleFlags(
            fairness=fairness,
            tolerance=tolerance,
            one_each=one_each,
            max_items=max_items,
            min_items=min_items,
            hand_out=hand_out,
            can_pay=can_pay,
        ),
        note=notes.append,
    )
    loaded = read_instance(path, reading, allocation, pool, sheet, capacity, entitlements)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return loaded.instance


class Loaded(NamedTuple):
    instance: Instance
    converted: bool  # from a table, or rewritten by a flag
    from_table: bool


def read_instance(
    path: _Path,
    reading: Reading,
    allocation: object = None,
    pool: object = None,
    sheet: str | None = None,
    capacity: object = None,
    entitlements: object = None,
) -> Loaded:
    _check(reading)
    source = open_source(path, sheet)
    if not source.is_json:
        from envyref.spreadsheets._tables import read_instance_table

        instance = read_instance_table(source, reading, allocation, pool, capacity, entitlements)
        return Loaded(instance, converted=True, from_table=True)
    if allocation is not None or pool is not None:
        raise source.error(
            "JSON has its own allocation and pool; --allocation and --pool are for tables"
        )
    for option, given in {
        "--capacity": capacity is not None,
        "--entitlements": entitlements is not None,
        "--people": reading.people,
        "--items": reading.items,
        "--number-people": reading.number_people,
        # A proposal beside JSON may still need its column of counts named.
        "--column": any(word != "count" for word, _ in reading.columns),
        "--values": reading.values,
        "--row": reading.rows,
        "--keep": reading.keep,
        "--unit": reading.unit,
    }.items():
        if given:
            raise source.error(f"this is JSON, and {option} is for tables; drop it")
    try:
        instance = parse_instance(source.data)
    except InputError as error:
        raise source.error(error) from None
    for name in reading.ignore:
        reading.note(f"{source.name}: --ignore {quoted(name)} leaves out nothing of JSON")
    for note in misspellings(instance):
        reading.note(f"{source.name}: {note}")
    ruled = reading.flags.applied_to(instance, reading.note)
    return Loaded(ruled, converted=ruled is not instance, from_table=False)


def _several(given: _Patterns) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(map(str, given))


def named_lines(given: Mapping[str, str] | _Patterns, option: str) -> tuple[tuple[str, str], ...]:
    """
    >>> named_lines(["held by=Erbe"], "--column")
    (('held by', 'Erbe'),)
    """
    pairs = given.items() if isinstance(given, Mapping) else None
    columns = []
    for word, *heading in pairs or (text.split("=", 1) for text in _several(given)):
        if not heading or not str(heading[0]).strip():
            raise InputError(
                f'{option}: expected a pair such as "held by=Heir", found {quoted(word)}'
            )
        columns.append((str(word).strip(), str(heading[0])))
    return tuple(columns)


def rated_words(given: Mapping[str, Any] | _Patterns) -> dict[str, int | str]:
    """
    >>> rated_words("Yes, please=2, maybe=0.50")
    {'yes, please': 2, 'maybe': '0.5'}
    """
    if not given:
        return {}
    from envyref.spreadsheets.files._text import folded

    pairs = list(given.items()) if isinstance(given, Mapping) else []
    for text in () if pairs else _several(given):
        if not text or _RATING.sub("", text):
            expected = 'expected words and numbers such as "yes=2,maybe=0.5"'
            raise InputError(f"--values: {expected}, found {quoted(text)}")
        pairs += _RATING.findall(text)
    words: dict[str, int | str] = {}
    for word, number in pairs:
        steps, decimals = as_decimal(str(number), f"--values: {quoted(str(word))}", INSTANCE_DIGITS)
        value = decimal_text(steps, decimals) if decimals else steps
        if words.setdefault(folded(str(word)), value) != value:
            raise InputError(f"--values: {quoted(str(word))} is given two numbers")
    return words


def _check(reading: Reading) -> None:
    if reading.number_people and reading.people:
        raise InputError("--people and --number-people exclude each other")
    if reading.decimal not in (None, "point", "comma"):
        raise InputError('decimal: must be "point" or "comma"')
    try:
        codecs.lookup(reading.encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(
            f"--encoding: {quoted(str(reading.encoding))} is unknown; try cp1252, cp1251 or gbk"
        ) from None
