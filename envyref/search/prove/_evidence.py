"""Turns the relaxation's multipliers into exact sums, with no more precision than they need."""

import numpy as np

from envyref.matrices._integers import Floats, Matrix, exact, times
from envyref.search.prove._highs import cost_shift
from envyref.search.prove._relaxation import Outcome, Relaxation
from envyref.search.prove._rows import Row, Sum

_PRECISIONS = (11, 26, 52)
_BITS_OF_A_WEIGHT = 60  # more than a double has


def weighted(
    lp: Relaxation, weights: Floats, bits: int, *more: tuple[Row, float]
) -> tuple[Sum, int]:
    """The rows times `weights`, as integers with `bits` of precision, and the integer for 1.

    The LP's rows are weighted as HiGHS sees them, and `more` rows as they stand.
    """
    sizes = np.abs(weights)
    used = ((sizes > 2.0 ** -(bits + 8)) & (sizes < 1e100)).nonzero()[0]
    terms, most = [(row, weight, 0) for row, weight in more], 0
    for index, weight in zip(used.tolist(), weights[used].tolist(), strict=True):
        if (row := lp.cited(index, weight)) is not None:
            terms.append((row, abs(weight), lp.shifts[index]))
            most = max(most, row.shift, lp.shifts[index])
    rows, scale = Sum([], []), bits + most
    for row, weight, shift in terms:
        if multiplier := _in_whole_units(weight, scale - shift):
            rows.rows.append(row)
            rows.multipliers.append(multiplier)
    lp.work += 40 + 3 * len(terms)
    return rows, 2**scale


def _in_whole_units(weight: float, bits: int) -> int:
    """weight · 2**bits, rounded. That power of two may be beyond a double."""
    exact_bits = min(bits, _BITS_OF_A_WEIGHT)
    whole: int = round(weight * 2.0**exact_bits) * 2 ** (bits - exact_bits)
    return whole


def refutation(lp: Relaxation, outcome: Outcome) -> Sum | None:
    """Rows that cannot hold together, if the outcome says so and that survives rounding."""
    if outcome == "empty":
        _, found, ray = lp.model.getDualRay()
    elif found := outcome == "too large" and lp.minimises_envy:
        ray = lp.duals()
    if not found or not np.abs(ray).max() > 0:
        return None
    for bits in _PRECISIONS:
        closing, _ = weighted(lp, ray / np.abs(ray).max(), bits)
        if closing.is_impossible(lp.box):
            return closing.in_lowest_terms()
    return None


def least_measure(lp: Relaxation, hope: int) -> tuple[int, Sum]:
    """What every extension in the box measures at least, and the sum that refutes any less."""
    duals, box, program = lp.duals(), lp.box, lp.program
    costs, shift = program.objective, cost_shift(program)
    for bits in _PRECISIONS:
        rows, unit = weighted(lp, duals, bits + shift)
        coefficients, rhs = rows.total(program.width)

        def proved(price: int, total: Matrix = coefficients, rhs: int = rhs) -> int:
            return -((box.highest(total - times(costs, exact(price))) - rhs) // price)

        price = unit // 2**shift
        least = proved(price)
        if least < hope:
            # Charging a little more for each good absorbs rounding errors where bounds are far.
            is_far = (costs > 0) & (box.upper >= exact(hope) // np.maximum(costs, 1))
            more = max([price, *map(int, (-(-coefficients[is_far] // costs[is_far])).tolist())])
            least, price = max((least, price), (proved(more), more))
        if least >= hope:
            break
    return least, rows.plus(program.ceiling_row, price).in_lowest_terms()
