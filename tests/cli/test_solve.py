import importlib
import json
import os
import shlex
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner

import envycheck.__main__
from envyref.answer import Answer
from envyref.cli._main import cli
from tests.report import samples

SHEET = "item,held by,supply,Ann,Bo\nbook,Ann,,4,4\nvoucher,,unlimited,2,2\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*words, data=None, stdin=None):
    if data is not None:
        Path("in.json").write_text(json.dumps(data))
        words = ("in.json", *words)
    return CliRunner().invoke(cli, ["solve", *words], input=stdin, catch_exceptions=False)


def recheck(text):
    """Run the printed command, which must accept, and return its arguments."""
    program, *words = shlex.split(text.splitlines()[-1])
    assert program == "envycheck"
    assert envycheck.__main__.main(words) == 0
    return words


@pytest.fixture
def search_gives(monkeypatch):
    def give(**fields):
        monkeypatch.setattr("envyref.search._run.search", lambda *_: Answer(**fields))

    return give


def test_a_yes_is_a_table_with_its_checks():
    result = run(data=samples.EVEN)
    assert result.exit_code == 0
    assert result.stdout.startswith("Yes. Adding 2 goods leaves nobody envious.\n")
    assert "  Bo      2 × voucher\n" in result.stdout
    assert "Checker (envycheck): accepted. Z3: confirmed." in result.stdout
    assert result.stderr == ""
    assert os.listdir() == ["in.json"]


def test_a_no_has_a_reason_and_advice():
    result = run("--no-z3", data=samples.ODD)
    assert result.exit_code == 0
    assert (
        "Bo needs exactly 1 more than Ann, and the pool only comes in steps of 2" in result.stdout
    )
    assert "What would help" in result.stdout
    assert "Z3: not run." in result.stdout


@pytest.mark.parametrize("flags", [["--json"], ["-o", "-"], ["--json", "-o", "-"]])
def test_json_is_the_answer_alone_and_costs_no_advice(flags, monkeypatch):
    monkeypatch.delattr("envyref.advice._advise.advise")
    result = run("-", *flags, stdin=json.dumps(samples.ODD))
    assert json.loads(result.stdout)["certificate"]["kind"] == "gcd-range"
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.mark.parametrize("method", ["default", "paper"])
def test_the_printed_command_runs_with_awkward_paths(method):
    Path("-my will's.json").write_text(json.dumps(samples.EVEN))
    result = run("--method", method, "-o", "$out put.json", "--", "-my will's.json")
    assert recheck(result.stdout) == ["./-my will's.json", "$out put.json"]


def test_the_printed_command_repeats_the_budget_and_the_minimum():
    result = run("--budget", "1", "-o", "no.json", data=samples.EVEN)
    assert result.stdout.startswith("No. Whatever is added from the pool within the budget of 1")
    assert recheck(result.stdout)[2:] == ["--budget", "1"]
    result = run("--minimize", "-o", "yes.json", data=samples.EVEN)
    assert "This is the least" in result.stdout
    assert recheck(result.stdout)[2:] == ["--require-minimal"]


def test_a_z3_time_out_is_not_a_confirmation():
    result = run("--z3-time-limit", "0", "-o", "out.json", data=samples.EVEN)
    assert result.exit_code == 3
    assert "Z3: not confirmed" in result.stdout
    recheck(result.stdout)
    result = run("--z3-time-limit", "0", "--json", data=samples.EVEN)
    assert result.exit_code == 3
    assert "Z3: not confirmed" in result.stderr


def test_unknown(search_gives):
    search_gives(status="unknown", reason="time limit")
    result = run("-o", "out.json", data=samples.EVEN)
    assert result.exit_code == 3
    assert result.stdout.startswith("Unknown.")
    assert "envycheck" not in result.stdout
    assert json.loads(Path("out.json").read_text())["status"] == "unknown"


def test_an_unproved_minimum_exits_3_with_the_bound(search_gives):
    four = {"Bo": {"voucher": 3}, "Ann": {"voucher": 1}}
    bound = {"size": 2, "steps": samples.FEWER_IS_IMPOSSIBLE}
    search_gives(status="feasible", extension=four, lower_bound=bound)
    result = run("--minimize", "-o", "out.json", data=samples.EVEN)
    assert result.exit_code == 3
    assert "not proved to be the least" in result.stdout
    assert "between 2 and 4" in result.stdout
    assert recheck(result.stdout) == ["in.json", "out.json"]
    assert run(data=samples.EVEN).exit_code == 0


def test_a_wrong_answer_of_our_own_exits_4_and_writes_nothing(search_gives):
    search_gives(status="feasible", extension={})
    result = run("-o", "out.json", "--report", "out.html", data=samples.EVEN)
    assert (result.exit_code, result.stdout) == (4, "")
    assert os.listdir() == ["in.json"]


