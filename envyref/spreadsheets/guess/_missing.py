"""What is held, and the pool, must each be said once: by the table or by an option."""

import re

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._numerals import is_number, is_unlimited
from envyref.spreadsheets.cells._words import STOCK, Role, kind_of, role
from envyref.spreadsheets.guess._mentions import Mentions
from envyref.spreadsheets.guess._name_column import share_in_headings

_SAYING = {Role.HOLDER: (Role.HOLDER, Role.HOLDS), Role.SUPPLY: STOCK}
STOCK_WORDS = re.compile(r"(?i)\b(stock|left|available|seats|places|spaces|remaining|on hand)\b")
_COUNT = re.compile(r"\d{1,4}")
_ASK = "say which columns are the item, the holder and the supply"


def check_given_once(table: Table, lines: list[Line], mentions: Mentions) -> None:
    """`lines` are those that have a role of their own, besides names and values."""
    for has, given in mentions.options.items():
        line = next((line for line in lines if line.role in _SAYING[has]), None)
        if line and given and (line.is_row or line.cells):
            remedy = f"drop {given}, or leave the {line.axis} out with {table.ignoring(line)}"
            raise table.error(line, f"this {line.axis} and {given} say the same thing; {remedy}")
    if missing := _missing(lines, mentions):
        by_item = table.having(Role.ITEM) and not table.having(Role.VALUE)
        ask = _of_items if by_item else _of_a_survey
        raise table.error(None, ask(table, missing))


def check_some_layout_fits(table: Table, stock: list[Line], mentions: Mentions) -> None:
    """Where the rows seem to be items, ask for all that is missing at once."""
    missing = _missing(stock, mentions)
    is_survey = table.having(Role.PERSON, Role.HOLDS) and not table.having(Role.ITEM)
    if missing and (stock or (len(missing) > 1 and not is_survey and _likely_holder(table))):
        raise table.error(None, _of_items(table, missing))


def _missing(lines: list[Line], mentions: Mentions) -> list[Role]:
    said = {line.role for line in lines}
    return [
        has
        for has, given in mentions.options.items()
        if not given and said.isdisjoint(_SAYING[has])
    ]


def _of_items(table: Table, missing: list[Role]) -> str:
    holder = _likely_holder(table) if Role.HOLDER in missing else None
    supply = _likely_supply(table) if Role.SUPPLY in missing else None
    item = None if table.having(Role.ITEM, Role.NAME) else _likely_item(table, holder)
    likely = {Role.ITEM: item, Role.HOLDER: holder, Role.SUPPLY: supply}
    hints = " ".join(table.naming(has, column) for has, column in likely.items() if column)
    parts = [f"there is no {' and no '.join(quoted(kind_of(has)) for has in missing)} column"]
    if hints:
        parts.append(f"{_ASK}, as in {hints}")
    if Role.HOLDER in missing and not holder:
        parts.append("give --allocation beside it, or --allocation none if nothing is held")
    if Role.SUPPLY in missing and not supply:
        parts.append("give --pool beside it, or --capacity 1 if there is one of each item in all")
    return "; ".join(parts)


def _of_a_survey(table: Table, missing: list[Role]) -> str:
    parts = ["this is a survey, so it needs both --allocation and --pool beside it"]
    if Role.HOLDER in missing and (holds := _likely_holder(table)):
        parts.append(
            f"if {quoted(holds.label)} is what is held, add {table.naming(Role.HOLDS, holds)}"
        )
    elif Role.HOLDER in missing:
        parts.append("if nothing is held, add --allocation none")
    stock = [
        r
        for r in table.rows
        if role(r.label) in (Role.CAPACITY, Role.COUNT) or STOCK_WORDS.search(r.label)
    ]
    if Role.SUPPLY in missing and stock:
        further, in_all = (table.naming(each, stock[-1]) for each in STOCK)
        parts.append(f"for a row of further copies add {further}, or with the held ones {in_all}")
    elif len(missing) > 1:
        parts.append(f"if its rows are items, {_ASK}, with --column")
    return "; ".join(parts)


def _likely_holder(table: Table) -> Line | None:
    """The column of words that most often names a column of numbers, if a third of its cells do."""
    shares = {
        c: share_in_headings(table, c) for c in table.columns_with(None, Role.HOLDS, Role.PERSON)
    }
    best = max(shares, key=shares.__getitem__, default=None)
    return best if best and 3 * shares[best] >= 1 else None


def _likely_item(table: Table, holder: Line | None) -> Line | None:
    """Names are longer than codes, and unlike notes they are in most rows."""
    columns = [
        column
        for column in table.columns_with(None, Role.NOTES)
        if column is not holder and 2 * len(set(column.cells)) > len(table.rows)
        if not any(map(is_number, column.cells))
    ]
    return max(columns[:2], key=lambda c: sum(map(str.isalpha, "".join(c.cells))), default=None)


def _likely_supply(table: Table) -> Line | None:
    """By its heading, or else since people fill their columns, and a supply has gaps."""
    for column in table.columns_with(Role.COUNT, Role.CAPACITY) + table.columns_with(None):
        cells = [table.grid.at(*crossing(row, column)) for row in table.rows]
        has_counts = any(_COUNT.fullmatch(cell.text) and not cell.unit for cell in cells)
        has_gaps = any(not cell.text or is_unlimited(cell.text) for cell in cells)
        if column.role or (has_counts and has_gaps and not _is_amounts(column)):
            return column
    return None


def _is_amounts(column: Line) -> bool:
    counts = [cell for cell in column.cells if _COUNT.fullmatch(cell) or is_unlimited(cell)]
    return 2 * len(counts) < len(column.cells)
