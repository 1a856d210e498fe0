"""Which layout a table of values has: its header row, and what its rows stand for."""

from collections import Counter
from dataclasses import dataclass, field, replace

from envyref.spreadsheets.layouts._long import Triples, long_columns
from envyref.spreadsheets.layouts._mentions import Mentions, names_in
from envyref.spreadsheets.layouts._name_column import holder_column, name_columns
from envyref.spreadsheets.layouts._stacked import with_one_header_row
from envyref.spreadsheets.layouts._value_columns import value_columns
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.numbers._ratings import is_rating
from envyref.spreadsheets.table._choices import (
    chosen,
    drop,
    matching,
    naming,
    with_named_columns,
    with_role,
    without_addresses,
)
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._header import Table, own_cells, roles_in, table_below
from envyref.spreadsheets.table._words import (
    ITEM_RULES,
    PERSON_RULES,
    RULES,
    Heading,
    Role,
    folded,
    names_an_item,
    role,
)

_NAMING = (Role.ITEM, Role.PERSON, Role.NAME, Role.ID)
_PLAIN = {Role.HOLDER, Role.SUPPLY}


@dataclass(frozen=True)
class Layout:
    table: Table
    by_item: bool  # a row for each item, rather than for each person
    names: list[int]  # several are joined; with none, the rows are numbered
    values: dict[int, str]  # the person or item of each column
    totals: list[int] = field(default_factory=list)
    columns: dict[Role, int] = field(default_factory=dict)  # holders, supplies and rules
    triples: Triples | None = None  # a row for each person and item

    def cell(self, row: int, has: Role) -> str:
        return self.table.grid.cell(row, self.columns[has]) if has in self.columns else ""

    def label(self, row: int) -> str:
        cells = [self.table.grid.cell(row, column) for column in self.names]
        return cells[0] if len(cells) == 1 else " ".join(filter(None, cells))

    def stock(self, row: int) -> str:
        return self.cell(row, Role.SUPPLY) or self.cell(row, Role.CAPACITY)


def fits(grid: Grid) -> bool:
    """Whether a sheet looks like values, and not like notes, an allocation or a pool."""
    grid = with_named_columns(with_one_header_row(grid), beside=False)
    header = _header(grid, Mentions())
    if header is None:
        return False
    roles = roles_in(grid, header)
    below = (cell for row in grid.top_rows() if row > header for cell in grid.rows[row][1:])
    listing = roles >= {Role.PERSON, Role.ITEM}
    return bool(roles & {None, Role.VALUE} or (listing and Role.FIGURE in roles)) and (
        bool(roles & _PLAIN)
        or (not (listing and Role.COUNT in roles) and any(is_rating(grid, c) for c in below))
    )


def _header(grid: Grid, mentions: Mentions) -> int | None:
    """The first row with the right headings; failing that, the first as wide as the table."""
    rows = grid.top_rows()
    cells = {row: own_cells(grid, row) for row in rows}
    for row in rows:
        roles = {role(cell) for cell in cells[row] if not is_rating(grid, cell)}
        told = any(isinstance(cell, Heading) for cell in cells[row])
        if told or len(roles & {*_PLAIN, Role.ITEM}) > 1:
            return row
    widest = 0
    for row in rows:
        width = len(cells[row])
        below = Counter(len(cells[other]) for other in rows if other > row)
        usual = max(below, key=lambda each: (below[each], each), default=0)
        # A "no" or "good" beside numbers, or below a row as wide, is somebody's answer.
        answers = width <= widest or any(map(is_number, cells[row]))
        headings = cells[row][:1] if answers else cells[row]
        if any(role(cell) in (*_NAMING, *_PLAIN) for cell in headings) and width >= max(2, usual):
            return row
        widest = max(widest, width)
    wide = [row for row in rows if len(cells[row]) >= max(2, widest - 1)]
    if len(wide) > 2 and _is_title(grid, *wide[:2]):
        del wide[0]
    for row in wide[:1]:
        first, *rest = cells[row]
        mostly_words = 2 * sum(map(is_number, rest)) < len(rest) - 1
        named = first not in mentions and any(folded(cell) in mentions.pooled for cell in rest)
        if not grid.cell(row, 0) or not any(map(is_number, cells[row])) or mostly_words or named:
            return row
    return None


def _is_title(grid: Grid, row: int, below: int) -> bool:
    """It has a gap, which is no blank corner, and the row below has only words."""
    own, words = own_cells(grid, row), own_cells(grid, below)
    corner = not grid.cell(row, grid.rows[below].index(words[0]))
    return len(own) < len(words) and not corner and not any(is_rating(grid, c) for c in words)


