"""The page in a second browser."""

import hashlib
import re

import pytest

from tests.check_page.reader import WILL, Page
from tests.report.samples import EVEN, HOSTILE, TWO_VOUCHERS


@pytest.fixture
def page(firefox, tmp_path):
    return Page(firefox, tmp_path)


def test_a_report_is_accepted_and_with_an_edited_amount_is_not(page, report_on):
    (page.folder / "will.csv").write_text(WILL)
    report, answer = report_on(page.folder / "will.csv", "--minimize")
    assert page.choose(report).verdict().startswith("Accepted: this plan is fair")
    assert page.texts("#digests td")[1] == hashlib.sha256(answer).hexdigest()
    amount = re.search("Kim gets .*(€.*)\\.", "\n".join(page.texts("#verdict li")))[1]
    verdict = page.choose(report.replace(amount, "€1.00")).verdict()
    assert verdict.startswith("Warning") and "for what Kim gets" in verdict


def test_a_wrong_answer_is_rejected_and_a_wrong_file_gets_no_verdict(page):
    assert page.choose(EVEN, TWO_VOUCHERS).verdict().startswith("Accepted")
    verdict = page.choose(EVEN, TWO_VOUCHERS | {"extension": {}}).verdict()
    assert verdict.startswith("Rejected | The plan leaves Bo envious of Ann.")
    assert page.choose("item,Ann\n").verdict().startswith("No verdict")


def test_names_stay_text(page):
    instance = {"valuations": {name: {} for name in HOSTILE}, "allocation": {}, "pool": {}}
    assert page.choose(instance, TWO_VOUCHERS | {"extension": {}}).verdict().startswith("Accepted")
    assert page.texts("#people tbody th")[:3] == HOSTILE[:3]
    assert page.texts("#checked :is(script, img, b)") == []


def test_the_policy_forbids_every_request(page):
    script = """const request = new XMLHttpRequest();
                request.open("GET", "data:,", false);
                try { request.send(); return "allowed"; } catch { return "refused"; }"""
    assert page.browser.run(script) == "refused"
