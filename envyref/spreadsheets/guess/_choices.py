"""Finds ranked choices: columns for a first and a second choice, whose cells name the items."""

import re

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._names import NO_CHOICE, Names, check_name, choices_in
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.cells._words import Role
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._mentions import Mentions
from envyref.spreadsheets.guess._options import chosen, ignored, record
from envyref.spreadsheets.guess._ratings import ORDINALS, looks_scored, usual_worth

_CHOICE = re.compile(r"choi[cx]|pref|préf|wish|pick|rank|prior|wahl|wunsch|v(oe|œ)u|keuze|scelta")
_ABOUT_A_CHOICE = re.compile(r"reason|why|comment|explain|motivat|grund")
_RANK = re.compile(r"(?<![\d.])([1-9]\d?)(?!\d)")
_SERIES = re.compile(r"\d+|\b(\w|[IVX]+)\b")
_NEAR = 0.85  # how alike a misspelt name is to the right one
_MOST_COMPARED = 300
_ORDINALS = {word: rank for rank, word in enumerate(ORDINALS, start=1)}
_ORDINALS |= {"top": 1, "erst": 1, "zweit": 2, "dritt": 3, "premi": 1, "deuxi": 2, "troisi": 3}


def choice_columns(table: Table, mentions: Mentions) -> list[Line]:
    """Best first. Each gets its role, and its rank as its name."""
    columns = table.having(Role.CHOICE)
    if not columns and not table.grid.ranks:
        columns = _by_heading(table, mentions) or _by_cells(table, mentions)
    for rank, column in enumerate(columns, start=1):
        column.role, column.name = Role.CHOICE, str(rank)
    return columns


def _by_heading(table: Table, mentions: Mentions) -> list[Line]:
    ranks = {column: rank for column in table.columns if (rank := rank_in(column.label))}
    columns = sorted(ranks, key=ranks.__getitem__)
    if len(columns) < 2 or set(ranks.values()) != set(range(1, max(ranks.values()) + 1)):
        return []
    cells = {cell for column in columns for cell in column.cells}
    are_numbers = all(map(is_number, cells))
    if any(column.is_given for column in columns) or not _may_be_items(table, cells, mentions):
        return []
    if are_numbers and not _are_item_numbers(table, columns):
        hints = " ".join(table.naming(Role.CHOICE, column) for column in columns[: len(ORDINALS)])
        table.warn(
            columns[0], f"the numbers below are read as ratings; if they name items, add {hints}"
        )
        return []
    for rank, column in enumerate(columns, start=1):
        if ranks[column] != rank:
            twice = f"two columns are for choice {ranks[column]}"
            raise table.error(column, f"{twice}; leave one out with {table.ignoring(column)}")
    if are_numbers:
        remedy = (
            f"if they are ratings of {quoted(columns[0].label)}, add {table.keeping(columns[0])}"
        )
        table.warn(columns[0], f"the numbers below are read as the items chosen; {remedy}")
    return columns


def rank_in(heading: str) -> int:
    text = folded(heading)
    ordinals = [rank for word, rank in _ORDINALS.items() if re.search(rf"\b{word}", text)]
    numbers = _RANK.findall(text)
    is_bare = text in _ORDINALS or re.fullmatch(r"\d+(st|nd|rd|th)", text)
    if not (is_bare or _CHOICE.search(text)) or _ABOUT_A_CHOICE.search(text):
        return 0
    # In "Your top 3 choices [2nd]", what comes last tells the columns apart.
    if numbers and ordinals in ([], [1]) and "first" not in text:
        return int(numbers[-1])
    return max(ordinals, default=0)


def _may_be_items(table: Table, cells: set[str], mentions: Mentions) -> bool:
    """Not if they are ratings, or if the items have columns of their own."""
    words = [cell for cell in cells if not is_number(cell) and folded(cell) not in NO_CHOICE]
    rated = [
        w for w in words if usual_worth(w) is not None or folded(w) in table.grid.reading.values
    ]
    rated += [word for word in words if looks_scored(word) and word not in mentions]
    if not cells or 2 * len(rated) > len(words):
        return False
    texts = set(map(folded, words))
    for column in table.columns:
        inside = re.findall(r"\[(.+)\]$", folded(column.label))
        is_item = not texts.isdisjoint([folded(column.label), *inside])
        is_named = column.label in mentions and folded(column.label) not in mentions.headings
        if (is_item or is_named) and any(map(is_number, column.cells)):
            return False
    return True


