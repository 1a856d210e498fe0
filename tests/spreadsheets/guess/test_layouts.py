"""Both layouts, as people save them."""

import csv

import pytest

from tests.shared import SHARED, needs_shared
from tests.spreadsheets.reading import BESIDE, ESTATE, HEADER, PLAIN, SURVEY, read, refusal


def each_line(text, change):
    return "".join(change(line) + "\n" for line in text.splitlines())


def extra_column(text, heading, *cells):
    column = iter([heading, *cells, "", "", ""])
    return each_line(text, lambda line: f"{line},{next(column)}")


SAVED = {
    "clean": lambda t: t,
    "bom": lambda t: t.encode("utf-8-sig"),
    "utf-16": lambda t: t.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": lambda t: t.encode("utf-16-be"),
    "utf-32": lambda t: t.encode("utf-32"),
    "crlf": lambda t: t.replace("\n", "\r\n"),
    "cr": lambda t: t.replace("\n", "\r"),
    "german": lambda t: t.replace(",", ";").replace(".", ","),
    "quoted decimal comma": lambda t: t.replace("12.5", '"12,5"'),
    "bars": lambda t: t.replace(",", "|"),
    "sep line": lambda t: "sep=;\n" + t.replace(",", ";"),
    "spaces": lambda t: t.replace(",", " \xa0, "),
    "space after quote": lambda t: t.replace("Bo,", '"Bo" ,').replace("house,", '"house" ,'),
    "blank rows": lambda t: t.replace("\n", "\n\n,,,\n  \n"),
    "title": lambda t: "The estate, as divided\n\n" + t,
    "titled semicolons": lambda t: "One, two, three, four, five, six\n" + t.replace(",", ";"),
    "comments": lambda t: f"# exported today\n{t}# the end\n",
    "margin": lambda t: each_line(t, lambda line: f",{line},"),
    "reversed": lambda t: each_line(t, lambda line: ",".join(line.split(",")[::-1])),
    "headings": lambda t: t.replace("item,held by,", "ITEM,Held_By:,").replace("person", "Name"),
    "currency": lambda t: t.replace("50", "$50.00").replace("12.5", "12.50 €"),
    "notes": lambda t: extra_column(t, "Remarks", "roof leaks", "2019"),
    "end of file mark": lambda t: t + "\x1a",
}


@pytest.mark.parametrize("form", SAVED)
def test_a_file_as_people_save_it_gives_the_same_instance(form):
    assert read(SAVED[form](PLAIN)) == (ESTATE, "")
    assert read(SAVED[form](SURVEY), **BESIDE) == (ESTATE, "")


@pytest.mark.parametrize("word", ["inf", "INF", "∞", "Infinity", " Unlimited "])
def test_words_for_unlimited(word):
    assert read(PLAIN.replace("unlimited", word)) == (ESTATE, "")


@pytest.mark.parametrize(
    ("cell", "ann", "bo"),
    [
        ("ANN", 1, 0),
        ("Ann; Bo", 1, 1),
        ("Ann, Ann, bo", 2, 1),
        ("Ann and Bo", 1, 1),
        ("Ann & Bo x3", 1, 3),
        ("2 × Ann + Bo (4)", 2, 4),
        ("Ann\nBo", 1, 1),
        ("Ann Bo", 1, 1),
        ("['Ann', 'Bo']", 1, 1),
        ("nobody", 0, 0),
    ],
)
def test_holders_and_copies(cell, ann, bo):
    allocation = read(f'{HEADER}pen,"{cell}",1,1,1\n')[0]["allocation"]
    assert (allocation.get("Ann", []), allocation.get("Bo", [])) == (["pen"] * ann, ["pen"] * bo)


def test_a_name_with_a_separator_is_one_holder():
    text = 'item,held by,supply,"Lee, Ann",Bo & Cy,Bo\npen,"lee, ann; Bo & Cy",1,1,1,1\n'
    assert read(text)[0]["allocation"] == {"Lee, Ann": ["pen"], "Bo & Cy": ["pen"]}


def test_blank_values_and_supplies():
    document, _ = read(HEADER + "Furniture,,,,\npen,Ann,0,,\ncup,,,1,2\n")
    assert document["valuations"] == {"Ann": {"pen": 0, "cup": 1}, "Bo": {"cup": 2}}
    assert document["pool"] == {"pen": 0}


