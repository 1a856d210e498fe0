"""Files that the releases wrote open whole. Never rewrite them.

Their corpora are tests/corpus/format-1 and format-2. Findings and audits are for other people's
programs, which must find in a new one all that they found in an old one.
"""

import json
from hashlib import sha256
from pathlib import Path

import pytest
from click.testing import CliRunner

import envyref
from envyref.cli._main import cli
from envyref.formats._plain import instance_to_dict

FIRST, SECOND = (Path(__file__).with_name(f"stored-{c}") for c in ("73e978d", "3748498"))
WORDING = ("claims", "reason", "detail", "seconds")


@pytest.fixture(params=[FIRST, SECOND], ids=lambda folder: folder.name)
def release(request, monkeypatch):
    monkeypatch.chdir(request.param)


def stored(path):
    return json.loads(Path(path).read_bytes())


def holds(new, old):
    if isinstance(old, dict):
        return all(
            key in new and (type(new[key]) is type(v) if key in WORDING else holds(new[key], v))
            for key, v in old.items()
        )
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_an_instance_and_its_answers(release):
    instance = envyref.load_instance("instance.json")
    assert instance_to_dict(instance) == stored("instance.json")
    for name, budget in {"answer.json": None, "refutation.json": 2}.items():
        checks = envyref.verify(instance, Path(name).read_bytes(), budget=budget)
        assert (checks.accepted, checks.z3) == (True, "confirmed")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("findings.json", "verify instance.json proposal.json --json"),
        ("findings-accepted.json", "verify instance.json answer.json --json"),
        ("audit.json", "audit --instance instance.json --no-shrink --json -- cat proposal.json"),
    ],
)
def test_reports_keep_their_keys_and_meaning(name, words, release):
    assert holds(json.loads(CliRunner().invoke(cli, words.split()).stdout), stored(name))


def test_the_instance_in_an_audit_can_be_solved(release):
    (finding,) = stored("audit.json")["findings"]
    assert envyref.solve(finding["instance"], z3=False).status == finding["verdict"]


def test_the_standing_of_an_allocation_keeps_its_key():
    printed = CliRunner().invoke(cli, ["verify", str(SECOND / "instance.json"), "--json"]).stdout
    assert holds(json.loads(printed), stored(SECOND / "findings-standing.json"))


def test_a_seed_keeps_its_instance():
    for words, digest in stored(SECOND / "generated.json").items():
        printed = CliRunner().invoke(cli, ["generate", *words.split()]).stdout_bytes
        assert sha256(printed).hexdigest().startswith(digest), words
