"""Money in a table: an amount there is a number of copies of the smallest unit."""

from envyref._rules import Exact, Money
from envyref._text import digits
from envyref.spreadsheets._escapes import number_cell
from envyref.spreadsheets._numerals import currency

CENT = Exact(1, 2)
_KEPT_DIGITS = 15  # by a spreadsheet


def amount_text(copies: int, money: Money, grouped: bool = True) -> str:
    """
    >>> amount_text(25150000, Money(CENT, "€")), amount_text(7, Money(Exact(5), "CHF"))
    ('€251,500.00', 'CHF 35.00')
    """
    # Three decimals, or none, would leave open what the mark in 1,500 is.
    decimals = 4 if money.unit.decimals == 3 else max(2, money.unit.decimals)
    text = digits(copies * money.unit.steps(decimals)).rjust(decimals + 1, "0")
    whole, fraction = text[:-decimals], text[-decimals:]
    if grouped and len(whole) < 100:
        whole = f"{int(whole):,}"
    return f"{money.sign}{' ' * money.sign[-1:].isalpha()}{whole}.{fraction}"


def amount_cell(copies: int, money: Money) -> str:
    """With the sign, if a table's reader knows it for one."""
    if not currency(money.sign):
        return number_cell(amount_text(copies, Money(money.unit), grouped=False))
    text = amount_text(copies, money)
    return "'" * (sum(map(str.isdigit, text)) > _KEPT_DIGITS) + text


def copies_in(amount: Exact, money: Money) -> int | None:
    """None if the amount is no whole number of units."""
    decimals = max(amount.decimals, money.unit.decimals)
    copies, rest = divmod(amount.steps(decimals), money.unit.steps(decimals))
    return None if rest else copies
