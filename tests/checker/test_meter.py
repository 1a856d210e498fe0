"""The limits on a proof, counted by hand and tried at their edges."""

import pytest

from envycheck._errors import Broken
from envycheck._meter import Meter, length, weight
from tests.checker.support import (
    BUDGET,
    close,
    derive,
    proof,
    rejection,
    split,
    twins,
)

TWO = 2**256  # the least number of length 2
LIMIT = 1 << 1_024_000
HEAVY = [TWO**998, 1], TWO**999  # a row of weight 2,000
PAIR = twins({"p": 1, "r": 1, "s": 1}, {"r": 5, "s": 5}, budget=9)


def test_lengths_and_weights():
    numbers = [0, -1, TWO - 1, 1 - TWO, TWO, -TWO, TWO**2 - 1, TWO**2]
    assert [length(n) for n in numbers] == [1, 1, 1, 1, 2, 2, 2, 3]
    rows = [([], 0), ([1, -1], TWO - 1), ([1], -TWO), ([-TWO, 1], 0), ([TWO**2, TWO], TWO)]
    assert [weight(*row) for row in rows] == [1, 3, 3, 4, 7]


@pytest.mark.parametrize(("variables", "v"), [(7, 7), (10**6 + 1, 10**6)])
def test_the_limits_grow_with_variables_steps_and_pairs(variables, v):
    meter = Meter(variables, [BUDGET, None, close([0, 1], [0, 1]), {"rows": "malformed"}])
    assert meter.space == 4_000_000 + 20 * v + 20 * 6
    assert meter.most_work == 40_000_000 + 100 * v + 1_000 * 6


@pytest.mark.parametrize(
    ("reach", "passed", "reason"),
    [
        (
            lambda meter: meter.charge(40_001_000),
            lambda meter: meter.charge(1),
            "the proof's work is more than 40,001,000",
        ),
        (
            lambda meter: (meter.admit_sum(99, 400_020), meter.admit_sum(5, 800_040)),
            lambda meter: meter.admit_sum(1, 4_000_201),
            "the sum's bulk is more than 4,000,200",
        ),
        (
            lambda meter: (
                [meter.admit_row(*HEAVY) for _ in range(2000)] + [meter.admit_row([], TWO**199)]
            ),
            lambda meter: meter.admit_row([], 0),
            "the live rows weigh more than 4,000,200",
        ),
        (
            lambda meter: meter.admit_row([1 - LIMIT], LIMIT - 1),
            lambda meter: meter.admit_row([], -(LIMIT)),
            "a number has more than 1,024,000 bits",
        ),
        (
            lambda meter: meter.admit_row([], LIMIT - 1),
            lambda meter: meter.admit_row([LIMIT], 0),
            "a number has more than 1,024,000 bits",
        ),
    ],
    ids=["work", "bulk", "live", "long d", "long coefficient"],
)
def test_each_limit_may_be_reached_but_not_passed(reach, passed, reason):
    meter = Meter(10, [])
    reach(meter)
    with pytest.raises(Broken) as error:
        passed(meter)
    assert str(error.value) == f"beyond a limit: {reason}"


@pytest.mark.parametrize(
    ("steps", "work", "live", "bulks"),
    [
        ([BUDGET, BUDGET], 10, 10, []),
        ([BUDGET, derive([0, 3], [0, 0])], 5 + 10 + 5 + 5, 10, [(10, 1)]),
        ([BUDGET, derive([0, TWO], [0, 0])], 5 + (10 + 5) + 10 * 2 + 5, 10, [(10, 2)]),
        ([derive(lower={"A": {"r": 0, "s": TWO}})], (1 + 2) + 3 * 2 + 2, 2, [(0, 1)]),
        ([derive(upper={"A": {"r": 1}, "B": {"r": 0}})], 2 + 2 + 2, 2, [(0, 1)]),
        ([derive()], 1 + 1, 1, [(0, 1)]),
        ([split({"A": {"r": 1}}, -1), BUDGET, close([0, 1])], 2 + 5 + 2 + 1 + 2, 2, [(2, 1)]),
        (
            [split({"A": {"r": -1}}, -TWO), split({"A": {"r": 1}}, 0), close([1, TWO**2])],
            3 + 2 + 2 * 3 + 3 * 2 + 2,
            5,
            [(2, 3)],
        ),
        (
            [split({"A": {"r": -1}}, -TWO), split({"A": {"r": 1}}, 0), close([1, 1])],
            3 + 2 + 2 + 1 * 2 + 2,
            5,
            [(2, 1)],
        ),
    ],
)
def test_what_steps_count(monkeypatch, steps, work, live, bulks):
    meters, sums = [], []

    class Watched(Meter):
        def __init__(self, *arguments):
            super().__init__(*arguments)
            meters.append(self)

        def admit_sum(self, *arguments):
            sums.append(arguments)

    monkeypatch.setattr("envycheck._proof.Meter", Watched)
    assert "the steps end before" in rejection(PAIR, proof(*steps))
    [meter] = meters
    assert (meter.variables, meter.work, meter.live_weight, sums) == (4, work, live, bulks)
