"""Proposes the roles in a table of who has what: an allocation, or a proposed extension."""

import re
from collections import defaultdict

from envyref.basics._text import quoted
from envyref.formats._json import ANSWER_DIGITS
from envyref.spreadsheets._roles import Line, Table
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._numerals import is_error, is_number, is_part
from envyref.spreadsheets.cells._words import PERSON_RULES, Role, role, tick
from envyref.spreadsheets.files._grid import Cell, Grid
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._header import table_below, the_column
from envyref.spreadsheets.guess._options import is_left_out, keep_only, remove, roles_in
from envyref.spreadsheets.guess._rows import label_rows

_PERSON = (Role.PERSON, Role.HOLDER, Role.NAME, Role.ID)
_ITEM = (Role.ITEM, Role.HOLDS)
_NO_HEADER = -1
_NEAR = 0.8  # how alike a misspelt name is to the right one


def find_header(grid: Grid, people: Names, items: Names) -> int | None:
    """The header's row, `_NO_HEADER` if the table starts without one, or None if it is no table."""
    rows = grid.top_rows()
    roles = {row: roles_in(grid, row) for row in rows}
    for row in rows:
        if not roles[row].isdisjoint(_PERSON) and not roles[row].isdisjoint(_ITEM):
            return row
    for row, following in zip(rows, [*rows[1:], None], strict=False):
        first, second, cells = grid.cell(row, 0), grid.cell(row, 1), grid.own_cells(row)
        if first in people and items.includes_any(second):
            return _NO_HEADER
        if len(cells) > 1 and not roles[row].isdisjoint((Role.PERSON, Role.HOLDER)):
            return row
        if any(cell in items or cell in people for cell in grid.rows[row][1:]):
            below = None if following is None else grid.cell(following, 1)
            has_counts = below is not None and below not in items and below not in people
            if not first or role(first) or (has_counts and first not in people):
                return row
            return _NO_HEADER if second in items else None
        names = [] if following is None else grid.own_cells(following)
        if len(cells) >= max(2, len(names)) and any(n in people or n in items for n in names):
            # A first row with two slips in it is no header.
            slips = (
                is_number(c) or people.nearest(c, _NEAR) or items.nearest(c, _NEAR) for c in cells
            )
            if not any(slips):
                return row
    return None


def guess_bundles(grid: Grid, people: Names, items: Names) -> Table:
    """A list, with a row for each entry, or a matrix of counts."""
    header = find_header(grid, people, items)
    if header is None:
        raise grid.error(None, None, 'expected the headings "person", "item" and "count"')
    for row in range(header):
        cells = grid.rows[row]
        if any(cell in people for cell in cells) and any(map(items.includes_any, cells)):
            raise grid.error(
                row, None, f"it stands above the header in {grid.address(header, None)}"
            )
    table = table_below(grid, None if header == _NO_HEADER else header, is_beside=True)
    if header == _NO_HEADER:
        _as_bare_list(table, people, items)
    elif not _as_matrix(table, people, items):
        _as_list(table, people, items)
    counts = table.having(Role.COUNT, Role.ONE_ITEM, Role.ONE_PERSON)
    columns = {line.index for line in counts if not line.is_row}
    table.numbers = Numbers(grid, [row.index for row in table.rows], columns, ANSWER_DIGITS)
    return table


def _rules(table: Table, items: Names) -> list[Line]:
    return [column for column in table.having(*PERSON_RULES) if column.label not in items]


