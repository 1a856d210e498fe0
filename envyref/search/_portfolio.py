"""Which searchers decide an instance, which improve an extension, and when each has a turn.

A searcher takes part where the program has all of its traits. Its `share` of the work halves with
each `half_life` that it has had, since what it does not find quickly it is unlikely to find. It
joins once the others have worked for `wait`. Both count in dives: the work of one plain descent
of the tree, which grows with the number of columns.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from math import inf
from typing import NamedTuple

from envyref.matrices._problem import Problem
from envyref.search._bisection import bisecting
from envyref.search._crowds import through_parts
from envyref.search._findings import Findings
from envyref.search._open_ended import open_ended
from envyref.search._traits import Trait, shared_classes, traits_of
from envyref.search._trees import Race, exactly, reasoning
from envyref.search._tuning import CROWD_AGENTS, WORK_ON_OPEN_ENDED, work_of_a_dive
from envyref.search._turns import Searcher, in_turns, up_to
from envyref.search.find._descent import from_scratch, from_the_best, towards_value
from envyref.search.find._exchanges import exchanging
from envyref.search.find._integer_solver import integer_solver
from envyref.search.prove._columns import merging_is_exact
from envyref.search.prove._guided_tree import Style
from envyref.search.prove._program import Program

_MOST_CLASSES_ALONE = 5


class Entry(NamedTuple):
    searcher: Style | Callable[[Findings, Program], Iterator[float]]
    traits: Trait
    share: float
    wait: float
    half_life: float


def _classes_alone(findings: Findings, program: Program) -> Iterator[float]:
    """A class may be hopeless on its own, which takes far fewer columns to show."""

    def refuting(members: list[int]) -> Iterator[float]:
        part = findings.aside(findings.problem.among(members))
        yield from deciding(part)
        findings.refutation = part.refutation

    classes = [c for c in shared_classes(findings.problem) if len(c) < len(program.values)]
    searchers = [Searcher(refuting(members)) for members in classes[:_MOST_CLASSES_ALONE]]
    return in_turns(searchers, lambda: findings.is_decided)


def _least_cash(findings: Findings, program: Program) -> Iterator[float]:
    """Cash that must all be given hides how much is needed. So ask for the least that would do."""
    problem, cash = findings.problem, int(program.good_of[program.is_cash][0])
    if cash not in problem.hand_out or program.merged_goods or problem.funds:
        return
    hand_out = tuple(good for good in problem.hand_out if good != cash)
    thrifty = findings.aside(replace(problem, hand_out=hand_out, measure="size"))
    supply = {"rule": "supply", "good": problem.goods[cash]}
    objective = next(rule for rule in thrifty.problem.rules if rule.step == supply)
    tree = Race().run(thrifty, Program(thrifty.problem, objective=objective), "cut")
    yield from in_turns([Searcher(tree)], lambda: thrifty.is_decided)
    findings.refutation = thrifty.refutation
    findings.offer(thrifty.counts)


def _by_trials(findings: Findings, _: Program) -> Iterator[float]:
    return bisecting(findings, deciding)


_slices = partial(exactly, lattice=True)
_rigid = partial(from_scratch, rigid=True)
T = Trait

# fmt: off
DECIDING = (
    #     searcher        traits                        share wait  half-life, and what it is for
    Entry("dive",         T.ANY,                         1,   0,    0.7),  # most cases, at once
    Entry(reasoning,      T.TIGHT | T.HAND_OUT,          2.5, 0.1,  1),    # one place each
    Entry(reasoning,      T.TIGHT | T.LIMITS_ONLY,       1.5, 0.8,  1),
    Entry("thin",         T.NARROW | T.THIN,             2,   1,    inf),  # heirs who agree
    Entry("cut",          T.WIDE,                        1.5, 1.5,  inf),  # ratings
    Entry("cut",          T.NARROW | T.MANY,             1.5, 1.5,  inf),
    Entry("cut",          T.NARROW | T.FEW,              0.7, 25,   inf),
    Entry(_least_cash,    T.CASH | T.MANY,               10,  1.5,  inf),  # a dozen heirs
    Entry(exchanging,     T.LOTS,                        1.5, 0,    1.2),  # wills and estates
    Entry(from_scratch,   T.CROWD,                       3,   0.02, 40),   # food banks, courses
    Entry(from_scratch,   T.MIDDLING,                    1.5, 0.02, 60),
    Entry(from_scratch,   T.FEW | T.SMALL | T.ENVY,      1.5, 0.1,  1.3),
    Entry(from_scratch,   T.FEW | T.LARGE,               0.3, 3,    3),
    Entry(_rigid,         T.CLASSES | T.NO_CASH,         1,   0.4,  8),    # tight cycles
    Entry(_classes_alone, T.CLASSES,                     2,   1,    20),   # one hopeless class
    Entry(integer_solver, T.DOUBLES | T.WIDE,            0.5, 12,   inf),  # what others miss
    Entry(integer_solver, T.DOUBLES | T.NARROW,          0.4, 60,   inf),
    Entry(exactly,        T.HUGE,                        4,   0,    inf),  # beyond doubles
    Entry(_slices,        T.HUGE | T.RANGES,             3,   0.2,  inf),  # and wide ranges
)
IMPROVING = (
    Entry("dive",         T.ANY,                         1,   0,    1),
    Entry(reasoning,      T.TIGHT,                       1,   1,    1),
    Entry("thin",         T.NARROW | T.THIN,             1,   0.6,  inf),
    Entry("cut",          T.WIDE,                        1,   1,    inf),
    Entry("cut",          T.NARROW | T.MANY,             1,   1,    inf),
    Entry("cut",          T.NARROW | T.FEW,              0.8, 6,    inf),
    Entry(exchanging,     T.LOTS,                        3,   0.3,  1.5),
    Entry(from_the_best,  T.THRIFT,                      0.4, 1,    6),
    Entry(towards_value,  T.VALUE | T.WIDE,              2,   0,    1),    # a crowd's best plan
    Entry(integer_solver, T.DOUBLES | T.WIDE | T.VALUE,  1,   0.5,  20),
    Entry(integer_solver, T.DOUBLES | T.WIDE | T.THRIFT, 0.5, 20,   20),
    Entry(integer_solver, T.DOUBLES | T.NARROW,          0.3, 40,   40),
    Entry(_by_trials,     T.HUGE,                        5,   0.4,  inf),
    Entry(_by_trials,     T.TOLERANCE | T.WIDE,          2,   0,    5),    # no tree has a bound
    Entry(_by_trials,     T.TOLERANCE | T.NARROW,        0.3, 4,    20),   # until it ends
)
# fmt: on


def _searchers(table: tuple[Entry, ...], findings: Findings, program: Program) -> list[Searcher]:
    traits, dive, race = traits_of(program), work_of_a_dive(program.width), Race()
    searchers = []
    for searcher, needed, share, wait, half_life in table:
        if needed not in traits:
            continue
        turns = share, wait * dive, half_life * dive
        if isinstance(searcher, str):
            steps = race.run(findings, program, searcher)
            searchers.append(Searcher(steps, *turns, partial(race.favour, searcher)))
        else:
            searchers.append(Searcher(searcher(findings, program), *turns))
    return searchers


def deciding(findings: Findings) -> Iterator[float]:
    """Ends with an extension or a refutation, unless the problem is open-ended."""
    if len(findings.problem.agents) >= CROWD_AGENTS:
        return through_parts(findings, _as_a_whole)
    return _as_a_whole(findings)


def _as_a_whole(findings: Findings) -> Iterator[float]:
    if merging_is_exact(findings.problem):
        return _by_program(findings)
    return open_ended(findings, _by_program)


def _by_program(findings: Findings) -> Iterator[float]:
    program = Program(_with_a_guide(findings.problem))
    if not program.width or program.crossing(program.box) is not None:
        searchers = [Searcher(exactly(findings, program))]
    else:
        searchers = _searchers(DECIDING, findings, program)
    return in_turns(searchers, lambda: findings.is_decided)


def _with_a_guide(problem: Problem) -> Problem:
    """For a yes or no, the relaxation's objective should be what is hard to keep."""
    is_free = problem.budget is None and problem.spend is None and None not in problem.supply
    is_about_value = problem.least_gain is not None or bool(problem.hand_out)
    if is_free and is_about_value and problem.measure != "tolerance":
        return replace(problem, measure="value")
    return problem


def minimising(findings: Findings) -> Iterator[float]:
    """Starts from an extension at hand, and ends with the least and its proof."""
    if findings.is_least:
        return
    problem = findings.problem.under(findings.best - 1)
    trials = in_turns([Searcher(bisecting(findings, deciding))], lambda: findings.is_least)
    is_crowd = len(problem.agents) >= CROWD_AGENTS and problem.measure == "tolerance"
    if not merging_is_exact(problem):
        yield from up_to(2 * WORK_ON_OPEN_ENDED, trials)
    elif is_crowd or not (program := Program(problem)).width:
        yield from trials
    else:
        for work in in_turns(_searchers(IMPROVING, findings, program), lambda: findings.is_least):
            yield work
            if findings.best - 1 != program.problem.ceiling:
                program.tighten(findings.best - 1)
