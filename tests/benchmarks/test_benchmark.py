"""That the benchmark runs and judges rightly. Nothing here depends on speed."""

import json
from importlib.util import find_spec
from pathlib import Path

import pytest

from tests import oracles
from tests.benchmarks import command, results, tables, worker
from tests.benchmarks.cases import SOLVERS, Case, all_cases
from tests.benchmarks.peers import z3_model
from tests.benchmarks.program import Program
from tests.benchmarks.targets import targets
from tests.confirm.cases import parity


def test_all_solvers_find_the_least_cost(tmp_path, monkeypatch, capsys):
    pytest.importorskip("ortools")
    options = {"households": 3, "products": 3, "stock": 9, "rules": "costs"}
    tiny = Case("default", "tiny", "small", "food-bank", 1, options, solvers=tuple(SOLVERS))
    monkeypatch.setattr(command, "all_cases", lambda *_: [tiny])
    out = tmp_path / "raw.json"
    assert command.main(["--only", "lifelike", "--out", str(out)]) == 0
    printed = capsys.readouterr().out
    case = results.load(out)["cases"]["tiny"]
    assert case["runs"]["envyref"]["z3"] == "confirmed"
    assert case["runs"]["envyref"]["size"] >= case["runs"]["z3"]["size"] > 0
    assert len(results.closing_peers(case)) == 3 + (find_spec("exact") is not None)
    assert command.main(["--redraw", "--out", str(out)]) == 0
    assert capsys.readouterr().out == printed


@pytest.mark.parametrize(
    ("best", "measure", "optimum"),
    [
        (False, oracles.cost_of, oracles.least_cost_by_enumeration),
        (True, oracles.total_value_of, oracles.best_total_by_enumeration),
    ],
)
def test_the_peers_program_has_the_optimum_that_enumeration_finds(best, measure, optimum):
    for seed in range(120):
        draw = oracles.random_wider_document if seed % 3 else oracles.random_document
        document = draw(seed, unlimited=False)
        program, found = Program(json.loads(json.dumps(document), parse_float=str), best), []
        assert z3_model(program, bool(program.objective), found.append)() == "finished"
        gifts = [oracles.gifts_of(program.extension(counts)) for counts in found[-1:]]
        assert all(oracles.is_valid(document, each) for each in gifts), seed
        assert (measure(document, gifts[0]) if gifts else None) == optimum(document), seed


def measured(*statuses, seconds=1.0, group="finite"):
    runs = {
        solver: {"status": status, "seconds": seconds, "limit": 15}
        for solver, status in zip(SOLVERS, statuses, strict=False)
    }
    case = {"group": group, "goal": "decide", "digest": "0", "runs": runs}
    return {**results.empty(1), "cases": {"case #1": case}}


def test_wrong_and_late_answers_count_for_nothing(tmp_path):
    case = measured("feasible", "infeasible", "wrong", "unknown")["cases"]["case #1"]
    assert [results.outcome(case, s) for s in case["runs"]] == ["yes", "wrong", "wrong", "time-out"]
    assert [results.charged(case, s) for s in case["runs"]] == [1, 15, 15, 15]
    late = measured(*["feasible"] * 4, seconds=16.0)["cases"]["case #1"]
    assert results.outcome(late, "envyref") == "time-out"
    (tmp_path / "p.json").write_bytes(parity(4).to_json())
    plans = [{"B": {"r": count}} for count in (1, 2)]
    assert [worker.is_valid(tmp_path / "p.json", plan) for plan in plans] == [False, True]


def test_targets_are_met_or_missed():
    quicker = measured(*["infeasible"] * 4)
    assert [t.met for t in targets(quicker)] == [True, False]
    quicker["cases"]["case #1"]["runs"]["envyref"]["seconds"] = 0.7
    assert [t.met for t in targets(quicker)] == [True, True]
    assert [t.met for t in targets(measured("unknown", *["infeasible"] * 3))] == [False, False]
    for ours, met in {"infeasible": True, "unknown": False}.items():
        for group, figures in {"decide": 4, "shapeless": 3, "places": 2}.items():
            race = measured(ours, "infeasible", group=group)
            race["cases"]["case #1"]["runs"]["envyref"]["seconds"] = 0.2
            assert [t.met for t in targets(race)] == [met] * figures


def test_an_optimum_counts_only_if_it_is_proved_and_nobody_does_better():
    race = measured("feasible", "feasible", group="estates")
    case = race["cases"]["case #1"]
    case["goal"], case["runs"]["z3"] = "least", case["runs"]["z3"] | {"size": 5, "least": True}
    for ours, met in [({"size": 5, "least": True}, True), ({"size": 5, "least": False}, False)]:
        case["runs"]["envyref"] |= ours
        assert [t.met for t in targets(race)] == [met, met]


def test_later_cases_wait_for_an_extension_and_for_a_closed_least():
    deciding, small, least = list(all_cases([1]))[:3]
    runs = {"cp-sat": {"status": "infeasible"}}
    known = {"cases": {deciding.name: {"runs": runs}, small.name: {"runs": runs}}}
    assert not command.is_due(small, known)
    runs["cp-sat"] = {"status": "feasible", "size": 5, "least": True}
    assert command.is_due(small, known) and command.is_due(least, known)
    runs["envyref"] = {"status": "feasible", "size": 4}
    assert not command.is_due(least, known)


def test_only_the_marked_part_of_the_page_changes(tmp_path):
    pytest.importorskip("matplotlib")
    page = tmp_path / "performance.md"
    page.write_text(f"before\n<!-- benchmark: tuned -->\nstale\n{tables.END}\nafter\n")
    command.write_docs(measured(*["feasible"] * 4), tmp_path)
    text = page.read_text("utf-8")
    assert text.startswith("before\n") and text.endswith("\nafter\n")
    assert "stale" not in text and "yes 1 s" in text
    assert "CP-SAT" in (tmp_path / "performance.svg").read_text("utf-8")


def test_case_names_are_distinct():
    names = [case.name for case in all_cases(range(3), Path("data"))]
    assert len(set(names)) == len(names)
