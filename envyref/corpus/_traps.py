"""Written cases, each aimed at one mistake."""

from collections.abc import Iterator
from dataclasses import replace

from envyref.corpus._plan import Plan
from envyref.corpus._written import trap, trap_pair, written
from envyref.generate._parts import UNLIMITED, document


def trap_plans() -> Iterator[Plan]:
    for group in (_classes, _numbers, _limits, _reading):
        yield from group()


def _classes() -> Iterator[Plan]:
    same = {"p": 1, "r": 21, "s": 33, "t": 77}
    yield trap(
        "three-way-gcd",
        True,
        "a gcd taken over two goods only, or replaced by the smallest value",
        written({"A": "p"}, "r s t", A=same, B=same),
    )
    same = {"p": 2, "r": 7, "s": 12}
    yield trap(
        "envied-gets-goods-too",
        True,
        "goods given only to envious agents; negative Bézout coefficients",
        written({"A": "p"}, "r s", A=same, B=same),
    )
    yield trap(
        "proportional-in-part",
        True,
        "classes told by the first two goods",
        written(
            {"A": "p"},
            "r s t",
            A={"p": 1, "r": 2, "s": 4, "t": 6},
            B={"p": 5, "r": 2, "s": 4, "t": 8},
        ),
    )
    yield trap(
        "proportional-but-for-a-zero",
        True,
        "classes told by the goods that both agents value",
        written({"A": "p"}, "r s", A={"p": 1, "r": 2, "s": 0}, B={"p": 5, "r": 2, "s": 4}),
    )
    yield trap(
        "proportional-with-zeros",
        False,
        "a division by a value of 0; a ratio between agents that is not whole",
        written(
            {"A": "p"},
            "r s t",
            A={"p": 5, "r": 0, "s": 6, "t": 12},
            B={"p": 1, "r": 0, "s": 9, "t": 18},
        ),
    )
    yield trap(
        "mutual-envy",
        True,
        "a cycle of envy taken for a no, though it spans three classes",
        written(
            {"A": "p", "B": "q", "C": "o"},
            "r s",
            A={"p": 1, "q": 4, "o": 2, "r": 1, "s": 3},
            B={"p": 3, "q": 1, "o": 5, "r": 2, "s": 2},
            C={"p": 6, "q": 2, "o": 1, "r": 3, "s": 1},
        ),
    )
    first, second, third = {"r": 1}, {"p": 3, "r": 2, "s": 2}, {"s": 1}
    yield trap(
        "fault-in-a-middle-class",
        False,
        "only the first or the last class tested, or only neighbours in the file",
        written({"B": "p"}, "r s", A=first, B=second, C=third, D=second, E=third),
    )
    yield trap(
        "sold-out-good",
        False,
        "a good of supply 0 counted in a gcd or a class, or taken as unlimited",
        written(
            {"A": "p"},
            {"r": UNLIMITED, "s": 0},
            A={"p": 1, "r": 3, "s": 1},
            B={"p": 1, "r": 3, "s": 2},
        ),
    )
    yield trap(
        "valued-but-not-pooled",
        False,
        "a valued item handed out, though it is not in the pool",
        written({"A": "p"}, "r", A={"p": 3, "r": 5, "s": 3}, B={"p": 3, "r": 5, "s": 3}),
    )


def _numbers() -> Iterator[Plan]:
    unit = 2**62 + 1
    yield from trap_pair(
        "product-beyond-64-bits",
        "sums that overflow 64 bits, though every value fits",
        written({"A": "p p p p"}, "r", A={"p": unit, "r": unit}, B={"p": unit, "r": unit}),
        *("valuations", "B", "p"),
        by=1,
    )
    near = 10**9
    yield trap(
        "nearly-proportional",
        True,
        "classes told by ratios in floating point",
        written(
            {"A": "p"},
            "r s",
            A={"p": 1, "r": near, "s": near + 1},
            B={"p": 2, "r": near + 1, "s": near + 2},
        ),
        minimize=False,
    )
    same = {"p": 10**20 + 3, "r": 1}
    yield trap(
        "huge-count",
        True,
        "a cap on the counts; goods added one by one",
        written({"A": "p"}, "r", A=same, B=same),
    )
    decimal = {"p": 2.1, "r": 0.7}
    yield trap(
        "decimal-multiple",
        True,
        "decimals read as binary fractions, in which 3 × 0.7 is not 2.1",
        written({"A": "p"}, "r", A=decimal, B=decimal),
    )
    yield trap(
        "decimal-near-miss",
        False,
        "decimals rounded, or envy forgiven within a tolerance",
        written({"A": "p"}, "r", A={"p": 3, "r": 1.5}, B={"p": 3.0000000001, "r": 1.5}),
    )


