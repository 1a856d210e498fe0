import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from envyref.answer import Checks
from envyref.cli._main import cli
from envyref.report._outcome import Outcome
from envyref.report._verdict import findings, headline
from tests.report import samples


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(data, answer, *words, filename="answer.json"):
    Path("in.json").write_text(json.dumps(data))
    Path(filename).write_text(answer if isinstance(answer, str) else json.dumps(answer))
    return CliRunner().invoke(cli, ["verify", "in.json", filename, *words], catch_exceptions=False)


@pytest.mark.parametrize(
    ("words", "code", "phrase"),
    [
        ([], 0, "accepted. Z3: confirmed."),
        (["--blind"], 0, "Z3: confirmed (also solving from scratch)."),
        (["--no-z3"], 0, "Z3: not run."),
        (["--time-limit", "0"], 3, "Z3: not confirmed"),
        (["--z3-time-limit", "0"], 3, "Z3: not confirmed"),
        (["--require-minimal"], 1, "no proof of minimality"),
        (["--budget", "1"], 1, "It adds 2 goods, but the budget is 1."),
        (["--blind", "--no-z3"], 2, "exclude each other"),
    ],
)
def test_exit_codes(words, code, phrase):
    result = run(samples.EVEN, samples.TWO_VOUCHERS, *words)
    assert result.exit_code == code
    assert phrase in result.output


def test_an_accepted_certificate_is_explained():
    result = run(samples.CYCLE, samples.circle_answer(["Ann", "Bo", "Cy"]))
    assert result.exit_code == 0
    assert result.stdout.startswith("Accepted: no.")
    assert "Cy needs at least 1 more than Ann." in result.stdout


@pytest.mark.parametrize(
    "answer",
    [
        {"status": "unknown"},
        {"status": "infeasible", "certificate": {"kind": "\x1b[2J"}},
        {"status": "feasible", "extension": {"Bo": {"voucher": "-" + "9" * 5000}}},
        {"status": "feasible", "extension": {"Bo": {"voucher": "9" * 5000}}},
        {"status": "feasible", "extension": {"Bo": {"voucher": 2}}, "note": "trust me"},
        {"status": ["feasible"]},
        "[]",
    ],
)
def test_anything_else_is_rejected_briefly(answer):
    result = run(samples.EVEN, answer, "--report", "out.html")
    assert result.exit_code == 1
    assert result.stdout.startswith("Rejected.")
    assert len(result.stdout) < 900
    assert "\x1b" not in result.stdout
    assert "<strong>Rejected.</strong>" in Path("out.html").read_text()


def test_an_answer_that_is_not_json_is_bad_input():
    result = run(samples.EVEN, '{"status": ')
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_table_is_confirmed_or_its_faults_listed():
    assert run(samples.EVEN, "person,item,count\nBo,voucher,2\n", filename="a.csv").exit_code == 0
    result = run(samples.ESTATE, "person,item,count\nAnn,bike,1\nCy,bike,3\n", filename="a.csv")
    assert result.exit_code == 1
    assert "It adds 4 × bike, but the supply is 3." in result.stdout
    assert "Bo still envies Ann by 27.5 and Cy by 12.5." in result.stdout
    assert "Cy still envies Ann by 20 and Bo by 7." in result.stdout
    assert "envycheck in.json" not in result.stdout


def test_findings_as_json():
    proposal = {"status": "feasible", "extension": {"Ann": {"bike": 1}, "Cy": {"bike": 3}}}
    result = run(samples.ESTATE, proposal, "--json", "--budget", "3")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["accepted"], found["z3"]) == (1, False, "skipped")
    assert found["envy"][0] == {
        "agent": "Bo",
        "count": 2,
        "envies": {"Ann": "27.5", "Cy": "12.5"},
    }
    assert found["over_supply"] == [{"good": "bike", "added": 4, "supply": 3}]
    assert found["over_budget"] == {"added": 4, "budget": 3}
    found = json.loads(run(samples.EVEN, samples.TWO_VOUCHERS, "--json").stdout)
    assert (found["accepted"], found["z3"], len(found["claims"])) == (True, "confirmed", 1)


def test_730_enviers_fit_on_a_screen():
    result = run(samples.crowd(730), {"status": "feasible", "extension": {}})
    assert "leaves 729 people envious" in result.stdout
    assert len(result.stdout.splitlines()) < 24


def test_checks_that_disagree_are_a_rejection(monkeypatch):
    monkeypatch.setattr("envyref.confirm._z3.confirm_with_z3", lambda *_: "refuted")
    result = run(samples.EVEN, samples.TWO_VOUCHERS)
    assert result.exit_code == 1
    assert "bug in envyref" in result.stdout
    assert "accepted. Z3: refuted." in result.stdout


