"""Recognises the fraction behind a float, as 2/3 behind 0.666666666666667."""

from collections.abc import Sequence
from math import gcd, lcm

_GREATEST_DENOMINATOR = 100_000
# A spreadsheet keeps 15 digits. A decimal with far fewer was typed, and means what it says.
_KEPT_DIGITS = 15
_FEWEST_DIGITS = 13


def simple_fraction(number: int, decimals: int) -> tuple[int, int] | None:
    """The fraction that number / 10**decimals was rounded from, if it has a float's many digits.

    >>> simple_fraction(666666666666667, 15), simple_fraction(667, 3)
    ((2, 3), None)
    """
    if number < 10 ** (_FEWEST_DIGITS - 1) or not decimals:
        return None
    scale = 10**decimals
    # The convergents of the continued fraction, each with the one before it.
    (above, below), before = (1, 0), (0, 1)
    rest, divisor = number, scale
    while divisor:
        whole, rest, divisor = rest // divisor, divisor, rest % divisor
        (above, below), before = (
            (whole * above + before[0], whole * below + before[1]),
            (above, below),
        )
        if below > _GREATEST_DENOMINATOR:
            return None
        if abs(above * scale - number * below) * 10 ** (_KEPT_DIGITS - 1) <= number * below:
            return above, below
    return None


def whole_ratios(fractions: Sequence[tuple[int, int]]) -> list[int]:
    """The least whole numbers that are in the ratios of these positive fractions.

    >>> whole_ratios([(1, 2), (1, 3), (1, 6)])
    [3, 2, 1]
    """
    whole = lcm(*(below for _, below in fractions))
    shares = [above * whole // below for above, below in fractions]
    common = gcd(*shares)
    return [share // common for share in shares]
