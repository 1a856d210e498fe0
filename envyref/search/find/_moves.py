"""The changes to one agent's bundle that the local search tries."""

from __future__ import annotations

from functools import lru_cache
from itertools import combinations_with_replacement

import numpy as np

from envyref.matrices._integers import Floats, Matrix, largest, product
from envyref.search.find._bundles import worthless_exchanges

BALL_UP_TO_GOODS = 11
_BALL_MOVES, _BALL_RADIUS = 400, 6
_FEW_HELD = 3


class Moves:
    """One row for each move; the first changes nothing. Columns are the goods on offer."""

    def __init__(self, changes: Matrix) -> None:
        self.changes = changes
        self.floats: Floats = np.ascontiguousarray(changes.T, dtype=np.float64)
        # The most copies that one move adds, and that it adds or takes.
        self.span = float(np.abs(self.floats).sum(axis=0).max())
        self.reach = float(np.maximum(self.floats, 0).sum(axis=0).max())
        self.touches: Floats = np.concatenate([self.floats > 0, self.floats < 0]).astype(np.float64)


@lru_cache(maxsize=64)
def ball(goods: int) -> Moves:
    """Every change by a few copies in all, as far out as a few hundred moves reach."""
    units = np.concatenate([np.zeros((1, goods)), np.eye(goods), -np.eye(goods)]).astype(np.int64)
    changes = units
    for _ in range(_BALL_RADIUS - 1):
        if goods > BALL_UP_TO_GOODS or len(wider := _sums(changes, units)) > _BALL_MOVES:
            break
        changes = wider
    return Moves(changes)


@lru_cache(maxsize=256)
def swaps(goods: int, held: int) -> Moves:
    """Take at most one good, and give up one of the first `held`, or two if those are few."""
    units = np.concatenate([np.zeros((1, goods)), np.eye(goods)]).astype(np.int64)
    owned = range(held + 1)
    pairs = (
        combinations_with_replacement(owned, 2) if held <= _FEW_HELD else ((0, g) for g in owned)
    )
    losses = np.array([units[g] + units[h] for g, h in pairs])
    changes = (units[None] - losses[:, None]).reshape(-1, goods)
    return Moves(changes[changes.any(axis=1) | (np.arange(len(changes)) == 0)])


class ClassMoves(Moves):
    """Moves grouped by their exact worth to a class, so that its members can move in step."""

    def __init__(self, direction: tuple[int, ...]) -> None:
        near = ball(len(direction)).changes
        short = [row for row in worthless_exchanges(direction) if largest(row) < 2**30]
        exchanges = np.array([near[0], *short, *(-row for row in short)], dtype=np.int64)
        if len(direction) <= 5:
            exchanges = _sums(exchanges, exchanges)
        shifted = _sums(exchanges, near[: 2 * len(direction) + 1])
        super().__init__(_distinct(np.concatenate([near, shifted])))
        worths = product(self.changes, np.array(direction, dtype=object))
        self.levels, self.ranks = np.unique(worths, return_inverse=True)
        self.order = np.argsort(self.ranks, kind="stable")
        self.starts = np.searchsorted(self.ranks[self.order], np.arange(len(self.levels)))


def _sums(left: Matrix, right: Matrix) -> Matrix:
    return _distinct((left[:, None] + right[None]).reshape(-1, left.shape[1]))


def _distinct(changes: Matrix) -> Matrix:
    distinct: Matrix = changes[np.sort(np.unique(changes, axis=0, return_index=True)[1])]
    return distinct
