"""Money in a table: an amount there is a number of copies of the smallest unit."""

import re
from contextlib import suppress

from envyref.basics._errors import InputError
from envyref.basics._text import digits, quoted
from envyref.formats._json import ANSWER_DIGITS, as_decimal
from envyref.model._facts import Facts
from envyref.model._rules import Exact, Money
from envyref.spreadsheets.cells._escapes import number_cell
from envyref.spreadsheets.cells._numbers import ONE, Numbers, times
from envyref.spreadsheets.cells._numerals import is_number, is_unlimited, numeral
from envyref.spreadsheets.files._grid import Cell, Kind, Place
from envyref.spreadsheets.files._text import currency, folded

CENT = Exact(1, 2)
_KEPT_DIGITS = 15  # by a spreadsheet


def amount_text(copies: int, money: Money, grouped: bool = True) -> str:
    """
    >>> amount_text(25150000, Money(CENT, "€")), amount_text(7, Money(Exact(5), "CHF"))
    ('€251,500.00', 'CHF 35.00')
    """
    # Three decimals, or none, would leave open what the mark in 1,500 is.
    decimals = 4 if money.unit.decimals == 3 else max(2, money.unit.decimals)
    text = digits(abs(copies) * money.unit.steps(decimals)).rjust(decimals + 1, "0")
    whole, fraction = text[:-decimals], text[-decimals:]
    if grouped and len(whole) < 100:
        whole = f"{int(whole):,}"
    minus = "-" if copies < 0 else ""
    if money.sign[-1:].isalpha():
        return f"{money.sign} {minus}{whole}.{fraction}"
    return f"{minus}{money.sign}{whole}.{fraction}"


def payment_by(person: str, funded: str, facts: Facts) -> str | None:
    """The payment that a negative amount stands for: the first that no limit keeps from them."""
    payments = [payment for payment, good in facts.rules.funds.items() if good == funded]
    barred = {
        item
        for limit in facts.rules.limits
        if not (limit.is_minimum or limit.bound) and person in (limit.agents or facts.values)
        for item in limit.items or ()
    }
    allowed = [payment for payment in payments if payment not in barred]
    return next(iter(allowed or payments), None)


def amount_cell(copies: int, money: Money) -> str:
    """With the sign, if a table's reader knows it for one."""
    if not currency(money.sign):
        return number_cell(amount_text(copies, Money(money.unit), grouped=False))
    text = amount_text(copies, money)
    return "'" + text if sum(map(str.isdigit, text)) > _KEPT_DIGITS else text


def currency_of(cell: Cell) -> str:
    """The currency of an amount, or the one in brackets or beside "unlimited".

    >>> [currency_of(Cell(text)) for text in ("7 EUR", "unlimited $", "cash (£)", "$5 voucher")]
    ['€', '$', '£', '']
    """
    if cell.kind is Kind.NUMBER:
        return cell.unit.replace("%", "")
    with suppress(InputError):
        return currency(numeral(cell.text).unit)
    if aside := re.fullmatch(r".*\((.+)\)", cell.text):
        return currency(aside[1])
    signs = (currency(a.strip()) for a, b in _halves(cell.text) if is_unlimited(b))
    return next(filter(None, signs), "")


def _halves(cell: str) -> list[tuple[str, str]]:
    cuts = [(cell[:at], cell[at:]) for at in range(1, min(len(cell), 20))]
    return cuts + [(second, first) for first, second in cuts]


def is_unlimited_money(cell: str) -> bool:
    return is_unlimited(cell) or any(
        is_unlimited(word) and currency(sign.strip(" ()")) for sign, word in _halves(cell)
    )


def is_money(item: str, supply: Cell) -> bool:
    """For an item that nobody gives a value."""
    named = folded(item) in ("cash", "money") or currency_in_name(item)
    return bool(supply.text and (named or currency_of(supply)))


def currency_in_name(item: str) -> str:
    """Of "savings (£)" or "EUR", but not of "£5", which names a voucher."""
    return "" if is_number(item) else currency(item) or currency_of(Cell(item))


def read_copies(numbers: Numbers, place: Place, money: Money, scale: Exact = ONE) -> int:
    """In a table, a number of money is always an amount, and never a count of cents."""
    grid = numbers.grid
    if not (cell := grid.cell(*place)):
        raise grid.error(*place, "the amount is missing")
    value, unit = numbers.amount(place)
    if unit == "%" or (unit and currency(money.sign) not in ("", unit)):
        expected = f"expected an amount such as {quoted(amount_text(100, money))}"
        raise grid.error(*place, f"{expected}, found one in {unit}")
    amount = Exact(*as_decimal(times(value, scale), "", ANSWER_DIGITS))
    decimals = max(amount.decimals, money.unit.decimals)
    copies, rest = divmod(amount.steps(decimals), money.unit.steps(decimals))
    if rest:
        step = quoted(amount_text(1, money))
        raise grid.error(*place, f"{quoted(cell)} is not a multiple of {step}; round it")
    return copies
