"""Which searches decide an instance, and which find and prove its least extension."""

from collections.abc import Iterator
from functools import partial
from math import inf

from envyref._integers import largest
from envyref._problem import Problem
from envyref.paper._classes import classes_of
from envyref.search._bisection import bisecting
from envyref.search._findings import Findings
from envyref.search._open_ended import open_ended
from envyref.search._turns import Searcher, in_turns, up_to
from envyref.search.find._suggestions import (
    from_scratch,
    highs_search,
    highs_work,
    is_roomy,
    local_search,
)
from envyref.search.prove._columns import merging_is_exact
from envyref.search.prove._exact_tree import exact_tree, suits_lattice
from envyref.search.prove._guided_tree import GuidedTree
from envyref.search.prove._implied import implied_rows
from envyref.search.prove._program import Program
from envyref.search.prove._propagation import propagating_tree
from envyref.search.prove._rows import Case
from envyref.search.prove._steps import branch_proof

_PROPAGATION_UP_TO_COLUMNS = 200
# Beyond this, one unit of value is lost in HiGHS's tolerances.
_FLOATS_MISLEAD_FROM = 10**6
_EXACT_UP_TO_COLUMNS = 60
_MOST_CLASSES_ALONE = 5
_OPEN_ENDED_WORK = 40_000_000


def deciding(findings: Findings) -> Iterator[float]:
    """Ends with an extension or a refutation, unless the problem is open-ended."""
    if merging_is_exact(findings.problem):
        return _by_program(findings)
    return open_ended(findings, _by_program)


def _by_program(findings: Findings) -> Iterator[float]:
    program, effort = Program(findings.problem), findings.effort
    offer = partial(findings.offer_point, program)

    def exactly(lattice: bool) -> Iterator[float]:
        root = Case()
        yield from exact_tree(program, root, program.box, (), offer, lattice)
        findings.refutation = partial(branch_proof, program, root)

    def guided() -> Iterator[float]:
        tree = GuidedTree(program, effort, offer, minimising=False)
        yield from tree.run()
        findings.refutation = partial(branch_proof, program, tree.root)

    def propagating() -> Iterator[float]:
        root, rows = Case(), (yield from implied_rows(program, effort))
        yield from propagating_tree(program, root, program.box, rows, offer)
        findings.refutation = partial(branch_proof, program, root)

    if not program.width or program.crossing(program.box) is not None:
        return in_turns([Searcher(exactly(False))], lambda: findings.is_decided)
    # Local search needs time for each agent, while the relaxation's cost grows far faster.
    crowding = max(1.0, (len(program.values) / 50) ** 2)
    searchers = [
        Searcher(guided()),
        Searcher(from_scratch(findings, False), crowding**0.3, 1_000, half_life=60_000 * crowding),
        Searcher(highs_search(findings, program, False), 0.15, 15 * highs_work(program)),
    ]
    if is_roomy(findings.problem) and (shared := _shared_classes(findings.problem)):
        searchers.append(Searcher(from_scratch(findings, True), 1.0, 5_000, half_life=150_000))
        searchers += [
            Searcher(_refuting_among(findings, members), 2.0, 20_000, half_life=300_000)
            for members in shared[:_MOST_CLASSES_ALONE]
            if len(members) < len(program.values)
        ]
    if beyond_floats := _is_beyond_floats(program):
        searchers.append(Searcher(exactly(False), 4.0))
    if suits_lattice(program.box):
        searchers.append(Searcher(exactly(True), 3.0 if beyond_floats else 0.2, 2_000))
    if program.width <= _PROPAGATION_UP_TO_COLUMNS and not program.separation.takes_off_least:
        # Propagation is at its best on yes-or-no columns in few rows: subset sums.
        packs = largest(program.box.upper) <= 2 and len(program.values) <= 12
        share, due = (2.0, 10_000) if packs else (0.15, 100_000)
        searchers.append(Searcher(propagating(), share, due))
    return in_turns(searchers, lambda: findings.is_decided)


def _shared_classes(problem: Problem) -> list[list[int]]:
    classes, _ = classes_of(problem.values)
    return sorted((group.members for group in classes if len(group.members) > 1), key=len)


def _refuting_among(findings: Findings, members: list[int]) -> Iterator[float]:
    """A class may be hopeless on its own, which takes far fewer columns to show."""
    part = findings.aside(findings.problem.among(members))
    yield from deciding(part)
    findings.refutation = part.refutation


def _is_beyond_floats(program: Program) -> bool:
    """Whether floating point may mislead, in a program small enough to do without it."""
    reach = max(largest(program.values), largest(program.box.upper))
    return reach >= _FLOATS_MISLEAD_FROM and program.width <= _EXACT_UP_TO_COLUMNS


def minimising(findings: Findings) -> Iterator[float]:
    """Starts from an extension at hand, and ends with the least and its proof."""
    assert findings.counts is not None
    if findings.is_least:
        return iter(())
    problem = findings.problem.under(findings.best - 1)
    if not merging_is_exact(problem):
        trials = bisecting(findings, deciding)
        return in_turns([Searcher(up_to(_OPEN_ENDED_WORK, trials))], lambda: findings.is_least)
    program = Program(problem)
    offer = partial(findings.offer_point, program)
    tree = GuidedTree(program, findings.effort, offer, minimising=True)

    def in_step(steps: Iterator[float]) -> Iterator[float]:
        """Keeps the ceiling below the best, whoever found it."""
        while True:
            if findings.best - 1 != program.problem.ceiling:
                program.tighten(findings.best - 1)
            if (work := next(steps, None)) is None:
                return
            yield work

    def note_bound() -> None:
        proved = tree.proved_size()
        if problem.measure != "tolerance":
            bound = int(min(proved, findings.best))
            findings.raise_bound(bound, partial(branch_proof, program, tree.root, bound))
        elif proved == inf:
            findings.raise_bound(findings.best, partial(branch_proof, program, tree.root))

    def proving() -> Iterator[float]:
        for turn, work in enumerate(tree.run()):
            if turn < 64 or turn % 32 == 0:
                note_bound()
            yield work
        note_bound()

    descent = local_search(findings, findings.counts, rigid=is_roomy(findings.problem))
    searchers = [
        Searcher(in_step(proving())),
        Searcher(descent, 0.3, 20_000, half_life=150_000),
        Searcher(in_step(highs_search(findings, program, True)), 0.1, 25 * highs_work(program)),
    ]
    if problem.measure == "tolerance":
        searchers.append(Searcher(bisecting(findings, deciding), 0.5))
    elif program.width <= _PROPAGATION_UP_TO_COLUMNS:
        share = 5.0 if _is_beyond_floats(program) else 0.5 if suits_lattice(program.box) else 0.1
        searchers.append(Searcher(bisecting(findings, deciding), share, 20_000 / share))
    return in_turns(searchers, lambda: findings.is_least)
