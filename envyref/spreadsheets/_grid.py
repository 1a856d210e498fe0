"""A table's cells as text, with the address of each."""

from collections.abc import Iterator
from dataclasses import dataclass

from envyref._errors import InputError
from envyref.formats._reading import Reading

MOST_CELLS = 50_000_000


class Stored(str):
    """A workbook's number, as the shortest text that gives its double."""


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

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def filled(self, start: int = 0) -> Iterator[int]:
        """The rows from `start` on that hold anything but a `# comment` or a code fence."""
        for row in range(start, len(self.rows)):
            cells = self.rows[row]
            if any(cells[1:]) or (cells and cells[0] and not cells[0].startswith(("# ", "```"))):
                yield row

    def error(self, row: int, column: int | None, message: object) -> InputError:
        return InputError(f"{self.source}: {address(row, column)}: {message}")

    def note(self, row: int, column: int | None, message: str) -> None:
        self.reading.note(f"{self.source}: {address(row, column)}: {message}")


def address(row: int, column: int | None) -> str:
    """As a spreadsheet shows it.

    >>> address(0, 27), address(4, None)
    ('cell AB1', 'row 5')
    """
    if column is None:
        return f"row {row + 1}"
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return f"cell {letters}{row + 1}"
