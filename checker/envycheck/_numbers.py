"""Exact numbers, read and written at any length."""

import re

from envycheck._errors import Broken

LONGEST_IN_INSTANCE = 5_000
LONGEST_IN_ANSWER = 200_000
MAX_EXPONENT = 5_000
# Python limits int() and str() to 4,300 digits, and a program may lower that as far as 640.
SAFE_DIGITS = 600
_BLOCK = 10**SAFE_DIGITS
_NUMBER = re.compile(r"(-?)(0|[1-9][0-9]*)(?:\.([0-9]+))?(?:[eE]([+-]?)([0-9]+))?")

Exact = tuple[int, int]  # (n, p) stands for n / 10^p


class Ratio:
    """A fraction with a positive denominator, which is only ever compared."""

    __slots__ = ("denominator", "numerator")

    def __init__(self, numerator: int, denominator: int) -> None:
        self.numerator, self.denominator = numerator, denominator

    def __lt__(self, other: "Ratio") -> bool:
        return self.numerator * other.denominator < other.numerator * self.denominator


def floor(number: Exact, places: int) -> int:
    """floor(number * 10^places)."""
    n, own_places = number
    return int(n * 10**places // 10**own_places)


def ceiling(number: Exact, places: int) -> int:
    """ceil(number * 10^places)."""
    n, own_places = number
    return -floor((-n, own_places), places)


def decimal(node: object, where: str, longest: int = LONGEST_IN_ANSWER) -> Exact:
    """Read a number as (n, p), with the least p >= 0."""
    if type(node) is int:  # not isinstance, since a boolean is an int
        return node, 0
    text = node.decode() if isinstance(node, bytes) else node
    if isinstance(text, str) and len(text) > longest:
        raise Broken(f"{where}: a number may have at most {longest:,} characters")
    match = _NUMBER.fullmatch(text) if isinstance(text, str) else None
    if match is None:
        raise Broken(f"{where}: expected a number")
    sign, whole, fraction, exponent_sign, exponent_digits = match.groups("")
    exponent = _from_digits(exponent_digits)
    if exponent > MAX_EXPONENT:
        raise Broken(f"{where}: an exponent must lie within +-{MAX_EXPONENT:,}")
    digits = (whole + fraction).rstrip("0")
    if not digits:
        return 0, 0
    places = len(digits) - len(whole) + (exponent if exponent_sign == "-" else -exponent)
    n = -_from_digits(digits) if sign else _from_digits(digits)
    return (n, places) if places > 0 else (n * 10**-places, 0)


def integer(node: object, where: str, longest: int = LONGEST_IN_ANSWER) -> int:
    if type(node) is int:
        return node
    n, places = decimal(node, where, longest)
    if places:
        raise Broken(f"{where}: {written(n, places)} is not an integer")
    return n


def natural(node: object, where: str, longest: int = LONGEST_IN_ANSWER) -> int:
    n = node if type(node) is int else integer(node, where, longest)
    if n < 0:
        raise Broken(f"{where}: {written(n)} is negative")
    return n


def amount(node: object, where: str, longest: int = LONGEST_IN_ANSWER) -> Exact:
    n, places = decimal(node, where, longest)
    if n < 0:
        raise Broken(f"{where}: {written(n, places)} is negative")
    return n, places


def written(n: int, places: int = 0) -> str:
    """n / 10^places in decimal notation."""
    if n.bit_length() > 1_000_000:  # only a proof's sums get so far, and dividing them is slow
        return "a number of over 300,000 digits"
    rest, digits = abs(n), ""
    while rest:
        rest, block = divmod(rest, _BLOCK)
        digits = str(block).zfill(SAFE_DIGITS) + digits
    digits = digits.lstrip("0").zfill(places + 1)
    point = len(digits) - places
    fraction = ("." + digits[point:]).rstrip("0").rstrip(".")
    return ("-" if n < 0 else "") + digits[:point] + fraction


def _from_digits(digits: str) -> int:
    n = 0
    for start in range(0, len(digits), SAFE_DIGITS):
        block = digits[start : start + SAFE_DIGITS]
        n = n * 10 ** len(block) + int(block)
    return n
