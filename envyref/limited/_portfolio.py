"""Runs several searches in turns. Each is a generator that yields the work it has just done.

Work is a count of steps, weighted to be roughly microseconds. The clock plays no part.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from math import inf

from envyref._effort import Effort
from envyref._integers import Matrix
from envyref.limited._exact_tree import MOST_LATTICE_COLUMNS, exact_tree, has_wide_ranges
from envyref.limited._findings import Findings
from envyref.limited._guided_tree import GuidedTree
from envyref.limited._implied import implied_rows
from envyref.limited._program import Program
from envyref.limited._propagation import propagating_tree
from envyref.limited._rows import Case
from envyref.limited._steps import proof_steps
from envyref.limited._suggestions import from_scratch, highs_search, highs_work, local_search

_PROPAGATION_UP_TO_COLUMNS = 200


@dataclass
class Searcher:
    steps: Iterator[float]
    share: float = 1.0
    due: float = 0.0  # its next turn comes when every other is due later
    only_suggests: bool = False


def take_turns(
    searchers: list[Searcher], done: Callable[[], bool], effort: Effort, limit: float = inf
) -> None:
    searchers = [searcher for searcher in searchers if searcher.due < inf]
    while searchers and limit > 0 and not done():
        effort.check()
        searcher = min(searchers, key=lambda s: s.due)
        if (work := next(searcher.steps, None)) is None:
            searchers.remove(searcher)
            continue
        limit -= work
        searcher.due += work / searcher.share
        if searcher.only_suggests:
            # The longer a suggestion has not come, the less likely it is.
            searcher.share = max(searcher.share * 0.5 ** (work / 150_000), 0.08)


def decide_limited(findings: Findings, limit: float = inf) -> None:
    """Search until there is an extension or a refutation."""
    program, effort = Program(findings.problem), findings.effort
    offer = partial(findings.offer_point, program)

    def refuting(root: Case, steps: Iterator[float]) -> Iterator[float]:
        yield from steps
        findings.refutation = partial(proof_steps, program, root)

    def propagating(root: Case) -> Iterator[float]:
        rows = yield from implied_rows(program, effort)
        yield from propagating_tree(program, root, program.box, rows, offer)

    exact_root, propagation_root = Case(), Case()
    exactly = refuting(exact_root, exact_tree(program, exact_root, program.box, (), offer))
    if not program.width or program.crossing(program.box) is not None:
        searchers = [Searcher(exactly)]
    else:
        tree = GuidedTree(program, effort, offer, minimising=False)
        searchers = [
            Searcher(refuting(tree.root, tree.run())),
            Searcher(from_scratch(findings), 0.7, 1_000, only_suggests=True),
            Searcher(highs_search(findings, program, False), 0.2, 4 * highs_work(program)),
        ]
        if has_wide_ranges(program.box) and program.width <= MOST_LATTICE_COLUMNS:
            searchers.append(Searcher(exactly, 0.5, 5_000))
        elif program.width <= _PROPAGATION_UP_TO_COLUMNS:
            steps = refuting(propagation_root, propagating(propagation_root))
            searchers.append(Searcher(steps, 0.5, 50_000))
    take_turns(searchers, lambda: findings.is_decided, effort, limit)


def minimise(findings: Findings, limit: float = inf) -> None:
    """Search, from an extension at hand, until the least is found and proved."""
    assert findings.counts is not None
    program = Program(replace(findings.problem, budget=findings.size - 1))
    tree = GuidedTree(
        program, findings.effort, partial(findings.offer_point, program), minimising=True
    )

    def in_step(steps: Iterator[float]) -> Iterator[float]:
        """Keeps the budget below the best size, whoever found it."""
        while True:
            if findings.size - 1 != program.budget:
                program.tighten_budget(findings.size - 1)
            if (work := next(steps, None)) is None:
                return
            yield work

    def note_bound() -> None:
        size = int(min(tree.proved_size(), findings.size))
        findings.raise_bound(size, partial(proof_steps, program, tree.root, size))

    def proving() -> Iterator[float]:
        for turn, work in enumerate(tree.run()):
            if turn < 64 or turn % 64 == 0:
                note_bound()
            yield work
        note_bound()

    searchers = [
        Searcher(in_step(proving())),
        Searcher(local_search(findings, findings.counts), 0.2, 20_000, only_suggests=True),
        Searcher(in_step(highs_search(findings, program, True)), 0.2, 8 * highs_work(program)),
    ]
    if has_wide_ranges(program.box) and program.width <= MOST_LATTICE_COLUMNS:
        searchers.append(Searcher(_bisecting(findings), 0.5, 10_000))
    try:
        take_turns(searchers, lambda: findings.is_least, findings.effort, limit)
    finally:
        note_bound()


def _bisecting(findings: Findings) -> Iterator[float]:
    """Exact searches under trial budgets: up from the bound, down from the best, and between."""
    stride = 1
    while True:
        for attempt in ("low", "middle", "high"):
            low, high = findings.bound, findings.size - 1
            budget = {"low": min(low + stride - 1, high), "middle": (low + high) // 2, "high": high}
            program, root = Program(replace(findings.problem, budget=budget[attempt])), Case()

            def offer(point: Matrix, program: Program = program) -> None:
                findings.offer_point(program, point)

            for work in exact_tree(program, root, program.box, (), offer):
                yield work
                if not findings.bound <= budget[attempt] < findings.size:
                    break
            else:
                findings.raise_bound(budget[attempt] + 1, partial(proof_steps, program, root))
            yield 500
        stride *= 4
