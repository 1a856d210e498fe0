"""Warnings where the question may not be the one meant, and silence on ordinary files."""

import csv
import random
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest

from envyref.formats._instance_json import parse_instance
from envyref.formats._reading import Reading, Source
from envyref.instance import facts_of
from envyref.spreadsheets._tables import read_instance_table
from tests.spreadsheets.reading import ESTATE, HEADER, PLAIN, SURVEY, read


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (PLAIN + "boat,,,9,8\n", 'neither held nor in the pool, and so of no account: "boat"'),
        (PLAIN.replace("7,12.5", ",12.5"), "cell D4: a value is missing"),
        (PLAIN.replace("house,Ann", "house,Ann / Bo"), '"Ann", "Bo" each hold a whole "house"'),
        (HEADER[:-1] + ",Pos\na,Ann,,5,6,7\nb,,1,4,4,8\nc,,1,2,9,9\n", '"Pos" is read as a person'),
        ("Box,item,held by,supply,Ann\n17,a,Ann,,5\n4,b,,1,3\n", '"Box" is read as a person'),
        (HEADER + "a,Ann,1,0,0\n", "every value is 0"),
    ],
)
def test_one_warning_names_it(text, note):
    notes = read(text)[1]
    assert note in notes
    assert "\n" not in notes


def test_a_numbering_before_the_items_is_no_person():
    lines = zip(["Posten", 101, 102, 103], PLAIN.splitlines(), strict=True)
    document, notes = read("".join(f"{number},{line}\n" for number, line in lines))
    assert document == ESTATE
    assert '"Posten" numbers the rows' in notes


@pytest.mark.parametrize("people", ["1,2,3", "Agent A,Agent B,Agent C", "Ann,Bo"])
def test_a_person_before_the_items_stays_though_the_values_count(people):
    first, *others = people.split(",")
    values = ",7" * len(others)
    text = f"{first},item,held by,supply,{','.join(others)}\n1,a,,1{values}\n2,b,,1{values}\n"
    assert read(text)[0]["valuations"][first] == {"a": 1, "b": 2}


def test_small_numbers_that_add_up_by_chance_get_no_warning():
    assert read("name,a,b,c\nAnn,2,1,3\nBo,1,1,2\n", {}, 1)[1] == ""


@pytest.mark.parametrize(
    ("holders", "remedy"),
    [("Ann (50%); Bo (50%)", '"share of house"'), ("Ann und Bo", 'write "Ann; Bo"')],
)
def test_joint_owners_are_told_how_to_write_it(convert, holders, remedy):
    assert remedy in convert(PLAIN.replace("house,Ann", f"house,{holders}")).told


def test_a_forgotten_row_of_a_long_table():
    text = "person,item,score\nAnn,a,1\nAnn,b,2\nBo,a,3\n"
    assert '"b" for "Bo": a value is missing' in read(text, {}, 1)[1]


def test_a_large_sparse_survey_with_shared_seats_gets_no_warning():
    rng = random.Random(1)
    courses = [f"c{index}" for index in range(40)]
    rows = [[f"s{n}", "3", *(rng.choice(["", "", "4"]) for _ in courses[1:])] for n in range(300)]
    text = "\n".join(map(",".join, [["student", *courses], *rows]))
    held = {row[0]: rng.sample(courses, 3) for row in rows}
    assert read(text, held, dict.fromkeys(courses[:5], 2))[1] == ""


def test_what_is_left_out_is_listed():
    reading = Reading(ignore=("bike",))
    text = PLAIN.replace("\n", ",Notes\n") + "Total,,,52,43,\n"
    read_instance_table(Source("t", text.encode()), reading)
    assert reading.left_out_in_words() == ('the column "Notes"', 'the rows "bike", "Total"')


def test_an_unread_column_of_the_allocation_is_listed(tmp_path):
    reading, held = Reading(), tmp_path / "held"
    held.write_text("person,item,status\nAnn,bike,enrolled\nBo,bike,waitlisted\n")
    read_instance_table(Source("t", SURVEY.encode()), reading, held, 1)
    assert reading.left_out_in_words() == (f'the column "status" in {held}',)


def test_many_held_copies_are_not_written_and_read_one_by_one():
    def held(copies):
        text = f'{HEADER}"é""",Bo x{copies}; Ann,,1,1\nb,Bo x2,1,1,1\n'
        return read_instance_table(Source("t", text.encode()), Reading())

    few = held(3)
    assert facts_of(few).allocation == {"Ann": ('é"',), "Bo": ('é"',) * 3 + ("b", "b")}
    assert facts_of(parse_instance(few.to_json())).allocation == facts_of(few).allocation
    tracemalloc.start()
    try:
        assert len(facts_of(held(10**6)).allocation["Bo"]) == 10**6 + 2
        assert tracemalloc.get_traced_memory()[1] < 22 * 10**6
    finally:
        tracemalloc.stop()


def test_threads_leave_the_limit_of_the_csv_module_as_it_was():
    before = csv.field_size_limit()
    text = PLAIN.replace("\n", ",Notes\n", 1).replace("40", "40," + "x" * 2 * before)
    with ThreadPoolExecutor(4) as threads:
        assert [found[0] for found in threads.map(read, [text, PLAIN] * 8)] == [ESTATE] * 16
    assert csv.field_size_limit() == before
