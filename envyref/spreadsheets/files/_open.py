"""Finds the table in a file: its text, or the one sheet of a workbook that is meant."""

from collections.abc import Callable, Collection

from envyref.basics._errors import InputError
from envyref.basics._shell import shell_quoted
from envyref.basics._text import printable, quoted
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets.files._decoding import decode
from envyref.spreadsheets.files._delimited import read_delimited
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._preflib import is_preflib, read_preflib
from envyref.spreadsheets.files._text import folded


def open_table(
    source: Source,
    reading: Reading,
    fits: Callable[[Grid], bool],
    titles: Collection[str],
    is_heading: Callable[[str], object],
    names: Collection[str],
) -> Grid:
    """`fits` judges headings alone, so that a slip in one sheet never gets another one read.

    A sheet with one of the `titles` is the one meant. `names` are those known so far.
    """
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise source.error("an old .xls or password-protected workbook; save it as plain xlsx")
    if not source.data.startswith(b"PK\x03\x04"):
        return _open_text(source, reading, is_heading, names)

    from envyref.spreadsheets.files._workbook import read_sheets

    sheets = read_sheets(source)
    try:
        grids = [sheet.grid(source.name, reading) for sheet in sheets]
    except InputError as error:
        raise source.error(error) from None
    if source.sheet is not None:
        for grid in grids:
            if folded(grid.sheet) == folded(source.sheet):
                return grid
        raise source.error(f"there is no sheet {quoted(source.sheet)}, only {_listed(grids)}")

    used = [grid for grid, sheet in zip(grids, sheets, strict=True) if sheet.visible and grid.rows]
    if not used:
        raise source.error("no visible sheet holds anything")
    fitting = [grid for grid in used if fits(grid)] or used
    meant = [grid for grid in fitting if folded(grid.sheet) in titles] or fitting
    if any(grid.rows != meant[0].rows for grid in meant):
        first = printable(meant[0].sheet)
        hint = (
            shell_quoted(f"{source.name}#{first}") if titles else f"--sheet {shell_quoted(first)}"
        )
        raise source.error(
            f"the table could be on any of the sheets {_listed(meant)}; name one, as in {hint}"
        )
    if others := [grid for grid in used if grid.rows != meant[0].rows]:
        reading.note(f"{source.name}: read the sheet {_listed(meant[:1])}, not {_listed(others)}")
    return meant[0]


def _listed(grids: list[Grid]) -> str:
    return ", ".join(quoted(grid.sheet) for grid in grids)


def _open_text(
    source: Source, reading: Reading, is_heading: Callable[[str], object], names: Collection[str]
) -> Grid:
    try:
        text, doubt = decode(source.data, reading.encoding, names)
    except InputError as error:
        raise source.error(error) from None
    text = text.lstrip("\ufeff")
    if is_preflib(source, text):
        grid = read_preflib(source, text, reading)
    else:
        grid = read_delimited(source, text, reading, is_heading)
    if doubt:
        _note_first_foreign_cell(grid, doubt)
    return grid


def _note_first_foreign_cell(grid: Grid, doubt: str) -> None:
    cells = [
        (row, column, cell)
        for row, cells in enumerate(grid.rows)
        for column, cell in enumerate(cells)
        if not cell.isascii()
    ]
    # A name shows a wrong code page better than a currency sign does.
    named = (entry for entry in cells if any(map(str.isalpha, entry[2])))
    if first := next(named, cells[0] if cells else None):
        grid.note(first[0], first[1], f"read as {quoted(first[2])}: {doubt}")
