"""Audits of allocators, which divide goods from scratch and claim some properties."""

import json
from functools import partial

import pytest

import envyref
from envyref import InputError
from envyref.audit import audit, fairpyx_allocator
from envyref.audit.claims import _claims
from envyref.audit.claims._assumptions import TESTS, assumptions_of
from envyref.audit.claims._cases import RULES, AllocatorCases
from envyref.corpus._scope import Scope
from tests.audit import allocators
from tests.audit.allocators import FAULTY, round_robin

SMALL = {"max_agents": 3, "max_goods": 3}
TINY = {"max_agents": 2, "max_goods": 2}


def drawn(rules=(), assume=None, fresh=0, seed=0):
    cases = AllocatorCases(rules, assumptions_of(assume), Scope())
    sources = cases.fresh(fresh, seed, set()) if fresh else cases.stock(with_larger=False)
    return [json.loads(source.instance) for source in sources]


def watching(seen, allocator=round_robin):
    def watched(instance):
        seen.append(instance)
        return allocator(instance)

    return watched


@pytest.mark.parametrize(
    ("allocator", "claims", "options"),
    [
        (round_robin, "complete,EF1,PROP1", {"rules": "copies", "fuzz": 20}),
        (round_robin, "complete,EF1,PROP1", {"assume": "chores", **SMALL}),
        (allocators.greatest_sum, "complete,PO", {"rules": "negative", **SMALL}),
        (allocators.nash_welfare, ["EF1", "PO"], {"max_agents": 3, "max_goods": 4}),
        (allocators.largest_first, "EFX0,MMS=0.75", {"assume": "identical", **SMALL}),
        (
            allocators.capped_round_robin,
            "FEF1",
            {"rules": "limits", "assume": "one-category", "max_agents": 2},
        ),
    ],
)
def test_a_correct_allocator_passes(allocator, claims, options):
    report = audit(allocator, claims=claims, **options)
    assert report.passed, report
    assert report.counts["right"] > 30


@pytest.mark.parametrize("name", FAULTY)
def test_a_faulty_allocator_is_caught_and_shrunk(name):
    allocator, claim, options = FAULTY[name]
    report = audit(allocator, claims=claim, **SMALL | options)
    assert {(fault.outcome, fault.broken) for fault in report.faults} == {
        ("broken-claim", (claim,))
    }
    fault = min(report.faults, key=lambda fault: len(fault.instance))
    small = json.loads(fault.instance)
    assert len(small["valuations"]) <= 3 and len(small["pool"]) <= 6
    assert envyref.properties(small, allocator(small), names=claim)[claim].holds is False
    assert fault.detail.startswith(f"{claim} fails. ") and fault.expected is None


def test_a_crowded_failure_shrinks_to_three_people(tmp_path):
    values = {f"a{a}": {f"g{g}": (7 * a * g + g) % 23 + 1 for g in range(14)} for a in range(7)}
    instance = {"valuations": values, "allocation": {}, "pool": dict.fromkeys(values["a0"], 1)}
    (path := tmp_path / "crowd.json").write_text(json.dumps(instance))
    for allocator, claim in ((allocators.forgets_the_third, "EF1"), (round_robin, "PO")):
        (fault,) = audit(allocator, claims=claim, cases=[], _files=[path]).faults
        small = json.loads(fault.instance)
        assert len(small["valuations"]) <= 3 and set(small["pool"].values()) == {1}
        assert len(small["pool"]) <= 3 and not small["allocation"]


def test_the_cases_are_plain_unless_rules_are_asked_for():
    cases = drawn() + drawn(fresh=30)
    for case in cases:
        assert list(case) == ["format", "valuations", "allocation", "pool"]
        assert not case["allocation"] and set(case["pool"].values()) == {1}
        assert all(list(row) == list(case["pool"]) for row in case["valuations"].values())
        assert all(
            type(v) is int and v >= 0 for row in case["valuations"].values() for v in row.values()
        )
    for name in ("binary", "identical"):
        assert sum(map(TESTS[name], cases)) >= 10
    assert sum(not TESTS["enough-goods"](case) for case in cases) >= 10
    assert drawn(fresh=5) == drawn(fresh=5) != drawn(fresh=5, seed=1)


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_adds_its_cases_and_no_others(rule):
    uses = {
        "copies": lambda case: set(case["pool"].values()) != {1},
        "limits": lambda case: "limits" in case,
        "entitlements": lambda case: "entitlements" in case,
        "negative": lambda case: any(min(r.values()) < 0 for r in case["valuations"].values()),
    }
    cases = drawn((rule,), fresh=12)
    assert {name for name, test in uses.items() if any(map(test, cases))} == {rule}


@pytest.mark.parametrize("name", TESTS)
def test_an_assumption_is_met_by_drawing_and_not_by_luck(name):
    rules = ("copies",) if name == "one-each" else ("limits",) if "-" in name else ()
    cases = AllocatorCases(rules, assumptions_of(name), Scope())
    assert all(TESTS[name](json.loads(case.instance)) for case in cases.fresh(8, 0, set()))
    assert not all(map(TESTS[name], drawn(rules, fresh=25)))


def test_an_allocator_sees_nothing_beyond_its_preconditions():
    def has_even_goods(instance):
        return len(instance["pool"]) % 2 == 0

    seen = []
    assume = ["identical,nonzero", has_even_goods]
    options = {"assume": assume, "max_agents": 3, "max_goods": 4, "fuzz": 5}
    assert audit(watching(seen), claims="EFX", **options).faults
    for instance in seen:
        first, *others = instance["valuations"].values()
        assert all(first.values()) and others == [first] * len(others) and len(others) <= 2
        assert len(instance["pool"]) in (2, 4) and not instance["allocation"]


