"""Corpora with cases of formats 2 and 3."""

import json
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from envyref import InputError
from envyref.corpus import load_corpus
from envyref.corpus._build import build_corpus
from envyref.corpus._folder import shipped_rules
from envyref.corpus._manifest import digest, read_manifest
from envyref.corpus._rule_cases import rule_plans
from envyref.corpus._scope import RULES
from envyref.formats._versions import FORMAT_3_RULES
from tests import oracles
from tests.corpus.test_folders import contents, edit_row, instance, problems

STORED = Path(__file__).with_name("format-2")


def test_rules_come_only_on_request():
    assert not any(case.rules for case in load_corpus(core=True))
    cases = load_corpus(core=True, rules="fairness,limits")
    assert {rule for case in cases for rule in case.rules} == {"EF1", "EFX", "EFX0", "limits"}
    assert len([case for case in cases if not case.rules]) == len(load_corpus(core=True))


def test_each_rule_has_both_verdicts_and_every_yes_its_least():
    cases = load_corpus(shipped_rules())
    for rule in set(RULES) - {"EF", "money"}:
        assert len({case.verdict for case in cases if rule in case.rules}) == 2, rule
    for case in cases:
        assert (case.least is None and case.least_cost is None) == (case.verdict == "infeasible")
    assert not {case.name for case in cases} & {case.name for case in load_corpus()}


def test_enumeration_agrees_with_the_written_cases():
    for case in load_corpus(shipped_rules(), family="rule-trap"):
        least = case.least if case.least_cost is None else case.least_cost
        assert oracles.least_cost_by_enumeration(case.to_dict(), 6) == least, case


def test_the_recipe_gives_the_shipped_instances():
    planned = [(p.name, digest(p.instance), p.core, p.catches) for p in rule_plans()]
    rows = read_manifest(shipped_rules()).rows
    assert sorted(planned) == [(row.name, row.digest, row.core, row.catches) for row in rows]


def test_a_corpus_of_format_2_stays_checkable():
    """Never rebuild that folder: it stands for the corpora that users have stored."""
    cases = {case.name: case for case in load_corpus(STORED)}
    assert problems(STORED) == []
    assert cases["every-rule"].least_cost == Decimal("3.25")
    assert len(cases["every-rule"].rules) == 8
    assert json.loads(cases["closest"].answer)["closest"]["minimality"]["tolerance"] == 0.5


def test_a_corpus_of_format_3_stays_checkable():
    """Never rebuild this folder either."""
    folder = STORED.with_name("format-3")
    cases = {case.name: case for case in load_corpus(folder)}
    assert problems(folder) == []
    assert cases["every-rule"].least_cost == 4
    assert {rule for case in cases.values() for rule in case.rules} >= set(FORMAT_3_RULES)
    assert json.loads(cases["handed-out"].answer)["maximality"]["total_value"] == 5


def test_a_solver_for_format_2_can_ask_for_its_cases_alone():
    cases = load_corpus(shipped_rules(), rules="format-2")
    assert {json.loads(case.instance)["format"] for case in cases} == {"envyref-instance/2"}
    assert len(cases) == 111


def test_the_manifest_is_format_2_only_with_such_a_case(tmp_path):
    def version():
        return json.loads((tmp_path / "manifest.json").read_bytes())["format"]

    (tmp_path / "instances").mkdir()
    (tmp_path / "instances" / "plain.json").write_bytes(instance(4))
    build_corpus(tmp_path)
    assert version() == "envyref-corpus/1"
    shutil.copy(STORED / "instances" / "every-rule.json", tmp_path / "instances")
    build_corpus(tmp_path)
    before = contents(tmp_path)
    assert version() == "envyref-corpus/2"
    assert build_corpus(tmp_path).solved == 0 and contents(tmp_path) == before
    assert [len(load_corpus(tmp_path, rules=r)) for r in (None, "none", "all")] == [2, 1, 2]


@pytest.mark.parametrize("lie", [{"rules": ["EF1"]}, {"least_cost": 0.5}])
def test_a_false_row_is_found(tmp_path, lie):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)
    edit_row(tmp_path, **lie)
    with pytest.raises(InputError, match=f"{next(iter(lie))}: the manifest says"):
        load_corpus(tmp_path)
