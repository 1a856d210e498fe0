"""What `solve` says under format 2, after a no, and about what to run next."""

import json
import os
from pathlib import Path

import pytest

import envycheck
import envyref
from envyref.answer import Answer
from envyref.basics._effort import Effort, Progress
from envyref.cli._progress import status_text
from envyref.instance import facts_of
from tests.cli.test_solve import SHEET, folder, recheck, run, search_gives  # noqa: F401
from tests.report import samples
from tests.shared import SHARED, needs_shared

ODD_GAP = {"kind": "gcd-range", "agents": ["Bo", "Ann"], "gcd": 2, "low": 1, "high": 1}


@pytest.mark.parametrize(
    ("rules", "line"),
    [
        (
            {"fairness": "EF1"},
            "As things stand the allocation is envy-free up to one item (EF1), so",
        ),
        ({"tolerance": 2}, "Adding 1 good makes the allocation free of any envy above 2."),
        (
            {"entitlements": {"Ann": 2}},
            "Adding 1 good leaves nobody envious, allowing for the entitlements.",
        ),
        ({"costs": {"voucher": 1.25}}, "Adding 2 goods at a cost of 2.50 leaves nobody envious."),
        (
            {"tolerance": 1, "limits": [{"at_most": 1}]},
            "Nothing that can be added from the pool within the rules makes the allocation free",
        ),
    ],
)
def test_the_verdict_says_what_was_asked(rules, line):
    result = run("--no-z3", data=samples.EVEN | rules)
    assert line in result.stdout.splitlines()[0]


def test_the_least_money_reads_as_money_everywhere():
    data = samples.twins({"book": 2515.5, "cash": 0.01, "pen": 15}, {"cash": 10**6, "pen": 1})
    data |= {"money": samples.EUROS, "costs": {"cash": 0.01, "pen": 0}}
    result = run("--minimize", "-o", "plan.csv", data=data)
    assert result.stdout.startswith(
        "Yes. Adding 1 good and €2,500.50 leaves nobody envious.\nThis is the least money:"
    )
    assert "Bo      1 × pen and €2,500.50" in result.stdout
    assert "€2,500.50" in Path("plan.csv").read_text("utf-8")
    assert "--one-each" not in result.stdout
    assert recheck(result.stdout)[-1] == "--require-minimal"


def test_a_lower_bound_on_the_cost(search_gives):  # noqa: F811
    four = {"Bo": {"voucher": 3}, "Ann": {"voucher": 1}}
    bound = {"cost": 5, "steps": samples.FEWER_IS_IMPOSSIBLE}
    search_gives(status="feasible", extension=four, lower_bound=bound, _version=2)
    result = run("--minimize", data=samples.EVEN | {"costs": {"voucher": 2.5}})
    assert result.exit_code == 3
    assert "the least cost. It is proved that the least lies between 5 and 10." in result.stdout


def test_the_closest_plan():
    assert "with --closest" in run(data=samples.ODD).stdout
    result = run(
        "--closest", "-o", "plan.csv", data=samples.twins({"book": 5, "pen": 2}, {"pen": 2})
    )
    assert result.exit_code == 0
    assert "The closest plan adds 2 goods, and leaves envy of at most 1." in result.stdout
    assert "Bo still envies Ann by 1." in result.stdout
    assert "one person's envy counts as much" in result.stdout
    assert "Bo,pen,2" in Path("plan.csv").read_text()
    assert recheck(result.stdout)[-1] == "--require-minimal"


def test_the_closest_plan_claims_no_more_than_is_proved():
    # The pen leaves Bo an envy of 0.5, between two steps.
    data = samples.twins({"book": 3, "pen": 1}, {"pen": 1}, entitlements={"Ann": 2})
    printed = run("--closest", data=data).stdout
    assert "at most 1. It is proved that no plan brings it down to 0." in printed
    data = samples.twins({"book": 3, "pen": 1}, {"pen": 1}) | {"allocation": {"Ann": ["book"] * 2}}
    printed = run("--closest", "--fairness", "EF1", data=data).stdout
    assert "at most 2 beyond the one item that EF1 overlooks. It is proved that no" in printed


def test_cash_in_bulk_is_never_counted_among_other_goods():
    lots = {f"lot {i}": 1 for i in range(31)}
    data = samples.twins({"book": 5062, "cash": 1} | dict.fromkeys(lots, 2), lots | {"cash": 5000})
    assert "1 other good and 5,000 × cash" in run(data=data).stdout


@pytest.mark.parametrize(
    ("closest", "words"),
    [
        (None, "stopped before it found a closest plan"),
        ({}, "It is not proved to be the closest."),
        ({"lower_bound": {"tolerance": 1, "certificate": ODD_GAP}}, "lies between 1 and 3."),
    ],
)
def test_a_closest_plan_that_is_cut_short_exits_3(search_gives, closest, words):  # noqa: F811
    plan = {"extension": {"Bo": {"voucher": 2}}, "tolerance": 3}
    search_gives(
        status="infeasible",
        certificate=ODD_GAP,
        closest=closest if closest is None else plan | closest,
    )
    result = run("--closest", "--time-limit", "0", "-o", "out.json", data=samples.ODD)
    assert (result.exit_code, words in result.stdout) == (3, True)
    assert recheck(result.stdout) == ["in.json", "out.json"]
    assert words in run("--closest", "--json", data=samples.ODD).stderr


