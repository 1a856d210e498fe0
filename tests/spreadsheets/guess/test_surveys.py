"""Exports of survey tools, the long layout, and the options and evidence that settle them."""

import json

import pytest

from envyref import load_instance
from tests.spreadsheets.reading import ESTATE, PLAIN, SURVEY, workbook

VALUES = {"Ida": {"Yoga": 5, "Judo": 1}, "Max": {"Yoga": 4, "Judo": 2}}
HELD = "person,item\nIda,Yoga\n"
BESIDE = "--allocation held --pool 2"
ASK = "How keen are you?"

FORMS = f"""Zeitstempel,Wie heißt du?,Your year of study,{ASK} [Yoga],{ASK} [Judo],Anything else?
01.03.2026 10:15:22,Ida,3,5,1,
01.03.2026 11:02:09,Max,1,4,2,More mats please
"""
QUALTRICS = (
    "StartDate,Progress,Duration (in seconds),ResponseId,RecipientEmail,Q1,Q2_1,Q2_2,Q3\n"
    f"Start Date,Progress,Duration (in seconds),Response ID,Recipient Email,Your name,"
    f"{ASK} - Yoga,{ASK} - Judo,How old are you?\n"
)
IMPORTS = ",".join(
    f'"{{""ImportId"":""{name}""}}"'
    for name in ["startDate", "progress", "duration", "_recordId", "x", *["QID1"] * 4]
)
ANSWERS = "2026-03-01 10:15,100,38,R_1,,Ida,5,1,20\n2026-03-01 10:19,100,52,R_2,,Max,4,2,31\n"
MONKEY = f"""Respondent ID,Collector ID,Start Date,First Name,What do we call you?,{ASK},,Age
,,,,Open-Ended Response,Yoga,Judo,Response
11801,4461,03/01/2026 10:15,,Ida,5,1,20
11802,4461,03/01/2026 10:19,,Max,4,2,31
"""
LONG = "pupil,club,keenness\nIda,Yoga,5\nMax,Yoga,4\nida,Judo,1\nMax,judo,2\n"
SHAPES = {
    "forms": FORMS,
    "qualtrics": f"{QUALTRICS}{IMPORTS}\n{ANSWERS}",
    "qualtrics, two rows": QUALTRICS + ANSWERS,
    "qualtrics, titled": f"Club survey\n{QUALTRICS}{IMPORTS}\n{ANSWERS}",
    "surveymonkey": MONKEY,
    "surveymonkey, workbook": workbook(
        [[cell or None for cell in line.split(",")] for line in MONKEY.splitlines()],
        lambda book: book["S"].merge_cells("F1:G1"),
    ),
    "a sentence": "Name,Is Yoga your thing?,Is Judo your thing?\nIda,5,1\nMax,4,2\n",
    "a suffix": "Name,Yoga (1-5),Judo (1-5)\nIda,5,1\nMax,4,2\n",
    "names last": "Form,Yoga,Judo,Called\nA,5,1,Ida\nB,4,2,Max\n",
    "long": LONG,
    "long, below a title with a gap": "Spring,,Draft\n" + LONG,
    "long, with units and a total": LONG.replace("\n", "\n,,points\n", 1) + "Total,,12\n",
    "qualtrics, en dashes": (QUALTRICS + ANSWERS).replace(" - ", " – "),
    "long, turned": "club,pupil,keenness\nYoga,Ida,5\nYoga,Max,4\nJudo,Ida,1\nJudo,Max,2\n",
    "long, headed": "id,value,item,student,notes\n1,5,Yoga,Ida,\n2,4,Yoga,Max,x\n3,1,Judo,Ida,\n"
    "4,2,Judo,Max,\n",
}


@pytest.mark.parametrize("shape", SHAPES)
def test_shapes(convert, shape):
    found = convert(SHAPES[shape], BESIDE, held=HELD)
    assert found.values == VALUES
    assert found.document["allocation"] == {"Ida": ["Yoga"]}
    assert found.document["pool"] == {"Yoga": 2, "Judo": 2}


