"""Plans and advice as an heir or a registrar reads them: paying, the best plan, and letters."""

import os
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from tests.cli.test_solve import folder, recheck, run, search_gives  # noqa: F401
from tests.report import samples

BUY_OUT = """item,held by,supply,hand out,Noor,O'Hara $5,Pia
cottage,Noor,,,"£120,000","£120,000","£120,000"
overdraft,,1,yes,"-£3,000","-£3,000","-£3,000"
"""
SEATS = "item,held by,supply,Eli,Fay\nLatin,Eli,1,5,5\nchoir,,2,4,4\n"


def solved(table, *options):
    Path("in.csv").write_text(table, "utf-8")
    return run("in.csv", "--no-z3", *options)


def remedies(printed):
    return [line[5:] for line in printed.splitlines() if line[:5] in ("  1. ", "  2. ", "  3. ")]


@pytest.mark.parametrize("table", [BUY_OUT, BUY_OUT.replace("cottage,Noor", "cottage,O'Hara $5")])
def test_the_first_remedy_is_a_buy_out_whose_option_can_be_pasted(table):
    paying, outside = remedies(solved(table).stdout)
    assert "pays £78,000.00, which is the least that would do." in paying
    assert outside == "Money from outside: £234,000.00 in all is the least that would do."
    result = solved(table, *shlex.split(paying[paying.index("--can-pay") :]))
    assert "can pay up to £78,000.00" in result.stdout
    assert "takes over the overdraft, and pays £78,000.00.\n" in result.stdout
    assert "  Pia gets £39,000.00.\n" in result.stdout
    assert "payment" not in result.stdout
    assert "outside" not in result.stdout


def test_a_cap_that_is_too_low_is_named_and_raised():
    printed = solved(BUY_OUT, "--can-pay", "Noor=500").stdout
    assert "As for paying, Noor can pay up to £500.00." in printed
    assert remedies(printed)[0].startswith("Paying one another more: Noor pays £78,000.00")
    assert remedies(printed)[0].endswith('that you gave, and add --can-pay "Noor=78000"')


def test_the_least_that_must_be_paid():
    printed = solved(BUY_OUT, "--can-pay", "any", "--minimize").stdout
    assert "if Noor pays £78,000.00.\nThis is the least that must be paid" in printed


def test_money_from_outside_is_called_that():
    table = "item,held by,supply,Noor,Pia\nboat,Noor,,£700,£700\ncash,,unlimited,£1,£1\n"
    assert "comes from outside" in solved(table.replace("£1,£1", ",")).stdout


def test_new_cash_is_the_least_in_cents_where_the_values_are_whole():
    # In whole francs these entitlements would take several times as much.
    table = "item,held by,supply,Uma,Vic\nentitlement,,,0.701,0.299\nbarn,Uma,,CHF 500,CHF 500\n"
    (_, outside) = remedies(solved(table).stdout)
    least = min(
        uma + vic
        for uma in range(701)
        for vic in [(50_000 + uma) * 299 // 701]
        if vic * 701 == (50_000 + uma) * 299
    )
    assert outside.startswith(f"Money from outside: CHF\u00a0{least / 100:.2f} in all is the least")


def test_room_under_a_limit_on_money_is_money():
    Path("in.csv").write_text(
        "item,held by,supply,most each,Uma,Vic\nbarn,Uma,,,$80,$80\ncash,,$900,$60,,\n"
    )
    Path("offer.csv").write_text("person,item,count\nVic,cash,$80\n")
    printed = CliRunner().invoke(cli, ["verify", "in.csv", "offer.csv"]).stdout
    assert "Vic gets $80.00, but has room for only $60.00 more" in printed


def test_the_summary_has_each_persons_totals():
    printed = solved(BUY_OUT).stdout
    assert "Pia: holds £0, all held £120,000, pool -£3,000\n" in printed


def test_a_minimum_that_cannot_be_met_is_the_reason():
    printed = solved(SEATS, "--min-items", "3").stdout
    assert "The rule that matters: at least 3 items in all for each person." in printed
    assert "The minimum calls for a further 5 items, and only 3 can be had." in printed


def test_needs_that_cannot_be_met_are_the_reason():
    data = samples.EVEN | {"pool": {"voucher": 2}, "needs": {"Ann": 6, "Bo": 3}, "fairness": "none"}
    printed = run("--no-z3", data=data).stdout
    assert printed.startswith("No. The rules cannot all be kept.\n\nAnn and Bo cannot both get")
    assert "Bo must end with at least 3, and so needs a further 3." in printed


def test_the_default_says_when_best_would_give_more():
    assert "--best gives more out" in solved(SEATS, "--one-each").stdout
    result = solved(SEATS, "--one-each", "--best", "-o", "plan.json")
    assert "The total value is 18, " in result.stdout
    assert "This is the best: it is proved that no fair plan has more." in result.stdout
    assert "--best gives" not in result.stdout
    assert (result.exit_code, recheck(result.stdout)[-1]) == (0, "--require-best")


def test_where_nobody_holds_anything_the_ways_to_share_out_are_named():
    printed = solved(SEATS.replace("Latin,Eli", "Latin,")).stdout
    assert "nothing needs to be added" in printed
    assert "--best" in printed
    assert "--hand-out" in printed


@pytest.mark.parametrize("other", ["--quick", "--minimize"])
def test_best_excludes_the_other_goals(other):
    result = run("--best", other, data=samples.EVEN)
    assert (result.exit_code, f"{other} and --best exclude" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("bound", "words"),
    [(None, "no upper bound is proved"), (10, "no fair plan has more than 10.")],
)
def test_a_best_plan_that_is_cut_short_exits_3(search_gives, bound, words):  # noqa: F811
    steps = [
        {"rule": "total-value"},
        {"rule": "supply", "good": "voucher"},
        {"rule": "close", "rows": [[0, 1], [1, 2]]},
    ]
    proof = bound and {"total_value": bound, "steps": steps}
    search_gives(status="feasible", extension={"Bo": {"voucher": 2}}, upper_bound=proof)
    data = samples.EVEN | {"pool": {"voucher": 3}}
    result = run("--best", "-o", "out.json", data=data)
    assert (result.exit_code, words in result.stdout) == (3, True)
    assert recheck(result.stdout) == ["in.json", "out.json"]
    assert words in run("--best", "--json", data=data).stderr


def test_a_report_is_said_to_hold_everybodys_values():
    printed = solved(SEATS, "--report", "out.html").stdout
    assert "The report holds everybody's values" in printed
    assert "--letters FOLDER" in printed
    assert solved(SEATS, "--letters", "post").exit_code == 0
    assert sum(name.endswith(".html") for name in os.listdir("post")) == 2
