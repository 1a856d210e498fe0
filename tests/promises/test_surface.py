"""A program that was written against a release keeps working."""

import json
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import envyref
from envycheck.__main__ import main as envycheck
from envyref.cli._main import cli
from envyref.corpus import load_corpus
from tests.promises import surface

STORED = Path(__file__).with_name("stored-73e978d")


def broken(old, new, place=""):
    """What was removed or changed, or newly required. Anything may become optional."""
    if not (isinstance(old, dict) and isinstance(new, dict)):
        is_eased = (old, new) == ("required", "optional")
        return [] if old == new or is_eased else [f"{place}: was {old}, is {new}"]
    demands = [key for key in new.keys() - old.keys() if str(new[key]).endswith("required")]
    changes = [fault for key in old for fault in broken(old[key], new.get(key), f"{place} {key}")]
    return changes + [f"{place} {key}: is newly required" for key in demands]


@pytest.mark.parametrize("release", ["stored-73e978d", "stored-3748498"])
def test_names_parameters_and_options_stay(release):
    released = json.loads((STORED.with_name(release) / "surface.json").read_bytes())
    faults = broken(released, {"names": surface.names(), "commands": surface.commands()})
    assert not faults, "\n".join(faults)


def test_the_comparison_sees_each_kind_of_break():
    old = {"f": {"a": "position 0, required", "b": "keyword, None"}}
    assert broken(old, {"f": old["f"] | {"c": "keyword, 1"}, "g": {}}) == []
    for change in ({"a": "position 1, required"}, {"b": None}, {"c": "keyword, required"}):
        assert len(broken(old, {"f": old["f"] | change})) == 1


@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("solve instance.json", 0),
        ("solve instance.json --budget 0", 0),
        ("solve instance.json --time-limit 1e-9", 3),
        ("solve instance.json --quick --minimize", 2),
        ("solve answer.json", 2),
        ("verify instance.json answer.json --require-minimal", 0),
        ("verify instance.json proposal.json", 1),
        ("verify instance.json absent.json", 2),
        ("convert instance.json -o OUT.lp", 0),
        ("export instance.json answer.json -o OUT.vipr", 0),
        ("generate uniform", 0),
        ("generate uniform --agents 0", 2),
        ("corpus check ../../corpus/format-1", 0),
        ("corpus check ../../corpus/format-2 --proved", 0),
        ("corpus check ../../corpus/format-3 --proved", 0),
        ("corpus check .", 2),
        ("audit --instance instance.json -- PRINT answer.json", 0),
        ("audit --instance instance.json --no-shrink -- PRINT proposal.json", 1),
        ("audit --instance instance.json -- PRINT unknown.json", 3),
        ("audit --instance instance.json -- ./absent", 2),
    ],
)
def test_exit_codes(words, status, tmp_path, monkeypatch):
    monkeypatch.chdir(STORED)
    printing = [sys.executable, "-c", "import sys; print(open(sys.argv[1]).read())"]
    line = []
    for word in words.split():
        line += printing if word == "PRINT" else [word.replace("OUT", str(tmp_path / "out"))]
    assert CliRunner().invoke(cli, line).exit_code == status


@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("instance.json answer.json --require-minimal --budget 99", 0),
        ("instance.json answer.json --budget 0", 1),
        ("instance.json unknown.json", 1),
        ("answer.json answer.json", 2),
    ],
)
def test_exit_codes_of_the_checker(words, status, monkeypatch):
    monkeypatch.chdir(STORED)
    assert envycheck(words.split()) == status


@pytest.mark.parametrize("options", [{"quick": True}, {}, {"minimize": True}])
def test_answers_to_format_1_stay_format_1(options):
    """The checker refuses any later key or rule in an answer that says so."""
    for case in load_corpus(core=True)[::4]:
        if case.least is not None or "minimize" not in options:
            result = envyref.solve(case.to_dict(), z3=False, **options)
            assert result.answer.to_dict()["format"] == "envyref-answer/1", case
            assert result.checks.accepted


@pytest.mark.parametrize("options", [{"closest": True}, {"minimize": True}])
def test_answers_to_format_2_stay_format_2(options):
    cases = [case for case in load_corpus(rules="format-2") if case.rules]
    for case in cases[::3]:
        result = envyref.solve(case.to_dict(), z3=False, **options)
        assert result.answer.to_dict()["format"] == "envyref-answer/2", case
        assert result.checks.accepted
