"""Lets HiGHS's integer solver look for extensions. Its noes and its bounds are never used.

Each run ends at a limit on nodes, which unlike a time limit repeats exactly.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import Any

import numpy as np

from envyref.matrices._integers import Matrix, largest
from envyref.search._findings import Findings
from envyref.search.prove._highs import (
    Status,
    add_rows,
    bounds_as_floats,
    new_model,
    run_within,
)
from envyref.search.prove._program import Program
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Box, Row
from envyref.search.prove._splits import FRACTIONAL

_GREATEST_WEIGHT, _GREATEST_AMOUNT = 10**10, 10**14
_FIRST_NODES, _GROWTH = 30, 4
_WORK_TO_START = 70_000
_NEAR = 2  # copies
_FIRST_CORE = 600  # columns
_ALL_ROWS_UP_TO_PAIRS = 1_000


def suits_integer_solver(program: Program) -> bool:
    weights = [largest(program.values) * largest(program.problem.shares), program.ceiling_row.peak]
    weights += [row.peak for row in program.rule_rows]
    amounts = [*map(largest, program.box), *(abs(row.rhs) for row in program.limit_rows)]
    if program.matters.any():
        amounts.append(largest(program.problem.gaps))
    return max(weights) < _GREATEST_WEIGHT and max(amounts) < _GREATEST_AMOUNT


def one_integer_run(findings: Findings) -> Iterator[float]:
    """For a better extension near the one at hand. Wide ranges would cost HiGHS seconds."""
    program = Program(findings.problem.under(findings.best - 1))
    if not program.width or program.is_cash.any() or not suits_integer_solver(program):
        return
    assert findings.counts is not None
    now, (lower, upper) = findings.counts[program.owner, program.good_of], program.box
    program.box = Box(np.maximum(lower, now - _NEAR), np.minimum(upper, now + _NEAR))
    yield from integer_solver(findings, program, runs=1)


def integer_solver(findings: Findings, program: Program, runs: float = inf) -> Iterator[float]:
    """Ends when HiGHS believes that there is nothing more to find.

    In a large program it starts with the envy rows that the relaxation needs. A solution that
    breaks another adds that one for the next run. And only a core of the columns is free at
    first. The others stay as the relaxation has them, until the core is exhausted.
    """
    lp = Relaxation(program)
    if (yield from lp.solve()) != "solved":
        return
    # Charged beforehand, so that a search with little work to spend never starts a long run.
    yield lp.spent() + _WORK_TO_START
    envy_rows = dict.fromkeys(row for row in lp.rows if row.envy is not None and row.is_lasting)
    if program.matters.sum() <= _ALL_ROWS_UP_TO_PAIRS:
        envy_rows |= dict.fromkeys(program.plain_rows())
    nodes, seed, core = _FIRST_NODES, 0, max(_FIRST_CORE, 2 * len(program.values))
    by_doubt, relaxed = _doubtful_first(lp), np.round(lp.point)
    while seed < runs:
        model = _model(program, [*program.limit_rows, *envy_rows], findings.counts is not None)
        fixed = np.sort(by_doubt[core:]).astype(np.int32)
        model.changeColsBounds(len(fixed), fixed, relaxed[fixed], relaxed[fixed])
        model.setOptionValue("mip_max_nodes", nodes)
        model.setOptionValue("random_seed", seed)
        run_within(model, findings.effort)
        known, seed = len(envy_rows), seed + 1
        envy_rows |= dict.fromkeys(_offer_solutions(findings, program, model))
        yield _work_of(model)
        if len(envy_rows) > known:
            continue
        if model.getModelStatus() == Status.kSolutionLimit:
            nodes *= _GROWTH
        elif core < program.width:
            core *= 2
        else:
            return


def _doubtful_first(lp: Relaxation) -> Matrix:
    """The columns: the fractional ones, then those that could change at the least cost."""
    is_whole = np.abs(lp.point - np.round(lp.point)) < FRACTIONAL
    costs = np.abs(lp.model.getSolution().col_dual).round(6)
    lots = np.random.RandomState(0).permutation(len(costs))  # so that ties favour no agent
    order: Matrix = np.lexsort((lots, lp.point == 0, costs, is_whole))
    return order


def _model(program: Program, rows: list[Row], is_improving: bool) -> Any:
    model = new_model(program.width, mip_rel_gap=0.0, mip_improving_solution_save=True)
    columns = np.arange(program.width, dtype=np.int32)
    model.changeColsBounds(len(columns), columns, *bounds_as_floats(*program.box))
    model.changeColsIntegrality(len(columns), columns, np.ones(len(columns), dtype=np.uint8))
    if is_improving or program.problem.measure == "value":
        model.changeColsCost(len(columns), columns, program.objective.astype(np.float64))
    if not is_improving:
        model.setOptionValue("mip_max_improving_sols", 1)
    # Scaled down, a row could be broken by whole units within HiGHS's tolerance.
    add_rows(model, rows, [float(row.rhs) for row in rows], is_scaled=False)
    return model


def _offer_solutions(findings: Findings, program: Program, model: Any) -> Iterator[Row]:
    """The best first, until one is taken. Gives the envy rows that the others break."""
    for solution in reversed(model.getSavedMipSolutions()):
        point = np.round(solution.col_value).astype(np.int64)
        if findings.offer_point(program, point):
            return
        broken = program.broken_rows(point, program.box)
        yield from (row for row in broken if row.envy is not None and row.is_lasting)


def _work_of(model: Any) -> float:
    info = model.getInfo()
    nodes, pivots = max(info.mip_node_count, 0), max(info.simplex_iteration_count, 0)
    return float(30_000 + 5 * model.getNumCol() + 300 * nodes + 150 * pivots)
