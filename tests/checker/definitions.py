"""Validity by its definitions, in fractions and by enumeration, and random mixes of the rules."""

from collections import Counter
from fractions import Fraction
from itertools import permutations, product

KINDS = ("at_most", "each_at_most", "at_least", "each_at_least")


def exact(number):
    return Fraction(str(number))


def items_of(question):
    return sorted({item for values in question["valuations"].values() for item in values})


def goods_of(question):
    """Each good with the most that can be given of it, or "unlimited"."""
    pool, funds = question["pool"], question.get("funds", {})
    goods = {r: n for r, n in pool.items() if n != 0 or r in funds.values()}
    for payment, funded in funds.items():
        goods[funded] += pool[payment]
    return goods


def cost(question, extension):
    costs = question.get("costs", {})
    return sum(exact(costs.get(r, 1)) * n for row in extension.values() for r, n in row.items())


def size(extension):
    return sum(n for row in extension.values() for n in row.values())


def values_seen(question, extension, a, owner):
    """a's value for each copy in the owner's final bundle."""
    added = Counter(extension.get(owner, {})).elements()
    final = [*question["allocation"].get(owner, []), *added]
    return [exact(question["valuations"][a].get(item, 0)) for item in final]


def own_value(question, extension, a):
    return sum(values_seen(question, extension, a, a))


def total_value(question, extension):
    return sum(own_value(question, extension, a) for a in question["valuations"])


def keeps_the_other_rules(question, extension):
    needs = question.get("needs", {})
    return (
        all(keeps_the_supply(question, extension, r) for r in question["pool"])
        and size(extension) <= question.get("budget", size(extension))
        and ("spend" not in question or cost(question, extension) <= exact(question["spend"]))
        and all(keeps(question, extension, limit) for limit in question.get("limits", []))
        and all(own_value(question, extension, a) >= exact(needs[a]) for a in needs)
        and (
            "total_value" not in question
            or total_value(question, extension) >= exact(question["total_value"])
        )
    )


def keeps_the_supply(question, extension, r):
    given = sum(map(Counter, extension.values()), Counter())
    paid = sum(given[p] for p, funded in question.get("funds", {}).items() if funded == r)
    supply = question["pool"][r]
    if r in question.get("hand_out", []):
        return given[r] == supply + paid
    return supply == "unlimited" or paid <= given[r] <= supply + paid


def groups_and_sets(question, limit):
    agents = limit.get("agents", list(question["valuations"]))
    items = limit.get("items", items_of(question))
    groups = [agents] if limit.get("together") else [[a] for a in agents]
    each = "each_at_most" in limit or "each_at_least" in limit
    return product(groups, [[item] for item in items] if each else [items])


def kind_of(limit):
    return next(kind for kind in KINDS if kind in limit)


def had(question, group, items):
    return sum(item in items for a in group for item in question["allocation"].get(a, []))


def keeps(question, extension, limit):
    kind = kind_of(limit)
    for group, items in groups_and_sets(question, limit):
        added = sum(extension.get(a, {}).get(item, 0) for a in group for item in items)
        final = had(question, group, items) + added
        if kind.endswith("least") and final < limit[kind]:
            return False
        if kind.endswith("most") and added and final > limit[kind]:
            return False
    return True


def tolerance_needed(question, extension):
    """The least tolerance, perhaps negative, under which the extension is fair."""
    notion, shares = question.get("fairness", "EF"), question.get("entitlements", {})
    needs = []
    for a, b in permutations(question["valuations"], 2):
        own, other = (values_seen(question, extension, a, owner) for owner in (a, b))
        ratio = exact(shares.get(a, 1)) / exact(shares.get(b, 1))
        envy = sum(other) * ratio - sum(own)
        relieved = [envy - v * ratio for v in other if v > 0 or (v == 0 and notion == "EFX0")]
        relieved += [envy + v for v in own if v < 0]
        if notion == "EF":
            needs.append(envy)
        elif notion == "EF1":
            needs.append(min([envy, *relieved]))
        elif notion != "none":
            needs.append(max(relieved, default=envy))
    return max(needs, default=0)


def is_valid(question, extension):
    if not keeps_the_other_rules(question, extension):
        return False
    return tolerance_needed(question, extension) <= exact(question.get("tolerance", 0))


def extensions(question, most):
    """Every extension that gives nobody more than `most` copies of a good, nor than there are."""
    agents = list(question["valuations"])
    tops = {r: most if n == "unlimited" else min(n, most) for r, n in goods_of(question).items()}
    counts = product(*(range(top + 1) for top in tops.values()))
    rows = [dict(zip(tops, row, strict=True)) for row in counts]
    for chosen in product(rows, repeat=len(agents)):
        yield dict(zip(agents, chosen, strict=True))


def drawn(question, rng, beyond=0):
    """An extension with small counts, which may exceed what there is by `beyond`."""
    tops = {r: 2 if n == "unlimited" else n + beyond for r, n in goods_of(question).items()}
    return {
        a: {r: rng.choice([0, rng.randint(0, top), rng.randint(0, top)]) for r, top in tops.items()}
        for a in question["valuations"]
    }


def mixed(rng, supplies=(0, 1, 2, "unlimited"), often=0.3):
    """A small instance in which each key has the chance `often`. One in three is of format 2."""
    agents, items = "ABC"[: rng.choice([2, 2, 3])], "pqrs"
    third = rng.random() < 2 / 3

    def some(names):
        return [name for name in names if rng.random() < 0.6]

    def limit():
        options = {"agents": some(agents), "items": some(items)}
        if third:
            options["together"] = rng.random() < 0.7
        kind = rng.choice(KINDS if third else KINDS[:2])
        bound = rng.choice([0, 1, 1, 2] if kind.endswith("least") else [0, 1, 2, 3])
        return {kind: bound, **{key: options[key] for key in some(options)}}

    numbers = rng.choice([[0, 1, 2, 3, 5], [0, 1, 2, 0.5, 1.5], [2, 2, 4, 0.25]])
    if third:
        numbers += rng.choice([[], [-1, -2], [-number for number in numbers], [-0.5, -3, -4]])
    valuations = {a: {item: rng.choice(numbers) for item in items} for a in agents}
    if rng.random() < 0.4:
        factor = rng.choice([1, 1, -1]) if third else 1
        valuations["B"] |= {r: factor * valuations["A"][r] for r in "rs"}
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
    notions = ["EF", "EF1", "EFX", "EFX0"]
    if third:
        keys["needs"] = {a: rng.choice([-2.05, 0, 1, 2.51]) for a in some(agents)}
        keys["total_value"] = rng.choice([-3.005, 0, 2, 4.125])
        notions.append("none")
    question = {
        "valuations": valuations,
        "allocation": {a: rng.choices(items, k=rng.randint(0, 3)) for a in agents},
        "pool": pool,
        "fairness": rng.choice(notions),
        **{key: value for key, value in keys.items() if rng.random() < often},
    }
    if third and "unlimited" not in pool.values() and rng.random() < 0.5:
        question["funds"] = {"s": "r"}
        if len(agents) == 2 and rng.random() < 0.3:
            pool["q"], question["funds"]["q"] = rng.choice([0, 1]), "r"
    return question
