"""Written cases, each aimed at one mistake.

In a case, `A={"p": 4, "r": 2}` is A's valuation and `held={"A": "p q"}` gives A two items.
"""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from envyref.corpus._plan import Plan, as_file, twins
from envyref.generate._graphs import from_clique, from_independent_set
from envyref.generate._parts import UNLIMITED, Document, document


def _case(
    held: dict[str, str], pool: str | dict[str, Any], budget: int | None = None, **values: Any
) -> Document:
    """A pool given as text lists unlimited goods."""
    supplies = dict.fromkeys(pool.split(), UNLIMITED) if isinstance(pool, str) else pool
    return document(values, {a: items.split() for a, items in held.items()}, supplies, budget)


def _plan(name: str, feasible: bool, catches: str, case: Document, minimize: bool = True) -> Plan:
    return Plan(
        name=name,
        instance=as_file(case),
        family="paper" if name.startswith("paper-") else "trap",
        catches=catches,
        core=True,
        feasible=feasible,
        minimize=minimize,
    )


def _edge(name: str, catches: str, yes: Document, *path: str, by: int) -> list[Plan]:
    """A solvable case, and its twin with the number at `path` changed `by` one unit."""
    no = deepcopy(yes)
    place = no
    for key in path[:-1]:
        place = place[key]
    place[path[-1]] += by
    return twins(_plan(name, True, catches, yes), no)


def trap_plans() -> Iterator[Plan]:
    for group in (_corrections, _classes, _numbers, _limits, _reading):
        yield from group()


def _corrections() -> Iterator[Plan]:
    """Where the paper needs care."""
    yield _plan(
        "paper-indifferent-envier",
        False,
        "an agent who values no good, skipped or put in a class (Theorem 3)",
        _case({"B": "p"}, "r s", A={"p": 1}, B={"p": 2, "r": 3, "s": 1}),
    )
    yield _plan(
        "paper-indifferent-between-classes",
        True,
        "two classes joined through the zero vector, which is proportional to both (Theorem 3)",
        _case({"A": "p"}, "r s", Z={}, A={"p": 1, "r": 3, "s": 1}, B={"p": 4, "r": 1, "s": 2}),
    )
    yield _plan(
        "paper-indifferent-envied",
        True,
        "a pair of goods sought against an envied agent who values none (Lemma 1)",
        _case({"Z": "p"}, "r", A={"p": 7, "r": 2}, B={"p": 1, "r": 3}, Z={"p": 1}),
    )
    yield _plan(
        "paper-tie",
        True,
        "the tie rule of phase 2 read literally, which gives both the same bundle (Theorem 3)",
        _case({"B": "p"}, "r s", A={"p": 3, "r": 3, "s": 1}, B={"p": 0, "r": 2, "s": 5}),
    )
    yield from _edge(
        "paper-own-eyes",
        "the other bundle valued by its holder's values (Observation 6)",
        _case({"B": "p"}, {"r": 3}, A={"p": 6, "r": 2}, B={"p": 30, "r": 1}),
        *("valuations", "A", "p"),
        by=1,
    )
    yield _plan(
        "paper-too-few-edges",
        False,
        "a graph with fewer edges than the clique needs (Proposition 4)",
        from_clique(3, [(0, 1), (1, 2)], 3),
    )
    for supply in (1, 3):
        yield _plan(
            f"paper-isolated-vertex-supply-{supply}",
            supply == 3,
            "an isolated vertex's good taken several times, or never twice (Theorem 7)",
            from_independent_set(4, [(0, 1), (0, 2), (1, 2)], 3, supply),
        )
    yield from _edge(
        "paper-depth",
        "a search no deeper than the sum of the finite supplies (Theorem 8)",
        _case({"B": "p"}, {"r": UNLIMITED, "s": 1}, 5, A={"p": 11, "r": 2, "s": 3}, B={"p": 1}),
        "budget",
        by=-1,
    )
    pair = {"p": 6, "r": 3}
    yield _plan(
        "paper-at-most-k",
        True,
        "a budget that must be spent in full, as if size k meant exactly k",
        _case({"A": "p"}, "r", 5, A=pair, B=pair),
    )


