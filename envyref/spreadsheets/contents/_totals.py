"""Tells a total from a value."""

from collections.abc import Iterable, Sequence

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.spreadsheets.layouts._layout import Layout
from envyref.spreadsheets.numbers._numbers import Numbers, Value
from envyref.spreadsheets.table._choices import ignoring, ignoring_row, keep_or_ignore

Lines = dict[int, list[Value | None]]  # by row


def adds_up(parts: Iterable[Value | None], total: Value) -> bool:
    """Whether `total` is the sum, to the digits that a spreadsheet keeps.

    >>> adds_up([1, None, "0.5"], "1.5"), adds_up([1, 2], 4)
    (True, False)
    """
    terms = [as_decimal(term, "", INSTANCE_DIGITS) for term in (total, *filter(None, parts))]
    decimals = max(d for _, d in terms)
    stated, *rest = (n * 10 ** (decimals - d) for n, d in terms)
    return bool(abs(stated - sum(rest)) * 10**13 <= abs(stated))


def is_total(layout: Layout, numbers: Numbers, row: int, above: list[list[Value | None]]) -> bool:
    columns = zip(layout.values, zip(*above, strict=True), strict=True)
    return bool(above) and all(_states_sum(numbers, row, *column) for column in columns)


def _states_sum(numbers: Numbers, row: int, column: int, parts: Iterable[Value | None]) -> bool:
    """A blank cell says nothing against it."""
    cell = numbers.grid.cell(row, column)
    try:
        return not cell or adds_up(parts, numbers.value(row, column, cell)[0])
    except InputError:
        return False


def check_totals(layout: Layout, numbers: Numbers, values: Lines) -> None:
    _check_unlabelled_total(layout, values)
    _check_total_columns(layout, numbers, values)


def _check_unlabelled_total(layout: Layout, values: Lines) -> None:
    """Whatever its label, in any language, the last row or column may sum up the others."""
    table, grid = layout.table, layout.table.grid
    if found := _summary(list(values.values())):
        remedy = ignoring_row(grid, max(values))
        message = f"its values {found} the rows above; if it is a total, add {remedy}"
        grid.note(max(values), next(iter(layout.names), None), message)
    if found := _summary(list(zip(*values.values(), strict=True))):
        remedy = ignoring(grid, table.header, max(layout.values))
        message = f"its values {found} the columns before; if it is a total, add {remedy}"
        grid.note(table.header, max(layout.values), message)


def _summary(lines: Sequence[Sequence[Value | None]]) -> str:
    """What the last line does to the others, if that is unlikely to be chance."""
    if len(lines) < 3 or len(set(filter(None, lines[-1]))) < 2:
        return ""
    *others, last = lines
    cases = list(zip(zip(*others, strict=True), last, strict=True))
    if all(adds_up(parts, total or 0) for parts, total in cases):
        # Among a few small numbers, 1 + 2 = 3 shows nothing.
        telling = len(others) > 2 or len(cases) > 3 or any(len(str(v or 0)) > 1 for v in last)
        return "add up" * telling
    # A mean stands out by its decimals.
    if any(isinstance(v, str) for v in last) and all(_is_mean(*case) for case in cases):
        return "average"
    return ""


def _is_mean(parts: Sequence[Value | None], mean: Value | None) -> bool:
    """Of whole numbers, to the decimals that it has."""
    whole = [part for part in parts if isinstance(part, int)]
    if mean is None or not whole or any(isinstance(part, str) for part in parts):
        return False
    number, decimals = as_decimal(mean, "", INSTANCE_DIGITS)
    error = abs(number * len(whole) - sum(whole) * 10**decimals)
    return bool(2 * error <= len(whole) * bool(decimals))


def _check_total_columns(layout: Layout, numbers: Numbers, values: Lines) -> None:
    table = layout.table
    for column in layout.totals:
        heading = table.heading(column)
        if not all(_states_sum(numbers, row, column, line) for row, line in values.items()):
            fault = f"{quoted(heading)} is not the sum of each row's values"
            remedy = keep_or_ignore(heading, "is a name")
            raise table.grid.error(table.header, column, f"{fault}: {remedy}")
        table.grid.note(table.header, column, "its column adds up each row, and is left out")