def _as_matrix(table: Table, people: Names, items: Names) -> bool:
    """Names down one column and across the header, with counts or ticks where they meet."""
    has_people, by_item = bool(table.having(*_PERSON)), bool(table.having(*_ITEM))
    if has_people and by_item:
        return False
    of_items, of_people = ([c for c in table.columns if c.label in n] for n in (items, people))
    if of_items and of_people and not by_item and not has_people:
        by_item = _has_items_down(table, people, items)
    ticked = _ticked_columns(table, items)
    by_item = by_item or not (of_items or ticked)
    if not (columns := of_people if by_item else ticked or of_items):
        return False
    down, across = (items, people) if by_item else (people, items)
    others = [column for column in table.columns if column not in columns]
    if not others:
        raise table.error(None, f'there is no "{down.kind}" column')
    key = the_column(table, *((*_ITEM, Role.NAME) if by_item else _PERSON)) or others[0]
    if not any(cell in down for cell in key.cells):
        key = max([key, *others], key=lambda column: sum(cell in down for cell in column.cells))
    for column in [] if ticked else others:
        is_unknown = column is not key and column.role is None and column.cells
        if is_unknown and not is_left_out(table.grid, column.label, across):
            columns.append(column)  # for the reader to refuse
    keep_only(table, [key, *columns, *([] if by_item else _rules(table, items))], is_told=False)
    key.role = Role.ITEM if by_item else Role.PERSON
    for column in columns:
        column.role = Role.ONE_PERSON if by_item else Role.ONE_ITEM
    label_rows(table, [key], is_beside=True)
    for row in list(table.rows):
        is_units = not row.label and not any(map(str.isalnum, "".join(table.grid.rows[row.index])))
        row.role = Role.ONE_ITEM if by_item else Role.ONE_PERSON
        if is_units or is_left_out(table.grid, row.label, down):
            remove(table, [row])
    return True


def _has_items_down(table: Table, people: Names, items: Names) -> bool:
    """Where people and items are both numbered, the shape may tell."""
    key, *columns = table.columns
    fits_people, fits_items = (
        all(cell in down for cell in key.cells) and all(c.label in across for c in columns)
        for down, across in ((people, items), (items, people))
    )
    if fits_people == fits_items:
        hints = " or ".join(table.naming(has, key) for has in (Role.PERSON, Role.ITEM))
        hints = f", or add {hints}" if key.label else ""
        raise table.error(key, f'head the column of names "person" or "item"{hints}')
    return fits_items


def _ticked_columns(table: Table, items: Names) -> list[Line]:
    """Those headed like "Chess - Allocation", which Moodle writes beside the ratings."""
    groups: defaultdict[str, list[tuple[Line, str]]] = defaultdict(list)
    for column in table.columns_with(None):
        found = re.fullmatch(r"(.+?)(?: [-–] |: | \()(\w+)\)?", column.label)
        is_ticked = all(tick(cell) is not None for cell in column.cells)
        if found and found[1] in items and column.label not in items and is_ticked:
            groups[found[2]].append((column, items.one(found[1])))
    for word, group in groups.items():
        if role(word) is Role.HOLDS:
            for column, name in group:
                column.name, column.evidence = name, f"ticked under {quoted(word)}"
            return [column for column, _ in group]
    return []


def _as_list(table: Table, people: Names, items: Names) -> None:
    person, count = _person_column(table, people), the_column(table, Role.COUNT)
    listing = _item_columns(table, items, [c for c in table.columns if c not in (person, count)])
    if count and len(listing) > 1:
        raise table.error(count, "there is one count for several columns of items")
    # The plain layout serves as an allocation too; its other numbers are supplies and values.
    is_plain = bool(table.having(Role.SUPPLY))
    read = [person, *listing, *([count] if count else []), *_rules(table, items)]
    if count is None and not (is_plain and person.role is Role.HOLDER):
        _check_no_count_is_lost(table, read)
    unread = [column for column in table.columns_with(None) if column not in read]
    for column in [] if is_plain else unread:
        if odd := [
            c for c in set(column.cells) if re.search("(?i)wait|cancel|withdr|declin|drop", c)
        ]:
            said = f"{quoted(column.label)} says {quoted(min(odd))} of some rows"
            table.warn(column, f"{said}, but every row counts; delete those that do not")
    # Such a column may say "waitlisted", so the summary names it.
    keep_only(table, [*read, *unread], is_told=False)
    keep_only(table, read, is_told=not is_plain)
    _mark_entries(table, person, listing, people, items)


def _as_bare_list(table: Table, people: Names, items: Names) -> None:
    person, *listing = table.columns
    numbers = [cell for cell in listing[-1].cells if is_number(cell)] if len(listing) == 2 else []
    if numbers and all(cell in items for cell in numbers):
        raise table.error(listing[-1], "this could be an item or a count; add a header row")
    if numbers:
        listing.pop().role = Role.COUNT
    _mark_entries(table, person, listing, people, items)


