"""What a search has established so far. It is all that survives a time limit."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from envyref._effort import Effort
from envyref._integers import Matrix, exact
from envyref._problem import Problem, size_of
from envyref.answer import Step
from envyref.paper._theorem3 import Plan, decide
from envyref.search.find._quick import quick_extension
from envyref.search.prove._program import Program

# Proofs are written out only if they end up in the answer.
Proof = Callable[[], list[Step]]


def _below_zero() -> list[Step]:
    return [{"rule": "budget"}, {"rule": "close", "rows": [[0, 1]]}]


class Findings:
    def __init__(self, problem: Problem, effort: Effort, shown: bool = True) -> None:
        """A side search is not `shown` as progress."""
        self.problem, self.effort, self._shown = problem, effort, shown
        self.counts: Matrix | None = None
        self.size = 0
        self.refutation: Proof | None = None
        self.bound, self.bound_proof = 0, _below_zero

    @property
    def is_decided(self) -> bool:
        return self.counts is not None or self.refutation is not None

    @property
    def is_least(self) -> bool:
        return self.counts is not None and self.bound >= self.size

    def keep(self, counts: Matrix) -> None:
        """Take an extension that is known to be valid, if it is the best so far."""
        size = size_of(counts)
        if self.counts is None or size < self.size:
            self.counts, self.size = exact(counts).copy(), size
            if self._shown:
                self.effort.best = size

    def offer(self, counts: Matrix) -> bool:
        """Take a suggestion if it is valid and the best so far."""
        if self.counts is not None and size_of(counts) >= self.size:
            return False
        if valid := self.problem.is_solved_by(counts):
            self.keep(counts)
        return valid

    def offer_point(self, program: Program, point: Matrix) -> bool:
        """The same for a point of the program; Theorem 3 adds the goods that were merged."""
        counts, problem = program.counts(point), self.problem
        if len(program.goods) < len(problem.goods) and problem.fits(counts):
            merged = ~np.isin(range(len(problem.goods)), program.goods)
            rest = replace(problem.after(counts), values=problem.values * merged)
            plan = decide(rest, self.effort)
            if not isinstance(plan, Plan):
                return False
            counts = exact(counts + quick_extension(rest, plan, self.effort))
        return self.offer(counts)

    def raise_bound(self, size: int, proof: Proof) -> None:
        if size > self.bound:
            self.bound, self.bound_proof, self.effort.bound = size, proof, size
