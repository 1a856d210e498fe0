"""Puts the questions about one property to the solver, and keeps the refutations."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import isfinite
from typing import NamedTuple

from envyref.answer import Answer, Checks, Result
from envyref.basics._effort import Effort, Stopped
from envyref.instance import Instance
from envyref.properties._findings import Evidence, Extension


class Tools(NamedTuple):
    """`solve` and `verify`, with the caller's choice of checkers."""

    solve: Callable[..., Result]
    verify: Callable[[Instance, Answer], Checks]


@dataclass
class Inquiry:
    tools: Tools
    effort: Effort
    evidence: list[Evidence] = field(default_factory=list)
    # The plan breaks a rule that its rivals must keep, which makes a yes easy.
    has_a_head_start: bool = False
    _results: dict[bytes, Result] = field(default_factory=dict)

    def counterexample(self, question: Instance, *agents: str) -> Extension | None:
        """A valid extension, or None once a refutation has been checked and kept."""
        self.effort.check()
        source, seconds = question.to_json(), self.effort.seconds_left
        if source not in self._results:
            self._results[source] = self.tools.solve(
                question,
                quick=True,
                z3_time_limit=seconds if isfinite(seconds) else None,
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

    def objection(self, question: Instance, extension: Extension) -> str | None:
        """Why the checkers reject this extension, if they do."""
        counts = {
            agent: {good: count for good, count in copies.items() if count}
            for agent, copies in extension.items()
        }
        checks = self.tools.verify(question, Answer(status="feasible", extension=counts))
        return None if checks.accepted else checks.reason or "rejected"
