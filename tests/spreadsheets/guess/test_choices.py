"""Ranked choices, in tables and in PrefLib's files."""

import pytest

ANY = "--allocation none --pool 1"
RANKED = {"Ann": {"oboe": 2, "harp": 1}, "Bo": {"tuba": 2, "oboe": 1}}
CELLS = "\nAnn,oboe,harp\nBo,tuba,Oboe\n"
NAMES = "".join(f"# ALTERNATIVE NAME {n}: {name}\n" for n, name in enumerate("abc", start=1))


@pytest.mark.parametrize(
    "table",
    [
        "name,First choice,Second choice" + CELLS,
        "name,Preference 1,Preference 2" + CELLS,
        "name,Erstwunsch,Zweitwunsch" + CELLS,
        "name,Your top 2 picks [1st],Your top 2 picks [2nd]" + CELLS,
        "Choice 2,name,Choice 1,Reason for choice 1\nharp,Ann,oboe,fun\noboe,Bo,tuba,\n",
        "name,Please rank them\nAnn,oboe;harp;\nBo,tuba;oboe;\n",
    ],
)
def test_cells_name_the_items(convert, table):
    found = convert(table, ANY)
    assert (found.values, found.told) == (RANKED, "")


def test_other_headings_are_asked_about(convert):
    _, _, hints = convert("name,A,B" + CELLS, ANY).told.partition("best first, add ")
    assert convert("name,A,B" + CELLS, f"{ANY} {hints.partition(';')[0]}").values == RANKED


def test_cells_number_the_items(convert):
    table = "name,Badge,Choice 1,Choice 2\nAnn,70012,12,3\nBo,70455,3,8\n"
    found = convert(table, ANY)
    assert list(found.document["pool"]) == ["3", "8", "12"]
    assert found.values == {"Ann": {"12": 2, "3": 1}, "Bo": {"3": 2, "8": 1}}
    assert convert(table, f"{ANY} --keep 'Choice 1'").values["Ann"]["Choice 1"] == 12


def test_ratings_beside_a_favourite_stay_ratings(convert):
    table = "name,oboe,harp,First choice,Second choice\nAnn,5,1,oboe,harp\nBo,2,4,harp,oboe\n"
    assert convert(table, ANY).values["Ann"] == {"oboe": 5, "harp": 1}


def test_values_change_the_ranks_and_others_may_be_held(convert):
    options = "--allocation held --pool 1 --values '1=9,second choice=4' --ignore tuba"
    found = convert("name,First choice,Second choice" + CELLS, options, held="Ann,harp\nBo,lute\n")
    assert found.values == {"Ann": {"oboe": 9, "harp": 4, "lute": 0}, "Bo": {"oboe": 4}}
    assert 'nobody chose "lute"' in found.told


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("# DATA TYPE: soc\n" + NAMES + "2: 1,2,3\n1: 3,1,2\n", {"a": 2, "b": 1, "c": 3}),
        (NAMES.replace("\n", "\r").replace(" ", "\xa0") + "2: 1,2,3\r1: 2\r", {"b": 3}),
        ("# DATA TYPE: toc\r\n" + NAMES + "2: 1,2,3\r\n1: {2, 3}, 1\r\n", {"a": 2, "b": 3, "c": 3}),
        (
            "# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: No\n" + NAMES + "3: 2,{1,3}\n",
            {"a": 0, "b": 1, "c": 0},
        ),
    ],
)
def test_preflib(convert, text, last):
    found = convert(text, ANY)
    assert (list(found.values), found.values["3"], found.told) == (["1", "2", "3"], last, "")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("1: 1,4", "line 4: alternative 4"),
        ("1: 1,1", "line 4: alternative 1"),
        ("1: {1", "line 4: expected a count"),
        ("999999999: 1", "more than the limit"),
        ("# DATA TYPE: wmd", "is none of soc"),
    ],
)
def test_bad_preflib(convert, line, message):
    assert message in convert(NAMES + line, ANY).told


def test_a_slip_in_a_choice_is_named(convert):
    table = "name,1st choice,2nd choice\nAnn,Clarinet,Lab 1\nBo,Lab 2,Clarinett\n"
    assert '"Clarinet" and "Clarinett" are read as two items' in convert(table, ANY).told
    assert convert(table.replace("tt", "t"), ANY).told == ""


@pytest.mark.parametrize(
    ("table", "told"),
    [
        ("name,Choice 1,Choice 2\nAnn,3,3\nBo,1,2\n", 'if they name items, add --column "choice='),
        ("name,Choice 1,Choice 2,1st pick\nAnn,oboe,harp,tuba\n", "two columns are for choice 1"),
        ("name,Choice 1,Choice 2\nAnn,oboe,Oboe\nBo,oboe,harp\n", "the better rank counts"),
    ],
)
def test_doubtful_choices(convert, table, told):
    assert told in convert(table, ANY).told
