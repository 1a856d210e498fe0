"""Small bundles of an exact worth. Counts may be negative; a common offset settles that."""

from collections.abc import Sequence
from functools import lru_cache
from math import gcd

import numpy as np

from envyref.matrices._integers import Matrix, big, exact
from envyref.paper._bezout import bezout

_TABLE_UP_TO = 2_000
_LATTICE_GOODS = 12


def bundles_worth(direction: tuple[int, ...], worths: Sequence[int]) -> Matrix:
    """A row z for each worth, with z · direction = worth. The best good carries the bulk."""
    best = max(range(len(direction)), key=direction.__getitem__)
    bulk, rests = zip(*(divmod(worth, direction[best]) for worth in worths), strict=True)
    bundles = _small_change(direction, rests).astype(object)
    bundles[:, best] += big(bulk)
    return exact(bundles)


def _small_change(direction: tuple[int, ...], worths: Sequence[int]) -> Matrix:
    """The same, in few copies, for worths below that of the best good."""
    peak = int(max(direction))
    if peak <= _TABLE_UP_TO:
        return exact(_change_table(direction)[np.array(worths, dtype=np.intp) + peak])
    return _nearest_plane(direction, worths)


@lru_cache(maxsize=32)
def _change_table(direction: tuple[int, ...]) -> Matrix:
    """The fewest copies, given or owed, for every worth from −peak to peak, breadth first."""
    peak = int(max(direction))
    values = np.array([int(value) for value in direction])
    steps = np.concatenate([values, -values])
    table = np.zeros((2 * peak + 1, len(values)), dtype=np.int64)
    reached = np.zeros(len(table), dtype=bool)
    frontier = np.array([peak])
    while len(frontier):
        reached[frontier] = True
        targets, first = np.unique(frontier[:, None] + steps, return_index=True)
        fresh = (targets >= 0) & (targets < len(table))
        fresh[fresh] = ~reached[targets[fresh]]
        source, step = np.divmod(first[fresh], len(steps))
        table[targets[fresh]] = table[frontier[source]]
        frontier = targets[fresh]
        table[frontier, step % len(values)] += np.where(step < len(values), 1, -1)
    return table


def _nearest_plane(direction: tuple[int, ...], worths: Sequence[int]) -> Matrix:
    """Babai's rounding of the Bézout multiple against the reduced worthless exchanges."""
    bundles = big(worths)[:, None] * big(bezout(_on_chosen_goods(direction)))
    exchanges = big(worthless_exchanges(direction))
    for exchange, normal in reversed(list(zip(exchanges, _orthogonal(exchanges), strict=True))):
        height = exchange @ normal
        bundles -= ((2 * (bundles @ normal) + height) // (2 * height))[:, None] * exchange
    return exact(bundles)


def _orthogonal(vectors: Matrix) -> list[Matrix]:
    """Gram-Schmidt in integers: each vector comes out scaled."""
    normals: list[Matrix] = []
    for vector in vectors:
        for normal in normals:
            vector = vector * (normal @ normal) - normal * (vector @ normal)
            vector = vector // gcd(*vector)
        normals.append(vector)
    return normals


def _on_chosen_goods(direction: tuple[int, ...]) -> list[int]:
    """The direction on a few of its best goods, and those needed to keep the gcd at 1."""
    chosen, divisor = [0] * len(direction), 0
    for rank, good in enumerate(sorted(range(len(direction)), key=lambda g: -direction[g])):
        if rank < _LATTICE_GOODS or gcd(divisor, direction[good]) != divisor:
            chosen[good] = int(direction[good])
            divisor = gcd(divisor, direction[good])
    return chosen


@lru_cache(maxsize=32)
def worthless_exchanges(direction: tuple[int, ...]) -> Matrix:
    """Short rows z with z · direction = 0, by lattice reduction."""
    chosen = _on_chosen_goods(direction)
    goods = [good for good, value in enumerate(chosen) if value]
    exchanges = np.zeros((len(goods) - 1, len(direction)), dtype=object)
    if len(goods) > 1:
        exchanges[:, goods] = _reduced_kernel([chosen[good] for good in goods])
    return exact(exchanges)


def _reduced_kernel(values: list[int]) -> list[list[int]]:
    if len(values) == 2:
        return [[values[1] // gcd(*values), -values[0] // gcd(*values)]]
    from flint import fmpz_mat

    # So heavy that every vector of non-zero worth is longer than the worthless ones.
    weight = max(values) * 2 ** (len(values) + 1)
    basis = [[int(i == j) for j in range(len(values))] + [weight * v] for i, v in enumerate(values)]
    reduced = fmpz_mat(basis).lll().tolist()
    return [[int(entry) for entry in row[:-1]] for row in reduced if row[-1] == 0]
