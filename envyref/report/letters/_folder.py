"""The folder of letters. Files are numbered, and an index says which is whose."""

import csv
import io
import os
import re
from collections.abc import Sequence

from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.formats._files import read_file, write_file
from envyref.report.letters._letter import Letter
from envyref.report.page._html import is_unedited
from envyref.spreadsheets.cells._escapes import csv_bytes, name_cell

INDEX = "index.csv"
_HEADINGS = ["person", "file"]
# In any case, since many file systems ignore it.
_LETTER = re.compile(r"letter-[0-9]+\.html", re.IGNORECASE)


def is_reserved(filename: str) -> bool:
    return filename.lower() == INDEX or _LETTER.fullmatch(filename) is not None


def earlier_files(folder: str) -> list[str]:
    """The index and the letters of an earlier run. Anything else under such a name is an error."""
    try:
        filenames = sorted(os.listdir(folder)) if os.path.isdir(folder) else []
    except OSError as error:
        raise InputError(f"{printable(folder)}: cannot read: {error.strerror}") from None
    paths = [os.path.join(folder, filename) for filename in filenames if is_reserved(filename)]
    for path in paths:
        if not _is_as_written(path):
            raise InputError(
                f"--letters: {printable(path)} is not as envyref wrote it, and would be lost. "
                "Move it, or name another folder"
            )
    return paths


def _is_as_written(path: str) -> bool:
    if os.path.islink(path) or not os.path.isfile(path):
        return False
    data = read_file(path)
    return _is_an_index(data) if os.path.basename(path).lower() == INDEX else is_unedited(data)


def _is_an_index(data: bytes) -> bool:
    try:
        rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))
    except (UnicodeDecodeError, csv.Error):
        return False
    return rows[:1] == [_HEADINGS] and all(
        len(row) == len(_HEADINGS) and _LETTER.fullmatch(row[-1]) for row in rows[1:]
    )


def save(folder: str, letters: Sequence[Letter]) -> list[str]:
    """Replaces an earlier run's letters, and returns the new ones' names.

    The index goes first and comes last, so that an interrupted run leaves none.
    """
    earlier = earlier_files(folder)
    try:
        os.makedirs(folder, exist_ok=True)
        for path in earlier:
            os.unlink(path)
    except OSError as error:
        raise InputError(f"{printable(folder)}: cannot write: {error.strerror}") from None
    width = len(str(len(letters)))
    filenames = [f"letter-{place:0{width}}.html" for place in range(1, len(letters) + 1)]
    rows = [_HEADINGS]
    for letter, filename in zip(letters, filenames, strict=True):
        write_file(os.path.join(folder, filename), letter.page)
        rows.append([name_cell(letter.person), filename])
    write_file(os.path.join(folder, INDEX), csv_bytes(rows))
    return filenames
