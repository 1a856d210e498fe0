"""Small instances rich in what trips solvers: shared classes, ties, zeros and huge values."""

import os
import random

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

REGIMES = ("unlimited", "finite", "budget", "mixed")


def seeded(examples):
    """EXAMPLES=20 runs twenty times as many, for a longer hunt."""
    return settings(
        max_examples=examples * int(os.environ.get("EXAMPLES", "1")),
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


def documents(*shape, **options):
    seeds = st.integers(0, 2**32)
    return seeds.map(lambda seed: draw_document(random.Random(seed), *shape, **options))


def draw_document(dice, regime, most_agents=4, most_goods=3, huge=True):
    agents = [f"a{i}" for i in range(dice.randint(2, most_agents))]
    goods = [f"g{i}" for i in range(dice.randint(2 if regime == "mixed" else 1, most_goods))]
    unit = dice.choice([1, 1, 1, 2**64, 10**40] if huge else [1])
    top = dice.choice([2, 6, 15])

    def value(top):
        whole = dice.randint(0, top) * unit
        return whole + dice.randint(0, 2) if unit > 1 and dice.random() < 0.3 else whole

    directions = [[value(top) for _ in goods] for _ in range(dice.choice([1, 1, 2, 3]))]
    # Most instances lie within a unit of being solved by a hidden extension, around one cycle.
    planted = dice.random() < 0.75
    hidden = {a: {g: dice.choice([0, 0, 0, 1, 1, 2]) for g in goods} for a in agents}
    valuations = {}
    for agent in agents:
        factor = dice.choice([0, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 5])
        values = {g: factor * u for g, u in zip(goods, dice.choice(directions), strict=True)}
        if regime == "mixed" and dice.random() < 0.4:
            values[goods[-1]] = value(top)
        if planted:
            worths = {b: sum(values[g] * hidden[b][g] for g in goods) for b in agents}
            level = max(worths.values()) + 30 * unit
            following = agents[(agents.index(agent) + 1) % len(agents)]
            slack = {b: dice.choice([0, 2, 10, 20, 30]) * unit for b in agents}
            slack |= {agent: 0, following: dice.choice([0, 0, 0, -1, -1, 1])}
            values |= {f"p{b}": level - worths[b] - slack[b] for b in agents}
        else:
            values |= {f"p{b}": value(top) * max(factor, 1) for b in agents}
        valuations[agent] = values
    allocation = {a: [f"p{a}"] for a in agents if planted or dice.random() < 0.85}
    if not planted and dice.random() < 0.2:
        allocation.setdefault(agents[0], []).append(dice.choice(goods))

    pool = {}
    for position, good in enumerate(goods):
        unlimited = {
            "unlimited": True,
            "finite": False,
            "budget": dice.random() < 0.6,
            "mixed": position == 0 or (good != goods[-1] and dice.random() < 0.5),
        }[regime]
        supplies = [0, 1, 1, 2, 3, 5, *([10**12] if huge else [])]
        pool[good] = "unlimited" if unlimited else dice.choice(supplies)
    budget = {"budget": dice.randint(0, 8)} if regime == "budget" else {}
    return {"valuations": valuations, "allocation": allocation, "pool": pool, **budget}
