"""Shapes on which a relaxation alone is lost, and sizes at which tables must stay small."""

import json
import tracemalloc

import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.formats._plain import instance_from_dict
from envyref.generate._families import generate
from envyref.matrices._problem import Problem
from envyref.search._findings import Findings
from envyref.search._portfolio import _least_cash
from envyref.search._trees import reasoning
from envyref.search._turns import run, up_to
from envyref.search.find._descent import from_scratch
from envyref.search.find._exchanges import exchanging
from envyref.search.find._greedy import greedily
from envyref.search.find._integer_solver import integer_solver
from envyref.search.prove._network import suits_network
from envyref.search.prove._program import Program
from tests import oracles
from tests.search.test_lifelike import solve
from tests.shared import SHARED, needs_shared


def start(document):
    problem = Problem.of(instance_from_dict(document))
    return Findings(problem, Effort()), Program(problem)


def test_probing_refutes_only_what_the_checker_does_and_excludes_no_plan():
    refuted = narrowed = 0
    for seed in range(250):
        document = oracles.random_wider_document(seed, unlimited=False)
        findings, program = start(document)
        if not suits_network(program):
            continue
        run(reasoning(findings, program), findings.effort)
        if findings.refutation is not None:
            answer = {"status": "infeasible", "certificate": findings.refutation()}
            checks = envyref.verify(document, answer, z3=False, _skip_proved=True)
            assert checks.reason is None, seed
            refuted += 1
        elif program.deductions is not None:
            plan = solve(document, quick=True).extension
            if plan is not None:
                problem = findings.problem
                for column, (a, r) in enumerate(zip(program.owner, program.good_of, strict=True)):
                    copies = plan.get(problem.agents[a], {}).get(problem.goods[r], 0)
                    assert program.box.lower[column] <= copies <= program.box.upper[column], seed
                narrowed += 1
    assert min(refuted, narrowed) > 15


@pytest.mark.parametrize("worth", [1, 99_991])
def test_one_place_each_is_decided_with_little_work(worth):
    statuses = set()
    for seed in range(1, 6):
        document = generate("places", seed, people=20)
        for values in document["valuations"].values():
            values |= {site: value * worth + value // 2 for site, value in values.items()}
        statuses.add(solve(document, 600_000, quick=True).status)
    assert statuses == {"feasible", "infeasible"}


def test_more_to_hand_out_than_there_is_room_for_is_one_sum():
    document = generate("places", 1, people=60, sites=7, seats=61)
    steps = solve(document, 100_000, quick=True).certificate["steps"]
    assert [step["rule"] for step in steps].count("close") == 1


@pytest.mark.parametrize("finder", [integer_solver, from_scratch, exchanging])
def test_each_finder_follows_debts_payments_and_minimums(finder):
    values = {"house": 90, "car": 20, "boat": 30, "loan": -25, "cash": 1, "payment": -1}
    document = {
        "valuations": {"A": values, "B": values | {"car": 26}, "C": values | {"boat": 41}},
        "allocation": {"A": ["house"]},
        "pool": {"car": 1, "boat": 1, "loan": 1, "cash": 0, "payment": 200},
        "hand_out": ["loan"],
        "funds": {"payment": "cash"},
        "limits": [{"agents": ["B", "C"], "items": ["car", "boat"], "at_least": 1}],
        "needs": {"C": 40},
    }
    findings, program = start(document)
    for _ in up_to(2_000_000, finder(findings, program)):
        if findings.counts is not None:
            break
    answer = {"status": "feasible", "extension": findings.problem.extension(findings.counts)}
    assert envyref.verify(document, answer, z3=False).accepted


def test_the_greedy_start_keeps_no_table_of_pairs():
    document = generate("courses", 1, students=150, courses=30, rules="limits", fairness="EF1")
    findings, _ = start(document)
    run(greedily(findings), findings.effort)
    assert findings.counts.any()


def test_three_hundred_lots_take_little_memory():
    findings, program = start(generate("will", 1, heirs=4, lots=300, cash="none", rules="hand_out"))
    tracemalloc.start()
    try:
        run(from_scratch(findings, program), findings.effort, 100_000)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 50_000_000


def test_too_little_cash_is_refuted_by_the_least_that_would_do():
    document = generate("will", 2, heirs=3, lots=4, straying=30, cash="finite", rules="hand_out")
    document["pool"]["cash"] = 5_000
    findings, program = start(document)
    run(_least_cash(findings, program), findings.effort)
    answer = {"status": "infeasible", "certificate": findings.refutation()}
    assert envyref.verify(document, answer, z3=False).accepted


@needs_shared
@pytest.mark.parametrize(
    ("name", "status"),
    [("places-22", "infeasible"), ("places-30", "infeasible"), ("places-200", "feasible")],
)
def test_listed_places(name, status):
    document = json.loads((SHARED / "slow" / f"{name}.json").read_text())
    assert solve(document, 3_000_000, quick=True).status == status