def test_a_bug_met_while_advising_does_not_cost_the_answer(monkeypatch):
    searching = importlib.import_module("envyref.search._run")
    search = searching.search

    def wrong_with_a_new_good(instance, *rest):
        answer = search(instance, *rest)
        return answer if len(instance.goods) == 1 else replace(answer, extension={})

    monkeypatch.setattr(searching, "search", wrong_with_a_new_good)
    result = run(data=samples.ODD)
    assert result.exit_code == 0
    assert "What would help" not in result.stdout
    assert "bug" in result.stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["-o", "in.json"], "is an input"),
        (["-o", "link.json"], "is an input"),
        (["-o", "x", "--report", "./x"], "name the same file"),
        (["-o", "missing/out.json"], "cannot write"),
        (["-o", "."], "cannot write"),
        (["-o", ""], "is empty"),
        (["-o", "x" * 300], "cannot write"),
        (["-o", "plan.xlsx"], ".json or .csv"),
        (["--report", "missing/out.html"], "cannot write"),
        (["--report", "will.docx"], "FILE.html"),
        (["--json", "--csv", "-"], "standard output"),
        (["--quick", "--minimize"], "exclude each other"),
        (["--time-limit", "nan"], "non-negative"),
        (["--method", "guess"], "guess"),
    ],
)
def test_bad_usage_is_found_before_the_search(words, message, monkeypatch):
    monkeypatch.delattr("envyref.search._run.search")
    os.symlink("in.json", "link.json")
    result = run(*words, data=samples.EVEN)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert sorted(os.listdir()) == ["in.json", "link.json"]


def test_a_spreadsheet_is_certified_as_the_instance_beside_the_answer():
    Path("will.csv").write_text(SHEET)
    for _ in range(2):
        result = run("will.csv", "-o", "plan.json")
        assert recheck(result.stdout) == ["plan.instance.json", "plan.json"]
    assert len(os.listdir()) == 3


def test_the_hint_for_an_unsaved_answer_works_as_printed():
    Path("will.csv").write_text(SHEET)
    hint = run("will.csv").stdout
    assert "-o answer.json" in hint
    run("will.csv", "-o", "answer.json")
    recheck(hint)


def test_files_that_the_user_did_not_name_are_never_overwritten():
    Path("will.csv").write_text(SHEET)
    for mine in ("plan.instance.json", "plan.answer.json"):
        Path(mine).write_text("mine")
    result = run("will.csv", "-o", "plan.csv")
    assert recheck(result.stdout) == ["plan.instance-2.json", "plan.answer-2.json"]
    assert Path("plan.instance.json").read_text() == Path("plan.answer.json").read_text() == "mine"
    assert b"Bo,voucher,2" in Path("plan.csv").read_bytes()


def test_the_files_of_a_survey_are_inputs_too():
    Path("survey.csv").write_text("person,book,voucher\nAnn,4,2\nBo,4,2\n")
    Path("held.csv").write_text("person,item\nAnn,book\n")
    Path("pool.csv").write_text("item,supply\nvoucher,unlimited\n")
    words = ["survey.csv", "--allocation", "held.csv", "--pool", "pool.csv"]
    assert run(*words).exit_code == 0
    for path in ("survey.csv", "held.csv", "pool.csv"):
        assert "is an input" in run(*words, "--csv", path).stderr


def test_a_no_writes_no_table_and_warns_of_an_old_one():
    assert run("-o", "out.json", "--csv", "plan.csv", data=samples.EVEN).exit_code == 0
    table = Path("plan.csv").read_bytes()
    result = run("--csv", "plan.csv", data=samples.ODD)
    assert "not from this run" in result.stderr
    assert Path("plan.csv").read_bytes() == table


def test_a_report_has_advice_even_under_json():
    result = run("--json", "--report", "out.html", data=samples.ODD)
    assert json.loads(result.stdout)["status"] == "infeasible"
    assert "like cash" in Path("out.html").read_text()


@pytest.mark.parametrize(
    "data",
    [
        samples.crowd(730),
        samples.circle([f"p{i}" for i in range(300)], home=1000, next_home=1001),
        samples.twins({"book": "1e4000", "voucher": "1e-1000"}, {"voucher": "unlimited"}),
        samples.circle(samples.HOSTILE, home=50, next_home=51),
    ],
)
def test_output_stays_short_and_printable(data):
    result = run("--quick", "--no-z3", data=data)
    lines = result.stdout.split("\n")
    assert result.exit_code == 0
    assert len(lines) < 30
    assert all(len(line) < 300 and line.isprintable() for line in lines)


def test_a_closed_pipe_costs_neither_the_report_nor_the_exit_status():
    Path("in.json").write_text(json.dumps(samples.EVEN))
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "envyref", "solve", "in.json", "--report", "out.html"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")
    assert Path("out.html").exists()


def test_a_plain_run_loads_neither_rich_nor_jinja():
    Path("in.json").write_text(json.dumps(samples.ODD))
    command = [sys.executable, "-X", "importtime", "-m", "envyref", "solve", "in.json"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "click" in loaded
    assert not loaded & {"rich", "jinja2"}


def test_an_instance_from_a_pipe_is_saved_so_that_the_check_can_be_repeated():
    result = run("-", "-o", "plan.json", stdin=json.dumps(samples.EVEN))
    assert recheck(result.stdout) == ["plan.instance.json", "plan.json"]


@pytest.mark.parametrize(
    ("answer", "words"), [("plan.answer.json", "this is an answer"), ("plan.csv", "who gets what")]
)
def test_an_answer_in_place_of_the_instance_is_called_that(answer, words):
    run("-o", "plan.csv", data=samples.EVEN)
    result = run(answer)
    assert result.exit_code == 2
    assert words in result.stderr


def test_ignore_is_not_dropped_in_silence_for_json():
    assert '--ignore "Ann" leaves out nothing' in run("--ignore", "Ann", data=samples.EVEN).stderr
