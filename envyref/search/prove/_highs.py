"""Hands exact rows to HiGHS as doubles. Whatever comes back is only a suggestion."""

from collections.abc import Sequence
from typing import Any

import highspy
import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Floats, Matrix, approximate, exact
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Row

Status = highspy.HighsModelStatus

# HiGHS takes 1e20 for infinity, and loses whole units long before.
_FAR = 10**15


def new_model(width: int, **options: Any) -> Any:
    """Free columns, and no rows yet."""
    model = highspy.Highs()
    for name, value in {"output_flag": False, "parallel": "off", **options}.items():
        model.setOptionValue(name, value)
    model.addVars(width, np.full(width, -np.inf), np.full(width, np.inf))
    return model


def cost_shift(program: Program) -> int:
    """HiGHS sees the objective divided by 2**shift."""
    return max(program.ceiling_row.peak.bit_length() - 10, 0)


def costs_as_floats(program: Program) -> Floats:
    return approximate(program.objective, exact(2 ** cost_shift(program))).astype(np.float64)


def run_within(model: Any, effort: Effort) -> None:
    """One run of the integer solver. Not every part of it polls, so it gets the time limit too."""
    model.cbMipInterrupt.subscribe(
        lambda event: event.interrupt(effort.reason_to_stop() is not None)
    )
    model.setOptionValue("time_limit", effort.seconds_left)
    model.run()


def bounds_as_floats(lower: Matrix, upper: Matrix) -> tuple[Floats, Floats]:
    low = np.minimum(np.maximum(lower, -_FAR), _FAR).astype(np.float64)
    high = np.minimum(np.maximum(upper, -_FAR), _FAR).astype(np.float64)
    low[low <= -_FAR], high[high >= _FAR] = -np.inf, np.inf
    return low, high


def scaled(least: int, shift: int) -> float:
    """A row's lower end, divided by 2**shift."""
    if least.bit_length() - shift > 50:
        return _FAR if least > 0 else -np.inf
    return float(least / 2**shift)


def scaled_coefficients(row: Row) -> Floats:
    if row.coefficients.dtype == object:
        return approximate(row.coefficients, np.array(2**row.shift, dtype=object))
    return np.ldexp(row.coefficients, -row.shift)


def add_rows(
    model: Any, rows: Sequence[Row], least: Sequence[float], is_scaled: bool = True
) -> None:
    if not rows:
        return
    lengths = np.array([len(row.columns) for row in rows])
    model.addRows(
        len(rows),
        np.array(least),
        np.full(len(rows), np.inf),
        int(lengths.sum()),
        (np.cumsum(lengths) - lengths).astype(np.int32),
        np.concatenate([row.columns for row in rows]).astype(np.int32),
        np.concatenate(
            [
                scaled_coefficients(row) if is_scaled else row.coefficients.astype(np.float64)
                for row in rows
            ]
        ),
    )
