"""What is written as CSV reads back exactly, and is inert in a spreadsheet."""

import csv
import io
import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envyref import InputError, build_instance, load_instance
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._plain import instance_to_dict
from envyref.formats._reading import Reading, Source
from envyref.instance import facts_of
from envyref.spreadsheets._tables import read_answer_table, read_instance_table
from envyref.spreadsheets.write._instance import write_instance_csv
from envyref.spreadsheets.write._plan import write_plan_csv
from tests.shared import SHARED, needs_shared

PIECES = [
    *"aAbx12 ,;'\"=+-@#\t\n\r\0×()[]{}\\é\u0301\u200b\xa0\ufeff|&/:%`",
    *["Total", "item", "person", "count", "budget", "notes", "supply", "held by", "none", " and "],
    *["TRUE", "#N/A", "May 1", "sep=;", "inf", "id"],
]
NAMES = st.lists(st.sampled_from(PIECES), max_size=3).map("".join) | st.text(max_size=4)
COUNTS = st.integers(1, 3) | st.integers(1, 10**30)
VALUES = st.integers(0, 10**20) | st.decimals(0, 2000, places=3) | st.sampled_from(["1.250", "0"])
EXAMPLES = settings(max_examples=120, deadline=None, derandomize=True, database=None)


@st.composite
def instances(draw):
    people, items = (draw(st.lists(NAMES, min_size=1, max_size=4, unique=True)) for _ in "pi")
    some = st.sampled_from(items)
    valuations = {person: draw(st.dictionaries(some, VALUES)) for person in people}
    valuations[people[0]] = dict.fromkeys(items, 0) | valuations[people[0]]
    return build_instance(
        valuations,
        {person: draw(st.lists(some, max_size=3)) for person in people},
        draw(st.dictionaries(some, COUNTS | st.sampled_from([0, "unlimited"]))),
        draw(st.none() | COUNTS),
    )


def meaning(instance):
    document = instance_to_dict(instance)
    document["allocation"] = {a: sorted(held) for a, held in document["allocation"].items()}
    return document, instance.agents, list(instance.goods)


def assert_inert(data):
    text = data.decode("utf-8-sig")
    assert text.replace("\n", "").isprintable()
    for separator in ",;":
        for row in csv.reader(io.StringIO(text), delimiter=separator):
            for cell in row:
                assert not re.match(r'[\s"]*[=+@-]|\d{12,}$|0\d+$', cell)


@EXAMPLES
@given(instances())
def test_an_instance_reads_back(instance):
    data = write_instance_csv(instance)
    assert_inert(data)
    source = Source("t", data)
    assert not source.is_json
    assert meaning(read_instance_table(source, Reading())) == meaning(instance)


@EXAMPLES
@given(instances(), st.data())
def test_an_extension_reads_back(instance, data):
    items = st.sampled_from(list(facts_of(instance).values[instance.agents[0]]))
    bundles = st.dictionaries(items, COUNTS, min_size=1)
    extension = data.draw(st.dictionaries(st.sampled_from(instance.agents), bundles))
    written = write_plan_csv(extension, facts_of(instance))
    assert_inert(written)
    notes = []
    answer = read_answer_table(Source("t", written), Reading(note=notes.append), instance)
    assert (parse_accepted_answer(answer).extension, notes) == (extension, [])


def test_ordinary_names_stay_as_they_are():
    extension = {"Zoë O'Neil": {"3rd floor": 2, "$10 voucher": 1, "007": 1, "May 1": 1, "no": 0}}
    facts = facts_of(build_instance(extension, {}, {}))
    assert write_plan_csv(extension, facts).decode() == (
        "\ufeffperson,item,count\nZoë O'Neil,3rd floor,2\nZoë O'Neil,$10 voucher,1\n"
        "Zoë O'Neil,'007,1\nZoë O'Neil,'May 1,1\n"
    )


def test_a_count_of_many_digits():
    instance = build_instance({"'t Hart": {"pen": 1}}, {}, {"pen": "unlimited"})
    data = write_plan_csv({"'t Hart": {"pen": 10**150_000}}, facts_of(instance))
    answer = json.loads(read_answer_table(Source("t", data), Reading(), instance))
    assert answer["extension"] == {"'t Hart": {"pen": "1" + "0" * 150_000}}


@pytest.mark.parametrize("valuations", [{"Ann": {}}, {"Ann": {"pen": "1e5000"}}])
def test_what_a_table_cannot_hold_is_refused(valuations):
    with pytest.raises(InputError, match="a table cannot hold this instance"):
        write_instance_csv(build_instance(valuations, {}, {}))


@needs_shared
def test_shared_cases_read_back():
    for path in (SHARED / "cases").glob("*.json"):
        instance = load_instance(path)
        again = read_instance_table(Source("t", write_instance_csv(instance)), Reading())
        assert meaning(again) == meaning(instance)