def test_shrinking_leaves_room_for_every_good():
    report = audit(allocators.limits_of_the_first, claims="complete", rules="limits", **TINY)
    assert report.faults
    for fault in report.faults:
        small = json.loads(fault.instance)
        task = small | {"hand_out": list(small["pool"]), "fairness": "none"}
        del task["format"]
        assert envyref.solve(task, quick=True, z3=False).status == "feasible"


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [
        ({"status": "infeasible"}, "wrong-no"),
        ({"status": "feasible", "extension": {"a1": {"g1": 2}}}, "wrong-yes"),
        ({"status": "feasible", "extension": {"nobody": {"g1": 1}}}, "wrong-yes"),
        ({"status": "unknown"}, "no-answer"),
        ({"a1": ["g1"]}, "unreadable"),
    ],
)
def test_what_is_no_allocation_keeps_no_claim(answer, outcome):
    report = audit(lambda instance: answer, claims="EF1", shrink=False, **TINY)
    assert {finding.outcome for finding in report.findings} == {outcome}


def test_a_claim_that_is_not_settled_is_no_pass(monkeypatch):
    monkeypatch.setattr(_claims, "_SECONDS_FOR_A_CLAIM", 0)
    report = audit(allocators.nash_welfare, claims="EF1,PO", **TINY)
    assert {f.detail for f in report.findings} == {"envyref cannot judge PO: time limit"}
    assert not report.passed and not report.faults


def test_an_allocator_that_always_hangs_is_given_up():
    def hangs(instance):
        while True:
            pass

    report = audit(hangs, claims="EF1", time_limit=0.01)
    assert sum("not run" in finding.detail for finding in report.findings) > 100


def test_an_interrupted_audit_resumes_only_under_the_same_claims(tmp_path):
    def interrupt(activity, done, total, findings):
        if done == 20:
            raise KeyboardInterrupt

    def resumed(claims):
        options = {"out": tmp_path, "shrink": False, **TINY}
        with pytest.raises(KeyboardInterrupt):
            audit(round_robin, claims="PO", _watch=interrupt, **options)
        done = []
        report = audit(round_robin, claims=claims, _watch=lambda *a: done.append(a[1]), **options)
        return done[0], {fault.broken for fault in report.faults}

    assert resumed("PO") == (20, {("PO",)})
    assert resumed("EF1") == (0, set())


def test_an_allocator_that_is_audited_as_a_solver_is_led_to_claims():
    def allocator(instance):
        return {"status": "feasible", "extension": {}}

    with pytest.warns(UserWarning, match="--claims EF1"):
        report = audit(allocator, rules=["EF1"], shrink=False, max_agents=2)
    assert 'claims="EF1"' in repr(report) and "broken-claim" not in report.counts


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"claims": "EF2"}, '"EF2" is no property'),
        ({"claims": []}, "is no property"),
        ({"assume": "binary"}, "needs claims"),
        ({"claims": "EF1", "assume": "sorted"}, '"sorted" is unknown'),
        ({"claims": "EF1", "rules": "spend"}, "unknown with claims"),
        ({"claims": "MMS", "rules": "entitlements"}, "MMS is not defined"),
        ({"claims": "FEF1", "assume": "chores"}, "FEF1 is not defined"),
        ({"claims": "EF1", "minimal": True}, "no least answer"),
        ({"claims": "EF1", "assume": "three-agents", "max_agents": 2}, "no case"),
        ({"claims": "EF1", "assume": lambda instance: False, "fuzz": 1}, "no fresh case"),
    ],
)
def test_bad_options_are_named(options, complaint):
    with pytest.raises(InputError, match=complaint):
        audit(round_robin, **options)


def test_one_line_audits_a_fairpyx_algorithm():
    algorithms = pytest.importorskip("fairpyx").algorithms
    report = audit(algorithms.round_robin, claims="complete,EF1", **TINY)
    assert report.passed and report._solver == "round_robin"
    dictators = partial(algorithms.serial_dictatorship, agent_order=None)
    assert audit(dictators, claims="EF1", shrink=False, **TINY).counts["broken-claim"]


def test_a_fairpyx_algorithm_is_told_the_limits_or_not_run():
    algorithms = pytest.importorskip("fairpyx").algorithms
    values = {"A": {"p": 3, "q": 2, "r": 1}, "B": {"p": 1, "q": 1, "r": 1}}
    instance = {"valuations": values, "allocation": {}, "pool": {"p": 1, "q": 1, "r": 1}}

    def bundle_of_a(algorithm, *limits):
        answer = fairpyx_allocator(algorithm)(instance | {"limits": list(limits)})
        return sorted(answer["extension"]["A"]) if "extension" in answer else answer["status"]

    category = {"items": ["p", "q"], "at_most": 1}
    assert bundle_of_a(algorithms.serial_dictatorship, {"agents": ["A"], "at_most": 2}) == [
        "p",
        "q",
    ]
    assert bundle_of_a(algorithms.fair_division_under_cardinality_constraints, category)[0] == "p"
    assert bundle_of_a(algorithms.round_robin, category | {"agents": ["A"]}) == "unknown"
    assert bundle_of_a(algorithms.round_robin, {"at_least": 1}) == "unknown"
