"""docs/spreadsheets.md is true."""

import re
from pathlib import Path

import pytest

from envyref.cli._convert import command
from envyref.spreadsheets.cells._words import KINDS, WORDS, kind_of, role

PAGE = (Path(__file__).parents[2] / "docs" / "spreadsheets.md").read_text(encoding="utf-8")


def quoted_in(text):
    return re.findall("`([^`]+)`", text)


def test_the_list_of_headings_is_whole_and_each_row_has_one_meaning():
    section = PAGE.partition("## Headings")[2].partition("\n## ")[0]
    rows = [quoted_in(line.split(" | ")[0]) for line in section.splitlines() if line[:3] == "| `"]
    assert sorted(rows) == sorted(WORDS.values())
    for words in rows:
        assert len({role(form) for word in words for form in (word, f"{word.upper()}:")}) == 1
    assert role("max each") == role("at most each") == role("most each") is not None


@pytest.mark.parametrize("axis", KINDS)
def test_the_kinds_of_column_and_row(axis):
    (line,) = (line for line in PAGE.splitlines() if line.startswith(f"| `--{axis} "))
    assert quoted_in(line)[1:] == list(map(kind_of, KINDS[axis]))


def test_every_option_is_described():
    options = {name for option in command.params for name in option.opts if name[:2] == "--"}
    assert options - {"--output", "--budget"} == set(re.findall(r"--[a-z][a-z-]+", PAGE)) - {
        "--minimize"
    }


@pytest.mark.parametrize("table", re.findall(r"```csv\n(.*?)```", PAGE, re.DOTALL))
def test_the_examples_are_read(convert, table):
    options = "" if "supply" in table else "--allocation none --pool 1"
    assert len(convert(table, options).values) == 2
