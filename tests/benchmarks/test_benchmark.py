"""That the benchmark runs and judges rightly. Nothing here depends on speed."""

import pytest

from tests.benchmarks import command, results, tables, worker
from tests.benchmarks.cases import SOLVERS, Case, all_cases
from tests.benchmarks.targets import targets
from tests.confirm.cases import parity


def test_all_solvers_find_a_small_extension(tmp_path, monkeypatch, capsys):
    pytest.importorskip("ortools")
    tiny = Case("size-synthetic", "tiny", "small", "uniform", 1, {"agents": 3, "goods": 2})
    monkeypatch.setattr(command, "all_cases", lambda: [tiny])
    out = tmp_path / "raw.json"
    assert command.main(["--only", "size", "--out", str(out)]) == 0
    printed = capsys.readouterr().out
    runs = results.load(out)["cases"]["tiny"]["runs"]
    assert runs["envyref"]["z3"] == "confirmed"
    assert runs["envyref"]["size"] >= runs["z3"]["size"] > 0
    assert {runs[peer]["size"] for peer in results.PEERS} == {runs["z3"]["size"]}
    assert command.main(["--redraw", "--out", str(out)]) == 0
    assert capsys.readouterr().out == printed


def measured(*statuses, seconds=1.0):
    runs = {
        solver: {"status": status, "seconds": seconds, "limit": 15}
        for solver, status in zip(SOLVERS, statuses, strict=True)
    }
    case = {"group": "finite", "goal": "decide", "digest": "0", "runs": runs}
    return {**results.empty(1), "cases": {"case": case}}


def test_wrong_and_late_answers_count_for_nothing():
    case = measured("feasible", "infeasible", "wrong", "unknown")["cases"]["case"]
    assert [results.outcome(case, s) for s in SOLVERS] == ["yes", "wrong", "wrong", "time-out"]
    assert [results.charged(case, s) for s in SOLVERS] == [1, 15, 15, 15]
    late = measured(*["feasible"] * 4, seconds=16.0)["cases"]["case"]
    assert results.outcome(late, "envyref") == "time-out"
    assert [worker.is_valid(parity(4), [0, count]) for count in (1, 2)] == [False, True]


def test_targets_are_met_or_missed():
    assert [t.met for t in targets(measured(*["infeasible"] * 4))] == [True, True]
    assert [t.met for t in targets(measured("unknown", *["infeasible"] * 3))] == [False, False]


def test_only_the_marked_part_of_the_page_changes(tmp_path):
    pytest.importorskip("matplotlib")
    page = tmp_path / "performance.md"
    page.write_text(f"before\n{tables.BEGIN}\nstale\n{tables.END}\nafter\n")
    command.write_docs(measured(*["feasible"] * 4), tmp_path)
    text = page.read_text("utf-8")
    assert text.startswith("before\n") and text.endswith("\nafter\n")
    assert "stale" not in text and "yes 1 s" in text
    assert "CP-SAT" in (tmp_path / "performance.svg").read_text("utf-8")


def test_case_names_are_distinct():
    names = [case.name for case in all_cases()]
    assert len(set(names)) == len(names)
