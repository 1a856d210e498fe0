"""Which searches decide an instance, and which find and prove its least extension."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from envyref._integers import largest
from envyref.limited._exact_tree import exact_tree, suits_lattice
from envyref.limited._findings import Findings
from envyref.limited._guided_tree import GuidedTree
from envyref.limited._implied import implied_rows
from envyref.limited._program import Program
from envyref.limited._propagation import propagating_tree
from envyref.limited._rows import Case
from envyref.limited._steps import proof_steps
from envyref.limited._suggestions import from_scratch, highs_search, highs_work, local_search
from envyref.limited._turns import Searcher, in_turns

_PROPAGATION_UP_TO_COLUMNS = 200
# Beyond this, one unit of value is lost in HiGHS's tolerances.
_FLOATS_MISLEAD_FROM = 10**6
_FIRST_TRIAL_WORK = 50_000


def deciding(findings: Findings) -> Iterator[float]:
    """Ends with an extension or a refutation."""
    program, effort = Program(findings.problem), findings.effort
    offer = partial(findings.offer_point, program)

    def exactly(lattice: bool) -> Iterator[float]:
        root = Case()
        yield from exact_tree(program, root, program.box, (), offer, lattice)
        findings.refutation = partial(proof_steps, program, root)

    def guided() -> Iterator[float]:
        tree = GuidedTree(program, effort, offer, minimising=False)
        yield from tree.run()
        findings.refutation = partial(proof_steps, program, tree.root)

    def propagating() -> Iterator[float]:
        root, rows = Case(), (yield from implied_rows(program, effort))
        yield from propagating_tree(program, root, program.box, rows, offer)
        findings.refutation = partial(proof_steps, program, root)

    if not program.width or program.crossing(program.box) is not None:
        return in_turns([Searcher(exactly(False))], lambda: findings.is_decided)
    searchers = [
        Searcher(guided()),
        Searcher(from_scratch(findings), 1.0, 1_000, half_life=60_000),
        Searcher(highs_search(findings, program, False), 0.2, 6 * highs_work(program)),
    ]
    if suits_lattice(program.box):
        searchers.append(Searcher(exactly(True), _exact_share(program), 5_000))
    if program.width <= _PROPAGATION_UP_TO_COLUMNS:
        # Propagation is at its best on yes-or-no columns in few rows: subset sums.
        packs = largest(program.box.upper) <= 2 and len(program.values) <= 12
        share, due = (2.0, 10_000) if packs else (0.15, 100_000)
        searchers.append(Searcher(propagating(), share, due))
    return in_turns(searchers, lambda: findings.is_decided)


def _exact_share(program: Program) -> float:
    reach = max(largest(program.values), largest(program.box.upper))
    return 1.0 if reach >= _FLOATS_MISLEAD_FROM else 0.2


def minimising(findings: Findings) -> Iterator[float]:
    """Starts from an extension at hand, and ends with the least and its proof."""
    assert findings.counts is not None
    program = Program(replace(findings.problem, budget=findings.size - 1))
    offer = partial(findings.offer_point, program)
    tree = GuidedTree(program, findings.effort, offer, minimising=True)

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
            if turn < 64 or turn % 32 == 0:
                note_bound()
            yield work
        note_bound()

    searchers = [
        Searcher(in_step(proving())),
        Searcher(local_search(findings, findings.counts), 0.3, 10_000, half_life=150_000),
        Searcher(in_step(highs_search(findings, program, True)), 0.1, 10 * highs_work(program)),
    ]
    if program.width <= _PROPAGATION_UP_TO_COLUMNS:
        share = 2 * _exact_share(program) if suits_lattice(program.box) else 0.1
        searchers.append(Searcher(_bisecting(findings), share, 10_000))
    return in_turns(searchers, lambda: findings.is_least)


def _bisecting(findings: Findings) -> Iterator[float]:
    """Decides trial budgets: rising from the bound, halfway, and just below the best.

    A trial that takes too long is dropped for now, and the next ones get more time.
    """
    stride, allowance = 1, _FIRST_TRIAL_WORK
    while True:
        before = findings.bound, findings.size
        for position in ("rising", "halfway", "below"):
            low, high = findings.bound, findings.size - 1
            budget = {"rising": low + stride - 1, "halfway": (low + high) // 2, "below": high}
            if position == "below" or budget[position] < high:
                yield from _trial(findings, budget[position], allowance)
        stride = 1 if findings.size < before[1] // 2 else max(4 * stride, stride * stride >> 8)
        if before == (findings.bound, findings.size):
            stride, allowance = 1, 3 * allowance


def _trial(findings: Findings, budget: int, allowance: float) -> Iterator[float]:
    trial = Findings(replace(findings.problem, budget=budget), findings.effort, shown=False)
    for work in deciding(trial):
        yield work
        allowance -= work
        if allowance < 0 or not findings.bound <= budget < findings.size:
            break
    if trial.counts is not None:
        findings.keep(trial.counts)
    elif trial.refutation is not None:
        findings.raise_bound(budget + 1, trial.refutation)
    yield 500
