"""What came back from one run of a solver, and what a solver must offer."""

from dataclasses import dataclass
from typing import Protocol

from envyref.corpus._case import Case


@dataclass(frozen=True)
class Reply:
    output: bytes = b""
    errors: bytes = b""  # the end of standard error, or a traceback
    seconds: float = 0.0
    timed_out: bool = False
    crash: str | None = None
    # The exit status was 3, which `envyref solve` gives together with an unfinished answer.
    may_stand: bool = False
    unreadable: str | None = None


class Solver(Protocol):
    @property
    def name(self) -> str: ...

    def run(self, case: Case) -> Reply: ...

    def identity(self) -> str | None:
        """Equal only for solvers whose results may stand in for each other; None if unknown."""

    def files(self) -> list[str]:
        """Paths whose content may decide how it behaves. They need not exist."""

    def repeat(self, instance: str) -> str | None:
        """Shell commands that run it on the file."""

    def stop(self) -> None:
        """End the runs that other threads have under way."""
