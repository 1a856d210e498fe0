"""One number as people type it, under either decimal mark."""

import re
import unicodedata
from typing import NamedTuple

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.table._words import trimmed

_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans("−–—’٫٬", "---'.'")
_CODES = (
    "usd|eur|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|ils|nis|brl|mxn|zar|rub"
    "|krw|kr|fr|rs|zł|kč|ft|руб|円|元|원"
)
_UNIT = rf"(?:{_CODES})\.?|[a-z]{{0,2}}\$|[£¥¢￥￡₠-⃀%]"
_SHAPE = re.compile(
    rf"(?P<sign>[-+(]?) ?(?P<before>{_UNIT})? ?(?P<inner>[-(]?) ?"
    r"(?P<body>[.,]?[0-9](?:[0-9.,' ]*[0-9])?|-)(?:[.,]-{1,2}|\.)?"
    rf"(?P<exponent>e[-+]?[0-9]+)? ?(?P<close>[-)]?) ?(?P<after>{_UNIT})?(?P<end>[-)]?)",
    re.IGNORECASE,
)
_SAME_UNIT = {"usd": "$", "us$": "$", "eur": "€", "gbp": "£", "￥": "¥", "jpy": "¥", "円": "¥"}


def _grammar(mark: str, other: str) -> re.Pattern[str]:
    thousands = rf"[1-9][0-9]{{0,2}}([{other}' ])[0-9]{{3}}(?:\2[0-9]{{3}})*"
    lakhs = r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if other == "," else ""
    return re.compile(rf"([0-9]*|{thousands}{lakhs})(?:[{mark}]([0-9]+))?")


_GRAMMARS = {"point": _grammar(".", ","), "comma": _grammar(",", ".")}


class Numeral(NamedTuple):
    # For each decimal mark under which the text is a number, that number in JSON's grammar.
    readings: dict[str, str]
    unit: str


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
    readings = {}
    if shape and not (shape["before"] and shape["after"]):
        body = "0" if shape["body"] == "-" else shape["body"]  # an accountant's zero
        for mark, grammar in _GRAMMARS.items():
            if match := grammar.fullmatch(body):
                whole = re.sub("[^0-9]", "", match[1]).lstrip("0") or "0"
                fraction = "." + match[3] if match[3] else ""
                readings[mark] = whole + fraction + (shape["exponent"] or "")
    if not shape or not readings:
        raise InputError(f"expected a number, found {quoted(cell)}")
    marks = shape["sign"].strip("+") + shape["inner"] + shape["close"] + shape["end"]
    if marks and re.search("[1-9]", body):
        if marks not in ("-", "()"):
            raise InputError(f"expected a number, found {quoted(cell)}")
        readings = {mark: "-" + text for mark, text in readings.items()}
    unit = shape["before"] or shape["after"] or ""
    return Numeral(readings, currency(unit) or unit)


def currency(text: str) -> str:
    """The currency that the text is the sign or code of, in one spelling; otherwise nothing.

    >>> currency("eur"), currency("Chf"), currency("%"), currency("kg")
    ('€', 'CHF', '', '')
    """
    if text == "%" or not re.fullmatch(_UNIT, text, re.IGNORECASE):
        return ""
    unit = text.lower().rstrip(".")
    is_code = unit.isascii() and (len(unit) == 3 or unit.endswith("$"))
    return _SAME_UNIT.get(unit, unit.upper() if is_code else unit)


def is_number(cell: str) -> bool:
    """Whether the cell is written as a number, if perhaps a negative one."""
    if cell.isdecimal():
        return True
    try:
        numeral(cell)
    except InputError:
        return False
    return any(map(str.isdigit, cell))
