"""Legacy code pages."""

import pytest

from tests.spreadsheets.reading import read, refusal


def table(person, item):
    return f"item,held by,supply,{person},Bo\n{item},{person},1,5,4\n"


@pytest.mark.parametrize(
    ("page", "person", "item"),
    [
        ("cp1252", "Zoë", "crème brûlée"),
        ("cp1252", "Søren", "50 m² café"),
        ("cp1252", "João", "£5 voucher"),
        ("cp1250", "Małgorzata", "książka"),
        ("cp1251", "Ольга", "велосипед"),
        ("cp1253", "Νίκος", "ποδήλατο"),
        ("cp1255", "משה", "אופניים"),
        ("cp932", "田中", "ギフト券"),
        ("cp949", "김철수", "자전거"),
        ("gbk", "张三", "自行车"),
    ],
)
def test_a_legacy_file_loads_and_says_what_was_assumed(page, person, item):
    text = table(person, item)
    document, notes = read(text.encode(page))
    assert document == read(text)[0]
    assert f'cell D1: read as "{person}"' in notes
    assert f"{page} is assumed; --encoding" in notes
    assert read(text.encode(page), encoding=page) == (document, "")


def test_known_names_choose_the_page(tmp_path):
    allocation = tmp_path / "held.csv"
    allocation.write_bytes("person,item\nJiří,pen\n".encode("cp1250"))
    document, _ = read("person,pen\nJiří,1\n", allocation=allocation, pool=1)
    assert document["allocation"] == {"Jiří": ["pen"]}


def test_damaged_utf8_is_not_taken_for_a_code_page():
    data = table("Zoë", "café").encode().replace("é".encode(), b"\xe9")
    assert "line 2: byte 0xE9 is not UTF-8" in refusal(data)


def test_a_mark_outranks_the_option_and_a_contradiction_is_noted():
    text = table("Zoë", "pen")
    assert read(text.encode("utf-8-sig"), encoding="cp1251") == read(text)
    assert "looks like UTF-8" in read(text, encoding="cp1252")[1]


def test_accents_match_however_they_are_composed():
    assert read(table("Zoë", "pen").replace("ë", "e\u0308", 1)) == read(table("Zoë", "pen"))
