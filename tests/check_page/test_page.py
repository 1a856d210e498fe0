"""The page as a reader uses it, in Chromium, opened from a file."""

import base64
import hashlib
import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from selenium.webdriver import ActionChains, Keys

import envyref
from envyref.cli._main import cli
from proofs.translate.hooks import PAGE
from tests.check_page.reader import WILL
from tests.report.estates import BUY_OUT, DIVORCE
from tests.report.samples import EVEN, HOSTILE, TWO_VOUCHERS
from tests.shared import SHARED, needs_shared


def test_the_command_writes_the_committed_page(tmp_path):
    result = CliRunner().invoke(cli, ["check-page", "-o", str(tmp_path / "check.html")])
    assert result.exit_code == 0
    same = (tmp_path / "check.html").read_bytes() == PAGE.read_bytes()
    assert same, "run: envyref check-page -o docs/check.html"
    assert CliRunner().invoke(cli, ["check-page", "-o", str(tmp_path)]).exit_code == 2


@pytest.mark.parametrize(
    "will", [None, pytest.param(SHARED / "inputs" / "will-cash.csv", marks=needs_shared)]
)
def test_a_will_is_accepted_and_with_one_stored_count_changed_rejected(page, report_on, will):
    if will is None:
        will = page.folder / "will.csv"
        will.write_text(WILL)
    report, data = report_on(will)
    assert page.choose(report).verdict().startswith("Accepted: this plan is fair")
    answer = json.loads(data)
    heir, bundle = max(answer["extension"].items(), key=lambda entry: entry[1].get("cash", 0))
    euros, cents = divmod(bundle["cash"], 100)
    (row,) = [row for row in page.texts("#people tbody tr") if row.startswith(heir)]
    assert f"€{euros:,}.{cents:02}" in row
    digests = page.texts("#digests td")
    assert digests[1] == hashlib.sha256(data).hexdigest()
    assert digests[0] in report

    bundle["cash"] //= 2
    stored, forged = (base64.b64encode(d).decode() for d in (data, json.dumps(answer).encode()))
    verdict = page.choose(report.replace(stored, forged)).verdict()
    assert verdict.startswith(f"Rejected | The plan leaves {heir} envious of")


def test_a_dropped_report_shows_what_it_stores_and_not_what_it_says(page, report_on):
    report, _ = report_on(EVEN, "--minimize")
    edited = report.replace("voucher", "yacht").replace("</body>", "<script>alert(1)</script>")
    page.drop(edited)
    assert "It is the least: no such plan adds fewer than 2 goods." in page.verdict()
    assert page.texts("#people tbody tr") == ["Ann 1 × book —", "Bo — 2 × voucher"]


def test_the_budget_of_a_report_is_used_and_shown(page, report_on):
    report, _ = report_on(EVEN, "--budget", "1")
    assert "no fair plan exists | No plan that adds at most 1 good" in page.choose(report).verdict()
    assert "At most 1 good may be added in all." in page.texts("#rules li")
    assert page.choose(report.replace("--budget 1", "")).verdict().startswith("Rejected")


def test_a_file_beside_a_report_is_not_taken_for_checked(page, report_on):
    report, _ = report_on(EVEN)
    assert page.choose(report, TWO_VOUCHERS).verdict().endswith("Only file-0 was checked.")


def test_every_rule_is_shown(page):
    rules = {
        "limits": [{"agents": ["Ann"], "at_most": 1}, {"items": ["book"], "each_at_most": 3}],
        "pool": {"voucher": 2},
        "hand_out": ["voucher"],
        "costs": {"voucher": 2.5},
        "spend": "5e3",
        "entitlements": {"Ann": 1.5},
        "fairness": "EFX",
        "tolerance": 0.25,
        "money": {"voucher": {"unit": 0.05, "sign": "CHF"}},
    }
    assert re.search(
        "It adds CHF 0.10. That money comes from outside.* Its cost is 5.",
        page.choose(EVEN | rules, TWO_VOUCHERS).verdict(),
    )
    shown = " ".join(page.texts("#rules li"))
    for phrase in [
        "(EFX)",
        "Envy of up to 0.25",
        "cost at most 5,000",
        "handed out in full: voucher",
        "Limit for Ann: at most 1 of all items together",
        "Limit for each person: at most 3 × book",
    ]:
        assert phrase in shown
    assert page.texts("#people tbody tr")[0] == "Ann 1.5 1 × book —"
    assert page.texts("#pool tbody tr") == ["voucher CHF 0.10 CHF 0.10 2.5"]
    assert page.texts("#values tbody tr") == ["book 4 4", "voucher (CHF 0.05) 2 2"]


