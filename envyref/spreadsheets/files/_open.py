"""Finds the table in a file: its text, or the one sheet of a workbook that is meant."""

from collections.abc import Callable, Collection

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets.files._delimited import read_delimited
from envyref.spreadsheets.table._choices import option
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._words import folded


def open_table(
    source: Source,
    reading: Reading,
    fits: Callable[[Grid], bool],
    titles: Collection[str],
    names: Collection[str] = (),
) -> Grid:
    """`fits` judges headings alone, so that a slip in one sheet never gets another one read.

    A sheet with one of the `titles` is the one meant. `names` are those known so far.
    """
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise source.error("an old .xls or password-protected workbook; save it as plain xlsx")
    if not source.data.startswith(b"PK\x03\x04"):
        return read_delimited(source, reading, names)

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
        raise source.error(
            f"the table could be on any of the sheets {_listed(meant)}; name one, as in "
            + (
                quoted(f"{source.name}#{meant[0].sheet}", 300)
                if titles
                else option("--sheet", meant[0].sheet)
            )
        )
    if others := [grid for grid in used if grid.rows != meant[0].rows]:
        reading.note(f"{source.name}: read the sheet {_listed(meant[:1])}, not {_listed(others)}")
    return meant[0]


def _listed(grids: list[Grid]) -> str:
    return ", ".join(quoted(grid.sheet) for grid in grids)
