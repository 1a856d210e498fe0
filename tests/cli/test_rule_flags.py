"""The four options that add rules to any instance."""

import json
from decimal import Decimal
from pathlib import Path

import pytest
from click.testing import CliRunner

from envyref import InputError, load_instance
from envyref.cli._main import cli
from tests.spreadsheets.reading import ESTATE, PLAIN

SECOND = {**ESTATE, "format": "envyref-instance/2"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.csv").write_text(PLAIN)
    Path("a.json").write_text(json.dumps(ESTATE))


def converted(line):
    result = CliRunner().invoke(cli, f"convert {line} -o -".split(), catch_exceptions=False)
    return json.loads(result.stdout)


@pytest.mark.parametrize("name", ["a.csv", "a.json"])
def test_flags_and_keywords_write_the_same_rules(name):
    limits = [{"each_at_most": 1}, {"at_most": 3}]
    expected = {**SECOND, "limits": limits, "fairness": "EF1", "tolerance": "0.1"}
    assert converted(f"{name} --fairness ef1 --tolerance .1 --one-each --max-items 3") == expected
    for tolerance in (0.1, "0.1", Decimal("0.10")):
        loaded = load_instance(
            name, fairness="EF1", tolerance=tolerance, one_each=True, max_items=3
        )
        assert json.loads(loaded.to_json()) == expected


def test_a_flag_that_changes_nothing_leaves_the_file_as_it_is():
    loaded = load_instance("a.json", fairness="EF", tolerance="0.0")
    assert loaded.to_json() == Path("a.json").read_bytes()
    Path("b.json").write_text(json.dumps({**SECOND, "limits": [{"each_at_most": 1}]}))
    assert load_instance("b.json", one_each=True).to_json() == Path("b.json").read_bytes()


def test_notion_and_tolerance_are_replaced_and_limits_are_kept():
    rules = {"fairness": "EFX", "tolerance": 2, "limits": [{"at_most": 2}]}
    Path("b.json").write_text(json.dumps(SECOND | rules))
    limits = [{"at_most": 2}, {"at_most": 5}]
    assert converted("b.json --fairness EF --tolerance 0 --max-items 5") == SECOND | {
        "limits": limits
    }


def test_money_is_exempt():
    Path("b.json").write_text(json.dumps({**SECOND, "money": {"voucher": {"unit": 1}}}))
    assert converted("b.json --one-each --max-items 2")["limits"] == [
        {"items": ["house", "bike"], "each_at_most": 1},
        {"items": ["house", "bike"], "at_most": 2},
    ]


@pytest.mark.parametrize(
    "keywords",
    [{"fairness": "EF2"}, {"tolerance": -1}, {"tolerance": "x"}, {"max_items": 1.5}],
    ids=str,
)
def test_a_bad_value_names_its_option(keywords):
    with pytest.raises(InputError, match="--" + next(iter(keywords)).replace("_", "-")):
        load_instance("a.json", **keywords)
