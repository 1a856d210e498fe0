"""What xlsx and ods sheets have in common."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.formats._reading import Reading
from envyref.spreadsheets.files._grid import MOST_CELLS, Cell, Grid, Kind
from envyref.spreadsheets.files._text import trimmed

_ERROR = "#VALUE!"  # the text of every broken cell
NO_RESULT = Cell(
    _ERROR,
    Kind.BROKEN,
    fault="its formula has no saved result; open the workbook, recalculate it in full "
    "(Ctrl+Shift+F9 in LibreOffice, Ctrl+Alt+F9 in Excel), and only then save it. "
    "Saving alone may store a false 0",
)


@dataclass
class Sheet:
    name: str
    visible: bool
    cells: dict[int, dict[int, Cell]] = field(default_factory=dict)  # the filled ones, by row
    # Top, left, bottom and right.
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden: list[tuple[str, range]] = field(default_factory=list)  # of rows or of columns
    struck: set[tuple[int, int]] = field(default_factory=set)

    def check_size(self, cells: int) -> None:
        if cells > MOST_CELLS:
            raise InputError(
                f"sheet {quoted(self.name)}: its filled rows and columns span more than the limit "
                f"of {MOST_CELLS:,} cells"
            )

    def put(self, row: int, column: int, cell: Cell, is_struck: bool) -> None:
        if cell.text:
            if is_struck:
                self.struck.add((row, column))
            self.cells.setdefault(row, {})[column] = cell

    def grid(self, source: str, reading: Reading) -> Grid:
        """Each empty stretch shrinks to one row or column, so a far cell costs nothing extra."""
        down, across = _closed_up(self.cells), _closed_up(set().union(*self.cells.values()))
        self._cover(down, across)
        position = {column: index for index, column in enumerate(across)}
        lines = [self.cells.get(row, {}) for row in down]
        widths = [position[max(line)] + 1 if line else 0 for line in lines]
        self.check_size(sum(widths))
        rows, special = [[""] * width for width in widths], {}
        for row, line in enumerate(lines):
            for column, cell in line.items():
                rows[row][position[column]] = cell.text
                if cell.kind is not Kind.TEXT:
                    special[row, position[column]] = cell
        axes = {"row": down, "column": across}
        hidden = frozenset(
            (axis, index)
            for axis, span in self.hidden
            for index in range(*(bisect_left(axes[axis], end) for end in (span.start, span.stop)))
        )
        struck = frozenset((bisect_left(down, row), position[c]) for row, c in self.struck)
        label = f"{source}, sheet {quoted(self.name)}"
        return Grid(label, rows, reading, "", self.name, special, (down, across), hidden, struck)

    def _cover(self, down: list[int], across: list[int]) -> None:
        """Covered cells look filled to the user, so they must not be read as blank."""
        covered = 0
        for top, left, bottom, right in self.merges:
            if cell := self.cells.get(top, {}).get(left):
                rows = down[bisect_left(down, top) : bisect_right(down, bottom)]
                columns = across[bisect_left(across, left) : bisect_right(across, right)]
                self.check_size(covered := covered + len(rows) * len(columns))
                cover = cell if cell.kind is Kind.BROKEN else Cell(cell.text, Kind.COVERED)
                for row in filter(self.cells.__contains__, rows):
                    self.cells[row].update(dict.fromkeys(columns[row == top :], cover))


def _closed_up(used: Collection[int]) -> list[int]:
    """
    >>> _closed_up({1, 2, 900})
    [0, 1, 2, 899, 900]
    """
    return sorted({*used, *(index - 1 for index in used if index)})


def text_cell(text: str) -> Cell:
    return Cell(text.strip() if trimmed(text) else "")


def error_cell(code: str) -> Cell:
    return Cell(_ERROR, Kind.BROKEN, fault=f"it holds the error {printable(code[:20])}")


def stored_cell(number: float, unit: str) -> Cell:
    # From 2**53 on, the double may be what became of a neighbouring integer.
    if not abs(number) < 2**53:
        fault = f"a spreadsheet cannot keep every digit of a number as large as {number:.15g}"
        return Cell(
            _ERROR, Kind.BROKEN, fault=f"{fault}; format the cell as text and type it again"
        )
    return Cell(str(int(number)) if number.is_integer() else repr(number), Kind.NUMBER, unit)
