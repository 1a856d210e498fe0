"""How the user's options overrule the roles of columns and rows."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import TypeVar

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import BY_OPTION, Line, Table
from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._hints import some
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._words import Role, role, role_of_kind
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import folded

_Named = TypeVar("_Named", Line, str)
_ADDRESS = re.compile(r"row \d{1,9}|column [a-z]{1,3}")


def _spellings(named: Line | str) -> set[str]:
    texts = [named] if isinstance(named, str) else [named.label, named.name, *named.aliases]
    return {folded(form) for text in texts if text for form in (text, cell_name(text))}


def matching(pattern: str, among: Sequence[_Named], wild: bool = True) -> list[_Named]:
    """Those that are called `pattern`; failing any, those that fit its * and ?.

    >>> matching("q1_*", ["Q1_1", "Q2_1", "Q1_2"]), matching("Why?", ["Whys", "why?"])
    (['Q1_1', 'Q1_2'], ['why?'])
    """
    wanted = folded(pattern)
    found = [each for each in among if wanted in _spellings(each)]
    if found or not wild or not re.search("[*?]", wanted):
        return found
    wanted = wanted.replace("[", "[[]")
    return [each for each in among if any(fnmatchcase(s, wanted) for s in _spellings(each))]


def chosen(grid: Grid, flag: str, patterns: Iterable[str], among: Sequence[_Named]) -> set[_Named]:
    """What --items or --people picks. Picking nothing is an error."""
    picked: set[_Named] = set()
    for pattern in patterns:
        if not (found := matching(pattern, among)):
            names = dict.fromkeys(each if isinstance(each, str) else each.label for each in among)
            listed = some([name for name in names if name], 12)
            raise grid.error(None, None, f"{flag} {quoted(pattern)} matches none of {listed}")
        picked.update(found)
    return picked


def ignored(grid: Grid, among: Sequence[_Named]) -> list[_Named]:
    """A pattern acts only where it first matches, so "Q*" takes the columns and spares Quentin."""
    reading = grid.reading
    found: set[_Named] = set()
    for pattern in reading.ignore:
        if hits := matching(pattern, among, wild=pattern not in reading.used):
            reading.used.add(pattern)
            found.update(hits)
    return [each for each in among if each in found]


def record(grid: Grid, what: str, left_out: Sequence[_Named], is_name: bool = True) -> None:
    """For the summary. The other tables skip a name that is left out here."""
    for each in left_out:
        if is_name:
            grid.reading.dropped.update(_spellings(each))
        if label := each if isinstance(each, str) else each.label:
            grid.reading.left_out.setdefault(what, []).append(label)


def remove(table: Table, lines: Iterable[Line]) -> None:
    gone = set(lines)
    table.columns = [line for line in table.columns if line not in gone]
    table.rows = [line for line in table.rows if line not in gone]


def leave_out(table: Table, lines: Sequence[Line], is_name: bool = True) -> None:
    if lines:
        record(table.grid, lines[0].axis, lines, is_name)
        remove(table, lines)


def keep_only(table: Table, columns: list[Line], is_told: bool = True) -> None:
    """In a table beside the values."""
    unread = [column for column in table.columns if column not in columns]
    if is_told:
        record(table.grid, f"column in {table.grid.source}", unread, is_name=False)
    remove(table, unread)


def is_left_out(grid: Grid, cell: str, names: Names) -> bool:
    """In a table beside the values: a total, or a name that an option has taken away."""
    if not cell or cell in names:
        return False
    if folded(cell_name(cell)) in grid.reading.dropped or ignored(grid, [cell]):
        record(grid, f"name in {grid.source}", [cell], is_name=False)
        return True
    return role(cell) is Role.TOTAL


def overrule(table: Table, lines: list[Line], is_beside: bool = False) -> None:
    """Apply --keep, --column and --row. A table beside the values keeps any role that it has."""
    reading = table.grid.reading
    for pattern in () if is_beside else reading.keep:
        for line in matching(pattern, lines):
            reading.used.add(f"keep={pattern}")
            line.assign(None, BY_OPTION)
    named = reading.rows if lines and lines[0].is_row else reading.columns
    for word, pattern in named:
        wanted, found = role_of_kind(word), matching(pattern, lines)
        if not found and not is_beside:  # a line with no name is called by its place
            found = [line for line in lines if folded(table.pattern(line)) == folded(pattern)]
        if is_beside and any(line.role is wanted and line not in found for line in lines):
            continue
        for line in found if wanted in (Role.CHOICE, Role.DEBT) else found[:1]:
            reading.used.add(f"{word}={pattern}")
            line.assign(wanted, BY_OPTION)


def roles_in(grid: Grid, row: int) -> set[Role | None]:
    """Those that a row would give its columns, if it were the header."""
    cells = grid.own_cells(row)
    roles = {cell: role(cell) for cell in cells}
    for word, pattern in grid.reading.columns:
        roles.update(dict.fromkeys(matching(pattern, cells)[:1], role_of_kind(word)))
    return set(roles.values())


def without_addresses(grid: Grid) -> Grid:
    """Blank what `--ignore "row 7"` and `--ignore "column F"` name, unless a cell says that."""
    for pattern in grid.reading.ignore:
        address = folded(pattern)
        if not _ADDRESS.fullmatch(address) or any(matching(pattern, row) for row in grid.rows):
            continue
        width = max(map(len, grid.rows), default=0)
        columns = {c for c in range(width) if grid.address(None, c).lower() == address}
        rows = [
            [""] * len(cells)
            if grid.address(row, None) == address
            else ["" if column in columns else cell for column, cell in enumerate(cells)]
            for row, cells in enumerate(grid.rows)
        ]
        if rows != grid.rows:
            grid.reading.used.add(pattern)
            what, label = address.split()
            record(grid, what, [label.upper()], is_name=False)
            grid = replace(grid, rows=rows)
    return grid
