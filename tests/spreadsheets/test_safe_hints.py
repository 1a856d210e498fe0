"""Pasting a hint never turns a number into 0, and never gives a name a value."""

import re
import shlex
import subprocess

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from envyref.basics._shell import shell_quoted
from envyref.load import rated_words
from tests.spreadsheets.test_remedies import SUGGESTION

NUMBERS = ["-$220", "£24k", "5k", "12 pts", "3-4", "about 70", "1/2", "½", "ten", "(8", "2 million"]
PEOPLE, ITEMS = ["Ann", "Bo"], ["Oboe", "Harp", "No entry"]
CELLS = st.sampled_from([*NUMBERS, *PEOPLE, *ITEMS, "3", "900", "", "n/a", "yes", "Ann; Bo"])


@settings(
    max_examples=150,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(st.lists(CELLS | st.just("4"), min_size=6, max_size=6), st.booleans())
def test_pasting_one_hint_after_another(convert, cells, by_item):
    down, across = (ITEMS, PEOPLE) if by_item else (PEOPLE, ITEMS)
    cells = iter(cells)
    rows = [["item" if by_item else "person", *across]]
    rows += [[name, *(next(cells) for _ in across)] for name in down]
    table, options = "\n".join(map(",".join, rows)), "--allocation none --pool 1"
    for _ in range(3):
        hints = SUGGESTION.findall(convert(table, options).told)
        for hint in (hint for hint in hints if hint.startswith("--values")):
            for word, worth in rated_words(shlex.split(hint)[1]).items():
                assert not re.search("ann|bo\\b|oboe|harp|no entry", word)
                assert worth != 0 or word == "n/a"
        if not hints:
            break
        options += f" {hints[0]}"


def test_names_that_only_the_allocation_has_get_no_value(convert):
    table = "name,Monday,Friday\nAnn,Oboe,Oboe\nBo,Harp,Oboe\n"
    assert "--values" not in convert(table, "--allocation held --pool 1", held="Ann,Oboe\n").told


TEXTS = ["Q*", "in $", "a $5 note", "$HOME", "50% of 80%", "%PATH%", "it's", "a & b!", "$$", 'a"b']


@pytest.mark.parametrize("text", TEXTS)
def test_a_posix_shell_gives_the_text_back(text):
    line = f"printf %s {shell_quoted(text, on_windows=False)}"
    assert subprocess.run(["sh", "-c", line], capture_output=True, text=True).stdout == text


@pytest.mark.parametrize("text", TEXTS[:7])
def test_the_same_spelling_serves_cmd(text):
    """It takes double quotes away, and expands what stands between two percent signs."""
    word = shell_quoted(text, on_windows=True)
    assert word == shell_quoted(text, on_windows=False)
    assert word.replace('"', "") == text
    assert not re.search(r'%\w+%|""', word)