@pytest.mark.parametrize("shape", ["forms", "qualtrics", "qualtrics, two rows", "long"])
def test_shapes_without_evidence(convert, shape):
    assert convert(SHAPES[shape], "--allocation none --pool 2").values == VALUES


def test_the_other_tables_may_use_codes_or_whole_headings(convert):
    found = convert(SHAPES["qualtrics"], BESIDE, held="person,item\nR_2,Q2_2\n")
    assert found.values == {"R_1": {"Q2_1": 5, "Q2_2": 1}, "R_2": {"Q2_1": 4, "Q2_2": 2}}
    found = convert(FORMS, BESIDE, held=f"Ida,{ASK} [Yoga]\n")
    assert found.values["Max"][f"{ASK} [Judo]"] == 2


def test_headings_stay_whole_without_a_reason_to_cut_them(convert):
    for heading in (
        "Room [{}]",
        "An introduction to algebra - Section {}",
        "Who is afraid of art? [{}]",
        "course {}",
    ):
        first, second = heading.format(1), heading.format(2)
        found = convert(f"name,{first},{second},desk\nIda,1,3,2\n", BESIDE, held="Ida,desk,1\n")
        assert list(found.values["Ida"]) == [first, second, "desk"]


def test_a_name_that_fits_two_headings_is_not_guessed(convert):
    found = convert("name,Yoga (Mon),Yoga (Tue),Judo (Mon)\nIda,1,2,3\n", BESIDE, held=HELD)
    assert 'there is no item "Yoga"' in found.told


def test_the_pool_shows_that_rows_are_items(convert):
    table = "Verein,Ida,Max\nYoga,5,4\nJudo,1,2\n"
    found = convert(table, "--allocation held --pool pool", held=HELD, pool="Was,Rest\nJudo,1\n")
    assert (found.values, found.document["pool"]) == (VALUES, {"Judo": 1})


@pytest.mark.parametrize(
    "held", ["pupil,club\nIda,Yoga\n", "club,pupil\nYoga,Ida\n", "Spring\nKind,Verein\nIda,Yoga\n"]
)
def test_a_first_row_that_names_nothing_is_a_header(convert, held):
    found = convert("pupil,Yoga,Judo\nIda,5,1\nMax,4,2\n", BESIDE, held=held)
    assert found.document["allocation"] == {"Ida": ["Yoga"]}


def test_a_first_row_with_two_slips_is_not(convert):
    assert 'no person "Idaa"' in convert(LONG, BESIDE, held="Idaa,Yogga\nMax,Judo\n").told


def test_ratings_in_words(convert):
    table = "Kind,Yoga,Judo,Why\nIda,good,no,x\nMax,Available,so-so,y\n"
    words = "--values 'good=5, available=4' --values no=1,so-so=2"
    assert convert(table, f"{BESIDE} {words}", held=HELD).values == VALUES
    found = convert(SURVEY, "--allocation none --pool 1 --values 50=0.5")
    assert found.values["Ann"]["house"] == "0.5"


@pytest.mark.parametrize(
    "options",
    [
        "--ignore 'x?' --ignore 'M*'",
        "--items yoga --items 'J*'",
        "--ignore 'column B' --ignore 'column c' --ignore mats",
    ],
)
def test_patterns_choose_columns_and_spare_people(convert, options):
    table = "name,x1,x2,Yoga,Judo,Mats\nIda,7,7,5,1,3\nMax,9,7,4,2,3\n"
    pool = "item,supply\nYoga,1\nJudo,1\nMats,4\n"
    found = convert(table, f"--allocation held --pool pool {options}", held=HELD, pool=pool)
    assert (found.values, found.told) == (VALUES, "")


