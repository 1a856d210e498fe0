"""The reductions from Clique (Proposition 4) and Independent Set (Theorem 7)."""

from collections.abc import Sequence
from itertools import combinations
from math import comb
from typing import TypeAlias

from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, check_size, document, require

Edges: TypeAlias = Sequence[tuple[int, int]]

# The generator finds the largest clique or independent set exactly.
_MOST_VERTICES = 100


def clique(
    dice: Dice, *, vertices: int = 16, edges: int | None = None, solvable: bool = True
) -> Document:
    """The reduction from Clique, on a random graph.

    It asks for the largest clique, or if unsolvable for one vertex more.
    By default half of all pairs are edges.
    """
    graph = random_graph(dice, vertices, edges, one_in=2)
    return from_clique(vertices, graph, _largest_clique(vertices, graph) + (not solvable))


def independent_set(
    dice: Dice, *, vertices: int = 30, edges: int | None = None, solvable: bool = True
) -> Document:
    """The reduction from Independent Set, on a random graph.

    It asks for the largest such set, or if unsolvable for one vertex more.
    By default a fifth of all pairs are edges.
    """
    graph = random_graph(dice, vertices, edges, one_in=5)
    complement = sorted(set(combinations(range(vertices), 2)) - set(graph))
    size = _largest_clique(vertices, complement) + (not solvable)
    return from_independent_set(vertices, graph, size)


def random_graph(dice: Dice, vertices: int, edges: int | None, one_in: int) -> Edges:
    at_least(2, vertices=vertices)
    require(vertices <= _MOST_VERTICES, f"vertices: must be at most {_MOST_VERTICES}")
    pairs = comb(vertices, 2)
    count = max(1, pairs // one_in) if edges is None else edges
    require(1 <= count <= pairs, f"edges: must be from 1 to {pairs}")
    check_size(count + vertices + 1, vertices)
    return dice.sample(combinations(range(vertices), 2), count)


def from_clique(vertices: int, edges: Edges, size: int) -> Document:
    """Proposition 4: solvable exactly if the graph has a clique of `size` ≥ 2 vertices."""
    inside = comb(size, 2)
    if len(edges) < inside:
        # The paper's second supply would be negative, and 0 in its place can turn a no into a yes.
        return document({"b": {"prize": 1}, "e": {"prize": 1}}, {"b": ["prize"]}, {})
    valuations = {"b": {"prize": 1}}
    allocation = {"b": ["prize"]}
    for v in range(vertices):
        valuations[f"v{v}"] = {f"own-v{v}": 1, "inside": 1, "chosen": 1}
        allocation[f"v{v}"] = [f"own-v{v}"]
    for u, v in edges:
        name = f"e{u}-{v}"
        valuations[name] = {"prize": 1, "inside": 1, "outside": 1}
        allocation[name] = [f"own-{name}"]
        valuations[f"v{u}"][f"own-{name}"] = valuations[f"v{v}"][f"own-{name}"] = 1
    pool = {"inside": inside, "outside": len(edges) - inside, "chosen": size}
    return document(valuations, allocation, pool)


def from_independent_set(vertices: int, edges: Edges, size: int, supply: int = 1) -> Document:
    """Theorem 7: solvable exactly if a graph with an edge has an independent set of `size` ≥ 1.

    The paper's supply of `size` is right only if no vertex is isolated.
    """
    goods = [f"v{v}" for v in range(vertices)]
    valuations = {"b": {"t1": 1, "t2": 1, **dict.fromkeys(goods, 1)}}
    allocation = {}
    for u, v in edges:
        valuations[f"e{u}-{v}"] = {"t2": 1, goods[u]: 1, goods[v]: 1}
        allocation[f"e{u}-{v}"] = ["t1"] * (size - 1) + ["t2"]
    return document(valuations, allocation, dict.fromkeys(goods, supply), size)


def _largest_clique(vertices: int, edges: Edges) -> int:
    neighbours = [0] * vertices
    for u, v in edges:
        neighbours[u] |= 1 << v
        neighbours[v] |= 1 << u

    def colours(rest: int) -> int:
        """A greedy colouring bounds every clique."""
        count = 0
        while rest:
            count += 1
            free = rest
            while free:
                v = free.bit_length() - 1
                rest ^= 1 << v
                free &= rest & ~neighbours[v]
        return count

    def grow(size: int, candidates: int, best: int) -> int:
        while candidates and size + colours(candidates) > best:
            v = candidates.bit_length() - 1
            candidates ^= 1 << v
            best = grow(size + 1, candidates & neighbours[v], best)
        return max(best, size)

    return grow(0, (1 << vertices) - 1, 0)
