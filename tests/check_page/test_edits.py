"""A report that shows something other than what it stores gets a warning, and no other does."""

import base64
import hashlib
import re
from pathlib import Path

import pytest

from envyref.report.page._html import _SEAL, _text_digest
from envyref.report.page._page import Origin, render_page
from tests.report import samples
from tests.report.estates import BUY_OUT, DIVORCE
from tests.report.samples import HOSTILE, document, verified

# Written by the two releases. The second has its closest plan in a file of its own.
FORMAT_1, FORMAT_2 = (Path(__file__).with_name(f"format-{k}-report.html") for k in (1, 2))
WARNING = "Warning: this report differs from what was checked"
AWKWARD = [*HOSTILE, "", " x ", "a and b", "a, b", "nothing", "3 other goods", "1,000.50", "שלום"]
HEIRS = samples.heirs(4_000_000, entitlements={"Margarethe": 2.5})
PLAN = {
    "Bartholomew": {"cash": 491_000_00},
    "Inès": {"grandfather clock": 1, "cash": 488_000_00},
    "Tom": {"cash": 514_250_75},
}


def report_of(data, extension):
    outcome = verified(data, {"status": "feasible", "extension": extension})
    assert outcome.checks.accepted, outcome.checks.reason
    return render_page(outcome, Origin("will.json")).decode()


def resealed(report):
    """As a forger who has read the source would leave it."""
    return _SEAL.sub(_text_digest(report), report)


def edited(report, section, old, new):
    start = report.index(section)
    assert old in report[start:]
    return resealed(report[:start] + report[start:].replace(old, new, 1))


def with_stored(report, filename, old, new):
    """The digest that is shown is renewed too."""
    stored = re.search(f'download="{filename}" href="[^,]*,([^"]*)"', report)[1]
    data = base64.b64decode(stored)
    assert old.encode() in data
    forged = data.replace(old.encode(), new.encode())
    report = report.replace(*(hashlib.sha256(d).hexdigest() for d in (data, forged)))
    return resealed(report.replace(stored, base64.b64encode(forged).decode()))


def warning_on(page, report):
    verdict = page.choose(report).verdict()
    assert verdict.startswith(WARNING) and page.texts("#verdict.accepted") == []
    return verdict


@pytest.fixture(scope="module")
def will():
    return report_of(HEIRS, PLAN)


def test_the_verdict_says_who_gets_what(page, will):
    assert page.choose(will).verdict().startswith("Accepted: this plan is fair")
    assert page.texts("#verdict li") == [
        "Margarethe gets nothing more.",
        "Bartholomew gets €491,000.00.",
        "Inès gets 1 × grandfather clock and €488,000.00.",
        "Tom gets €514,250.75.",
    ]


def test_each_edit_to_what_is_shown_is_named(page, will):
    for section, old, new, phrase in [
        ("<h1", "€1,493,250.75", "€1,393,250.75", "with an amount that is not the checked one"),
        ("<h1", "Yes", "No", "does not say “Yes”"),
        ('id="people"', "€491,000.00", "€591,000.00", "“€591,000.00” for what Bartholomew"),
        ('id="people"', "€491,000.00", "£491,000.00", "what Bartholomew gets"),
        ('id="people"', "grandfather clock", "yacht", "what Inès gets"),
        ('id="people"', "campervan", "nothing", "what Bartholomew holds"),
        ('id="people"', "€1,310,000.00", "€310,000.00", "the own share of Margarethe"),
        ('id="people"', "€1,285,626.88", "€1,285,626.87", "best other share of Margarethe"),
        ('id="people"', "\u00a02.5", "\u00a02", "the entitlement of Margarethe"),
        ('id="people"', ">Tom", ">Tim", "does not list the people"),
        ('id="people"', "<table>", "<table hidden>", "hidden text"),
        ('id="pool"', "€4,000,000.00", "€400,000.00", "under “Supply”"),
        ('id="values"', "€9,000.00", "-€9,000.00", "Its values for “bracelet”"),
        ('id="values"', "</section>", "<table></table></section>", "a table that envyref did not"),
    ]:
        verdict = warning_on(page, edited(will, section, old, new))
        assert phrase in verdict and "Bartholomew gets €491,000.00." in verdict
        assert "has been changed" not in verdict


