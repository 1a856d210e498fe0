"""What xlsx and ods sheets have in common."""

from dataclasses import dataclass, field

from envyref._errors import InputError
from envyref._text import printable, quoted
from envyref.spreadsheets._grid import MOST_CELLS, Broken, Merged, Stored
from envyref.spreadsheets._words import trimmed

NO_RESULT = Broken(
    "its formula has no saved result; open the workbook in a spreadsheet program and save it"
)


@dataclass
class Sheet:
    name: str
    visible: bool
    rows: list[list[str]] = field(default_factory=list)

    def check_size(self, rows: int, columns: int) -> None:
        if rows * columns > MOST_CELLS:
            raise InputError(
                f"sheet {quoted(self.name)}: {rows:,} rows by {columns:,} columns are beyond the "
                f"limit of {MOST_CELLS:,} cells; is there a stray cell far from the table?"
            )

    def put(self, row: int, column: int, cell: str) -> None:
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        self.rows[row].extend([""] * (column + 1 - len(self.rows[row])))
        self.rows[row][column] = cell

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """Covered cells look filled to the user, so they must not be read as blank."""
        cells = self.rows[top] if top < len(self.rows) else []
        if left < len(cells) and cells[left]:
            self.check_size(bottom + 1, right + 1)
            cover = cells[left] if isinstance(cells[left], Broken) else Merged(cells[left])
            for row in range(top, bottom + 1):
                for column in range(left + (row == top), right + 1):
                    self.put(row, column, cover)


def text_cell(text: str) -> str:
    return text.strip() if trimmed(text) else ""


def error_cell(code: str) -> Broken:
    return Broken(f"it holds the error {printable(code[:20])}")


def stored_cell(number: float) -> str:
    # From 2**53 on, the double may be what became of a neighbouring integer.
    if not abs(number) < 2**53:
        return Broken(
            f"a spreadsheet cannot keep every digit of a number as large as {number:.15g}; "
            "format the cell as text and type it again"
        )
    return Stored(int(number) if number == int(number) else repr(number))
