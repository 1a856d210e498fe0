"""Proposes the roles in a table of values. It starts from the header and the layout."""

from envyref.basics._text import quoted
from envyref.formats._reading import Reading
from envyref.spreadsheets._roles import BY_OPTION, Line, Table
from envyref.spreadsheets.cells._words import (
    Role,
)
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._choices import choice_columns, price_ranks, rank_in
from envyref.spreadsheets.guess._crossed import guess_crossed, guess_ranked
from envyref.spreadsheets.guess._doubts import doubt_hidden
from envyref.spreadsheets.guess._exports import find_export, without_records
from envyref.spreadsheets.guess._header import find_header, table_below, the_column
from envyref.spreadsheets.guess._long import as_list, is_bare_list, long_columns
from envyref.spreadsheets.guess._mentions import Mentions
from envyref.spreadsheets.guess._missing import check_given_once, check_some_layout_fits
from envyref.spreadsheets.guess._name_column import holder_column
from envyref.spreadsheets.guess._options import chosen, roles_in, without_addresses
from envyref.spreadsheets.guess._ratings import is_rating
from envyref.spreadsheets.guess._scales import mark_scales

_NO_HEADER = (
    "there is no header row. It has the headings item, held by and supply and then each "
    "person's name; or, in a survey, person and then each item's name. If the first row "
    "is the header, name its column of people with --people"
)


def fits_values(grid: Grid) -> bool:
    """Whether a sheet looks like values, and not like notes, an allocation or a pool."""
    export = find_export(grid)
    grid = export.grid if export else grid
    if (header := export.header if export else find_header(grid, Mentions())) is None:
        return False
    roles = roles_in(grid, header)
    below = (cell for row in grid.top_rows() if row > header for cell in grid.rows[row][1:])
    is_list = roles >= {Role.PERSON, Role.ITEM}
    if roles.isdisjoint({None, Role.VALUE}) and not (is_list and Role.FIGURE in roles):
        return False
    has_choices = any(map(rank_in, grid.rows[header]))
    if has_choices or not roles.isdisjoint({Role.HOLDER, Role.SUPPLY}):
        return True
    return not (is_list and Role.COUNT in roles) and any(is_rating(grid, cell) for cell in below)


def guess_values(grid: Grid, mentions: Mentions) -> Table:
    table = _table(grid, mentions)
    if {column.role for column in table.columns} == {Role.PERSON, Role.ITEM, Role.COUNT}:
        fault = "this says who gets what, where values are expected"
        hint = table.naming(Role.VALUE, table.having(Role.COUNT)[0])
        raise grid.error(None, None, f"{fault}; if these are values, add {hint}")
    may_be_long = not grid.reading.number_people and not grid.ranks
    if stock := _stock_columns(table):
        check_some_layout_fits(table, stock, mentions)
        guess_crossed(table, stock, mentions)
    elif choices := choice_columns(table, mentions):
        guess_ranked(table, choices, mentions)
    elif may_be_long and (columns := long_columns(table, mentions)):
        as_list(table, columns)
        check_given_once(table, [], mentions)
    elif table.header is None:
        raise grid.error(None, None, _NO_HEADER)
    else:
        check_some_layout_fits(table, [], mentions)
        guess_crossed(table, [], mentions)
    mark_scales(table)
    doubt_hidden(table)
    return table


def _table(grid: Grid, mentions: Mentions) -> Table:
    grid = without_addresses(grid)
    if export := find_export(grid):
        grid = export.grid
    if export or grid.ranks:
        table = table_below(grid, export.header if export else 0, export)
    elif is_bare_list(grid):
        table = table_below(grid, None)
    elif (header := find_header(grid, mentions)) is not None:
        table = table_below(grid, header)
    else:
        raise grid.error(None, None, _NO_HEADER)
    without_records(table)
    if not table.rows:
        raise table.error(None, "there are no rows below this header")
    table.worth = dict(grid.reading.values)
    if grid.ranks:
        price_ranks(table, list(grid.ranks))
        for column in table.columns[1:]:
            column.assign(None, BY_OPTION)
    _mark_people(table, grid.reading)
    return table


def _mark_people(table: Table, reading: Reading) -> None:
    """--people names the column of names, except in the plain layout, where it picks people."""
    columns = chosen(table.grid, "--people", reading.people, table.columns)
    has_items = len(columns) > 1 and table.having(Role.ITEM)
    are_rated = any(is_rating(table.grid, cell) for column in columns for cell in column.cells)
    if not (are_rated and (has_items or table.having(Role.HOLDER, Role.SUPPLY))):
        for column in columns:
            column.assign(Role.PERSON, BY_OPTION)


def _stock_columns(table: Table) -> list[Line]:
    """The columns of holders and supplies, which only the plain layout has."""
    people = table.having(Role.PERSON)
    if people and (not table.having(Role.ITEM) or any(column.is_given for column in people)):
        return []
    holder, supply = the_column(table, Role.HOLDER), the_column(table, Role.SUPPLY)
    # Under a survey's "favourite" stand items, so something must show that rows are items.
    if holder is None and (supply or table.having(Role.ITEM)) and (holder := holder_column(table)):
        holder.assign(Role.HOLDER, "it names people")
        table.warn(holder, f'{quoted(holder.label)} names people, and is read as "held by"')
    if supply is None and (holder or table.having(Role.ITEM)):
        # "Seats" and "stock" may or may not count what is held.
        sure = [
            c for c in table.having(Role.CAPACITY) if c.is_given or "capacity" in folded(c.label)
        ]
        supply = min(sure, key=lambda column: not column.is_given, default=None)
    return [column for column in (holder, supply) if column]
