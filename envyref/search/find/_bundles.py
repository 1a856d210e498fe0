"""Small bundles of an exact worth. Counts may be negative; a common offset settles that."""

from collections.abc import Sequence
from functools import lru_cache
from math import gcd

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, big, exact
from envyref.matrices._lattices import reduced
from envyref.paper._bezout import bezout

# Up to this value of the best good, a table of all worths is quicker than lattice reduction.
_TABLE_UP_TO = 2_000
# So few goods are reduced in a fraction of a second, however long their values are.
_LATTICE_GOODS = 12


def bundles_worth(direction: tuple[int, ...], worths: Sequence[int]) -> Matrix:
    """A row z for each worth, with z · direction = worth. The weightiest good carries the bulk.

    >>> bundles_worth((3, -10), [1, 23]).tolist()
    [[-3, -1], [1, -2]]
    """
    sizes = tuple(map(abs, direction))
    best = sizes.index(max(sizes))
    bulk, rests = zip(*(divmod(worth, sizes[best]) for worth in worths), strict=True)
    bundles = _small_change(sizes, rests).astype(object)
    bundles[:, best] += big(bulk)
    # To owe a chore is worth as much as to get a good of its size.
    return exact(np.where(big(direction) < 0, -bundles, bundles))


def _small_change(direction: tuple[int, ...], worths: Sequence[int]) -> Matrix:
    """The same, in few copies, for values ≥ 0 and worths below the greatest value."""
    peak = int(max(direction))
    if peak <= _TABLE_UP_TO:
        return exact(_change_table(direction)[np.array(worths, dtype=np.intp) + peak])
    bundles = _remainders_settled(direction, worths)
    return exact(bundles + _nearest_plane(direction, big(worths) - bundles @ big(direction)))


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


def _remainders_settled(direction: tuple[int, ...], worths: Sequence[int]) -> Matrix:
    """Copies of the other goods, such that the lattice's goods can make up the rest of each worth.

    Each good that lowers the gcd of those before it settles one remainder, last good first.
    """
    divisor, chain = gcd(*_on_lattice_goods(direction)), []
    for good in _by_size(direction)[_LATTICE_GOODS:]:
        if (smaller := gcd(divisor, direction[good])) != divisor:
            chain.append((good, smaller, divisor // smaller))
            divisor = smaller
    bundles, rests = big(np.zeros((len(worths), len(direction)), dtype=int)), big(worths)
    for good, divisor, modulus in reversed(chain):
        copies = rests // divisor * pow(int(direction[good]) // divisor, -1, modulus) % modulus
        bundles[:, good] = np.where(2 * copies > modulus, copies - modulus, copies)
        rests = rests - bundles[:, good] * direction[good]
    return bundles


def _nearest_plane(direction: tuple[int, ...], worths: Matrix) -> Matrix:
    """Babai's rounding of the Bézout multiple against the reduced worthless exchanges."""
    values = _on_lattice_goods(direction)
    bundles: Matrix = (worths // gcd(*values))[:, None] * big(bezout(values))
    exchanges = big(worthless_exchanges(direction))
    for exchange, normal in reversed(list(zip(exchanges, _orthogonal(exchanges), strict=True))):
        height = exchange @ normal
        bundles -= ((2 * (bundles @ normal) + height) // (2 * height))[:, None] * exchange
    return bundles


def _orthogonal(vectors: Matrix) -> list[Matrix]:
    """Gram-Schmidt in integers: each vector comes out scaled."""
    normals: list[Matrix] = []
    for vector in vectors:
        for normal in normals:
            vector = vector * (normal @ normal) - normal * (vector @ normal)
            vector = vector // gcd(*vector)
        normals.append(vector)
    return normals


def _by_size(direction: tuple[int, ...]) -> list[int]:
    return sorted(range(len(direction)), key=lambda good: -abs(direction[good]))


def _on_lattice_goods(direction: tuple[int, ...]) -> list[int]:
    """The direction on its few weightiest goods, and 0 on the others."""
    chosen = set(_by_size(direction)[:_LATTICE_GOODS])
    return [int(value) if good in chosen else 0 for good, value in enumerate(direction)]


@lru_cache(maxsize=32)
def worthless_exchanges(direction: tuple[int, ...]) -> Matrix:
    """Short rows z with z · direction = 0, by lattice reduction."""
    chosen = _on_lattice_goods(direction)
    goods = [good for good, value in enumerate(chosen) if value]
    exchanges = np.zeros((max(len(goods) - 1, 0), len(direction)), dtype=object)
    if len(goods) > 1:
        exchanges[:, goods] = _reduced_kernel([chosen[good] for good in goods])
    return exact(exchanges)


def _reduced_kernel(values: list[int]) -> list[list[int]]:
    if len(values) == 2:
        return [[values[1] // gcd(*values), -values[0] // gcd(*values)]]
    # So heavy that every vector of non-zero worth is longer than the worthless ones.
    weight = max(map(abs, values)) * 2 ** (len(values) + 1)
    basis = [[int(i == j) for j in range(len(values))] + [weight * v] for i, v in enumerate(values)]
    return [row[:-1] for row in reduced(basis, Effort()).basis if row[-1] == 0]
