"""Finds the long layout: a row for each person and item, with one column of values."""

import re

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.cells._words import PERSON_RULES, Role, role
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._mentions import Mentions
from envyref.spreadsheets.guess._options import chosen, ignored, leave_out, matching, record, remove
from envyref.spreadsheets.guess._ratings import check_words, is_rating
from envyref.spreadsheets.guess._rows import is_a_share

_IDENTIFIER = re.compile(r"(?i:(?:^|[ _])(?:id|no\.?|number))$|[a-z]I[dD]$")
_Columns = tuple[Line, Line, Line]  # of people, of items and of values


def is_bare_list(grid: Grid) -> bool:
    """Two names and a value in every row, the first included, and a name that comes again."""
    rows = [grid.own_cells(row) for row in grid.top_rows()]
    if not rows or not all(len(cells) == 3 and is_rating(grid, cells[2]) for cells in rows):
        return False
    first, second = ({cells[column] for cells in rows} for column in (0, 1))
    are_names = not all(map(is_number, first)) and not any(map(is_number, second))
    are_numbered = all(map(is_number, first)) and not any(map(is_number, second))
    return (are_names or are_numbered) and min(len(first), len(second)) < len(rows)


def long_columns(table: Table, mentions: Mentions) -> _Columns | None:
    """Two columns of names, of which one repeats, beside one of values."""
    repeats = {c for c in table.columns if len(set(map(folded, set(c.cells)))) < len(c.cells)}
    usable = [
        column
        for column in sorted(table.columns, key=lambda column: not column.is_given)
        if column.cells and column.role not in (Role.NOTES, Role.RECORD)
        if column in repeats or column.is_given or not _may_be_a_numbering(column)
    ]
    person, item, value = (
        next((column for column in usable if column.role is has), None)
        for has in (Role.PERSON, Role.ITEM, Role.VALUE)
    )
    free = [column for column in usable if column not in (person, item, value)]
    worded = (column for column in free if _has_names(table, column, mentions))
    first, second = person or next(worded, None), item or next(worded, None)
    if first is None or second is None:
        return None
    if value is None:
        free = [c for c in free if c not in (first, second)]
        free = [c for c in free if c.role in (None, Role.FIGURE, Role.COUNT)]
        rated = [c for c in free if any(is_rating(table.grid, x) for x in set(c.cells))] or free
        if repeats >= {first, second}:
            rated = [
                c for c in rated if not _numbers_them(c, first) and not _numbers_them(c, second)
            ] or rated
        is_headed = bool(person and item)
        is_shown = any(cell in mentions for cell in set(second.cells) if not is_number(cell))
        is_list = repeats >= {first, second} or (len(rated) == 1 and (is_headed or is_shown))
        is_list = is_list or (len(free) == 1 and first in repeats)
        pairs = set(zip(first.cells, second.cells, strict=False))
        if not rated or not is_list or 2 * len(pairs) <= len(table.rows):
            return None
        if any(column.label in mentions for column in rated) or (len(rated) > 1 and not is_headed):
            return None
        if len(rated) > 1:
            remedy = f"name one, as in {table.naming(Role.VALUE, rated[0])}"
            raise table.error(rated[1], f"several columns could have the values; {remedy}")
        value = rated[0]
    if not person and not item:
        first, second = _people_first(table, first, second, mentions)
    return first, second, value


def _numbers_them(column: Line, names: Line) -> bool:
    """Whether it has one number for each name, as "paper #" has beside the title."""
    pairs = set(zip(column.cells, names.cells, strict=False))
    is_numbered = re.search(r"(?i)#|\b(id|no|nr|number)\b", column.label) is not None
    return is_numbered and len(pairs) == len(set(column.cells)) == len(set(names.cells))


def _may_be_a_numbering(column: Line) -> bool:
    return column.role is Role.ID or not (column.label or column.aliases)


def _has_names(table: Table, column: Line, mentions: Mentions) -> bool:
    cells = set(column.cells)
    if column.role in (Role.ID, Role.NAME) or _IDENTIFIER.search(column.label):
        return True
    if table.header is None:
        return column is not table.columns[-1]
    if not any(is_rating(table.grid, cell) for cell in cells):
        return column.role is None
    # Numbers are names if the allocation has the same two headings, and some of them.
    are_used = all(map(is_number, cells)) and any(cell in mentions for cell in cells)
    shared = [each for each in table.columns if each.label in mentions]
    return (
        are_used
        and len(shared) == 2
        and len(table.columns) == 3
        and column in table.columns[:2]
        and column in shared
    )


def _people_first(table: Table, one: Line, other: Line, mentions: Mentions) -> tuple[Line, Line]:
    """Which of two columns has the people, where their headings do not say."""
    first, second = ({folded(cell) for cell in column.cells} for column in (one, other))
    if bool(first & mentions.pooled) != bool(second & mentions.pooled):
        return (other, one) if first & mentions.pooled else (one, other)
    if second & mentions.people and not first & mentions.people:
        if one.label in mentions and other.label in mentions:
            # The allocation has the same two headings, the other way round.
            either = " or ".join(option("--people", column.label) for column in (one, other))
            raise table.error(None, f"say which are the people: {either}")
        one, other = other, one
    people, items = table.pattern(one), table.pattern(other)
    read = f"{quoted(people)} is read as the people, and {quoted(items)} as the items"
    table.warn(one, f"{read}; {option('--people', items)} turns that round")
    return one, other


def as_list(table: Table, columns: _Columns) -> None:
    grid, (person, item, value) = table.grid, columns
    person.role, item.role, value.role = Role.PERSON, Role.ITEM, Role.VALUE
    rules = [c for c in table.having(*PERSON_RULES) if not is_a_share(table, c, table.rows)]
    leave_out(table, [column for column in table.columns if column not in (*columns, *rules)])
    remove(table, [row for row in table.rows if _is_aside(table, row, columns)])
    for column, what in ((person, "person"), (item, "item")):
        names = list(dict.fromkeys(column.cells))
        unwanted = set(ignored(grid, names))
        patterns = [p for p in grid.reading.items if not matching(p, [column], wild=False)]
        if patterns and column is item:
            unwanted |= set(names) - chosen(grid, "--items", patterns, names)
        record(grid, what, [name for name in names if name in unwanted])
        remove(table, [row for row in table.rows if table.cell(row, column) in unwanted])
    for row in table.rows:
        row.role = Role.ENTRY
    table.numbers = Numbers(grid, [row.index for row in table.rows], [value.index])
    taken = (*person.cells, *item.cells, *(column.label for column in columns))
    check_words(table, [value], table.rows, set(map(folded, taken)))


def _is_aside(table: Table, row: Line, columns: _Columns) -> bool:
    """A row of units, or a total."""
    *names, value = (table.cell(row, column) for column in columns)
    if not all(names) and Role.TOTAL in map(role, names):
        record(table.grid, "row", names, is_name=False)
        return True
    return not any(names) and not is_rating(table.grid, value)
