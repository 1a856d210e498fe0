"""What xlsx and ods sheets have in common."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.formats._reading import Reading
from envyref.spreadsheets.table._grid import MOST_CELLS, Broken, Grid, Merged, Stored
from envyref.spreadsheets.table._words import trimmed

NO_RESULT = Broken(
    "its formula has no saved result; open the workbook, recalculate it in full (Ctrl+Shift+F9 in "
    "LibreOffice, Ctrl+Alt+F9 in Excel), and only then save it. Saving alone may store a false 0"
)


@dataclass
class Sheet:
    name: str
    visible: bool
    cells: dict[int, dict[int, str]] = field(default_factory=dict)  # the filled ones, by row
    # Top, left, bottom and right.
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)

    def check_size(self, cells: int) -> None:
        if cells > MOST_CELLS:
            raise InputError(
                f"sheet {quoted(self.name)}: its filled rows and columns span more than the limit "
                f"of {MOST_CELLS:,} cells"
            )

    def put(self, row: int, column: int, cell: str) -> None:
        if cell:
            self.cells.setdefault(row, {})[column] = cell

    def grid(self, source: str, reading: Reading) -> Grid:
        """Each empty stretch shrinks to one row or column, so a far cell costs nothing extra."""
        down, across = _closed_up(self.cells), _closed_up(set().union(*self.cells.values()))
        self._cover(down, across)
        position = {column: index for index, column in enumerate(across)}
        lines = [self.cells.get(row, {}) for row in down]
        widths = [position[max(line)] + 1 if line else 0 for line in lines]
        self.check_size(sum(widths))
        rows = [
            [line.get(c, "") for c in across[:n]] for line, n in zip(lines, widths, strict=True)
        ]
        label = f"{source}, sheet {quoted(self.name)}"
        return Grid(label, rows, reading, sheet=self.name, origin=(down, across))

    def _cover(self, down: list[int], across: list[int]) -> None:
        """Covered cells look filled to the user, so they must not be read as blank."""
        covered = 0
        for top, left, bottom, right in self.merges:
            if cell := self.cells.get(top, {}).get(left):
                rows = down[bisect_left(down, top) : bisect_right(down, bottom)]
                columns = across[bisect_left(across, left) : bisect_right(across, right)]
                self.check_size(covered := covered + len(rows) * len(columns))
                cover = cell if isinstance(cell, Broken) else Merged(cell)
                for row in filter(self.cells.__contains__, rows):
                    self.cells[row].update(dict.fromkeys(columns[row == top :], cover))


def _closed_up(used: Collection[int]) -> list[int]:
    """
    >>> _closed_up({1, 2, 900})
    [0, 1, 2, 899, 900]
    """
    return sorted({*used, *(index - 1 for index in used if index)})


def text_cell(text: str) -> str:
    return text.strip() if trimmed(text) else ""


def error_cell(code: str) -> Broken:
    return Broken(f"it holds the error {printable(code[:20])}")


def stored_cell(number: float, unit: str) -> str:
    # From 2**53 on, the double may be what became of a neighbouring integer.
    if not abs(number) < 2**53:
        return Broken(
            f"a spreadsheet cannot keep every digit of a number as large as {number:.15g}; "
            "format the cell as text and type it again"
        )
    cell = Stored(int(number) if number == int(number) else repr(number))
    if unit:
        cell.unit = unit
    return cell
