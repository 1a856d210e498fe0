"""Finds debts that are written without a sign, and amounts that are not more money."""

import re

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import ITEMS, Line, Table, crossing
from envyref.spreadsheets.cells._hints import some
from envyref.spreadsheets.cells._money import is_money
from envyref.spreadsheets.cells._words import STOCK, Role
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._options import ignored, leave_out, overrule
from envyref.spreadsheets.guess._sums import SUMMARY, figures_of, is_close

_DEBTS = re.compile(
    r"(?i)\W*(less\W*)?(debts?|liabilities|less|deductions|schulden|passiva|verbindlichkeiten"
    r"|dettes|passif|deudas|debiti)\b(?!.*\b(to|due|assets)\b)"
)
_ASSETS = re.compile(r"(?i)\W*(assets?|aktiva|actifs?)\W*")
_LESS = re.compile(r"(?i)\W*(less|minus|abzüglich|abzgl)\b")
_OWED = re.compile(
    r"(?i)mortgage|hypoth|darlehen|\b(debts?|loans?|overdraft|credit card|owed|owing|arrears"
    r"|funeral|tax|fees|bills?|expenses|liabilit\w+)\b"
)
_DEBT_MARK = re.compile(r"(?i)debts?|liabilit(y|ies)|owed|dr|debit")
_NET_OF = re.compile(r"(?i)\b(net|after|less|minus|with|free|refund|rebate)\b")


def mark_sections(table: Table, people: list[Line], known: set[str]) -> None:
    """A title with no numbers may change what the rows below it mean."""
    grid, items = table.grid, {row.index: row for row in table.having(*ITEMS)}
    titles: list[Line] = []
    sections: dict[Line, list[Line]] = {}
    is_open = False
    for index in range((table.header or 0) + 1, len(grid.rows)):
        cells = grid.own_cells(index)
        if len(cells) == 1 and folded(cells[0]) not in known and not cells[0].startswith("# "):
            titles.append(Line(True, index, cells[0], grid.rows[index].index(cells[0])))
            sections[titles[-1]], is_open = [], True
        elif is_open and index in items:
            sections[titles[-1]].append(items[index])
        elif is_open and (SUMMARY.search("".join(cells[:1])) or not cells):
            is_open = not sections[titles[-1]]
    overrule(table, titles)
    unwanted, unknown = ignored(grid, titles), []
    for title, rows in sections.items():
        rows = [
            row for row in rows if not row.is_given and folded(row.name) not in ("cash", "money")
        ]
        rows = [row for row in rows if not _has_minus(table, row, people)]
        if not rows or title in unwanted or (title.is_given and title.role is None):
            continue
        if title.role is Role.DEBT or _DEBTS.match(title.label):
            for row in rows:
                row.assign(Role.DEBT, f"under {quoted(title.label)}")
            if title.index in items:
                leave_out(table, [items[title.index]], is_name=False)
            if not title.is_given:
                read = f"what stands under {quoted(title.label)} is read as owed"
                remedy = f"if it is not, add {table.ignoring(title)}"
                table.warn(title, f"{read}: {some([row.name for row in rows])}; {remedy}")
        elif not _ASSETS.fullmatch(title.label):
            unknown.append(title)
    for title in unknown[-1:]:
        read = f"what stands under {some([title.label for title in unknown])} is read as owned"
        table.warn(
            title, f"{read}; for debts, add an option such as {table.naming(Role.DEBT, title)}"
        )


def _has_minus(table: Table, item: Line, people: list[Line]) -> bool:
    return any(table.numbers.is_negative(crossing(item, person)) for person in people)


def doubt_debts(table: Table, people: list[Line]) -> None:
    """By the item's name, or by a cell in its row that calls it one."""
    for item in table.having(Role.ONE_ITEM):
        is_owed = _OWED.search(item.name) and not _NET_OF.search(item.name)
        is_named = is_owed or _LESS.match(item.name)
        is_marked = item.is_row and any(map(_DEBT_MARK.fullmatch, table.grid.rows[item.index]))
        if item.is_given or not (is_named or is_marked) or _has_minus(table, item, people):
            continue
        if any(figures_of(table, item, people)):
            remedy = f"add {table.naming(Role.DEBT, item)}" if item.is_row else "write a minus"
            read = f"{quoted(item.name)} is read as something worth having"
            table.warn(item, f"{read}; if it is owed, {remedy}")


def sift_money(table: Table, unvalued: list[Line], people: list[Line]) -> None:
    """A second sum of money may be a total, or something to be paid out of the first."""
    amounts: dict[Line, float] = {}
    for stock in table.having(*STOCK)[:1]:
        for line in unvalued:
            if not is_money(line.name, table.grid.at(*(place := crossing(line, stock)))):
                continue
            amount = table.numbers.estimate(place, is_money=True) or 0
            if line.role is Role.DEBT or amount < 0:
                line.role = Role.DEDUCTION
            elif any(earlier > 0 for earlier in amounts.values()) and not line.is_given:
                _doubt_more_money(table, line, amount, list(amounts.values()), people)
            elif SUMMARY.search(line.name) and not line.is_given and people:
                _doubt_more_money(table, line, amount, [], people)
            if line in table.having(Role.ONE_ITEM, Role.DEDUCTION):
                amounts[line] = -abs(amount) if line.role is Role.DEDUCTION else amount


def _doubt_more_money(
    table: Table, line: Line, amount: float, before: list[float], people: list[Line]
) -> None:
    name, is_worded = quoted(line.name), SUMMARY.search(line.name) is not None
    if _LESS.match(line.name):
        line.assign(Role.DEDUCTION, "by its name")
        remedy = f"if it is more money, add {table.keeping(line)}"
        table.warn(line, f"{name} is taken off the pool's money; {remedy}")
        return
    figures = [figures_of(table, item, people) for item in table.having(Role.ONE_ITEM)]
    worths = [sum(filter(None, each)) for each in zip(*figures, strict=True)]
    is_sum = any(is_close(amount, sum(before) + worth) for worth in (0, *worths))
    if is_worded and is_sum and before:
        remedy = f"if it is more money, add {table.keeping(line)}"
        table.warn(line, f"{name} adds up what stands before it, and is left out; {remedy}")
        leave_out(table, [line], is_name=False)
    elif is_worded and before and amount >= sum(before):
        remedies = f"if it is, add {table.ignoring(line)}; if it is more, add {table.keeping(line)}"
        raise table.error(line, f"{name} may be a total of other money: {remedies}")
    else:
        remedy = f"if it is a total, add {table.ignoring(line)}"
        if line.is_row and before:
            remedy += f"; if it is to be paid out of the rest, add {table.naming(Role.DEBT, line)}"
        table.warn(
            line, f"{name} is read as {'more ' if before else ''}money in the pool; {remedy}"
        )
