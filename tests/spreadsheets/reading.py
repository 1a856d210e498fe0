"""Reads tables from bytes, and builds workbooks."""

import io
import json
import zipfile

import openpyxl
import pytest

from envyref import InputError
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets._tables import read_instance_table

HEADER = "item,held by,supply,Ann,Bo\n"
PLAIN = HEADER + "house,Ann,,50,40\nvoucher,,unlimited,2,3\nbike,,3,7,12.5\n"
ESTATE = {
    "format": "envyref-instance/1",
    "valuations": {
        "Ann": {"house": 50, "voucher": 2, "bike": 7},
        "Bo": {"house": 40, "voucher": 3, "bike": "12.5"},
    },
    "allocation": {"Ann": ["house"]},
    "pool": {"voucher": "unlimited", "bike": 3},
}
SURVEY = "person,house,voucher,bike\nAnn,50,2,7\nBo,40,3,12.5\n"
BESIDE = {"allocation": ESTATE["allocation"], "pool": ESTATE["pool"]}
ROWS = [
    ["item", "held by", "supply", "Ann", "Bo"],
    ["house", "Ann", None, 50, 40],
    ["voucher", None, "unlimited", 2, 3],
    ["bike", None, 3, 7, 12.5],
]


def read(data, allocation=None, pool=None, sheet=None, **options):
    """The instance as a document, and the notes as one text."""
    notes = []
    source = Source("t", data.encode() if isinstance(data, str) else data, sheet)
    instance = read_instance_table(source, Reading(note=notes.append, **options), allocation, pool)
    return json.loads(instance.to_json()), "\n".join(notes)


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        read(data, **options)
    return str(caught.value)


def workbook(sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets if isinstance(sheets, dict) else {"S": sheets}).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def patched(data, part, old, new):
    """A workbook with other XML, for what only a spreadsheet program writes."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as target:
        part = part or next(name for name in source.namelist() if old.encode() in source.read(name))
        assert old.encode() in source.read(part)
        for name in source.namelist():
            content = source.read(name)
            target.writestr(
                name, content.replace(old.encode(), new.encode()) if name == part else content
            )
    return file.getvalue()
