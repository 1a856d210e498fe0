"""Finds the long layout: a row for each person and item, with one column of values."""

import re
from typing import NamedTuple

from envyref.basics._text import quoted
from envyref.spreadsheets.layouts._mentions import Mentions
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.numbers._ratings import is_rating
from envyref.spreadsheets.table._choices import naming, option
from envyref.spreadsheets.table._header import Table
from envyref.spreadsheets.table._words import Role, folded

_IDENTIFIER = re.compile(r"(?i:(?:^|[ _])(?:id|no\.?|number))$|[a-z]I[dD]$")


class Triples(NamedTuple):
    person: int
    item: int
    value: int


def long_columns(table: Table, mentions: Mentions) -> Triples | None:
    """Two columns of names, of which one repeats, beside one of values."""
    cells = {column: table.cells(column) for column in table.roles}
    repeats = {c for c in cells if len(set(map(folded, set(cells[c])))) < len(cells[c])}
    usable = [
        column
        for column, has in table.roles.items()
        if cells[column] and has not in (Role.NOTES, Role.RECORD)
        if column in repeats or not (has is Role.ID or not table.heading(column))
    ]
    person, item, value = (
        next(iter(table.given(has) or [c for c in usable if table.roles[c] is has]), None)
        for has in (Role.PERSON, Role.ITEM, Role.VALUE)
    )
    headed = person is not None and item is not None
    free = [column for column in usable if column not in (person, item, value)]
    worded = [column for column in free if _has_names(table, column, mentions)]
    keys = [key if key is not None or not worded else worded.pop(0) for key in (person, item)]
    if keys[0] is None or keys[1] is None:
        return None
    free = [c for c in free if c not in keys and table.roles[c] in (None, Role.FIGURE, Role.COUNT)]
    rated = [c for c in free if any(is_rating(table.grid, cell) for cell in cells[c][:200])] or free
    if value is None:
        shown = any(cell in mentions for cell in set(cells[keys[1]]) if not is_number(cell))
        listing = repeats.issuperset(keys) or (len(rated) == 1 and (headed or shown))
        listing = listing or (len(free) == 1 and keys[0] in repeats)
        pairs = set(zip(cells[keys[0]], cells[keys[1]], strict=False))
        if not rated or not listing or 2 * len(pairs) <= len(table.rows):
            return None
        if any(table.heading(c) in mentions for c in rated) or (len(rated) > 1 and not headed):
            return None
        if len(rated) > 1:
            remedy = naming("value", table.heading(rated[0]))
            message = f"several columns could have the values; name one, as in {remedy}"
            raise table.grid.error(table.header, rated[1], message)
        value = rated[0]
    found = Triples(keys[0], keys[1], value)
    return _turned(table, found, mentions) if person is None and item is None else found


def _has_names(table: Table, column: int, mentions: Mentions) -> bool:
    cells = set(table.cells(column))
    if table.roles[column] in (Role.ID, Role.NAME) or _IDENTIFIER.search(table.heading(column)):
        return True
    if not any(is_rating(table.grid, cell) for cell in cells):
        return table.roles[column] is None
    # Numbers are names if the allocation has the same two headings, and some of them.
    whole = all(map(is_number, cells)) and any(cell in mentions for cell in cells)
    shared = [each for each in table.roles if table.heading(each) in mentions]
    return (
        whole
        and column in shared
        and column < max(table.roles)
        and (len(shared), len(table.roles)) == (2, 3)
    )


def _turned(table: Table, found: Triples, mentions: Mentions) -> Triples:
    """Which of two columns has the people, where their headings do not say."""
    first, second = ({folded(cell) for cell in table.cells(column)} for column in found[:2])
    turned = Triples(found.item, found.person, found.value)
    if bool(first & mentions.pooled) != bool(second & mentions.pooled):
        return turned if first & mentions.pooled else found
    if second & mentions.people and not first & mentions.people:
        headings = [table.heading(column) for column in found[:2]]
        if all(heading in mentions for heading in headings):
            # The allocation has the same two headings, the other way round.
            either = " or ".join(option("--people", heading) for heading in headings)
            raise table.grid.error(table.header, None, f"say which are the people: {either}")
        found = turned
    people, items = (table.heading(column) for column in found[:2])
    table.grid.note(
        table.header,
        found.person,
        f"{quoted(people)} is read as the people, and {quoted(items)} as the items; "
        f"{option('--people', items)} turns that round",
    )
    return found
