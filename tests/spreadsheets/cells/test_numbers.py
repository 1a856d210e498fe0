"""Numbers as people type them."""

import pytest

from tests.spreadsheets.reading import read, refusal


def table(first, second="1", supply="1", separator=";"):
    rows = [
        ["item", "held by", "supply", "Ann"],
        ["a", "", f'"{supply}"', f'"{first}"'],
        ["b", "Ann", "", f'"{second}"'],
    ]
    return "".join(separator.join(row) + "\n" for row in rows)


def value(*cells, decimal=None, **shape):
    document, notes = read(table(*cells, **shape), decimal=decimal)
    assert not notes
    return document["valuations"]["Ann"]["a"]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("0.1", "0.1"),
        ("0,125", "0.125"),
        (".5", "0.5"),
        ("12.0", 12),
        ("1,234.5", "1234.5"),
        ("1.234,5", "1234.5"),
        ("1,234,567", 1234567),
        ("1.234.567", 1234567),
        ("1234,567", "1234.567"),
        ("1\u202f234,567", "1234.567"),
        ("1’234.50", "1234.5"),
        ("12,34,567", 1234567),
        ("$ 7", 7),
        ("R$7", 7),
        ("7,50 EUR", "7.5"),
        ("Fr. 50.–", 50),
        ("$ -", 0),
        ("-0", 0),
        ("１２．５", "12.5"),
        ("٣", 3),
        ("2.5E+03", 2500),
        ("1e-3", "0.001"),
        ("1e5000", "1e5000"),
        ("'9007199254740993", "9007199254740993"),
        ("7" * 4500, "7" * 4500),
    ],
    ids=lambda cell: str(cell)[:20],
)
def test_exact_readings(cell, expected):
    assert value(cell) == expected


@pytest.mark.parametrize(
    "cell",
    [
        "n/a",
        "NaN",
        "inf",
        "5k",
        "1/2",
        "10²",
        "½",
        "1 2",
        "1,2,3",
        "1,23.4",
        "1.2.2024",
        "3-4",
        "=1+2",
        "TRUE",
        "$",
        "$5€",
        "#N/A",
        "1_000",
        "0x10",
        "1e9999",
    ],
)
def test_what_is_no_value_is_refused(cell):
    assert "cell D2" in refusal(table(cell))


@pytest.mark.parametrize(("cell", "separator"), [("1,000", s) for s in ",;\t"] + [("1.000", ";")])
def test_an_ambiguous_number_names_its_cell_and_the_option(cell, separator):
    message = refusal(table(cell, separator=separator))
    assert f'cell D2: "{cell}" is ambiguous' in message
    assert "--decimal point" in message
    readings = [value(cell, separator=separator, decimal=mark) for mark in ("point", "comma")]
    assert readings == ([1000, 1] if "," in cell else [1, 1000])


def test_another_cell_settles_the_mark():
    assert value("1,250", "0.5") == 1250
    assert value("1,250", "0,5") == "1.25"
    assert value("1,250", "2,000,000") == 1250


def test_a_name_or_a_note_does_not_settle_it():
    assert "ambiguous" in refusal("item;held by;supply;Ann;notes\n2.5;Ann;1;1,250;\nb;;;1;a 1.5\n")


def test_contradicting_cells_settle_nothing():
    assert "ambiguous" in refusal(table("0.5", "0,5") + "c;;;1,250\n")
    assert "both decimal points and decimal commas" in read(table("0.5", "0,5"))[1]
    assert "not a number under --decimal point" in refusal(table("0,5"), decimal="point")


def test_between_commas_a_point_is_a_decimal_point_and_that_is_said():
    document, notes = read(table("1.125", separator=","))
    assert document["valuations"]["Ann"]["a"] == "1.125"
    assert "cell D2" in notes
    assert "--decimal comma makes it 1125" in notes


def test_a_supply_is_whole():
    assert read(table("1", supply="1,500", separator=","))[0]["pool"] == {"a": 1500}
    for supply in ("1.500", "2.5", "$3", "-1"):
        assert "cell C2" in refusal(table("1", supply=supply, separator=","))
    for supply, separator in (("150,000", ","), ("150.000", ";"), ("150,000", "\t")):
        assert read(table("1", supply=supply, separator=separator))[0]["pool"] == {"a": 150000}
    assert read(table("0,5", supply="150,000"))[0]["pool"] == {"a": 150}


def test_one_person_has_one_unit():
    assert value("12.5%", "50 %") == "0.125"
    assert value("$5", "6 USD") == 5
    assert "two units" in refusal(table("$5", "€6"))
    assert "two units" in refusal(table("5%", "6"))


def test_a_number_that_excel_shortened_is_noted():
    assert "rounded" in read(table("1.23457E+15"))[1]


@pytest.mark.parametrize(
    ("cell", "separator"),
    [("£210,000", ","), ("€210,000", ","), ("$210,000", "\t"), ("210.000 €", ";")],
)
def test_whole_sums_of_money_need_no_option(cell, separator):
    text = f'item|held by|supply|Ann\nhouse|Ann||"{cell}"\n'.replace("|", separator)
    document, notes = read(text)
    assert (document["valuations"], notes) == ({"Ann": {"house": 210000}}, "")


def test_a_price_that_may_have_three_decimals_is_ambiguous():
    assert "ambiguous" in refusal("item;held by;supply;Ann\npetrol;Ann;;1,799 €\n")
