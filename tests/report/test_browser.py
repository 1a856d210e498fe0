"""The report as headless Chromium shows, saves and prints it."""

import base64
import hashlib
import json
import os
import shlex
import subprocess
import sys
import time
from dataclasses import replace

import pytest

import envycheck
import envyref
from envyref.answer import Answer, Checks
from envyref.report._outcome import Outcome
from envyref.report._verdict import ONE_SCALE
from envyref.report.page._page import Origin, render_page
from tests.chromium import start_chromium
from tests.report import samples
from tests.report.estates import BUY_OUT, DIVORCE
from tests.report.samples import HOSTILE, advised, circle, circle_answer, crowd, solved, verified
from tests.shared import SHARED, needs_shared


@pytest.fixture(scope="module")
def browser():
    try:
        session = start_chromium()
    except FileNotFoundError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
    with session:
        yield session


@pytest.fixture
def show(browser, tmp_path):
    def open_page(outcome, source="will.json", width=1000, media="", **origin):
        path = tmp_path / "report.html"
        path.write_bytes(render_page(outcome, Origin(source, **origin)))
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
        size = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        browser.get(path.as_uri())
        # A blocked script or fetch, or a malformed drawing, would be logged.
        assert browser.get_log("browser") == []
        assert browser.execute_script("return document.documentElement.scrollWidth") <= width

    return open_page


def texts(browser, selector):
    script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)"
    return [" ".join(text.split()) for text in browser.execute_script(script, selector)]


def test_a_yes_shows_who_gets_what_and_the_envy_gone(browser, show):
    show(verified(samples.EVEN, samples.TWO_VOUCHERS))
    assert texts(browser, "h1") == ["Yes. Adding 2 goods leaves nobody envious."]
    assert texts(browser, "#people tbody tr") == [
        "Ann book nothing 4 4",
        "Bo nothing 2 × voucher 4 4",
    ]
    assert texts(browser, "#envy .arrow") == ["Bo envies Ann by 4"]
    assert texts(browser, "#envy figcaption")[1] == "After. Nobody envies anybody."
    assert texts(browser, "#checks dd b")[:2] == ["Accepted.", "Not run."]


@pytest.mark.parametrize(
    ("data", "phrase", "figure", "parts"),
    [
        (samples.INDIFFERENT, "Bo envies Ann by 2.5", "#envy .arrow", 1),
        (samples.ODD, "No multiple of 2", "#argument .ruler circle", 2),
        (samples.MUTUAL, "one of them is envious", "#argument .arrow", 2),
        (samples.CYCLE, "Round the circle", "#argument .arrow", 3),
        (samples.SHORT_SUPPLY, "The nearest miss", "#envy .arrow", 1),
    ],
)
def test_each_kind_of_no_is_argued_and_drawn(browser, show, data, phrase, figure, parts):
    show(advised(data), width=380)
    assert texts(browser, "h1")[0].startswith("No.")
    assert phrase in texts(browser, "#argument")[0]
    assert len(texts(browser, figure)) == parts
    assert texts(browser, "#advice li, #advice p")


def test_a_rejected_proposal_says_so_in_words(browser, show):
    show(verified(samples.ESTATE, {"status": "feasible", "extension": {"Bo": {"bike": 4}}}))
    assert texts(browser, "#faults li") == [
        "It adds 4 × bike, but the supply is 3.",
        "Cy still envies Bo by 42 and Ann by 30.",
    ]
    assert texts(browser, ".flag") == ["envious", "too many"]
    assert texts(browser, "#checks dd b")[:2] == ["Rejected.", "Not run."]


def test_nothing_of_a_forged_certificate_is_presented(browser, show):
    forged = {"kind": "gcd-range", "agents": ["Bo", "Ann"], "gcd": 2, "low": 1, "high": 1}
    show(verified(samples.EVEN, {"status": "infeasible", "certificate": forged}))
    assert texts(browser, "h1")[0].startswith("Rejected.")
    assert texts(browser, "#argument") == []


def test_unknown_and_unconfirmed_claim_no_more_than_is_known(browser, show):
    instance = samples.load(samples.EVEN)
    show(Outcome(instance, Checks(accepted=False), Answer(status="unknown", reason="time limit")))
    assert texts(browser, "h1")[0].endswith("(time limit). This is not a no.")
    assert texts(browser, "#recheck") == []
    checks = Checks(accepted=True, z3="timeout")
    show(Outcome(instance, checks, Answer(**samples.TWO_VOUCHERS)))
    assert "not confirmed" in texts(browser, "header")[0]


