import random

import numpy as np
import pytest

from envyref.basics._effort import Effort
from envyref.matrices._integers import exact
from envyref.paper._potentials import Cycle, least_potentials


def plain_bellman_ford(needs):
    levels = [0] * len(needs)
    for _ in range(len(needs) + 1):
        before = levels
        levels = [
            max(level + need for level, need in zip(before, row, strict=True)) for row in needs
        ]
    return levels if levels == before else None


@pytest.mark.parametrize("unit", [1, 2**56, 10**30])
def test_agrees_with_plain_bellman_ford(unit):
    outcomes = set()
    for seed in range(200):
        dice = random.Random(seed)
        size = dice.randint(2, 9)
        needs = [[dice.randint(-15, 3) * unit * (a != b) for b in range(size)] for a in range(size)]
        found, expected = least_potentials(exact(needs), Effort()), plain_bellman_ford(needs)
        outcomes.add(expected is None)
        if expected is None:
            cycle = found.members
            assert len(set(cycle)) == len(cycle)
            assert sum(needs[a][b] for a, b in zip(cycle, cycle[1:] + cycle[:1], strict=True)) > 0
        else:
            assert found.tolist() == expected
    assert outcomes == {True, False}


def test_a_long_cycle_is_cut_short_by_a_chord():
    size = 200
    needs = np.full((size, size), -1000)
    np.fill_diagonal(needs, 0)
    needs[range(size), np.roll(range(size), -1)] = 1
    assert least_potentials(needs, Effort()) == Cycle(list(range(size)))
    needs[104, 100] = -3
    assert least_potentials(needs, Effort()) == Cycle([100, 101, 102, 103, 104])