def test_a_payment_and_a_debt_are_told_and_compared(page):
    report = report_of(DIVORCE, BUY_OUT)
    verdict = page.choose(report).verdict()
    assert verdict.startswith("Accepted") and "outside" not in verdict
    assert "Priya gets 1 × house, takes over the loan, and pays £31,500.00." in verdict
    for forged in [
        edited(report, "<h1", "£31,500.00", "£3,500.00"),
        edited(report, 'id="portions"', "and pays", "and gets"),
        edited(report, 'id="portions"', "Tom gets", "Tom pays"),
        edited(report, 'id="portions"', "the loan", "the car"),
        edited(report, 'data-label="Pays"', "£31,500.00", "£3,500.00"),
        edited(report, 'id="values"', "-£20,000.00", "£20,000.00"),
        with_stored(report, "additions.csv", "-£31,500.00", "£31,500.00"),
        with_stored(report, "additions.csv", "pays £31,500.00", "pays £3,500.00"),
    ]:
        warning_on(page, forged)


def test_an_edit_to_any_other_text_breaks_the_seal(page, will):
    assert "Its text has been changed" in warning_on(page, will.replace("envies", "admires", 1))


def test_each_edit_to_a_stored_file_is_named(page, will):
    row = 'Tom,cash,"€514,250.75"\n'
    for new, phrase in [
        (row.replace("514", "614"), "has the row “Tom, cash, €614,250.75”"),
        (row.replace("Tom", "Inès"), "does not say that Tom gets €514,250.75"),
        (row + row, "which is not in the plan"),
        ("", "does not say that Tom gets"),
        ('Tom,"', "is not a table of who gets what"),
    ]:
        assert phrase in warning_on(page, with_stored(will, "additions.csv", row, new))
    digest = re.search('"digest">([^<]*)', will)[1]
    assert "does not have the digest" in warning_on(page, edited(will, "<main", digest, "0" * 64))


def test_a_report_that_was_only_saved_again_is_accepted(page, browser, will):
    (page.folder / "will.html").write_text(will)
    browser.get((page.folder / "will.html").as_uri())
    saved = "<!-- saved from url -->\n" + browser.page_source
    page = type(page)(page.browser, page.folder)
    (page.folder / "windows.html").write_bytes(will.replace("\n", "\r\n").encode("utf-16"))
    for copy in (saved, page.folder / "windows.html"):
        assert page.choose(copy).verdict().startswith("Accepted")


def test_reports_of_both_releases_are_read_and_compared(page):
    assert "fair plan exists | No plan that adds at most 1 good" in page.choose(FORMAT_1).verdict()
    assert page.texts("#verdict.accepted")
    verdict = page.choose(FORMAT_2).verdict()
    assert verdict.startswith("Accepted: no fair plan exists") and "has no seal" in verdict
    assert "Owen gets 1 × paintings and €114,675.00." in verdict
    first, second = FORMAT_1.read_text(), FORMAT_2.read_text()
    warning_on(page, edited(first, 'id="people"', "book", "car"))
    warning_on(page, edited(second, 'id="people"', "114,675", "124,675"))
    warning_on(page, edited(second, 'id="closest"', "12,425", "2,425"))
    warning_on(page, with_stored(second, "additions.csv", "114,675", "124,675"))
    forged = with_stored(second, "closest.json", "11467500", "1467500")
    assert page.choose(forged).verdict().startswith("Rejected")


def test_awkward_names_long_lists_and_long_numbers_raise_no_warning(page):
    everything = dict.fromkeys(AWKWARD, 1)
    people = dict.fromkeys(AWKWARD, everything)
    money = {"": {"unit": 0.001, "sign": HOSTILE[1]}, "nothing": {"unit": 5, "sign": "CHF"}}
    own = {name: {name: 1} for name in AWKWARD}
    debts = {name: dict.fromkeys(AWKWARD, -1) for name in AWKWARD[-12:]}
    seats = [f"{k}-01" for k in range(80)]
    students = {f"s{k}": dict.fromkeys(seats, 1) for k in range(80)}
    huge = samples.twins({"book": "1e400", "voucher": "1e-400"}, {"voucher": "unlimited"})
    for data, extension in [
        (document(people, dict.fromkeys(AWKWARD, AWKWARD), dict.fromkeys(AWKWARD, 99)), people),
        (document(own, {name: [name] for name in AWKWARD}, everything), own),
        (document(own, {}, everything, money=money), own),
        (document(students, {}, dict.fromkeys(seats, 80)), students),
        (document(debts, {}, everything, fairness="none"), {name: own[name] for name in debts}),
        (huge, {"Bo": {"voucher": str(10**800)}}),
    ]:
        assert page.choose(report_of(data, extension)).verdict().startswith("Accepted")


def test_nothing_in_a_report_is_run_or_fetched(page, will):
    lure = '<script>document.title = "ran"</script><img src="lure.png" onerror="alert(1)">'
    assert "It has a script" in warning_on(page, edited(will, "<main", "<header>", lure))
    assert page.browser.run(
        "return [document.title, performance.getEntriesByType('resource')]"
    ) == [
        "Recheck an envyref report",
        [],
    ]
