"""The steps for a table with items one way and people the other, or with rows of choices."""

from dataclasses import replace

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import ITEMS, Line, Table
from envyref.spreadsheets.cells._names import listed_in
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._words import ITEM_RULES, PERSON_RULES, STOCK, Role, limited_items
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess import _debts, _doubts, _rows
from envyref.spreadsheets.guess._choices import name_the_choices
from envyref.spreadsheets.guess._header import cells_in, the_column
from envyref.spreadsheets.guess._mentions import Mentions, names_in
from envyref.spreadsheets.guess._missing import check_given_once
from envyref.spreadsheets.guess._name_column import name_columns
from envyref.spreadsheets.guess._options import leave_out
from envyref.spreadsheets.guess._ratings import check_words
from envyref.spreadsheets.guess._sums import sift_sums
from envyref.spreadsheets.guess._value_columns import value_columns

_RULES = (*ITEM_RULES, *PERSON_RULES, Role.SPEND, Role.FAIRNESS, Role.TOLERANCE)


def guess_ranked(table: Table, choices: list[Line], mentions: Mentions) -> None:
    _, rest = _names_and_rules(table, choices, False, mentions)
    leave_out(table, rest)
    _rows.drop_unwanted(table, Role.ONE_PERSON)
    _rows.drop_decorations(table, choices)
    _rows.settle_rows(table, choices, Role.ONE_PERSON)
    table.numbers = _numbers(table, [])
    name_the_choices(table, choices)


def guess_crossed(table: Table, stock: list[Line], mentions: Mentions) -> None:
    """`stock` are the columns of holders and supplies."""
    names, rest = _names_and_rules(table, stock, bool(stock), mentions)
    by_item = any(column.role is Role.ITEM for column in names)
    down, across = (Role.ONE_ITEM, Role.ONE_PERSON) if by_item else (Role.ONE_PERSON, Role.ONE_ITEM)
    used = _names_in_use(table, mentions)
    totals = [column for column in rest if column.role is Role.TOTAL]
    rest = [column for column in rest if column not in totals]
    known = used - {folded(row.label) for row in table.rows}
    columns = value_columns(table, rest, [*names, *stock], across, known)

    _rows.drop_unwanted(table, down)
    table.numbers = _numbers(table, columns)
    if by_item:
        _rows.mark_rules_of_people(table, columns)
    _rows.drop_decorations(table, columns)
    if not table.grid.ranks:
        sift_sums(table, table.having(None), columns, used)
    rows = _rows.settle_rows(table, columns, down)
    sift_sums(table, table.columns_with(across, Role.TOTAL), rows, used)
    for column in table.having(Role.TOTAL):
        fault = f"{quoted(column.label)} is not the sum of each row's values"
        raise table.error(column, f"{fault}: {_doubts.keep_or_ignore(table, column, across)}")
    columns = table.having(across)
    check_words(table, columns, rows, {folded(line.name) for line in (*columns, *rows)} | used)

    people = table.having(Role.ONE_PERSON)
    if by_item:
        _debts.mark_sections(table, people, used)
    _debts.doubt_debts(table, people)
    items = table.having(*ITEMS)
    _debts.sift_money(
        table, [i for i in items if not any(table.cell(i, p) for p in people)], people
    )
    if not table.grid.ranks:
        _doubts.doubt_lines(table, people, items, used)
        _doubts.doubt_lines(table, table.having(Role.ONE_ITEM), people, used)
        _doubts.doubt_rules(table, items, people)


def _names_and_rules(
    table: Table, taken: list[Line], is_plain: bool, mentions: Mentions
) -> tuple[list[Line], list[Line]]:
    """The columns of names, and those that are left when they and the rules have their roles."""
    free = [column for column in table.columns if column not in taken]
    names = name_columns(table, free, is_plain, mentions)
    by_item = any(column.role is Role.ITEM for column in names)
    _rows.label_rows(table, names)
    if not by_item:
        _rows.mark_rules_of_items(table)
        answers = [row for row in table.rows if row.role is None]
        for column in table.columns:
            column.cells = cells_in(table.grid, answers, column.index)
    free = [column for column in free if column not in names]
    rules = _rule_columns(table, free, by_item, mentions)
    rest = [column for column in free if column not in rules]
    of_rows = (Role.DEBT, *PERSON_RULES) if by_item else (Role.HOLDER, *STOCK, *ITEM_RULES)
    for line in (*rest, *(row for row in table.rows if row.role not in of_rows)):
        if line.is_given and line.role:
            layout = f"each row is {'an item' if by_item else 'a person'}"
            raise table.error(line, f"{layout}, so {table.naming(line.role, line)} does not fit")
    check_given_once(table, [*taken, *rules, *table.rows], mentions)
    return names, rest


def _rule_columns(table: Table, free: list[Line], by_item: bool, mentions: Mentions) -> list[Line]:
    """A rule's word is an ordinary name where that rule cannot stand."""
    wanted: tuple[Role, ...] = ITEM_RULES if by_item else PERSON_RULES
    headings = {folded(column.label) for column in table.columns}
    for column in free:
        if column.role not in _RULES or column.is_given:
            continue
        # "Most of all" is a name, unless "all" is an item.
        is_rule = headings >= set(listed_in(limited_items(column.label))) or table.having(
            Role.CHOICE
        )
        if column.role not in wanted:
            column.role = Role.FIGURE if column.role is Role.COST else None
        elif not is_rule or _rows.is_a_share(table, column, table.rows):
            column.role = None
    if not by_item and not mentions.options.get(Role.HOLDER):
        wanted = (*wanted, Role.HOLDS)
    # Only limits on lists of items may come several times.
    limits = [column for column in free if column.role and limited_items(column.label)]
    others = replace(table, columns=[column for column in free if column not in limits])
    return limits + [rule for has in wanted if (rule := the_column(others, has))]


def _names_in_use(table: Table, mentions: Mentions) -> set[str]:
    """By the other tables, and by this one's own cells of holders."""
    used = mentions.held | mentions.pooled
    for line in table.having(Role.HOLDER, Role.HOLDS):
        used |= names_in(table.grid.rows[line.index] if line.is_row else line.cells)
    return used


def _numbers(table: Table, values: list[Line]) -> Numbers:
    rules = table.columns_with(*STOCK, *ITEM_RULES, *PERSON_RULES)
    rows = [row.index for row in table.rows if row.role is not Role.CLASH]
    return Numbers(
        table.grid, rows, {c.index for c in (*values, *rules) if c.role is not Role.CLASH}
    )
