"""What an audit found, for one case and for all."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias, get_args

Outcome: TypeAlias = Literal[
    "right",
    "wrong-yes",
    "wrong-no",
    "invalid-certificate",
    "not-least",
    "broken-claim",
    "crash",
    "unreadable",
    "no-answer",
]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)


@dataclass(frozen=True, kw_only=True)
class Finding:
    """The outcome on one case. The constructor is private.

    Unless the outcome is "right", `instance` holds the input as a JSON file, shrunk where that was
    possible, `expected` its certified answer, and `output` what the solver gave for it. Under
    claims no one answer is expected, and `broken` names the claims that do not hold.
    """

    name: str
    regime: str
    outcome: Outcome
    detail: str = ""
    seconds: float = 0.0
    instance: bytes | None = field(default=None, repr=False)
    expected: bytes | None = field(default=None, repr=False)
    output: bytes = field(default=b"", repr=False)
    broken: tuple[str, ...] = ()
    _errors: bytes = field(default=b"", repr=False)
    _verdict: str | None = field(default=None, repr=False)
    _catches: str = field(default="", repr=False)
    _timed_out: bool = field(default=False, repr=False)
    _shrunk: bool = field(default=False, repr=False)
    # How many runs shrinking was allowed, so that a resumed audit does not spend them again.
    _allowance: int = field(default=0, repr=False)

    @property
    def is_fault(self) -> bool:
        return self.outcome not in ("right", "no-answer")

    @property
    def _kind(self) -> tuple[str, ...]:
        """Faults of one kind are shown once. Shrinking keeps the kind."""
        return self.outcome, *self.broken[:1]


@dataclass(frozen=True, kw_only=True)
class Report:
    """What `audit` returns. The constructor is private."""

    findings: tuple[Finding, ...] = field(repr=False)
    _solver: str = ""
    _claims: tuple[str, ...] = ()
    _hint: str = ""

    @property
    def counts(self) -> dict[str, int]:
        """The number of cases with each outcome. `broken-claim` is there only under claims."""
        outcomes = [o for o in OUTCOMES if self._claims or o != "broken-claim"]
        return {o: sum(finding.outcome == o for finding in self.findings) for o in outcomes}

    @property
    def faults(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.is_fault)

    @property
    def passed(self) -> bool:
        """Whether every case was answered, and rightly."""
        return all(finding.outcome == "right" for finding in self.findings)

    def __bool__(self) -> bool:
        # Otherwise `assert audit(…)` could never fail.
        return self.passed

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {outcome}" for outcome, count in self.counts.items() if count)
        first = next((f"; {f.name}: {f.detail}" for f in self.faults), "")
        hint = f". {self._hint}" if self._hint else ""
        return f"<Report: {counts}{first}{hint}>"
