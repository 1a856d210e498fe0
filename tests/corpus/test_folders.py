"""Building and checking a corpus of one's own."""

import json
from pathlib import Path

import pytest

from envyref import InputError, InternalError
from envyref.corpus import _build, load_corpus
from envyref.corpus._build import build_corpus
from envyref.corpus._check import check_corpus
from envyref.corpus._load import select
from envyref.corpus._manifest import read_manifest
from envyref.corpus._plan import Plan
from envyref.corpus._scope import Scope


def instance(worth):
    """Solvable exactly if `worth` is even."""
    tastes = {"p": worth, "r": 2}
    parts = {"valuations": {"A": tastes, "B": tastes}, "allocation": {"A": ["p"]}}
    return json.dumps({**parts, "pool": {"r": "unlimited"}}, indent=1).encode()


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "instances").mkdir()
    (tmp_path / "instances" / "even.json").write_bytes(instance(4))
    (tmp_path / "instances" / "odd one.json").write_bytes(instance(3).decode().encode("utf-16"))
    (tmp_path / "instances" / ".DS_Store").write_bytes(b"")
    build_corpus(tmp_path)
    return tmp_path


def problems(folder):
    return check_corpus(select(folder, Scope())).problems


def edit_row(folder, **changes):
    manifest = json.loads((folder / "manifest.json").read_bytes())
    manifest["cases"][0] |= changes
    (folder / "manifest.json").write_text(json.dumps(manifest))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_own_instances_are_certified(folder):
    assert [(case.name, case.verdict, case.least) for case in load_corpus(folder, core=True)] == [
        ("even", "feasible", 2),
        ("odd one", "infeasible", None),
    ]
    assert problems(folder) == []


def test_a_corpus_of_format_1_stays_checkable():
    """Never rebuild that folder: it stands for the corpora that users have stored."""
    stored = Path(__file__).with_name("format-1")
    assert len(load_corpus(stored)) == 5
    assert problems(stored) == []


def test_a_rebuild_repeats_itself(folder):
    before = contents(folder)
    assert build_corpus(folder).solved == 0
    assert build_corpus(folder, fresh=True, jobs=2).solved == 2
    assert contents(folder) == before


def test_a_rebuild_keeps_notes_and_reports_changes(folder):
    edit_row(folder, catches="parity", core=False)
    (folder / "instances" / "even.json").write_bytes(instance(5))
    (folder / "instances" / "new.json").write_bytes(instance(6))
    assert build_corpus(folder).changes == [
        "changed even: a new instance, infeasible (was feasible)",
        "added new",
    ]
    row = read_manifest(folder).rows[0]
    assert (row.catches, row.core, row.certificate) == ("parity", False, "gcd-range")


def test_line_ends_do_not_matter(folder):
    (folder / "instances" / "even.json").write_bytes(instance(4).replace(b"\n", b"\r\n"))
    assert problems(folder) == []


@pytest.mark.parametrize(
    ("path", "content", "complaint"),
    [
        ("instances/even.json", instance(6), "digest"),
        ("instances/even.json", None, "cannot read"),
        ("answers/even.json", None, "cannot read"),
        ("answers/even.json", b'{"status": "feasible", "extension": {}}', "rejects"),
        ("answers/even.json", b'{"status": "infeasible"}', "rejects"),
        ("answers/even.json", b"{", "not JSON"),
        ("answers/even.json", b'{"status": "feasible", "extension": {"B": {"r": 2}}}', "least"),
        ("instances/extra.json", instance(2), "not in the manifest"),
        ("answers/extra.json", b"{}", "not in the manifest"),
    ],
    ids=lambda part: str(part)[:20],
)
def test_damaged_files_are_found(folder, path, content, complaint):
    (folder / path).unlink() if content is None else (folder / path).write_bytes(content)
    (problem,) = problems(folder)
    assert complaint in problem
    with pytest.raises(InputError, match=complaint):
        load_corpus(folder)


@pytest.mark.parametrize(
    "lie", [{"verdict": "infeasible"}, {"least": 1}, {"regime": "mixed"}, {"twin": "nobody"}]
)
def test_a_false_row_is_found(folder, lie):
    edit_row(folder, **lie)
    (problem,) = problems(folder)
    assert next(iter(lie)) in problem


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"name": "../even"}, "cannot be the name"),
        ({"name": "odd one"}, "occurs twice"),
        ({"core": "yes"}, r"cases\[0\].core"),
        ({"colour": "red"}, "unknown key"),
    ],
)
def test_a_malformed_manifest_is_refused(folder, change, complaint):
    edit_row(folder, **change)
    with pytest.raises(InputError, match=complaint):
        load_corpus(folder)


def test_nothing_is_dropped_without_force(folder):
    (folder / "instances" / "even.json").unlink()
    before = contents(folder)
    with pytest.raises(InputError, match="even: its instance is gone"):
        build_corpus(folder)
    assert contents(folder) == before
    assert len(build_corpus(folder, force=True).changes) == 2
    assert problems(folder) == [] and len(load_corpus(folder)) == 1


def test_a_bad_instance_is_named_before_anything_is_written(folder):
    (folder / "instances" / "bad.json").write_bytes(b"{}")
    before = contents(folder)
    with pytest.raises(InputError, match=r"bad\.json"):
        build_corpus(folder, fresh=True)
    assert contents(folder) == before


def test_an_undecided_instance_is_reported_and_not_listed(folder):
    (folder / "instances" / "slow.json").write_bytes(instance(8))
    assert build_corpus(folder, time_limit=0).unfinished == ["slow: not decided in time"]
    assert problems(folder) == ["instances/slow.json: not in the manifest"]


def use_recipe(monkeypatch, **worths):
    plans = [
        Plan(name=name, instance=instance(worth), family="trap", catches="", feasible=True)
        for name, worth in worths.items()
    ]
    monkeypatch.setattr(_build, "standard_plans", lambda: plans)


def test_an_interrupted_build_goes_on(tmp_path, monkeypatch):
    def interrupt(done, total):
        if done == 2:
            raise KeyboardInterrupt

    use_recipe(monkeypatch, a=2, b=4, c=6)
    with pytest.raises(KeyboardInterrupt):
        build_corpus(tmp_path, progress=interrupt)
    built = build_corpus(tmp_path)
    assert (built.cases, built.solved) == (3, 1)


def test_retired_or_edited_standard_cases_need_force(tmp_path, monkeypatch):
    use_recipe(monkeypatch, a=2, b=4)
    build_corpus(tmp_path)
    (tmp_path / "instances" / "mine.json").write_bytes(instance(1))
    (tmp_path / "instances" / "a.json").write_bytes(instance(8))
    use_recipe(monkeypatch, a=2)
    with pytest.raises(InputError, match=r"(?s)a\.json: differs.*b\.json: belongs to no case"):
        build_corpus(tmp_path)
    build_corpus(tmp_path, force=True)
    assert [(case.name, case.least) for case in load_corpus(tmp_path)] == [("a", 1), ("mine", None)]


def test_a_verdict_against_the_construction_is_a_bug(tmp_path, monkeypatch):
    use_recipe(monkeypatch, a=3)
    with pytest.raises(InternalError, match="against its construction"):
        build_corpus(tmp_path)
