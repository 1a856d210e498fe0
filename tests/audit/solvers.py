"""A plain solver that owes nothing to envyref, and the mistakes that it can be made to commit.

`solve(instance)` is correct, and `solve(instance, mistake)` has one of `MISTAKES`. As a command:
`python solvers.py [MISTAKE] < instance.json`.
"""

import json
import sys
from fractions import Fraction
from itertools import combinations, permutations
from math import gcd, lcm

MISTAKES = {
    "floats": "wrong-yes",
    "64-bit-sums": "wrong-yes",
    "rounded-decimals": "wrong-yes",
    "bundles-as-sets": "wrong-yes",
    "floor-for-ceiling": "wrong-yes",
    "truncated-division": "wrong-yes",
    "pairs-only": "wrong-yes",
    "triples-only": "wrong-yes",
    "classes-by-equality": "wrong-yes",
    "classes-over-initial-items": "wrong-yes",
    "classes-by-float-ratios": "wrong-no",
    "first-class-only": "wrong-yes",
    "literal-tie-rule": "wrong-yes",
    "indifferent-agents-skipped": "wrong-yes",
    "division-by-zero-gcd": "crash",
    "supply-0-is-unlimited": "wrong-yes",
    "ignored-supply": "wrong-yes",
    "supply-for-each-agent": "wrong-yes",
    "whole-pool-handed-out": "wrong-no",
    "budget-one-too-high": "wrong-yes",
    "budget-one-too-low": "wrong-no",
    "budget-0-is-none": "wrong-yes",
    "budget-spent-in-full": "wrong-no",
    "holders-values": "wrong-yes",
    "only-the-envious-get-goods": "wrong-no",
    "made-up-certificate": "invalid-certificate",
    "unproved-minimality": "invalid-certificate",
}


def solve(instance, mistake=None):
    values = {a: _integers(row, mistake) for a, row in instance["valuations"].items()}
    pool = {g: None if s == "unlimited" else int(s) for g, s in instance["pool"].items()}
    if mistake == "supply-0-is-unlimited":
        pool = {good: supply or None for good, supply in pool.items()}
    pool = {good: supply for good, supply in pool.items() if supply != 0}
    budget = int(instance["budget"]) if "budget" in instance else None
    if mistake == "budget-0-is-none":
        budget = budget or None

    def worth(a, b):
        bundle = instance["allocation"].get(b, [])
        total = sum(
            values[a].get(i, 0) for i in (set(bundle) if mistake == "bundles-as-sets" else bundle)
        )
        return (total + 2**63) % 2**64 - 2**63 if mistake == "64-bit-sums" else total

    gaps = {(a, b): worth(a, b) - worth(a, a) for a in values for b in values}
    tastes = {a: [row.get(good, 0) for good in pool] for a, row in values.items()}
    if budget is None and all(supply is None for supply in pool.values()):
        counts = _unlimited(tastes, gaps, mistake)
    else:
        counts = _limited(tastes, gaps, list(pool.values()), budget, mistake)

    if counts is None:
        if mistake == "made-up-certificate":
            cycle = {
                "kind": "negative-cycle",
                "agents": list(values),
                "weights": [-1] * len(values),
            }
            return {"status": "infeasible", "certificate": cycle}
        return {"status": "infeasible"}
    extension = {a: dict(zip(pool, row, strict=True)) for a, row in counts.items()}
    if mistake == "unproved-minimality":
        claim = {"size": sum(map(sum, counts.values())), "steps": []}
        return {"status": "feasible", "extension": extension, "minimality": claim}
    return {"status": "feasible", "extension": extension}


def _integers(row, mistake):
    exact = {item: Fraction(value) for item, value in row.items()}
    if mistake == "floats":
        exact = {item: Fraction(float(value)) for item, value in exact.items()}
    if mistake == "rounded-decimals":
        exact = {item: round(value, 6) for item, value in exact.items()}
    unit = lcm(*(value.denominator for value in exact.values()))
    return {item: int(value * unit) for item, value in exact.items()}


def _dot(left, right):
    return sum(x * y for x, y in zip(left, right, strict=True))


def _unlimited(tastes, gaps, mistake):
    """Theorem 3."""
    classes = {}
    counts = {a: [0] * len(taste) for a, taste in tastes.items()}
    for a, taste in tastes.items():
        if any(taste) or mistake == "division-by-zero-gcd":
            classes.setdefault(_class_of(a, tastes, gaps, mistake), []).append(a)
        elif mistake != "indifferent-agents-skipped" and any(gaps[a, b] > 0 for b in tastes):
            return None
    for members in list(classes.values())[: 1 if mistake == "first-class-only" else None]:
        levels = _levels(members, tastes, gaps, mistake)
        if levels is None:
            return None
        factors = _bezout(tastes[members[0]])
        span = max(levels.values())
        for a, level in levels.items():
            counts[a] = [f * level if f >= 0 else -f * (span - level) for f in factors]
    for a, b in permutations(tastes, 2):
        envy = gaps[a, b] + _dot(tastes[a], counts[b]) - _dot(tastes[a], counts[a])
        if envy > 0 and any(tastes[a]):
            _outbid(a, b, envy, tastes, counts, mistake)
    return counts


