"""A survey with its own supplies and rules, clashes, and what the summary is told."""

import pytest

from envyref.formats._reading import Reading, Source
from envyref.spreadsheets._tables import read_instance_table
from envyref.spreadsheets.cells._times import clashes
from tests.spreadsheets.reading import ESTATE, PLAIN, SURVEY


def test_a_survey_has_rows_for_the_rules_of_items(convert):
    table = SURVEY + "held by,Ann,,\nSupply,,inf,3\n"
    assert convert(table) == (ESTATE, "")
    found = convert(table + "cost,,2,5\nbudget,4,,\n")
    assert found.document == ESTATE | {
        "format": "envyref-instance/2",
        "costs": {"voucher": 2, "bike": 5},
        "budget": 4,
    }
    assert "this row and --pool say the same thing" in convert(table, "--pool 1").told
    assert convert(table, "--pool 1 --ignore supply").document["pool"]["house"] == 1


def test_a_survey_has_a_column_for_what_is_held(convert):
    table = "person,holds,house,voucher,bike\nAnn,house,50,2,7\nBo,,40,3,12.5\nleft,,,inf,3\n"
    assert convert(table, "--row supply=left") == (ESTATE, "")


def test_a_column_of_times(convert):
    pool = "item,supply,When\nhouse,1,Fri 10:00\nvoucher,1,Sat 10:00\nbike,1,fri 10:00\n"
    found = convert(SURVEY, "--allocation none --pool pool --column clash=When", pool=pool)
    assert found.document["limits"] == [{"items": ["house", "bike"], "at_most": 1}]


@pytest.mark.parametrize(
    ("one", "other", "is_clash"),
    [
        ("Mon 9:00-10:30", "Monday 10:00 – 11:00", True),
        ("Mon 9-10", "Mon 10-11", False),
        ("Mon 9-11", "Tue 9-11", False),
        ("MWF 9:00-9:50", "Wed 9:30-10:20", True),
        ("TR 9:00-9:50", "MWF 9:00-9:50", False),
        ("Mon 11-1pm", "Mon 12:30-14:00", True),
        ("Mon 2pm-4pm", "Mon 2am-4am", False),
        ("Mon 9-11, Thu 14-16", "Thu 15-17", True),
        ("Mon/Wed 9am", "Wed 9am", True),
        ("Mon 9:00", "Mon 8:30-10:00", True),
        ("2026-03-02", "2026-03-04", False),
        ("2026-03-02 9:00-11:00", "2026-03-02 10:00-12:00", True),
        ("2026-03-02 9:00-11:00", "2026-03-03 10:00-12:00", False),
        ("Block A", "block a", True),
        ("TBA", "TBA", False),
    ],
)
def test_which_times_clash(one, other, is_clash):
    assert clashes({"a": one, "b": other}) == ([["a", "b"]] if is_clash else [])


def test_the_summary_has_the_roles_and_what_was_replaced():
    reading = Reading(values={"lots": 9}, columns=(("supply", "Rest"),))
    text = PLAIN.replace("held by,supply", "Erbe,Rest").replace("12.5", "Lots")
    read_instance_table(Source("t", text.encode()), reading)
    assert reading.roles == [
        'Columns: "item" names the items; "Erbe" names the holders (it names people); '
        '"Rest" has the further copies (as an option says); "Ann", "Bo" are people.',
        'Rows: "house", "voucher", "bike" are items.',
        '--values replaced "Lots" by 9 in 1 cell.',
    ]
