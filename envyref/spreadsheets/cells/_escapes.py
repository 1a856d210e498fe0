"""Names and numbers as CSV cells that a spreadsheet leaves alone, and the way back.

A leading apostrophe marks text: `'=A1`, `'007`, `'Total`. Where that is not enough, it is followed
by a JSON string: `'" Ann\\n"`.
"""

import csv
import io
import json
import re
from collections.abc import Iterable
from contextlib import suppress

from envyref.spreadsheets.cells._words import role
from envyref.spreadsheets.files._text import trimmed

_MONTH = (
    "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|t?ember|ober)?"
)
# A formula, an error, a truth value or a comment.
_LOOKS_LIKE_CODE = re.compile(r"[-=+@#`|%＝＋－＠−]|(true|false)$", re.IGNORECASE)
# A number or a date, unless a real word follows, as in "3rd floor".
_LOOKS_LIKE_DATA = re.compile(rf"(\W*|[a-z]{{1,2}}\$ ?|{_MONTH}[ ./-]*)\d", re.IGNORECASE)
# With another separator in force, these would start a cell of their own.
_HIDDEN_FORMULA = re.compile(r"""[,;|][\s"]*[=+@-]""")
# From twelve digits on, a spreadsheet shows 1.23457E+11, and saves what it shows.
_SAFE_DIGITS = 11


def _needs_apostrophe(name: str) -> bool:
    bare = name.lstrip("'")
    if _LOOKS_LIKE_DATA.match(bare):
        words = re.findall(r"[^\W\d]{4,}", bare)
        if all(re.fullmatch(_MONTH, word, re.IGNORECASE) for word in words):
            return True
    return bool(_LOOKS_LIKE_CODE.match(bare) or role(bare))


def spelt_out(name: str) -> str:
    text = json.dumps(name, ensure_ascii=False)
    return "'" + "".join(
        c if c.isprintable() and c not in ",;|" and trimmed(c) == c.strip() else _escape(c)
        for c in text
    ).replace("  ", " \\u0020")


def _escape(character: str) -> str:
    return f"\\u{ord(character):04x}" if character.isascii() else json.dumps(character)[1:-1]


def name_cell(name: str) -> str:
    """
    >>> print(name_cell("Ann"), name_cell("=1+1"), name_cell("Ann "))
    Ann '=1+1 '"Ann "
    """
    plain = name and name == trimmed(name) and name.isprintable()
    if not plain or name.lstrip("'").startswith('"') or _HIDDEN_FORMULA.search(name):
        return spelt_out(name)
    return "'" + name if _needs_apostrophe(name) else name


def is_spelt_out(cell: str) -> bool:
    """Such a name is matched letter for letter, and is never taken for anything else."""
    return cell.startswith("'\"") and cell.endswith('"')


def cell_name(cell: str) -> str:
    """The name in a cell. One that merely starts with an apostrophe, as 't Hart does, keeps it."""
    if is_spelt_out(cell):
        with suppress(ValueError):
            return str(json.loads(cell[1:]))
    name = trimmed(cell)
    return name[1:] if name.startswith("'") and _needs_apostrophe(name[1:]) else name


def number_cell(text: str) -> str:
    if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text):
        text += "0"  # 1.250 could be a thousand and more
    return "'" + text if len(text) > _SAFE_DIGITS else text


def csv_bytes(rows: Iterable[Iterable[str]]) -> bytes:
    """UTF-8, with the byte-order mark that Excel needs if there is more than ASCII."""
    file = io.StringIO()
    csv.writer(file, lineterminator="\n").writerows(rows)
    text = file.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")
