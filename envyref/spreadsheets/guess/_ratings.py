"""Asks what values in words are worth. No hint makes a number 0, or gives a name a value."""

import re
from collections.abc import Collection, Container
from contextlib import suppress

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._hints import option, some
from envyref.spreadsheets.cells._names import listed_in
from envyref.spreadsheets.cells._numerals import is_error, is_number, numeral
from envyref.spreadsheets.cells._words import Role
from envyref.spreadsheets.files._grid import Grid, Kind
from envyref.spreadsheets.files._text import folded

MOST_WORDS = 12
_DIGITS = 3  # a rating has no more
ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split()  # noqa: SIM905
_NUMBERS = "zero one two three four five six seven eight nine ten".split()  # noqa: SIM905
_SCORED = re.compile(r"-?\d+ ?[-–=:(.)] ?[^\W\d].*|[^\W\d].*\(\d+\)|\W?\d[\d.,]* ?[^\W\d]{1,8}")
_AMOUNT = re.compile(r"(?!\d+([-/.])\d+\1\d+$)[\W\d]*\d[\W\d]*|.*[£$€₹¥] ?\d.*|\d+ ?[kKmM]")
_ONE_NUMBER = re.compile(r"\D*?(-?\d(?:[\d.,]*\d)?)( ?k\b)?\D*")
_MAGNITUDE = re.compile(r"\d ?(m|mn|mio|bn)\b|thousand|illion|lakh|crore|hundred|dozen")
# Usual answers, each with the worth that a hint suggests. The first that fits counts.
_SCALE = {
    r"n/?a|unrated|no|not|non|none|nil|nein|never|false|conflict|deny|disagree|dislike|hate": 0,
    r"maybe|neutral|ok|okay|fair|somewhat|low|poor|bad|pinch|x|true": 1,
    r"very|strongly|love|high|eager|excellent|essential|must": 3,
    r"yes|ja|oui|good|like|agree|accept|willing|medium|want|interested": 2,
}


def is_rating(grid: Grid, cell: str) -> bool:
    """Whether the cell is meant as a value."""
    words = grid.reading.values
    return is_number(cell) or is_error(cell) or (bool(words) and folded(cell) in words)


def looks_scored(cell: str) -> bool:
    """As "5 - love it" and "12 pts" do."""
    return _SCORED.fullmatch(cell) is not None


def usual_worth(word: str) -> int | None:
    text = folded(word)
    return next((n for words, n in _SCALE.items() if re.search(rf"\b({words})\b", text)), None)


def check_words(table: Table, columns: list[Line], rows: list[Line], names: Container[str]) -> None:
    """`names` are the folded names of people and items."""
    words = {column: found for column in columns if (found := _words(table, column, rows))}
    if not words:
        return
    is_among_amounts = any(map(_has_amounts, columns))
    offered: dict[str, str] = {}
    for column, own in words.items():
        more = {folded(word): word for word in own}
        is_text = is_among_amounts and not any(map(is_number, column.cells))
        if (
            not is_text
            and _is_scale(table, column, words, rows, names)
            and len(offered | more) <= MOST_WORDS
        ):
            offered = more | offered
    pairs = _suggested(offered.values())
    faults = [(column, cell, row) for column, own in words.items() for cell, row in own.items()]
    (column, cell, row), *others = faults
    parts = [f"expected a number, found {quoted(cell)}"]
    # A column of remarks or codes has no cell that is much like a number.
    texts = [
        c for c in words if c.role is not Role.VALUE and not any(map(_AMOUNT.fullmatch, c.cells))
    ]
    if folded(cell) in pairs:
        what = quoted(cell) if len(pairs) == 1 else "each word"
        hint = option("--values", ",".join(pairs.values()))
        parts.append(f"say what {what} is worth, as in {hint} (a higher number is better)")
    elif column not in texts:
        places = [table.grid.address(*crossing(r, c)) for c, _, r in others if c not in texts]
        parts.append(
            "write it as one plain number"
            + (f", and so for {some(places, shown=str)}" if places else "")
        )
    elif len(texts) == len(columns) > 1 and column.role is Role.ONE_ITEM:
        hints = " ".join(table.naming(Role.CHOICE, each) for each in texts[:MOST_WORDS])
        parts.append(f"if the cells name what people chose, best first, add {hints}")
    if column in texts and len(texts) < len(columns):
        hints = " ".join(map(table.ignoring, texts[:MOST_WORDS]))
        parts.append(f"leave out what has no values with {hints}")
    raise table.grid.error(*crossing(row, column), "; ".join(parts))


