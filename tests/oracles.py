"""Two references that share nothing with the solver: enumeration, and Z3 from scratch."""

from fractions import Fraction
from itertools import combinations_with_replacement

import z3


def _worth(document, agent, items):
    values = document["valuations"][agent]
    return sum(Fraction(str(values.get(item, 0))) for item in items)


def is_valid(document, gifts):
    """`gifts` lists an (agent, good) for each copy."""
    bundles = {a: list(document["allocation"].get(a, [])) for a in document["valuations"]}
    for agent, good in gifts:
        bundles[agent].append(good)
    given = [good for _, good in gifts]
    return (
        len(gifts) <= document.get("budget", len(gifts))
        and all(s == "unlimited" or given.count(g) <= s for g, s in document["pool"].items())
        and all(
            _worth(document, a, bundles[a]) >= _worth(document, a, bundles[b])
            for a in bundles
            for b in bundles
        )
    )


def least_by_enumeration(document, up_to):
    """The least size of a valid extension, or None if there is none of at most `up_to` goods."""
    cells = [(agent, good) for agent in document["valuations"] for good in document["pool"]]
    for size in range(up_to + 1):
        if any(is_valid(document, gifts) for gifts in combinations_with_replacement(cells, size)):
            return size
    return None


def solvable_by_z3(document, at_most=None):
    """True, False, or None if Z3 gives up."""
    agents, pool = list(document["valuations"]), document["pool"]
    x = {(a, g): z3.Int(f"x{i}_{j}") for i, a in enumerate(agents) for j, g in enumerate(pool)}
    solver = z3.Solver()
    solver.set("rlimit", 300_000)
    solver.add(*(count >= 0 for count in x.values()))
    for good, supply in pool.items():
        if supply != "unlimited":
            solver.add(sum(x[a, good] for a in agents) <= supply)
    for limit in (document.get("budget"), at_most):
        if limit is not None:
            solver.add(sum(x.values(), z3.IntVal(0)) <= limit)
    for a in agents:
        worths = {
            b: sum(
                (int(1000 * _worth(document, a, [g])) * x[b, g] for g in pool),
                z3.IntVal(int(1000 * _worth(document, a, document["allocation"].get(b, [])))),
            )
            for b in agents
        }
        solver.add(*(worths[a] >= worth for worth in worths.values()))
    return {"sat": True, "unsat": False, "unknown": None}[str(solver.check())]
