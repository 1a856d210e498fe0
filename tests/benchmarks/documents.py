"""The files of a case: an instance of a family, or one of two that only the benchmark needs."""

from envyref.generate._dice import Dice
from envyref.generate._families import generate


def files(family, seed, **parameters):
    """The documents by their file's suffix."""
    if family == "crowd":
        return _crowd(Dice(family, seed), **parameters)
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
