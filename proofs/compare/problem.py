"""An instance in the notation of docs/formats.md."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from math import floor, gcd
from typing import Any

Json = Any
Number = int | Decimal


@dataclass(frozen=True)
class Problem:
    """An instance in the units in which certificates count."""

    values: dict[str, dict[str, int]]
    scales: dict[str, int]
    bundles: dict[str, list[str]]
    supply: dict[str, int | None]
    budget: int | None
    limits: list[Json]
    hand_out: list[str]
    costs: dict[str, int]
    cost_scale: int
    priced: bool
    spend: int | None
    entitlements: dict[str, int]
    fairness: str
    tolerance: Number

    def variables(self) -> list[tuple[str, str]]:
        return [(a, r) for a in self.values for r in self.supply]

    def held(self, a: str, b: str) -> int:
        return sum(self.values[a][i] for i in self.bundles[b])

    def allowance(self, a: str, entitlement: int) -> int:
        return floor(entitlement * self.tolerance * self.scales[a])

    def gap(self, a: str, b: str) -> int:
        """As lowered for the short certificates."""
        forgivable = [] if self.fairness == "EF" else [*self.supply, *self.bundles[b]]
        forgiven = max((self.values[a][i] for i in forgivable), default=0)
        return self.held(a, b) - self.held(a, a) - self.allowance(a, 1) - forgiven

    def grain(self, a: str) -> int:
        return gcd(*(self.values[a][r] for r in self.supply))

    def amount(self, counts: dict[tuple[str, str], int]) -> int:
        """The size, or the cost in cost steps."""
        return sum(n * (self.costs[r] if self.priced else 1) for (_, r), n in counts.items())

    def stated(self, amount: int) -> Json:
        return {"cost": Decimal(amount) / self.cost_scale} if self.priced else {"size": amount}

    def below(self, amount: int) -> "Problem":
        return replace(self, spend=amount - 1) if self.priced else replace(self, budget=amount - 1)

    def envy_step(self) -> Decimal:
        return Decimal(1) / max(self.scales.values())

    def tolerating(self, steps: int) -> "Problem":
        return replace(self, tolerance=steps * self.envy_step())


def scaled(numbers: Json, names: Iterable[str], default: int) -> tuple[dict[str, int], int]:
    """The integers, and the least power of ten that makes them so."""
    scale = 1
    while any(n * scale != int(n * scale) for n in numbers.values()):
        scale *= 10
    return {name: int(numbers.get(name, default) * scale) for name in names}, scale


def problem_of(instance: Json) -> Problem:
    valuations = instance["valuations"]
    items = dict.fromkeys(item for valuation in valuations.values() for item in valuation)
    whole = {agent: scaled(valuation, items, 0) for agent, valuation in valuations.items()}
    costs, cost_scale = scaled(instance.get("costs", {}), items, 1)
    return Problem(
        values={agent: values for agent, (values, _) in whole.items()},
        scales={agent: scale for agent, (_, scale) in whole.items()},
        bundles={agent: instance["allocation"].get(agent, []) for agent in valuations},
        supply={r: None if n == "unlimited" else n for r, n in instance["pool"].items() if n != 0},
        budget=instance.get("budget"),
        limits=instance.get("limits", []),
        hand_out=instance.get("hand_out", []),
        costs=costs,
        cost_scale=cost_scale,
        priced="costs" in instance,
        spend=floor(instance["spend"] * cost_scale) if "spend" in instance else None,
        entitlements=scaled(instance.get("entitlements", {}), valuations, 1)[0],
        fairness=instance.get("fairness", "EF"),
        tolerance=instance.get("tolerance", 0),
    )
