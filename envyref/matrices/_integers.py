"""Exact integer arrays: machine words where they provably suffice, gmpy2 integers elsewhere.

A machine-word array holds nothing beyond 2**60, so that a sum of four entries cannot overflow.
Anything longer goes through `exact(…, room=…)`, `product` or `times`.
"""

from math import gcd
from typing import Any, TypeAlias

import gmpy2
import numpy as np
from numpy.typing import NDArray

Matrix: TypeAlias = NDArray[Any]
Floats: TypeAlias = NDArray[Any]

_WORD = 2**60
_HUGE = 2.0**900
_to_mpz = np.frompyfunc(gmpy2.mpz, 1, 1)


def largest(numbers: Matrix) -> int:
    """The greatest absolute value, or 0."""
    return max(int(numbers.max()), -int(numbers.min())) if numbers.size else 0


def fits_a_word(number: int) -> bool:
    return abs(number) < _WORD


def big(numbers: Any) -> Matrix:
    return np.asarray(_to_mpz(np.asarray(numbers, dtype=object)), dtype=object)


def exact(numbers: Any, room: int = 1) -> Matrix:
    """An array whose entries can each be multiplied by `room` without overflow."""
    try:
        words = np.asarray(numbers, dtype=np.int64)
    except OverflowError:
        return big(numbers)
    return words if max(largest(words), 1) * room < _WORD else big(numbers)


def product(left: Matrix, right: Matrix) -> Matrix:
    """The exact matrix product."""
    peak = largest(left)
    reach = peak * largest(right) * left.shape[-1]
    result: Matrix
    is_large = left.size * right.shape[-1] > 100_000
    base = 2 ** (peak.bit_length() // 2)
    if is_large and reach >= _WORD > reach // base and right.dtype != object:
        # Two products of machine words cost far less than one of big integers.
        high, low = (product(exact(part), right) for part in (left // base, left % base))
        result = high.astype(object) * base + low
    elif reach >= _WORD or object in (left.dtype, right.dtype):
        result = left.astype(object) @ right.astype(object)
    elif reach < 2**53 and is_large:
        # Every partial sum is an integer that a double holds, so BLAS makes no error.
        result = (left.astype(np.float64) @ right.astype(np.float64)).astype(np.int64)
    else:
        result = left @ right
    return result


def times(left: Matrix, right: Matrix) -> Matrix:
    """The exact entrywise product."""
    if largest(left) * largest(right) >= _WORD:
        left, right = left.astype(object), right.astype(object)
    result: Matrix = left * right
    return result


def in_lowest_terms(numbers: Matrix) -> Matrix:
    """Positive numbers, divided by their gcd."""
    divided: Matrix = numbers // exact(gcd(*numbers.ravel().tolist()))
    return divided


def approximate(numbers: Matrix, divisors: Matrix) -> Floats:
    """numbers / (positive) divisors as doubles, clipped short of overflow. For suggestions only."""
    if object not in (numbers.dtype, divisors.dtype):
        quotients: Floats = numbers / divisors
        return quotients
    return np.array(_quotient(numbers, divisors), dtype=np.float64)


def _one_quotient(number: Any, divisor: Any) -> float:
    number, divisor = int(number), int(divisor)
    if number.bit_length() > divisor.bit_length() + 900:
        return _HUGE if number > 0 else -_HUGE
    return float(number / divisor)


_quotient = np.frompyfunc(_one_quotient, 2, 1)
