"""A table's header row, and checks that the rows around it are what they seem."""

import re
from dataclasses import dataclass, field

from envyref.basics._text import quoted
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.table._choices import (
    drop,
    ignored_among,
    ignoring,
    ignoring_column,
    matching,
    option,
)
from envyref.spreadsheets.table._escapes import cell_name
from envyref.spreadsheets.table._grid import Grid, Merged
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import Heading, Role, folded, role


def own_cells(grid: Grid, row: int) -> list[str]:
    """A row's filled cells. One that is merged across several columns counts once."""
    cells = grid.rows[row]
    return [
        cell
        for column, cell in enumerate(cells)
        if cell and not (isinstance(cell, Merged) and column and cell == cells[column - 1])
    ]


def roles_in(grid: Grid, row: int) -> set[Role | None]:
    return set(map(role, own_cells(grid, row)))


def is_left_out(grid: Grid, cell: str, names: Names) -> bool:
    """In a table beside the values: a total, or a name that an option has taken away."""
    if not cell or cell in names:
        return False
    if folded(cell_name(cell)) in grid.reading.dropped or ignored_among(grid, [cell]):
        drop(grid, f"name in {grid.source}", [cell], is_name=False)
        return True
    return role(cell) is Role.TOTAL


@dataclass(frozen=True)
class Table:
    """A grid below its header, without the columns that are empty or that --ignore names."""

    grid: Grid
    header: int
    rows: list[int]
    roles: dict[int, Role | None]  # by column
    _cells: dict[int, list[str]] = field(default_factory=dict)

    def heading(self, column: int) -> str:
        return self.grid.cell(self.header, column)

    def cells(self, column: int) -> list[str]:
        """The filled ones."""
        if column not in self._cells:
            lines = map(self.grid.rows.__getitem__, self.rows)
            self._cells[column] = [x[column] for x in lines if column < len(x) and x[column]]
        return self._cells[column]

    def given(self, wanted: Role) -> list[int]:
        """The columns that an option gives this role."""
        headings = {column: self.heading(column) for column in self.roles}
        told = (c for c, text in headings.items() if isinstance(text, Heading) and text.given)
        return [column for column in told if self.roles[column] is wanted]

    def column(self, *wanted: Role) -> int | None:
        """The column with the first of these roles that occurs."""
        for column in (column for each in wanted for column in self.given(each)):
            return column
        for each in wanted:
            found = [column for column, has in self.roles.items() if has is each]
            if len(found) > 1:
                first, second = (quoted(self.heading(column)) for column in found[:2])
                place = self.grid.address(self.header, found[0])
                remedy = f"rename one, or add {ignoring(self.grid, self.header, found[1])}"
                if folded(first) == folded(second):
                    remedy = f"add {ignoring_column(self.grid, found[1])}"
                same = f"{second} means the same as {first} in {place}"
                raise self.grid.error(self.header, found[1], f"{same}; {remedy}")
            if found:
                return found[0]
        return None


def table_below(grid: Grid, header: int) -> Table:
    _check_above(grid, header)
    # Headings merged down over two rows: the lower row has the names.
    while header + 1 < len(grid.rows) and any(
        isinstance(cell, Merged) and role(cell) and cell == grid.cell(header, column)
        for column, cell in enumerate(grid.rows[header + 1])
    ):
        header += 1
    rows = [row for row in grid.filled(header + 1) if not _is_banner(grid, row)]
    ignored = ignored_among(grid, grid.rows[header])
    drop(grid, "column", (grid.rows[header][column] for column in sorted(ignored)))
    roles = {}
    for column in range(max(len(grid.rows[row]) for row in (header, *rows))):
        heading = grid.cell(header, column)
        used = heading or any(grid.cell(row, column) for row in rows)
        if used and column not in ignored:
            roles[column] = role(heading)
    if grid.separator:
        _check_lengths(grid, header, rows)
    return Table(grid, header, rows, roles)


def _is_banner(grid: Grid, row: int) -> bool:
    """A section's title or a footnote, merged across the table."""
    cells = grid.rows[row]
    across = sum(isinstance(cell, Merged) for cell in cells) > 1
    return across and len(own_cells(grid, row)) == 1


def _check_above(grid: Grid, header: int) -> None:
    for row in range(header):
        cells = own_cells(grid, row)
        if met := [name for name in grid.reading.ignore if matching(name, cells, wild=False)]:
            grid.reading.used.update(met)
            continue
        numbers = sum(map(is_number, cells[1:]))
        if numbers > 1:
            raise grid.error(
                row,
                None,
                f"it has numbers, but stands above the header in {grid.address(header, None)}; "
                f"move it below, or leave it out with {option('--ignore', cells[0])}",
            )
        if cells and re.match(r"(?i)\W*budget\W*\d", " ".join(cells)):
            grid.note(row, None, "a budget above the header is not read; --budget sets one")
        elif numbers or len(cells) >= len(own_cells(grid, header)) - 1 > 1:
            grid.note(row, None, "it stands above the header, and is not read")


def _check_lengths(grid: Grid, header: int, rows: list[int]) -> None:
    """One separator too many or too few shifts a row's numbers to other people."""
    width = len(grid.rows[header])
    headed = max((column + 1 for column, cell in enumerate(grid.rows[header]) if cell), default=0)
    lengths = {len(grid.rows[row]) for row in rows}
    odd = []
    for row in rows:
        cells = grid.rows[row]
        if any(cells[width:]):
            raise grid.error(
                row,
                None,
                f"it has {len(cells)} cells, but the header has {width}; "
                f"a cell that contains {quoted(grid.separator)} must be in quotes",
            )
        if 1 < len(cells) < headed or (len(cells) > width and len(lengths) > 1):
            odd.append(row)
    if odd:
        others = f" and in {len(odd) - 1} more" if len(odd) > 1 else ""
        grid.note(
            odd[0],
            None,
            f"it has {len(grid.rows[odd[0]])} cells and the header {width}; "
            f"check that each cell is under its heading, in this row{others}",
        )
