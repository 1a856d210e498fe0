"""An instance with its certified answer."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from envyref.formats._instance_json import parse_instance
from envyref.formats._json import parse_json
from envyref.formats._plain import unscaled
from envyref.instance import facts_of


@dataclass(frozen=True, kw_only=True)
class Case:
    """One case of a corpus. Get them from `load_corpus`; the constructor is private."""

    name: str
    regime: str
    verdict: str  # "feasible" or "infeasible"
    least: int | None  # the least size of an extension, where that is proved
    instance: bytes = field(repr=False)
    answer: bytes = field(repr=False)
    family: str = "own"
    seed: int | None = None
    catches: str = field(default="", repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The instance as a new dict, in which every number is an `int` or a `Decimal`."""
        document: dict[str, Any] = parse_json(self.instance)
        parsed = parse_instance(self.instance)
        document["valuations"] = {
            agent: {
                item: _number(v, facts_of(parsed).decimals[agent]) for item, v in values.items()
            }
            for agent, values in facts_of(parsed).values.items()
        }
        document["pool"] = {
            g: "unlimited" if s is None else s for g, s in facts_of(parsed).pool.items()
        }
        if parsed.budget is not None:
            document["budget"] = parsed.budget
        return document

    def __str__(self) -> str:
        return self.name


def _number(scaled: int, decimals: int) -> int | Decimal:
    value = unscaled(scaled, decimals)
    return Decimal(value) if isinstance(value, str) else value