def _has_amounts(column: Line) -> bool:
    numbers = (numeral(cell) for cell in set(column.cells) if is_number(cell))
    return any(unit or len(min(readings.values())) > _DIGITS for readings, unit in numbers)


def _words(table: Table, column: Line, rows: list[Line]) -> dict[str, Line]:
    """Each text that is no number and has no worth, with the first row that has it."""
    texts = {cell for cell in set(column.cells) if folded(cell) not in table.worth}
    texts = {text for text in texts if not _is_numeral(text)}
    found: dict[str, Line] = {}
    for row in rows if texts else ():
        cell = table.grid.at(*crossing(row, column))
        is_all_dates = cell.kind is Kind.DATE and len(texts) == len(set(column.cells))
        if cell.text in texts and (cell.kind is Kind.TEXT or is_all_dates):
            found.setdefault(cell.text, row)
    return found


def _is_numeral(text: str) -> bool:
    with suppress(InputError):
        return bool(numeral(text))
    return False


def _is_scale(
    table: Table,
    column: Line,
    words: dict[Line, dict[str, Line]],
    rows: list[Line],
    names: Container[str],
) -> bool:
    """Ratings are usual words, or stand among numbers, or are used again by one person."""
    own = words[column]
    if any(name in names for word in own for name in (folded(word), *listed_in(word))):
        return False
    if _has_amounts(column):
        # Among amounts, only a word for nothing has a worth that can be guessed.
        return all(usual_worth(word) == 0 and not re.search(r"\d", word) for word in own)
    if any(map(is_number, column.cells)) or column.role is Role.VALUE:
        return True
    every = [word for found in words.values() for word in found]
    if 2 * sum(usual_worth(w) is not None or _rank(w) or looks_scored(w) for w in every) > len(
        every
    ):
        return True
    answers = ([cell for each in words if (cell := table.cell(row, each))] for row in rows)
    return column.role is Role.ONE_ITEM and any(len(set(cells)) < len(cells) for cells in answers)


def _suggested(words: Collection[str]) -> dict[str, str]:
    """A pair for --values, by the folded word, for each whose number is clear or which has none."""
    last = max(map(_rank, words), default=0)
    pairs = {}
    for word in words:
        text, worth = folded(word), None
        if rank := _rank(word):
            worth = str(last + 1 - rank)
        elif _MAGNITUDE.search(text) or (is_error(word) and text != "#n/a"):
            continue
        elif number := _ONE_NUMBER.fullmatch(text):
            worth = _plain(number[1], thousands=bool(number[2]))
        elif text in _NUMBERS:
            worth = str(_NUMBERS.index(text))
        elif not any(map(str.isnumeric, text)):
            usual = usual_worth(word)
            worth = str(1 if usual is None else usual)
        if worth is not None:
            pairs[text] = f"{word}={worth}"
    return pairs


def _plain(number: str, thousands: bool) -> str | None:
    readings = set(numeral(number).readings.values()) if is_number(number) else set()
    if len(readings) != 1:
        return None
    return f"{float(readings.pop()) * 1000:.0f}" if thousands else readings.pop()


def _rank(word: str) -> int:
    """Of "2nd choice" or "Second", and otherwise 0."""
    text = folded(word)
    if found := re.match(r"([1-9]\d?)(?:st|nd|rd|th|\.? choice)\b|choice ([1-9]\d?)$", text):
        return int(found[1] or found[2])
    first = text.partition(" ")[0]
    return ORDINALS.index(first) + 1 if first in ORDINALS else 0
