"""Ways to write numbers that Z3 works through quickly."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from envyref.basics._text import digits

# Z3 reads a numeral in quadratic time, but multiplies far faster than it reads.
_PIECE = 600
_LONG = 10 ** (3 * _PIECE)
# Its operations on bits take quadratic time too.
_BLOCK_BITS = 1024


def literal(number: int) -> str:
    """A term whose value is the number.

    >>> literal(-12)
    '(- 12)'
    """
    if 0 <= number < 2**64:
        return str(number)
    if number < 0:
        return f"(- {literal(-number)})"
    text = digits(number)
    if number < _LONG:
        return text
    cuts = range(len(text) % _PIECE, len(text), _PIECE)
    pieces = [text[: cuts[0]], *(text[cut : cut + _PIECE] for cut in cuts)]
    first, *rest = (piece.lstrip("0") or "0" for piece in pieces)
    horner = "(+ (* base " * len(rest) + first + "".join(f") {piece})" for piece in rest)
    return f"(let ((base 1{'0' * _PIECE})) {horner})"


def definition(name: str, number: int) -> str:
    return f"(define-fun {name} () Int {literal(number)})"


@dataclass(frozen=True)
class Lanes:
    """`count` numbers side by side in one integer, `width` bits apart.

    Z3 spends microseconds on a term whatever its size, so one sum of such integers is far cheaper
    than a sum for each lane. Each lane's size is below 2**(width − 1), whatever its sign.
    """

    width: int
    count: int

    @staticmethod
    def single() -> Lanes:
        """One number of any size, compared as it stands."""
        return Lanes(0, 1)

    @staticmethod
    def up_to(largest: int) -> Lanes:
        width = largest.bit_length() + 1
        count = _BLOCK_BITS // width
        return Lanes(width, count) if count >= 4 else Lanes.single()

    def pack(self, numbers: Sequence[int]) -> int:
        """
        >>> hex(Lanes(8, 3).pack([1, 2, 3]))
        '0x30201'
        """
        packed = 0
        for number in reversed(numbers):
            packed = (packed << self.width) + number
        return packed

    @cached_property
    def _tops(self) -> int:
        return self.pack([2 ** (self.width - 1)] * self.count)

    def has_negative(self, packed: int) -> bool:
        return packed < 0 if self.count == 1 else packed & self._tops != 0

    def none_negative(self, terms: Sequence[str]) -> str:
        """The formula that no lane of any of the terms is below 0."""
        if self.count == 1:
            return f"(and true {' '.join(f'(>= {term} 0)' for term in terms)})"
        # The lowest negative lane borrows from the next, and so has its top bit set.
        bits = self.width * self.count
        vectors = " ".join(f"((_ int2bv {bits}) {term})" for term in terms)
        return f"(= (bvor low_bits {vectors}) low_bits)"

    def definitions(self) -> str:
        """What Z3 must read before any formula from `none_negative`."""
        if self.count == 1:
            return ""
        bits = self.width * self.count
        low = 2**bits - 1 - self._tops
        return f"(define-fun low_bits () (_ BitVec {bits}) (_ bv{low} {bits}))"
