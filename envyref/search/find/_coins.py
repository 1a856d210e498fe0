"""Bundles for one class with the fewest goods in all, by the coin-change recurrence."""

import numpy as np

from envyref.matrices._integers import Matrix, big, exact

_LARGEST_COIN = 20_000
_SHIFTS_A_COIN = 16
_MOST_WORK = 100_000_000


def fewest_coins(direction: tuple[int, ...], levels: list[int]) -> Matrix | None:
    """A bundle worth level + c for each level, with the best common c among the first few."""
    peak = int(max(direction))
    shifts = _SHIFTS_A_COIN * peak
    if peak > _LARGEST_COIN or shifts * (len(levels) + 4 * len(direction)) > _MOST_WORK:
        return None
    coins = [int(coin) for coin in direction]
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
