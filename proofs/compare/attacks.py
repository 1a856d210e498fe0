"""Forgeries: answers that are known to be false, and would pass but for one condition."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from random import Random

from compare import premises
from compare.answers import least_extension, plausible, refutation
from compare.instances import NOTIONS, random_limit
from compare.premises import Terms
from compare.problem import Json, Problem, problem_of
from compare.prover import Found, GaveUp, Prover

SHORT_UNDER_NOTION = "short, ignoring the notion"
SHORT_UNDER_ENTITLEMENTS = "short, ignoring entitlements"
SHORT_UNDER_TOLERANCE = "short, ignoring tolerance"
COUNT_AS_COST = "least count as least cost"

MOST_TRIES = 5000


def rule_attacked(lapse: str, rng: Random) -> Json:
    limits = [random_limit(["A", "B"], ["r", "s"], rng)]
    return {
        SHORT_UNDER_NOTION: {"fairness": rng.choice(NOTIONS[1:])},
        SHORT_UNDER_ENTITLEMENTS: {"entitlements": {rng.choice("AB"): rng.choice([2, 3])}},
        SHORT_UNDER_TOLERANCE: {"tolerance": rng.choice([1, Decimal("2.5")])},
        COUNT_AS_COST: {"costs": {"r": rng.randint(0, 3), "s": rng.randint(0, 3)}},
        premises.LIMIT_ON_ANOTHER: {"limits": limits},
        premises.EACH_AS_TOTAL: {"limits": [{"each_at_most": 1, "items": ["r", "s"]}]},
        premises.NEGATIVE_CAP: {"fairness": rng.choice(NOTIONS)},
        premises.ABSENT_ITEM: {"fairness": rng.choice(["EFX", "EFX0"])},
        premises.WORTHLESS_ITEM: {"fairness": "EFX"},
        premises.STRICTER_NOTION: {"fairness": rng.choice(NOTIONS[1:])},
        premises.UNASKED_HAND_OUT: {"hand_out": rng.choice([[], ["r"]])},
    }[lapse]


SHORT = [SHORT_UNDER_NOTION, SHORT_UNDER_ENTITLEMENTS, SHORT_UNDER_TOLERANCE]
LAPSES = [
    *SHORT,
    COUNT_AS_COST,
    premises.LIMIT_ON_ANOTHER,
    premises.EACH_AS_TOTAL,
    premises.NEGATIVE_CAP,
    premises.ABSENT_ITEM,
    premises.WORTHLESS_ITEM,
    premises.STRICTER_NOTION,
    premises.UNASKED_HAND_OUT,
]


def two_agents(rng: Random) -> Json:
    def tastes(items: str) -> Json:
        return {item: rng.choice([0, 1, 2, 2, 3, 4]) for item in items}

    shared = rng.choice([{}, tastes("rs")])
    return {
        "valuations": {agent: tastes("rspq") | shared for agent in "AB"},
        "allocation": {agent: rng.choices("pq", k=rng.randint(0, 2)) for agent in "AB"},
        "pool": {"r": rng.randint(1, 3), "s": rng.randint(0, 2)},
    }


def holds(short: Json, plain: Problem) -> bool:
    """Whether a short certificate with the right numbers refutes an instance with no rules."""
    a, b = short["agents"][:2] if len(short["agents"]) == 2 else "AA"
    ga, gb = plain.grain(a), plain.grain(b)
    if a == b or short["kind"] == "indifferent-agent":
        return a != b and ga == 0 and short["gap"] > 0
    if not (
        ga and gb and all(plain.values[a][r] * gb == plain.values[b][r] * ga for r in plain.supply)
    ):
        return False
    if short["kind"] == "gcd-range":
        return short["high"] // ga * ga < short["low"]
    return len(short["weights"]) == 2 and sum(short["weights"]) < 0


def forgery(lapse: str, plain: Problem, problem: Problem, valid: Terms, rng: Random) -> Json:
    if lapse in SHORT:
        shorts = [answer for answer in plausible(plain, rng) if holds(answer["certificate"], plain)]
        return rng.choice(shorts) if shorts else None
    if lapse != COUNT_AS_COST:
        return {"status": "infeasible", "certificate": refutation(problem, rng, lapse)}
    fewest = least_extension(replace(problem, priced=False), valid, rng)
    cost = sum(n * problem.costs[r] for row in fewest["extension"].values() for r, n in row.items())
    if least_extension(problem, valid, rng)["minimality"]["cost"] == cost:
        return None
    size = fewest["minimality"].pop("size")
    fewest["minimality"] |= rng.choice([{"size": size}, {"cost": size}, {"cost": cost}])
    return fewest


def attack(lapse: str, rng: Random) -> tuple[Json, Json]:
    """Draw instances that have a valid extension, until the lapse proves something false of one."""
    for _ in range(MOST_TRIES):
        plain = two_agents(rng)
        instance = plain | rule_attacked(lapse, rng)
        problem = problem_of(instance)
        with suppress(Found, GaveUp):
            try:
                Prover(problem, rng, "none").refute()
            except Found as found:
                if answer := forgery(lapse, problem_of(plain), problem, found.counts, rng):
                    return instance, answer
    raise SystemExit(f"No forgery was found for: {lapse}")
