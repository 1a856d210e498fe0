"""Names the lines that are read as people or items, but may be something else."""

import re
from collections import Counter
from collections.abc import Iterator
from statistics import median

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._hints import some
from envyref.spreadsheets.cells._money import currency_of
from envyref.spreadsheets.cells._numerals import is_number, is_unlimited
from envyref.spreadsheets.cells._words import STOCK, Role, role, squeezed
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._sums import SUMMARY, Figures, figures_of, is_close

# Price and Worth are surnames too, so with a capital they are only doubted.
_VALUATION = re.compile(r"(?i:\b(values?|valuations?|apprais\w+|estimated?|probate)\b)| price\b")
_FIGURE = re.compile(
    r"(?i)\b(values?|price|worth|amount|est|market|reserve|insured|insurance|tax|median|highest"
    r"|lowest|difference|number|no|nr|id|code|count|qty|quantity|size|age|year|weight|score|gpa"
    r"|priority|seniority|phone|zip|postcode|duration|progress|finished|adults|children|income"
    r"|budget|credits|rank|bid|points|unspent|unused|left|remaining)\b|wert\b|preis\b|anzahl"
)
# What a line may be instead, by the words in its name. The first that fits counts.
_RULES_OF_ITEMS = {
    Role.COST: r"\bcosts?\b|price (per|each)",
    Role.MOST_EACH: r" (per|each)\b",
    Role.CAPACITY: r"\b(capacity|seats|places|spaces|spots|stock|supply|available|maximum)\b"
    r"|^max\.? (?-i:[a-z])",
}
_RULES_OF_PEOPLE = {
    Role.MOST_ITEMS: r"^(max|maxim[a-z]+|at most|limit)[ ._]|\b(quota|load)\b",
    Role.LEAST_ITEMS: r"^(min|minim[a-z]+|at least)[ ._]",
    Role.ENTITLEMENT: r"\bentitle|^shares?( of (the )?(estate|residue))?$",
}
_FAR = 50  # so many times the usual size is out of scale
_SCALES = {10: 3, 100: _FAR}  # the top of a scale of ratings, and what is far beyond it
_MOST_WARNINGS = 5


def counts_up(cells: list[str]) -> bool:
    """
    >>> counts_up(["7", "8", "9"]), counts_up(["1", "3"])
    (True, False)
    """
    if len(cells) < 2 or not all(re.fullmatch(r"[0-9]{1,18}\.?", cell) for cell in cells):
        return False
    return len({int(cell.rstrip(".")) - step for step, cell in enumerate(cells)}) == 1


def keep_or_ignore(table: Table, line: Line, has: Role) -> str:
    """The ways to settle a line whose name is one of the table's own words."""
    remedies, word = [], role(line.label)
    if has is Role.ONE_PERSON and word in (Role.COUNT, Role.CAPACITY) and not table.having(*STOCK):
        supply, capacity = (table.naming(each, line) for each in STOCK)
        remedies.append(f'if it is the number of further copies, head it "supply" or add {supply}')
        remedies.append(f"if it counts the held ones too, add {capacity}")
    elif has is Role.ONE_PERSON and word is Role.FIGURE and not table.having(Role.COST):
        remedies.append(f"if it is what adding a copy costs, add {table.naming(Role.COST, line)}")
    remedies.append(f"if it is {a_kind(has)}, {_how_to_keep(table, line)}")
    return "; ".join([*remedies, f"otherwise leave it out with {table.ignoring(line)}"])


def _how_to_keep(table: Table, line: Line) -> str:
    with_mark = "'" + line.label
    marked = f"write {quoted(with_mark)} or " if role(line.label) else ""
    return f"{marked}add {table.keeping(line)}"


def a_kind(has: Role | None) -> str:
    return "a person" if has is Role.ONE_PERSON else "an item"


