"""A valuation read at once is the valuation read number by number."""

import random
from fractions import Fraction

import pytest

from envycheck._errors import Broken
from envycheck._scaling import scaled
from tests.checker.enumerator import scale

SPELLINGS = [
    "0",
    "7",
    "10",
    "1000",
    "0.0",
    "2.5",
    "2.50",
    "30.000",
    "0.125",
    "0.0100",
    "-0",
    "-0.50",
    "-30",
    "1e2",
    "5e-3",
]


@pytest.mark.parametrize("seed", range(60))
def test_against_fractions(seed):
    rng = random.Random(seed)
    spellings = rng.sample(SPELLINGS, rng.randint(1, 3))
    texts = rng.choices(spellings, k=rng.choice([1, 3, 120]))
    if rng.random() < 0.3:
        texts = [f"{i + 1}{text.lstrip('-')}" for i, text in enumerate(texts)]
    kinds = rng.choice(
        [[str], [str.encode], [str, str.encode, lambda t: int(t) if t.isdigit() else t]]
    )
    numbers = {str(i): rng.choice(kinds)(text) for i, text in enumerate(texts)}
    values, places = scaled(numbers, "here")
    assert 10**places == scale(texts)
    assert list(values.items()) == [(str(i), Fraction(t) * 10**places) for i, t in enumerate(texts)]


@pytest.mark.parametrize("good", ["1", b"1.5", 1])
@pytest.mark.parametrize(
    "bad",
    [
        "",
        "1,2",
        "1,",
        "01",
        "1.",
        ".5",
        "1.2.3",
        " 1",
        "1\n",
        "1_0",
        "+1",
        "-",
        "--1",
        "-01",
        "٣",
        True,
        None,
        [1],
    ],
)
def test_one_bad_number_among_good_ones_is_named(good, bad):
    with pytest.raises(Broken, match=r"^here\['bad'\]: expected a number$"):
        scaled({"first": good, "bad": bad, "last": good}, "here")


@pytest.mark.parametrize("digits", [299, 300, 301, 2400])
def test_long_numbers(digits):
    numbers = {"whole": "9" * digits, "part": b"0." + b"0" * (digits - 1) + b"1"}
    assert scaled(numbers, "here") == ({"whole": (10**digits - 1) * 10**digits, "part": 1}, digits)


def test_nothing_to_read():
    assert scaled({}, "here") == ({}, 0)
