"""Names the lines that are read as people or items, but may be something else."""

import re
from collections import Counter
from statistics import median

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._hints import some
from envyref.spreadsheets.cells._money import currency_of
from envyref.spreadsheets.cells._words import STOCK, Role, role, squeezed
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._sums import SAMPLE, SUMMARY, Figures, figures_of, is_close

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
    remedies = f"if it is {a_kind(has)}, {_how_to_keep(table, line)}"
    remedies += f"; otherwise leave it out with {table.ignoring(line)}"
    if has is Role.ONE_PERSON and role(line.label) is Role.FIGURE and not table.having(Role.COST):
        return f"if it is what adding a copy costs, add {table.naming(Role.COST, line)}; {remedies}"
    return remedies


def _how_to_keep(table: Table, line: Line) -> str:
    with_mark = "'" + line.label
    marked = f"write {quoted(with_mark)} or " if role(line.label) else ""
    return f"{marked}add {table.keeping(line)}"


def a_kind(has: Role | None) -> str:
    return "a person" if has is Role.ONE_PERSON else "an item"


def doubt_lines(table: Table, lines: list[Line], across: list[Line], known: set[str]) -> None:
    """`lines` are all people or all items, and `known` are the names that other cells use."""
    figures = {line: figures_of(table, line, across) for line in lines}
    odd = _without_currency(table, lines, across) | _out_of_scale(figures) | _apart(table, lines)
    # A word that half of them share, as in "Score A" and "Score B", sets none apart.
    words = Counter(word for line in lines for word in set(re.findall(r"\w+", folded(line.name))))
    shared = {word for word, count in words.items() if count > 1 and 2 * count >= len(lines)}
    doubts = []
    for line in lines:
        is_stocked = table.said_of(line, Role.HOLDER, *STOCK)
        if line.is_settled(known) or is_stocked or not any(figures[line]):
            continue
        name = re.sub(r"\w+", lambda word: "" if folded(word[0]) in shared else word[0], line.name)
        if line.role is Role.ONE_PERSON and not line.is_row and _VALUATION.search(name):
            doubt = f"{quoted(line.label)} has numbers below it, but may not be a person"
            raise table.error(line, f"{doubt}: {keep_or_ignore(table, line, Role.ONE_PERSON)}")
        if rule := _rule_in(line, name, figures[line]):
            doubts.append((line, f"may state a rule; if so, add {table.naming(rule, line)}"))
        elif why := odd.get(line) or _counts(table, line, across) or _odd_name(line, name):
            doubts.append((line, f"{why}; if it is not one, add {table.ignoring(line)}"))
    for line, doubt in doubts[:_MOST_WARNINGS]:
        table.warn(line, f"{quoted(line.name)} is read as {a_kind(line.role)}, but {doubt}")


def _rule_in(line: Line, name: str, figures: Figures) -> Role | None:
    if line.role is Role.ONE_PERSON:
        rules = _RULES_OF_ITEMS
    else:
        rules = _RULES_OF_PEOPLE
        parts = [figure or 0 for figure in figures]
        if len(parts) > 1 and min(parts) > 0 and is_close(sum(parts), 1):
            return Role.ENTITLEMENT
    return next((has for has, words in rules.items() if re.search(words, name, re.I)), None)


def _apart(table: Table, lines: list[Line]) -> dict[Line, str]:
    """Columns before the names, holders or supplies, while other values follow these."""
    keys = table.columns_with(Role.ITEM, Role.PERSON, Role.HOLDER, Role.SUPPLY)
    last_key = max((key.index for key in keys), default=-1)
    return {
        line: "its column stands apart from the other values"
        for line in lines
        if not line.is_row and line.index < last_key < lines[-1].index
    }


def _out_of_scale(figures: dict[Line, Figures]) -> dict[Line, str]:
    """People should be alike in scale, and items only where they are rated."""
    sizes = {line: [abs(n) for n in each if n] for line, each in figures.items() if any(each)}
    if len(sizes) < 3:
        return {}
    tops = [max(each) for each in sizes.values()]
    usual = median(tops)
    beyond_ratings = [
        far * usual
        for top, far in _SCALES.items()
        if usual <= top and not any(top < each < far * usual for each in tops)
    ]
    odd = []
    for line, own in sizes.items():
        is_person = line.role is Role.ONE_PERSON
        is_far = is_person and not usual / _FAR < max(own) < usual * _FAR
        is_no_rating = any(min(own) >= beyond for beyond in beyond_ratings)
        if is_far or (is_no_rating and (is_person or not line.is_row)):
            odd.append(line)
    return dict.fromkeys(odd, "its values are far out of scale with the others")


def _without_currency(table: Table, lines: list[Line], across: list[Line]) -> dict[Line, str]:
    people = [line for line in lines if line.role is Role.ONE_PERSON and not line.is_row]
    bare = [
        line
        for line in people
        if not any(currency_of(table.grid.at(*crossing(line, item))) for item in across[:SAMPLE])
    ]
    return {bare[0]: "it alone has no currency"} if len(bare) == 1 and len(people) > 2 else {}


def _counts(table: Table, line: Line, across: list[Line]) -> str:
    """A numbering of the rows, or of a survey's questions."""
    if line.is_row and (line is not table.rows[0] or line.role is not Role.ONE_PERSON):
        return ""
    cells = [cell for other in across[:SAMPLE] if (cell := table.cell(line, other))]
    is_numbering = len(cells) > 2 and counts_up(cells) and (cells[0] == "1" or not line.is_row)
    return f"its values count {', '.join(cells[:3])}" if is_numbering else ""


def _odd_name(line: Line, name: str) -> str:
    """Things' names are too various for words to tell, unless they head a survey's columns."""
    is_thing = line.is_row and line.role is Role.ONE_ITEM
    word = SUMMARY.search(name) or (None if is_thing else _FIGURE.search(name))
    return f"its name has the word {quoted(word[0])}" if word else ""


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
    grid, struck_rows = table.grid, {row for row, _ in table.grid.struck}
    marked = [row for row in table.rows if row.index in struck_rows]
    marked += [column for column in table.columns if column.place in grid.struck]
    marked += [
        line for line in (*table.columns, *table.rows) if (line.axis, line.index) in grid.hidden
    ]
    if lines := [line for line in dict.fromkeys(marked) if not line.is_given]:
        read = f"hidden or struck out, but read: {some([table.pattern(line) for line in lines])}"
        hints = " ".join(map(table.ignoring, lines[:_MOST_WARNINGS]))
        table.warn(lines[0], f"{read}; to leave that out, add {hints}")
