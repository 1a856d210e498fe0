"""Forgeries: answers that are known to be false, and would pass but for one condition."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from random import Random

from compare import premises
from compare.answers import best_extension, least_extension, plausible, refutation
from compare.instances import NOTIONS, random_limit
from compare.premises import Terms, kind_of
from compare.problem import Json, Problem, problem_of
from compare.prover import Found, GaveUp, Prover, table

SHORT_UNDER_NOTION = "short, ignoring the notion"
SHORT_UNDER_ENTITLEMENTS = "short, ignoring entitlements"
SHORT_UNDER_TOLERANCE = "short, ignoring tolerance"
SHORT_UNDER_NONE = "short, under none"
SHORT_UNDER_CHORES = "short, forgiving no chore"
SHORT_ACROSS_SIGNS = "short, with opposed signs"
COUNT_AS_COST = "least count as least cost"
SECOND_AS_BEST = "second best as best"
PAYMENTS_IGNORED = "supply without payments"
MINIMUM_AS_MAXIMUM = "minimum as a maximum"
NEED_ROUNDED_UP = "need one step higher"

MOST_TRIES = 20_000
NO_LAPSE = "no lapse"  # as a lapse, it keeps the prover from straying


def rules_of_format_2(rng: Random) -> dict[str, Json]:
    """For each lapse, the rules under which it matters."""
    return {
        SHORT_UNDER_NOTION: {"fairness": rng.choice(NOTIONS[1:])},
        SHORT_UNDER_ENTITLEMENTS: {"entitlements": {rng.choice("AB"): rng.choice([2, 3])}},
        SHORT_UNDER_TOLERANCE: {"tolerance": rng.choice([1, Decimal("2.5")])},
        COUNT_AS_COST: {"costs": {"r": rng.randint(0, 3), "s": rng.randint(0, 3)}},
        premises.LIMIT_ON_ANOTHER: {"limits": [random_limit(["A", "B"], ["r", "s"], rng)]},
        premises.EACH_AS_TOTAL: {"limits": [{"each_at_most": 1, "items": ["r", "s"]}]},
        premises.NEGATIVE_CAP: {"fairness": rng.choice(NOTIONS), "allocation": {}},
        premises.ABSENT_ITEM: {"fairness": rng.choice(["EFX", "EFX0"])},
        premises.WORTHLESS_ITEM: {"fairness": "EFX"},
        premises.STRICTER_NOTION: {"fairness": rng.choice(NOTIONS[1:])},
        premises.UNASKED_HAND_OUT: {"hand_out": rng.choice([[], ["r"]])},
    }


def rules_of_format_3(rng: Random) -> dict[str, Json]:
    """The same for the lapses that are tried on values of both signs."""
    every_relief, no_envy = {"fairness": rng.choice(["EFX", "EFX0"])}, {"fairness": "none"}
    return {
        SHORT_UNDER_NONE: no_envy,
        SHORT_UNDER_CHORES: {"fairness": rng.choice(NOTIONS[1:])},
        SHORT_ACROSS_SIGNS: {},
        SECOND_AS_BEST: {"fairness": rng.choice([*NOTIONS, "none"])},
        PAYMENTS_IGNORED: {"funds": {"s": "r"}},
        MINIMUM_AS_MAXIMUM: {"limits": [{rng.choice(["at_least", "each_at_least"]): 0}]},
        NEED_ROUNDED_UP: {"needs": {"A": rng.randint(-6, 6) - rng.choice([0, Decimal("0.5")])}},
        premises.LIMIT_ON_ANOTHER_ITEM: {"limits": [{"each_at_least": 1, "items": ["r"]}]},
        premises.TOTAL_AS_EACH: {"limits": [{"at_least": 1, "items": ["r", "s"]}]},
        premises.TOGETHER_AS_ALONE: {"limits": [{"at_least": 3, "together": True}]},
        premises.ALONE_AS_TOGETHER: {"limits": [{"at_most": 2}]},
        premises.NEGATIVE_RELIEF: {"fairness": rng.choice(NOTIONS), "allocation": {}},
        premises.ABSENT_CHORE: every_relief,
        premises.THEIR_CHORE: every_relief,
        premises.OWN_GOOD: every_relief,
        premises.OWN_WORTHLESS_ITEM: every_relief,
        premises.EFX_UNDER_EF1: {"fairness": "EF1"},
        premises.ENVY_UNDER_NONE: no_envy,
        premises.UNASKED_NEED: no_envy | {"needs": {}},
        premises.UNASKED_TOTAL: no_envy,
    }


SIGNED_LAPSES = list(rules_of_format_3(Random(0)))
LAPSES = [*rules_of_format_2(Random(0)), *SIGNED_LAPSES]


def two_agents(rng: Random, *, signed: bool) -> Json:
    numbers = [0, 1, 2, 2, 3, 4] + ([-1, -2, -2, -4] if signed else [])

    def tastes(items: str) -> Json:
        return {item: rng.choice(numbers) for item in items}

    shared = rng.choice([{}, tastes("rs")])
    return {
        "valuations": {agent: tastes("rspq") | shared for agent in "AB"},
        "allocation": {agent: rng.choices("pq", k=rng.randint(0, 2)) for agent in "AB"},
        "pool": {"r": rng.randint(1, 3), "s": rng.randint(0, 2)},
    }


def under_plain_envy(p: Problem) -> Problem:
    return replace(p, fairness="EF", tolerance=0, entitlements=dict.fromkeys(p.values, 1))


def with_one_sign(p: Problem) -> Problem:
    """Agents who differ on the sign of every good then look like one class."""
    values = {a: v | {r: abs(v[r]) for r in p.supply} for a, v in p.values.items()}
    return replace(p, values=values)


def with_maximums(p: Problem) -> Problem:
    limits = [{kind_of(x).replace("least", "most"): x[kind_of(x)]} for x in p.limits]
    return replace(p, limits=limits)


# A forger who misreads the instance in one of these ways gives a true answer to what it has read.
MISREAD_FOR_SHORT: dict[str, Callable[[Problem], Problem]] = {
    SHORT_UNDER_NOTION: under_plain_envy,
    SHORT_UNDER_ENTITLEMENTS: under_plain_envy,
    SHORT_UNDER_TOLERANCE: under_plain_envy,
    SHORT_UNDER_NONE: under_plain_envy,
    SHORT_UNDER_CHORES: lambda p: replace(p, forgives_chores=False),
    SHORT_ACROSS_SIGNS: with_one_sign,
}
MISREAD_FOR_PROOF: dict[str, Callable[[Problem], Problem]] = {
    PAYMENTS_IGNORED: lambda p: replace(p, funds={}),
    MINIMUM_AS_MAXIMUM: with_maximums,
    NEED_ROUNDED_UP: lambda p: replace(p, needs={a: n + 1 for a, n in p.needs.items()}),
}


def holds(short: Json, p: Problem) -> bool:
    """Whether a short certificate with the right numbers, on two agents, refutes the instance."""
    if sorted(short["agents"]) != ["A", "B"]:
        return False
    a, b = short["agents"]
    ga, gb = p.grain(a), p.grain(b)
    if short["kind"] == "indifferent-agent":
        return ga == 0 and short["gap"] > 0
    if not (ga and gb and all(p.values[a][r] * gb == p.values[b][r] * ga for r in p.supply)):
        return False
    if short["kind"] == "gcd-range":
        return short["high"] // ga * ga < short["low"]
    return len(short["weights"]) == 2 and sum(short["weights"]) < 0


def false_short(misread: Problem, rng: Random) -> Json:
    shorts = [
        answer for answer in plausible(misread, rng)
        if "certificate" in answer and holds(answer["certificate"], misread)
    ]  # fmt: skip
    return rng.choice(shorts) if shorts else None


def count_as_cost(problem: Problem, valid: Terms, rng: Random) -> Json:
    fewest = least_extension(replace(problem, priced=False), valid, rng)
    cost = sum(n * problem.costs[r] for row in fewest["extension"].values() for r, n in row.items())
    if least_extension(problem, valid, rng)["minimality"]["cost"] == cost:
        return None
    size = fewest["minimality"].pop("size")
    fewest["minimality"] |= rng.choice([{"size": size}, {"cost": size}, {"cost": cost}])
    return fewest


def second_as_best(problem: Problem, valid: Terms, rng: Random) -> Json:
    """A plan one step short of the best, with the proof for the best."""
    answer, total = best_extension(problem, valid, rng), problem.total(valid)
    if answer["maximality"]["total_value"] != total + 1:
        return None
    answer["maximality"]["total_value"] = total
    return answer | {"extension": table(valid)}


def forgery(lapse: str, problem: Problem, valid: Terms, rng: Random) -> Json:
    if lapse in MISREAD_FOR_SHORT:
        return false_short(MISREAD_FOR_SHORT[lapse](problem), rng)
    if lapse == COUNT_AS_COST:
        return count_as_cost(problem, valid, rng)
    if lapse == SECOND_AS_BEST:
        return second_as_best(problem, valid, rng)
    if lapse in MISREAD_FOR_PROOF:
        problem = MISREAD_FOR_PROOF[lapse](problem)
    return {"status": "infeasible", "certificate": refutation(problem, rng, lapse)}


def attack(lapse: str, rng: Random) -> tuple[Json, Json]:
    """Draw instances that have a valid extension, until the lapse proves something false of one."""
    signed = lapse in SIGNED_LAPSES
    for _ in range(MOST_TRIES):
        rules = rules_of_format_3(rng) if signed else rules_of_format_2(rng)
        instance = two_agents(rng, signed=signed) | rules[lapse]
        problem = problem_of(instance)
        with suppress(Found, GaveUp):
            try:
                Prover(problem, rng, NO_LAPSE).refute()
            except Found as found:
                if answer := forgery(lapse, problem, found.counts, rng):
                    return instance, answer
    raise SystemExit(f"No forgery was found for: {lapse}")