def test_rules_that_cannot_be_kept_have_no_closest_plan():
    data = samples.EVEN | {"pool": {"voucher": 5}, "hand_out": ["voucher"], "budget": 4}
    result = run("--closest", data=data)
    assert result.exit_code == 0
    assert result.stdout.startswith("No. The rules cannot all be kept, even leaving envy aside.")
    assert "no closest plan" in result.stdout
    assert "no closest plan" in run("--closest", "--json", data=data).stderr


def test_advice_can_be_saved_and_rerun():
    os.mkdir("help")
    Path("help/help-1.instance.json").write_text("mine")
    result = run("--budget", "1", "--advice", "help", data=samples.EVEN)
    assert "1. A higher budget" in result.stdout
    assert Path("help/help-1.instance.json").read_text() == "mine"
    changed = Path("help/help-1.instance-2.json")
    envycheck.check(changed.read_bytes(), Path("help/help-1.answer.json").read_bytes())
    assert run(str(changed)).stdout.startswith("Yes. Adding 2 goods within the budget of 2")


@pytest.mark.parametrize("path", ["in.json", "missing/folder", "", "-"])
def test_a_bad_folder_for_advice_is_found_before_the_search(path):
    result = run("--advice", path, data=samples.ODD)
    assert (result.exit_code, result.stdout) == (2, "")


def test_an_instance_that_flags_rewrite_is_saved_beside_the_answer():
    result = run("--fairness", "EF1", "-o", "plan.json", data=samples.ODD)
    assert recheck(result.stdout) == ["plan.instance.json", "plan.json"]
    assert json.loads(Path("plan.instance.json").read_text())["fairness"] == "EF1"


def test_one_each_is_mentioned_only_for_a_first_repeat():
    assert "Bo ends with 2 × voucher" in run(data=samples.EVEN).stdout
    held_twice = samples.EVEN | {"allocation": {"Ann": ["voucher"] * 2}}
    assert "--one-each" not in run(data=held_twice).stdout
    assert "--one-each" not in run("--tolerance", "2", data=samples.EVEN).stdout
    payment = samples.twins({"book": 40, "cash": 1}, {"cash": 50})
    handed_out = samples.EVEN | {"pool": {"voucher": 4}, "hand_out": ["voucher"]}
    for data in (payment, handed_out):
        printed = run(data=data).stdout
        assert (printed[:4], "--one-each" in printed) == ("Yes.", False)


@pytest.mark.parametrize(("bound", "is_far"), [(2, True), (11, False), (None, False)])
def test_a_plan_far_above_the_known_bound_names_minimize(monkeypatch, bound, is_far):
    def search(*arguments, **options):
        next(x for x in arguments if isinstance(x, Effort)).bound = bound
        return Answer(status="feasible", extension={"Bo": {"voucher": 7}, "Ann": {"voucher": 5}})

    monkeypatch.setattr("envyref.search._run.search", search)
    assert ("less than 2 goods. --minimize" in run(data=samples.EVEN).stdout) == is_far
    assert "Less may do" not in run("--minimize", data=samples.EVEN).stdout


@pytest.mark.parametrize(
    ("reason", "option"),
    [("time limit", "longer --time-limit"), ("a budget would settle it", "--budget K")],
)
def test_after_unknown_comes_what_to_try(search_gives, reason, option):  # noqa: F811
    search_gives(status="unknown", reason=reason)
    assert option in run(data=samples.EVEN).stdout
    assert option in run("--json", data=samples.EVEN).stderr


def test_what_was_read_comes_before_the_verdict_on_a_table():
    Path("will.csv").write_text(SHEET)
    read = "People:   Ann and Bo\nHeld:     Ann has book\nPool:     unlimited voucher\nRules:    "
    result = run("will.csv", "--max-items", "3")
    assert result.stdout.startswith(f"{read}at most 3 items in all for each person\nTotals: ")
    assert result.stdout.index("Bo: holds 0, all held 4\n") < result.stdout.index("Yes.")
    result = run("will.csv", "--json")
    assert result.stderr.startswith(read)
    assert json.loads(result.stdout)["status"] == "feasible"


@pytest.mark.parametrize(
    ("measure", "shown"),
    [
        ("size", "best size 5,200, at least 46"),
        ("cost", "best cost €52.00, at least €0.46"),
        ("tolerance", "best envy €52.00, at least €0.46"),
        ("value", "best total value €52.00, at most €0.46"),
    ],
)
def test_progress_shows_what_is_improved(measure, shown):
    facts = facts_of(envyref.build_instance(**samples.heirs(5)))
    text = status_text("Solving", 75, Progress(1200, 5200, 46, measure), facts)
    assert text == f"Solving 1:15, 1,200 cases, {shown} (Ctrl-C stops)"


@needs_shared
@pytest.mark.parametrize(
    ("filename", "option", "phrases"),
    [
        (
            "pianos.csv",
            "--quick",
            ["Anna pays 64,250.00", "2. More money: 278,500 × euro", "worth 156,500 to Bernd"],
        ),
        ("will.csv", "--closest", ["Anna and Chloé cannot both", "at most 2,813."]),
        ("will-cash.csv", "--minimize", ["€763,250.76"]),
    ],
)
def test_real_wills(filename, option, phrases):
    printed = run(str(SHARED / "inputs" / filename), option, "--no-z3").stdout
    assert [phrase for phrase in phrases if phrase not in printed] == []
    assert "× piano in place of" not in printed
