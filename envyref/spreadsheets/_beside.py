"""The allocation, the pool and the entitlements that are given beside a table of values."""

import os
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypeVar

from envyref.basics._errors import InputError
from envyref.basics._text import digits, quoted
from envyref.basics._wire import dump_json
from envyref.formats._json import as_natural, as_object, describe, parse_json
from envyref.formats._plain import plain_json
from envyref.formats._reading import Reading, Source, open_source, split_sheet
from envyref.spreadsheets._roles import Table
from envyref.spreadsheets.cells._escapes import csv_bytes, name_cell
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numbers import Numbers, Value
from envyref.spreadsheets.cells._numerals import is_number, is_unlimited
from envyref.spreadsheets.cells._words import Role, role
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._open import open_table
from envyref.spreadsheets.guess._bundles import (
    find_header,
    guess_bundles,
    guess_rules,
    header_of_rules,
)
from envyref.spreadsheets.guess._mentions import Mentions, names_in
from envyref.spreadsheets.guess._options import matching, roles_in
from envyref.spreadsheets.guess._pool import fits_pool, guess_pool
from envyref.spreadsheets.read._bundles import read_bundles
from envyref.spreadsheets.read._contents import Contents
from envyref.spreadsheets.read._item_rules import read_pool
from envyref.spreadsheets.read._person_rules import read_person_rules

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
                return Numbers(Grid("", [[given]], self._reading)).supply((0, 0))
            except InputError as error:
                raise InputError(f"{self.pool_option}: {str(error).partition('A1: ')[2]}") from None
        if isinstance(given, str) and given != "-" and not os.path.exists(split_sheet(given)[0]):
            wrong = f'{quoted(given, 200)} is not a file, a number or "unlimited"'
            raise InputError(f"{self.pool_option}: {wrong}")
        return _source(given, "pool")

    def mentions(self, values: Grid) -> Mentions:
        """A first look. Faults are reported when the files are read in earnest."""
        mentions, nobody = Mentions(), Names((), "")
        mentions.options[Role.HOLDER] = "--allocation" if self._allocation else None
        mentions.options[Role.SUPPLY] = None if self.pool is None else self.pool_option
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
                    if (grid := _open_pool(source, quiet, nobody)).rows != values.rows:
                        mentions.pooled = names_in(cell for cells in grid.rows for cell in cells)
                else:
                    grid = open_bundles(source, quiet, nobody, nobody, _TITLES)
                    if grid.rows != values.rows:
                        mentions.add_allocation(grid)
        return mentions

    def read_pool(self, contents: Contents) -> None:
        pool, items = self.pool, contents.items
        contents.is_capacity |= self.pool_option == "--capacity"
        if isinstance(pool, Source) and pool.is_json:
            contents.pool = _from_json(pool, "pool", items, _supply)
        elif isinstance(pool, Source):
            stock = Role.CAPACITY if contents.is_capacity else Role.SUPPLY
            table = guess_pool(
                _open_pool(pool, self._reading, items), items, contents.valued(), stock
            )
            read_pool(table, contents)
            tell_roles(table, is_beside=True)

    def read_people(self, contents: Contents, values: Table) -> None:
        """The allocation and the entitlements."""
        reading, allocation, shares = self._reading, self._allocation, self._entitlements
        people, items = contents.people, contents.items
        if allocation and allocation.is_json:
            contents.bundles = _from_json(
                allocation, "allocation", people, lambda b: _bundle(b, items)
            )
        elif allocation:
            is_open, items.is_open = items.is_open, False  # a guess must add no item
            grid = open_bundles(allocation, reading, people, items, _TITLES)
            table = guess_bundles(_headed_alike(grid, values, people, items), people, items)
            items.is_open = is_open
            contents.bundles = read_bundles(table, people, items, contents.money)
            _check_held(table, contents)
            if shares != allocation:
                read_person_rules(table, contents)
            tell_roles(table, is_beside=True)
        if isinstance(shares, Source):
            titles = ("entitlements", "people")
            grid = open_table(
                shares, reading, lambda g: header_of_rules(g) is not None, titles, role, people.all
            )
            read_person_rules(guess_rules(grid, people, items), contents)
        if self.pool is not None and not isinstance(self.pool, Source):
            # Only now are all items known.
            contents.pool = dict.fromkeys(items.all, self.pool)


def tell_roles(table: Table, is_beside: bool = False) -> None:
    """For the summary. Of a table beside the values, the columns say enough."""
    sentences = table.in_words()
    if is_beside:
        sentences = [each.replace(":", f" of {table.grid.source}:", 1) for each in sentences[:1]]
    table.grid.reading.roles.extend(sentences)


def open_bundles(
    source: Source, reading: Reading, people: Names, items: Names, titles: tuple[str, ...]
) -> Grid:
    """`titles` are what the workbook's sheet may be called."""

    def fits(grid: Grid) -> bool:
        return find_header(grid, people, items) is not None

    return open_table(source, reading, fits, titles, role, [*people.all, *items.all])


def _open_pool(source: Source, reading: Reading, items: Names) -> Grid:
    return open_table(source, reading, fits_pool, ("pool", "supply", "capacity"), role, items.all)


def _headed_alike(grid: Grid, values: Table, people: Names, items: Names) -> Grid:
    """A heading of the values means the same here. Where names are numbers, nothing else tells."""
    named = list(grid.reading.columns)
    for row in grid.top_rows()[:1]:
        for column in values.having(Role.PERSON, Role.ITEM):
            names = people if column.role is Role.PERSON else items
            if not column.label or role(column.label) or column.role in roles_in(grid, row):
                continue
            for heading in matching(column.label, grid.rows[row], wild=False)[:1]:
                index = grid.rows[row].index(heading)
                if any(grid.cell(below, index) in names for below in grid.filled(row + 1)):
                    named.append((names.kind, heading))
    return replace(grid, reading=replace(grid.reading, columns=tuple(named)))


def _check_held(table: Table, contents: Contents) -> None:
    if not contents.bundles:
        table.grid.note(None, None, "nobody holds anything")
    rated = {p: {i: v for i, v in own.items() if v} for p, own in contents.valuations.items()}
    is_copy = all(contents.bundles.get(person, {}) == rated[person] for person in rated)
    is_matrix = not table.having(Role.HOLDS)
    if (
        is_matrix
        and is_copy
        and len({count for own in rated.values() for count in own.values()}) > 1
    ):
        raise table.error(
            None, 'its numbers are the values again; list what is held under "person" and "item"'
        )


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
