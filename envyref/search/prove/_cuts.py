"""Mixed-integer rounding cuts at the root, found in floating point and proved exactly.

A cut needs no proof rule of its own. It holds on both sides of some split, so its denial is refuted
by that split and two closing steps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from math import gcd, inf
from typing import NamedTuple

import numpy as np

from envyref.matrices._integers import Floats, exact
from envyref.search.prove._evidence import weighted
from envyref.search.prove._highs import scaled, scaled_coefficients
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Case, Lemma, Row, Sum

_MOST_ROUNDS = 40
_MOST_COLUMNS = 2_500
_DIVISORS = 4
_MOST_CANDIDATES = 400
_CUTS_A_ROUND = 30
_PEAKS = np.array(
    [1, 2, 3, 4, 6, 12, 24, 60, 240, 1200, 6000, 30000, 1e6, 1e8, 1e10], dtype=np.float64
)
_WEIGHT_BITS = 18


class _Candidates(NamedTuple):
    """One row of each array for each proposed cut."""

    cuts: Floats
    rhs: Floats
    weights: Floats  # of the LP's rows, in the equation that is rounded
    fractions: Floats


def cut_root(lp: Relaxation, on_solved: Callable[[], None]) -> Iterator[float]:
    """Rounds of cuts until they gain little. Yields its work."""
    objectives: list[float] = []
    while (yield from lp.solve()) == "solved":
        objectives.append(lp.objective)
        on_solved()
        yield lp.spent() + 200
        gain = objectives[-1] - objectives[-4] if len(objectives) > 3 else inf
        is_stalled = gain < max(0.03 * (objectives[-1] - objectives[0]), 0.01)
        if is_stalled or len(objectives) > _MOST_ROUNDS or not _add_cuts(lp):
            if lp.program.width <= _MOST_COLUMNS and any(map(_is_cut, lp.rows)):
                lp.remove(_Separator(lp).slack_cuts())
            return


def _is_cut(row: Row) -> bool:
    return isinstance(row.origin, Lemma) and row.envy is None


def _add_cuts(lp: Relaxation) -> bool:
    """One round on a solved relaxation. False if it finds no cut."""
    if any(row.peak >= 2**200 for row in lp.rows):
        return False
    if lp.program.width > _MOST_COLUMNS:
        lp.add(cuts := _rounded_envy_rows(lp))
        return bool(cuts)
    separator = _Separator(lp)
    if cuts := separator.best_cuts():
        lp.work += 3_000 + 400 * len(cuts) + separator.matrix.size / 8
        lp.remove(separator.slack_cuts())
        lp.add(cuts)
    return bool(cuts)


def _rounded_envy_rows(lp: Relaxation) -> list[Row]:
    """For a wide program: single envy rows, each divided by one of its values and rounded up."""
    cuts = []
    for row in lp.rows:
        if row.envy is None or not row.is_lasting or not lp.program.is_count[row.columns].all():
            continue
        lp.work += 60
        point, deepest, best = lp.point[row.columns], 1e-3, None
        for divisor in np.unique(np.abs(row.coefficients))[-_DIVISORS:].tolist():
            if divisor and abs(row.rhs) < divisor * 2**40 and row.peak < divisor * 2**20:
                coefficients, rhs = -(-row.coefficients // divisor), -(-row.rhs // divisor)
                if (depth := rhs - coefficients.astype(np.float64) @ point) > deepest:
                    deepest, best = depth, (coefficients, rhs, divisor)
        if best is not None:
            coefficients, rhs, divisor = best
            cut = Row(row.columns[coefficients != 0], coefficients[coefficients != 0], rhs)
            cut.origin = Lemma(cut.denied(), Case())
            cut.origin.refutation.close(Sum([row, cut.origin.denial], [1, int(divisor)]))
            cuts.append(cut)
    return cuts


class _Separator:
    def __init__(self, lp: Relaxation) -> None:
        self.lp = lp
        self.matrix = np.zeros((len(lp.rows), lp.program.width))
        for index, row in enumerate(lp.rows):
            self.matrix[index, row.columns] = scaled_coefficients(row)
        self.rhs = np.array([scaled(row.rhs, row.shift) for row in lp.rows])
        self.usable = np.abs(self.rhs) < 1e9
        self.usable[list(lp.forms)] = False
        self.rhs[~self.usable] = 0
        # A row's slack is a whole number of these.
        self.units = np.array([2.0**-row.shift for row in lp.rows])
        self.slacks = self.matrix @ lp.point - self.rhs
        # Each column is measured from its nearer bound.
        from_upper = lp.upper - lp.point < lp.point - lp.lower
        self.signs = np.where(from_upper, -1.0, 1.0)
        self.origin = np.nan_to_num(np.where(from_upper, lp.upper, lp.lower), posinf=0, neginf=0)

    def slack_cuts(self) -> list[int]:
        loose = np.flatnonzero(self.slacks > 1e-4).tolist()
        return [index for index in loose if _is_cut(self.lp.rows[index])]

    def best_cuts(self) -> list[Row]:
        proposals = [*self._tableau_weights(), *self._single_row_weights()]
        if not proposals:
            return []
        found = self._round(np.array(proposals) * self.usable)
        lengths = np.linalg.norm(found.cuts, axis=1) + 1e-9
        depths = (found.rhs - found.cuts @ self.lp.point) / lengths
        normals = found.cuts / lengths[:, None]
        cuts: list[Row] = []
        while len(cuts) < _CUTS_A_ROUND and depths.size and depths.max() > 2e-3:
            best = int(depths.argmax())
            depths[best] = 0
            if (cut := self._proved(*(array[best] for array in found))) is not None:
                cuts.append(cut)
                depths[normals @ normals[best] > 0.9] = 0
        return cuts

    def _tableau_weights(self) -> list[Floats]:
        """Gomory's choice: the rows of the simplex tableau for fractional columns and totals."""
        model = self.lp.model
        basic = np.array(model.getBasicVariables()[1])
        if len(basic) != len(self.rhs):
            return []
        values = np.concatenate([self.lp.point, (self.matrix @ self.lp.point)[::-1]])[basic]
        eligible = (basic >= 0) | np.isin(-1 - basic, list(self.lp.forms))
        distances = np.abs(values - np.round(values)) * eligible
        order = np.argsort(-distances, kind="stable")[: _MOST_CANDIDATES // 4].tolist()
        rows = [np.array(model.getBasisInverseRow(i)[1]) for i in order if distances[i] > 0.02]
        return [times * row for row in rows for times in (1, 2, 3)]

    def _single_row_weights(self) -> list[Floats]:
        """Tight rows, each divided by a coefficient of a column that is off its bounds."""
        inside = np.abs(self.lp.point - self.origin) > 1e-6
        weights = []
        for index in np.flatnonzero(self.usable & (self.slacks < 0.1)).tolist():
            sizes = np.abs(self.matrix[index])
            for divisor in np.unique(np.append(sizes[inside], sizes.max()))[-3:]:
                if divisor > self.units[index]:
                    weights.append(np.zeros(len(self.rhs)))
                    weights[-1][index] = 1 / divisor
        return weights[:_MOST_CANDIDATES]

    def _round(self, weights: Floats) -> _Candidates:
        weights[np.abs(weights) < 1e-9] = 0
        columns = weights @ self.matrix
        fractions = (weights @ self.rhs - columns @ self.origin) % 1
        good = (fractions > 0.01) & (fractions < 0.99) & (np.abs(weights).max(axis=1) < 1e6)
        weights, columns, fractions = weights[good], columns[good], fractions[good]
        on_columns = _strength(_residues(columns * self.signs, fractions), fractions) * self.signs
        on_slacks = _strength(_residues(-weights * self.units, fractions), fractions) / self.units
        cuts = on_columns + on_slacks @ self.matrix
        rhs = 1 + on_columns @ self.origin + on_slacks @ self.rhs
        return _Candidates(cuts, rhs, weights, fractions)

    def _in_integers(self, cut: Floats, rhs: float) -> tuple[Floats, float]:
        """The smallest coefficients that lose next to none of the cut's depth, and their scale."""
        scales = _PEAKS / max(np.abs(cut).max(), 1e-3)
        scaled = scales[:, None] * cut
        whole = np.ceil(scaled * self.signs - 1e-7) * self.signs
        sides = np.ceil(scales * rhs + (whole - scaled) @ self.origin - 1e-4)
        depths = (sides - whole @ self.lp.point) / (np.linalg.norm(whole, axis=1) + 1e-9)
        pick = int(np.argmax(depths >= 0.99 * depths.max()))
        return whole[pick], scales[pick]

    def _proved(self, cut: Floats, rhs: float, weights: Floats, fraction: float) -> Row | None:
        lp, width = self.lp, self.lp.program.width
        whole, scale = self._in_integers(cut, rhs)
        coefficients = exact(whole.astype(np.int64))
        fractions = np.array([fraction])
        columns = weights @ self.matrix
        on_columns = columns * self.signs
        on_slacks = -weights * self.units
        slack_residues = _residues(on_slacks[None], fractions)
        strength = _strength(slack_residues, fractions)[0]

        # The split: the whole parts of the equation, with the slacks written out.
        column_parts = np.round(on_columns - _residues(on_columns[None], fractions)[0])
        column_parts *= self.signs
        slack_parts = np.round(on_slacks - slack_residues[0]) / self.units
        form = column_parts + slack_parts @ self.matrix
        if not np.abs(form).max() < 1e9:
            return None
        at = (weights @ self.rhs - columns @ self.origin) - fraction
        at += column_parts @ self.origin
        at += slack_parts @ self.rhs
        below = Row.of_dense(-np.round(form).astype(np.int64), -round(at))

        refutation = Case()
        first, above, second = refutation.divide(below)
        assert isinstance(above, Row)
        sums, proved = [], []
        for side, share in ((below, fraction), (above, fraction - 1)):
            multipliers = scale * (strength - slack_residues[0] / share) / self.units
            rows, unit = weighted(lp, multipliers, _WEIGHT_BITS, (side, scale / abs(share)))
            total, total_rhs = rows.total(width)
            excess = total - exact(coefficients, room=unit) * unit
            proved.append(-((lp.box.highest(excess) - total_rhs) // unit))
            sums.append((rows, unit))

        divisor = gcd(*coefficients.tolist()) or 1
        row = Row.of_dense(coefficients // divisor, -(-min(proved) // divisor))
        if not row.rhs - whole @ lp.point / divisor > 1e-4 * max(row.peak, 1):
            return None
        row.origin = Lemma(row.denied(), refutation)
        for case, (rows, unit) in zip((first, second), sums, strict=True):
            case.close(rows.plus(row.origin.denial, unit * divisor).in_lowest_terms())
        return row


def _residues(coefficients: Floats, fractions: Floats) -> Floats:
    """What is left after rounding down, or up where the fraction exceeds the right-hand side's."""
    residues: Floats = coefficients - np.ceil(coefficients - fractions[:, None])
    return residues


def _strength(residues: Floats, fractions: Floats) -> Floats:
    strength: Floats = np.maximum(
        residues / fractions[:, None], residues / (fractions[:, None] - 1)
    )
    return strength
