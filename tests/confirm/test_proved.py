"""When `solve` and `verify` run the proved checker, and what its finding does."""

import ast
import json
from pathlib import Path

import pytest

import envycheck
import envyref
from envyref.basics._errors import InternalError
from envyref.confirm import proved
from envyref.search import _run
from tests.report.samples import EVEN, TWO_VOUCHERS

ONE_VOUCHER = {"status": "feasible", "extension": {"Bo": {"voucher": 1}}}


def finding(answer, **options):
    checks = envyref.verify(EVEN, answer, z3=False, **options)
    return checks.accepted, checks.proved


def test_it_runs_on_small_files_unasked():
    assert envyref.solve(EVEN).checks.proved == "accepted"
    assert finding(TWO_VOUCHERS) == (True, "accepted")
    assert finding(ONE_VOUCHER) == (False, "rejected")
    assert finding(TWO_VOUCHERS, _skip_proved=True) == (True, "skipped")


def test_it_runs_on_large_files_only_if_asked():
    padded = json.dumps(TWO_VOUCHERS).encode() + b" " * 2_000_000
    assert finding(padded) == (True, "skipped")
    assert finding(padded, proved=True) == (True, "accepted")


def test_a_search_for_a_small_plan_makes_room_for_larger_files(tmp_path):
    (tmp_path / "padded.json").write_text(json.dumps(EVEN) + " " * 1_000_000)
    instance = envyref.load_instance(tmp_path / "padded.json")
    assert envyref.solve(instance, z3=False).checks.proved == "accepted"
    assert envyref.solve(instance, z3=False, quick=True).checks.proved == "skipped"
    assert envyref.solve(instance, z3=False, quick=True, proved=True).checks.proved == "accepted"


@pytest.mark.parametrize(
    ("answer", "options"),
    [
        (ONE_VOUCHER, {}),
        (TWO_VOUCHERS, {"budget": 1}),
        (TWO_VOUCHERS, {"require_minimal": True}),
        (b"not JSON", {}),
    ],
)
def test_it_stops_what_a_faulty_envycheck_lets_through(monkeypatch, answer, options):
    monkeypatch.setattr(envycheck, "check", lambda *files, **options: [])
    checks = envyref.verify(EVEN, answer, **options)
    assert (checks.accepted, checks.proved, checks.z3) == (False, "rejected", "skipped")
    assert "the proved checker rejects it" in checks.reason


def test_its_rejection_of_our_own_answer_is_an_internal_error(monkeypatch):
    monkeypatch.setattr(envycheck, "check", lambda *files, **options: [])
    monkeypatch.setattr(_run, "search", lambda *arguments: envyref.Answer(**ONE_VOUCHER))
    with pytest.raises(InternalError, match="the proved checker rejects it"):
        envyref.solve(EVEN, z3=False)


def test_it_shares_no_code_with_the_solver_or_envycheck():
    imported = set()
    for path in Path(proved.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module)
    outside = {name for name in imported if not name.startswith(proved.__name__)}
    assert outside == {"collections.abc", "dataclasses", "json", "math", "re", "typing"}
