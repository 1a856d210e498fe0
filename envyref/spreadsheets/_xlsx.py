"""Reads xlsx. Calamine gives the values; a look at the XML finds the cells it would show blank."""

import io
import posixpath
import re
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from envyref.spreadsheets._grid import Date
from envyref.spreadsheets._sheet import NO_RESULT, Sheet, error_cell, stored_cell, text_cell

_ERROR_OR_FORMULA = re.compile(rb"""t\s*=\s*["']e["']|[<:]f[\s>/]""")
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
# The address of a cell that is not just a format.
_USED_CELL = re.compile(rb"""[<:]c\s[^>]*?\br=["']([A-Z]+)([0-9]+)["'][^>]*(?<!/)>""")


def read_xlsx(archive: ZipFile, data: bytes) -> list[Sheet]:
    parts = _sheet_parts(archive)
    # Libraries that cannot calculate save 0 for every formula, and ask for a recalculation.
    stale = bool(_RECALCULATE.search(archive.read("xl/workbook.xml")))
    sheets = []
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        for entry in book.sheets_metadata:
            if entry.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = Sheet(entry.name, entry.visible == SheetVisibleEnum.Visible)
            xml = archive.read(parts[book.sheet_names.index(entry.name)])
            _check_size(sheet, xml)
            cells = book.get_sheet_by_name(entry.name)
            sheet.rows = [list(map(_cell, row)) for row in cells.to_python(skip_empty_area=False)]
            if _ERROR_OR_FORMULA.search(xml):
                _mark_broken(sheet, xml, stale)
            for first, last in cells.merged_cell_ranges or ():
                sheet.merge(*first, *last)
            sheets.append(sheet)
    return sheets


def _sheet_parts(archive: ZipFile) -> list[str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    return [
        posixpath.normpath(posixpath.join("/xl", targets[value])).lstrip("/")
        for sheet in book.iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.attrib.items()
        if key.endswith("}id")
    ]


def _check_size(sheet: Sheet, xml: bytes) -> None:
    """Calamine fills the whole rectangle, and ends the process if that does not fit in memory."""
    if used := _USED_CELL.findall(xml):
        letters, rows = (set(part) for part in zip(*used, strict=True))
        sheet.check_size(max(map(int, rows)), max(_column(each.decode()) for each in letters) + 1)


def _column(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value and text_cell(value)
    if isinstance(value, bool):
        return str(value).upper()
    return stored_cell(value) if isinstance(value, int | float) else Date(value)


def _mark_broken(sheet: Sheet, xml: bytes, stale: bool) -> None:
    row = -1
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if not element.tag.endswith("}row"):
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element.iterfind("{*}c"):
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column(letters) if letters else column + 1
            kind, result = cell.get("t"), cell.findtext("{*}v")
            # Empty text is a result too, as of =IF(…, "", …).
            saved = result or kind == "inlineStr" or (kind == "str" and result is not None)
            if kind == "e":
                sheet.put(row, column, error_cell(result or ""))
            elif (not saved or (stale and result == "0")) and cell.find("{*}f") is not None:
                sheet.put(row, column, NO_RESULT)
        element.clear()
