"""Written cases for the places where the paper needs care."""

from collections.abc import Iterator

from envyref.corpus._plan import Plan
from envyref.corpus._written import trap, trap_pair, written
from envyref.generate._graphs import from_clique, from_independent_set
from envyref.generate._parts import UNLIMITED


def correction_plans() -> Iterator[Plan]:
    yield trap(
        "paper-indifferent-envier",
        False,
        "an agent who values no good, skipped or put in a class (Theorem 3)",
        written({"B": "p"}, "r s", A={"p": 1}, B={"p": 2, "r": 3, "s": 1}),
    )
    yield trap(
        "paper-indifferent-between-classes",
        True,
        "two classes joined through the zero vector, which is proportional to both (Theorem 3)",
        written({"A": "p"}, "r s", Z={}, A={"p": 1, "r": 3, "s": 1}, B={"p": 4, "r": 1, "s": 2}),
    )
    yield trap(
        "paper-indifferent-envied",
        True,
        "a pair of goods sought against an envied agent who values none (Lemma 1)",
        written({"Z": "p"}, "r", A={"p": 7, "r": 2}, B={"p": 1, "r": 3}, Z={"p": 1}),
    )
    yield trap(
        "paper-tie",
        True,
        "the tie rule of phase 2 read literally, which gives both the same bundle (Theorem 3)",
        written({"B": "p"}, "r s", A={"p": 3, "r": 3, "s": 1}, B={"p": 0, "r": 2, "s": 5}),
    )
    yield from trap_pair(
        "paper-own-eyes",
        "the other bundle valued by its holder's values (Observation 6)",
        written({"B": "p"}, {"r": 3}, A={"p": 6, "r": 2}, B={"p": 30, "r": 1}),
        *("valuations", "A", "p"),
        by=1,
    )
    yield trap(
        "paper-too-few-edges",
        False,
        "a graph with fewer edges than the clique needs (Proposition 4)",
        from_clique(3, [(0, 1), (1, 2)], 3),
    )
    path = from_clique(3, [(0, 1), (1, 2)], 2)
    yield trap(
        "paper-too-few-edges-clamped",
        True,
        "the negative supply of Proposition 4 raised to 0, which makes a path a clique",
        {**path, "pool": {"inside": 3, "outside": 0, "chosen": 3}},
    )
    for supply in (1, 3):
        yield trap(
            f"paper-isolated-vertex-supply-{supply}",
            supply == 3,
            "an isolated vertex's good taken several times, or never twice (Theorem 7)",
            from_independent_set(4, [(0, 1), (0, 2), (1, 2)], 3, supply),
        )
    yield from trap_pair(
        "paper-depth",
        "a search no deeper than the sum of the finite supplies (Theorem 8)",
        written({"B": "p"}, {"r": UNLIMITED, "s": 1}, 5, A={"p": 11, "r": 2, "s": 3}, B={"p": 1}),
        "budget",
        by=-1,
    )
    pair = {"p": 6, "r": 3}
    yield trap(
        "paper-at-most-k",
        True,
        "a budget that must be spent in full, as if size k meant exactly k",
        written({"A": "p"}, "r", 5, A=pair, B=pair),
    )
