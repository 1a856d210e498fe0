"""Reads ods. An error, or a formula with no result, is never taken for a blank cell."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from envyref.spreadsheets.files._grid import Cell, Kind
from envyref.spreadsheets.files._sheet import NO_RESULT, Sheet, error_cell, stored_cell, text_cell
from envyref.spreadsheets.files._text import currency, currency_around

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}


def read_ods(archive: ZipFile) -> list[Sheet]:
    with archive.open("content.xml") as file:
        document = ElementTree.parse(file).getroot()
    hidden, struck = set(), set()
    for style in document.iter(_STYLE + "style"):
        if any(part.get(_TABLE + "display") == "false" for part in style):
            hidden.add(style.get(_STYLE + "name", ""))
        if any(part.get(_STYLE + "text-line-through-style", "none") != "none" for part in style):
            struck.add(style.get(_STYLE + "name", ""))
    return [
        _sheet(table, table.get(_TABLE + "style-name") not in hidden, struck)
        for table in document.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    ]


def _sheet(table: Element, visible: bool, struck: set[str]) -> Sheet:
    sheet = Sheet(table.get(_TABLE + "name", ""), visible)
    row = filled = 0
    for line in table.iter(_TABLE + "table-row"):
        height, column = _times(line, "rows-repeated"), 0
        for element in line:
            repeats = _times(element, "columns-repeated")
            # Blank cells are repeated up to the sheet's edge, so only filled ones are laid out.
            if element.tag == _TABLE + "table-cell" and (cell := _cell(element)).text:
                sheet.check_size(filled := filled + height * repeats)
                for r in range(row, row + height):
                    for c in range(column, column + repeats):
                        sheet.put(r, c, cell, element.get(_TABLE + "style-name") in struck)
                down, across = _times(element, "rows-spanned"), _times(element, "columns-spanned")
                if down * across > 1:
                    sheet.merges.append((row, column, row + down - 1, column + across - 1))
            column += repeats
        row += height
    for axis in ("row", "column"):
        start = 0
        for line in table.iter(f"{_TABLE}table-{axis}"):
            span = range(start, start := start + _times(line, f"{axis}s-repeated"))
            if line.get(_TABLE + "visibility", "visible") != "visible":
                sheet.hidden.append((axis, span))
    return sheet


def _times(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _cell(element: Element) -> Cell:
    kind = element.get(_OFFICE + "value-type")
    shown = "\n".join(map(_text, element.iterfind(_TEXT + "p")))
    if element.get(_CALC + "value-type") == "error":
        return error_cell(shown)
    if kind in ("float", "percentage", "currency") and element.get(_OFFICE + "value"):
        # Older programs store an error as 0, and show its code.
        if shown.startswith(("#", "Err:")) and shown.strip("#") and element.get(_TABLE + "formula"):
            return error_cell(shown)
        return stored_cell(float(element.attrib[_OFFICE + "value"]), _unit(element, shown))
    if kind in ("date", "time"):
        return Cell(element.get(f"{_OFFICE}{kind}-value", shown), Kind.DATE)
    if kind == "boolean":
        return Cell(element.get(_OFFICE + "boolean-value", shown).upper())
    if element.get(_TABLE + "formula") and kind != "string" and element.find(_TEXT + "p") is None:
        return NO_RESULT
    return text_cell(element.get(_OFFICE + "string-value") or shown)


def _unit(element: Element, shown: str) -> str:
    if element.get(_OFFICE + "value-type") == "percentage":
        return "%"
    code = element.get(_OFFICE + "currency", "")
    return currency_around(shown) or currency(code) or code


def _text(element: Element) -> str:
    inner = (_SPACES.get(child.tag, "") + _text(child) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
