"""Tells a total from a value."""

from collections.abc import Iterable

from envyref._errors import InputError
from envyref._text import quoted
from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.spreadsheets._choices import option
from envyref.spreadsheets._layout import Layout
from envyref.spreadsheets._numbers import Numbers, Value

Lines = dict[int, list[Value | None]]  # by row


def adds_up(parts: Iterable[Value | None], total: Value) -> bool:
    """Whether `total` is the sum, to the digits that a spreadsheet keeps.

    >>> adds_up([1, None, "0.5"], "1.5"), adds_up([1, 2], 4)
    (True, False)
    """
    terms = [as_decimal(term, "", INSTANCE_DIGITS) for term in (total, *filter(None, parts))]
    decimals = max(d for _, d in terms)
    stated, *rest = (n * 10 ** (decimals - d) for n, d in terms)
    return bool(abs(stated - sum(rest)) * 10**13 <= stated)


def is_total(layout: Layout, numbers: Numbers, row: int, above: list[list[Value | None]]) -> bool:
    grid = layout.table.grid
    try:
        return bool(above) and all(
            adds_up([line[index] for line in above], numbers.value(row, column, cell)[0])
            for index, column in enumerate(layout.values)
            if (cell := grid.cell(row, column))
        )
    except InputError:
        return False


def check_totals(layout: Layout, numbers: Numbers, values: Lines) -> None:
    _check_unlabelled_total(layout, values)
    _check_total_columns(layout, numbers, values)


def _check_unlabelled_total(layout: Layout, values: Lines) -> None:
    if len(values) > 3:
        *above, last = values.values()
        if len({value for value in last if value}) > 1 and all(
            adds_up([line[index] for line in above], value or 0) for index, value in enumerate(last)
        ):
            remedy = option("--ignore", layout.table.grid.address(max(values), None))
            message = f"its values add up the rows above; if it is a total, add {remedy}"
            layout.table.grid.note(max(values), next(iter(layout.names), None), message)


def _check_total_columns(layout: Layout, numbers: Numbers, values: Lines) -> None:
    table = layout.table
    for column in layout.totals:
        heading = table.heading(column)
        try:
            sums = all(
                adds_up(line, numbers.value(row, column, cell)[0])
                for row, line in values.items()
                if (cell := table.grid.cell(row, column))
            )
        except InputError:
            sums = False
        if not sums:
            raise table.grid.error(
                table.header,
                column,
                f"{quoted(heading)} is not the sum of each row's values: if it is a name, write "
                f"{quoted(chr(39) + heading)}; otherwise leave it out with "
                f"{option('--ignore', heading)}",
            )
        table.grid.note(table.header, column, "its column adds up each row, and is left out")
