"""The allocation and the pool that are given beside a table of values, in any of their forms."""

import os
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from envyref._errors import InputError
from envyref._text import digits, quoted
from envyref._wire import dump_json
from envyref.formats._json import (
    as_natural,
    as_object,
    describe,
    parse_json,
)
from envyref.formats._plain import plain_json
from envyref.formats._reading import Reading, Source, open_source, split_sheet
from envyref.spreadsheets._bundles import read_bundles
from envyref.spreadsheets._grid import Grid
from envyref.spreadsheets._names import Names
from envyref.spreadsheets._numbers import Numbers, Value, is_unlimited
from envyref.spreadsheets._numerals import is_number
from envyref.spreadsheets._pool import read_pool

_T = TypeVar("_T")


def allocation_from(
    given: object, reading: Reading, people: Names, items: Names
) -> dict[str, dict[str, int]]:
    source = _source(given, "allocation")
    if source.is_json:
        return _from_json(source, "allocation", people, lambda held: _bundle(held, items))
    bundles = read_bundles(source, reading, people, items, ("allocation", "held by"))
    if not bundles:
        reading.note(f"{source.name}: nobody holds anything")
    return bundles


def pool_from(given: object, reading: Reading, items: Names) -> dict[str, Value]:
    if hasattr(given, "__index__") and not isinstance(given, bool):
        given = digits(given.__index__())
    elif given == float("inf"):
        given = "unlimited"
    if isinstance(given, str) and (is_unlimited(given) or is_number(given)):
        try:
            supply = Numbers(Grid("", [[given]], reading), [0], [0]).supply(0, 0)
        except InputError as error:
            raise InputError(f"--pool: {str(error).partition('A1: ')[2]}") from None
        return dict.fromkeys(items.all, supply)
    if isinstance(given, str) and given != "-" and not os.path.exists(split_sheet(given)[0]):
        raise InputError(f'--pool: {quoted(given, 200)} is not a file, a number or "unlimited"')
    source = _source(given, "pool")
    if source.is_json:
        return _from_json(source, "pool", items, _supply)
    return read_pool(source, reading, items)


def _source(given: object, what: str) -> Source:
    if isinstance(given, Mapping):
        return Source(what, dump_json(plain_json(given, what)))
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"{what}: expected a path or a dict, found {type(given).__name__}")
    return open_source(given)


def _from_json(source: Source, key: str, names: Names, read: Callable[[Any], _T]) -> dict[str, _T]:
    """The object itself, or the part of that name in an instance."""
    result: dict[str, _T] = {}
    try:
        document = as_object(parse_json(source.data), f"the {key}")
        if key in document and key not in names.all:
            if key == "pool" and "budget" in document:
                raise InputError("its budget would be lost; remove it, and give it with --budget")
            document = as_object(document[key], key)
        for text, entry in document.items():
            if (name := names.in_json(text)) in result:
                raise InputError(f"{quoted(name)} is listed twice")
            try:
                result[name] = read(entry)
            except InputError as error:
                raise InputError(f"{quoted(text)}: {error}") from None
    except InputError as error:
        raise source.error(error) from None
    return result


def _bundle(held: Any, items: Names) -> dict[str, int]:
    bundle: Counter[str] = Counter()
    if isinstance(held, dict):
        for item, count in as_object(held, "the bundle").items():
            bundle[items.in_json(item)] += as_natural(count, quoted(item))
        return bundle
    for item in held if isinstance(held, list) else [held]:
        if not isinstance(item, str) and not (type(item) is int and isinstance(held, list)):
            raise InputError(f"expected a list of items' names, found {describe(item)}")
        bundle[items.in_json(str(item))] += 1
    return bundle


def _supply(supply: Any) -> Value:
    unlimited = isinstance(supply, str) and is_unlimited(supply)
    return "unlimited" if unlimited else as_natural(supply, "the supply")
