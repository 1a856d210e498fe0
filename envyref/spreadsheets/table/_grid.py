"""A table's cells as text, with the address of each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from envyref.basics._errors import InputError
from envyref.formats._reading import Reading

MOST_CELLS = 50_000_000
_MOST_TITLE_ROWS = 50


class Stored(str):
    """A workbook's number, as the shortest text that gives its double."""

    unit = ""  # the currency or percent sign of its format


class Date(str):
    """A workbook's date or time. It can be a name, but never a number."""


class Merged(str):
    """A cell that a merged one covers, with the text of that one."""


class Broken(str):
    """A workbook cell with nothing to read. The text says why."""


@dataclass(frozen=True)
class Grid:
    """Rows may differ in length. `separator` is empty for a workbook's sheet."""

    source: str
    rows: list[list[str]]
    reading: Reading
    separator: str = ""
    sheet: str = ""
    # Where a sheet's rows and columns really are, since its empty stretches are closed up.
    origin: tuple[Sequence[int], Sequence[int]] | None = None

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
        place = "" if row is None else f"{self.address(row, column)}: "
        return InputError(f"{self.source}: {place}{message}")

    def note(self, row: int, column: int | None, message: str) -> None:
        self.reading.note(f"{self.source}: {self.address(row, column)}: {message}")
