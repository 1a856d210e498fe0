"""Small random instances, of each format."""

from decimal import Decimal
from random import Random

from compare.problem import Json

AGENTS = ["A", "B", "Zoë", "", 'q"\\/\n', "😀", "1"]
GOODS = ["r", "s", "é", "e\u0301", "unlimited", "A"]
NOTIONS = ["EF", "EF1", "EFX", "EFX0"]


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


def some_of(names: list[str], rng: Random) -> list[str]:
    return [name for name in names if rng.random() < 0.6]


def random_limit(agents: list[str], items: list[str], rng: Random, version: int = 2) -> Json:
    limit: Json = {rng.choice(["at_most", "at_most", "each_at_most"]): rng.randint(0, 3)}
    if version == 3 and rng.random() < 0.5:
        limit = {rng.choice(["at_least", "at_least", "each_at_least"]): rng.choice([0, 1, 1, 2])}
    if version == 3 and rng.random() < 0.5:
        limit["together"] = rng.random() < 0.8
    for key, names in (("agents", agents), ("items", items)):
        if rng.random() < 0.5:
            limit[key] = some_of(names, rng)
    return limit


def random_rules(instance: Json, rng: Random, version: int) -> Json:
    """Each of the keys that this version of the format has beyond format 1."""
    agents, pool = list(instance["valuations"]), instance["pool"]
    items = list(dict.fromkeys(i for values in instance["valuations"].values() for i in values))
    shares = [1, 2, 3, Decimal("0.5"), Decimal("1.25")]
    prices = [0, 1, 2, 3, 20, Decimal("0.5"), Decimal("0.25")]
    rules = {
        "limits": [random_limit(agents, items, rng, version) for _ in range(rng.randint(0, 3))],
        "hand_out": some_of([r for r in pool if pool[r] != "unlimited"], rng),
        "costs": {item: rng.choice(prices) for item in some_of(items, rng)},
        "spend": rng.choice([0, 1, 2, 4, 7, Decimal("1.5"), Decimal("2.999")]),
        "entitlements": rng.choice(
            [
                {agent: rng.choice(shares) for agent in some_of(agents, rng)},
                dict.fromkeys(agents, rng.choice(shares)),
            ]
        ),
        "fairness": rng.choice(NOTIONS),
        "tolerance": rng.choice([0, 1, 2, Decimal("0.5"), Decimal("0.05"), Decimal("1.75")]),
        "money": {
            r: {"unit": Decimal("0.01")} | rng.choice([{}, {"sign": "€"}])
            for r in some_of(list(pool), rng)
        },
    }
    if version == 3:
        amounts = [-9, -1, 0, 2, 5, Decimal("-2.55"), Decimal("0.001"), Decimal("3.5")]
        rules["needs"] = {agent: rng.choice(amounts) for agent in some_of(agents, rng)}
        rules["total_value"] = rng.choice(amounts) * rng.randint(1, 3)
        rules["funds"] = random_funds([r for r in pool if pool[r] != "unlimited"], rng)
        rules["fairness"] = rng.choice([*NOTIONS, "none"])
    return rules


def random_funds(finite: list[str], rng: Random) -> Json:
    if not finite:
        return {}
    funded, *others = rng.sample(finite, len(finite))
    return dict.fromkeys(others[: rng.randint(1, 2)], funded)


def with_signs(valuations: Json, rng: Random) -> Json:
    """Agents mostly agree on an item's sign, so that classes last."""
    items = list(dict.fromkeys(i for values in valuations.values() for i in values))
    chores = rng.choice([[], items, some_of(items, rng), some_of(items, rng)])
    signed = {}
    for agent, values in valuations.items():
        own_chores = chores if rng.random() < 0.8 else some_of(items, rng)
        signed[agent] = {i: -v if i in own_chores else v for i, v in values.items()}
    return signed


def ruled_instance(rng: Random, version: int) -> Json:
    instance = random_instance(rng)
    instance.pop("format", None)
    if rng.random() < 0.5:
        instance["format"] = f"envyref-instance/{version}"
    if version == 3:
        instance["valuations"] = with_signs(instance["valuations"], rng)
    for key, rule in random_rules(instance, rng, version).items():
        if rng.random() < (0.7 if key in ("fairness", "funds") else 0.35):
            instance[key] = rule
    if instance.get("fairness", "EF") != "EF":
        # Up to one item, nobody envies a bundle of one.
        for bundle in instance["allocation"].values():
            bundle += rng.choices(bundle, k=rng.randint(0, 2)) if bundle else []
    return instance
