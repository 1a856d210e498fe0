"""Small instances with answers that are written out or enumerated, so no solver is involved."""

import random
from itertools import permutations, product

from envyref import Answer, build_instance


def alike(values, allocation, pool, budget=None, agents="AB"):
    return build_instance(dict.fromkeys(agents, values), allocation, pool, budget)


def no(kind, **fields):
    return Answer(status="infeasible", certificate={"kind": kind, **fields})


def yes(extension, **proofs):
    return Answer(status="feasible", extension=extension, **proofs)


def envy(a, b):
    return {"rule": "envy", "agents": [a, b]}


def split(form, at):
    return {"rule": "split", "form": form, "at": at}


def close(*rows):
    return {"rule": "close", "rows": [list(row) for row in rows]}


def parity(held=5, step=2):
    return alike({"p": held, "r": step}, {"A": ["p"]}, {"r": "unlimited"})


def gcd_range(held=5, step=2):
    return no("gcd-range", agents=["B", "A"], gcd=step, low=held, high=held)


def ring(size, unit=1, slack=0):
    """Without slack each agent needs 1 more than the next, by rounding up a half."""
    agents = [f"a{i}" for i in range(size)]
    valuations = {
        agent: {
            "r": 2 * unit,
            f"p{i}": 4 * size * unit,
            f"p{(i + 1) % size}": (4 * size + 1) * unit,
        }
        for i, agent in enumerate(agents)
    }
    valuations["a0"]["p1"] -= (2 * size - 2 + slack) * unit
    instance = build_instance(
        valuations, {agent: [f"p{i}"] for i, agent in enumerate(agents)}, {"r": "unlimited"}
    )
    return instance, no("negative-cycle", agents=agents, weights=[size - 2] + [-1] * (size - 1))


def short_of_copies(copies=1):
    """The example of docs/formats.md, which a second copy of s would resolve."""
    return alike({"p": 2, "r": 5, "s": 1}, {"A": ["p"]}, {"r": "unlimited", "s": copies})


def rounding_steps():
    return [
        envy("B", "A"),
        envy("A", "B"),
        {"rule": "derive", "rows": [[0, 1]], "lower": {"A": {"s": 1}}, "upper": {"B": {"s": 1}}},
        {"rule": "derive", "rows": [[1, 1]], "lower": {"B": {"s": 1}}, "upper": {"A": {"s": 1}}},
        close((2, 1), (3, 1)),
    ]


def random_finite(seed):
    """A document with three agents and two goods, limited by supplies, a budget or both."""
    dice = random.Random(seed)
    scale = dice.choice([1, 1, 10**25])
    valuations = {
        agent: {item: scale * dice.randint(0, 4) for item in "pqrs"} for agent in ("A", "B", "C")
    }
    pool = {"r": dice.randint(1, 2), "s": dice.choice([0, 1, 2, 2, "unlimited"])}
    document = {"valuations": valuations, "allocation": {"A": ["p"], "B": ["q"]}, "pool": pool}
    if pool["s"] == "unlimited" or dice.random() < 0.3:
        document["budget"] = dice.randint(0, 3)
    return document


def rows_of(document, budget):
    """(step, coefficients by agent and good, right-hand side) for each row of the program."""
    values, goods = document["valuations"], [r for r, n in document["pool"].items() if n]
    for a, b in permutations(values, 2):
        held = [sum(values[a][i] for i in document["allocation"].get(x, [])) for x in (a, b)]
        terms = {(x, r): sign * values[a][r] for x, sign in ((a, 1), (b, -1)) for r in goods}
        yield envy(a, b), terms, held[1] - held[0]
    for r in goods:
        if document["pool"][r] != "unlimited":
            yield {"rule": "supply", "good": r}, {(a, r): -1 for a in values}, -document["pool"][r]
    if budget is not None:
        yield {"rule": "budget"}, dict.fromkeys(product(values, goods), -1), -budget


def enumerate_cases(document, budget):
    """(extension, None) or (None, steps), by splitting on one variable after another."""
    rows = list(rows_of(document, budget))
    steps = [step for step, _, _ in rows]

    def search(box):
        for number, (_, terms, least) in enumerate(rows):
            if sum(c * box[x][c > 0] for x, c in terms.items()) < least:
                steps.append(close((number, 1)))
                return None
        for (agent, good), (low, high) in box.items():
            if low < high:
                steps.append(split({agent: {good: 1}}, low))
                cases = ({**box, (agent, good): ends} for ends in ((low, low), (low + 1, high)))
                return next(filter(None, map(search, cases)), None)
        return {a: {r: box[b, r][0] for b, r in box if b == a} for a in document["valuations"]}

    most = {
        r: min(k for k in (n, budget) if isinstance(k, int))
        for r, n in document["pool"].items()
        if n
    }
    extension = search({(a, r): (0, k) for a in document["valuations"] for r, k in most.items()})
    return (extension, None) if extension else (None, steps)


def best_answer(document):
    """A branch proof, or the least extension with its proof."""
    extension, steps = enumerate_cases(document, document.get("budget"))
    if extension is None:
        return no("branch-proof", steps=steps)
    while True:
        size = yes(extension).size
        smaller, steps = enumerate_cases(document, size - 1)
        if smaller is None:
            return yes(extension, minimality={"size": size, "steps": steps})
        extension = smaller
