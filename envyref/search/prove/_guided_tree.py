"""Branch and cut, guided by the floating-point relaxation. Only exact sums close a case."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from itertools import count
from math import ceil, floor, inf
from typing import Literal

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix
from envyref.search._tuning import NARROW_COLUMNS
from envyref.search.prove._cuts import cut_root
from envyref.search.prove._evidence import least_measure, refutation
from envyref.search.prove._exact_tree import exact_tree
from envyref.search.prove._program import Program
from envyref.search.prove._reduced import reduced
from envyref.search.prove._relaxation import Outcome, Relaxation, Sides
from envyref.search.prove._rows import Bound, Box, Case, Row, Sum
from envyref.search.prove._splits import FRACTIONAL, Brancher, coarse_worths, totals

# `dive` starts at once, `cut` first strengthens the root, and `thin` splits on thin forms.
Style = Literal["dive", "thin", "cut"]

_DIVE = 40
# An exact bound is worked out only where it gains at least this part of the gap.
_BOUNDS_A_PATH = 8
# A failure of floating point is split away only while it is this rare.
_VISITS_A_FAILURE = 8
# Further out, rounding errors pass for fractions, and a split might not narrow its case.
_FRACTIONS_SHOW_BELOW = 2**30


@dataclass(eq=False, slots=True)
class _Open:
    case: Case
    bounds: dict[tuple[int, int], Bound]
    sides: Sides
    proved: float  # what an enclosing case is proved to need
    estimate: float
    weight: float = 1.0  # its part of the whole tree, if every split halves
    lesson: tuple[int, bool, float] | None = None  # the split that made it, for the brancher


class GuidedTree:
    def __init__(
        self,
        program: Program,
        effort: Effort,
        offer: Callable[[Matrix], bool],
        minimising: bool,
        style: Style = "cut",
    ) -> None:
        """`offer` takes a point, and tells whether it gave an extension within the ceiling."""
        self.program, self.effort, self.offer = program, effort, offer
        self.minimising, self.style = minimising, style
        self.root = Case()
        self.visited = 0
        self.progress = 0.0  # the part of the tree that is closed, if every split halves
        self._failures_left = 4.0
        self._thin = 0  # how many of the relaxation's forms
        self._queue: list[tuple[float, int, _Open]] = []
        self._stack = [_Open(self.root, {}, {}, -inf, 0)]
        self._order = count()
        self._differences: dict[tuple[int, ...], int] = {}

    def proved(self) -> float:
        """The measure that the tree proves necessary as it stands."""
        waiting = [*self._stack, *(node for _, _, node in self._queue)]
        return min((max(node.proved, node.case.needs) for node in waiting), default=inf)

    def run(self) -> Iterator[float]:
        """Ends when the root is refuted under the ceiling then in force. Yields its work."""
        yield from self._prepare()
        while True:
            if self.minimising and self.visited % _DIVE == 0:
                # Turning to the weakest case now and then lets the proved bound rise.
                while self._stack:
                    node = self._stack.pop()
                    heapq.heappush(self._queue, (node.estimate, next(self._order), node))
            if not self._stack:
                if not self._queue:
                    return
                self._stack.append(heapq.heappop(self._queue)[2])
            # The case stays on the stack while it is worked on, so that it counts as open.
            node = self._stack[-1]
            self._stack[-1:] = still_open = yield from self._visit(node)
            if not still_open:
                self.progress += node.weight
            self._failures_left += 1 / _VISITS_A_FAILURE
            self.visited += 1
            self.effort.nodes += 1
            yield self.lp.spent() + 150

    def _prepare(self) -> Iterator[float]:
        program, forms = self.program, totals(self.program)
        if self.style == "cut":
            forms += coarse_worths(program)
        self.lp, root = Relaxation(program, forms), self._stack[0]
        if self.style == "cut":
            yield from cut_root(self.lp, lambda: self._bound(root))
        elif self.style == "thin" and (yield from self.lp.solve()) == "solved":
            self._bound(root)
            # Charged beforehand, since it cannot be shared out in turns.
            yield 3_000 + program.width**3 / 8
            self.lp, self._thin = reduced(self.lp, forms, self.effort)
        self.brancher = Brancher(
            self.lp, self._thin + len(forms), self._thin, self.style in ("thin", "cut")
        )
        if program.problem.measure == "tolerance":
            self.lp.minimise_envy()

    def _bound(self, node: _Open) -> None:
        """Record what the solved relaxation proves, if that closes the case or is a real gain."""
        ceiling, case = self.program.ceiling, node.case
        if ceiling is None or self.lp.minimises_envy:
            return
        objective = self.lp.objective
        hope = min(ceil(objective - abs(objective) * 1e-9 - 1e-3), ceiling + 1)
        known = max(node.proved, case.needs)
        if case is not self.root and known > -inf:
            known += (ceiling - known) // _BOUNDS_A_PATH
        if hope > ceiling or (self.minimising and hope > known):
            least, closing = least_measure(self.lp, hope)
            if least > case.needs:
                case.needs, case.closing = least, closing

    def _is_closed(self, node: _Open) -> bool:
        ceiling = self.program.ceiling
        needs = max(node.proved, node.case.needs)
        return needs == inf or (ceiling is not None and needs > ceiling)

    def _relax(self, node: _Open) -> Generator[float, None, Outcome]:
        """Solve the case's relaxation, and close the case if that can be done."""
        outcome = yield from self.lp.solve()
        if (closing := refutation(self.lp, outcome)) is not None:
            node.case.close(closing)
        elif outcome in ("solved", "too large"):
            self._bound(node)
        return outcome

    def _visit(self, node: _Open) -> Generator[float, None, list[_Open]]:
        """Work on a case, and return what is still open of it."""
        if self._is_closed(node):
            return []
        lp, box = self.lp, self.program.box.within(node.bounds.values())
        if (closing := self.program.crossing(box)) is not None:
            node.case.close(closing)
            return []
        lp.restrict(box, node.sides)
        outcome = yield from self._relax(node)
        if node.lesson is not None:
            self.brancher.learn(*node.lesson, self.brancher.gain_of(outcome, node.estimate))
        if outcome != "solved" and not self._is_closed(node):
            lp.model.clearSolver()
            outcome = yield from self._relax(node)
        if self._is_closed(node):
            return []
        broken: list[Row] = []
        if outcome == "solved" and np.abs(lp.point).max() < _FRACTIONS_SHOW_BELOW:
            objective = lp.objective
            if (choice := self.brancher.choose()) is not None:
                return self._split(node, objective, choice[0], floor(choice[1]), choice[1])
            point = np.round(lp.point).astype(np.int64)
            if self.offer(point):
                return [node]
            if (gift := self.program.doubtful_gift(point, box)) is not None:
                return self._split(node, objective, gift, 0)
            if (form := self._fractional_difference()) is not None:
                row = lp.rows[form]
                value = row.coefficients @ lp.point[row.columns]
                return self._split(node, objective, self.program.width + form, floor(value))
            broken = self.program.broken_rows(point, box)
        return (yield from self._without_floats(node, box, broken))

    def _without_floats(
        self, node: _Open, box: Box, broken: list[Row]
    ) -> Generator[float, None, list[_Open]]:
        """Floating point has failed. Often it is enough to try again on smaller cases."""
        program = self.program
        ranges = box.upper - box.lower
        is_free = (ranges > 0).astype(bool) & program.is_count
        free = np.flatnonzero(is_free)
        for row in broken:
            if (closing := Sum([row], [1])).is_impossible(box):
                node.case.close(closing)
                return []
            if is_free[row.columns].any():
                free = row.columns[is_free[row.columns]]
        # The exact simplex keeps a square table, so a wide program is narrowed whatever it takes.
        if len(free) and (self._failures_left >= 1 or program.width > NARROW_COLUMNS):
            self._failures_left -= 1
            column = int(free[ranges[free].argmin()])
            middle = int(box.lower[column] + box.upper[column]) // 2
            return self._split(node, node.estimate, column, middle)
        yield from exact_tree(
            program, node.case, box, tuple(node.sides.values()), self.offer, self.effort
        )
        return []

    def _fractional_difference(self) -> int | None:
        """The form for two merged columns that a tight row holds a fraction of a step apart."""
        lp, is_count = self.lp, self.program.is_count
        for row in [] if is_count.all() else lp.rows:
            merged = ~is_count[row.columns]
            if not merged.any() or row.peak >= 2**60 or abs(row.rhs) >= 2**60:
                continue
            columns, signs = row.columns[merged], np.sign(row.coefficients[merged])
            if len(columns) > 2 or (len(columns) == 2 and signs.sum()):
                continue
            difference = signs @ lp.point[columns]
            is_tight = row.coefficients @ lp.point[row.columns] - row.rhs < 1e-6 * row.peak
            if is_tight and abs(difference - round(difference)) > FRACTIONAL:
                return self._difference(np.sort(columns))
        fractional = np.flatnonzero(np.abs(lp.point - np.round(lp.point)) > FRACTIONAL)
        return self._difference(fractional[:1]) if len(fractional) else None

    def _difference(self, columns: Matrix) -> int:
        key = tuple(columns.tolist())
        if key not in self._differences:
            self._differences[key] = self.lp.add_forms([Row(columns, [1, -1][: len(key)], 0)])[0]
        return self._differences[key]

    def _split(
        self, node: _Open, objective: float, candidate: int, at: int, value: float | None = None
    ) -> list[_Open]:
        """With the candidate's `value`, the brancher learns from the split."""
        form = candidate - self.program.width
        above: Row | Bound = Bound(candidate, 1, at + 1)
        if form >= 0:
            above = self.lp.rows[form].at_least(at + 1)
        first, below, second = node.case.divide(above)
        proved, children = max(node.proved, node.case.needs), []
        for case, side, up in ((second, below, False), (first, above, True)):
            lesson = None if value is None else (candidate, up, abs(at + up - value))
            child = _Open(case, node.bounds, node.sides, proved, objective, node.weight / 2, lesson)
            if isinstance(side, Bound):
                child.bounds = node.bounds | {side[:2]: side}
            else:
                child.sides = node.sides | {(form, 1 if up else -1): side}
            children.append(child)
        # More goods end envy sooner; along a thin form, the nearer slice is the likelier.
        is_down = 0 <= form < self._thin and value is not None and value - at < 0.5
        return children[::-1] if is_down else children
