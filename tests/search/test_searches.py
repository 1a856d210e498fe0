"""Each search alone. In the portfolio a quicker one would hide its faults."""

import random
from dataclasses import replace
from functools import partial
from itertools import takewhile

import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.formats._plain import instance_from_dict
from envyref.generate._families import generate
from envyref.matrices._problem import Problem
from envyref.search._findings import Findings
from envyref.search._trees import exactly, reasoning
from envyref.search._turns import run
from envyref.search.prove._columns import merging_is_exact
from envyref.search.prove._exact_tree import exact_tree
from envyref.search.prove._guided_tree import GuidedTree
from envyref.search.prove._network import suits_network
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Case, Lemma
from envyref.search.prove._steps import branch_proof
from tests import oracles
from tests.strategies import draw_document
from tests.test_solve import alike

SEARCHES = ("dive", "thin", "cut", "columns", "lattice")


def alone(search, document, after_probing=False):
    """The search's answer, without the short certificates being tried first."""
    problem, effort = Problem.of(instance_from_dict(document)), Effort()
    findings, program, root = Findings(problem, effort), Program(problem), Case()
    offer = partial(findings.offer_point, program)
    if after_probing and suits_network(program):
        run(reasoning(findings, program), effort)
        if findings.refutation is not None:
            return {"status": "infeasible", "certificate": findings.refutation()}

    if search in ("columns", "lattice") or not program.width or program.crossing(program.box):
        steps = exact_tree(program, root, program.box, (), offer, effort, search == "lattice")
    else:
        tree = GuidedTree(program, effort, offer, False, search)
        root, steps = tree.root, tree.run()
    for _ in steps:
        if findings.counts is not None:
            return {"status": "feasible", "extension": problem.extension(findings.counts)}
    certificate = branch_proof(program, root)
    return {"status": "infeasible", "certificate": certificate}


@pytest.mark.parametrize("search", SEARCHES)
@pytest.mark.parametrize("regime", ["finite", "budget", "mixed"])
def test_every_answer_passes_the_checker(search, regime):
    statuses = set()
    for seed in range(80):
        huge = search in ("cut", "lattice")
        document = draw_document(random.Random(seed), regime, huge=huge)
        answer = alone(search, document)
        assert envyref.verify(document, answer, z3=False).reason is None, seed
        statuses.add(answer["status"])
    assert statuses == {"feasible", "infeasible"}


@pytest.mark.parametrize("search", SEARCHES)
def test_every_answer_under_rules_passes_the_checker(search):
    statuses = set()
    for seed in range(1_000, 1_120):
        draw = oracles.random_wider_document if seed % 2 else oracles.random_document
        document = draw(seed)
        if merging_is_exact(Problem.of(instance_from_dict(document))):
            answer = alone(search, document, after_probing=seed % 3 == 0)
            assert envyref.verify(document, answer, z3=False).reason is None, seed
            statuses.add(answer["status"])
    assert statuses == {"feasible", "infeasible"}


@pytest.mark.parametrize("search", SEARCHES)
@pytest.mark.parametrize(
    ("family", "size"),
    [("bin-packing", {"bins": 2, "items": 7}), ("independent-set", {"vertices": 8})],
)
def test_the_reductions_need_real_trees(search, family, size):
    for solvable in (True, False):
        document = generate(family, 2, solvable=solvable, **size)
        answer = alone(search, document)
        assert (answer["status"] == "feasible") == solvable
        assert envyref.verify(document, answer).z3 == "confirmed"


def test_cuts_raise_the_bound_and_are_proved():
    document = generate("uniform", 1, agents=8, goods=5, budget=100)
    program = Program(Problem.of(instance_from_dict(document)))
    tree, bounds = GuidedTree(program, effort := Effort(), lambda _: False, minimising=True), []
    for _ in tree.run():
        if effort.nodes:
            break
        bounds.append(tree.proved())
    assert bounds[-1] > min(bound for bound in bounds if bound > 0)
    assert any(isinstance(row.origin, Lemma) for row in tree.root.closing.rows)
    certificate = branch_proof(program, tree.root, bounds[-1])
    answer = {"status": "infeasible", "certificate": certificate}
    assert envyref.verify(document, answer, budget=bounds[-1] - 1).z3 == "confirmed"


