"""Random draws that are the same on every platform and in every Python version.

`random` promises that only for `random()`. SHAKE-128 is fixed by a standard.
"""

from collections.abc import Iterable, Sequence
from hashlib import shake_128
from typing import TypeVar

T = TypeVar("T")


class Dice:
    def __init__(self, stream: str, seed: int) -> None:
        self._key = f"{stream}/{seed:x}/"
        self._draws = 0

    def raw(self, length: int) -> bytes:
        self._draws += 1
        return shake_128(f"{self._key}{self._draws}".encode()).digest(length)

    def many(self, count: int, low: int, high: int) -> list[int]:
        """`count` integers from `low` to `high` inclusive.

        >>> Dice("example", 1).many(5, 1, 6)
        [2, 3, 1, 2, 3]
        """
        span = high - low + 1
        # Four spare bytes keep the bias of the remainder below 2**-32.
        width = span.bit_length() // 8 + 5
        data = self.raw(count * width)
        return [
            low + int.from_bytes(data[at : at + width], "big") % span
            for at in range(0, len(data), width)
        ]

    def between(self, low: int, high: int) -> int:
        return self.many(1, low, high)[0]

    def one_in(self, count: int) -> bool:
        return self.between(1, count) == 1

    def choice(self, options: Sequence[T]) -> T:
        return options[self.between(0, len(options) - 1)]

    def shuffled(self, entries: Iterable[T]) -> list[T]:
        listed = list(entries)
        keys = self.many(len(listed), 0, 2**63)
        return [listed[i] for i in sorted(range(len(listed)), key=keys.__getitem__)]

    def sample(self, entries: Iterable[T], count: int) -> list[T]:
        """`count` of the entries, in their own order."""
        listed = list(entries)
        return [listed[i] for i in sorted(self.shuffled(range(len(listed)))[:count])]
