"""Ordinary instances that are hard for a plain search, judged by proof steps and size."""

import json
import random
import re
from fractions import Fraction

import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.generate._families import generate
from tests import oracles
from tests.shared import SHARED, needs_shared
from tests.test_solve import alike


def solve(document, work=20_000_000, **options):
    """Under a bound on the work, which unlike time is the same on every machine."""
    return envyref.solve(document, z3=False, _effort=Effort().part(work=work), **options).answer


def will(seed, heirs, lots, straying=0, cash="none", **more):
    more.setdefault("rules", "none")
    return generate("will", seed, heirs=heirs, lots=lots, straying=straying, cash=cash, **more)


def assert_default_is_near_the_least(document):
    least = solve(document, minimize=True)
    assert len(least.minimality["steps"]) <= 2_000
    assert solve(document).size <= 1.5 * least.size
    return least.size


def test_two_heirs_who_agree_on_fourteen_lots():
    answers = [solve(will(seed, 2, 14), 1_000_000, quick=True) for seed in range(1, 9)]
    assert {answer.status for answer in answers} == {"feasible", "infeasible"}
    assert all(len(a.certificate.get("steps", [])) <= 400 for a in answers if a.certificate)


@pytest.mark.parametrize(
    "document",
    [will(1, 2, 20), will(2, 3, 12, cash="finite"), will(1, 3, 12, 5, "unlimited")],
    ids=["two heirs, twenty lots", "three heirs and cash", "unlimited cash"],
)
def test_a_will_gets_its_least(document):
    assert assert_default_is_near_the_least(document) > 0


def test_five_heirs_with_too_little():
    answer = solve(will(4, 5, 12, 5), 500_000, quick=True)
    assert len(answer.certificate["steps"]) <= 400


def test_powers_of_two_follow_the_binary_expansion():
    coins, gap = {f"c{i}": 2**i for i in range(30)}, 0b101_0010_0100_1001_0010_1001_0101
    document = alike(coins, [gap, 0], dict.fromkeys(coins, 1))
    # No two ones are neighbours, so giving to both sides cannot do better.
    assert assert_default_is_near_the_least(document) == gap.bit_count()


def uniform(seed, pool, tastes, most):
    dice = random.Random(seed)
    held = [f"p{a}" for a in range(len(tastes))]
    valuations = {
        f"a{a}": dict(zip(pool, taste, strict=True)) | {p: dice.randint(1, most) for p in held}
        for a, taste in enumerate(tastes)
    }
    allocation = {f"a{a}": [item] for a, item in enumerate(held)}
    return {"valuations": valuations, "allocation": allocation, "pool": pool}


def test_nearly_proportional_agents():
    tastes = [(600_011, 810_013), (600_012, 810_013), (300_006, 405_007)]
    document = uniform(1, dict.fromkeys("rs", "unlimited"), tastes, 2_000_000)
    assert assert_default_is_near_the_least(document) < solve(document, quick=True).size / 10


def test_supplies_of_about_a_thousand():
    dice = random.Random(2)
    tastes = [[dice.randint(1, 30) for _ in range(3)] for _ in range(5)]
    document = uniform(2, {"r": 1_000, "s": 2, "t": 999}, tastes, 170)
    assert solve(document, 300_000, quick=True).status == "feasible"
    assert_default_is_near_the_least(document)


@pytest.mark.parametrize("shares", [(2, 1, 1), (3, 2, 2), (6, 10, 15)])
def test_unlimited_cash_beside_lots_under_entitlements(shares):
    statuses = set()
    for seed in range(6):
        document = will(seed, 3, seed % 3 + 1, 30, "unlimited")
        del document["format"]
        document["entitlements"] = dict(zip(document["valuations"], shares, strict=True))
        answer = envyref.solve(document, minimize=True, closest=True).answer
        assert answer.minimality or answer.closest["minimality"]
        statuses.add(answer.status)
    assert statuses == {"feasible", "infeasible"}


def test_a_stopped_search_for_the_least_is_never_worse_than_the_default():
    document = generate("food-bank", 1, households=20, stock=30, rules="none")
    effort = Effort().part(work=10**9)
    default = envyref.solve(document, z3=False, _effort=effort).answer
    stopped = solve(document, 10**9 - effort.work_left + 1, minimize=True)
    assert stopped.minimality is None
    assert stopped.size <= default.size


def test_a_stopped_search_for_the_closest_plan_gives_both_ends():
    document = will(5, 5, 14, 5)
    closest = solve(document, 150_000, closest=True).closest
    assert 0 < closest["lower_bound"]["tolerance"] < closest["tolerance"]


def listed_decisions():
    if not SHARED.is_dir():
        return []
    table = (SHARED / "decisions" / "README.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `([\w-]+)` \| ((?:yes|no|least).*?) \|", table, re.M)
    # Proving this least takes a minute, so it is left to the default below.
    return [(name, listed) for name, listed in rows if name != "food-12-costs"]


@needs_shared
@pytest.mark.parametrize(("name", "listed"), listed_decisions())
def test_listed_decision(name, listed):
    instance = envyref.load_instance(SHARED / "decisions" / f"{name}.json")
    figure = re.search(r"(least|closest)(?: cost)? ([\d,]+)", listed)
    is_least = listed.startswith("least")
    answer = envyref.solve(instance, minimize=is_least, quick=not figure, closest=True).answer
    assert answer.status == ("infeasible" if listed.startswith("no") else "feasible")
    if figure:
        proof = answer.minimality or answer.closest["minimality"]
        assert Fraction(next(iter(proof.values()))) == int(figure[2].replace(",", ""))


@needs_shared
def test_a_food_bank_with_costs_is_near_its_least():
    document = json.loads((SHARED / "decisions" / "food-12-costs.json").read_text())
    assert oracles.cost_of(document, oracles.gifts_of(solve(document).extension)) <= 1.1 * 356


@needs_shared
def test_seven_hundred_students_with_one_seat_each():
    path = SHARED / "decisions" / "umass-700.json"
    assert solve(envyref.load_instance(path, one_each=True, fairness="EF1")).size <= 287
    closest = solve(envyref.load_instance(path, one_each=True), quick=True, closest=True).closest
    assert closest["minimality"]["tolerance"] == 6
