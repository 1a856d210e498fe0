"""One property of a plan, as users and the report get it."""

from dataclasses import dataclass, field
from typing import Any

from envyref.properties._findings import Evidence


@dataclass(frozen=True, kw_only=True)
class Property:
    """Get them from `properties`; the constructor is private. See docs/properties.md.

    `holds` is None where the property does not apply or was not settled, and `reason` then says
    why. A no has its `witness`, and a yes that took a search has its `evidence`.
    """

    name: str
    holds: bool | None
    explanation: str
    meaning: str = field(repr=False)
    reason: str | None = field(default=None, repr=False)
    witness: dict[str, Any] | None = field(default=None, repr=False)
    evidence: tuple[Evidence, ...] = field(default=(), repr=False)
    _applies: bool = field(default=True, repr=False)

    @property
    def verdict(self) -> str:
        """In words: "yes", "no", "not settled" or "does not apply"."""
        if self.holds is None:
            return "not settled" if self._applies else "does not apply"
        return "yes" if self.holds else "no"

    def to_dict(self) -> dict[str, Any]:
        """Its entry in the findings of `verify --json`."""
        details = {"reason": self.reason, "witness": self.witness, "explanation": self.explanation}
        return {"holds": self.holds} | {k: v for k, v in details.items() if v is not None}

    def __bool__(self) -> bool:
        # Otherwise `assert properties(…)["PO"]` could never fail.
        return self.holds is True