def test_the_rules_of_format_3_are_shown(page):
    rules = {
        "limits": [
            {"agents": ["Priya"], "items": ["payment"], "at_most": 4_000_000},
            {"items": ["house", "loan"], "each_at_least": 1, "together": True},
        ],
        "needs": {"Tom": 150_000},
        "total_value": -5,
        "fairness": "none",
    }
    verdict = page.choose(DIVORCE | rules, {"status": "feasible", "extension": BUY_OUT}).verdict()
    assert verdict.startswith("Accepted: this plan keeps the rules") and "fair" not in verdict
    shown = " ".join(page.texts("#rules li"))
    for phrase in [
        "Envy does not matter",
        "People may pay up to £100,000.00 in all",
        "Priya may pay at most £40,000.00",
        "everybody, taken together: at least 1 of each of these: house; loan",
        "Tom must end with a share that is worth at least £150,000.00",
        "The total value must be at least −£5.00",
    ]:
        assert phrase in shown
    assert page.texts("#pool tbody tr")[-1] == "cash £0.00 £31,500.00 £31,500.00"
    assert "payment" not in page.texts("#checked")[0]


def test_the_best_plan_and_its_bound_are_told_and_can_be_demanded(page, report_on):
    report, data = report_on(EVEN | {"pool": {"voucher": 4}}, "--best")
    assert "total value is 12, and no such plan has more." in page.choose(report).verdict()
    answer = json.loads(data)
    del answer["maximality"]
    stored, forged = (base64.b64encode(d).decode() for d in (data, json.dumps(answer).encode()))
    assert page.choose(report.replace(stored, forged)).verdict().startswith("Rejected")
    bounded = TWO_VOUCHERS | {"upper_bound": json.loads(data)["maximality"]}
    verdict = page.choose(EVEN | {"pool": {"voucher": 4}}, bounded).verdict()
    assert "Its total value is 8. A better plan may exist, but none is above 12." in verdict


def test_the_closest_plan_is_shown_as_a_no(page):
    steps = [{"rule": "envy", "agents": ["Bo", "Ann"]}, {"rule": "close", "rows": [[0, 1]]}]
    proof = {"certificate": {"kind": "branch-proof", "steps": steps}}
    plan = {"extension": {"Bo": {"voucher": 1}}, "tolerance": 2}
    closest = plan | {"minimality": proof | {"tolerance": 2}}
    answer = proof | {"status": "infeasible", "closest": closest}
    verdict = page.choose(EVEN | {"budget": 1}, answer).verdict()
    assert verdict.startswith("Accepted: no fair plan exists")
    assert (
        "up to 2 is allowed. | Ann gets nothing more. Bo gets 1 × voucher. | Allowing less"
        in verdict
    )
    assert page.texts("#people h3") == ["Who gets what in the closest plan"]


def test_two_files_may_come_one_by_one_and_in_either_order(page):
    assert page.choose(TWO_VOUCHERS).verdict().startswith("Now the instance")
    (page.folder / "instance.json").write_text(json.dumps(EVEN))
    assert page.choose(page.folder / "instance.json").verdict().startswith("Accepted")