def _limits() -> Iterator[Plan]:
    want = {"p": 4, "r": 2}
    yield from trap_pair(
        "shared-supply",
        "a supply that binds each agent, but not their sum",
        written({"A": "p"}, {"r": 4}, A=want, B=want, C=want),
        *("pool", "r"),
        by=-1,
    )
    yield from trap_pair(
        "shared-budget",
        "a budget that binds each agent or each good, but not their sum",
        written({"A": "p"}, "r s", 4, A={"p": 1}, B=want, C={"p": 4, "s": 2}),
        "budget",
        by=-1,
    )
    yield from trap_pair(
        "supply-under-budget",
        "supplies forgotten when there is a budget",
        written({"A": "p"}, {"r": 2}, 9, A=want, B=want),
        *("pool", "r"),
        by=-1,
    )
    yield from trap_pair(
        "zero-budget",
        "a budget of 0 taken for no budget",
        written({"A": "p"}, "r", 1, A={"p": 5, "r": 1}, B={"p": 2, "r": 3}),
        "budget",
        by=-1,
    )
    yield trap(
        "goods-left-over",
        True,
        "a pool that must be handed out in full",
        written({"A": "p"}, {"r": 3}, A=want, B=want),
    )
    same = {"p": 6, "r": 4, "s": 3, "t": 3}
    yield trap(
        "dearest-good-is-wrong",
        True,
        "a greedy choice that is never taken back",
        written({"A": "p"}, {"r": 1, "s": 1, "t": 1}, A=same, B=same),
    )
    same = {"p": 3, "r": 7, "s": 1}
    yield from trap_pair(
        "finite-good-mends-residue",
        "classes and gcds taken over the unlimited goods alone; a finite good taken as unlimited",
        written({"A": "p"}, {"r": UNLIMITED, "s": 3}, A=same, B=same),
        *("pool", "s"),
        by=-1,
    )
    yield from trap_pair(
        "values-finite-goods-only",
        "an agent who values no unlimited good taken for indifferent, or left out",
        written({"B": "p"}, {"r": UNLIMITED, "s": 2}, A={"p": 5, "s": 3}, B={"r": 1, "s": 2}),
        *("pool", "s"),
        by=-1,
    )
    same = {"p": 20_001, "r": 2, "s": 1}
    yield trap(
        "many-copies-beside-a-finite-good",
        True,
        "an unlimited supply replaced by a large number that is too small",
        written({"A": "p"}, {"r": UNLIMITED, "s": 1}, A=same, B=same),
    )
    same = {"p": 10**9, "r": 3 * 10**9, "s": 1}
    yield from (
        replace(plan, core=False)
        for plan in trap_pair(
            "large-supply",
            "a search through every count up to the supply",
            written({"A": "p"}, {"r": UNLIMITED, "s": 10**9}, A=same, B=same),
            *("pool", "s"),
            by=-1,
        )
    )
    yield trap(
        "unlimited-good-is-no-help",
        False,
        "branching with neither a budget nor an end (Theorem 8)",
        written(
            {"A": "p"},
            {"r": UNLIMITED, "s": 1},
            A={"p": 1, "r": 4, "s": 2},
            B={"p": 3, "r": 4, "s": 1},
        ),
    )


def _reading() -> Iterator[Plan]:
    yield trap(
        "empty-pool",
        False,
        "a gcd or a maximum over no goods",
        written({"A": "p"}, "", A={"p": 2}, B={"p": 3}),
    )
    yield trap(
        "one-agent",
        True,
        "no pair of agents to look at",
        written({}, "r", A={"r": 2}),
    )
    yield trap(
        "equal-is-not-envy",
        True,
        "a strict inequality; an empty extension taken for a failure",
        written({"A": "p", "B": "q"}, {"r": 2}, 0, A={"p": 2, "q": 2, "r": 1}, B={"p": 3, "q": 3}),
    )
    same = {"p": 3, "r": 2}
    yield trap(
        "item-held-twice",
        True,
        "bundles read as sets; one holder for each item",
        written({"A": "p p p", "B": "p"}, "r", A=same, B=same),
    )
    yield trap(
        "held-and-pooled",
        True,
        "held copies taken off the supply",
        written({"A": "r r"}, {"r": 2}, A={"r": 5}, B={"r": 1}),
    )
    tastes = {'the "old" house': 6, "café, 2×": 3}
    yield trap(
        "names",
        True,
        "names that are not identifiers, or not ASCII",
        document({"Zoë O'Neil": tastes, "7": tastes}, {"7": ['the "old" house']}, {"café, 2×": 5}),
    )
