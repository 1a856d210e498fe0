"""Audits under the rules of formats 2 and 3, and of solvers that take only small instances."""

import json
from functools import partial
from hashlib import sha256

import pytest

import envyref
from envyref import InputError
from envyref.audit import audit, judge
from envyref.audit._fuzz import fuzz_cases
from envyref.corpus import load_corpus
from envyref.corpus._scope import RULES, Scope, rules_of, scope_of
from envyref.formats._instance_json import parse_instance
from envyref.formats._versions import FORMAT_3_RULES
from tests.audit.ruled import MISTAKES, solve


@pytest.fixture(scope="module")
def ruled():
    return {case.name: case for case in load_corpus(rules="all", family="rule-trap")}


@pytest.fixture(scope="module")
def mixes():
    return load_corpus(rules="all", family="rule-draw")


def drawn(count, regime=None, rules=None, max_agents=None, max_goods=None):
    cases = fuzz_cases(regime, scope_of(rules, max_agents, max_goods), count, 0, set())
    return [parse_instance(case.instance) for case in cases]


def test_default_draws_never_change():
    cases = [(c.name, c.instance) for c in fuzz_cases(None, Scope(), 200, 3, set())]
    assert sha256(repr(cases).encode()).hexdigest()[:16] == "84a98e7a73b060f0"


def test_fuzzing_draws_every_rule_and_only_those_asked_for():
    assert set().union(*map(rules_of, drawn(150, rules="all"))) == set(RULES)
    assert set().union(*map(rules_of, drawn(40, rules="spend,EFX"))) == {"spend", "EFX"}


@pytest.mark.parametrize(
    ("regime", "rules", "max_goods"),
    [("unlimited", "funds,needs", None), (None, "together,at_least", None), (None, "funds", 3)],
)
def test_a_rule_brings_nothing_that_was_not_asked_for(regime, rules, max_goods):
    scope, instances = scope_of(rules, None, max_goods), drawn(24, regime, rules, None, max_goods)
    assert all(scope.covers(each) and regime in (None, each.regime) for each in instances)
    assert any(map(rules_of, instances))


def test_a_correct_solver_passes():
    cases = [case for case in load_corpus(rules="all") if case.rules]
    report = audit(solve, cases=cases, rules="all", fuzz=24, minimal=True, max_agents=3)
    assert report.passed, report
    assert report.counts["right"] == len(cases) + 24


@pytest.mark.parametrize("mistake", MISTAKES)
def test_each_mistake_is_caught(mistake, ruled):
    outcomes = (judge(c, solve(c.to_dict(), mistake), minimal=True) for c in ruled.values())
    assert any(finding.is_fault for finding in outcomes)


@pytest.mark.parametrize(
    "rule", ["limits", "hand_out", "costs", "spend", "entitlements", "fairness", "tolerance"]
)
def test_a_failure_shrinks_to_the_rule_at_fault(rule, mixes):
    faulty = partial(solve, mistake=f"no-{rule}")
    options = {"rules": "all", "minimal": True, "max_agents": 3}
    cases = (c for c in mixes if rule in c.to_dict())
    failing = (c for c in cases if judge(c, faulty(c.to_dict()), minimal=True).is_fault)
    case = max(failing, key=lambda case: len(case.rules))
    (fault,) = audit(faulty, cases=[case], **options).faults
    small = json.loads(fault.instance)
    assert rule in small and len(fault.instance) < len(case.instance)
    assert len(rules_of(parse_instance(fault.instance))) <= 2
    assert envyref.verify(small, fault.expected, z3=False).accepted


@pytest.mark.parametrize("rule", FORMAT_3_RULES)
def test_a_failure_in_format_3_shrinks_to_the_rule_at_fault(rule, mixes):
    faulty = partial(solve, mistake=f"no-{rule}")
    cases = sorted((c for c in mixes if rule in c.rules), key=lambda case: -len(case.rules))
    case = next(c for c in cases if judge(c, faulty(c.to_dict())).is_fault)
    (fault,) = audit(faulty, cases=[case], rules="all").faults
    small = parse_instance(fault.instance)
    assert rule in rules_of(small) and len(fault.instance) < len(case.instance)
    assert len(small.agents) <= 3 and set(rules_of(small)) <= set(case.rules)
    assert envyref.verify(small, fault.expected, z3=False).accepted


def test_a_claim_about_the_best_plan_is_checked(ruled):
    case = ruled["buy-out-yes"]
    best = envyref.solve(case.to_dict(), best=True, z3=False).answer.to_dict()
    assert judge(case, best).outcome == "right"
    for key, total in (("maximality", -1), ("upper_bound", 10**6)):
        claim = {"extension": best["extension"], key: {"total_value": total, "steps": []}}
        assert judge(case, {"status": "feasible"} | claim).outcome == "invalid-certificate"


def test_our_certificate_stands_in_beside_a_closest_plan_of_an_older_format(ruled):
    case = ruled["buy-out-no"]
    closest = envyref.solve(case.to_dict(), closest=True, z3=False).answer.to_dict()["closest"]
    plan = {key: closest[key] for key in ("extension", "tolerance")}
    answer = {"format": "envyref-answer/2", "status": "infeasible", "closest": plan}
    assert judge(case, answer).outcome == "right"


def test_shrinking_keeps_an_empty_list_that_is_at_fault(ruled):
    faulty = partial(solve, mistake="limit-on-all-agents")
    (fault,) = audit(faulty, cases=[ruled["limit-on-nobody"]]).faults
    assert len(fault.instance) < len(ruled["limit-on-nobody"].instance)
    assert json.loads(fault.instance)["limits"] == [{"agents": [], "at_most": 0}]


def test_with_costs_the_least_is_the_cheapest(ruled):
    def judged(bundle):
        answer = {"format": "envyref-answer/2", "status": "feasible", "extension": {"B": bundle}}
        return judge(ruled["cheap-not-few"], answer, minimal=True)

    assert (ruled["cheap-not-few"].least, ruled["cheap-not-few"].least_cost) == (None, 6)
    assert judged({"s": 4}).outcome == "right"
    assert judged({"r": 1}).detail == "it costs 9, but 6 will do"


@pytest.mark.parametrize(("tolerance", "outcome"), [(2, "right"), (1, "invalid-certificate")])
def test_a_closest_plan_is_checked_without_a_certificate_too(ruled, tolerance, outcome):
    closest = {"extension": {"B": {"r": 1}}, "tolerance": tolerance}
    finding = judge(ruled["tolerance-edge-no"], {"status": "infeasible", "closest": closest})
    assert finding.outcome == outcome


def test_a_solver_sees_nothing_beyond_its_scope():
    seen = []

    def always_no(instance):
        seen.append(parse_instance(json.dumps(instance, default=str).encode()))
        return {"status": "infeasible"}

    audit(always_no, fuzz=20, rules=["EF1"], max_agents=2, max_goods=1)
    assert {rule for instance in seen for rule in rules_of(instance)} == {"EF1"}
    assert max(len(i.agents) for i in seen) == 2 and max(len(i.goods) for i in seen) == 1


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"rules": "EF2"}, '"EF2" is unknown'),
        ({"rules": 1}, "rules: must be"),
        ({"max_agents": 0}, "max_agents"),
        ({"regime": "mixed", "max_goods": 1, "fuzz": 1}, "at least 2 goods"),
    ],
)
def test_a_bad_scope_is_named(options, complaint):
    with pytest.raises(InputError, match=complaint):
        audit(solve, **options)
