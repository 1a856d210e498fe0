"""What an xlsx number format says of a number: that it is a date, a percentage or money."""

import re
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from envyref.spreadsheets.files._grid import Cell, Kind
from envyref.spreadsheets.files._text import currency, currency_around

DATE = "date"

_BUILT_IN = dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], DATE)
_BUILT_IN |= dict.fromkeys([5, 6, 7, 8, 42, 44], "$") | dict.fromkeys([9, 10], "%")
# Quoted text, an escaped character, a currency in brackets; other brackets and padding; a code.
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[(?![hms]+\])[^\]]*\]|[_*].|(.)', re.S)


def kinds_of_styles(styles: Element) -> dict[str, str]:
    """By the number that a cell gives as its style."""
    kinds = _BUILT_IN | {
        int(entry.attrib["numFmtId"]): kind_of_format(entry.get("formatCode", ""))
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = styles.iterfind("{*}cellXfs/{*}xf")
    return {str(i): kinds.get(int(style.get("numFmtId", 0)), "") for i, style in enumerate(used)}


def struck_styles(styles: Element) -> set[str]:
    strikes = [font.find("{*}strike") for font in styles.iterfind("{*}fonts/{*}font")]
    fonts = {
        str(i)
        for i, s in enumerate(strikes)
        if s is not None and s.get("val", "1") in ("1", "true")
    }
    used = styles.iterfind("{*}cellXfs/{*}xf")
    return {str(i) for i, style in enumerate(used) if style.get("fontId") in fonts}


def kind_of_format(code: str) -> str:
    r"""
    >>> [kind_of_format(c) for c in ("[$€-407]0", r"0\ \k\r;[Red]0", "0%", "d.m.yy", '0 "days"')]
    ['€', 'kr', '%', 'date', '']
    """
    shown = codes = ""
    for text, escaped, sign, plain in _TOKEN.findall(re.sub("(?i)general", "0", code)):
        if plain == ";":
            break
        if sign.strip():
            return currency(sign.strip()) or sign.strip()
        shown += text + escaped + plain
        codes += plain
    if found := currency_around(shown):
        return found
    if re.search("(?i)[dmyhs]", codes):
        return DATE
    return "%" if "%" in codes else ""


def date_cell(days: float, from_1904: bool) -> Cell:
    # Before March 1900 the count is one off, since it takes that year for a leap year.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30 + (days < 60))
    try:
        moment = start + timedelta(milliseconds=round(days * 86_400_000))
    except (OverflowError, ValueError):
        return Cell(str(days), Kind.DATE)
    if 0 <= days < 1:
        return Cell(str(moment.time()), Kind.DATE)
    return Cell(str(moment if days % 1 else moment.date()), Kind.DATE)
