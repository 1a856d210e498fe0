"""Every option that a message suggests works when it is pasted into a shell."""

import re
import shlex
import subprocess

import pytest

from tests.shared import SHARED, needs_shared
from tests.spreadsheets.reading import HEADER, PLAIN, ROWS, SURVEY, workbook

SUGGESTION = re.compile(
    r"--(?:ignore|keep|items|people|values|column|row|unit|sheet) "
    r"""(?:"[^"]*"[\w@#-]*|'[^']*')+|--number-people|--allocation none|--decimal \w+"""
)
BESIDE = "--allocation none --pool 1"
LONG_HEADING = 'Thinking of it all, how much\n(in $, or `whatever`!) is ""too much""? ' * 3


def column(heading, *cells, table=PLAIN):
    lines = zip(table.splitlines(), [heading, *cells], strict=True)
    return "".join(f"{line},{cell}\n" for line, cell in lines)


REFUSED = {
    "a figure": (column("Price", 9, 1, 4), ""),
    "words under a person": (column("Colour", "red", "", ""), ""),
    "an awkward heading": (column(f'"{LONG_HEADING}"', "n/a", 3, table=SURVEY), BESIDE),
    "no heading": (column("", 9, "", ""), ""),
    "a false total": (column("Total", 9, 1, 4), ""),
    "two columns of holders": (column("Owner", "Bo", "", ""), ""),
    "the same heading twice": (column("held by", "Bo", "", ""), ""),
    "a person twice": (column("Bo", 1, 2, 4), ""),
    "an item twice": (PLAIN + "Bike,,1,1,1\n", ""),
    "no name": (PLAIN + ",,1,1,1\n", ""),
    "an average": (PLAIN + "Average,,,25,18\n", ""),
    "numbers above": ("car $,Bo,,20,25\n" + PLAIN, ""),
    "a quantity": (PLAIN.replace("supply", "Qty").replace("unlimited", "9"), "", "--ignore"),
    "no supply": (PLAIN.replace("supply", "Vorrat"), ""),
    "no holders": ("item,supply,Ann,Bo\npen,1,2,4\n", ""),
    "no item": ("Los,held by,supply,Ann\n7,Ann,1,5\n", ""),
    "supply twice": (PLAIN, "--pool 1"),
    "ambiguous": (HEADER + 'pen,Ann,1,"1,000",2\n', ""),
    "words": ('name,a,b\nAnn,"yes, please",no\nBo,it\'s $5,N/A\n', BESIDE),
    "scored words": ("name,a,b\nAnn,5 - love it,1 - no\nBo,3,4\n", BESIDE),
    "anonymous": ("a,b\n1,2\n3,1\n", BESIDE),
    "a nameless answer": (SURVEY + ",1,1,1\n", BESIDE),
    "an answer twice": (SURVEY + "Ann,1,1,1\n", BESIDE),
    "a repeated heading": (column("bike", 1, 4, table=SURVEY), BESIDE),
    "two questions": (
        "name,Do you like it? [a],Do you like it? [b],Is it big? [a],Is it big? [b]\nAnn,4,2,3,1\n",
        BESIDE,
    ),
    "counts as values": ("person,item,count\nAnn,a,1\nAnn,b,2\nBo,a,4\n", BESIDE),
    "two columns of values": ("person,item,x,y\nAnn,a,1,5\nAnn,b,2,5\nBo,a,4,5\n", BESIDE),
    "a pair twice": ("person,item,x\nAnn,a,1\nAnn,b,2\nBo,a,4\nBo,a,5\n", BESIDE),
    "two sheets": (workbook({"Old $": ROWS, "New": ROWS[:-1]}), ""),
    "an unknown count": (SURVEY, "--allocation counted --pool 1"),
    "two columns of items": (SURVEY, "--allocation wishes --pool 1"),
    "people either way": ("a,b,c\nx,p,1\nx,q,2\ny,p,3\n", "--allocation turned --pool 1"),
    "a stranger": (SURVEY, "--allocation strangers --pool 1"),
    "a strange item": (SURVEY, "--allocation none --pool others"),
    "shares under another word": (PLAIN + "Erbteil,,,1/3,2/3\n", ""),
    "percentages under another word": (PLAIN + "Quote-part,,,25%,75%\n", ""),
    "an unknown entitlement": (SURVEY, f"{BESIDE} --entitlements weights"),
    "an unknown supply": (SURVEY, "--allocation none --pool stock"),
}
FILES = {
    "weights": "Name,Gewicht\nAnn,2\nBo,1\n",
    "turned": "b,a\np,x\n",
    "strangers": "person,item\nAnn,house\nZebedee,bike\n",
    "others": "item,supply\nbike,1\nyacht,2\n",
    "counted": "person,item,Anzahl\nAnn,house,2\n",
    "wishes": "person,got,wanted\nAnn,house,bike\n",
    "stock": "Ding,Rest,Preis\nbike,2,9\n",
}


def through_a_shell(suggestion):
    printed = subprocess.run(["sh", "-c", f"printf '%s\\0' {suggestion}"], capture_output=True)
    return shlex.join(printed.stdout.decode().split("\0")[:-1])


