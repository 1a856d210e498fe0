"""Bounds on totals that follow from the whole relaxation, and that propagation cannot see."""

from collections.abc import Generator

import numpy as np

from envyref._effort import Effort
from envyref.search.prove._highs import scaled_coefficients, shift_of
from envyref.search.prove._program import Program
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Case, Lemma, Row, rounded
from envyref.search.prove._splits import totals


def implied_rows(program: Program, effort: Effort) -> Generator[float, None, list[Row]]:
    """The least and most that each bundle is worth to its owner, and that each total can be."""
    lp = Relaxation(program, effort)
    if program.ceiling is not None:
        lp.add([program.ceiling_row])
    lp.forget_cutoff()
    found = []
    for form in [*_worths(program), *totals(program)]:
        for sign in (1, -1):
            row = yield from _least(lp, Row(form.columns, sign * form.coefficients, 0))
            found += [] if row is None else [row]
            yield lp.spent() + 300
    return found


def _worths(program: Program) -> list[Row]:
    forms = []
    for values, columns in zip(program.values, program.column_of, strict=True):
        is_valued = (columns >= 0) & (values > 0)
        worth = Row(columns[is_valued], values[is_valued], 0)
        if (form := rounded(worth)).peak > 1 and len(form.columns) > 1:
            forms.append(form)
    return forms


def _least(lp: Relaxation, form: Row) -> Generator[float, None, Row | None]:
    width, shift = lp.program.width, shift_of(form)
    costs = np.zeros(width)
    costs[form.columns] = scaled_coefficients(form)
    lp.model.changeColsCost(width, np.arange(width, dtype=np.int32), costs)
    if (yield from lp.solve()) != "solved":
        return None
    rows, unit = lp.weighted(lp.duals(), 24 + shift)
    times = unit >> shift
    coefficients, rhs = rows.plus(form.denied(), times).total(width)
    least = -((lp.box.highest(coefficients) - rhs + times) // times)
    if least <= -lp.box.highest(-form.coefficients, form.columns):
        return None
    row = Row(form.columns, form.coefficients, least)
    row.origin = Lemma(row.denied(), Case())
    row.origin.refutation.close(rows.plus(row.origin.denial, times).in_lowest_terms())
    return row
