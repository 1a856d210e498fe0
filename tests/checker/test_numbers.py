import random
import sys
from decimal import Decimal
from fractions import Fraction

import pytest

from envycheck._errors import Broken
from envycheck._numbers import decimal, written
from tests.checker.support import (
    THREE_SHORT,
    accepted,
    encoded,
    instance,
    rejection,
    twins,
    verdict,
    yes,
)


def spelt(document, number):
    """The document with `number` for its string "N": once bare, and once as a string."""
    return [encoded(document).replace(b'"N"', text.encode()) for text in (number, f'"{number}"')]


@pytest.mark.parametrize("three", ["3", "3.0", "0.3e1", "30E-1", "3e+0", "3e-00000", "0.003e0003"])
def test_spellings_of_one_integer(three):
    for answer in spelt(yes({"B": {"r": "N"}}), three):
        assert accepted(THREE_SHORT, answer)


@pytest.mark.parametrize("zero", ["-0", "-0.0", "0e5000", "-0e-5000"])
def test_spellings_of_zero(zero):
    for answer in spelt(yes({"A": {"r": "N"}, "B": {"r": 3}}), zero):
        assert accepted(THREE_SHORT, answer)


def test_a_float_would_be_whole():
    for answer in spelt(yes({"B": {"r": "N"}}), "3.00000000000000000001"):
        assert rejection(THREE_SHORT, answer).endswith("3.00000000000000000001 is not an integer")


@pytest.mark.parametrize(
    "text", ["", " 3", "3 ", "3\n", "+3", "03", "3.", ".3e1", "3e", "0x3", "1_0", "٣", "３", "NaN"]
)
def test_strings_outside_the_grammar(text):
    reason = rejection(THREE_SHORT, yes({"B": {"r": text}}))
    assert reason == "extension['B']['r']: expected a number"


@pytest.mark.parametrize("seed", range(10))
def test_reading_and_writing_agree_with_the_decimal_module(seed):
    rng = random.Random(seed)

    def digits():
        length = rng.choice([1, 2, 3, 599, 600, 601, 1300])
        return "".join(rng.choices(rng.choice(["0", "01", "0123456789"]), k=length))

    for _ in range(20):
        text = rng.choice(["", "-"]) + (digits().lstrip("0") or "0")
        text += rng.choice(["", "." + digits()])
        text += rng.choice(["", rng.choice(["e", "E+", "e-", "e-00"]) + str(rng.randint(0, 700))])
        n, places = decimal(text, "here", 5000)
        assert Fraction(n, 10**places) == Fraction(Decimal(text))
        assert places == 0 or (places > 0 and n % 10)
        assert Decimal(written(n, places)) == Decimal(text)


@pytest.mark.parametrize(
    ("n", "places", "text"),
    [
        (0, 0, "0"),
        (0, 2, "0"),
        (100, 0, "100"),
        (1000, 2, "10"),
        (-5, 3, "-0.005"),
        (1250, 3, "1.25"),
        (-1, 0, "-1"),
    ],
)
def test_written(n, places, text):
    assert written(n, places) == text


def test_a_monstrous_sum_is_not_spelt_out():
    assert written(1 << 1_000_000) == "a number of over 300,000 digits"


@pytest.mark.parametrize("limit", [640, 4300])
def test_long_numbers_need_no_change_to_the_interpreter(limit):
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(limit)
    try:
        for length in (599, 600, 641, 4301, 5000):
            nines = "9" * length
            for question in spelt(twins({"p": "N", "r": 1}, {"r": "unlimited"}), nines):
                assert rejection(question, yes({})).endswith(f"'B' still envies 'A' by {nines}")
                for answer in spelt(yes({"B": {"r": "N"}}), nines):
                    assert f"adds {nines} goods" in verdict(question, answer)[1]
        assert sys.get_int_max_str_digits() == limit
    finally:
        sys.set_int_max_str_digits(before)


@pytest.mark.parametrize("digit", "123456789")
@pytest.mark.parametrize(
    "document",
    [
        instance({"A": {"r": "N"}}, {}, {}),
        instance({"A": {"r": 1}}, {}, {"r": "N"}),
        instance({"A": {}}, {}, {}, budget="N"),
    ],
)
def test_the_length_of_a_number_in_an_instance(document, digit):
    for question in spelt(document, digit * 5000):
        assert accepted(question, yes({}))
    for question in spelt(document, digit * 5001):
        status, reason = verdict(question, yes({}))
        assert status == 2
        assert reason.endswith(": a number may have at most 5,000 characters")


def test_the_length_of_a_number_in_an_answer():
    for answer in spelt(yes({"B": {"r": "N"}}), "3.".ljust(200_000, "0")):
        assert accepted(THREE_SHORT, answer)
    for answer in spelt(yes({"B": {"r": "N"}}), "3.".ljust(200_001, "0")):
        assert rejection(THREE_SHORT, answer).endswith("at most 200,000 characters")


@pytest.mark.parametrize("sign", ["", "+", "-"])
def test_the_exponent_as_written(sign):
    n, places = decimal(f"1e{sign}5000", "here", 5000)
    assert (n, places) == ((1, 5000) if sign == "-" else (10**5000, 0))
    for text in (f"1e{sign}5001", f"0e{sign}5001", f"0.1e{sign}5001", f"1e{sign}{'9' * 4500}"):
        with pytest.raises(Broken, match=r"^here: an exponent must lie within \+-5,000$"):
            decimal(text, "here", 5000)