def _are_item_numbers(table: Table, columns: list[Line]) -> bool:
    """Scores repeat within a row, and choices do not."""
    if not all(cell.isdecimal() for column in columns for cell in column.cells):
        return False
    is_sure = re.match(r"(?i)first|1st", columns[0].label) is not None
    return is_sure or _are_distinct(table, columns)


def _are_distinct(table: Table, columns: list[Line]) -> bool:
    """In nine rows of ten at least."""
    rows = [[cell for column in columns if (cell := table.cell(row, column))] for row in table.rows]
    return 10 * sum(len(set(cells)) < len(cells) for cells in rows) <= len(rows)


def _by_cells(table: Table, mentions: Mentions) -> list[Line]:
    """One column of whole rankings, as Microsoft Forms writes them: "Art;Law;Drama;"."""
    for column in table.columns_with(None):
        if column.is_given or not re.search(r"(?i)rank|order|best first|reihenfolge", column.label):
            continue
        if 2 * sum(len(choices_in(cell)) > 1 for cell in column.cells) > len(column.cells):
            names = {name for cell in column.cells for name in choices_in(cell)}
            return [column] if _may_be_items(table, names, mentions) else []
    return []


def name_the_choices(table: Table, columns: list[Line]) -> None:
    """The items are what anybody chose. Of k ranks, the first is worth k and the last 1."""
    grid, last = table.grid, len(columns)
    spelt: dict[str, str] = {}
    for row in table.having(Role.ONE_PERSON):
        for column in columns:
            check_name(grid, crossing(row, column))
            cell = table.cell(row, column)
            names = choices_in(cell) if len(columns) == 1 else [cell]
            last = max(last, len(names))
            for name in (name for name in names if folded(name) not in NO_CHOICE):
                spelt.setdefault(folded(cell_name(name)), cell_name(name))
    items = list(spelt.values())
    if all(item.isdecimal() for item in items):
        items.sort(key=lambda item: (len(item), item))
    _doubt_spellings(table, items)
    unwanted = set(ignored(grid, items))
    if grid.reading.items:
        unwanted |= set(items) - chosen(grid, "--items", grid.reading.items, items)
    record(grid, "item", [item for item in items if item in unwanted])
    table.choices = [item for item in items if item not in unwanted]
    if not table.choices:
        raise table.error(None, "nobody has chosen anything below this header")
    labels = [f"rank {rank}" for rank in range(1, last + 1)]
    if len(columns) > 1:
        labels = [column.label for column in columns]
    price_ranks(table, list(zip(labels, range(last, 0, -1), strict=True)))


def _doubt_spellings(table: Table, items: list[str]) -> None:
    """People type their choices, and a slip makes a new item. "Lab 1" and "Lab 2" are no slip."""
    seen = Names((), "item")
    for item in items[:_MOST_COMPARED]:
        near = seen.nearest(item, _NEAR)
        if near and _SERIES.sub("", near) != _SERIES.sub("", item):
            message = f"{quoted(near)} and {quoted(item)} are read as two items; check the spelling"
            table.grid.note(None, None, message)
            return
        seen.add(item)


def price_ranks(table: Table, ranks: list[tuple[str, int]]) -> None:
    """--values may call a rank by its number or by its name."""
    reading, told = table.grid.reading, []
    for rank, (label, usual) in enumerate(ranks, start=1):
        worth = reading.values.get(str(rank), reading.values.get(folded(label), usual))
        table.worth[str(rank)] = worth
        told.append(f"{quoted(label)} is worth {worth}")
    if len(told) > len(ORDINALS):
        told[3:-1] = ["…"]
    first = ",".join(
        f"{rank}={table.worth[str(rank)]}" for rank in range(1, min(len(ranks), 3) + 1)
    )
    change = f"to change that, start from {option('--values', first)}"
    table.remarks.append(f"Ranks: {', '.join(told)}, and anything else 0; {change}.")
    known = {key for rank, (label, _) in enumerate(ranks, 1) for key in (str(rank), folded(label))}
    for word in sorted(reading.values.keys() - known):
        table.grid.note(None, None, f"--values: {quoted(word)} is no rank of this table")
