"""The numbers of one table, read exactly, with the decimal mark that the table itself shows."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

from envyref.basics._errors import InputError
from envyref.basics._text import decimal_text, quoted
from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.spreadsheets.numbers._numerals import Numeral, currency, numeral
from envyref.spreadsheets.table._grid import Broken, Date, Grid, Merged, Stored
from envyref.spreadsheets.table._words import folded

# An int, or exact text in JSON's grammar.
Value = int | str

_UNLIMITED = frozenset({"unlimited", "inf", "infinite", "infinity", "∞", "no limit", "♾", "♾️"})
_USUAL_MARKS = {",": "point", ";": "comma"}
_THOUSANDS_TAIL = re.compile(r"0\d\d(\.\d+)?")
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?E\+0?(1[1-9]|[2-9][0-9])")


def is_unlimited(cell: str) -> bool:
    return folded(cell).lstrip("+'").rstrip(".") in _UNLIMITED


class Numbers:
    """Reads cells in the given rows and columns. No other cell has a say in the decimal mark."""

    def __init__(
        self,
        grid: Grid,
        rows: Sequence[int],
        columns: Sequence[int],
        most_digits: int = INSTANCE_DIGITS,
    ) -> None:
        self.grid, self._rows, self._columns = grid, rows, columns
        self._most_digits = most_digits
        self._seen: dict[tuple[object, str], tuple[Value, str]] = {}
        self._noted: set[str] = set()

    def value(self, row: int, column: int, cell: str) -> tuple[Value, str]:
        """The number in a cell that is not blank, and its currency or percent sign."""
        key = (cell.unit if isinstance(cell, Stored) else type(cell), cell)
        found = self._seen.get(key)
        if found is None:
            found = self._read(row, column, whole=False)
            if not _THOUSANDS_TAIL.fullmatch(cell):  # its reading depends on its neighbour
                self._seen[key] = found
        return found

    def unsigned(self, row: int, column: int) -> tuple[Value, str]:
        value, unit = self.value(row, column, self.grid.cell(row, column))
        self.check_sign(value, row, column)
        return value, unit

    def check_sign(self, value: Value, row: int, column: int) -> None:
        if value < 0 if isinstance(value, int) else value.startswith("-"):
            cell = quoted(self.grid.cell(row, column))
            raise self.grid.error(row, column, f"{cell} is negative, which only a value can be")

    def count(self, row: int, column: int, signed: bool = False) -> int:
        cell = self.grid.cell(row, column)
        if not cell:
            raise self.grid.error(row, column, "the count is missing")
        value, unit = self._read(row, column, whole=True)
        if not isinstance(value, int) or (unit and value and not isinstance(cell, Stored)):
            raise self.grid.error(row, column, f"expected a whole number, found {quoted(cell)}")
        if not signed:
            self.check_sign(value, row, column)
        return value

    def amount(self, row: int, column: int) -> tuple[Value, str]:
        """A sum of money, which like a count never has three decimals."""
        return self._read(row, column, whole=True, money=True)

    def supply(self, row: int, column: int) -> Value:
        cell = self.grid.cell(row, column)
        if is_unlimited(cell):
            return "unlimited"
        if type(cell) is str and not re.search(r"\d|^[-–—]$", cell):
            expected = 'expected a whole number or "unlimited"'
            raise self.grid.error(row, column, f"{expected}, found {quoted(cell)}")
        return self.count(row, column)

    def _read(self, row: int, column: int, whole: bool, money: bool = False) -> tuple[Value, str]:
        cell = self.grid.cell(row, column)
        try:
            text, unit = self._text(cell, row, column, whole, money)
            number, decimals = as_decimal(text, "", self._most_digits)
            if unit == "%" and not isinstance(cell, Stored):
                text = decimal_text(number, decimals + 2)
                number, decimals = as_decimal(text, "", self._most_digits)
        except InputError as error:
            raise self.grid.error(row, column, str(error).removeprefix(": ")) from None
        exact = decimal_text(number, decimals)
        if len(exact) > self._most_digits:
            return text, unit  # only its exponent keeps it within the limit
        return exact if decimals else number, unit

    def _text(self, cell: str, row: int, column: int, whole: bool, money: bool) -> tuple[str, str]:
        if isinstance(cell, Broken):
            raise InputError(cell)
        if isinstance(cell, Merged):
            raise InputError("it is merged with another cell; give each cell its own number")
        if isinstance(cell, Date):
            raise InputError(
                f"expected a number, found the date or time {cell}; "
                "format the cell as a number and type it again"
            )
        if isinstance(cell, Stored):
            return self._as_shown(cell, row, column), cell.unit
        before = self.grid.cell(row, column - 1) if column - 1 in self._columns else ""
        split = self.grid.separator == "," and _THOUSANDS_TAIL.fullmatch(cell)
        if split and re.fullmatch(r"\W?[1-9]\d{0,2}", before):
            raise InputError(
                f"{quoted(cell)} looks like the end of {quoted(before + ',' + cell)}, "
                "split at its comma; put that number in quotes, or drop the leading zero"
            )
        if _SHORTENED.fullmatch(cell):
            self._note_once(
                "shortened", row, column, f"{cell} may be a long number that a spreadsheet rounded"
            )
        found = numeral(cell)
        if money and len(found.readings) == 1:
            # A plan is written with decimal points, whatever --decimal says of the values.
            return next(iter(found.readings.values())), found.unit
        return found.readings[self._mark(found, row, column, whole)], found.unit

    def _as_shown(self, cell: Stored, row: int, column: int) -> str:
        """Spreadsheets show 15 digits; any further ones are left over from binary arithmetic."""
        number = float(cell)
        if number.is_integer():
            return cell
        shown = f"{number:.15g}"
        if float(shown) != number:
            message = f"{cell} is read as {shown}, the 15 digits that a spreadsheet shows"
            self._note_once("rounded", row, column, message + "; so is any other such number")
        return shown

    def _mark(self, found: Numeral, row: int, column: int, whole: bool) -> str:
        grid, readings = self.grid, found.readings
        cell, chosen = grid.cell(row, column), grid.reading.decimal
        if len(readings) == 2 and readings["point"] == readings["comma"]:
            return "point"
        if chosen:
            if chosen not in readings:
                raise InputError(f"{quoted(cell)} is not a number under --decimal {chosen}")
            return chosen
        if len(readings) == 1:
            if len(self._marks_shown) == 2:
                message = "the table has both decimal points and decimal commas; both are read"
                self._note_once("mixed", row, column, message)
            return next(iter(readings))
        if len(self._marks_shown) == 1:
            return next(iter(self._marks_shown))

        fractional = "point" if "." in readings["point"] else "comma"
        grouped = "comma" if fractional == "point" else "point"
        if whole and (grouped == "point" or grid.separator != "," or found.unit):
            return grouped  # nobody writes a count with three decimals
        # A price may have three, so the separator or the sign must speak for thousands too.
        custom = "point" if found.unit in ("$", "£") else _USUAL_MARKS.get(grid.separator)
        if currency(found.unit) and grouped == custom:
            return grouped
        point, comma = (readings[mark] for mark in ("point", "comma"))
        if grid.separator == "," and fractional == "point" and not self._marks_shown:
            message = (
                f"{quoted(cell)} is read with a decimal point; --decimal comma makes it {comma}"
            )
            self._note_once("point", row, column, message)
            return "point"
        point, comma = (decimal_text(*as_decimal(text, "", 99)) for text in (point, comma))
        raise InputError(
            f"{quoted(cell)} is ambiguous: --decimal point reads it as {point}, "
            f"and --decimal comma as {comma}"
        )

    @cached_property
    def _marks_shown(self) -> set[str]:
        """The decimal marks that some cell cannot be read without."""
        cells = (self.grid.cell(row, column) for row in self._rows for column in self._columns)
        marks: set[str] = set()
        for cell in {c for c in cells if type(c) is str and not c.isdigit()}:
            with suppress(InputError):
                if len(readings := numeral(cell).readings) == 1:
                    marks.update(readings)
        return marks

    def _note_once(self, topic: str, row: int, column: int, message: str) -> None:
        if topic not in self._noted:
            self._noted.add(topic)
            self.grid.note(row, column, message)
