"""Finds the column that names a table's rows, and one of holders under any heading."""

import re

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table
from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._names import NOTHING, listed_in
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.cells._words import Role
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._mentions import Mentions

_MOMENT = re.compile(r"\d+[-/.]\d+[-/.]\d+|\d:\d\d")


def name_columns(table: Table, free: list[Line], is_plain: bool, mentions: Mentions) -> list[Line]:
    """They get the role PERSON or ITEM. With --number-people there are none."""
    if table.grid.reading.number_people and not is_plain:
        return []
    for has in (Role.PERSON, Role.ITEM):
        if given := [column for column in table.having(has) if column.is_given]:
            return given
    free = [column for column in free if column.cells and not column.is_given]
    column = _by_heading(free, is_plain) or _by_cells(table, free, is_plain)
    evidence = "it has the names" if column and column.role is None else None
    is_sure = column and (
        column.role is Role.ITEM or any(cell in mentions for cell in column.cells)
    )
    if not is_plain and not is_sure and (shown := _by_mentions(free, mentions)):
        column, evidence = shown, "the allocation uses them"
    if column is None:
        raise table.error(None, _no_names(table, free, is_plain))
    of_items = is_plain or column.role is Role.ITEM
    if not of_items and not table.having(Role.CHOICE):
        of_items = _shows_items(table, column, mentions)
    column.assign(Role.ITEM if of_items else Role.PERSON, evidence or column.evidence)
    ids = (c for c in free if c.role is Role.ID and c is not column)
    table.other_names = next((c.label for c in ids if len(set(c.cells)) == len(c.cells)), "")
    return [column]


def _by_heading(free: list[Line], is_plain: bool) -> Line | None:
    for column in _headed(free, is_plain):
        # A survey's first column names its rows, even if an item is called "name".
        has_words = column.index == 0 or not all(map(is_number, column.cells))
        if column.aliases or (column.role is not Role.ID and has_words):
            return column
    return None


def _headed(free: list[Line], is_plain: bool) -> list[Line]:
    wanted = (Role.ITEM, Role.NAME) if is_plain else (Role.PERSON, Role.NAME, Role.ITEM)
    return [column for has in (*wanted, Role.ID) for column in free if column.role is has]


def _by_cells(table: Table, free: list[Line], is_plain: bool) -> Line | None:
    """From the best evidence to the weakest."""
    unknown = [column for column in free if column.role is None]
    first = next((c for c in unknown if is_plain or not all(map(_MOMENT.search, c.cells))), None)
    if first and _has_unique_words(first):
        return first
    if numbered := _headed(free, is_plain):
        return numbered[0]
    if addresses := [column for column in free if "mail" in column.label.lower()]:
        return addresses[0]
    # Numbers can be names too, but only under a blank corner.
    if first and not (first.label and all(map(is_number, first.cells))):
        return first
    full = (column for column in unknown if len(column.cells) == len(table.rows))
    return next(filter(_has_unique_words, full), None)


def _has_unique_words(column: Line) -> bool:
    return len(set(column.cells)) == len(column.cells) and not any(map(is_number, column.cells))


def _by_mentions(free: list[Line], mentions: Mentions) -> Line | None:
    """The column with the most names from the allocation, of those that tell all rows apart."""
    others = {name for name in mentions.held - mentions.pooled if not is_number(name)}
    scores = {}
    for column in free if mentions.held else ():
        if len(set(column.cells)) == len(column.cells):
            names = {folded(cell_name(cell)) for cell in column.cells}
            if not all(map(is_number, column.cells)) or column.label not in mentions:
                scores[column] = len(names & mentions.people), len(names & others)
            elif column.role or folded(column.label) in mentions.people:
                scores[column] = len(names & mentions.people), 0
    best = max(scores, key=scores.__getitem__, default=None)
    return best if best and any(scores[best]) else None


def _shows_items(table: Table, column: Line, mentions: Mentions) -> bool:
    """Whether the other tables show that the names are items'. If nothing shows either, warn."""
    down = {folded(cell_name(cell)) for cell in column.cells}
    across = {folded(other.label) for other in table.columns if other is not column}
    words = {name for name in down if not is_number(name)}
    if words & mentions.people:
        return False
    if words & mentions.pooled and not across & mentions.pooled:
        return True
    if column.role is not None or down & mentions.people:
        return False
    if across & mentions.surely_people:
        return True
    if not re.search("(?i)user|mail", column.label) and not down & {"supply", "capacity"}:
        remedy = f"if they are items, add {table.naming(Role.ITEM, column)}"
        table.warn(column, f"each row is read as a person; {remedy}")
    return False


def _no_names(table: Table, free: list[Line], is_plain: bool) -> str:
    if not is_plain:
        numbering = "or call the rows 1, 2, 3 with --number-people"
        return f'no column of names is headed "person"; name one with --people, {numbering}'
    if table.having(Role.ITEM) or not free:
        return "the items have no names; write them in this table's column of items"
    first = next((column for column in free if not any(map(is_number, column.cells))), free[0])
    remedy = f"if it is {quoted(first.label)}, add {table.naming(Role.ITEM, first)}"
    return f'no column of names is headed "item"; {remedy}'


def holder_column(table: Table) -> Line | None:
    """A column of words that all stand in the headings of columns of numbers."""
    free = (column for column in table.columns_with(None, Role.HOLDS) if not column.is_given)
    return next((column for column in free if share_in_headings(table, column) == 1), None)


def share_in_headings(table: Table, column: Line) -> float:
    """The part of the names in a column that stand in the headings of columns of numbers."""
    if any(map(is_number, column.cells)):
        return 0
    numeric = (other for other in table.columns_with(None) if any(map(is_number, other.cells)))
    headings = "\n".join(folded(other.label) for other in numeric)
    names = {name for cell in set(column.cells) for name in listed_in(cell)} - NOTHING
    found = [name for name in names if re.search(rf"(?<!\w){re.escape(name)}(?!\w)", headings)]
    return len(found) / len(names) if names else 0
