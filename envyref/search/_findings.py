"""What a search has established so far. It is all that survives a time limit."""

from collections.abc import Callable, Iterator
from functools import partial

from envyref.answer import Certificate
from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, exact
from envyref.matrices._problem import Problem, size_of
from envyref.paper._theorem3 import Plan
from envyref.search.find._quick import quick_extension
from envyref.search.prove._floor import below_zero
from envyref.search.prove._program import Program

# Proofs are written out only if they end up in the answer.
Proof = Callable[[], Certificate]
Decider = Callable[["Findings"], Iterator[float]]


class Inconclusive(Exception):
    """A relaxation has a solution that gives no extension, so it settles nothing."""


class Findings:
    def __init__(self, problem: Problem, effort: Effort, shown: bool = True) -> None:
        """`best` and `bound` count in the problem's measure. A side search is not `shown`."""
        self.problem, self.effort, self._shown = problem, effort, shown
        self.counts: Matrix | None = None
        self.best = 0
        self.refutation: Proof | None = None
        self.bound = 0
        self.bound_proof: Proof = partial(below_zero, problem)
        if shown:
            effort.measure, effort.best, effort.bound = problem.measure, None, None

    @property
    def is_decided(self) -> bool:
        return self.counts is not None or self.refutation is not None

    @property
    def is_least(self) -> bool:
        return self.counts is not None and self.bound >= self.best

    def aside(self, problem: Problem) -> "Findings":
        return Findings(problem, self.effort, shown=False)

    def keep(self, counts: Matrix) -> None:
        """Take an extension that is known to be valid, if it is the best so far."""
        measure = self.problem.measured(counts)
        if self.counts is None or (measure, size_of(counts)) < (self.best, size_of(self.counts)):
            self.counts, self.best = exact(counts).copy(), measure
            if self._shown:
                self.effort.best = measure

    def offer(self, counts: Matrix | None) -> bool:
        """Take a suggestion if it is valid and the best so far."""
        problem = self.problem
        if counts is None or not problem.fits(counts):
            return False
        if self.counts is None:
            is_better = problem.is_fair(counts, self.effort)
        elif problem.measure == "tolerance":
            is_better = problem.measured(counts) < self.best
        else:
            is_better = problem.measured(counts) < self.best and problem.is_fair(
                counts, self.effort
            )
        if is_better:
            self.keep(counts)
        return is_better

    def offer_point(self, program: Program, point: Matrix) -> bool:
        """The same for a point of the program; Theorem 3 adds the goods that were merged."""
        counts = program.counts(point)
        if not program.classes:
            return self.offer(counts)
        if program.broken_rows(point, program.box._replace(lower=point)):
            return False
        worths = program.by_agent(point)[:, -1]
        classes = [merged.group for merged in program.classes]
        plan = Plan(classes, [[int(w) for w in worths[group.members]] for group in classes], [])
        if not self.offer(quick_extension(program.problem, plan, self.effort, counts)):
            raise Inconclusive
        return True

    def raise_bound(self, bound: int, proof: Proof) -> None:
        if bound > self.bound:
            self.bound, self.bound_proof = bound, proof
            if self._shown:
                self.effort.bound = bound
