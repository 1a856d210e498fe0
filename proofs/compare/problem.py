"""An instance in the notation of docs/formats.md."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from math import ceil, floor, gcd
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
    funds: dict[str, str]
    needs: dict[str, int]
    total_value: int | None
    forgives_chores: bool = True  # only a forger reads it otherwise

    def items(self) -> list[str]:
        return list(self.costs)

    def has_negative_values(self) -> bool:
        return any(v < 0 for values in self.values.values() for v in values.values())

    def payments_into(self, r: str) -> list[str]:
        return [payment for payment in self.supply if self.funds.get(payment) == r]

    def variables(self) -> list[tuple[str, str]]:
        return [(a, r) for a in self.values for r in self.supply]

    def held(self, a: str, b: str) -> int:
        return sum(self.values[a][i] for i in self.bundles[b])

    def allowance(self, a: str, entitlement: int) -> int:
        return floor(entitlement * self.tolerance * self.scales[a])

    def gap(self, a: str, b: str) -> int:
        """As lowered for the short certificates."""
        reliefs = [self.values[a][i] for i in [*self.supply, *self.bundles[b]]]
        if self.forgives_chores:
            reliefs += [-self.values[a][i] for i in [*self.supply, *self.bundles[a]]]
        forgiven = 0 if self.fairness in ("EF", "none") else max([0, *reliefs])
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

    def in_envy_steps(self, a: str, value: int) -> int:
        return value * max(self.scales.values()) // self.scales[a]

    def total(self, counts: dict[tuple[str, str], int]) -> int:
        """The total value, in envy steps."""
        held = sum(self.in_envy_steps(a, self.held(a, a)) for a in self.values)
        added = (self.in_envy_steps(a, n * self.values[a][r]) for (a, r), n in counts.items())
        return held + sum(added)

    def above(self, total: int) -> "Problem":
        return replace(self, total_value=total + 1)

    def stated_total(self, total: int) -> Json:
        return {"total_value": total * self.envy_step()}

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
    scales = {agent: scale for agent, (_, scale) in whole.items()}
    funds = instance.get("funds", {})
    goods = {r: n for r, n in instance["pool"].items() if n != 0 or r in funds.values()}
    total_value = None
    if "total_value" in instance:
        total_value = ceil(instance["total_value"] * max(scales.values()))
    return Problem(
        values={agent: values for agent, (values, _) in whole.items()},
        scales=scales,
        bundles={agent: instance["allocation"].get(agent, []) for agent in valuations},
        supply={r: None if n == "unlimited" else n for r, n in goods.items()},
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
        funds=funds,
        needs={a: ceil(need * scales[a]) for a, need in instance.get("needs", {}).items()},
        total_value=total_value,
    )