def test_budget_row():
    assert read(PLAIN + "Budget,,20,,\n") == ({**ESTATE, "budget": 20}, "")
    assert read(PLAIN + "'budget,,20,1,1\n")[0]["pool"]["budget"] == 20


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (PLAIN + "Total,,3,59,55.5\n", 'cell A5: "Total" adds up'),
        (PLAIN + ",,,59,55.5\n", "cell A5: it adds up"),
        (PLAIN.replace("voucher", "Subtotal,,,50,40\nvoucher") + "Subtotal,,,9,15.5\n", "cell A6"),
        (extra_column(PLAIN, "Total", "90", "5", "19.5"), 'cell F1: "Total" adds up'),
        (extra_column(PLAIN, "", "roof leaks"), "cell F2: its column has no heading"),
        (extra_column(PLAIN, "ID", "4", "5", "6"), 'cell F1: "ID" numbers the rows'),
        ("Budget: 20\n" + PLAIN, "row 1: a budget above the header is not read"),
        (PLAIN.replace("50,40", "50,40,"), "row 2: it has 6 cells and the header 5"),
    ],
)
def test_what_is_left_out_is_said(text, note):
    document, notes = read(text)
    assert document == ESTATE
    assert note in notes


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (PLAIN.replace("Ann,,50", "Ann,50"), "row 2: it has 4 cells"),
        (PLAIN + "Everything,,3,59,55.5\n", 'cell A5: "Everything" adds up other rows'),
        (extra_column(PLAIN, "Cy"), '"Cy" has no values'),
    ],
)
def test_likely_slips_are_noted(text, note):
    assert note in read(text)[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN.replace("house,Ann", "house,Anne"), 'cell B2: there is no person "Anne"'),
        (PLAIN.replace("house,Ann", "house,Ann x99999999999"), "more copies are held"),
        (PLAIN + "Bike,,1,1,1\n", 'cell A5: "Bike" is in cell A4 already'),
        (PLAIN.replace("Bo", "ann"), 'cell E1: "ann" is in cell D1 already'),
        (PLAIN + ",,1,1,1\n", "cell A5: the name is missing"),
        (PLAIN + "#REF!,,1,1,1\n", "cell A5: expected a name"),
        (PLAIN + "Total,,,60,60\n", '--ignore "Total"'),
        (PLAIN + "Average,,,25,18\n", '--ignore "Average"'),
        (PLAIN + "budget,,1,,\nbudget,,2,,\n", "row 6: the budget is given already"),
        (PLAIN.replace("12.5", "12,5"), "row 4: it has 6 cells"),
        (PLAIN.replace("7,12.5", "7,000"), 'cell E4: "000" looks like the end of "7,000"'),
        (PLAIN.replace("voucher", '"voucher'), "row 3: a quotation mark"),
        (PLAIN.replace("unlimited", "lots"), 'cell C3: expected a whole number or "unlimited"'),
        (PLAIN.replace("supply", "quantity"), '--column "supply=quantity"'),
        ("car,Bo,,20,25\n" + PLAIN, "row 1: it has numbers, but stands above the header"),
        (extra_column(PLAIN, "Price", "9", "1", "4"), 'write "\'Price"'),
        (extra_column(PLAIN, "Total", "9", "1", "4"), "is not the sum"),
        (extra_column(PLAIN, "Colour", "red"), '--ignore "Colour"'),
        (extra_column(PLAIN, "", "9"), "cell F2: its column has no heading"),
        (extra_column(PLAIN, "Owner"), '"Owner" means the same as "held by"'),
        (HEADER, "no rows below"),
        ("house,Ann,,50,40\nbike,,3,7,12\n", "there is no header row"),
        (SURVEY, "--allocation and --pool"),
        (b"%PDF-1.4\n", "not JSON, CSV"),
    ],
)
def test_errors_name_the_place_and_the_cause(text, message):
    assert message in refusal(text)


def test_ignore_and_apostrophe_settle_a_doubtful_column():
    text = extra_column(PLAIN, "Price", "9", "1", "4")
    assert read(text + "Total,,,60,60,\n", ignore=("price", "total")) == (ESTATE, "")
    assert read(text.replace("Price", "'Price"))[0]["valuations"]["Price"]["house"] == 9
    assert '--ignore "Prize" names no column' in read(PLAIN, ignore=("Prize",))[1]


def test_an_option_does_not_override_a_column():
    assert "cell C1: this column and --pool" in refusal(PLAIN, pool="unlimited")
    assert read(PLAIN, pool=1, ignore=("supply",))[0]["pool"]["house"] == 1


@pytest.mark.parametrize(
    "text",
    [
        SURVEY.replace("person", ""),
        "item,Ann,Bo\nhouse,50,40\nvoucher,2,3\nbike,7,12.5\n",
        ",student,house,voucher,bike\n0,Ann,50,2,7\n1,Bo,40,3,12.5\n",
        "Timestamp,Email,Name,house,voucher,bike\n1/2/25 9:00,a@b,Ann,50,2,7\n,,Bo,40,3,12.5\n",
        "Name,Course survey\n" + SURVEY,
    ],
)
def test_other_surveys(text):
    assert read(text, **BESIDE) == (ESTATE, "")


def test_an_answer_is_not_taken_for_a_heading():
    text = "Erbe,house,voucher,bike,Notes\nAnn,50,2,7,no\nBo,40,3,12.5,\n"
    assert read(text, **BESIDE) == (ESTATE, "")
    assert "cell A1: each row is read as a person" in read(text, allocation={}, pool=1)[1]


def test_numbers_as_names():
    document, _ = read("id,101,102\n1,5,6\n2,7,8\n", allocation={"2": ["101"]}, pool=1)
    assert document["valuations"] == {"1": {"101": 5, "102": 6}, "2": {"101": 7, "102": 8}}


@needs_shared
@pytest.mark.parametrize("name", ["ariel-course-points.csv", "umass-course-ratings.csv"])
def test_real_surveys(name):
    path = SHARED / "data" / name
    rows = csv.DictReader(path.read_text().splitlines())
    expected = {row.pop("student"): {k: int(v) for k, v in row.items()} for row in rows}
    document, _ = read(path.read_bytes(), allocation={"s1": ["course7"]}, pool="unlimited")
    assert document["valuations"] == expected
    assert document["pool"] == dict.fromkeys(expected["s1"], "unlimited")
