"""Files that the first release wrote open whole. Never rewrite them.

Its corpus is tests/corpus/format-1. Findings and audits are for other people's programs, which
must find in a new one all that they found in an old one.
"""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import envyref
from envyref.cli._main import cli
from envyref.formats._plain import instance_to_dict

STORED = Path(__file__).with_name("stored")
WORDING = ("claims", "reason", "detail", "seconds")


def stored(name):
    return json.loads((STORED / name).read_bytes())


def holds(new, old):
    if isinstance(old, dict):
        return all(
            key in new and (type(new[key]) is type(v) if key in WORDING else holds(new[key], v))
            for key, v in old.items()
        )
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_an_instance_and_its_answers():
    instance = envyref.load_instance(STORED / "instance.json")
    assert instance_to_dict(instance) == stored("instance.json")
    for name, budget in {"answer.json": None, "refutation.json": 2}.items():
        checks = envyref.verify(instance, (STORED / name).read_bytes(), budget=budget)
        assert (checks.accepted, checks.z3) == (True, "confirmed")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("findings.json", "verify instance.json proposal.json --json"),
        ("findings-accepted.json", "verify instance.json answer.json --json"),
        ("audit.json", "audit --instance instance.json --no-shrink --json -- cat proposal.json"),
    ],
)
def test_reports_keep_their_keys_and_meaning(name, words, monkeypatch):
    monkeypatch.chdir(STORED)
    assert holds(json.loads(CliRunner().invoke(cli, words.split()).stdout), stored(name))


def test_the_instance_in_an_audit_can_be_solved():
    (finding,) = stored("audit.json")["findings"]
    assert envyref.solve(finding["instance"], z3=False).status == finding["verdict"]
