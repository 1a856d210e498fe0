from math import gcd, prod
from random import Random

import pytest

import envyref
from envyref.generate._families import generate
from envyref.search.find._bundles import bundles_worth
from envyref.search.find._coins import fewest_coins


def worths_of(bundles, direction):
    return [sum(c * u for c, u in zip(row, direction, strict=True)) for row in bundles.tolist()]


@pytest.mark.parametrize(("digits", "goods"), [(1, 1), (2, 4), (6, 3), (18, 6), (18, 20), (200, 5)])
def test_bundles_are_exact_and_short(digits, goods):
    dice = Random(digits)
    values = [dice.randint(1, 10**digits) for _ in range(goods)]
    direction = (*(value // gcd(*values) for value in values), 0)
    worths = [dice.randint(0, 3 * max(direction)) for _ in range(10)]
    bundles = bundles_worth(direction, worths)
    assert worths_of(bundles, direction) == worths
    # A plain Bézout multiple would have twice the digits of the values, or more.
    assert abs(bundles).max() <= 20 * 10 ** (digits // max(min(goods, 12) - 1, 1) + 1)


@pytest.mark.parametrize("digits", [2, 18])
def test_bundles_are_exact_with_chores(digits):
    dice = Random(digits)
    direction = (-(10**digits), *(dice.randint(-(10**digits), 10**digits) | 1 for _ in range(15)))
    worths = [dice.randint(-(10 ** (digits + 1)), 10 ** (digits + 1)) for _ in range(10)]
    bundles = bundles_worth(direction, worths)
    assert worths_of(bundles, direction) == worths
    assert abs(bundles).max() < 500


def test_a_gcd_that_takes_every_good_needs_no_large_lattice():
    """Each value lacks one prime, so that only all 150 together have a gcd of 1."""
    primes = [n for n in range(2, 864) if all(n % d for d in range(2, n))]
    direction = tuple(prod(primes) // prime for prime in primes)
    bundles = bundles_worth(direction, [1, 12345])
    assert worths_of(bundles, direction) == [1, 12345]
    assert abs(bundles).max() < primes[-1]


def test_fewest_coins_takes_chores_where_they_are_fewer():
    assert fewest_coins((1, -5), [10, 0, 10]).tolist() == [[0, 0], [0, 2], [0, 0]]
    assert fewest_coins((5, -1), [10, 0, 0]).tolist() == [[2, 0], [0, 0], [0, 0]]


def test_fewest_coins_shifts_every_level_alike():
    bundles = fewest_coins((6, 0, 10, 15), [1, 0])
    assert bundles.tolist() == [[1, 0, 1, 0], [0, 0, 0, 1]]
    high, low = worths_of(fewest_coins((6, 10, 15), [10**30 + 1, 0]), (6, 10, 15))
    assert high - low == 10**30 + 1


@pytest.mark.parametrize(
    ("family", "parameters", "best_known"),
    [
        ("uniform", {"agents": 10, "goods": 5}, 48),
        ("uniform", {"agents": 15, "goods": 5, "largest": 10**18}, 101),
        ("planted", {"agents": 12, "goods": 4, "classes": 2}, 127),
    ],
)
def test_the_default_extension_is_small(family, parameters, best_known):
    result = envyref.solve(generate(family, 1, **parameters), z3=False)
    assert result.answer.size <= 1.5 * best_known
