"""Makes sure that no two columns of values are for the same person or item."""

from collections import Counter
from collections.abc import Mapping

from envyref.basics._text import quoted
from envyref.spreadsheets.layouts._questions import Name
from envyref.spreadsheets.table._choices import ignoring_column, option
from envyref.spreadsheets.table._header import Table
from envyref.spreadsheets.table._names import name_at, name_keys


def distinct_names(
    table: Table, names: Mapping[int, Name], flag: str, may_repeat: bool
) -> dict[int, str]:
    """Survey tools repeat headings. Where `flag` has picked such columns, they are numbered."""
    grid = table.grid
    taken = {name.text for name in names.values()}
    result: dict[int, str] = {}
    first: dict[tuple[bool, str], int] = {}
    times: Counter[int] = Counter()
    for column, (name, _) in names.items():
        name_at(grid, table.header, column)
        earlier = min(first.setdefault(key, column) for key in name_keys(name))
        result[column] = str(name)
        if earlier != column:
            if not may_repeat or table.heading(column) != table.heading(earlier):
                raise grid.error(table.header, column, _twice(table, names, column, earlier, flag))
            while result[column] in taken:
                times[earlier] += 1
                result[column] = f"{name} ({times[earlier] + 1})"
            taken.add(result[column])
    repeats = [column for column in names if result[column] != names[column].text]
    for column in repeats[:1]:
        more = f"; so are {len(repeats) - 1:,} more" if len(repeats) > 1 else ""
        message = f"its heading is repeated, so it is read as {quoted(result[column])}{more}"
        grid.note(table.header, column, message)
    return result


def _twice(table: Table, names: Mapping[int, Name], column: int, earlier: int, flag: str) -> str:
    grid, question = table.grid, names[earlier].question
    problem = f"{quoted(names[column].text)} is in {grid.address(table.header, earlier)} already"
    if question and question != names[column].question:
        return f"{problem}; choose one question, as in {option(flag, '*'.join(question))}"
    remedy = f"leave this column out with {ignoring_column(grid, column)}"
    if table.heading(column) == table.heading(earlier):
        remedy += f", or number repeated headings with {option(flag, '*')}"
    return f"{problem}; {remedy}"
