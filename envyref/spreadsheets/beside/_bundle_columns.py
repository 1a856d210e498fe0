"""Finds the header and the columns of an allocation or an extension."""

from envyref.basics._text import quoted
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.rules._person_rules import is_person_rule
from envyref.spreadsheets.table._choices import ignoring, naming, option
from envyref.spreadsheets.table._grid import Broken, Grid
from envyref.spreadsheets.table._header import Table, own_cells, roles_in
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import Role, folded, role

PERSON = (Role.PERSON, Role.HOLDER, Role.NAME, Role.ID)
ITEM = (Role.ITEM, Role.HOLDS)


def find_header(grid: Grid, people: Names, items: Names) -> int | None:
    """The header's row, or -1 if the table starts without one."""
    rows = grid.top_rows()
    for row in rows:
        roles = roles_in(grid, row)
        if not roles.isdisjoint(PERSON) and not roles.isdisjoint(ITEM):
            return row
    for row in rows:
        first, second = grid.cell(row, 0), grid.cell(row, 1)
        cells, roles = own_cells(grid, row), roles_in(grid, row)
        if first in people and items.includes_any(second):
            return -1
        if len(cells) > 1 and not roles.isdisjoint((Role.PERSON, Role.HOLDER)):
            return row
        if any(cell in items or cell in people for cell in grid.rows[row][1:]):
            below = [grid.cell(other, 1) for other in rows if other > row][:1]
            counts_below = below and not any(cell in items or cell in people for cell in below)
            if not first or role(first) or (counts_below and first not in people):
                return row
            return -1 if second in items else None
        following = next((own_cells(grid, other) for other in rows if other > row), [])
        named = any(cell in people or cell in items for cell in following)
        if named and len(cells) >= len(following) and _names_nothing(cells, people, items):
            return row
    return None


def _names_nothing(cells: list[str], people: Names, items: Names) -> bool:
    """Not even nearly: a first row with two slips in it is no header."""
    return len(cells) > 1 and not any(
        is_number(cell) or people.nearest(cell, 0.8) or items.nearest(cell, 0.8) for cell in cells
    )


def person_column(table: Table, people: Names) -> int | None:
    """By its heading, unless only another column names people."""
    headed = table.column(*PERSON)
    free = [column for column, has in table.roles.items() if has is None or has in PERSON]
    named = {column: sum(map(people.includes_any, table.cells(column))) for column in free}
    if headed is not None and (named[headed] or not any(named.values())):
        return headed
    return max(named, key=named.__getitem__) if named else None


def item_columns(table: Table, items: Names, taken: tuple[int | None, ...]) -> list[int]:
    """One column, or a series such as "course 1", "course 2"."""
    free = {column: has for column, has in table.roles.items() if column not in taken}
    headed = [column for column, has in free.items() if has in ITEM]
    stems = {column: folded(table.heading(column)).rstrip("0123456789 #_.()") for column in free}
    found = headed or [
        column
        for column, has in free.items()
        if has is None and any(map(items.includes_any, table.cells(column)))
    ]
    if not found:
        raise table.grid.error(table.header, None, 'there is no "item" column')
    series = [column for column in free if stems[column] == stems[found[0]]]
    # A list that runs on under no heading is part of the same bundle.
    series += [column for column in free if column > series[-1] and not table.heading(column)]
    for column in found:
        if column not in series:
            raise table.grid.error(
                table.header,
                column,
                f"both {quoted(table.heading(found[0]))} and {quoted(table.heading(column))} "
                f"list items; leave one out with {ignoring(table.grid, table.header, column)}",
            )
    return [
        column
        for column in series
        if table.heading(column) or any(map(items.includes_any, table.cells(column)))
    ] or found


def check_no_count_is_lost(table: Table, taken: tuple[int, ...]) -> None:
    for column, has in table.roles.items():
        heading = table.heading(column)
        numbering = column < min(taken) and (has is Role.ID or not heading)
        if is_person_rule(heading):
            continue
        if column in taken or numbering or (has is Role.ID and folded(heading).endswith("id")):
            continue
        if any(isinstance(cell, Broken) or is_number(cell) for cell in table.cells(column)):
            raise table.grid.error(
                table.header,
                column,
                'if this column has the numbers of copies, head it "count"'
                + f" or add {naming('count', heading)}" * bool(heading)
                + f"; if not, leave it out with {option('--ignore', heading)}" * bool(heading),
            )
