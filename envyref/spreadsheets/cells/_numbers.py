"""The numbers of one table, read exactly, with the decimal mark that the table itself shows."""

import math
import re
from collections.abc import Collection
from contextlib import suppress
from functools import cached_property

from envyref.basics._errors import InputError
from envyref.basics._text import decimal_text, quoted
from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.model._rules import Exact
from envyref.spreadsheets.cells._numerals import Numeral, is_unlimited, numeral
from envyref.spreadsheets.files._grid import Cell, Grid, Kind, Place
from envyref.spreadsheets.files._text import currency

# An int, or exact text in JSON's grammar.
Value = int | str

ONE = Exact(1)
_USUAL_MARKS = {",": "point", ";": "comma"}
_THOUSANDS_TAIL = re.compile(r"0\d\d(\.\d+)?")
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?E\+0?(1[1-9]|[2-9][0-9])")


def is_negative(value: Value) -> bool:
    return value < 0 if isinstance(value, int) else value.startswith("-")


def times(value: Value, factor: Exact) -> Value:
    """
    >>> times("0.25", Exact(1000)), times(3, Exact(-5, 1))
    (250, '-1.5')
    """
    if factor == ONE:
        return value
    number, decimals = as_decimal(value, "", INSTANCE_DIGITS)
    number, decimals = number * factor.number, decimals + factor.decimals
    return decimal_text(number, decimals) if number % 10**decimals else int(number // 10**decimals)


class Numbers:
    """Only the cells in the given rows and columns have a say in the decimal mark."""

    def __init__(
        self,
        grid: Grid,
        rows: Collection[int] = (0,),
        columns: Collection[int] = (0,),
        most_digits: int = INSTANCE_DIGITS,
    ) -> None:
        self.grid, self._rows, self._columns = grid, rows, columns
        self._most_digits = most_digits
        self._seen: dict[Cell | str, tuple[Value, str]] = {}
        self._noted: set[str] = set()

    def value(self, place: Place) -> tuple[Value, str]:
        """The number in a cell that is not blank, and its currency or percent sign."""
        text = self.grid.cell(*place)
        key = self.grid.special.get(place, text)
        if (found := self._seen.get(key)) is None:
            found = self._read(place, whole=False)
            if not _THOUSANDS_TAIL.fullmatch(text):  # its reading depends on its neighbour
                self._seen[key] = found
        return found

    def estimate(self, place: Place, is_money: bool = False) -> float | None:
        """For guessing, which passes over what is no number."""
        with suppress(InputError, OverflowError):
            if self.grid.cell(*place):
                number = float((self.amount(place) if is_money else self.value(place))[0])
                return number if math.isfinite(number) else None
        return None

    def amount(self, place: Place) -> tuple[Value, str]:
        """A sum of money, which like a count never has three decimals."""
        return self._read(place, whole=True, money=True)

    def count(self, place: Place, signed: bool = False) -> int:
        cell = self.grid.at(*place)
        if not cell.text:
            raise self.grid.error(*place, "the count is missing")
        value, unit = self._read(place, whole=True)
        if not isinstance(value, int) or (unit and value and cell.kind is Kind.TEXT):
            raise self.grid.error(*place, f"expected a whole number, found {quoted(cell.text)}")
        if not signed:
            self.check_sign(place)
        return value

    def supply(self, place: Place) -> Value:
        cell = self.grid.at(*place)
        if is_unlimited(cell.text):
            return "unlimited"
        if cell.kind is Kind.TEXT and not re.search(r"\d|^[-–—]$", cell.text):
            expected = 'expected a whole number or "unlimited"'
            raise self.grid.error(*place, f"{expected}, found {quoted(cell.text)}")
        return self.count(place)

    def is_negative(self, place: Place) -> bool:
        with suppress(InputError):
            return any(map(is_negative, numeral(self.grid.cell(*place)).readings.values()))
        return False

    def check_sign(self, place: Place) -> None:
        if self.is_negative(place):
            cell = quoted(self.grid.cell(*place))
            raise self.grid.error(*place, f"{cell} is negative, which only a value can be")

    def _read(self, place: Place, whole: bool, money: bool = False) -> tuple[Value, str]:
        cell = self.grid.at(*place)
        try:
            text, unit = self._text(cell, place, whole, money)
            number, decimals = as_decimal(text, "", self._most_digits)
            if unit == "%" and cell.kind is Kind.TEXT:
                text = decimal_text(number, decimals + 2)
                number, decimals = as_decimal(text, "", self._most_digits)
        except InputError as error:
            raise self.grid.error(*place, str(error).removeprefix(": ")) from None
        exact = decimal_text(number, decimals)
        if len(exact) > self._most_digits:
            return text, unit  # only its exponent keeps it within the limit
        return exact if decimals else number, unit

    def _text(self, cell: Cell, place: Place, whole: bool, money: bool) -> tuple[str, str]:
        text = cell.text
        match cell.kind:
            case Kind.BROKEN:
                raise InputError(cell.fault)
            case Kind.COVERED:
                raise InputError("it is merged with another cell; give each cell its own number")
            case Kind.DATE:
                found = f"expected a number, found the date or time {text}"
                raise InputError(f"{found}; format the cell as a number and type it again")
            case Kind.NUMBER:
                return self._as_shown(text, place), cell.unit
        row, column = place
        before = self.grid.cell(row, column - 1) if column - 1 in self._columns else ""
        split = self.grid.separator == "," and _THOUSANDS_TAIL.fullmatch(text)
        if split and re.fullmatch(r"\W{0,2}[1-9]\d{0,2}", before):
            raise InputError(
                f"{quoted(text)} looks like the end of {quoted(before + ',' + text)}, "
                "split at its comma; put that number in quotes, or drop the leading zero"
            )
        if _SHORTENED.fullmatch(text):
            message = f"{text} may be a long number that a spreadsheet rounded"
            self._note_once("shortened", place, message)
        written = numeral(text)
        if money and len(written.readings) == 1:
            # A plan is written with decimal points, whatever --decimal says of the values.
            return next(iter(written.readings.values())), written.unit
        return written.readings[self._mark(written, place, whole)], written.unit

    def _as_shown(self, text: str, place: Place) -> str:
        """Spreadsheets show 15 digits; any further ones are left over from binary arithmetic."""
        if float(text).is_integer():
            return text
        shown = f"{float(text):.15g}"
        if float(shown) != float(text):
            message = f"{text} is read as {shown}, the 15 digits that a spreadsheet shows"
            self._note_once("rounded", place, message + "; so is any other such number")
        return shown

    def _mark(self, found: Numeral, place: Place, whole: bool) -> str:
        grid, readings = self.grid, found.readings
        cell, chosen = grid.cell(*place), grid.reading.decimal
        if len(readings) == 2 and readings["point"] == readings["comma"]:
            return "point"
        if chosen:
            if chosen not in readings:
                raise InputError(f"{quoted(cell)} is not a number under --decimal {chosen}")
            return chosen
        if len(readings) == 1:
            if len(self._marks_shown) == 2:
                message = "the table has both decimal points and decimal commas; both are read"
                self._note_once("mixed", place, message)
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
            self._note_once("point", place, message)
            return "point"
        point, comma = (decimal_text(*as_decimal(text, "", 99)) for text in (point, comma))
        raise InputError(
            f"{quoted(cell)} is ambiguous: --decimal point reads it as {point}, "
            f"and --decimal comma as {comma}"
        )

    @cached_property
    def _marks_shown(self) -> set[str]:
        """The decimal marks that some cell cannot be read without."""
        places = ((row, column) for row in self._rows for column in self._columns)
        cells = {self.grid.cell(*place) for place in places if place not in self.grid.special}
        marks: set[str] = set()
        for cell in (cell for cell in cells if not cell.isdigit()):
            with suppress(InputError):
                if len(readings := numeral(cell).readings) == 1:
                    marks.update(readings)
        return marks

    def _note_once(self, topic: str, place: Place, message: str) -> None:
        if topic not in self._noted:
            self._noted.add(topic)
            self.grid.note(*place, message)
