"""Lets HiGHS's integer solver look for extensions. Its noes and its bounds are never used.

Each run ends at a limit on nodes, which unlike a time limit repeats exactly.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import Any

import numpy as np

from envyref.matrices._integers import largest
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
from envyref.search.prove._rows import Row

_GREATEST_WEIGHT, _GREATEST_AMOUNT = 10**10, 10**14
_FIRST_NODES = 30
_ALL_ROWS_UP_TO_PAIRS = 1_000


def suits_integer_solver(program: Program) -> bool:
    weights = [largest(program.values) * largest(program.problem.shares), program.ceiling_row.peak]
    weights += [row.peak for row in program.rule_rows]
    amounts = [*map(largest, program.box), *(abs(row.rhs) for row in program.limit_rows)]
    if program.matters.any():
        amounts.append(largest(program.problem.gaps))
    return max(weights) < _GREATEST_WEIGHT and max(amounts) < _GREATEST_AMOUNT


def integer_solver(findings: Findings, program: Program) -> Iterator[float]:
    """Ends when HiGHS believes that there is nothing more to find."""
    lp = Relaxation(program)
    if (yield from lp.solve()) != "solved":
        return
    rows = dict.fromkeys(row for row in lp.rows if row.is_lasting)
    if program.matters.sum() <= _ALL_ROWS_UP_TO_PAIRS:
        rows |= dict.fromkeys(program.plain_rows())
    nodes = _FIRST_NODES
    for seed in count():
        yield lp.spent()
        model = _model(
            program, [*dict.fromkeys([*program.limit_rows, *rows])], findings.counts is not None
        )
        for name, value in {"mip_max_nodes": nodes, "random_seed": seed}.items():
            model.setOptionValue(name, value)
        run_within(model, findings.effort)
        known = len(rows)
        for solution in reversed(model.getSavedMipSolutions()):
            point = np.round(solution.col_value).astype(np.int64)
            if findings.offer_point(program, point):
                break
            broken = program.broken_rows(point, program.box)
            rows |= dict.fromkeys(row for row in broken if row.is_lasting)
        info = model.getInfo()

        yield (
            30_000
            + 300 * info.mip_node_count
            + 150 * info.simplex_iteration_count
            + 20 * program.width
        )
        if len(rows) == known:
            if model.getModelStatus() != Status.kSolutionLimit:
                return
            nodes *= 4


def _model(program: Program, rows: list[Row], is_improving: bool) -> Any:
    model = new_model(program.width, mip_rel_gap=0.0, mip_improving_solution_save=True)
    columns = np.arange(program.width, dtype=np.int32)
    model.changeColsBounds(len(columns), columns, *bounds_as_floats(*program.box))
    model.changeColsIntegrality(len(columns), columns, np.ones(len(columns), dtype=np.uint8))
    if is_improving:
        model.changeColsCost(len(columns), columns, program.objective.astype(np.float64))
    add_rows(model, rows, [float(row.rhs) for row in rows], is_scaled=False)
    return model
