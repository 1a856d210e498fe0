"""One number as people type it, under either decimal mark."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.files._grid import Cell
from envyref.spreadsheets.files._text import CURRENCY, RARE_CODES, currency, folded, trimmed

_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans(
    "−–—▲△’٫٬", "-----'.'"
)
_SHAPE = re.compile(
    rf"(?P<sign>[-+(]?) ?(?P<before>{CURRENCY}|%)? ?(?P<inner>[-(]?) ?"
    r"(?P<body>[.,]?[0-9](?:[0-9.,' ]*[0-9])?|-)(?:[.,]-{1,2}|\.)?"
    r"(?:(?P<exponent>e[-+]?[0-9]+)| ?(?P<times>k|m|bn))??"
    rf" ?(?P<close>[-)]?) ?(?P<after>{CURRENCY}|%)?(?P<end>[-)]?)",
    re.IGNORECASE,
)
_TIMES = {"k": "e3", "m": "e6", "bn": "e9"}
_UNLIMITED = frozenset({"unlimited", "inf", "infinite", "infinity", "∞", "no limit", "♾", "♾️"})
_ERROR = re.compile(r"#(N/A|NAME\?|(DIV/0|REF|VALUE|NUM|NULL|SPILL|CALC)!)|Err:\d+")


def _grammar(mark: str, other: str) -> re.Pattern[str]:
    thousands = rf"[1-9][0-9]{{0,2}}([{other}' ])[0-9]{{3}}(?:\2[0-9]{{3}})*"
    lakhs = r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if other == "," else ""
    return re.compile(rf"([0-9]*|{thousands}{lakhs})(?:[{mark}]([0-9]+))?")


_GRAMMARS = {"point": _grammar(".", ","), "comma": _grammar(",", ".")}


class Numeral(NamedTuple):
    # For each decimal mark under which the text is a number, that number in JSON's grammar.
    readings: dict[str, str]
    unit: str


@lru_cache(maxsize=2**12)
def numeral(cell: str) -> Numeral:
    """The caller adds the place to an error.

    >>> numeral("€ 1.234,5")
    Numeral(readings={'comma': '1234.5'}, unit='€')
    >>> numeral("1,000").readings
    {'point': '1000', 'comma': '1.000'}
    """
    text = trimmed(cell).removeprefix("'")
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(c, c)) for c in text.translate(_NARROW))
    shape = _SHAPE.fullmatch(text)
    if not shape or not (readings := _readings(shape)):
        raise InputError(f"expected a number, found {quoted(cell)}")
    unit = shape["before"] or shape["after"] or ""
    return Numeral(readings, currency(unit) or unit)


def _readings(shape: re.Match[str]) -> dict[str, str]:
    body = "0" if shape["body"] == "-" else shape["body"]  # an accountant's zero
    marks = shape["sign"].strip("+") + shape["inner"] + shape["close"] + shape["end"]
    minus = "-" if marks and re.search("[1-9]", body) else ""
    is_code = re.fullmatch(RARE_CODES, shape["before"] or "") and body.isdigit()  # COP 3502
    if (shape["before"] and shape["after"]) or (minus and marks not in ("-", "()")) or is_code:
        return {}
    readings = {}
    for mark, grammar in _GRAMMARS.items():
        if match := grammar.fullmatch(body):
            whole = re.sub("[^0-9]", "", match[1]).lstrip("0") or "0"
            readings[mark] = minus + whole + ("." + match[3] if match[3] else "")
    if not shape["times"]:
        return {mark: text + (shape["exponent"] or "") for mark, text in readings.items()}
    # Only money comes in thousands, and £1.250m must not be taken for £1,250m.
    sign = currency(shape["before"] or shape["after"] or "")
    if sign in ("$", "£") and "point" in readings:
        readings = {"point": readings["point"]}
    if not sign or len(set(readings.values())) > 1:
        return {}
    return {mark: text + _TIMES[shape["times"].lower()] for mark, text in readings.items()}


@lru_cache(maxsize=2**12)
def is_number(cell: str) -> bool:
    if cell.isdecimal():
        return True
    try:
        numeral(cell)
    except InputError:
        return False
    return any(map(str.isdigit, cell))


def is_unlimited(cell: str) -> bool:
    return folded(cell).lstrip("+'").rstrip(".") in _UNLIMITED


def is_error(cell: str) -> bool:
    """As a spreadsheet shows one."""
    return _ERROR.fullmatch(cell) is not None


def is_part(cell: Cell) -> bool:
    """Whether it has a fraction or a percentage."""
    return cell.unit == "%" or re.search(r"\d ?/ ?\d|[%¼-¾⅐-⅞]", cell.text) is not None
