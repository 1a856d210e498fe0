"""Values given as words."""

import re
from collections.abc import Iterable

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.numbers._numbers import Numbers, Value
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.table._choices import option
from envyref.spreadsheets.table._grid import Broken, Grid, Stored
from envyref.spreadsheets.table._words import folded

MOST_WORDS = 12
_SCORED = re.compile(r"(\d+) ?[-–=:(.)] ?[^\W\d].*|[^\W\d].*\((\d+)\)")


def is_rating(grid: Grid, cell: str) -> bool:
    """Whether the cell is meant as a value."""
    words = grid.reading.values
    return isinstance(cell, Broken) or is_number(cell) or (bool(words) and folded(cell) in words)


def looks_scored(cell: str) -> bool:
    """As "5 - love it" and "12 pts" do."""
    return bool(_SCORED.fullmatch(cell) or re.fullmatch(r"\W?\d[\d.,]* ?[^\W\d]{1,8}", cell))


class Ratings:
    """Reads the values in these rows and columns: numbers, and the words of --values."""

    def __init__(self, numbers: Numbers, rows: list[int], columns: Iterable[int]) -> None:
        self._numbers, self._grid = numbers, numbers.grid
        self._rows, self._columns = rows, list(columns)

    def at(self, row: int, column: int, cell: str, otherwise: str = "") -> tuple[Value, str]:
        """The value and its unit. `otherwise` is a remedy too if only this column has words."""
        known = self._grid.reading.values
        if known and not isinstance(cell, Broken) and folded(cell) in known:
            return known[folded(cell)], ""
        try:
            return self._numbers.value(row, column, cell)
        except InputError as error:
            if type(cell) not in (str, Stored) or _is_plain(cell):
                raise
            words = {each: self._words(each) for each in (column, *self._columns)}
            remedy = _remedy(words.values()) if len(words[column]) <= MOST_WORDS else ""
            alone = not remedy or sum(map(bool, words.values())) == 1
            raise InputError(
                "; ".join(filter(None, [str(error), remedy, otherwise * alone]))
            ) from None

    def _words(self, column: int) -> dict[str, str]:
        """Those that --values lacks, by their folded form."""
        cells = dict.fromkeys(self._grid.cell(row, column) for row in self._rows)
        words = {folded(c): c for c in cells if c and not (isinstance(c, Broken) or _is_plain(c))}
        return {key: word for key, word in words.items() if key not in self._grid.reading.values}


def _remedy(columns: Iterable[dict[str, str]]) -> str:
    words: dict[str, str] = {}
    for more in columns:
        if len(words | more) <= MOST_WORDS:
            words |= more
    pairs = ",".join(f"{word}={_likely(word)}" for word in words.values())
    what = quoted(min(words.values())) if len(words) == 1 else "each word"
    order = " (a higher number is better)" * (len(words) > 1)
    return f"say what {what} is worth, as in {option('--values', pairs)}{order}"


def _is_plain(cell: str) -> bool:
    return is_number(cell)


def _likely(word: str) -> int:
    scored = _SCORED.fullmatch(word)
    return int((scored[1] or scored[2])[:9]) if scored else 0
