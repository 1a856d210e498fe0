"""CSV and TSV files as grids."""

import csv
import io
import re
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice

from envyref.basics._errors import InputError
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import trimmed

# On a tie the first wins: a comma is the likeliest to stand inside a cell.
_SEPARATORS = "\t;|,"
_DECLARATION = re.compile(r'"?sep=([,;\t|: ])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
_LIMIT_IN_USE = threading.Lock()


@contextmanager
def _room_for(length: int) -> Iterator[None]:
    """The limit on a cell's length is the whole process's, so it is raised only if it must be."""
    with _LIMIT_IN_USE:
        limit = csv.field_size_limit()
        if length <= limit:
            yield
            return
        csv.field_size_limit(length)
        try:
            yield
        finally:
            csv.field_size_limit(limit)


def read_delimited(
    source: Source, text: str, reading: Reading, is_heading: Callable[[str], object]
) -> Grid:
    try:
        with _room_for(len(text)):
            if declared := _DECLARATION.match(text):
                separator, text = declared[1], text[declared.end() :]
            else:
                separator = max(_SEPARATORS, key=lambda each: _fit(text, each, is_heading))
            rows = _rows(text, separator)
    except InputError as error:
        raise source.error(error) from None
    return Grid(source.name, rows, reading, separator)


def _fit(text: str, separator: str, is_heading: Callable[[str], object]) -> tuple[int, int]:
    """How many known headings a row gets, and how many rows get the same number of cells."""
    file = io.StringIO(text[:1_000_000], newline="")
    rows = list(islice(csv.reader(file, delimiter=separator, skipinitialspace=True), 50))
    rows = [row for row in rows if len(row) > 1]
    headings = max((sum(bool(is_heading(cell)) for cell in row[:30]) for row in rows), default=0)
    return headings, max(Counter(map(len, rows)).values(), default=0)


def _rows(text: str, separator: str) -> list[list[str]]:
    try:
        return _strict_rows(text, separator)
    except InputError:
        # Spaces after a closing quote are harmless. An open quote would swallow rows.
        return _strict_rows(re.sub(rf'" +(?=[{separator}\r\n]|\Z)', '"', text), separator)


def _strict_rows(text: str, separator: str) -> list[list[str]]:
    file = io.StringIO(text, newline="")
    rows: list[list[str]] = []
    try:
        for row in csv.reader(file, delimiter=separator, skipinitialspace=True, strict=True):
            rows.append([cell if cell.isalnum() else _tidy(cell) for cell in row])
    except csv.Error:
        raise InputError(
            f"row {len(rows) + 1}: a quotation mark opens a cell and does not close it; "
            'inside quotes, write a quotation mark twice ("")'
        ) from None
    return rows


def _tidy(cell: str) -> str:
    cell = cell.strip()
    if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2:
        cell = cell[2:-1].strip()  # how some exports keep leading zeros
    return cell if trimmed(cell) else ""
