"""Small random instances, and the notation of docs/formats.md for them."""

from dataclasses import dataclass
from decimal import Decimal
from math import gcd
from random import Random
from typing import Any

Json = Any

AGENTS = ["A", "B", "Zoë", "", 'q"\\/\n', "😀", "1"]
GOODS = ["r", "s", "é", "e\u0301", "unlimited", "A"]


@dataclass(frozen=True)
class Problem:
    """An instance in the units in which certificates count."""

    values: dict[str, dict[str, int]]
    bundles: dict[str, list[str]]
    supply: dict[str, int | None]
    budget: int | None

    def gap(self, a: str, b: str) -> int:
        theirs, own = (sum(self.values[a][i] for i in self.bundles.get(c, [])) for c in (b, a))
        return theirs - own

    def grain(self, a: str) -> int:
        return gcd(*(self.values[a][r] for r in self.supply))


def problem_of(instance: Json) -> Problem:
    items = {item for valuation in instance["valuations"].values() for item in valuation}
    values = {}
    for agent, valuation in instance["valuations"].items():
        scale = 1
        while any(v * scale != int(v * scale) for v in valuation.values()):
            scale *= 10
        values[agent] = {item: int(valuation.get(item, 0) * scale) for item in items}
    supply = {r: None if n == "unlimited" else n for r, n in instance["pool"].items() if n != 0}
    return Problem(values, instance["allocation"], supply, instance.get("budget"))


def ring_instance(rng: Random) -> Json:
    """Each agent covets the next one's item, which tends to make a long negative cycle."""
    agents = rng.sample(AGENTS, rng.randint(3, 4))
    valuations = {}
    for i, agent in enumerate(agents):
        grain = rng.randint(1, 3)
        valuations[agent] = {
            "r": 2 * grain,
            "s": 3 * grain,
            f"p{i}": 9,
            f"p{(i + 1) % len(agents)}": rng.randint(7, 11),
        }
    return {
        "valuations": valuations,
        "allocation": {agent: [f"p{i}"] for i, agent in enumerate(agents)},
        "pool": {"r": "unlimited", "s": rng.choice([0, 1, "unlimited"])},
    }


def random_instance(rng: Random) -> Json:
    """Most agents share one direction, since only then is there a cycle or a range to find."""
    if rng.random() < 0.1:
        return ring_instance(rng)
    agents = rng.sample(AGENTS, rng.choice([1, 2, 2, 2, 3, 3, 3, 4]))
    goods = rng.sample(GOODS, rng.choice([0, 1, 1, 1, 2, 2, 2, 3]))
    held = ["p0", "p1", "p2"]
    direction = {r: rng.choice([0, 1, 2, 2, 3, 4, 6]) for r in goods}
    valuations = {}
    for agent in agents:
        factor = rng.choice([0, 1, 1, 1, 1, 1, 2, 3])
        own_way = rng.random() < 0.3
        whole = {r: rng.randint(0, 5) if own_way else factor * direction[r] for r in goods}
        whole |= {item: rng.randint(0, 7) for item in held}
        unit = rng.choice([1, 1, 1, 1, 10, Decimal("0.1"), Decimal("0.25"), 2**64 + 1])
        valuation: Json = {i: v * unit for i, v in whole.items() if v or agent == agents[0]}
        if rng.random() < 0.1:
            valuation["neither held nor pooled"] = Decimal("0.001")
        valuations[agent] = valuation
    supplies = rng.choice([["unlimited"], [0, 1, 2, 2, 3], [0, 1, 2, "unlimited"]])
    instance: Json = {
        "valuations": valuations,
        "allocation": {
            agent: rng.choices(held * 3 + goods, k=rng.choice([0, 1, 1, 1, 2]))
            for agent in agents
            if rng.random() < 0.9
        },
        "pool": {r: rng.choice(supplies) for r in goods},
    }
    if rng.random() < 0.4:
        instance["budget"] = rng.randint(0, 4)
    if rng.random() < 0.5:
        instance["format"] = "envyref-instance/1"
    return instance
