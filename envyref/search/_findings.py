"""What a search has established so far. It is all that survives a time limit."""

from collections.abc import Callable, Iterator
from functools import partial

from envyref.answer import Certificate
from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, exact
from envyref.matrices._problem import Problem, size_of
from envyref.paper._theorem3 import Plan
from envyref.search.find._quick import quick_extension
from envyref.search.prove._floor import first_bound, first_bound_proof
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
        self.bound = first_bound(problem)  # None where unlimited goods have value
        self.bound_proof: Proof = partial(first_bound_proof, problem)
        if shown:
            effort.measure, effort.best, effort.bound = problem.measure, None, None

    @property
    def is_decided(self) -> bool:
        return self.counts is not None or self.refutation is not None

    @property
    def is_least(self) -> bool:
        return self.counts is not None and self.has_proved(self.best)

    def has_proved(self, bound: int) -> bool:
        return self.bound is not None and self.bound >= bound

    def aside(self, problem: Problem) -> "Findings":
        return Findings(problem, self.effort, shown=False)

    def keep(self, counts: Matrix) -> None:
        """Take an extension that is known to be valid, if it is the best so far."""
        measure = self.problem.measured(counts)
        if self.counts is None or (measure, size_of(counts)) < (self.best, size_of(self.counts)):
            self.settle_on(counts)

    def settle_on(self, counts: Matrix) -> None:
        """Take an extension that is known to be valid, and no worse than the best so far."""
        self.counts, self.best = exact(counts).copy(), self.problem.measured(counts)
        if self._shown:
            self.effort.best = self.as_shown(self.best)

    def as_shown(self, measure: int) -> int:
        """People read a total value, not what is kept small in its place."""
        return self.problem.held_value - measure if self.problem.measure == "value" else measure

    def offer(self, counts: Matrix | None) -> bool:
        """Take a suggestion if it is valid and the best so far."""
        problem = self.problem
        if counts is None or not problem.fits(counts):
            return False
        is_better = self.counts is None or problem.measured(counts) < self.best
        # A plan that needs less tolerance than a valid one is valid itself.
        if is_better and (self.counts is None or problem.measure != "tolerance"):
            is_better = problem.is_fair(counts, self.effort)
        if is_better:
            self.keep(counts)
        return is_better

    def offer_point(self, program: Program, point: Matrix) -> bool:
        """The same for a point of the program; Theorem 3 adds the goods that were merged."""
        counts = program.counts(point)
        if not program.merged_goods:
            return self.offer(counts)
        if program.broken_rows(point, program.box._replace(lower=point)):
            return False
        extension: Matrix | None = counts
        if classes := [merged.group for merged in program.classes]:
            worths = program.by_agent(point)[:, -1]
            levels = [[int(worth) for worth in worths[group.members]] for group in classes]
            plan = Plan(classes, levels, [])
            extension = quick_extension(program.problem, plan, self.effort, counts)
        if not self.offer(extension):
            raise Inconclusive
        return True

    def raise_bound(self, bound: int, proof: Proof) -> None:
        if not self.has_proved(bound):
            self.bound, self.bound_proof = bound, proof
            if self._shown:
                self.effort.bound = self.as_shown(bound)
