"""Tells a total from a value."""

from collections.abc import Iterable

from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.spreadsheets._numbers import Value


def adds_up(parts: Iterable[Value | None], total: Value) -> bool:
    """Whether `total` is the sum, to the digits that a spreadsheet keeps.

    >>> adds_up([1, None, "0.5"], "1.5"), adds_up([1, 2], 4)
    (True, False)
    """
    terms = [as_decimal(term, "", INSTANCE_DIGITS) for term in (total, *filter(None, parts))]
    decimals = max(d for _, d in terms)
    stated, *rest = (n * 10 ** (decimals - d) for n, d in terms)
    return bool(abs(stated - sum(rest)) * 10**13 <= stated)
