"""True answers just within and just beyond each of the limits on a proof."""

from bisect import bisect
from collections.abc import Callable, Iterator
from contextlib import suppress
from math import ceil, log10
from random import Random

import envycheck
from compare.answers import infeasible
from compare.instances import ruled_instance
from compare.problem import Json, problem_of
from compare.prover import Found, GaveUp, Prover
from compare.spelling import Verbatim, spell

Steps = list[Json]
Edge = tuple[str, bytes, bytes, int]

DIGITS_PER_LENGTH = 256 * log10(2)
GREATEST_EXPONENT = 5000


def digits_for(length: int) -> int:
    """A power of ten with this many zeros has that length."""
    return ceil((length - 0.5) * DIGITS_PER_LENGTH)


def derive(steps: Steps, rows: Json) -> int:
    steps.append({"rule": "derive", "rows": rows})
    return len(steps) - 1


def minus_one(steps: Steps) -> int:
    """Establish the row 0 >= -1."""
    steps.append({"rule": "split", "form": {}, "at": -2})
    steps.append({"rule": "close", "rows": [[len(steps) - 1, 1]]})
    return len(steps) - 1


def row_of_weight(steps: Steps, weight: int) -> int:
    row, zeros = minus_one(steps), digits_for(weight)
    for done in range(0, zeros, GREATEST_EXPONENT):
        row = derive(steps, [[row, Verbatim(f"1e{min(GREATEST_EXPONENT, zeros - done)}")]])
    return row


def load(steps: Steps, amount: int, earned: int) -> Iterator[int]:
    """Rows whose weights, each less what its use adds to the limit, sum to this amount."""
    for net, row in [(net, row_of_weight(steps, net + earned)) for net in (2500, 50, 1)]:
        times, amount = divmod(amount, net)
        yield from [row] * times


def with_work(steps: Steps, amount: int) -> None:
    derive(steps, [[row, 0] for row in load(steps, amount, earned=1000)])


def with_live_weight(steps: Steps, amount: int) -> None:
    for row in load(steps, amount, earned=40):
        derive(steps, [[row, 1]])


def with_longest_number(steps: Steps, beyond: int) -> None:
    row = minus_one(steps)
    for multiplier in [2**8000] * 127 + [2**8000 - 1 + beyond]:
        row = derive(steps, [[row, multiplier]])


def with_bulk(steps: Steps, beyond: int) -> None:
    """With 10,000 variables, the limit is just above 420 times as much."""
    multiplier = Verbatim("1" + "0" * digits_for(420 + beyond))
    derive(steps, [[0, 0], [minus_one(steps), multiplier]])


def varied_refutation(rng: Random) -> tuple[Json, Steps]:
    """One that has every kind of work."""
    while True:
        instance = ruled_instance(rng, version=3)
        with suppress(Found, GaveUp):
            steps = Prover(problem_of(instance), rng).refute()
            if all(any(step.get(key) for step in steps) for key in ("lower", "upper", "form")):
                return instance, steps


def crowd_refutation() -> tuple[Json, Steps]:
    goods = [f"r{j}" for j in range(100)]
    instance = {
        "valuations": {f"a{i}": {"p": 1} for i in range(99)} | {"A": dict.fromkeys(goods, 0)},
        "allocation": {"A": ["p"]},
        "pool": dict.fromkeys(goods, 1),
        "budget": 1,
    }
    envy = {"rule": "envy", "agents": ["a0", "A"]}
    return instance, [{"rule": "budget"}, envy, {"rule": "close", "rows": [[1, 1]]}]


def edge(
    refuted: tuple[Json, Steps], burden: Callable[[Steps, int], None], most: int, rng: Random
) -> Iterator[Edge]:
    """Burden a proof just before its last step, with the most that envycheck takes and one more."""
    instance, (*opening, last) = spell(refuted[0], rng, varied=False).encode(), refuted[1]

    def answer(amount: int) -> bytes:
        steps = list(opening)
        burden(steps, amount)
        return spell(infeasible("branch-proof", steps=[*steps, last]), rng, varied=False).encode()

    def refused(amount: int) -> bool:
        with suppress(envycheck.Rejected):
            envycheck.check(instance, answer(amount))
            return False
        return True

    least_refused = bisect(range(most), False, key=refused)
    for due in (0, 1):
        yield burden.__name__, instance, answer(least_refused - 1 + due), due


def edges(rng: Random) -> Iterator[Edge]:
    varied = varied_refutation(rng)
    yield from edge(varied, with_longest_number, 1, rng)
    yield from edge(varied, with_live_weight, 4_100_000, rng)
    yield from edge(varied, with_work, 41_000_000, rng)
    yield from edge(crowd_refutation(), with_bulk, 1, rng)
