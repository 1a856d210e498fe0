"""`envyref convert`, and the table options that all commands share."""

import json
from pathlib import Path

import pytest
import z3
from click.testing import CliRunner

from envyref.cli._main import cli
from tests.spreadsheets.reading import ESTATE, PLAIN, ROWS, SURVEY, workbook


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("estate.csv").write_text(PLAIN)
    Path("survey.csv").write_text(SURVEY)
    Path("held.csv").write_text("person,item\nAnn,house\n")


def run(line, stdin=None):
    return CliRunner().invoke(cli, line.split(), input=stdin, catch_exceptions=False)


def test_there_and_back_with_the_budget():
    assert run("convert estate.csv --budget 20 -o a.json").exit_code == 0
    assert json.loads(Path("a.json").read_text()) == {**ESTATE, "budget": 20}
    assert run("convert a.json --budget 99 -o b.CSV").exit_code == 0
    assert Path("b.CSV").read_text() == PLAIN + "budget,,20,,\n"
    assert run("convert b.CSV -o -").stdout == Path("a.json").read_text()


@pytest.mark.parametrize(
    "data", [PLAIN, workbook(ROWS), json.dumps(ESTATE).encode("utf-16")], ids=type
)
def test_standard_input(data):
    result = run("convert - -o -", data)
    assert (json.loads(result.stdout), result.stderr) == (ESTATE, "")


def test_what_was_read_is_said_when_a_file_is_written():
    told = run("convert estate.csv --ignore bike -o a.json").stderr
    assert "Ann" in told
    assert 'the row "bike"' in told


def test_a_survey():
    result = run("convert survey.csv --allocation held.csv --pool - -o -", "voucher,inf\nbike,3\n")
    assert json.loads(result.stdout) == ESTATE


def test_for_other_solvers():
    for budget, verdict in ((1, z3.unsat), (20, z3.sat)):
        run(f"convert estate.csv --budget {budget} -o a.smt2")
        solver = z3.Solver()
        solver.from_file("a.smt2")
        assert solver.check() == verdict
    assert "minimize" in run("convert estate.csv -o - --to lp").stdout.lower()


def test_notes_go_to_standard_error():
    result = run("convert - -o -", PLAIN + "vouchr,,,1,1\n")
    assert result.stderr.startswith('envyref: warning: standard input: the item "vouchr"')
    assert "vouchr" in json.loads(result.stdout)["valuations"]["Ann"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("estate.csv -o ./estate.csv", "is an input"),
        ("survey.csv --allocation held.csv --pool 1 -o held.csv", "is an input"),
        ("estate.csv -o a.xlsx", "end the name in"),
        ("estate.csv -o a.json --to lp", "contradicts"),
        ("survey.csv -o a.json", "--allocation and --pool"),
        ("- --pool - -o a.json", "only one file"),
    ],
)
def test_a_refusal_changes_no_file(line, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = run(f"convert {line}")
    assert result.exit_code == 2
    assert message in result.stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    ("row", "options", "status"),
    [
        ("bo;VOUCHER;14", "", 0),
        ("Bo;voucher;13", "", 1),
        ("Bo;house;1", "", 1),
        ("Bo;vouchr;14", "", 2),
        ("Bo;voucher;14,5", "", 2),
        ("Bo;voucher;14,000", "--decimal comma", 0),
    ],
)
def test_a_table_as_the_answer(row, options, status):
    estate = PLAIN.replace("12.5", "12")
    Path("plan").write_bytes(f"Person;Item;Count\r\n{row}\r\n".encode("utf-16"))
    assert run(f"verify - plan --no-z3 {options}", estate).exit_code == status
