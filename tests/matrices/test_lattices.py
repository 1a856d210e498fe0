from random import Random

import psutil
import pytest

from envyref.basics._effort import Effort, Stopped
from envyref.matrices import _lattices
from envyref.matrices._lattices import reduced


def knapsack(size, bits):
    dice = Random(size)
    return [[*(int(i == j) for j in range(size)), dice.getrandbits(bits)] for i in range(size)]


def test_a_child_finds_the_same_basis():
    rows = knapsack(10, 200)
    assert _lattices._in_a_child(rows, Effort()) == reduced(rows, Effort())


def test_without_a_child_the_reduction_is_done_in_place(monkeypatch):
    rows = knapsack(10, 200)
    expected = reduced(rows, Effort())
    monkeypatch.setattr(_lattices, "_MOST_WORK_IN_PLACE", 0)
    monkeypatch.setattr("sys.executable", None)
    assert reduced(rows, Effort()) == expected


def test_the_time_limit_ends_a_long_reduction_and_its_child():
    before = psutil.Process().children()
    with pytest.raises(Stopped, match="time limit"):
        reduced(knapsack(150, 4000), Effort(0.2))
    assert psutil.Process().children() == before
