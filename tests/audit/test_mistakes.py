"""The default audit against solvers with known mistakes."""

from functools import partial

import pytest

import envyref
from envyref.audit import audit, judge
from envyref.audit._cases import Unsolved, certified
from envyref.corpus import load_corpus
from envyref.formats._instance_json import parse_instance
from tests.audit.solvers import MISTAKES, solve


def test_a_correct_solver_passes(core):
    report = audit(solve, fuzz=120, seed=1)
    assert report.passed, report
    assert report.counts["right"] == len(core) + 120


def test_envyref_passes_on_the_whole_corpus():
    # The audit's own checker judges each answer, so the other two need not.
    solver = partial(envyref.solve, quick=True, z3=False, _skip_proved=True)
    report = audit(solver, cases=load_corpus(), time_limit=60)
    assert report.passed, report


def test_envyref_passes_with_its_certificates_and_least_sizes():
    report = audit(partial(envyref.solve, minimize=True, z3=False), regime="mixed", minimal=True)
    assert report.passed, report


@pytest.mark.parametrize("mistake", MISTAKES)
def test_each_mistake_is_caught_and_shrunk(mistake, core):
    faulty = partial(solve, mistake=mistake)
    report = audit(faulty, cases=core)
    assert report.counts[MISTAKES[mistake]] > 0

    def agents(fault):
        return len(parse_instance(fault.instance).agents)

    fault = min((f for f in report.faults if f.outcome == MISTAKES[mistake]), key=agents)
    assert agents(fault) <= 4
    # What is handed back must fail by itself, and its answer must be certified.
    case = certified(Unsolved("again", fault.regime, fault.instance, 10), minimal=False)
    assert envyref.verify(case.to_dict(), fault.expected, z3=False).accepted
    assert judge(case, solve(case.to_dict())).outcome == "right"
    assert audit(faulty, cases=[case], shrink=False).findings[0].outcome == fault.outcome


def test_fuzzing_alone_finds_a_mistake_and_repeats():
    faulty = partial(solve, mistake="floor-for-ceiling")
    runs = [
        audit(faulty, cases=[], regime="unlimited", fuzz=40, seed=seed, shrink=False)
        for seed in (3, 3, 4)
    ]
    first, again, other = ([(f.name, f.instance) for f in run.faults] for run in runs)
    assert first and first == again and not set(first) & set(other)


@pytest.mark.parametrize(
    ("mistake", "name", "agents"),
    [
        ("pairs-only", "cycle-20-s1-no", 3),
        ("ignored-supply", "clique-6-10-s3-no", 3),
        ("budget-one-too-low", "independent-set-8-12-s3-yes", 3),
    ],
)
def test_a_large_failure_shrinks(mistake, name, agents):
    large = [case for case in load_corpus() if case.name == name]
    (fault,) = audit(partial(solve, mistake=mistake), cases=large, shrink="all").faults
    small = certified(Unsolved("small", fault.regime, fault.instance, 10), minimal=False)
    document = small.to_dict()
    assert len(document["valuations"]) <= agents and len(document["pool"]) <= 4
    assert max(v for row in document["valuations"].values() for v in row.values()) <= 9
    assert small.regime == large[0].regime


def test_shrinking_takes_few_runs(core):
    """At 0.3 s a run, the runs are all that a user waits for."""
    runs = []

    def always_no(instance):
        runs.append(instance)
        return {"status": "infeasible"}

    audit(always_no, cases=core, shrink=False)
    assert len(runs) == len(core) <= 120
    audit(always_no, cases=core)
    assert len(runs) <= 2 * len(core) + 80