def test_people_by_column_or_by_number(convert):
    table = "Given,Family,Badge,Yoga,Judo\nIda,Li,17,5,1\nMax,Li,4,4,2\n"
    beside = "--allocation none --pool 1 --items '????'"
    assert list(convert(table, f"{beside} --people badge").values) == ["17", "4"]
    assert list(convert(table, f"{beside} --people Given --people Family").values) == [
        "Ida Li",
        "Max Li",
    ]
    found = convert("Yoga,Judo\n5,1\n4,2\n", f"{BESIDE} --number-people", held="2,Judo\n")
    assert found.values == {"1": VALUES["Ida"], "2": VALUES["Max"]}
    assert found.document["allocation"] == {"2": ["Judo"]}


def test_the_plain_layout_in_other_words(convert):
    table = PLAIN.replace("item,held by,supply,Ann,Bo", "Ding,Erbe,Rest,Ann,Bo")
    options = "--column item=Ding --column 'held by=Erbe' --column supply=rest"
    assert convert(table, options) == (ESTATE, "")
    found = convert(PLAIN.replace("held by,supply,Ann,Bo", "Left to,supply,Ann's bid,Bo's bid"))
    assert found.document == ESTATE
    assert '"Left to" names people' in found.told


def test_people_and_items_of_the_plain_layout(convert):
    found = convert(PLAIN + "budget,,3,,\n", "--people Ann --items house --items 'b*'")
    assert (found.values, found.document["budget"]) == ({"Ann": {"house": 50, "bike": 7}}, 3)


def test_a_capacity_counts_what_is_held(convert):
    held = "Ida,Yoga\nMax,Yoga\nMax,Judo\n"
    seats = "course,free,capacity\nYoga,9,3\nJudo,9,inf\n"
    found = convert(LONG, "--allocation held --capacity seats", held=held, seats=seats)
    assert found.document["pool"] == {"Yoga": 1, "Judo": "unlimited"}
    found = convert(LONG, "--allocation held --capacity 1")
    assert found.document["pool"] == {"Yoga": 0, "Judo": 0}
    assert 'more is held of "Yoga" than its capacity' in found.told
    found = convert("item,held by,capacity,Ann,Bo\nlaw,Ann; Bo,5,1,3\n")
    assert found.document["pool"] == {"law": 3}


def test_load_instance_takes_the_same(tmp_path):
    path = tmp_path / "t.csv"
    path.write_text(
        "who,what,how,when\nIda,Yoga,very,1\nIda,Judo,1,2\nMax,Yoga,4,3\nMax,Judo,2,4\n"
    )
    instance = load_instance(
        path,
        allocation={"Ida": ["Yoga"]},
        capacity={"Yoga": 3, "Judo": 1},
        people="who",
        columns={"item": "what", "value": "how"},
        values={"very": 5},
    )
    assert json.loads(instance.to_json())["valuations"] == VALUES
    assert instance.goods == {"Yoga": 2, "Judo": 1}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--people Nom", '--people "Nom" matches none of "person", "house"'),
        ("--items 'z*'", '--items "z*" matches none of "house"'),
        ("--column item", "expected a pair"),
        ("--column colour=house", '"colour" is none of item, person'),
        ("--column cost=Preis", 'no table has the heading "Preis"'),
        ("--values yes", "expected words and numbers"),
        ("--values yes=1,YES=2", "two numbers"),
        ("--capacity 3", "say the same thing"),
        ("--people person --number-people", "exclude each other"),
    ],
)
def test_bad_options(convert, options, message):
    found = convert(SURVEY, f"--allocation none --pool 1 {options}")
    assert found.document is None
    assert message in found.told


def test_the_columns_that_surveymonkey_adds_get_no_warning(convert):
    text = (
        "Respondent ID,Collector ID,Start Date,End Date,Prénom,Notez,\n"
        ",,,,Open-Ended Response,chant,judo\n"
        "1181,4001,01/02/2024,01/02/2024,Mia,5,2\n"
        "1182,4001,01/02/2024,01/03/2024,Ben,4,3\n"
    )
    found = convert(text, "--allocation held --pool 1", held="Mia,chant\n")
    assert found.values == {"Mia": {"chant": 5, "judo": 2}, "Ben": {"chant": 4, "judo": 3}}
    assert found.told == ""
