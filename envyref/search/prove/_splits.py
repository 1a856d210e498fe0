"""Chooses where to split: by trial at first, then by what splits have gained before."""

from __future__ import annotations

from math import floor

import numpy as np

from envyref._integers import Floats
from envyref.search.prove._program import Program
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Row

FRACTIONAL = 1e-5
_TRUSTED_AFTER = 2
_TRIALS_WITHOUT_GAIN = 4
_TRIAL_PIVOTS = 60


def totals(program: Program) -> list[Row]:
    """How many goods each agent gets, and how many copies of each good are given."""
    counts = program.column_of[:, : len(program.goods)]
    groups = [line[line >= 0] for line in (*counts, *counts.T)]
    return [Row(group, np.ones(len(group), dtype=int), 0) for group in groups if len(group) > 1]


class Brancher:
    """Candidates are numbered: first the columns, then the LP's `totals`."""

    def __init__(self, lp: Relaxation, forms: list[Row]) -> None:
        self.lp, self.width = lp, lp.program.width
        self._members = np.concatenate([np.arange(self.width), *(f.columns for f in forms)])
        lengths = np.array([1] * self.width + [len(form.columns) for form in forms], dtype=int)
        self._starts = np.cumsum(lengths) - lengths
        self._eligible = np.concatenate([lp.program.is_count, np.ones(len(forms), dtype=bool)])
        self._gains = np.zeros((2, len(lengths)))
        self._tries = np.zeros((2, len(lengths)))

    def learn(self, candidate: int, up: bool, distance: float, gain: float) -> None:
        self._gains[int(up), candidate] += max(gain, 0) / distance
        self._tries[int(up), candidate] += 1

    def choose(self) -> tuple[int, float] | None:
        """A candidate with its fractional value, or None if all counts look whole."""
        lp = self.lp
        values = np.add.reduceat(lp.point[self._members], self._starts)
        parts = values - np.floor(values)
        candidates = np.flatnonzero(self._eligible & (np.abs(parts - 0.5) < 0.5 - FRACTIONAL))
        if not len(candidates):
            return None
        usual = (self._gains.sum() + 1e-3) / (self._tries.sum() + 1)
        tries = self._tries[:, candidates]
        rates = np.where(tries > 0, self._gains[:, candidates] / np.maximum(tries, 1), usual)
        scores = _score(rates * np.array([parts[candidates], 1 - parts[candidates]]))
        objective, best, best_score, idle = lp.objective, 0, -1.0, 0
        for rank in np.argsort(-scores, kind="stable").tolist():
            candidate, score = int(candidates[rank]), scores[rank]
            if tries[:, rank].min() < _TRUSTED_AFTER and len(candidates) > 1:
                gains = self._try(candidate, values[candidate], objective)
                if gains is None:
                    return candidate, values[candidate]
                score = _score(gains)
            idle += 1
            if score > best_score:
                best, best_score, idle = candidate, score, 0
            if idle >= _TRIALS_WITHOUT_GAIN:
                break
        return best, values[best]

    def _try(self, candidate: int, value: float, objective: float) -> Floats | None:
        """The gain on either side, or None if one side closes at once."""
        lp, model = self.lp, self.lp.model
        if candidate < self.width:
            change, index = model.changeColBounds, candidate
            low, high = lp.lower[candidate], lp.upper[candidate]
        else:
            change, index = model.changeRowBounds, candidate - self.width
            low, high = lp.range_of(index)
        model.setOptionValue("simplex_iteration_limit", _TRIAL_PIVOTS)
        gains = []
        for up, ends in enumerate([(low, floor(value)), (floor(value) + 1, high)]):
            change(index, *ends)
            outcome = lp.run()
            gain = self.gain_of(outcome, objective)
            self.learn(candidate, bool(up), abs(floor(value) + up - value), gain)
            if outcome in ("empty", "too large"):
                break
            gains.append(gain)
        change(index, low, high)
        model.setOptionValue("simplex_iteration_limit", 2**31 - 1)
        return np.array(gains) if len(gains) == 2 else None

    def gain_of(self, outcome: str, objective: float) -> float:
        if outcome == "empty":
            return min(self.lp.cutoff - objective, 1.0)
        return self.lp.objective - objective if outcome != "failed" else 0.0


def _score(gains: Floats) -> Floats:
    score: Floats = np.maximum(gains[0], 1e-4) * np.maximum(gains[1], 1e-4)
    return score