def _mark_entries(
    table: Table, person: Line, listing: list[Line], people: Names, items: Names
) -> None:
    person.role = Role.HOLDER if person.role is Role.HOLDER else Role.PERSON
    for column in listing:
        column.role = Role.HOLDS
    grid, gone = table.grid, []
    for row in table.rows:
        row.role = Role.ENTRY
        who, what = table.cell(row, person), table.cell(row, listing[0])
        if is_left_out(grid, who, people) or is_left_out(grid, what, items):
            gone.append(row)
    remove(table, gone)


def _person_column(table: Table, people: Names) -> Line:
    """By its heading, unless only another column names people."""
    headed = the_column(table, *_PERSON)
    named = {c: sum(map(people.includes_any, c.cells)) for c in table.columns_with(None, *_PERSON)}
    if not named:
        raise table.error(None, 'there is no "person" column')
    if headed and (named[headed] or not any(named.values())):
        return headed
    return max(named, key=named.__getitem__)


def _item_columns(table: Table, items: Names, free: list[Line]) -> list[Line]:
    """One column, or a series such as "course 1", "course 2"."""
    naming = [c for c in free if c.role in (None, *_ITEM) and any(map(items.includes_any, c.cells))]
    found = [column for column in free if column.role in _ITEM] or naming
    if not found:
        raise table.error(None, 'there is no "item" column')
    stems = {column: folded(column.label).rstrip("0123456789 #_.()") for column in free}
    series = [column for column in free if stems[column] == stems[found[0]]]
    # A list that runs on under no heading is part of the same bundle.
    series += [column for column in free if column.index > series[-1].index and not column.label]
    for column in found:
        if column not in series:
            both = f"both {quoted(found[0].label)} and {quoted(column.label)} list items"
            raise table.error(column, f"{both}; leave one out with {table.ignoring(column)}")
    return [column for column in series if column.label or column in naming] or found


def _check_no_count_is_lost(table: Table, read: list[Line]) -> None:
    first = min(column.index for column in read if column.role not in PERSON_RULES)
    for column in (column for column in table.columns if column not in read):
        is_numbering = column.index < first and (column.role is Role.ID or not column.label)
        if is_numbering or (column.role is Role.ID and folded(column.label).endswith("id")):
            continue
        if any(is_error(cell) or is_number(cell) for cell in column.cells):
            message = 'if this column has the numbers of copies, head it "count"'
            if column.label:
                message += f" or add {table.naming(Role.COUNT, column)}"
                message += f"; if not, leave it out with {table.ignoring(column)}"
            raise table.error(column, message)


def header_of_rules(grid: Grid) -> int | None:
    rows = (row for row in grid.top_rows() if not roles_in(grid, row).isdisjoint(PERSON_RULES))
    return next(rows, None)


def guess_rules(grid: Grid, people: Names, items: Names) -> Table:
    """The table of --entitlements."""
    header = header_of_rules(grid)
    table = table_below(
        grid, next(grid.filled(), None) if header is None else header, is_beside=True
    )
    rules = _rules(table, items)
    others = [column for column in table.columns if column not in rules]
    if not rules or not others:
        remedy = "add them as its first row"
        for column in table.columns:
            cells = [column.label, *column.cells[:1]]
            if [c not in people and (is_number(c) or is_part(Cell(c))) for c in cells] == [
                False,
                True,
            ]:
                remedy = f"name another, as in {table.naming(Role.ENTITLEMENT, column)}"
        expected = 'expected the headings "person" and "entitlement" or "most items"'
        raise grid.error(None, None, f"{expected}; {remedy}")
    key = max(others, key=lambda column: sum(cell in people for cell in column.cells))
    keep_only(table, [key, *rules])
    key.role = Role.PERSON
    for row in table.rows:
        row.role = Role.ENTRY
    remove(table, [row for row in table.rows if is_left_out(grid, table.cell(row, key), people)])
    return table
