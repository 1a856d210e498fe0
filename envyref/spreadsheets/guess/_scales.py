"""Finds the unit of the values where it stands in a heading, as in "Anna (£000)"."""

import re

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._rules_json import as_amount
from envyref.model._rules import Exact
from envyref.spreadsheets._roles import ITEMS, Table
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._words import STOCK, Role
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import currency, currency_around

_SIGN = r"(?:[£$€¥₹]|\b(?:eur|usd|gbp|chf))"
_SCALES = {
    1000: rf"{_SIGN} ?['’,]?000s?\b|(?<!\d)['’(]000s?\b|{_SIGN} ?k\b|(?<![\w.])[kt](€|\$|£|eur\b)"
    r"|\bin (thousands|tsd|tausend|1[,.]?000s?\b)|\((thousands?|tsd\.?)\b",
    10_000: "万[円元]",
    1_000_000: rf"{_SIGN} ?(m|mn|millions?)\b|\bin (millions|mio)|\((millions?|mio\.?)\b",
}


def scale_in(text: str) -> int:
    return next((scale for scale, words in _SCALES.items() if re.search(words, text, re.I)), 1)


def _sign_in(text: str) -> str:
    sign = re.search(_SIGN, text, re.IGNORECASE)
    asides = (currency_around(aside) for aside in re.findall(r"\((.+?)\)", text))
    return currency(sign[0]) if sign and not sign[0].isalpha() else next(filter(None, asides), "")


def mark_scales(table: Table) -> None:
    """A scale in a line's own heading is applied. One in a title is asked about."""
    grid, people = table.grid, table.having(Role.VALUE) or table.having(Role.ONE_PERSON)
    if grid.reading.unit is not None:
        scale, sign = _unit(grid)
        table.signs = {sign}
        for line in people:
            line.scale = scale
        table.remarks.append(
            f"Each value is multiplied by {sign}{scale.plain():,}, as --unit says."
        )
        return
    table.signs = {sign for line in people if (sign := _sign_in(line.label))}
    lines = [*people, *table.having(*ITEMS, *STOCK, Role.COST, Role.CAN_PAY)]
    scaled = [line for line in lines if scale_in(line.label) > 1 and not line.label.startswith("'")]
    for line in scaled:
        line.scale = Exact(scale_in(line.label))
    for line in scaled[:1]:
        read = f"amounts for {quoted(line.label)} are multiplied by {line.scale.number:,}"
        also = ", and likewise for each such heading" if len(scaled) > 1 else ""
        table.warn(line, f"{read}{also}; if they are written in full, add {option('--unit', '1')}")
        table.remarks.append(f"The {read}{also}.")
    labels = {line.label for line in lines}
    around = set(range(len(grid.rows))) - {row.index for row in table.rows}
    for row in sorted(around):
        for text in (text for text in grid.rows[row] if text and text not in labels):
            if not scaled and (factor := scale_in(text)) > 1:
                remedy = (
                    f"write money in full, and for the values add {option('--unit', str(factor))}"
                )
                grid.note(
                    row, None, f"{quoted(text)} names a scale, which is not applied; {remedy}"
                )
                return


def _unit(grid: Grid) -> tuple[Exact, str]:
    try:
        amount, sign = Numbers(Grid("", [[str(grid.reading.unit)]], grid.reading)).amount((0, 0))
        if (scale := as_amount(amount, "")).number and sign != "%":
            return scale, sign
    except InputError:
        pass
    found = quoted(str(grid.reading.unit))
    raise InputError(f'--unit: expected an amount such as 1000 or "£50", found {found}')
