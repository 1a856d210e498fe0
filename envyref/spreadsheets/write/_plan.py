"""Writes a plan as a table."""

from collections.abc import Iterator, Mapping

from envyref.basics._text import digits
from envyref.model._facts import Facts
from envyref.spreadsheets.cells._escapes import csv_bytes, name_cell, number_cell
from envyref.spreadsheets.cells._money import amount_cell, amount_text, payment_by

_HEADER = ("person", "item", "count", "note")


def write_plan_csv(extension: Mapping[str, Mapping[str, int]], facts: Facts) -> bytes:
    """A row for each person and good, which opens safely in a spreadsheet and reads back exactly.

    The column of notes is there only if somebody pays, or takes over a debt.
    """
    rows = list(_rows(extension, facts))
    if any(note for *_, note in rows):
        return csv_bytes([_HEADER, *rows])
    return csv_bytes(row[:-1] for row in [_HEADER, *rows])


def _rows(extension: Mapping[str, Mapping[str, int]], facts: Facts) -> Iterator[tuple[str, ...]]:
    for person, bundle in extension.items():
        for good, copies in bundle.items():
            if not copies:
                continue
            note = _note(person, good, copies, facts)
            funded = facts.rules.funds.get(good)
            if funded is not None and payment_by(person, funded, facts) == good:
                good, copies = funded, -copies
            money = facts.rules.money.get(good)
            count = amount_cell(copies, money) if money else number_cell(digits(copies))
            yield name_cell(person), name_cell(good), count, note and name_cell(note)


def _note(person: str, good: str, copies: int, facts: Facts) -> str:
    if (funded := facts.rules.funds.get(good)) is not None:
        money = facts.rules.money.get(funded)
        paid = amount_text(copies, money) if money else f"{digits(copies)} × {funded}"
        return f"{person} pays {paid}"
    if facts.values[person].get(good, 0) < 0:
        taken = good if copies == 1 else f"{digits(copies)} × {good}"
        return f"{person} takes over {taken}"
    return ""
