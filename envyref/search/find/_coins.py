"""Bundles for one class with the fewest goods in all, by the coin-change recurrence."""

import numpy as np

from envyref.matrices._integers import Matrix, big, exact
from envyref.matrices._problem import size_of

_LARGEST_COIN = 20_000
# The common worth c is tried up to this many times the largest coin.
_SHIFTS_A_COIN = 16
_MOST_WORK = 100_000_000  # additions


def fewest_coins(direction: tuple[int, ...], levels: list[int]) -> Matrix | None:
    """A bundle worth level + c for each level, with the best common c among the first few.

    It uses goods alone or chores alone, whichever takes fewer copies.

    >>> fewest_coins((2, -7), [0, 14]).tolist()
    [[0, 2], [0, 0]]
    """
    goods = [max(int(value), 0) for value in direction]
    chores = [max(-int(value), 0) for value in direction]
    top = max(levels)
    found = [_change(goods, levels), _change(chores, [top - level for level in levels])]
    return min((bundles for bundles in found if bundles is not None), key=size_of, default=None)


def _change(coins: list[int], levels: list[int]) -> Matrix | None:
    peak = max(coins)
    shifts = _SHIFTS_A_COIN * peak
    if not 0 < peak <= _LARGEST_COIN or shifts * (len(levels) + 4 * len(coins)) > _MOST_WORK:
        return None
    # Above the table's range, the best coin carries the bulk.
    bulks = [max(level - shifts, 0) // peak for level in levels]
    rests = [level - bulk * peak for level, bulk in zip(levels, bulks, strict=True)]
    fewest = _table(coins, 2 * shifts + peak)
    totals = sum((fewest[rest : rest + shifts] for rest in rests), np.zeros(shifts))
    shift = int(totals.argmin())
    if totals[shift] == np.inf:
        return None
    bundles = big(np.zeros((len(levels), len(coins)), dtype=int))
    bundles[:, coins.index(peak)] = big(bulks)
    for bundle, rest in zip(bundles, rests, strict=True):
        worth = rest + shift
        while worth:
            fits = (0 < c <= worth and fewest[worth - c] < fewest[worth] for c in coins)
            good = next(good for good, fit in enumerate(fits) if fit)
            bundle[good] += 1
            worth -= coins[good]
    return exact(bundles)


def _table(coins: list[int], length: int) -> Matrix:
    """The fewest coins for each worth below `length`, or infinity."""
    fewest = np.full(length, np.inf)
    fewest[0] = 0
    for coin in sorted(set(coins) - {0}):
        lanes = np.append(fewest, np.full(-length % coin, np.inf)).reshape(-1, coin)
        copies = np.arange(len(lanes))[:, None]
        fewest = (np.minimum.accumulate(lanes - copies) + copies).ravel()[:length]
    return fewest