def test_minimality_and_a_lower_bound(browser, show):
    proof = {"size": 2, "steps": samples.FEWER_IS_IMPOSSIBLE}
    show(verified(samples.EVEN, samples.TWO_VOUCHERS | {"minimality": proof}))
    assert texts(browser, "#least")[0].startswith("This is the least")
    assert texts(browser, "#recheck") == ["envycheck instance.json answer.json --require-minimal"]
    four = {"status": "feasible", "extension": {"Bo": {"voucher": 3}, "Ann": {"voucher": 1}}}
    show(verified(samples.EVEN, four | {"lower_bound": proof}))
    assert texts(browser, "#least")[0].endswith("between 2 and 4.")


def test_a_buy_out_shows_who_takes_over_and_who_pays(browser, show):
    show(verified(DIVORCE, {"status": "feasible", "extension": BUY_OUT}), width=390)
    assert texts(browser, "h1")[0].endswith("if Priya pays £31,500.00.")
    assert texts(browser, "#portions li") == [
        "Tom gets £31,500.00.",
        "Priya gets 1 × house, takes over the loan, and pays £31,500.00.",
    ]
    assert texts(browser, "#people tr") == [
        "Person Holds Gets Takes over Pays Own share Best other share",
        "Tom Tom's pension £31,500.00 – – £199,500.00 £176,500.00",
        "Priya nothing 1 × house 1 × loan £31,500.00 £216,500.00 £151,500.00",
    ]
    assert texts(browser, "#pool tbody tr")[-1] == "cash £0.00 £31,500.00 £31,500.00"
    assert texts(browser, "#values tbody tr")[-1] == "loan -£20,000.00 -£20,000.00"
    assert "payment" not in texts(browser, "main")[0] and texts(browser, "#outside") == []
    assert browser.execute_script(BROKEN) == []


def test_envy_over_a_chore_is_drawn_from_whoever_has_it(browser, show):
    chores = {person: {"dishes": -5, "bins": -1} for person in ("Ann", "Bo")}
    data = samples.document(chores, {"Ann": ["dishes"]}, {"bins": 5})
    show(verified(data, {"status": "feasible", "extension": {"Bo": {"bins": 5}}}))
    assert texts(browser, "#envy .arrow") == ["Ann envies Bo by 5"]
    assert texts(browser, "#people tbody tr") == ["Ann dishes – -5 -5", "Bo nothing 5 × bins -5 -5"]


def test_the_best_plan_without_fairness_says_nothing_of_envy(browser, show):
    show(solved(samples.EVEN | {"pool": {"voucher": 1}, "fairness": "none"}, best=True))
    assert texts(browser, "#best")[0].startswith("The total value is 6")
    assert texts(browser, "#recheck")[0].endswith("--require-best")
    assert texts(browser, "#envy") == [] and "envi" not in texts(browser, "main")[0]


def test_properties_are_a_table(browser, show):
    outcome = verified(samples.EVEN | {"pool": {"voucher": 3}}, samples.TWO_VOUCHERS)
    found = envyref.properties(outcome.instance, outcome.answer, names=["complete", "EF1"])
    show(replace(outcome, properties=tuple(found.values())), width=390)
    assert texts(browser, "#properties .finding") == ["no", "yes"]
    assert texts(browser, "#properties .why") == [each.explanation for each in found.values()]
    assert browser.execute_script(BROKEN) == []


def _hostile_outcomes():
    yield verified(circle(HOSTILE), circle_answer(HOSTILE))
    yield verified(circle(HOSTILE), {"status": "feasible", "extension": {HOSTILE[0]: {}}})
    yield verified(circle(HOSTILE), {"status": "feasible", "extension": {HOSTILE[0] + "!": {}}})
    many = [f"{name}{i}" for name in HOSTILE for i in range(2)]
    tastes = dict.fromkeys(HOSTILE, 1)
    pool = dict.fromkeys(HOSTILE, "unlimited")
    yield solved(
        samples.document(dict.fromkeys(many, tastes), {many[0]: HOSTILE}, pool), quick=True
    )
    yield advised(
        samples.document(
            dict.fromkeys(HOSTILE, tastes),
            {HOSTILE[0]: HOSTILE},
            {HOSTILE[1]: 2},
            money={HOSTILE[1]: {"unit": 1, "sign": HOSTILE[1]}},
            limits=[{"agents": HOSTILE, "at_most": 1}],
        ),
        patient=True,
    )
    odd = {HOSTILE[0]: 1, HOSTILE[1]: 2}
    pool = {HOSTILE[1]: "unlimited"}
    yield solved(samples.document(dict.fromkeys(HOSTILE[:2], odd), {HOSTILE[0]: HOSTILE[:1]}, pool))