@pytest.mark.parametrize("case", REFUSED)
def test_each_suggestion_of_an_error_gets_the_table_read(convert, case):
    table, options, *only_half = REFUSED[case]
    refused = convert(table, options, **FILES)
    assert refused.document is None
    suggestions = SUGGESTION.findall(refused.told.splitlines()[-1])
    assert suggestions, refused.told
    for suggestion in suggestions:
        if suggestion.split()[0] not in only_half:
            found = convert(table, f"{options} {through_a_shell(suggestion)}")
            assert found.document, (suggestion, found.told)
            assert "names no column" not in found.told


WARNED = {
    "free text": (column(f'"{LONG_HEADING}"', "Weekly", "Never", table=SURVEY), BESIDE),
    "a numbering": ("Estate\nLot,item,held by,supply,Ann\n1,a,Ann,,5\n2,b,,1,3\n", ""),
    "a sum of two rows": (HEADER + "a,Ann,,50,40\nb,,3,5,6\nTotaal,,3,55,46\n", ""),
    "a sum of the columns": (column("Yhteensä", 59, "55.5", table=SURVEY), BESIDE),
    "a mean": ("name,a,b\nAnn,5,2\nBo,4,1\nCy,1,3\nKeskiarvo,3.33,2\n", BESIDE),
    "a limit": (column("Max. courses", 1, 2, table=SURVEY), BESIDE),
    "a limit for each": (column("Limit per heir", 1, 9, 2), ""),
    "a cost": (column("Price per piece", 1, 9, 2), ""),
    "decimal shares": (column("Share", 0.6, 0.4, table=SURVEY), BESIDE),
    "ranks": ("name,a,b,c,d\nAnn,2,1,3,4\nBo,4,3,1,2\nCy,1,4,2,3\n", BESIDE),
    "ranks by heading": ("person,item,Rang\nAnn,a,1\nAnn,b,2\nBo,a,2\nBo,b,1\n", BESIDE),
    "a count": (column("Pos", 1, 2, 3), ""),
    "a row that counts": ("name,a,b,c\nQuestion,1,2,3\nAnn,4,4,1\n", BESIDE),
    "a sum": (PLAIN + "Everything,,3,59,55.5\n", ""),
    "rows of items": ("Ding,Ann,Bo\npen,1,4\n", BESIDE),
    "which are people": ("a,b,c\nx,p,1\nx,q,2\ny,p,3\ny,q,1\n", BESIDE),
}


@pytest.mark.parametrize("case", WARNED)
def test_the_suggestion_of_a_warning_settles_it(convert, case):
    table, options = WARNED[case]
    (suggestion,) = SUGGESTION.findall(convert(table, options).told)
    found = convert(table, f"{options} {through_a_shell(suggestion)}")
    assert (bool(found.document), found.told) == (True, "")


@needs_shared
@pytest.mark.parametrize(
    ("line", "people", "told"),
    [
        ("lot.csv", "Anna Bernd", '"Lot"'),
        ("no-supply.csv", "Anna Bernd", "neither held nor in the pool"),
        ("blank-value.csv", "Anna Bernd", "cell E2"),
        ("joint.csv", "Anna Bernd Carla", "half of house"),
        ("mixed-currencies.xlsx", None, "two units"),
        ("uncalculated.xlsx", None, "recalculate"),
        ("hh-ratings.csv --allocation hh-given.csv --pool 5", "H1 H2", ""),
        ("forms.csv --allocation forms-held.csv --pool forms-pool.csv", "Anna Bernd", "comments"),
        (
            "survey-numbered-questions.csv --allocation survey-held.csv --pool 2 "
            "--ignore Progress --ignore Finished --ignore 1 --ignore 2",
            "R_a1 R_b2",
            "",
        ),
        ("respondent-id.csv --allocation respondent-id-held.csv --pool 2", "90417 90233", "Level"),
        ("long-heading.csv --allocation held.csv --pool 2", "Ann Bo", 'to the club?"'),
        ("not-rated.csv --allocation held.csv --pool 2", None, '--values "N/A=0"'),
        (
            "long-table.csv --allocation long-table-held.csv --pool 1 --values yes=2,maybe=1,no=0",
            "Ann Bo",
            "",
        ),
        ("supply-150000.csv", "Ann Bo", ""),
        ("bequeathed.csv", "Anna Bernd", '"held by"'),
        ("will-cash.csv", "Anna Bernd Chloé David", ""),
        ("renamed-part.xlsx", "Ann Bo", ""),
        ("far-empty-cell.xlsx", "Ann Bo", ""),
        ("far-stray-cell.xlsx", "Ann Bo", "AU1048576"),
    ],
)
def test_shared_inputs(convert, line, people, told):
    name, *options = line.split()
    folder = SHARED / "inputs"
    options = [str(folder / word) if word.endswith(".csv") else word for word in options]
    found = convert((folder / name).read_bytes(), shlex.join(options))
    assert (found.document and " ".join(found.values)) == people
    assert told in found.told