def _class_of(a, tastes, gaps, mistake):
    taste = tastes[a]
    if mistake == "classes-by-equality":
        return tuple(taste)
    if mistake == "classes-by-float-ratios":
        return tuple(round(value / max(taste), 12) for value in taste)
    if mistake == "classes-over-initial-items":
        first = next(iter(tastes))
        taste = [*taste, *(gaps[a, b] - gaps[a, first] for b in tastes)]
    return tuple(value // gcd(*taste) for value in taste)


def _levels(members, tastes, gaps, mistake):
    def weight(a, b):
        step = gcd(*tastes[a])
        if mistake == "floor-for-ceiling" or (mistake == "truncated-division" and gaps[a, b] > 0):
            return -(gaps[a, b] // step)
        return -gaps[a, b] // step

    levels = dict.fromkeys(members, 0)
    for _ in members:
        for a, b in permutations(members, 2):
            levels[b] = min(levels[b], levels[a] + weight(a, b))
    if longest := {"pairs-only": 2, "triples-only": 3}.get(mistake):
        cycles = (c for n in range(2, longest + 1) for c in permutations(members, n))
        if any(sum(map(weight, c, c[1:] + c[:1])) < 0 for c in cycles):
            return None
    elif any(levels[b] > levels[a] + weight(a, b) for a, b in permutations(members, 2)):
        return None
    return {a: level - min(levels.values()) for a, level in levels.items()}


def _bezout(numbers):
    common, factors = 0, []
    for number in numbers:
        (r, x, y), (s, u, v) = (common, 1, 0), (number, 0, 1)
        while s:
            q = r // s
            (r, x, y), (s, u, v) = (s, u, v), (r - q * s, x - q * u, y - q * v)
        common, factors = r, [*(x * f for f in factors), y]
    return factors


def _outbid(a, b, envy, tastes, counts, mistake):
    """Lemma 1: a prefers the first bundle, b is tied, and all others take the one they prefer."""
    first, second = [0] * len(tastes[a]), [0] * len(tastes[a])
    if not any(tastes[b]):
        first[tastes[a].index(max(tastes[a]))] = envy
    for pair in combinations(range(len(first)), 2):
        for i, j in (pair, pair[::-1]):
            if not any(first) and tastes[a][i] * tastes[b][j] > tastes[a][j] * tastes[b][i]:
                first[i], second[j] = envy * tastes[b][j], envy * tastes[b][i]
    for c, taste in tastes.items():
        margin = _dot(taste, first) - _dot(taste, second)
        takes_first = margin > 0 or (margin == 0 and mistake == "literal-tie-rule")
        counts[c] = [
            x + y for x, y in zip(counts[c], first if takes_first else second, strict=True)
        ]


def _limited(tastes, gaps, supplies, budget, mistake):
    """Observation 6, by Z3."""
    import z3

    def total(terms):
        return f"(+ 0 0 {' '.join(terms)})"

    def worth(taste, a):
        return total(f"(* {value} {x})" for value, x in zip(taste, names[a], strict=True))

    names = {a: [f"x{i}_{r}" for r in range(len(supplies))] for i, a in enumerate(tastes)}
    everything = [x for row in names.values() for x in row]
    rows = [f"(>= {x} 0)" for x in everything]
    for a, b in permutations(tastes, 2):
        other = worth(tastes[b if mistake == "holders-values" else a], b)
        rows.append(
            f"(>= (+ {worth(tastes[a], a)} {max(0, -gaps[a, b])}) (+ {other} {max(0, gaps[a, b])}))"
        )
    for r, supply in enumerate(supplies):
        column = [row[r] for row in names.values()]
        if supply is None or mistake == "ignored-supply":
            continue
        if mistake == "supply-for-each-agent":
            rows += [f"(<= {x} {supply})" for x in column]
        else:
            rows.append(
                f"({'=' if mistake == 'whole-pool-handed-out' else '<='} {total(column)} {supply})"
            )
    if budget is not None:
        relation = {"budget-spent-in-full": "=", "budget-one-too-low": "<"}.get(mistake, "<=")
        rows.append(
            f"({relation} {total(everything)} {budget + (mistake == 'budget-one-too-high')})"
        )
    if mistake == "only-the-envious-get-goods":
        rows += [f"(= {total(names[a])} 0)" for a in tastes if all(gaps[a, b] <= 0 for b in tastes)]

    solver = z3.SimpleSolver()
    declarations = "".join(f"(declare-const {x} Int)" for x in everything)
    solver.from_string(declarations + "".join(f"(assert {row})" for row in rows))
    verdict = solver.check()
    if verdict == z3.unknown:
        raise TimeoutError(solver.reason_unknown())
    if verdict == z3.unsat:
        return None
    model = solver.model()
    return {a: [model.eval(z3.Int(x), True).as_long() for x in row] for a, row in names.items()}


if __name__ == "__main__":
    print(json.dumps(solve(json.loads(sys.stdin.buffer.read(), parse_float=str), *sys.argv[1:])))
