import random
from collections import Counter
from fractions import Fraction

import pytest

from envycheck._numbers import Ratio
from envycheck._worths import Worths


def agree(valuations, bundles, entitlements):
    """Ask at every share where the result changes, and just below it."""
    for values in valuations:
        plain = [sum(values.get(i, 0) * n for i, n in bundle.items()) for bundle in bundles]
        pairs = list(zip(plain, entitlements, strict=True))
        ranked = sorted(pairs, key=lambda pair: Fraction(*pair))
        shares = [(0, 1), ranked[len(ranked) // 2], ranked[-1], ranked[0], (3 * max(plain) + 1, 1)]
        shares += [(p - 1, q) for p, q in shares]
        for share in shares:
            worths = Worths(bundles, entitlements, valuations, [Ratio(0, 1), Ratio(*share)])
            above = [(k, n) for k, (n, e) in enumerate(pairs) if Fraction(n, e) > Fraction(*share)]
            assert worths.above(values, Ratio(*share)) == above


@pytest.mark.parametrize("seed", range(60))
def test_packed_sums_equal_the_plain_formula(seed):
    rng = random.Random(seed)
    agents = rng.choice([1, 2, 17, 40, 100])
    dearest, most = (rng.choice([0, 1, 255, 256, 2**64, 2**300]) for _ in range(2))
    density = {item: rng.choice([0.03, 0.5, 1]) for item in "pqrstu"}

    def draw(top):
        held = [item for item in density if rng.random() < density[item]]
        return {item: rng.choice([top, rng.randint(0, top)]) for item in held}

    signs = rng.choice([[1], [-1], [1, -1]])
    valuations = [{i: v * rng.choice(signs) for i, v in draw(dearest).items()} for _ in range(3)]
    bundles = [Counter(draw(most)) for _ in range(agents)]
    greatest = rng.choice([1, 3, 2**20])
    agree(valuations, bundles, [rng.randint(1, greatest) for _ in bundles])


@pytest.mark.parametrize("bits", [*range(1, 18), *range(252, 258), *range(506, 514)])
def test_full_fields_do_not_carry(bits):
    for value, count in [(2**bits - 1, 1), (1, 2**bits - 1), (0, 2**bits), (2**bits, 2**bits)]:
        valuations = [{"p": value, "q": value}, {}, {"p": 0}, {"p": -value, "q": -value}]
        bundles = [Counter(p=count, q=count), Counter(), Counter(p=count)]
        agree(valuations, bundles, [1, 1, 1])
        agree(valuations, bundles, [1, 2**bits - 1, 2])


@pytest.mark.parametrize("common", [{}, {"r": 1}, {"r": -1}, {"r": 2**70}, {"r": -(2**600)}])
def test_a_valuation_of_few_among_many_rare_items(common):
    bundles = [Counter({f"x{k}": k + 2, f"y{k}": 3, "r": 1 + k % 3}) for k in range(20)]
    valuations = [{"x3": 2**60 + 1, "y3": 7, "x8": 2, **common}, {"y0": -1, **common}]
    agree(valuations, bundles, [1] * 20)
    agree(valuations, bundles, [1 + k % 2 for k in range(20)])
