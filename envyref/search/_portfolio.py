"""Which searches decide an instance, which find and prove its least, and when each has a turn."""

from collections.abc import Callable, Iterator
from functools import partial

from envyref.matrices._integers import largest
from envyref.matrices._problem import Problem
from envyref.paper._classes import classes_of
from envyref.search._bisection import bisecting
from envyref.search._crowds import CROWD_FROM_AGENTS, through_parts
from envyref.search._findings import Findings
from envyref.search._open_ended import open_ended
from envyref.search._trees import exactly, guided, proving
from envyref.search._turns import Searcher, in_turns, up_to
from envyref.search.find._descent import from_scratch, is_roomy, local_search
from envyref.search.find._exchanges import exchanging, suits_exchanges
from envyref.search.prove._columns import merging_is_exact
from envyref.search.prove._exact_tree import suits_lattice
from envyref.search.prove._guided_tree import Style
from envyref.search.prove._program import Program

# Beyond this, one unit of value is lost in HiGHS's tolerances, even in reduced coordinates.
_FLOATS_MISLEAD_FROM = 10**9
_EXACT_UP_TO_COLUMNS, _THIN_UP_TO_COLUMNS = 60, 200
_FEW_AGENTS = 11
# With larger values, a rounding cut gains next to nothing.
_CUTS_HELP_UP_TO = 2_000
_MOST_CLASSES_ALONE = 5
_OPEN_ENDED_WORK = 40_000_000


def deciding(findings: Findings) -> Iterator[float]:
    """Ends with an extension or a refutation, unless the problem is open-ended."""
    if len(findings.problem.agents) >= CROWD_FROM_AGENTS:
        return through_parts(findings, _as_a_whole)
    return _as_a_whole(findings)


def _as_a_whole(findings: Findings) -> Iterator[float]:
    if merging_is_exact(findings.problem):
        return _by_program(findings)
    return open_ended(findings, _by_program)


def _by_program(findings: Findings) -> Iterator[float]:
    problem, program = findings.problem, Program(findings.problem)
    if not program.width or program.crossing(program.box) is not None:
        return in_turns([Searcher(exactly(findings, program))], lambda: findings.is_decided)
    searchers = _trees(program, partial(guided, findings, program))
    if suits_exchanges(problem):
        searchers.append(Searcher(exchanging(findings), 1.5, half_life=25_000))
    if program.width > _THIN_UP_TO_COLUMNS and len(problem.agents) > len(problem.goods):
        # Local search needs time for each agent, while the relaxation's cost grows far faster.
        searchers.append(Searcher(from_scratch(findings, False), 3.0, 1_000))
    else:
        share, due = (0.2, 50_000) if largest(program.values) > _CUTS_HELP_UP_TO else (1.5, 2_000)
        patience = 300 * len(problem.agents) ** 2
        searchers.append(Searcher(from_scratch(findings, False), share, due, patience))
    if is_roomy(problem) and (shared := _shared_classes(problem)):
        if not suits_exchanges(problem):
            searchers.append(Searcher(from_scratch(findings, True), 1.0, 5_000, half_life=150_000))
        searchers += [
            Searcher(_refuting_among(findings, members), 2.0, 20_000, half_life=300_000)
            for members in shared[:_MOST_CLASSES_ALONE]
            if len(members) < len(problem.agents)
        ]
    if _is_beyond_floats(program):
        searchers.append(Searcher(exactly(findings, program), 4.0))
        if suits_lattice(program.box):
            searchers.append(Searcher(exactly(findings, program, lattice=True), 3.0, 2_000))
    return in_turns(searchers, lambda: findings.is_decided)


def _trees(program: Program, tree: Callable[[Style], Iterator[float]]) -> list[Searcher]:
    """First a plain dive, which settles most cases; then the trees that take time to prepare."""
    first_dive = 8_000 + 100 * program.width
    searchers = [Searcher(tree("dive"), half_life=first_dive)]
    if program.width > _THIN_UP_TO_COLUMNS:
        return [*searchers, Searcher(tree("cut"), 1.0, 2 * first_dive)]
    searchers.append(Searcher(tree("thin"), 1.0, first_dive))
    if largest(program.values) <= _CUTS_HELP_UP_TO:
        is_few = len(program.values) <= _FEW_AGENTS
        searchers[-1].half_life = 1_000_000 if is_few else 150_000
        searchers.append(
            Searcher(tree("cut"), 0.7 if is_few else 1.0, (10 if is_few else 2) * first_dive)
        )
    return searchers


def _shared_classes(problem: Problem) -> list[list[int]]:
    if not problem.notion.minds_envy:
        return []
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
    if findings.is_least:
        return
    assert findings.counts is not None
    problem, trials = findings.problem.under(findings.best - 1), bisecting(findings, deciding)
    if not merging_is_exact(problem):
        searchers = [Searcher(up_to(_OPEN_ENDED_WORK, trials))]
    elif (len(problem.agents) >= CROWD_FROM_AGENTS and problem.measure == "tolerance") or not (
        program := Program(problem)
    ).width:
        searchers = [Searcher(trials)]
    else:
        searchers = _trees(program, partial(proving, findings))
        if suits_exchanges(problem):
            searchers.append(Searcher(exchanging(findings), 5.0, half_life=80_000))
        if not suits_exchanges(problem) or largest(program.values) <= _CUTS_HELP_UP_TO:
            descent = local_search(findings, findings.counts, rigid=is_roomy(problem))
            searchers.append(
                Searcher(descent, 0.4, 20_000, half_life=200 * program.width + 100_000)
            )
        if _is_beyond_floats(program):
            searchers.append(Searcher(trials, 5.0, 4_000))
        elif problem.measure == "tolerance":
            # A tree proves no tolerance until it ends, so the bound comes from the trials.
            share, due = (2.0, 0) if program.width > _THIN_UP_TO_COLUMNS else (0.3, 60_000)
            searchers.append(Searcher(trials, share, due, half_life=300_000))
    yield from in_turns(searchers, lambda: findings.is_least)