@pytest.mark.parametrize(
    ("values", "least"),
    [
        ({"r": 1_000_003, "s": 999_983}, 699_995),
        # 1 = (2**400 + 1) − 2 · 2**399, and every other way takes more.
        ({"r": 2**400 + 1, "s": 2**399}, 3),
    ],
)
def test_the_least_is_proved_without_walking(values, least):
    result = envyref.solve(alike(values, [1, 0], dict.fromkeys(values, "unlimited")), minimize=True)
    assert result.answer.minimality["size"] == least
    assert len(result.answer.minimality["steps"]) < 200


def test_a_size_of_a_thousand_digits_is_proved_least():
    pool = {"r": "unlimited", "s": "unlimited"}
    result = envyref.solve(alike({"r": 3, "s": 7}, [7 * 10**1000 + 3, 0], pool), minimize=True)
    assert result.answer.minimality["size"] == 10**1000 + 1


@pytest.mark.parametrize("pool", [{"r": "unlimited", "s": 10**12}, {"r": 900, "s": 900}])
def test_large_supplies_are_refuted_in_few_steps(pool):
    document = alike({"r": 8, "s": 4, "t": 1}, [2, 0, 0, 0], pool | {"t": 1})
    assert len(envyref.solve(document).certificate["steps"]) < 100


def test_a_hopeless_class_is_refuted_without_the_other_agents():
    document = generate("uniform", 1, agents=12, goods=3, largest=10**12, supply=900)
    tastes = {"g1": 314159265358, "g2": 271828182845, "g3": 161803398874, "p1": 1, "p2": 0}
    document["valuations"] |= {"a1": tastes, "a2": tastes}
    steps = envyref.solve(document).certificate["steps"]
    assert {agent for step in steps for agent in step.get("agents", [])} == {"a1", "a2"}


def test_rounded_envy_rows_raise_the_bound_of_a_wide_program(monkeypatch):
    monkeypatch.setattr("envyref.search.prove._cuts._MOST_COLUMNS", 0)
    document = generate("courses", 1, students=25, rules="none") | {"budget": 200}
    program = Program(Problem.of(instance_from_dict(document)))
    tree, bounds = GuidedTree(program, effort := Effort(), lambda _: False, minimising=True), []
    for _ in takewhile(lambda _: not effort.nodes, tree.run()):
        bounds.append(tree.proved())
    assert bounds[-1] > min(bound for bound in bounds if bound > 0)
    answer = {"status": "infeasible", "certificate": branch_proof(program, tree.root, bounds[-1])}
    assert envyref.verify(document, answer, budget=bounds[-1] - 1).z3 == "confirmed"


def test_a_part_under_a_spend_is_refuted_for_the_whole():
    refuted = 0
    for seed in range(100):
        dice, goods = random.Random(seed), ("r", "s", "t")
        tastes = {good: dice.randint(1, 9) for good in goods}
        document = alike(tastes, [dice.randint(5, 20), 0, 0], {"r": 1, "s": 9, "t": 9})
        document |= {"costs": {"r": 3, "s": 10, "t": 30}, "spend": dice.randint(10, 90)}
        part = Problem.of(instance_from_dict(document)).among([0, 1])
        findings = Findings(part := replace(part, measure="tolerance"), Effort())
        for _ in exactly(findings, Program(part)):
            if findings.counts is not None:
                break
        else:
            answer = {"status": "infeasible", "certificate": findings.refutation()}
            assert envyref.verify(document, answer, z3=False).reason is None, seed
            refuted += 1
    assert refuted > 20
