"""Finds the column that names a table's rows, and one of holders under any heading."""

import re

from envyref.basics._text import quoted
from envyref.spreadsheets.layouts._mentions import Mentions, listed_in
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.table._choices import naming
from envyref.spreadsheets.table._escapes import cell_name
from envyref.spreadsheets.table._grid import Date
from envyref.spreadsheets.table._header import Table
from envyref.spreadsheets.table._names import NOTHING
from envyref.spreadsheets.table._words import Heading, Role, folded

_MOMENT = re.compile(r"\d+[-/.]\d+[-/.]\d+|\d:\d\d")


def name_columns(table: Table, mentions: Mentions, taken: list[int]) -> tuple[list[int], bool]:
    """The columns of names, and whether they are items'. `taken` are holders and supplies."""
    plain = bool(taken)
    if table.grid.reading.number_people and not plain:
        return [], False
    if people := table.given(Role.PERSON):
        return people, False
    if items := table.given(Role.ITEM):
        return items, True
    column = _by_heading(table, plain, taken)
    sure = column is not None and (
        table.roles[column] is Role.ITEM or any(cell in mentions for cell in table.cells(column))
    )
    if not plain and not sure:
        shown = _by_evidence(table, mentions)
        column = column if shown is None else shown
    if column is None:
        raise table.grid.error(table.header, None, _no_names(table, plain, taken))
    if plain or table.roles[column] is Role.ITEM:
        return [column], True
    cells = {folded(cell_name(cell)) for cell in table.cells(column) if not is_number(cell)}
    across = {folded(table.heading(other)) for other in table.roles if other != column}
    if cells & mentions.pooled and not (across & mentions.pooled or cells & mentions.people):
        return [column], True
    heading = table.heading(column)
    if table.roles[column] is None and heading and not cells & mentions.people:
        remedy = f"if they are items, add {naming('item', heading)}"
        table.grid.note(table.header, column, f"each row is read as a person; {remedy}")
    return [column], False


def _by_heading(table: Table, plain: bool, taken: list[int]) -> int | None:
    wanted = (Role.ITEM, Role.NAME) if plain else (Role.PERSON, Role.NAME, Role.ITEM)
    cells = {c: found for c in table.roles if c not in taken and (found := table.cells(c))}
    ranked = [c for each in (*wanted, Role.ID) for c in cells if table.roles[c] is each]
    for column in ranked:
        # A survey's first column names its rows, even if an item is called "name".
        worded = column == 0 or not all(map(is_number, cells[column]))
        exported = isinstance(table.heading(column), Heading)
        if exported or (table.roles[column] is not Role.ID and worded):
            return column
    free = [column for column in cells if table.roles[column] is None]
    worded_free = [c for c in free if not any(map(is_number, cells[c]))]
    unique = [c for c in worded_free if len(set(cells[c])) == len(cells[c])]
    first = [c for c in free if plain or not all(map(_is_moment, cells[c]))][:1]
    mails = [column for column in cells if "mail" in table.heading(column).lower()]
    # Numbers can be names too, but only under a blank corner.
    odd = [c for c in first if not table.heading(c) or not all(map(is_number, cells[c]))]
    full = [column for column in unique if len(cells[column]) == len(table.rows)]
    return next(iter([*(c for c in first if c in unique), *ranked, *mails, *odd, *full]), None)


def _is_moment(cell: str) -> bool:
    return isinstance(cell, Date) or bool(_MOMENT.search(cell))


def _by_evidence(table: Table, mentions: Mentions) -> int | None:
    """The column with the most names from the allocation, of those that tell all rows apart."""
    others = {name for name in mentions.held - mentions.pooled if not is_number(name)}
    scores = {}
    for column in table.roles if mentions.held else ():
        cells = table.cells(column)
        if len(set(cells)) == len(cells):
            names = {folded(cell_name(cell)) for cell in cells}
            if not all(map(is_number, cells)) or table.heading(column) not in mentions:
                scores[column] = len(names & mentions.people), len(names & others)
            elif table.roles[column] or folded(table.heading(column)) in mentions.people:
                scores[column] = len(names & mentions.people), 0
    best = max(scores, key=scores.__getitem__, default=None)
    return best if best is not None and any(scores[best]) else None


def _no_names(table: Table, plain: bool, taken: list[int]) -> str:
    if not plain:
        return (
            'no column of names is headed "person"; name one with --people, '
            "or call the rows 1, 2, 3 with --number-people"
        )
    if Role.ITEM in table.roles.values():
        return "the items have no names; write them in this table's column of items"
    others = [column for column in table.roles if column not in taken]
    worded = [c for c in others if table.cells(c) and not any(map(is_number, table.cells(c)))]
    first = next(map(table.heading, worded or others), "")
    remedy = f"; if it is {quoted(first)}, add {naming('item', first)}"
    return 'no column of names is headed "item"' + remedy * bool(first)


def holder_column(table: Table) -> int | None:
    """A column of words that all stand in the headings of columns of numbers."""
    free = [column for column, has in table.roles.items() if has in (None, Role.HOLDS)]
    numeric = [column for column in free if any(map(is_number, table.cells(column)))]
    headings = "\n".join(folded(table.heading(column)) for column in numeric)
    # Under a survey's "first choice" stand items, so something must show that rows are items.
    of_items = {Role.ITEM, Role.SUPPLY} & set(table.roles.values())
    for column in free if of_items else ():
        names = {name for cell in table.cells(column) for name in listed_in(cell)} - NOTHING
        alone = (rf"(?<!\w){re.escape(name)}(?!\w)" for name in names)
        if names and column not in numeric and all(re.search(name, headings) for name in alone):
            message = f'{quoted(table.heading(column))} names people, and is read as "held by"'
            table.grid.note(table.header, column, message)
            return column
    return None
