"""Ways to write numbers that Z3 works through quickly."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from envyref._text import digits

# Z3 reads a numeral in quadratic time, but multiplies far faster than it reads.
_PIECE = 600
_LONG = 10 ** (3 * _PIECE)
_BLOCK_BITS = 2048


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
    than a sum for each lane. Every number compared is at least 0 and below 2**(width − 1).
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
        return Lanes(width, count) if count >= 8 else Lanes.single()

    def pack(self, numbers: Sequence[int]) -> int:
        """
        >>> hex(Lanes(8, 3).pack([1, 2, 3]))
        '0x30201'
        """
        packed = 0
        for number in reversed(numbers):
            packed = (packed << self.width) + number
        return packed

    def definitions(self) -> str:
        """What Z3 must read before any formula from `at_least`."""
        if self.count == 1:
            return ""
        bits, tops = self.width * self.count, self.pack([1 << (self.width - 1)] * self.count)
        # The top bit of a lane of tops + left − right survives exactly if left ≥ right.
        difference = f"((_ int2bv {bits}) (- (+ {tops} left) right))"
        mask = f"(_ bv{tops} {bits})"
        body = f"(= (bvand {difference} {mask}) {mask})"
        return f"(define-fun each_at_least ((left Int) (right Int)) Bool {body})"

    def at_least(self, left: str, right: str) -> str:
        """The formula that no lane of `right` exceeds that of `left`."""
        return f"({'>=' if self.count == 1 else 'each_at_least'} {left} {right})"
