"""What enumeration cannot show: names, reasons, time limits, and witnesses that people can read."""

import subprocess
import sys

import pytest

import envyref
from envyref import InputError, properties
from envyref.formats._payments import with_payments
from envyref.properties import _pareto

SWAPPED = {
    "valuations": {"Ann": {"ring": 1, "car": 5}, "Bo": {"ring": 4, "car": 2}},
    "allocation": {"Ann": ["ring"], "Bo": ["car"]},
    "pool": {},
}
EFFICIENT = SWAPPED | {"allocation": {"Ann": ["car"], "Bo": ["ring"]}}


def plan(**extension):
    return {"status": "feasible", "extension": extension}


def pareto(instance, answer=None):
    return properties(instance, answer, names="PO", z3=False)["PO"]


def test_names_are_read_in_any_case_and_kept_in_order():
    found = properties(EFFICIENT, names=["po_added, ef1", "MMS=.5", "EF1"])
    assert list(found) == ["PO-added", "EF1", "MMS=.5"] and all(found.values())
    assert len(properties(EFFICIENT, names="all,MMS=2/3", z3=False)) == 12


@pytest.mark.parametrize(
    "names", ["", "EF2", "EF1=0.5", "MMS=", "MMS=0", "MMS=1/0", "MMS=-1", "MMS=1e9", "MMS=../x", 3]
)
def test_a_bad_name_is_refused(names):
    with pytest.raises(InputError, match=r"^names: "):
        properties(EFFICIENT, names=names)


def test_a_hard_yes_is_confirmed_by_all_three_checkers():
    (evidence,) = properties(EFFICIENT, names="PO")["PO"].evidence
    checks = evidence.checks
    assert (checks.accepted, checks.proved, checks.z3) == (True, "accepted", "confirmed")


def test_a_time_out_is_no_yes():
    found = properties(EFFICIENT, time_limit=0)
    unsettled = {name for name, each in found.items() if each.holds is None}
    assert unsettled == {"FEF1", "MMS", "PO", "PO-added"}
    assert {(found[n].reason, found[n].verdict, bool(found[n])) for n in unsettled} == {
        ("time limit", "not settled", False)
    }


@pytest.mark.parametrize(
    "answer", [{"status": "infeasible"}, plan(Cy={"ring": 1}), plan(Ann={"car": -1})]
)
def test_an_answer_with_no_plan_has_no_properties(answer):
    found = properties(EFFICIENT | {"pool": {"car": 1}}, answer)
    assert {(each.holds, each.verdict) for each in found.values()} == {(None, "does not apply")}


def test_a_plan_that_overdraws_the_pool_is_not_called_efficient():
    found = properties(EFFICIENT | {"pool": {"car": 1}}, plan(Bo={"car": 2}), z3=False)
    assert [found[name].holds for name in ("complete", "PO", "PO-added")] == [None] * 3
    assert found["PO"].reason == 'the plan gives out more of "car" than there is'
    assert found["EF"].witness == {"agent": "Ann", "envies": "Bo", "by": "6"}


def test_an_unlimited_good_can_always_be_added_unless_a_budget_forbids_it():
    endless = EFFICIENT | {"pool": {"car": "unlimited"}}
    assert properties(endless, names="PO-added")["PO-added"].holds is False
    bounded = envyref.build_instance(**endless).with_budget(0)
    assert properties(bounded, names="PO-added")["PO-added"].holds is True


def test_a_sale_is_told_without_the_payment_as_a_good():
    values = {"Ann": {"ring": 1200}, "Bo": {"ring": 5000}}
    instance = with_payments(envyref.build_instance(values, {"Ann": ["ring"]}, {}), {"Bo": "any"})
    found = properties(instance, names="complete,PROP,PO")
    assert "Ann gave ring to Bo and Bo gave 1,200.00" in found["PO"].explanation
    assert "payment" not in found["PO"].explanation
    assert found["complete"].holds and found["PROP"].witness["everything"] == "5000"


def test_held_money_that_vanishes_is_no_improvement():
    values = {"Ann": {"cash": 0, "payment": 1}}
    rules = {"funds": {"payment": "cash"}, "limits": [{"items": ["cash"], "at_most": 1}]}
    instance = {"valuations": values, "allocation": {"Ann": ["cash"]}, **rules}
    assert pareto(instance | {"pool": {"cash": 0, "payment": 1}}).holds is True
    assert pareto(instance | {"pool": {"cash": 1, "payment": 1}}).holds is None


def test_a_yes_for_bundles_that_break_a_limit_says_so():
    grabbed = SWAPPED | {"allocation": {"Ann": ["ring", "car"]}}
    assert "says little" not in pareto(grabbed).explanation
    assert "says little" in pareto(grabbed | {"limits": [{"at_most": 1}]}).explanation


def test_a_trade_among_three_involves_nobody_else():
    agents = range(6)
    values = {f"a{a}": {f"g{a}": 5} for a in agents}
    for a in range(3):
        values[f"a{a}"][f"g{(a + 1) % 3}"] = 6
    instance = {
        "valuations": values,
        "allocation": {f"a{a}": [f"g{a}"] for a in agents},
        "pool": {},
    }
    assert pareto(instance).witness["gains"] == {"a0": "1", "a1": "1", "a2": "1"}


def test_the_solvers_own_improvement_is_cut_down(monkeypatch):
    for lengths in ("_GIFTS", "_SWAPS", "_TRADES"):
        monkeypatch.setattr(_pareto, lengths, ())
    twice = {
        "valuations": SWAPPED["valuations"]
        | {"Cy": {"pen": 1, "mug": 2}, "Di": {"pen": 2, "mug": 1}},
        "allocation": SWAPPED["allocation"] | {"Cy": ["pen"], "Di": ["mug"]},
        "pool": {},
    }
    assert set(pareto(twice).witness["changes"]) in ({"Ann", "Bo"}, {"Cy", "Di"})


def test_one_step_counts_among_huge_and_tiny_values():
    big, tiny = 10**40, "0.000000000000000000000000000001"
    values = {"Ann": {"p": big, "q": big}, "Bo": {"p": tiny, "q": 0}}
    instance = {"valuations": values, "allocation": {"Ann": ["p"], "Bo": ["q"]}, "pool": {}}
    assert pareto(instance).holds is False
    instance["allocation"] = {"Ann": ["q"], "Bo": ["p"]}
    assert all(properties(instance, names="PO,MMS,PROP", z3=False).values())


def test_the_order_of_the_parts_does_not_multiply_the_proof_of_a_maximin_share():
    values = dict(zip("pqrstuvwxy", (98, 66, 63, 62, 54, 52, 50, 39, 34, 6), strict=True))
    bundles = dict(zip("ABCDEFGH", map(list, [*"pqrstu", "vy", "wx"]), strict=True))
    instance = {"valuations": dict.fromkeys(bundles, values), "allocation": bundles, "pool": {}}
    found = properties(instance, names="MMS", z3=False)["MMS"]
    assert found.holds and max(len(e.answer.certificate["steps"]) for e in found.evidence) < 500


def test_the_function_keeps_its_name_and_loads_nothing_heavy():
    code = (
        "import sys, envyref; assert not {'numpy', 'z3', 'highspy'} & set(sys.modules);"
        "import envyref.properties._judge; assert callable(envyref.properties)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
