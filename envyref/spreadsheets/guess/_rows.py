"""Tells the rows of people or items from rules, titles and units."""

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._numerals import is_part
from envyref.spreadsheets.cells._words import (
    ITEM_RULES,
    PERSON_RULES,
    SETTINGS,
    STOCK,
    Role,
    role,
    squeezed,
)
from envyref.spreadsheets.guess._doubts import a_kind, keep_or_ignore
from envyref.spreadsheets.guess._options import (
    chosen,
    ignored,
    leave_out,
    matching,
    overrule,
    record,
    remove,
)
from envyref.spreadsheets.guess._ratings import is_rating
from envyref.spreadsheets.guess._scales import scale_in

_DOUBTFUL = (Role.TOTAL, Role.BUDGET, Role.FIGURE, Role.COST, *STOCK)


def label_rows(table: Table, names: list[Line], is_beside: bool = False) -> None:
    """Several columns of names are joined."""
    for row in table.rows if names else ():
        parts = [cell for column in names if (cell := table.cell(row, column))]
        row.label, row.label_at = " ".join(parts), names[0].index
        row.name = " ".join(map(cell_name, parts))
    overrule(table, table.rows, is_beside)


def open_rows(table: Table) -> list[Line]:
    """Those whose role is still to be guessed."""
    return [row for row in table.rows if row.role is None and not row.is_given]


def mark_rules_of_items(table: Table) -> None:
    """In a survey, the supply and the like are rows."""
    for row in open_rows(table):
        has = role(row.label)
        # "Seats" and "stock" may or may not count what is held.
        is_capacity = has is Role.CAPACITY and "capacity" in squeezed(row.label)
        is_setting = has in SETTINGS and len(table.grid.own_cells(row.index)) == 2
        if has in (Role.HOLDER, Role.SUPPLY, *ITEM_RULES) or is_capacity or is_setting:
            row.role = has
    rules = [row for row in table.rows if row.role]
    for pattern in table.grid.reading.ignore:
        if unwanted := matching(pattern, rules, wild=False):
            table.grid.reading.used.add(pattern)
            leave_out(table, unwanted)


def mark_rules_of_people(table: Table, values: list[Line]) -> None:
    """A setting has one cell, under supply or cost. A rule for each person has only their cells."""
    rules = [c for c in table.columns if c.role in (Role.HOLDER, *STOCK, *ITEM_RULES)]
    for row in open_rows(table):
        if (has := role(row.label)) not in (*SETTINGS, *PERSON_RULES):
            continue
        own = [column.role for column in rules if table.cell(row, column)]
        if has in PERSON_RULES and not own and not is_a_share(table, row, values):
            row.role = has
        elif has in SETTINGS and len(own) == 1 and own[0] in (*STOCK, Role.COST):
            row.role = None if any(table.cell(row, column) for column in values) else has


def is_a_share(table: Table, line: Line, across: list[Line]) -> bool:
    """A share is something to own, unless it comes in parts of a whole."""
    cells = (table.grid.at(*crossing(line, other)) for other in across)
    return squeezed(line.label) == "share" and not line.is_given and not any(map(is_part, cells))


def drop_unwanted(table: Table, has: Role) -> None:
    grid = table.grid
    leave_out(table, ignored(grid, table.rows))
    if has is Role.ONE_ITEM and grid.reading.items:
        rows = [row for row in table.rows if row.role in (None, Role.DEBT)]
        rows = [row for row in rows if role(row.label) not in (*SETTINGS, *PERSON_RULES)]
        wanted = chosen(grid, "--items", grid.reading.items, rows)
        leave_out(table, [row for row in rows if row not in wanted])


def drop_decorations(table: Table, values: list[Line]) -> None:
    """Rows of units, and among items the titles of sections and footnotes."""
    grid, gone = table.grid, []
    roles = {column.role for column in table.columns}
    for row in open_rows(table):
        stock = (table.cell(row, column) for column in table.columns_with(Role.HOLDER, *STOCK))
        if row.label_at is None or any(cell and (row.label or cell != "-") for cell in stock):
            continue
        cells = [table.cell(row, column) for column in values]
        if row.label and roles >= {Role.HOLDER, Role.SUPPLY} and not any(cells):
            record(grid, "row", [row], is_name=False)
            gone.append(row)
        elif not row.label and not any(_is_a_figure(table, cell) for cell in cells):
            if any(map(str.isalpha, "".join(cells))):
                record(grid, "row", [grid.label(row.index, None)], is_name=False)
            gone.append(row)
    remove(table, gone)


def _is_a_figure(table: Table, cell: str) -> bool:
    """Not "£000", which is a unit."""
    return scale_in(cell) == 1 and (is_rating(table.grid, cell) or any(map(str.isdigit, cell)))


def settle_rows(table: Table, values: list[Line], has: Role) -> list[Line]:
    """The rest get the role `has`, unless their names or cells speak against it."""
    rows = [row for row in table.rows if row.role in (None, Role.DEBT)]
    if not rows:
        raise table.error(None, "there are no values below this header")
    parts = {row for row in rows if has is Role.ONE_ITEM and _has_parts(table, row, values)}
    for number, row in enumerate(rows, start=1):
        row.role = row.role or has
        if row.label_at is None:
            row.name = str(number)
        if row.is_given or (has is Role.ONE_ITEM and table.said_of(row, Role.HOLDER)):
            continue
        word, is_pooled = role(row.label), bool(table.said_of(row, *STOCK))
        is_doubtful = word in _DOUBTFUL or (word is Role.COUNT and has is Role.ONE_PERSON)
        if is_doubtful and (not is_pooled or word in (Role.TOTAL, Role.BUDGET)):
            doubt = f"{quoted(row.label)} may not be {a_kind(has)}"
            if word is Role.TOTAL:
                doubt += ", though it is not the sum of the rows above"
            raise table.error(row, f"{doubt}: {keep_or_ignore(table, row, has)}")
        if row in parts and not is_pooled and 2 * len(parts) <= len(rows):
            raise table.error(
                row,
                f"{quoted(row.label)} has parts of a whole: if they are the people's entitlements, "
                f"add {table.naming(Role.ENTITLEMENT, row)}; "
                f"if not, leave it out with {table.ignoring(row)}",
            )
    return rows


def _has_parts(table: Table, row: Line, values: list[Line]) -> bool:
    cells = (table.grid.at(*crossing(row, column)) for column in values)
    filled = (cell for cell in cells if cell.text)
    first = next(filled, None)
    return first is not None and is_part(first) and all(map(is_part, filled))
