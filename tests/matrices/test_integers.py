import random

import numpy as np
import pytest

from envyref.matrices._integers import approximate, exact, product, times


@pytest.mark.parametrize("bits", [5, 23, 24, 27, 29, 31, 59, 60, 63, 64, 200])
def test_products_are_exact_on_both_sides_of_every_threshold(bits):
    dice = random.Random(bits)
    rows = [[2**bits - dice.randint(1, 9) for _ in range(64)] for _ in range(48)]
    matrix = exact(rows)
    assert product(matrix, matrix.T)[3].tolist() == [
        sum(x * y for x, y in zip(rows[3], row, strict=True)) for row in rows
    ]
    assert times(matrix, -matrix)[0].tolist() == [-x * x for x in rows[0]]


def test_quotients_of_any_size_are_finite():
    quotients = approximate(exact([10**5000, -(10**5000), 3 * 10**999]), np.array(10**999))
    assert np.isfinite(quotients).all()
    assert quotients[0] == -quotients[1] > 1e200
    assert quotients[2] == 3


def test_a_large_product_beyond_machine_words_is_exact():
    dice = np.random.RandomState(1)
    left, right = dice.randint(-(2**59), 2**59, (80, 20)), dice.randint(-(2**20), 2**20, (20, 80))
    assert (product(left, right) == left.astype(object) @ right.astype(object)).all()