def _classes() -> Iterator[Plan]:
    same = {"p": 1, "r": 21, "s": 33, "t": 77}
    yield _plan(
        "three-way-gcd",
        True,
        "a gcd taken over two goods only, or replaced by the smallest value",
        _case({"A": "p"}, "r s t", A=same, B=same),
    )
    same = {"p": 2, "r": 7, "s": 12}
    yield _plan(
        "envied-gets-goods-too",
        True,
        "goods given only to envious agents; negative Bézout coefficients",
        _case({"A": "p"}, "r s", A=same, B=same),
    )
    yield _plan(
        "proportional-in-part",
        True,
        "classes told by the first two goods",
        _case(
            {"A": "p"},
            "r s t",
            A={"p": 1, "r": 2, "s": 4, "t": 6},
            B={"p": 5, "r": 2, "s": 4, "t": 8},
        ),
    )
    yield _plan(
        "proportional-but-for-a-zero",
        True,
        "classes told by the goods that both agents value",
        _case({"A": "p"}, "r s", A={"p": 1, "r": 2, "s": 0}, B={"p": 5, "r": 2, "s": 4}),
    )
    yield _plan(
        "proportional-with-zeros",
        False,
        "a division by a value of 0; a ratio between agents that is not whole",
        _case(
            {"A": "p"},
            "r s t",
            A={"p": 5, "r": 0, "s": 6, "t": 12},
            B={"p": 1, "r": 0, "s": 9, "t": 18},
        ),
    )
    yield _plan(
        "mutual-envy",
        True,
        "a cycle of envy taken for a no, though it spans three classes",
        _case(
            {"A": "p", "B": "q", "C": "o"},
            "r s",
            A={"p": 1, "q": 4, "o": 2, "r": 1, "s": 3},
            B={"p": 3, "q": 1, "o": 5, "r": 2, "s": 2},
            C={"p": 6, "q": 2, "o": 1, "r": 3, "s": 1},
        ),
    )
    yield _plan(
        "sold-out-good",
        False,
        "a good of supply 0 counted in a gcd or a class, or taken as unlimited",
        _case(
            {"A": "p"},
            {"r": UNLIMITED, "s": 0},
            A={"p": 1, "r": 3, "s": 1},
            B={"p": 1, "r": 3, "s": 2},
        ),
    )
    yield _plan(
        "valued-but-not-pooled",
        False,
        "a valued item handed out, though it is not in the pool",
        _case({"A": "p"}, "r", A={"p": 3, "r": 5, "s": 3}, B={"p": 3, "r": 5, "s": 3}),
    )


def _numbers() -> Iterator[Plan]:
    unit = 2**62 + 1
    yield from _edge(
        "product-beyond-64-bits",
        "sums that overflow 64 bits, though every value fits",
        _case({"A": "p p p p"}, "r", A={"p": unit, "r": unit}, B={"p": unit, "r": unit}),
        *("valuations", "B", "p"),
        by=1,
    )
    near = 10**9
    yield _plan(
        "nearly-proportional",
        True,
        "classes told by ratios in floating point",
        _case(
            {"A": "p"},
            "r s",
            A={"p": 1, "r": near, "s": near + 1},
            B={"p": 2, "r": near + 1, "s": near + 2},
        ),
        minimize=False,
    )
    same = {"p": 10**20 + 3, "r": 1}
    yield _plan(
        "huge-count",
        True,
        "a cap on the counts; goods added one by one",
        _case({"A": "p"}, "r", A=same, B=same),
    )
    decimal = {"p": 2.1, "r": 0.7}
    yield _plan(
        "decimal-multiple",
        True,
        "decimals read as binary fractions, in which 3 × 0.7 is not 2.1",
        _case({"A": "p"}, "r", A=decimal, B=decimal),
    )
    yield _plan(
        "decimal-near-miss",
        False,
        "decimals rounded, or envy forgiven within a tolerance",
        _case({"A": "p"}, "r", A={"p": 3, "r": 1.5}, B={"p": 3.0000000001, "r": 1.5}),
    )


