"""Proposes the roles in a table of values. Its layout comes first, then its columns and rows."""

from dataclasses import replace

from envyref.basics._text import quoted
from envyref.formats._reading import Reading
from envyref.spreadsheets._roles import BY_OPTION, ITEMS, Line, Table
from envyref.spreadsheets.cells._names import listed_in
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._numerals import is_number, is_unlimited
from envyref.spreadsheets.cells._words import (
    ITEM_RULES,
    PERSON_RULES,
    SETTINGS,
    STOCK,
    Role,
    kind_of,
    limited_items,
    role,
)
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess import _debts, _doubts, _rows
from envyref.spreadsheets.guess._choices import choice_columns, name_the_choices, price_ranks
from envyref.spreadsheets.guess._exports import find_export, without_records
from envyref.spreadsheets.guess._header import cells_in, find_header, table_below, the_column
from envyref.spreadsheets.guess._long import as_list, is_bare_list, long_columns
from envyref.spreadsheets.guess._mentions import Mentions, names_in
from envyref.spreadsheets.guess._name_column import holder_column, name_columns
from envyref.spreadsheets.guess._options import chosen, leave_out, roles_in, without_addresses
from envyref.spreadsheets.guess._ratings import check_words, is_rating
from envyref.spreadsheets.guess._scales import mark_scales
from envyref.spreadsheets.guess._sums import sift_sums
from envyref.spreadsheets.guess._value_columns import value_columns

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
    if not roles.isdisjoint({Role.HOLDER, Role.SUPPLY}) or "choice" in folded(
        str(grid.rows[header])
    ):
        return True
    return not (is_list and Role.COUNT in roles) and any(is_rating(grid, cell) for cell in below)


def guess_values(grid: Grid, mentions: Mentions) -> Table:
    table = _table(grid, mentions)
    if {column.role for column in table.columns} == {Role.PERSON, Role.ITEM, Role.COUNT}:
        remedy = f"if these are values, add {table.naming(Role.VALUE, table.having(Role.COUNT)[0])}"
        raise grid.error(
            None, None, f"this says who gets what, where values are expected; {remedy}"
        )
    stock = _stock_columns(table)
    choices = [] if stock else choice_columns(table, mentions)
    may_be_long = not (stock or choices or grid.reading.number_people or grid.ranks)
    if may_be_long and (columns := long_columns(table, mentions)):
        as_list(table, columns)
        _check_given_once(table, [], mentions)
    elif table.header is None:
        raise grid.error(None, None, _NO_HEADER)
    else:
        _guess_crossed(table, [*stock, *choices], mentions)
    mark_scales(table)
    _doubts.doubt_hidden(table)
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
    is_plain = table.having(Role.HOLDER, Role.SUPPLY) or (
        table.having(Role.ITEM) and len(columns) > 1
    )
    if not (is_plain and any(is_rating(table.grid, x) for column in columns for x in column.cells)):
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


def _guess_crossed(table: Table, taken: list[Line], mentions: Mentions) -> None:
    """A table with items one way and people the other, or with a row of choices for each person."""
    choices = table.having(Role.CHOICE)
    is_plain = bool(taken) and not choices
    free = [column for column in table.columns if column not in taken]
    is_alone = set(mentions.options.values()) == {None}
    if (
        is_alone
        and not taken
        and not table.having(Role.PERSON, Role.HOLDS)
        and holder_column(table)
    ):
        _check_given_once(table, [], mentions)  # its headings fit no layout
    names = name_columns(table, free, is_plain, mentions)
    by_item = bool(names) and names[0].role is Role.ITEM
    _rows.label_rows(table, names)
    if not by_item:
        _rows.mark_rules_of_items(table)
        answers = [row for row in table.rows if row.role is None]
        for column in table.columns:
            column.cells = cells_in(table.grid, answers, column.index)
    keys = [*names, *taken]
    rules = _rule_columns(table, [c for c in free if c not in names], by_item, mentions)
    _check_given_once(table, [*taken, *rules, *(row for row in table.rows if row.role)], mentions)
    rest = [column for column in table.columns if column not in (*keys, *rules)]
    if choices:
        leave_out(table, rest)
        _rows.drop_unwanted(table, Role.ONE_PERSON)
        _rows.drop_decorations(table, choices)
        _rows.settle_rows(table, choices, Role.ONE_PERSON)
        table.numbers = Numbers(table.grid, [r.index for r in table.rows], [c.index for c in rules])
        name_the_choices(table, choices)
    else:
        _guess_values(table, rest, keys, by_item, mentions)


def _rule_columns(table: Table, free: list[Line], by_item: bool, mentions: Mentions) -> list[Line]:
    """A rule's word is an ordinary name where that rule cannot stand."""
    headings = {folded(column.label) for column in table.columns}
    for column in free:
        if column.role in (ITEM_RULES if by_item else PERSON_RULES):
            is_list = headings.issuperset(listed_in(limited_items(column.label)))
            if _rows.is_a_share(table, column, table.rows) or not (
                is_list or table.having(Role.CHOICE)
            ):
                column.role = None
        elif (
            column.role in (*ITEM_RULES, *PERSON_RULES, *SETTINGS)
            and column.role is not Role.BUDGET
        ):
            if column.is_given:
                rows = "items" if by_item else "people"
                raise table.error(
                    column, f"the rows are {rows}, so this cannot be {kind_of(column.role)}"
                )
            column.role = Role.FIGURE if column.role is Role.COST else None
    found = [column for column in free if column.role and limited_items(column.label)]
    wanted: tuple[Role, ...] = ITEM_RULES if by_item else PERSON_RULES
    if not by_item and mentions.options.get(Role.HOLDER, "") is None:
        wanted = (*wanted, Role.HOLDS)
    others = replace(table, columns=[column for column in free if column not in found])
    return found + [rule for has in wanted if (rule := the_column(others, has))]