def test_the_report_does_not_overwrite_the_answer():
    result = run(samples.EVEN, samples.TWO_VOUCHERS, "--report", "answer", filename="answer")
    assert result.exit_code == 2
    assert json.loads(Path("answer").read_text()) == samples.TWO_VOUCHERS


def test_only_one_file_can_be_standard_input():
    result = CliRunner().invoke(cli, ["verify", "-", "-"], input=json.dumps(samples.EVEN))
    assert result.exit_code == 2
    assert "standard input" in result.stderr


def test_each_broken_rule_is_named():
    rules = {
        "limits": [{"each_at_most": 1}, {"agents": ["Cy"], "at_most": 9}],
        "hand_out": ["bike"],
        "costs": {"voucher": 2.5},
        "spend": 4,
        "fairness": "EF1",
    }
    proposal = {"status": "feasible", "extension": {"Ann": {"voucher": 2, "bike": 1}}}
    result = run(samples.ESTATE | rules, proposal)
    assert result.exit_code == 1
    assert result.stdout.splitlines()[2:7] == [
        "  It costs 6, but at most 4 may be spent.",
        "  It adds 1 × bike, but the whole supply of 3 must be handed out.",
        "  Ann gets 2 × voucher, but has room for only 1 more under this limit: "
        "at most 1 of any one item for each person.",
        "  Cy still envies Ann by 13.",
        "  Each person judges another's share without the one item in it that they value most.",
    ]
    found = json.loads(run(samples.ESTATE | rules, proposal, "--json").stdout)
    assert found["over_spend"] == {"cost": "6", "spend": "4"}
    assert found["not_handed_out"] == [{"good": "bike", "added": 1, "supply": 3}]
    assert found["over_limit"] == [{"limit": 0, "agent": "Ann", "added": {"voucher": 2}, "room": 1}]


def as_it_stands(data, *words):
    Path("in.json").write_text(json.dumps(data))
    return CliRunner().invoke(cli, ["verify", "in.json", *words], catch_exceptions=False)


def test_with_no_proposal_the_allocation_is_judged_as_it_stands():
    values = {"Ann": {"car": 5, "pen": 1, "cup": 2}, "Bo": {"car": 1}}
    data = samples.document(values, {"Ann": ["cup"], "Bo": ["car", "pen"]}, {})
    result = as_it_stands(data, "--report", "out.html")
    assert result.exit_code == 1
    lines = result.stdout.splitlines()
    assert lines[3] == "  It is not envy-free (EF): Ann envies Bo by 4."
    assert "(EFX): Ann envies Bo by 3, even without" in lines[4]
    assert lines[5] == "  It is envy-free up to one item (EF1)."
    assert lines[5].strip() in Path("out.html").read_text()
    result = as_it_stands(data, "--fairness", "EF1", "--json")
    assert result.exit_code == 0
    assert json.loads(result.stdout)["standing"] == {
        "EF": {"holds": False, "agent": "Ann", "envies": "Bo", "by": "4"},
        "EFX": {"holds": False, "agent": "Ann", "envies": "Bo", "by": "3"},
        "EF1": {"holds": True},
    }


def test_envy_within_a_tolerance_is_not_called_envy_free():
    printed = as_it_stands(samples.EVEN, "--tolerance", "4").stdout
    assert "It is within 4 of being envy-free (EF)." in printed
    assert "is envy-free" not in printed


def test_goods_still_to_hand_out_do_not_hide_the_notions_that_hold():
    data = samples.document({"Ann": {"pen": 1}, "Bo": {}}, {}, {"pen": 1}, hand_out=["pen"])
    result = as_it_stands(data)
    assert result.exit_code == 1
    assert "It is envy-free (EF)." in result.stdout
    assert "must be handed out" in result.stdout


def test_the_proved_checker_is_named_with_what_it_found():
    assert "Proved checker: accepted." in run(samples.EVEN, samples.TWO_VOUCHERS, "--proved").stdout
    long = json.dumps({"status": "feasible", "extension": {}}) + " " * 2_000_000
    for words, found in ((["--proved"], "rejected"), ([], "skipped")):
        assert json.loads(run(samples.EVEN, long, "--json", *words).stdout)["proved"] == found


def test_checkers_that_disagree_are_a_rejection():
    for claims, proved, said in (
        (("valid",), "rejected", "accepted"),
        ((), "accepted", "rejected"),
    ):
        checks = Checks(accepted=False, claims=claims, reason="?", proved=proved)
        outcome = Outcome(samples.load(samples.EVEN), checks, None, b"{}")
        assert "bug in envyref" in headline(outcome)[1]
        assert findings(outcome) == {"envycheck": said, "z3": "not run", "proved": proved}
