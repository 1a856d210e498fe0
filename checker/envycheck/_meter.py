"""The limits on a branch proof. Work is counted before it is done."""

from collections.abc import Collection, Iterable
from operator import mul

from envycheck._errors import Broken

UNIT_BITS = 256
SHORT: int = 2**UNIT_BITS  # numbers below this have length 1
MAX_LENGTH = 4_000
MAX_COUNTED_VARIABLES = 1_000_000


def length(n: int) -> int:
    return max((n.bit_length() + UNIT_BITS - 1) // UNIT_BITS, 1)


def longest(numbers: Collection[int]) -> int:
    return length(max(map(abs, numbers))) if numbers else 1


def _all_short(numbers: Iterable[int]) -> bool:
    return max(map(abs, numbers)) < SHORT


def weight(c: Collection[int], d: int) -> int:
    """The weight of a row with these non-zero coefficients."""
    return len(c) + 1 if _all_short((d, *c)) else sum(map(length, c)) + length(d)


class Meter:
    def __init__(self, variables: int, steps: list[object]) -> None:
        cited = (step.get("rows") for step in steps if isinstance(step, dict))
        p = len(steps) + sum(len(rows) for rows in cited if isinstance(rows, list))
        v = min(variables, MAX_COUNTED_VARIABLES)
        self.variables = variables
        self.space = 4_000_000 + 20 * v + 20 * p
        self.most_work = 40_000_000 + 100 * v + 1_000 * p
        self.work = 0
        self.live_weight = 0

    def charge(self, work: int) -> None:
        self.work += work
        if self.work > self.most_work:
            raise Broken(f"beyond a limit: the proof's work is more than {self.most_work:,}")

    def dot(self, factors: Collection[int], bounds: list[int]) -> int:
        """The sum of each factor times its bound."""
        if _all_short((0, *factors, *bounds)):
            self.charge(len(bounds))
        else:
            self.charge(sum(map(mul, map(length, factors), map(length, bounds))))
        return sum(map(mul, factors, bounds))

    def admit_sum(self, cited_weight: int, longest_multiplier: int) -> None:
        if min(cited_weight, self.variables) * longest_multiplier > self.space:
            raise Broken(f"beyond a limit: the sum's bulk is more than {self.space:,}")

    def admit_row(self, c: Collection[int], d: int) -> int:
        """Count a row that is established, and return its weight."""
        heavy = weight(c, d)
        if heavy > MAX_LENGTH and max(longest(c), length(d)) > MAX_LENGTH:
            raise Broken(f"beyond a limit: a number has more than {MAX_LENGTH * UNIT_BITS:,} bits")
        self.live_weight += heavy
        if self.live_weight > self.space:
            raise Broken(f"beyond a limit: the live rows weigh more than {self.space:,}")
        self.charge(heavy)
        return heavy
