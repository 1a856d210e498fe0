"""The allocation, the pool and the entitlements that are given beside a table of values."""

import os
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from envyref.basics._errors import InputError
from envyref.basics._text import digits, quoted
from envyref.basics._wire import dump_json
from envyref.formats._json import as_natural, as_object, describe, parse_json
from envyref.formats._plain import plain_json
from envyref.formats._reading import Reading, Source, open_source, split_sheet
from envyref.spreadsheets.beside._bundles import open_bundles, read_bundles
from envyref.spreadsheets.beside._pool import open_pool, read_pool
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.layouts._mentions import Mentions, names_in
from envyref.spreadsheets.numbers._numbers import Numbers, Value, is_unlimited
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.rules._person_rules import read_person_columns, read_person_table
from envyref.spreadsheets.table._choices import matching, with_role
from envyref.spreadsheets.table._escapes import csv_bytes, name_cell
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._header import roles_in
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import Role, role

_T = TypeVar("_T")
_TITLES = ("allocation", "held by")


class Beside:
    """Each file is opened once, since it may be standard input."""

    def __init__(
        self,
        reading: Reading,
        allocation: object,
        pool: object,
        capacity: object,
        entitlements: object,
    ) -> None:
        if pool is not None and capacity is not None:
            raise InputError("--pool and --capacity say the same thing; drop one")
        if allocation == "none" and not os.path.exists("none"):
            allocation = {}
        self._reading = reading
        self.pool_option = "--pool" if capacity is None else "--capacity"
        self._allocation = None if allocation is None else _source(allocation, "allocation")
        given = pool if capacity is None else capacity
        self.pool = None if given is None else self._pool_from(given)
        if isinstance(entitlements, Mapping):
            rows = [(name_cell(str(name)), str(share)) for name, share in entitlements.items()]
            entitlements = Source("entitlements", csv_bytes([("person", "entitlement"), *rows]))
        elif entitlements is not None:
            entitlements = _source(entitlements, "entitlements")
        self._entitlements = entitlements

    def _pool_from(self, given: object) -> Source | Value:
        if hasattr(given, "__index__") and not isinstance(given, bool):
            given = digits(given.__index__())
        elif given == float("inf"):
            given = "unlimited"
        if isinstance(given, str) and (is_unlimited(given) or is_number(given)):
            try:
                return Numbers(Grid("", [[given]], self._reading), [0], [0]).supply(0, 0)
            except InputError as error:
                raise InputError(f"{self.pool_option}: {str(error).partition('A1: ')[2]}") from None
        if isinstance(given, str) and given != "-" and not os.path.exists(split_sheet(given)[0]):
            wrong = f'{quoted(given, 200)} is not a file, a number or "unlimited"'
            raise InputError(f"{self.pool_option}: {wrong}")
        return _source(given, "pool")

    def mentions(self, values: Grid) -> Mentions:
        """A first look. Faults are reported when the files are read in earnest."""
        mentions, nobody = Mentions(), Names((), "")
        quiet = Reading(encoding=self._reading.encoding, columns=self._reading.columns)
        for key, source in (("allocation", self._allocation), ("pool", self.pool)):
            if not isinstance(source, Source):
                continue
            with suppress(InputError):
                if source.is_json:
                    document = as_object(parse_json(source.data), key)
                    inner = document.get(key)
                    mentions.add_json(inner if isinstance(inner, dict) else document, key == "pool")
                elif key == "pool":
                    if (grid := open_pool(source, quiet, nobody)).rows != values.rows:
                        mentions.pooled = names_in(cell for cells in grid.rows for cell in cells)
                elif (
                    grid := open_bundles(source, quiet, nobody, nobody, _TITLES)
                ).rows != values.rows:
                    mentions.add_allocation(grid)
        return mentions

    def add_to(self, contents: Contents) -> None:
        reading, pool, allocation = self._reading, self.pool, self._allocation
        contents.is_capacity |= self.pool_option == "--capacity"
        if isinstance(pool, Source) and pool.is_json:
            contents.pool = _from_json(pool, "pool", Names(contents.items, "item"), _supply)
        elif isinstance(pool, Source):
            read_pool(pool, reading, contents)
        elif pool is not None:
            contents.pool = dict.fromkeys(contents.items, pool)
        people, items = Names(contents.valuations, "person"), Names(contents.items, "item")
        if allocation and allocation.is_json:
            contents.bundles = _from_json(
                allocation, "allocation", people, lambda b: _bundle(b, items)
            )
        elif allocation:
            grid = open_bundles(allocation, reading, people, items, _TITLES)
            grid = _headed_alike(grid, contents, people, items)
            contents.bundles = read_bundles(grid, people, items, contents.money)
            if not contents.bundles:
                reading.note(f"{allocation.name}: nobody holds anything")
            if self._entitlements != allocation:
                read_person_columns(grid, contents)
        if isinstance(self._entitlements, Source):
            read_person_table(self._entitlements, reading, contents)


def _headed_alike(grid: Grid, contents: Contents, people: Names, items: Names) -> Grid:
    """A heading of the values means the same here. Where names are numbers, nothing else tells."""
    for row in grid.top_rows()[:1]:
        for has, names in ((Role.PERSON, people), (Role.ITEM, items)):
            heading = contents.headings.get(has)
            if heading and not role(str(heading)) and has not in roles_in(grid, row):
                for column in matching(heading, grid.rows[row], wild=False)[:1]:
                    if any(grid.cell(below, column) in names for below in grid.filled(row + 1)):
                        grid = with_role(grid, row, [column], has)
    return grid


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
