"""Format 2 by its definitions, in fractions and by enumeration, and random mixes of its rules."""

from collections import Counter
from fractions import Fraction
from itertools import permutations, product


def exact(number):
    return Fraction(str(number))


def cost(question, extension):
    costs = question.get("costs", {})
    return sum(exact(costs.get(r, 1)) * n for row in extension.values() for r, n in row.items())


def size(extension):
    return sum(n for row in extension.values() for n in row.values())


def keeps_the_other_rules(question, extension):
    given = sum(map(Counter, extension.values()), Counter())
    pool = question["pool"]
    return (
        all(pool[r] == "unlimited" or given[r] <= pool[r] for r in given)
        and size(extension) <= question.get("budget", size(extension))
        and all(given[r] == pool[r] for r in question.get("hand_out", []))
        and ("spend" not in question or cost(question, extension) <= exact(question["spend"]))
        and all(keeps(question, extension, limit) for limit in question.get("limits", []))
    )


def keeps(question, extension, limit):
    items = limit.get("items", {i for values in question["valuations"].values() for i in values})
    bound = limit.get("at_most", limit.get("each_at_most"))
    for a in limit.get("agents", question["valuations"]):
        for group in [items] if "at_most" in limit else [[item] for item in items]:
            held = sum(item in group for item in question["allocation"].get(a, []))
            added = sum(extension.get(a, {}).get(item, 0) for item in group)
            if added and held + added > bound:
                return False
    return True


def tolerance_needed(question, extension):
    """The least tolerance, perhaps negative, under which the extension is fair."""
    agents, shares = question["valuations"], question.get("entitlements", {})
    final = {
        a: [*question["allocation"].get(a, []), *Counter(extension.get(a, {})).elements()]
        for a in agents
    }
    needs = []
    for a, b in permutations(agents, 2):
        own, other = ([exact(agents[a].get(item, 0)) for item in final[x]] for x in (a, b))
        removed = {
            "EF": 0,
            "EF1": max(other, default=0),
            "EFX": min((value for value in other if value > 0), default=0),
            "EFX0": min(other, default=0),
        }[question.get("fairness", "EF")]
        ratio = exact(shares.get(a, 1)) / exact(shares.get(b, 1))
        needs.append((sum(other) - removed) * ratio - sum(own))
    return max(needs, default=0)


def is_valid(question, extension):
    return keeps_the_other_rules(question, extension) and tolerance_needed(
        question, extension
    ) <= exact(question.get("tolerance", 0))


def extensions(question, most):
    """Every extension that gives nobody more than `most` copies of a good, nor its supply."""
    agents = list(question["valuations"])
    tops = {r: most if n == "unlimited" else min(n, most) for r, n in question["pool"].items() if n}
    counts = product(*(range(top + 1) for top in tops.values()))
    rows = [dict(zip(tops, row, strict=True)) for row in counts]
    for chosen in product(rows, repeat=len(agents)):
        yield dict(zip(agents, chosen, strict=True))


def mixed(rng, supplies=(0, 1, 2, "unlimited"), often=0.3):
    """A small instance in which each key of format 2 has the chance `often`."""
    agents, items = "ABC"[: rng.choice([2, 2, 3])], "pqrs"

    def some(names):
        return [name for name in names if rng.random() < 0.6]

    def limit():
        lists = {"agents": some(agents), "items": some(items)}
        kind = rng.choice(["at_most", "each_at_most"])
        return {kind: rng.randint(0, 3), **{key: lists[key] for key in some(lists)}}

    numbers = rng.choice([[0, 1, 2, 3, 5], [0, 1, 2, 0.5, 1.5], [2, 2, 4, 0.25]])
    valuations = {a: {item: rng.choice(numbers) for item in items} for a in agents}
    if rng.random() < 0.4:
        valuations["B"] |= {r: valuations["A"][r] for r in "rs"}
    if rng.random() < 0.3:
        del valuations["A"][rng.choice(items)]
    pool = {r: rng.choice(supplies) for r in "rs"}
    keys = {
        "budget": rng.randint(0, 4),
        "limits": [limit() for _ in range(rng.randint(1, 2))],
        "hand_out": some(r for r in pool if pool[r] != "unlimited"),
        "costs": {item: rng.choice([0, 2, 3, 0.5]) for item in some(items)},
        "spend": rng.choice([0, 1.75, 3, 4.5]),
        "entitlements": {a: rng.choice([1, 2, 3, 1.5]) for a in some(agents)},
        "tolerance": rng.choice([0, 1, 0.5, 0.75, 0.34]),
    }
    return {
        "valuations": valuations,
        "allocation": {a: rng.choices(items, k=rng.randint(0, 3)) for a in agents},
        "pool": pool,
        "fairness": rng.choice(["EF", "EF1", "EFX", "EFX0"]),
        **{key: value for key, value in keys.items() if rng.random() < often},
    }
