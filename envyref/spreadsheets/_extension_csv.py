"""Writes an extension as a table."""

from envyref._text import digits
from envyref.spreadsheets._escapes import csv_bytes, name_cell, number_cell


def write_extension_csv(extension: dict[str, dict[str, int]]) -> bytes:
    """A row for each person and good, which opens safely in a spreadsheet and reads back exactly.

    >>> print(write_extension_csv({"Bo": {"voucher": 14, "=A1": 10**15}}).decode(), end="")
    person,item,count
    Bo,voucher,14
    Bo,'=A1,'1000000000000000
    """
    rows = [
        (name_cell(person), name_cell(good), number_cell(digits(count)))
        for person, bundle in extension.items()
        for good, count in bundle.items()
        if count
    ]
    return csv_bytes([("person", "item", "count"), *rows])
