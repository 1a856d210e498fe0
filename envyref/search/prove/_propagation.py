"""Depth-first search with bound propagation and no relaxation, for subset sums and the like.

A propagated bound is a split whose first case closes on one row. Only the bounds that a conflict
rests on enter the proof, and a decision that none rests on needs no second case.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from math import inf

from envyref._integers import Matrix, exact
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Bound, Box, Case, Row, Sum

_ALL_ROWS_UP_TO = 2_000
_NODES_A_TURN = 50

# A literal is 2 · column for the column's upper bound, and 2 · column + 1 for that of its negative.


@dataclass(slots=True)
class _Change:
    literal: int
    old: int
    earlier: _Change | None  # the change to the same literal that this one tightens
    reason: int | None  # the row that forced it; None for a decision
    first: Case | None = None  # for the second case of a decision, the proof of the first
    focus: int | None = None
    needed: bool = False


def propagating_tree(
    program: Program, case: Case, box: Box, rows: Iterable[Row], offer: Callable[[Matrix], object]
) -> Iterator[float]:
    """Refute the case, in which `rows` hold. After an offer, stop or tighten the ceiling.

    Not for EFX, whose rows hold in single cases only.
    """
    search = _Search(box)
    envy_rows = program.plain_rows() if program.matters.sum() <= _ALL_ROWS_UP_TO else []
    for row in [*rows, *program.limit_rows, *envy_rows]:
        search.add(row)
    nodes = 0
    while True:
        if (nodes := nodes + 1) % _NODES_A_TURN == 0:
            yield search.spent()
        if (conflict := search.propagate()) is not None:
            if (proof := search.backtrack(conflict)) is not None:
                case.closing, case.needs, case.split = proof.closing, proof.needs, proof.split
                return
        elif not search.decide():
            point = exact(search.top[::2])
            if not (broken := program.broken_rows(point, box)):
                offer(point)
                yield search.spent()
            for row in broken:
                search.add(row)


class _Search:
    def __init__(self, box: Box) -> None:
        ends = zip(box.upper.tolist(), box.lower.tolist(), strict=True)
        self.top = [int(end) for upper, lower in ends for end in (upper, -lower)]
        self.widest = int((box.upper - box.lower).max(initial=0))
        self.latest: list[_Change | None] = [None] * len(self.top)
        self.watchers: list[list[tuple[int, int]]] = [[] for _ in self.top]
        self.closings: list[Case] = []
        self.terms: list[list[tuple[int, int]]] = []  # (size, literal), largest first
        self.slack: list[int] = []  # by how much the row can hold at best
        self.reach: list[int] = []  # no slack above this forces anything
        self.conflicts: list[int] = []
        self.trail: list[_Change] = []
        self.queue: list[int] = []
        self.focus: int | None = None
        self.work = 0

    def spent(self) -> float:
        work, self.work = self.work, 0
        return 50 + work / 6

    def add(self, row: Row) -> None:
        index, top = len(self.terms), self.top
        terms = sorted(((abs(int(c)), 2 * j + (c < 0)) for j, c in row.terms()), reverse=True)
        for size, literal in terms:
            self.watchers[literal].append((index, size))
        self.closings.append(Case(Sum([row], [1]), inf))
        self.terms.append(terms)
        self.slack.append(sum(size * top[literal] for size, literal in terms) - row.rhs)
        self.reach.append(row.peak * self.widest)
        self.conflicts.append(0)
        self.queue.append(index)
        self.work += 100 + 10 * len(terms)

    def _tighten(self, literal: int, new: int, reason: int | None) -> _Change:
        change = _Change(literal, self.top[literal], self.latest[literal], reason)
        self.trail.append(change)
        self.latest[literal], self.top[literal] = change, new
        drop, slack, reach, queue = change.old - new, self.slack, self.reach, self.queue
        for index, size in self.watchers[literal]:
            slack[index] -= size * drop
            if slack[index] < reach[index]:
                queue.append(index)
        self.work += 20 + 2 * len(self.watchers[literal])
        return change

    def propagate(self) -> int | None:
        """Tighten bounds until nothing more follows, or a row cannot hold; returns that row."""
        top, slacks, widest = self.top, self.slack, self.widest
        while self.queue:
            rows, self.queue = dict.fromkeys(self.queue), []
            for index in rows:
                if slacks[index] < 0:
                    return index
            for index in rows:
                if (slack := slacks[index]) < 0:
                    return index
                self.work += 4 + len(self.terms[index]) // 2
                for size, literal in self.terms[index]:
                    if size * widest <= slack:
                        break
                    span = top[literal] + top[literal ^ 1]
                    # Ignoring slivers stops two rows from walking a wide range one by one.
                    if size * span > slack and 8 * (slack // size) <= 7 * span:
                        self._tighten(literal ^ 1, slack // size - top[literal], index)
        return None

    def decide(self) -> bool:
        """Halve the weightiest free column of the row in focus. False if every column is fixed."""
        column = None if self.focus is None else self._free_column(self.focus)
        if column is None:
            self.work += 2 * len(self.terms)
            for index in sorted(range(len(self.terms)), key=lambda i: -self.conflicts[i]):
                if (column := self._free_column(index)) is not None:
                    self.focus = index
                    break
            else:
                spans = enumerate(zip(self.top[::2], self.top[1::2], strict=True))
                if (column := next((j for j, ends in spans if sum(ends) > 0), None)) is None:
                    return False
        middle = (self.top[2 * column] - self.top[2 * column + 1]) // 2
        self._tighten(2 * column + 1, -middle - 1, None).focus = self.focus
        return True

    def _free_column(self, index: int) -> int | None:
        top = self.top
        for _, literal in self.terms[index]:
            if top[literal] + top[literal ^ 1] > 0:
                return literal >> 1
        return None

    def _mark(self, index: int) -> None:
        latest = self.latest
        for _, literal in self.terms[index]:
            if (change := latest[literal]) is not None:
                change.needed = True
        self.work += 30 + len(self.terms[index])

    def backtrack(self, conflict: int) -> Case | None:
        """Go to the next open case; or, if none is left, return the whole proof."""
        self.queue = []
        self.conflicts[conflict] += 1
        self._mark(conflict)
        proof, slack = self.closings[conflict], self.slack
        while self.trail:
            change = self.trail.pop()
            literal, new = change.literal, self.top[change.literal]
            self.top[literal], self.latest[literal] = change.old, change.earlier
            rise = change.old - new
            for index, size in self.watchers[literal]:
                slack[index] += size * rise
            if not change.needed:
                continue
            bound = Bound(literal >> 1, 1 if literal & 1 else -1, -new)
            if change.reason is not None:
                self._mark(change.reason)
                change.first = self.closings[change.reason]
            if change.first is None:
                self.focus = change.focus
                self._tighten(literal ^ 1, -new - 1, None).first = proof
                return None
            proof = Case(split=(bound.denied(), change.first, bound, proof))
        return proof
