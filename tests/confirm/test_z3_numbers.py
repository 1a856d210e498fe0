from itertools import product

import pytest

from envyref.basics._text import digits
from envyref.confirm._z3_numbers import Lanes, literal
from envyref.confirm._z3_session import Session


def holds(session, formula):
    return session.impossible(session.read(f"(assert (not {formula}))")[0])


@pytest.mark.parametrize("length", [1, 20, 1799, 1800, 1801, 2400, 2401, 5000])
def test_a_literal_is_its_number(length):
    session = Session()
    for number in (10**length - 1, 10**length, 10**length + 7, 10**length // 7):
        assert holds(session, f"(= {literal(number)} {digits(number)})")
        assert holds(session, f"(= {literal(-number)} (- {digits(number)}))")


@pytest.mark.parametrize("largest", [1, 3, 4, 2**64 - 1])
def test_lanes_compare_each_number(largest):
    session, lanes = Session(), Lanes.up_to(largest)
    session.read(lanes.definitions())
    for first, last in product({-largest, -1, 0, 1, largest}, repeat=2):
        for middle in (0, largest):
            packed = lanes.pack([first, *[middle] * (lanes.count - 2), last])
            assert lanes.has_negative(packed) == (min(first, last) < 0)
            for terms in ([literal(packed)], ["0", literal(packed), "1"]):
                assert holds(session, lanes.none_negative(terms)) == (min(first, last) >= 0)
