"""The files of a case: an instance of a family, or one that only the benchmark needs."""

from itertools import combinations, product
from math import prod

from envyref.generate._dice import Dice
from envyref.generate._families import generate


def files(family, seed, **parameters):
    """The documents by their file's suffix."""
    if family == "crowd":
        return _crowd(Dice(family, seed), **parameters)
    if family == "allocated":
        return _allocated(Dice(family, seed), **parameters)
    if family == "tenths":
        made = generate("uniform", seed, **parameters)
        rows = made["valuations"].items()
        made["valuations"] = {a: {item: v / 10 for item, v in row.items()} for a, row in rows}
        return {".json": made}
    return {".json": generate(family, seed, **parameters)}


def _crowd(dice, agents):
    """Three unlimited goods, of which a few agents hold one; and the plan that evens all out."""
    goods = ("a", "b", "c")
    valuations = {str(a): dict(zip(goods, dice.many(3, 1, 9), strict=True)) for a in range(agents)}
    allocation = {a: [dice.choice(goods)] for a in dice.sample(valuations, agents // 20)}
    plan = {a: {g: 1 for g in goods if g not in allocation.get(a, ())} for a in valuations}
    pool = dict.fromkeys(goods, "unlimited")
    return {
        ".json": {"valuations": valuations, "allocation": allocation, "pool": pool},
        ".plan": {"status": "feasible", "extension": plan},
    }


def _allocated(dice, people, goods, rule):
    """Goods that were all given out by a rule; and the question whether all could be better off."""
    names, items = [f"p{a}" for a in range(people)], [f"g{r}" for r in range(goods)]
    common, spread = dice.many(goods, 1, 100), dice.choice((20, 100))
    valuations = {
        name: {item: v + dice.between(0, spread) for item, v in zip(items, common, strict=True)}
        for name in names
    }
    holder = {}
    for turn in range(goods):
        name = names[turn % people]
        holder[max((i for i in items if i not in holder), key=valuations[name].get)] = name

    def worths(holder):
        return {a: sum(valuations[a][i] for i in items if holder[i] == a) for a in names}

    # No move or swap raises the product of the values, so no small exchange improves on the result.
    while rule == "Nash":
        moves = [holder | {item: name} for item, name in product(items, names)]
        swaps = [holder | {i: holder[j], j: holder[i]} for i, j in combinations(items, 2)]
        better = max([holder, *moves, *swaps], key=lambda other: prod(worths(other).values()))
        if better == holder:
            break
        holder = better
    allocation = {name: [item for item in items if holder[item] == name] for name in names}
    question = {
        "allocation": {},
        "pool": dict.fromkeys(items, 1),
        "hand_out": items,
        "fairness": "none",
        "needs": worths(holder),
        "total_value": sum(worths(holder).values()) + 1,
    }
    return {
        ".json": {"valuations": valuations, "allocation": allocation, "pool": {}},
        ".question": {"valuations": valuations, **question},
    }