def test_hostile_names_stay_text(browser, show):
    for outcome in _hostile_outcomes():
        show(outcome, source=HOSTILE[2], from_table=True, warnings=HOSTILE[:4])
        assert texts(browser, "script, img, [onerror]") == []
        assert browser.title.endswith(HOSTILE[2])
        assert texts(browser, "#people tbody th")[0].startswith(HOSTILE[0])
        assert not set(texts(browser, "body")[0]) & set("\x1b\x07\u202e")


@pytest.mark.parametrize("count", range(2, 9))
def test_people_in_a_drawing_do_not_overlap_and_their_names_fit(browser, show, count):
    people = [f"{'WM' * 20} {i}" if i % 2 else f"Bartholomew Cubbins {i}" for i in range(count)]
    show(verified(circle(people), circle_answer(people)))
    nodes = browser.execute_script(
        "return [...document.querySelectorAll('#argument .node')].map(node => "
        "['rect', 'text'].map(tag => node.querySelector(tag).getBoundingClientRect()))"
    )
    assert len(nodes) == min(count, 6)
    for i, (box, label) in enumerate(nodes):
        assert label["width"] <= box["width"]
        for other, _ in nodes[:i]:
            apart = max(abs(box["x"] - other["x"]) - box["width"], abs(box["y"] - other["y"]) - 30)
            assert apart > 20


def _download(browser, folder, filename):
    browser.find_element("link text", filename).click()
    deadline = time.monotonic() + 20
    while not (folder / filename).exists() or list(folder.glob("*.crdownload")):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return (folder / filename).read_bytes()


def test_downloads_are_exact_and_pass_the_printed_command(browser, show, tmp_path):
    # Beyond the 2 MB at which browsers stop following a data: link.
    source = (json.dumps(samples.EVEN) + "\r\n" * 700_000).encode("utf-16")
    (tmp_path / "will.json").write_bytes(source)
    instance = envyref.load_instance(tmp_path / "will.json").with_budget(2)
    answer = b"\xef\xbb\xbf" + json.dumps(samples.TWO_VOUCHERS).encode()
    checks = envyref.verify(instance, answer, z3=False)
    show(Outcome.of_verify(instance, answer, checks, False, False))
    folder = tmp_path / "saved"
    folder.mkdir()
    behaviour = {"behavior": "allow", "downloadPath": str(folder)}
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", behaviour)

    saved = [_download(browser, folder, filename) for filename in texts(browser, "a[download]")]
    assert saved[:2] == [source, answer]
    assert b"Bo,voucher,2" in saved[2]
    assert texts(browser, ".digest") == [hashlib.sha256(data).hexdigest() for data in saved]
    command = shlex.split(texts(browser, "#recheck")[0])
    assert command[-2:] == ["--budget", "2"]
    assert subprocess.run([sys.executable, "-m", *command], cwd=folder).returncode == 0


def _stays_readable(browser, people):
    assert len(texts(browser, "#people tbody tr")) == people
    assert len(texts(browser, "#envy .map image")) == 2
    assert browser.execute_script("return document.documentElement.scrollHeight") < 4000


def test_730_people_stay_readable_and_all_are_printed(browser, show):
    show(solved(crowd(730), quick=True))
    _stays_readable(browser, 730)
    pdf = base64.b64decode(browser.print_page())
    assert 10 < pdf.count(b"/Type /Page\n") < 30


@needs_shared
def test_730_real_students(browser, show):
    instance = envyref.load_instance(SHARED / "cases" / "umass-730.json")
    result = envyref.solve(instance, quick=True, z3=False)
    show(Outcome(instance, result.checks, result.answer))
    _stays_readable(browser, 730)


def test_one_person_and_numbers_of_4000_digits(browser, show):
    show(solved(samples.document({"Ann": {"book": 1}}, {}, {})))
    assert "nothing needs to be added" in texts(browser, "h1")[0]
    huge = samples.twins({"book": "1e4000", "voucher": "1e-4000"}, {"voucher": "unlimited"})
    show(solved(huge, quick=True))
    assert "(8,001 digits)" in texts(browser, "h1")[0]
    assert len(texts(browser, "main")[0]) < 4000


