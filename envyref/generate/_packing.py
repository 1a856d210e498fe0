"""The reduction from Bin Packing (Proposition 5)."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from envyref.basics._errors import InputError
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, document, numbered, require

_TRIES = 200
# The generator refutes a packing by exhaustive search.
_MOST_ITEMS_REFUTED = 24


def bin_packing(
    dice: Dice, *, bins: int = 4, items: int = 16, capacity: int = 1000, solvable: bool = True
) -> Document:
    """The reduction from Bin Packing.

    The sizes add up to exactly the room in the bins. An unsolvable one is a perfect packing with
    one unit moved between two items, so that all bins but two can still be filled.
    """
    at_least(2, bins=bins)
    require(bins <= items <= 1000, "items: must be from `bins` to 1,000")
    require(capacity >= 2 * items, "capacity: must be at least twice `items`")
    require(
        solvable or items <= _MOST_ITEMS_REFUTED,
        f"items: an unsolvable packing can have at most {_MOST_ITEMS_REFUTED}",
    )
    for _ in range(_TRIES):
        packed = [_cut(dice, capacity, len(range(b, items, bins))) for b in range(bins)]
        if not solvable:
            packed[0][packed[0].index(min(packed[0]))] += 1
            packed[1][packed[1].index(max(packed[1]))] -= 1
        sizes = dice.shuffled(size for contents in packed for size in contents)
        if solvable or not _can_pack(sizes, capacity):
            return from_bin_packing(sizes, bins, capacity)
    raise InputError("capacity: every draw could be packed; raise it, or lower `items`")


def from_bin_packing(sizes: Sequence[int], bins: int, capacity: int) -> Document:
    """Proposition 5: if the sizes sum to bins × capacity, solvable exactly if they fit."""
    goods = numbered("g", len(sizes))
    values = {"prize": capacity, **dict(zip(goods, sizes, strict=True))}
    agents = [*numbered("bin", bins), "b"]
    return document({a: dict(values) for a in agents}, {"b": ["prize"]}, dict.fromkeys(goods, 1))


def _cut(dice: Dice, capacity: int, pieces: int) -> list[int]:
    """Sizes that sum to `capacity`, none below half the mean."""
    least = capacity // (2 * pieces)
    free = capacity - least * pieces
    marks = [0, *sorted(dice.many(pieces - 1, 0, free)), free]
    return [least + right - left for left, right in pairwise(marks)]


def _can_pack(sizes: Sequence[int], capacity: int) -> bool:
    def leftovers(rest: tuple[int, ...], room: int) -> Iterator[tuple[int, ...]]:
        """What remains after each way to fill `room` exactly."""
        if room == 0:
            yield rest
        for i, size in enumerate(rest):
            if size <= room and (i == 0 or size != rest[i - 1]):
                for tail in leftovers(rest[i + 1 :], room - size):
                    yield rest[:i] + tail

    @cache
    def fits(rest: tuple[int, ...]) -> bool:
        return not rest or any(map(fits, leftovers(rest[1:], capacity - rest[0])))

    return fits(tuple(sorted(sizes, reverse=True)))
