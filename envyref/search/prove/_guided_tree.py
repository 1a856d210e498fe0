"""Branch and cut, guided by the floating-point relaxation. Only exact sums close a case."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from itertools import count
from math import ceil, floor, inf

import numpy as np

from envyref._effort import Effort
from envyref._integers import Matrix
from envyref.search.prove._cuts import add_cuts, drop_slack_cuts
from envyref.search.prove._exact_tree import exact_tree
from envyref.search.prove._program import Program
from envyref.search.prove._propagation import propagating_tree
from envyref.search.prove._relaxation import Relaxation
from envyref.search.prove._rows import Bound, Case, Row
from envyref.search.prove._splits import FRACTIONAL, Brancher, totals

_MOST_EXACT_COLUMNS = 400
_MOST_CUT_ROUNDS = 40
_DIVE = 40
# Further out, rounding errors pass for fractions, and a split might not narrow its case.
_FRACTIONS_SHOW_BELOW = 2**30

Sides = dict[tuple[int, int], Row]


@dataclass(eq=False, slots=True)
class _Open:
    case: Case
    bounds: tuple[Bound, ...]
    sides: Sides
    proved: float  # a size that an enclosing case is proved to need
    estimate: float
    lesson: tuple[int, bool, float] | None = None  # the split that made it, for the brancher


class GuidedTree:
    def __init__(
        self, program: Program, effort: Effort, offer: Callable[[Matrix], bool], minimising: bool
    ) -> None:
        """`offer` takes a point, and tells whether it gave an extension within the ceiling."""
        self.program, self.effort, self.offer = program, effort, offer
        self.minimising = minimising
        self.root = Case()
        self._queue: list[tuple[float, int, _Open]] = []
        self._stack = [_Open(self.root, (), {}, 0, 0)]
        self._order = count()
        self._differences: dict[tuple[int, ...], int] = {}

    def proved_size(self) -> float:
        """The size that the tree proves necessary as it stands."""
        waiting = [*self._stack, *(node for _, _, node in self._queue)]
        return min((max(node.proved, node.case.needs) for node in waiting), default=inf)

    def run(self) -> Iterator[float]:
        """Ends when the root is refuted under the ceiling then in force. Yields its work."""
        forms = totals(self.program)
        self.lp = Relaxation(self.program, self.effort, forms)
        self.brancher = Brancher(self.lp, forms)
        yield from self._cut_root()
        if self.program.problem.measure == "tolerance":
            self.lp.minimise_envy()
        for visited in count(1):
            if self.minimising and visited % _DIVE == 0:
                # Turning to the weakest case now and then lets the proved size rise.
                while self._stack:
                    node = self._stack.pop()
                    heapq.heappush(self._queue, (node.estimate, next(self._order), node))
            if not self._stack:
                if not self._queue:
                    return
                self._stack.append(heapq.heappop(self._queue)[2])
            # The case stays on the stack while it is worked on, so that it counts as open.
            self._stack[-1:] = yield from self._visit(self._stack[-1])
            self.effort.nodes += 1
            yield self.lp.spent() + 200

    def _cut_root(self) -> Iterator[float]:
        lp, objectives = self.lp, []
        while (yield from lp.solve()) == "solved":
            self._bound(self.root)
            objectives.append(lp.objective)
            yield self.lp.spent() + 200
            stalled = len(objectives) > 3 and objectives[-1] - objectives[-4] < max(
                0.03 * (objectives[-1] - objectives[0]), 0.01
            )
            if stalled or len(objectives) > _MOST_CUT_ROUNDS or not add_cuts(lp):
                drop_slack_cuts(lp)
                return

    def _bound(self, case: Case) -> None:
        """Record the size that the solved relaxation proves."""
        ceiling = self.program.ceiling
        if ceiling is None or self.lp.minimises_envy:
            return
        hope = min(ceil(self.lp.objective * (1 - 1e-9) - 1e-3), ceiling + 1)
        if hope > case.needs and (self.minimising or hope > ceiling):
            size, closing = self.lp.least_measure(hope)
            if size > case.needs:
                case.needs, case.closing = size, closing

    def _is_closed(self, node: _Open) -> bool:
        ceiling = self.program.ceiling
        return ceiling is not None and max(node.proved, node.case.needs) > ceiling

    def _visit(self, node: _Open) -> Generator[float, None, list[_Open]]:
        """Work on a case, and return what is still open of it."""
        if self._is_closed(node):
            return []
        lp, box = self.lp, self.program.box.within(node.bounds)
        if (closing := self.program.crossing(box)) is not None:
            node.case.close(closing)
            return []
        lp.restrict(box, node.sides)
        outcome = yield from lp.solve()
        if node.lesson is not None:
            self.brancher.learn(*node.lesson, self.brancher.gain_of(outcome, node.estimate))
        if (closing := lp.refutation(outcome)) is not None:
            node.case.close(closing)
            return []
        if outcome == "too large" or (outcome == "solved" and lp.objective > node.proved + 1e-3):
            self._bound(node.case)
        if self._is_closed(node):
            return []
        if outcome == "solved" and np.abs(lp.point).max() < _FRACTIONS_SHOW_BELOW:
            objective = lp.objective
            if (choice := self.brancher.choose()) is not None:
                return self._split(node, objective, *choice)
            point = np.round(lp.point).astype(np.int64)
            if self.offer(point):
                return [node]
            if (gift := self.program.doubtful_gift(point, box)) is not None:
                return self._split(node, objective, gift, 0.5, learn=False)
            if (form := self._fractional_difference()) is not None:
                row = lp.rows[form]
                value = row.coefficients @ lp.point[row.columns]
                return self._split(node, objective, self.program.width + form, value, learn=False)
        is_wide = self.program.width > _MOST_EXACT_COLUMNS
        may_propagate = is_wide and not self.program.separation.takes_off_least
        settle = propagating_tree if may_propagate else exact_tree
        yield from settle(self.program, node.case, box, tuple(node.sides.values()), self.offer)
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
            self._differences[key] = self.lp.add_form(Row(columns, [1, -1][: len(key)], 0))
        return self._differences[key]

    def _split(
        self, node: _Open, objective: float, candidate: int, value: float, learn: bool = True
    ) -> list[_Open]:
        at, form = floor(value), candidate - self.program.width
        above: Row | Bound = Bound(candidate, 1, at + 1)
        if form >= 0:
            above = Row(self.lp.rows[form].columns, self.lp.rows[form].coefficients, at + 1)
        first, below, second = node.case.divide(above)
        proved, children = max(node.proved, node.case.needs), []
        for case, side, up in ((second, below, False), (first, above, True)):
            lesson = (candidate, up, abs(at + up - value)) if learn else None
            child = _Open(case, node.bounds, node.sides, proved, objective, lesson)
            if isinstance(side, Bound):
                child.bounds += (side,)
            else:
                child.sides = node.sides | {(form, 1 if up else -1): side}
            children.append(child)
        return children