def doubt_lines(table: Table, lines: list[Line], across: list[Line], known: set[str]) -> None:
    """`lines` are all people or all items, and `known` are the names that other cells use."""
    figures = {line: figures_of(table, line, across) for line in lines}
    tops = [max(map(abs, filter(None, each))) for each in figures.values() if any(each)]
    # A word that half of them share, as in "Score A" and "Score B", sets none apart.
    words = Counter(word for line in lines for word in set(re.findall(r"\w+", folded(line.name))))
    shared = {word for word, count in words.items() if count > 1 and 2 * count >= len(lines)}
    warnings = 0
    for line in lines:
        is_stocked = line.is_row and table.said_of(line, Role.HOLDER, *STOCK)
        if line.is_settled(known) or is_stocked or not any(figures[line]):
            continue
        name = re.sub(r"\w+", lambda word: "" if folded(word[0]) in shared else word[0], line.name)
        if line.role is Role.ONE_PERSON and not line.is_row and _VALUATION.search(name):
            doubt = f"{quoted(line.label)} has numbers below it, but may not be a person"
            raise table.error(line, f"{doubt}: {keep_or_ignore(table, line, Role.ONE_PERSON)}")
        read = f"{quoted(line.name)} is read as {a_kind(line.role)}"
        if rule := _rule_in(line, name, figures[line]):
            table.warn(line, f"{read}, but may state a rule; if so, add {table.naming(rule, line)}")
        elif why := next(_oddities(table, line, name, figures[line], tops, across), None):
            table.warn(line, f"{read}, but {why}; if it is not one, add {table.ignoring(line)}")
        else:
            continue
        if (warnings := warnings + 1) == _MOST_WARNINGS:
            return


def _rule_in(line: Line, name: str, figures: Figures) -> Role | None:
    if line.role is Role.ONE_PERSON:
        rules = _RULES_OF_ITEMS
    else:
        rules = _RULES_OF_PEOPLE
        parts = [figure or 0 for figure in figures]
        if len(parts) > 1 and min(parts) > 0 and is_close(sum(parts), 1):
            return Role.ENTITLEMENT
    return next((has for has, words in rules.items() if re.search(words, name, re.I)), None)


def _oddities(
    table: Table, line: Line, name: str, figures: Figures, tops: list[float], across: list[Line]
) -> Iterator[str]:
    is_person = line.role is Role.ONE_PERSON
    if not line.is_row:
        keys = table.having(Role.ITEM, Role.PERSON, Role.HOLDER, Role.SUPPLY)
        last_key = max((key.index for key in keys if not key.is_row), default=-1)
        last = max(other.index for other in table.having(line.role))
        if line.index < last_key < last and not any(map(is_unlimited, line.cells)):
            yield "its column stands apart from the other values"
    cells = [table.cell(line, other) for other in across]
    is_first_person = is_person and line is table.rows[0] and cells[0] == "1"
    if len(cells) > 2 and (not line.is_row or is_first_person) and counts_up(cells):
        yield f"its values count {', '.join(cells[:3])}"
    # The names of things are too various for words to tell, unless they head a survey's columns.
    word = SUMMARY.search(name) or ((is_person or not line.is_row) and _FIGURE.search(name))
    if word and not is_number(name):
        yield f"its name has the word {quoted(word[0])}"
    sizes, usual = [abs(figure) for figure in figures if figure], median(tops)
    if len(tops) > 2 and is_person and not usual / _FAR < max(sizes) < usual * _FAR:
        yield "its values are far out of scale with the others'"
    for top, far in _SCALES.items() if len(tops) > 2 and (is_person or not line.is_row) else ():
        is_scale = usual <= top and not any(top < each < far * usual for each in tops)
        if is_scale and min(sizes) >= far * usual:
            yield "its values are far out of scale with the ratings"
    if is_person and not line.is_row and not _has_currency(table, line, across):
        others = [other for other in table.having(line.role) if other is not line]
        if len(others) > 1 and all(_has_currency(table, other, across) for other in others):
            yield "unlike the others' its values have no currency"


def _has_currency(table: Table, line: Line, across: list[Line]) -> bool:
    cells = (table.grid.at(*crossing(line, other)) for other in across)
    return any(currency_of(cell) for cell in cells if cell.text)


def doubt_rules(table: Table, items: list[Line], people: list[Line]) -> None:
    """A person may be called Limit. Such a line stands among people, and has a cell for all."""
    for line in table.having(Role.MOST_EACH, Role.COST):
        is_among = line.is_row == people[0].is_row and line.index > people[0].index
        is_word = squeezed(line.label) in ("limit", "cost", "costs") and not line.is_given
        is_idle = (table.cell(line, item) and not table.said_of(item, *STOCK) for item in items)
        if is_among and is_word and (any(is_idle) or not table.having(*STOCK)):
            remedy = f"if it is a person, {_how_to_keep(table, line)}"
            table.warn(line, f"{quoted(line.label)} is read as a rule; {remedy}")


def doubt_hidden(table: Table) -> None:
    lines = [line for line in (*table.columns, *table.rows) if not line.is_given]
    if hidden := [line for line in lines if (line.axis, line.index) in table.grid.hidden]:
        read = f"hidden in the sheet, but read: {some([table.pattern(line) for line in hidden])}"
        table.warn(hidden[0], f"{read}; to leave one out, add {table.ignoring(hidden[0])}")