def _limits() -> Iterator[Plan]:
    want = {"p": 4, "r": 2}
    yield from _edge(
        "shared-supply",
        "a supply that binds each agent, but not their sum",
        _case({"A": "p"}, {"r": 4}, A=want, B=want, C=want),
        *("pool", "r"),
        by=-1,
    )
    yield from _edge(
        "shared-budget",
        "a budget that binds each agent or each good, but not their sum",
        _case({"A": "p"}, "r s", 4, A={"p": 1}, B=want, C={"p": 4, "s": 2}),
        "budget",
        by=-1,
    )
    yield from _edge(
        "supply-under-budget",
        "supplies forgotten when there is a budget",
        _case({"A": "p"}, {"r": 2}, 9, A=want, B=want),
        *("pool", "r"),
        by=-1,
    )
    yield from _edge(
        "zero-budget",
        "a budget of 0 taken for no budget",
        _case({"A": "p"}, "r", 1, A={"p": 5, "r": 1}, B={"p": 2, "r": 3}),
        "budget",
        by=-1,
    )
    yield _plan(
        "goods-left-over",
        True,
        "a pool that must be handed out in full",
        _case({"A": "p"}, {"r": 3}, A=want, B=want),
    )
    same = {"p": 6, "r": 4, "s": 3, "t": 3}
    yield _plan(
        "dearest-good-is-wrong",
        True,
        "a greedy choice that is never taken back",
        _case({"A": "p"}, {"r": 1, "s": 1, "t": 1}, A=same, B=same),
    )
    same = {"p": 3, "r": 7, "s": 1}
    yield from _edge(
        "finite-good-mends-residue",
        "classes and gcds taken over the unlimited goods alone; a finite good taken as unlimited",
        _case({"A": "p"}, {"r": UNLIMITED, "s": 3}, A=same, B=same),
        *("pool", "s"),
        by=-1,
    )
    yield _plan(
        "unlimited-good-is-no-help",
        False,
        "branching with neither a budget nor an end (Theorem 8)",
        _case(
            {"A": "p"},
            {"r": UNLIMITED, "s": 1},
            A={"p": 1, "r": 4, "s": 2},
            B={"p": 3, "r": 4, "s": 1},
        ),
    )


def _reading() -> Iterator[Plan]:
    yield _plan(
        "empty-pool",
        False,
        "a gcd or a maximum over no goods",
        _case({"A": "p"}, "", A={"p": 2}, B={"p": 3}),
    )
    yield _plan(
        "one-agent",
        True,
        "no pair of agents to look at",
        _case({}, "r", A={"r": 2}),
    )
    yield _plan(
        "equal-is-not-envy",
        True,
        "a strict inequality; an empty extension taken for a failure",
        _case({"A": "p", "B": "q"}, {"r": 2}, 0, A={"p": 2, "q": 2, "r": 1}, B={"p": 3, "q": 3}),
    )
    same = {"p": 3, "r": 2}
    yield _plan(
        "item-held-twice",
        True,
        "bundles read as sets; one holder for each item",
        _case({"A": "p p p", "B": "p"}, "r", A=same, B=same),
    )
    yield _plan(
        "held-and-pooled",
        True,
        "held copies taken off the supply",
        _case({"A": "r r"}, {"r": 2}, A={"r": 5}, B={"r": 1}),
    )
    tastes = {'the "old" house': 6, "café, 2×": 3}
    yield _plan(
        "names",
        True,
        "names that are not identifiers, or not ASCII",
        document({"Zoë O'Neil": tastes, "7": tastes}, {"7": ['the "old" house']}, {"café, 2×": 5}),
    )
