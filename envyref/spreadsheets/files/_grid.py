"""A table's cells as text, with the address of each."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import islice
from typing import NamedTuple

from envyref.basics._errors import InputError
from envyref.formats._reading import Reading

MOST_CELLS = 50_000_000
_MOST_TITLE_ROWS = 50

Place = tuple[int, int]  # row and column


class Kind(Enum):
    TEXT = auto()
    NUMBER = auto()  # stored as a double, and given as the shortest text for it
    DATE = auto()  # it can be a name, but never a number
    COVERED = auto()  # by a merged cell, whose text it has
    BROKEN = auto()  # there is nothing to read


class Cell(NamedTuple):
    """What a workbook knows of a cell. All of a CSV file is text."""

    text: str
    kind: Kind = Kind.TEXT
    unit: str = ""  # the currency or percent sign of a number's format
    fault: str = ""  # why it is broken


@dataclass(frozen=True)
class Grid:
    """Rows may differ in length. `separator` is empty for a workbook's sheet."""

    source: str
    rows: list[list[str]]
    reading: Reading
    separator: str = ""
    sheet: str = ""
    special: Mapping[Place, Cell] = field(default_factory=dict)  # the cells that are not text
    # Where a sheet's rows and columns really are, since its empty stretches are closed up.
    origin: tuple[Sequence[int], Sequence[int]] | None = None
    hidden: frozenset[tuple[str, int]] = frozenset()  # "row" or "column", and its index
    struck: frozenset[Place] = frozenset()
    # Where the file itself says that its cells are ranks: the name and worth of each.
    ranks: Sequence[tuple[str, int]] = ()

    def at(self, row: int, column: int) -> Cell:
        text = self.cell(row, column)
        return (text and self.special.get((row, column))) or Cell(text)

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def filled(self, start: int = 0) -> Iterator[int]:
        """The rows from `start` on that hold anything but a `# comment` or a code fence."""
        for row in range(start, len(self.rows)):
            cells = self.rows[row]
            if any(cells[1:]) or (cells and cells[0] and not cells[0].startswith(("# ", "```"))):
                yield row

    def top_rows(self) -> list[int]:
        """Where the header may be."""
        return list(islice(self.filled(), _MOST_TITLE_ROWS))

    def own_cells(self, row: int) -> list[str]:
        """A row's filled cells. One that is merged across several columns counts once."""
        cells = self.rows[row]
        return [cell for c, cell in enumerate(cells) if cell and not self.is_merged_left(row, c)]

    def is_covered(self, row: int, column: int) -> bool:
        return bool(self.special) and self.at(row, column).kind is Kind.COVERED

    def is_merged_left(self, row: int, column: int) -> bool:
        covered = column > 0 and self.is_covered(row, column)
        return covered and self.cell(row, column) == self.cell(row, column - 1)

    def address(self, row: int | None, column: int | None) -> str:
        """As a spreadsheet shows it: "cell AB1", "row 5" or "column C"."""
        kind = "row" if column is None else "column" if row is None else "cell"
        return f"{kind} {self.label(row, column)}"

    def label(self, row: int | None, column: int | None) -> str:
        """The address without its first word."""
        number = letters = ""
        if row is not None:
            number = str(self._real(row, 0) + 1)
        if column is not None:
            column = self._real(column, 1)
            while column >= 0:
                letters = chr(ord("A") + column % 26) + letters
                column = column // 26 - 1
        return letters + number

    def _real(self, index: int, axis: int) -> int:
        if self.origin is None:
            return index
        known = self.origin[axis]
        return known[index] if index < len(known) else known[-1] + index - len(known) + 1

    def error(self, row: int | None, column: int | None, message: object) -> InputError:
        place = "" if row is None and column is None else f"{self.address(row, column)}: "
        return InputError(f"{self.source}: {place}{message}")

    def note(self, row: int | None, column: int | None, message: str) -> None:
        self.reading.note(str(self.error(row, column, message)))
