"""Writes an extension as a table."""

from collections.abc import Mapping

from envyref.basics._text import digits
from envyref.model._rules import Money
from envyref.spreadsheets.numbers._money import amount_cell
from envyref.spreadsheets.table._escapes import csv_bytes, name_cell, number_cell


def write_extension_csv(
    extension: dict[str, dict[str, int]], money: Mapping[str, Money] | None = None
) -> bytes:
    """A row for each person and good, which opens safely in a spreadsheet and reads back exactly.

    >>> print(write_extension_csv({"Bo": {"voucher": 14, "=A1": 10**15}}).decode(), end="")
    person,item,count
    Bo,voucher,14
    Bo,'=A1,'1000000000000000
    """

    def cell(good: str, count: int) -> str:
        if money and good in money:
            return amount_cell(count, money[good])
        return number_cell(digits(count))

    rows = [
        (name_cell(person), name_cell(good), cell(good, count))
        for person, bundle in extension.items()
        for good, count in bundle.items()
        if count
    ]
    return csv_bytes([("person", "item", "count"), *rows])
