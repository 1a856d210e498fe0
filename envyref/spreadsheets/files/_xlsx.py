"""Reads xlsx as ECMA-376 lays it out, cell by filled cell.

The libraries fill a sheet's whole extent, or drop the formats that tell euros from dollars, or show
an error as a blank.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from envyref.basics._errors import InputError
from envyref.spreadsheets.files._grid import Cell, Kind
from envyref.spreadsheets.files._sheet import NO_RESULT, Sheet, error_cell, stored_cell, text_cell
from envyref.spreadsheets.files._xlsx_formats import DATE, date_cell, kinds_of_styles, struck_styles

_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,8})")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Package:
    """A zip file's parts, whose names ignore case, and the relationships that lead to them."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._names = {_key(name): name for name in archive.namelist()}

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._names

    def root(self, part: str) -> Element:
        return ElementTree.fromstring(self._archive.read(self._names[_key(part)]))

    def elements(self, part: str, *tags: str) -> Iterator[tuple[str, Element]]:
        """Each is emptied once it has been used."""
        with self._archive.open(self._names[_key(part)]) as file:
            for _, element in ElementTree.iterparse(file):
                if (tag := element.tag.rpartition("}")[2]) in tags:
                    yield tag, element
                    element.clear()

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """Each relationship's kind and target, by its id."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", name + ".rels")
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.join("/", folder, link.attrib["Target"]),
            )
            for link in (self.root(listing) if listing in self else ())
        }

    def workbook(self) -> str | None:
        part = dict(self.links("").values()).get("officeDocument", "xl/workbook.xml")
        return part if part in self else None


def _key(part: str) -> str:
    return posixpath.normpath(unquote(part).replace("\\", "/")).lstrip("/").lower()


@dataclass(frozen=True)
class _Book:
    strings: list[Cell]
    styles: dict[str, str]  # DATE, or a currency or percent sign
    struck: set[str]  # the styles that strike their text out
    from_1904: bool
    # Libraries that cannot calculate save 0 for every formula, and ask for a recalculation.
    stale: bool


def read_xlsx(package: Package, part: str) -> list[Sheet]:
    if part.lower().endswith(".bin"):
        raise InputError("a binary .xlsb workbook; save it as plain xlsx")
    root, links = package.root(part), package.links(part)
    if not root.tag.endswith("workbook"):
        raise InputError("this zip file is not an xlsx or ods workbook")
    shared = {kind: target for kind, target in links.values() if target in package}
    strings = package.elements(shared["sharedStrings"], "si") if "sharedStrings" in shared else ()
    styles = package.root(shared["styles"]) if "styles" in shared else Element("none")
    book = _Book(
        [_text(element) for _, element in strings],
        kinds_of_styles(styles),
        struck_styles(styles),
        from_1904=_is_set(root, "workbookPr", "date1904"),
        stale=_is_set(root, "calcPr", "fullCalcOnLoad"),
    )
    sheets = []
    for entry in root.iterfind("{*}sheets/{*}sheet"):
        kind, target = links[next(v for key, v in entry.attrib.items() if key.endswith("}id"))]
        if kind == "worksheet":
            sheets.append(Sheet(entry.attrib["name"], entry.get("state", "visible") == "visible"))
            _fill(sheets[-1], package.elements(target, "row", "col", "mergeCell"), book)
    return sheets


def _is_set(root: Element, tag: str, attribute: str) -> bool:
    return any(each.get(attribute) in ("1", "true") for each in root.iterfind("{*}" + tag))


def _fill(sheet: Sheet, elements: Iterator[tuple[str, Element]], book: _Book) -> None:
    row = -1
    for tag, element in elements:
        if tag == "mergeCell":
            first, _, last = element.attrib["ref"].partition(":")
            sheet.merges.append((*_place(first), *_place(last or first)))
            continue
        is_hidden = element.get("hidden") in ("1", "true")
        if tag == "col":
            if is_hidden:
                left, right = int(element.attrib["min"]), int(element.attrib["max"])
                sheet.hidden.append(("column", range(left - 1, right)))
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        if is_hidden:
            sheet.hidden.append(("row", range(row, row + 1)))
        for cell in element:
            row, column = _place(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
            if len(cell):
                sheet.put(row, column, _cell(cell, book), cell.get("s", "0") in book.struck)


def _place(address: str) -> tuple[int, int]:
    if not (match := _ADDRESS.fullmatch(address)):
        raise ValueError(f"no cell is called {address}")
    return int(match[2]) - 1, _column(match[1])


@lru_cache(maxsize=2**14)
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _cell(cell: Element, book: _Book) -> Cell:
    parts = {part.tag.rpartition("}")[2]: part for part in cell}
    kind = cell.get("t", "n")
    result = parts["v"].text or "" if "v" in parts else None
    if kind == "e":
        return error_cell(result or "")
    if "is" in parts:
        return _text(parts["is"])
    # Empty text is a result too, as of =IF(…, "", …).
    saved = result or (kind == "str" and result is not None)
    if "f" in parts and (not saved or (book.stale and result == "0")):
        return NO_RESULT
    if not result:
        return Cell("")
    if kind == "s":
        return book.strings[int(result)]
    if kind == "b":
        return Cell("FALSE" if result in ("0", "false") else "TRUE")
    if kind != "n":
        return Cell(result, Kind.DATE) if kind == "d" else text_cell(result)
    style = book.styles.get(cell.get("s", "0"), "")
    if style == DATE:
        return date_cell(float(result), book.from_1904)
    return stored_cell(float(result), style)


def _text(element: Element) -> Cell:
    """Plain or in runs, but without a phonetic guide."""
    runs = (*element.iterfind("{*}t"), *element.iterfind("{*}r/{*}t"))
    text = "".join(run.text or "" for run in runs)
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    # An escape is one unit of UTF-16, so an emoji takes two.
    return text_cell(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
