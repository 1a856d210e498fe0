"""Puts the questions about one property to the solver, and keeps the refutations."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import isfinite

from envyref.answer import Result
from envyref.basics._effort import Effort, Stopped
from envyref.instance import Instance
from envyref.properties._findings import Evidence, Extension

# `solve`, with the caller's choice of checks.
Solver = Callable[..., Result]


@dataclass
class Inquiry:
    solve: Solver
    effort: Effort
    evidence: list[Evidence] = field(default_factory=list)
    _results: dict[bytes, Result] = field(default_factory=dict)

    def counterexample(self, question: Instance, *agents: str) -> Extension | None:
        """A valid extension, or None once a refutation has been checked and kept."""
        self.effort.check()
        source = question.to_json()
        if source not in self._results:
            self._results[source] = self.solve(
                question,
                quick=True,
                z3_time_limit=self._seconds_for_z3(),
                _effort=self.effort.part(),
            )
        result = self._results[source]
        if result.status == "unknown":
            raise Stopped(result.answer.reason)
        if result.status == "infeasible":
            self.evidence.append(
                Evidence(
                    agents=agents, instance=question, answer=result.answer, checks=result.checks
                )
            )
        return result.extension

    def _seconds_for_z3(self) -> float | None:
        return self.effort.seconds_left if isfinite(self.effort.seconds_left) else None
