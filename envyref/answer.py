"""An answer with its evidence, and what the checks made of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from envyref.basics._wire import dump_json, to_wire

__all__ = ["Answer", "Checks", "Result"]

Step = dict[str, Any]
Certificate = dict[str, Any]

_Status = Literal["feasible", "infeasible", "unknown"]
_ProvedOutcome = Literal["accepted", "rejected", "skipped"]
_Z3Outcome = Literal["confirmed", "refuted", "timeout", "skipped"]


@dataclass(frozen=True, kw_only=True)
class Answer:
    """An answer as in docs/formats.md. In its fields every number is an `int`.

    Only a cost, a tolerance or a total value that is not whole is a `Decimal`.
    """

    status: _Status
    extension: dict[str, dict[str, int]] | None = None
    certificate: dict[str, Any] | None = field(default=None, repr=False)
    minimality: dict[str, Any] | None = field(default=None, repr=False)
    lower_bound: dict[str, Any] | None = field(default=None, repr=False)
    reason: str | None = None
    closest: dict[str, Any] | None = field(default=None, repr=False)
    maximality: dict[str, Any] | None = field(default=None, repr=False)
    upper_bound: dict[str, Any] | None = field(default=None, repr=False)
    _version: int = field(default=1, repr=False, compare=False)

    @property
    def size(self) -> int | None:
        """The number of added goods, or None without an extension."""
        if self.extension is None:
            return None
        return sum(sum(bundle.values()) for bundle in self.extension.values())

    def to_dict(self) -> dict[str, Any]:
        """Ready for `json.dump`: integers beyond 2**53 are strings."""
        fields = {key: value for key, value in vars(self).items() if value is not None}
        version = fields.pop("_version")
        if self.closest is not None:
            version = max(version, 2)
        if self.maximality is not None or self.upper_bound is not None:
            version = max(version, 3)
        return {"format": f"envyref-answer/{version}", **to_wire(fields)}

    def to_json(self) -> bytes:
        return dump_json(self.to_dict())


@dataclass(frozen=True, kw_only=True)
class Checks:
    """What envycheck, the proved checker and Z3 found.

    `accepted` means that envycheck accepted `claims` and neither of the others refused them.
    Otherwise `reason` says why not. The proved checker agrees only where `proved` is "accepted",
    and Z3 only where `z3` is "confirmed".
    """

    accepted: bool
    claims: tuple[str, ...] = ()
    reason: str | None = None
    z3: _Z3Outcome = "skipped"
    proved: _ProvedOutcome = "skipped"


@dataclass(frozen=True, kw_only=True)
class Result:
    """What `solve` returns."""

    answer: Answer
    checks: Checks

    @property
    def status(self) -> _Status:
        return self.answer.status

    @property
    def extension(self) -> dict[str, dict[str, int]] | None:
        return self.answer.extension

    @property
    def certificate(self) -> dict[str, Any] | None:
        return self.answer.certificate
