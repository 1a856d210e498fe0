"""One private Z3 context that reads SMT-LIB text, and can be stopped from another thread."""

import threading

import z3


class Undecided(Exception):
    """Z3 was stopped, or gave up."""


class Session:
    """Declarations and definitions last from one call to the next; assertions do not.

    Nothing here sets a global option or a signal handler, so sessions can run side by side.
    """

    def __init__(self) -> None:
        self._context = z3.Context()
        self._parser = z3.ParserContext(self._context)
        self._stopped = threading.Event()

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
