"""The forms of --allocation and --pool."""

import pytest

from tests.spreadsheets.reading import PLAIN, SURVEY, read, refusal

HELD = {"Ann": ["house", "bike", "bike"], "Bo": ["voucher"]}
POOL = {"voucher": "unlimited", "bike": 3}


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "beside").write_text(text)
        return tmp_path / "beside"

    return write


@pytest.mark.parametrize(
    "text",
    [
        "person,item,count\nAnn,house,1\nann,BIKE,2\nBo,voucher,1\nBo,bike,0\nTotal,,4\n",
        "Allocation\n\nQty;Course;Student;Notes\n1;house;Ann;\n2;bike;Ann;7\n1;voucher;Bo;\n",
        "student,course\nAnn,bike\nBo,voucher\nAnn,house\nAnn,bike\n",
        'name,bundle\nAnn,"house, bike x2"\nBo,voucher\n',
        "student,enrolled in\nAnn,house; bike; bike\nBo,voucher\n",
        "student,course 1,course 2,course 3\nAnn,house,bike,bike\nBo,voucher,,\n",
        "student,courses,,\nAnn,house,bike,bike\nBo,voucher,,\n",
        "item,held by\nhouse,Ann\nbike,Ann x2\nvoucher,Bo\n",
        "person,house,voucher,bike\nAnn,x,,2\nBo,0,TRUE,0\n",
        ",house,voucher,bike\nAnn,1,0,2\nBo,0,1,0\n",
        "item,Ann,Bo\nhouse,1,\nvoucher,,1\nbike,2,\n",
        "Ann,house,1\nAnn,bike,2\nBo,voucher,1\n",
        "Ann,house,bike,bike\nBo,voucher\n",
        '{"Ann": ["bike", "house", "Bike"], "bo": "voucher"}',
        '{"Ann": {"house": 1, "bike": 2}, "Bo": {"voucher": 1, "bike": 0}}',
        '{"allocation": {"Ann": ["house", "bike", "bike"], "Bo": ["voucher"]}}',
    ],
)
def test_allocations(file, text):
    assert read(SURVEY, allocation=file(text), pool=0)[0]["allocation"] == HELD


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("person,item\nAnn,hous\n", 'cell B2: there is no item "hous" in the valuations; did you'),
        ("Anne,house\n", 'cell A1: there is no person "Anne"'),
        ("Anne,house,1\nBo,bike,1\n", 'cell A1: there is no person "Anne"'),
        ("Ann,hous\nBo,bike\n", 'cell B1: there is no item "hous"'),
        ("Ann,house\nperson,item\nBo,bike\n", "row 1: it stands above the header"),
        ("person,item,count\nAnn,house,\n", "cell C2: the count is missing"),
        ("person,item,count\nAnn,house,0.5\n", "cell C2: expected a whole number"),
        ("person,item,count\nAnn,,2\n", "cell B2: the item is missing"),
        ("person,item,count\n,house,2\n", "cell A2: the person is missing"),
        ("person,item,count\nAnn; Bo,house,2\n", "unclear who has what"),
        ("person,item,Anzahl\nAnn,house,2\n", 'head it "count"'),
        ("person,item,No.\nAnn,house,2\n", 'head it "count"'),
        ("person,got,wanted\nAnn,house,bike\n", 'both "got" and "wanted" list items'),
        ("person,house,byke\nAnn,1,1\n", 'cell C1: there is no item "byke"'),
        ("hello\n", "expected the headings"),
        ('{"Ann": ["house"], "ann": []}', '"Ann" is listed twice'),
        ('{"Ann": [null]}', "expected a list of items"),
        ('{"Ann": {"house": -1}}', "cannot be negative"),
        ("[]", "expected an object"),
    ],
)
def test_bad_allocations(file, text, message):
    assert message in refusal(SURVEY, allocation=file(text), pool=0)


def test_a_column_of_wishes_is_not_held(file):
    text = "person,item,first choice\nAnn,house,bike\n"
    assert read(SURVEY, allocation=file(text), pool=0)[0]["allocation"] == {"Ann": ["house"]}


@pytest.mark.parametrize(
    "text",
    [
        "item,supply\nbike,3\nVoucher,inf\nhouse,\nTotal,3\n",
        "Spare seats\nCount;Course\n3;bike\n∞;voucher\n",
        "course,left over\nbike,3\nvoucher,unlimited\n",
        "voucher,unlimited\nbike,3\n",
        "voucher,bike\nunlimited,3\n",
        "item,voucher,bike\nsupply,unlimited,3\n",
        PLAIN,
        '{"Bike": 3, "voucher": "inf"}',
        '{"pool": {"bike": 3, "voucher": "unlimited"}}',
    ],
)
def test_pools(file, text):
    assert read(SURVEY, allocation={}, pool=file(text))[0]["pool"] == POOL


@pytest.mark.parametrize(
    ("given", "supply"),
    [("unlimited", "unlimited"), (float("inf"), "unlimited"), ("5", 5), (5, 5), (0, 0)],
)
def test_one_supply_for_every_item(given, supply):
    pool = read(SURVEY, allocation={}, pool=given)[0]["pool"]
    assert pool == {"house": supply, "voucher": supply, "bike": supply}


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("-2", '--pool: "-2" is negative'),
        ("1,5", "--pool: expected a whole number"),
        ("unlimted", 'is not a file, a number or "unlimited"'),
        (2.5, "expected a path or a dict"),
    ],
)
def test_bad_supplies(given, message):
    assert message in refusal(SURVEY, allocation={}, pool=given)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("item,supply\nbike,3\nBike,1\n", 'cell A3: "bike" is in cell A2 already'),
        ("byke,3\nvoucher,1\n", 'cell A1: there is no item "byke"'),
        ("item\nbike\n", "expected the headings"),
        ('{"pool": {"bike": 3}, "budget": 2}', "--budget"),
    ],
)
def test_bad_pools(file, text, message):
    assert message in refusal(SURVEY, allocation={}, pool=file(text))


def test_a_capacity_is_said_to_be_further_copies(file):
    assert "besides those held" in read(SURVEY, {}, file("course,capacity\nbike,3\n"))[1]


@pytest.mark.parametrize(
    "values",
    [
        "user,film,stars\n1,1,4\n1,2,3\n2,1,5\n2,2,1\n",
        "user,1,2\n1,4,3\n2,5,1\n",
    ],
)
def test_a_heading_of_the_values_means_the_same_in_the_allocation(convert, values):
    found = convert(values, "--people user --allocation held --pool 1", held="film,user\n2,1\n")
    assert found.document["allocation"] == {"1": ["2"]}


def test_the_likeliest_column_of_supplies_is_suggested(file):
    message = refusal(SURVEY, allocation={}, pool=file("Code,Ding,Taken,Still left\n71,bike,9,2\n"))
    assert message.endswith('--column "supply=Still left"')
