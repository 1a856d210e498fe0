"""One private Z3 context that reads SMT-LIB text, and can be stopped from another thread."""

import threading
from collections.abc import Iterable, Iterator

import z3

# Z3 cannot be stopped while it reads, so it is given this much at a time.
_BATCH_CHARACTERS = 200_000


class Undecided(Exception):
    """Z3 was stopped, or gave up."""


def batches(texts: Iterable[str]) -> Iterator[str]:
    batch, length = [], 0
    for text in texts:
        batch.append(text)
        length += len(text)
        if length >= _BATCH_CHARACTERS:
            yield " ".join(batch)
            batch, length = [], 0
    if batch:
        yield " ".join(batch)


class Session:
    """Declarations and definitions last from one call to the next; assertions do not.

    Nothing here sets a global option or a signal handler, so sessions can run side by side.
    """

    def __init__(self) -> None:
        self._context = z3.Context()
        self._parser = z3.ParserContext(self._context)
        self._stopped = threading.Event()

    def forget(self) -> None:
        """Drop all declarations and definitions."""
        self._parser = z3.ParserContext(self._context)

    def stop(self) -> None:
        self._stopped.set()
        self._context.interrupt()

    def check_time(self) -> None:
        if self._stopped.is_set():
            raise Undecided

    def read(self, text: str) -> z3.AstVector:
        """The formulas that the text asserts."""
        self.check_time()
        return self._parser.from_string(text)

    def impossible(self, formula: z3.BoolRef) -> bool:
        """Whether no integers satisfy the formula. Z3's simplifier is tried before its solver."""
        self.check_time()
        simplified = z3.simplify(formula)
        if z3.is_false(simplified):
            return True
        solver = self.solver()
        solver.add(simplified)
        return not self.satisfiable(solver)

    def solver(self) -> z3.Solver:
        solver = z3.Solver(ctx=self._context)
        solver.set(ctrl_c=False)
        return solver

    def satisfiable(self, solver: z3.Solver) -> bool:
        self.check_time()
        outcome = solver.check()
        if outcome == z3.unknown:
            raise Undecided
        return bool(outcome == z3.sat)