def test_a_wrong_file_gives_no_verdict_and_clears_the_last(page, report_on):
    report, _ = report_on(EVEN)
    link = re.search('<a download="answer.json"[^>]*>', report)[0]
    with open(page.folder / "huge", "wb") as file:
        file.truncate(2**29 + 1)
    for content, phrase in [
        (report + link, "stores answer.json more than once"),
        (report.replace(link, link.replace("base64,", "base64,?")), "is damaged"),
        ("<html>", "stores no instance.json"),
        ("item,Ann\n", "not JSON: line 1"),
        ({}, "not a report, an instance or an answer"),
        (page.folder / "huge", "larger than 512 MiB"),
    ]:
        assert page.choose(report).verdict().startswith("Accepted")
        assert re.match(f"No verdict .*{phrase}", page.choose(content).verdict())
        assert page.texts("#checked *") == []


def test_digests_are_right_at_every_length_of_padding(page, browser):
    script = """const sha256 = new Function(arguments[0] + "; return sha256")();
                return arguments[1].map((bytes) => sha256(Uint8Array.from(bytes)));"""
    source = Path(envyref.__file__).with_name("check_page") / "worker" / "digest.js"
    messages = [bytes(range(255, 255 - length, -1)) for length in range(130)]
    digests = browser.execute_script(script, source.read_text(), list(map(list, messages)))
    assert digests == [hashlib.sha256(message).hexdigest() for message in messages]


def test_names_stay_text(page):
    instance = {
        "valuations": {name: {name: 1} for name in HOSTILE},
        "allocation": {name: [name] for name in HOSTILE},
        "pool": dict.fromkeys(HOSTILE, 1),
        "money": {HOSTILE[0]: {"unit": 1, "sign": HOSTILE[1]}},
    }
    assert (
        page.choose(instance, {"status": "feasible", "extension": {}}).verdict().startswith("Acc")
    )
    names = page.texts("#people tbody th")
    assert names[:3] == HOSTILE[:3]
    assert names[3] == r"{{ 7 * 7 }} \u{1b}[2J\u{7}\u{d}\u{a}\u{202e}"
    assert page.texts("#checked :is(script, img, b)") == []


def test_the_policy_forbids_every_request(page, browser):
    script = """addEventListener("securitypolicyviolation", (e) => arguments[0](e.originalPolicy));
                fetch("data:,").then(() => arguments[0]("allowed"), () => {});"""
    policy = browser.execute_async_script(script)
    assert policy.startswith("default-src 'none'")
    assert not re.search("connect-src|img-src|unsafe|http", policy)


def test_the_options_and_long_tables_work_by_keyboard(page, browser):
    people = [f"student {number}" for number in range(120)]
    valuations = {person: {"seat": 1} for person in people}
    instance = {"valuations": valuations, "allocation": {}, "pool": {"seat": 120}}
    answer = {"status": "feasible", "extension": valuations}
    ActionChains(browser).send_keys(Keys.TAB).perform()
    assert browser.switch_to.active_element.text == "Choose files"
    assert page.choose(instance, answer).verdict().startswith("Accepted")
    assert len(page.texts("#people tbody tr")) == 50
    ActionChains(browser).send_keys(Keys.TAB * 5, Keys.ENTER).perform()
    assert len(page.texts("#people tbody tr")) == 100
    browser.find_element("css selector", "#people input").send_keys("T 119")
    assert page.texts("#people tbody tr") == ["student 119 — 1 × seat"]
    browser.find_element("id", "choose").send_keys(Keys.TAB)
    ActionChains(browser).send_keys(Keys.ENTER, Keys.TAB, "119", Keys.ENTER).perform()
    assert "adds more goods than the budget allows" in page.verdict()


def test_a_long_check_leaves_the_page_alive_and_can_be_stopped(page, browser):
    people = [str(number) for number in range(20_000)]
    instance = {
        "valuations": {person: {"seat": 1} for person in people},
        "allocation": {person: ["seat"] for person in people},
        "pool": {},
    }
    page.choose(instance, {"status": "feasible", "extension": {}})
    browser.execute_async_script("setTimeout(arguments[0], 300)")
    assert page.texts("#verdict h2") == ["Checking…"]
    browser.find_element("id", "stop").click()
    assert page.verdict() == "No verdict | You stopped the check."
