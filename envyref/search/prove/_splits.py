"""Chooses where to split: by trial at first, then by what splits have gained before."""

from __future__ import annotations

from math import floor

import numpy as np

from envyref.matrices._integers import Floats, approximate
from envyref.search.prove._program import Program
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Row

FRACTIONAL = 1e-5
# A candidate is tried this often before its record is trusted: more, as the tree proves large.
_FEWEST_TRIALS, _MOST_TRIALS, _SPLITS_A_TRIAL = 2, 8, 80
_COARSE_PEAKS = (2, 3, 4)
_COARSE_UP_TO_AGENTS = 16
_THINNEST = 5
_TRIAL_PIVOTS = 60


def totals(program: Program) -> list[Row]:
    """How many goods each agent gets, and how many copies of each good are given."""
    counts = program.column_of[:, : len(program.goods)]
    counts = np.where(program.is_cash[counts], -1, counts)
    groups = [line[line >= 0] for line in (*counts, *counts.T)]
    return [Row(group, np.ones(len(group), dtype=int), 0) for group in groups if len(group) > 1]


def coarse_worths(program: Program) -> list[Row]:
    """What each bundle is worth to its owner, in a few steps. For few agents with dense values."""
    counts = program.column_of[:, : len(program.goods)]
    if len(counts) > _COARSE_UP_TO_AGENTS or (counts < 0).sum() > 0.3 * counts.size:
        return []
    peaks = np.abs(program.values).max(axis=1, initial=1)[:, None]
    values, forms = approximate(program.values, peaks)[:, : len(program.goods)], []
    for columns, line in zip(counts, values, strict=True):
        for peak in _COARSE_PEAKS:
            coarse = np.round(peak * line).astype(int) * (columns >= 0)
            if np.count_nonzero(coarse) > 1:
                forms.append(Row(columns[coarse != 0], coarse[coarse != 0], 0))
    return forms


class Brancher:
    """Candidates are numbered: first the columns, then the LP's first `forms` forms.

    While one of the first `preferred` forms is fractional, only the first few such are looked at.
    """

    def __init__(self, lp: Relaxation, forms: int, preferred: int, with_trials: bool) -> None:
        self.lp, self.width, self._forms = lp, lp.program.width, forms
        self._preferred = range(self.width, self.width + preferred)
        self._eligible = np.concatenate([lp.program.is_count, np.ones(forms, dtype=bool)])
        self._is_cash = np.concatenate([lp.program.is_cash, np.zeros(forms, dtype=bool)])
        self._gains = np.zeros((2, self.width + forms))
        self._tries = np.zeros((2, self.width + forms))
        self._with_trials, self._splits = with_trials, 0

    def learn(self, candidate: int, up: bool, distance: float, gain: float) -> None:
        self._gains[int(up), candidate] += max(gain, 0) / distance
        self._tries[int(up), candidate] += 1

    def choose(self) -> tuple[int, float] | None:
        """A candidate with its fractional value, or None if all counts look whole."""
        lp = self.lp
        values = np.concatenate([lp.point, lp.form_values(self._forms)])
        parts = values - np.floor(values)
        candidates = (self._eligible & (np.abs(parts - 0.5) < 0.5 - FRACTIONAL)).nonzero()[0]
        if not len(candidates):
            return None
        thin = candidates[
            (candidates >= self._preferred.start) & (candidates < self._preferred.stop)
        ]
        if len(thin):
            candidates = thin[:_THINNEST]
        elif not self._is_cash[candidates].all():
            candidates = candidates[~self._is_cash[candidates]]
        usual = (self._gains.sum() + 1e-3) / (self._tries.sum() + 1)
        tries = self._tries[:, candidates]
        rates = np.where(tries > 0, self._gains[:, candidates] / np.maximum(tries, 1), usual)
        scores = _score(rates * np.array([parts[candidates], 1 - parts[candidates]]))
        objective, best, best_score, idle = lp.objective, 0, -1.0, 0
        if not self._preferred:
            self._splits += 1
        trials = min(_FEWEST_TRIALS + self._splits // _SPLITS_A_TRIAL, _MOST_TRIALS)
        is_new = (tries.min(axis=0) < trials) & self._with_trials
        for rank in np.argsort(-scores, kind="stable").tolist():
            candidate, score = int(candidates[rank]), scores[rank]
            if is_new[rank] and len(candidates) > 1:
                gains = self._try(candidate, values[candidate], objective)
                if gains is None:
                    return candidate, values[candidate]
                score = _score(gains)
            idle += 1
            if score > best_score:
                best, best_score, idle = candidate, score, 0
            if idle >= 2 * trials:
                break
        return best, values[best]

    def _narrow(self, candidate: int, low: int | None, high: int | None) -> None:
        lp = self.lp
        if candidate >= self.width:
            lp.try_form(candidate - self.width, low, high)
        else:
            least = lp.lower[candidate] if low is None else low
            lp.bound_column(candidate, least, lp.upper[candidate] if high is None else high)

    def _try(self, candidate: int, value: float, objective: float) -> Floats | None:
        """The gain on either side, or None if one side closes at once."""
        lp, gains = self.lp, []
        for up, ends in enumerate([(None, floor(value)), (floor(value) + 1, None)]):
            self._narrow(candidate, *ends)
            outcome = lp.run(_TRIAL_PIVOTS)
            gain = self.gain_of(outcome, objective)
            self.learn(candidate, bool(up), abs(floor(value) + up - value), gain)
            if outcome in ("empty", "too large"):
                break
            gains.append(gain)
        self._narrow(candidate, None, None)
        return np.array(gains) if len(gains) == 2 else None

    def gain_of(self, outcome: str, objective: float) -> float:
        lp = self.lp
        if outcome in ("empty", "too large") and lp.cutoff < np.inf:
            return (lp.cutoff - objective) * 1.5 + 1e-3
        if outcome == "empty":
            return 1.0
        return lp.objective - objective if outcome != "failed" else 0.0


def _score(gains: Floats) -> Floats:
    down, up = np.clip(gains, 1e-6, 1e100)
    score: Floats = down * up
    return score