# Words and amounts that are split over lines, and whatever sticks out of its table or the page.
BROKEN = """
const faults = [];
for (const table of document.querySelectorAll('.table')) {
  if (table.scrollWidth > table.clientWidth + 1) faults.push(table.parentNode.id + ' overflows');
  const texts = document.createTreeWalker(table, NodeFilter.SHOW_TEXT), range = new Range();
  while (texts.nextNode()) {
    for (const word of texts.currentNode.data.matchAll(/[^ \\n]+/g)) {
      range.setStart(texts.currentNode, word.index);
      range.setEnd(texts.currentNode, word.index + word[0].length);
      const boxes = [...range.getClientRects()];
      if (boxes.length > 1 || boxes.some(box => box.right > innerWidth)) faults.push(word[0]);
    }
  }
}
return faults;
"""
OVERLAPS = """
const faults = [];
for (const ring of document.querySelectorAll('.ring')) {
  const parts = [...ring.querySelectorAll('.amount, .node rect')];
  const frame = ring.getBoundingClientRect();
  parts.forEach((part, i) => {
    const a = part.getBoundingClientRect();
    if (a.left < frame.left || a.right > frame.right) faults.push(part.textContent);
    for (const b of parts.slice(0, i).map(other => other.getBoundingClientRect()))
      if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        faults.push(part.textContent);
  });
}
return faults;
"""


@pytest.fixture(scope="module")
def estates():
    return [
        solved(samples.heirs(4_000_000, entitlements={"Margarethe": 2}), quick=True),
        advised(samples.heirs(1000), patient=True),
        verified(
            samples.heirs(1000), {"status": "feasible", "extension": {"Tom": {"cash": 10**9}}}
        ),
    ]


@pytest.mark.parametrize(
    ("width", "media"), [(1200, "screen"), (660, "screen"), (390, "screen"), (673, "print")]
)
def test_an_estates_amounts_neither_overlap_nor_break(browser, show, estates, width, media):
    for outcome in estates:
        show(outcome, width=width, media=media, from_table=True)
        assert browser.execute_script(BROKEN) == []
        assert browser.execute_script(OVERLAPS) == []
        # Every arrow has its amount: on it, or in the list below.
        assert len(texts(browser, ".amount, .amounts li")) == len(texts(browser, ".arrow")) > 3
        assert "€1,310,000.00" in browser.find_element("id", "values").text


def test_the_labels_of_two_diagonals_stay_apart(browser, show):
    values = {"A": {"c": 251500.25}, "B": {"d": 276000.75}, "C": {}, "D": {}}
    show(
        verified(
            samples.document(values, {"C": ["c"], "D": ["d"]}, {}),
            {"status": "feasible", "extension": {}},
        )
    )
    assert texts(browser, ".amount") == ["251,500.25", "276,000.75"]
    assert browser.execute_script(OVERLAPS) == []


def test_the_rules_the_cost_and_what_was_read_are_shown(browser, show):
    data = samples.EVEN | {"costs": {"voucher": 2.5}, "limits": [{"at_most": 4}], "tolerance": 0.5}
    show(verified(data, samples.TWO_VOUCHERS), from_table=True, left_out=('the column "Lot"',))
    assert texts(browser, "#rules li") == [
        "Envy of up to 0.5 is allowed.",
        "One copy costs: voucher 2.50.",
        "At most 4 items in all for each person.",
    ]
    assert texts(browser, "#cost") == ["The additions cost 5 in all."]
    read = ["Ann and Bo", "Ann has book", "unlimited voucher", 'the column "Lot"']
    assert [row for row in texts(browser, "#read dd") if row in read] == read


def test_a_no_comes_with_the_closest_plan_and_files_for_its_advice(browser, show):
    show(advised(samples.ODD, patient=True))
    assert "leaves envy of at most 1. It is proved" in texts(browser, "#closest")[0]
    assert ONE_SCALE in texts(browser, "#closest")[0]
    script = "return [...document.links].map(link => [link.download, link.href.split(',')[1]])"
    links = browser.execute_script(script)
    files = {filename: base64.b64decode(data) for filename, data in links}
    assert len(files) == len(links)
    assert "closest" not in json.loads(files["answer.json"])
    envycheck.check(files["instance.json"], files["closest.json"], require_minimal=True)
    envycheck.check(files["help-1.instance.json"], files["help-1.answer.json"])


def test_paper_does_not_claim_to_hold_files(browser, show):
    for media in ("screen", "print"):
        show(advised(samples.ODD), media=media)
        shown = browser.find_element("tag name", "main").text
        assert ("stored inside this page" in shown) == (media == "screen")
        assert ("does not carry the files" in shown) == (media == "print")
        assert "envyref check-page" in shown


def test_no_count_of_cents_reaches_the_page(browser, show, estates):
    for outcome in estates:
        show(outcome)
        shown = browser.find_element("tag name", "main").text
        assert str(outcome.plan.size) not in shown.replace(",", "")


def test_course_numbers_are_not_broken_at_their_hyphens(browser, show):
    courses = [f"{number}-01" for number in range(201, 230)]
    held = {f"s{k}": courses[:k] for k in range(1, 12)}
    data = samples.document(dict.fromkeys(held, dict.fromkeys(courses, 0)), held, {})
    for width in (390, 700):
        show(solved(data), width=width)
        assert browser.execute_script(BROKEN) == []