def _guess_values(
    table: Table, rest: list[Line], keys: list[Line], by_item: bool, mentions: Mentions
) -> None:
    down, across = (Role.ONE_ITEM, Role.ONE_PERSON) if by_item else (Role.ONE_PERSON, Role.ONE_ITEM)
    used = mentions.held | mentions.pooled
    for line in table.having(Role.HOLDER, Role.HOLDS):
        cells = table.grid.rows[line.index] if line.is_row else line.cells
        used = (mentions.pooled if line in keys else used) | names_in(cells)
    known = used - {folded(row.label) for row in table.rows}
    totals = [column for column in rest if column.role is Role.TOTAL]
    columns = value_columns(table, [c for c in rest if c not in totals], keys, across, known)

    _rows.drop_unwanted(table, down)
    rules = [c for c in table.columns if c.role in (*STOCK, *ITEM_RULES, *PERSON_RULES)]
    numeric = {column.index for column in (*columns, *rules) if column.role is not Role.CLASH}
    table.numbers = Numbers(table.grid, [row.index for row in table.rows], numeric)
    if by_item:
        _rows.mark_rules_of_people(table, columns)
    _rows.drop_decorations(table, columns)
    if not table.grid.ranks:
        sift_sums(table, table.having(None), columns, used)
    rows = _rows.settle_rows(table, columns, down)
    sift_sums(table, [c for c in table.columns if c in totals or c.role is across], rows, used)
    for column in table.having(Role.TOTAL):
        remedies = _doubts.keep_or_ignore(table, column, across)
        raise table.error(
            column, f"{quoted(column.label)} is not the sum of each row's values: {remedies}"
        )

    columns = table.having(across)
    check_words(table, columns, rows, {folded(line.name) for line in (*columns, *rows)} | used)
    items, people = (rows, columns) if by_item else (columns, rows)
    if by_item:
        _debts.mark_sections(table, people, used)
    _debts.mark_debts(table, people)
    unvalued = [
        item for item in table.having(*ITEMS) if not any(table.cell(item, p) for p in people)
    ]
    _debts.sift_money(table, unvalued, people)
    if not table.grid.ranks:
        _doubts.doubt_lines(table, people, items, used)
        _doubts.doubt_lines(table, table.having(Role.ONE_ITEM), people, used)
        _doubts.doubt_rules(table, items, people)


def _check_given_once(table: Table, lines: list[Line], mentions: Mentions) -> None:
    """What is held, and the pool, are each said by the table or by an option, and not by both."""
    for has, given in mentions.options.items():
        roles = STOCK if has is Role.SUPPLY else (Role.HOLDER, Role.HOLDS)
        line = next((line for line in lines if line.role in roles), None)
        if line and given and (line.is_row or line.cells):
            remedy = f"drop {given}, or leave the {line.axis} out with {table.ignoring(line)}"
            raise table.error(line, f"this {line.axis} and {given} say the same thing; {remedy}")
        if not line and not given:
            raise table.error(None, _what_is_missing(table, has, lines))


def _what_is_missing(table: Table, has: Role, lines: list[Line]) -> str:
    flag = "--pool" if has is Role.SUPPLY else "--allocation"
    nothing = "; if nothing is held, add --allocation none" if has is Role.HOLDER else ""
    holder, supply = holder_column(table), _likely_supply(table)
    if table.having(Role.ITEM) and (lines or not holder) and not table.having(Role.VALUE):
        message = f'there is no "{kind_of(has)}" column, so it needs {flag} beside it{nothing}'
        words = (
            c for c in table.columns_with(Role.PERSON, None) if not any(map(is_number, c.cells))
        )
        if likely := supply if has is Role.SUPPLY else next(words, None):
            message += (
                f"; if that column is {quoted(likely.label)}, add {table.naming(has, likely)}"
            )
        return message
    ask = "say which columns are the item, the holder and the supply"
    full = (c for c in table.columns if len(set(c.cells)) == len(table.rows) and c is not holder)
    item = next((column for column in full if not any(map(is_number, column.cells))), None)
    for row in table.rows if has is Role.SUPPLY else ():
        if role(row.label) in (Role.CAPACITY, Role.COUNT):
            hints = [table.naming(each, row) for each in STOCK]
            return f"there is no {flag}; for further copies add {hints[0]}, and for all {hints[1]}"
    if any(line.role in (*STOCK, Role.HOLDER, Role.HOLDS) for line in lines):
        return f'this survey has no row "{kind_of(has)}", so it needs {flag} beside it{nothing}'
    if holder and item:
        likely_columns = {Role.ITEM: item, Role.HOLDER: holder, Role.SUPPLY: supply}
        hints = [table.naming(each, line) for each, line in likely_columns.items() if line]
        return f"the headings fit no layout; {ask}, as in {' '.join(hints)}"
    return (
        f"this is a survey, so it needs both --allocation and --pool beside it{nothing}; "
        f"if its rows are items, {ask}, with --column"
    )


def _likely_supply(table: Table) -> Line | None:
    """By its heading, or else since people fill their columns, and a supply has gaps."""
    for column in table.columns_with(Role.COUNT, Role.CAPACITY) + table.columns_with(None):
        are_counts = all(is_number(cell) or is_unlimited(cell) for cell in column.cells)
        has_gaps = len(column.cells) < len(table.rows) or any(map(is_unlimited, column.cells))
        if column.cells and are_counts and (has_gaps or column.role):
            return column
    return None
