import json
from pathlib import Path

from click.testing import CliRunner

from envyref.cli._main import cli


def run(*words):
    return CliRunner().invoke(cli, list(map(str, words)), catch_exceptions=False)


def test_list_filters_in_each_form():
    words = ("corpus", "list", "--regime", "mixed", "--verdict", "infeasible", "--core")
    rows = json.loads(run(*words, "--json").stdout)["cases"]
    assert {(r["regime"], r["verdict"], r["core"]) for r in rows} == {("mixed", "infeasible", True)}
    names = [row["name"] for row in rows]
    assert [line.split()[0] for line in run(*words).stdout.splitlines()] == ["name", *names]
    paths = list(map(Path, run(*words, "--paths").stdout.splitlines()))
    assert [path.stem for path in paths if path.is_file()] == names


def test_the_shipped_corpus_passes_the_checker_and_z3():
    result = run("corpus", "check")
    count = len(run("corpus", "list", "--paths").stdout.splitlines())
    assert result.exit_code == 0 and f"Z3 confirms {count}" in result.stdout


def test_generate_build_check_and_mend(tmp_path):
    run("generate", "tricky", "--count", 3, "-o", tmp_path / "instances")
    assert run("corpus", "check", tmp_path).exit_code == 2
    assert run("corpus", "build", tmp_path).exit_code == 0
    assert run("corpus", "check", tmp_path).exit_code == 0
    (tmp_path / "answers" / "tricky-2.json").write_text('{"status": "feasible", "extension": {}}')
    damaged = run("corpus", "check", tmp_path, "--no-z3")
    assert damaged.exit_code == 1 and "tricky-2: envycheck rejects" in damaged.stdout
    assert "Solved anew: 1" in run("corpus", "build", tmp_path).stdout
    assert run("corpus", "check", tmp_path).exit_code == 0


def test_a_misspelt_family_is_an_error():
    result = run("corpus", "check", "--family", "cliques")
    assert result.exit_code == 2 and "clique" in result.stderr


def test_an_empty_name_does_not_fill_the_current_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("corpus", "build", "").exit_code == 2
    assert not list(tmp_path.iterdir())


def test_the_cases_with_rules_pass_all_three_checks():
    words = ("--rules", "all", "--max-agents", 2, "--family", "rule-trap")
    listed = json.loads(run("corpus", "list", "--json", *words).stdout)
    assert listed["format"] == "envyref-corpus/3" and all(row["rules"] for row in listed["cases"])
    result = run("corpus", "check", "--proved", *words)
    assert result.exit_code == 0 and "the proved checker accept all" in result.stdout
    assert f"Z3 confirms {len(listed['cases'])}" in result.stdout
