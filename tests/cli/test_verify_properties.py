import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import envycheck
from envyref.cli._main import cli

VALUES = {"../Ann": {"ring": 1, "car": 5}, "Bo": {"ring": 4, "car": 2}}
EMPTY_HANDED = {"valuations": VALUES, "allocation": {}, "pool": {"ring": 1, "car": 1}}
GOOD = {"../Ann": {"car": 1}, "Bo": {"ring": 1}}
BAD = {"../Ann": {"ring": 1}, "Bo": {"car": 1}}


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(extension, *words, instance=EMPTY_HANDED):
    Path("in.json").write_text(json.dumps(instance))
    Path("plan.json").write_text(json.dumps({"status": "feasible", "extension": extension}))
    files = ["in.json"] if extension is None else ["in.json", "plan.json"]
    return CliRunner().invoke(cli, ["verify", *files, *words], catch_exceptions=False)


def test_a_rejected_plan_has_its_properties_too():
    result = run(BAD, "--properties", "EF1,PO", "--json")
    found = json.loads(result.stdout)["properties"]
    assert result.exit_code == 1 and list(found) == ["EF1", "PO"] and found["EF1"]["holds"]
    assert found["PO"]["witness"] == {
        "changes": {"../Ann": {"ring": -1, "car": 1}, "Bo": {"ring": 1, "car": -1}},
        "gains": {"../Ann": "4", "Bo": "2"},
    }
    assert found["PO"]["explanation"] in run(BAD, "--properties").stdout


@pytest.mark.parametrize(
    ("words", "holds"), [((), False), (("--time-limit", "0", "--no-z3"), None)]
)
def test_properties_do_not_change_the_exit_code(words, holds):
    result = run(None, "--properties", "PO", "--json", *words)
    findings = json.loads(result.stdout)
    assert (result.exit_code, findings["properties"]["PO"]["holds"]) == (0, holds)
    assert list(findings["standing"]) == ["EF", "EFX", "EF1"]


def test_the_evidence_is_for_envycheck_and_overwrites_nothing():
    Path("proofs").mkdir()
    Path("proofs/PO-1.answer.json").write_text("mine")
    words = ("--properties", "all,MMS=2/3", "--evidence", "proofs")
    found = json.loads(run(GOOD, *words, "--json").stdout)["properties"]
    assert [entry["agents"] for entry in found["MMS"]["evidence"]] == [["Bo"], ["../Ann"]]
    entries = [entry for each in found.values() for entry in each.get("evidence", [])]
    paths = {Path(entry[key]) for entry in entries for key in ("instance", "answer")}
    assert len(entries) == 6 and {path.parent for path in paths} == {Path("proofs")}
    for entry in entries:
        assert envycheck.check(*(Path(entry[key]).read_bytes() for key in ("instance", "answer")))
    assert "envycheck proofs/MMS-1.instance.json" in run(GOOD, *words).stdout
    assert set(Path("proofs").iterdir()) - paths == {Path("proofs/PO-1.answer.json")}
    assert Path("proofs/PO-1.answer.json").read_text() == "mine"


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("--properties EF9", '--properties: "EF9" is no property'),
        ("--evidence proofs", "--evidence needs --properties"),
        ("--properties PO --evidence in.json", "is not a folder"),
        ("--require-best", "--require-best needs an ANSWER"),
    ],
)
def test_bad_options_are_named(words, complaint):
    result = run(None, *words.split())
    assert result.exit_code == 2 and complaint in result.stderr


def test_the_best_plan_can_be_required():
    assert run(GOOD, "--require-best").exit_code == 1
    CliRunner().invoke(cli, ["solve", "in.json", "--best", "-o", "best.json"])
    result = CliRunner().invoke(cli, ["verify", "in.json", "best.json", "--require-best"])
    assert result.exit_code == 0 and "best.json --require-best" in result.stdout


def test_letters_are_written_for_an_accepted_plan_alone():
    run(BAD, "--letters", "none")
    run(GOOD, "--letters", "post")
    assert not Path("none").exists() and len(list(Path("post").glob("*.html"))) >= 2


@pytest.mark.parametrize("rule", [{"limits": [{"at_least": 1}]}, {"needs": {"Bo": 1}}])
def test_a_minimum_that_is_not_met_does_not_hide_the_notions(rule):
    result = run(None, instance=EMPTY_HANDED | rule)
    assert result.exit_code == 1 and "It is envy-free (EF)." in result.stdout