def find_layout(grid: Grid, mentions: Mentions | None = None) -> Layout:
    mentions = mentions or Mentions()
    table = _table(grid, mentions)
    grid, roles = table.grid, set(table.roles.values())
    if roles == {Role.PERSON, Role.ITEM, Role.COUNT}:
        count = table.heading(table.column(Role.COUNT) or 0)
        remedy = f"if these are values, add {naming('value', count)}"
        raise grid.error(
            None, None, f"this says who gets what, where values are expected; {remedy}"
        )
    columns = _stock_columns(table)
    if (
        not columns
        and not grid.reading.number_people
        and (triples := long_columns(table, mentions))
    ):
        return Layout(table, by_item=False, names=[], values={}, triples=triples)
    names, by_item = name_columns(table, mentions, taken=list(columns.values()))
    table = replace(table, roles={c: _role_in(table, c, by_item) for c in table.roles})
    for has in ITEM_RULES if by_item else PERSON_RULES:
        if (column := table.column(has)) is not None:
            columns[has] = column
    if Role.HOLDER in columns:
        mentions = replace(mentions, held=names_in(table.cells(columns[Role.HOLDER])))

    rest = [column for column in table.roles if column not in (*names, *columns.values())]
    totals = [column for column in rest if table.roles[column] is Role.TOTAL]
    drop(grid, "column", map(table.heading, totals))
    rest = [column for column in rest if column not in totals]
    keys = [*names, *(columns[has] for has in _PLAIN if has in columns)]
    return Layout(
        table, by_item, names, value_columns(table, rest, keys, by_item, mentions), totals, columns
    )


def _table(grid: Grid, mentions: Mentions) -> Table:
    grid = with_one_header_row(without_addresses(grid))
    grid = _with_people(with_named_columns(grid, beside=False))
    header = _header(grid, mentions)
    if header is None:
        raise grid.error(
            None,
            None,
            "there is no header row. It has the headings item, held by and supply and then each "
            "person's name; or, in a survey, person and then each item's name. If the first row "
            "is the header, name its column of people with --people",
        )
    table = table_below(grid, header)
    if not table.rows:
        raise grid.error(table.header, None, "there are no rows below this header")
    return table


def _with_people(grid: Grid) -> Grid:
    """Mark the column of names that --people gives. In the plain layout it picks people instead."""
    patterns, rows = grid.reading.people, grid.top_rows()
    if not patterns or not rows:
        return grid
    likeliest = _header(grid, Mentions())
    order = sorted(rows, key=lambda row: row != likeliest)
    matched = (row for row in order if matching(patterns[0], grid.rows[row]))
    row = next(matched, max(rows, key=lambda row: len(own_cells(grid, row))))
    columns = chosen(grid, "--people", patterns, grid.rows[row])
    roles = roles_in(grid, row)
    cells = (grid.cell(below, column) for below in rows if below > row for column in columns)
    plain = roles & _PLAIN or (Role.ITEM in roles and len(columns) > 1)
    if plain and any(is_rating(grid, cell) for cell in cells):
        return grid
    return with_role(grid, row, columns, Role.PERSON)


def _stock_columns(table: Table) -> dict[Role, int]:
    """The columns of holders and supplies, which only the plain layout has."""
    roles = table.roles.values()
    if Role.PERSON in roles and (Role.ITEM not in roles or table.given(Role.PERSON)):
        return {}
    found = {has: table.column(has) for has in (Role.HOLDER, Role.SUPPLY)}
    if found[Role.HOLDER] is None:
        found[Role.HOLDER] = holder_column(table)
    if found[Role.SUPPLY] is None and (Role.ITEM in roles or found[Role.HOLDER] is not None):
        # "Seats" and "stock" may be either.
        sure = (c for c in table.roles if "capacity" in folded(table.heading(c)))
        columns = [*table.given(Role.CAPACITY), *sure]
        found[Role.CAPACITY] = next((c for c in columns if table.roles[c] is Role.CAPACITY), None)
    return {has: column for has, column in found.items() if column is not None}


def _role_in(table: Table, column: int, by_item: bool) -> Role | None:
    """A rule's word is an ordinary name where that rule cannot stand."""
    has = table.roles[column]
    if has not in RULES or has in (ITEM_RULES if by_item else PERSON_RULES):
        return None if has and names_an_item(table.heading(column), table.cells(column)) else has
    return Role.FIGURE if has is Role.COST else None
