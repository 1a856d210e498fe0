"""Lemma 2's tool: whole copies of goods, some owed, that are worth exactly one step."""

from collections.abc import Sequence

import gmpy2


def bezout(direction: Sequence[int]) -> list[int]:
    """Coefficients c with c · direction = gcd(direction), by the extended Euclidean algorithm.

    >>> bezout([6, 10, 15])
    [-14, 7, 1]
    """
    divisor = gmpy2.mpz(0)
    coefficients = [0] * len(direction)
    for good, value in enumerate(direction):
        smaller, earlier, this = gmpy2.gcdext(divisor, value)
        if smaller != divisor:
            divisor = smaller
            coefficients = [int(c * earlier) for c in coefficients]
            coefficients[good] = int(this)
    return coefficients
