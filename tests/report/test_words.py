import subprocess

import pytest

from envyref.report._outcome import shell_word
from envyref.report._words import END_ISOLATE, ISOLATE, bundle, name, number


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (0, 3, "0"),
        (-125, 1, "-12.5"),
        (5, 3, "0.005"),
        (2**64, 0, "18,446,744,073,709,551,616"),
        (7, 4000, "0.000000…000007 (4,000 decimals)"),
    ],
)
def test_numbers_are_exact_or_say_what_is_left_out(value, decimals, text):
    assert number(value, decimals) == text


def test_names_lose_their_control_characters_and_keep_their_spelling():
    assert name("a\x1b[2J\u202e\n") == r"a\x1b[2J\u202e\n"
    assert name("Jean\u00a0Luc") == "Jean\u00a0Luc"
    assert name("") == '""'
    assert name("Ann ") == '"Ann "'
    assert name("אבי") == f"{ISOLATE}אבי{END_ISOLATE}"


def test_long_names_that_differ_at_the_end_stay_apart():
    first, second = name("x" * 500 + "1"), name("x" * 500 + "2")
    assert first != second
    assert len(first) == 60


def test_a_long_bundle_counts_the_copies_that_it_leaves_out():
    assert bundle({"a": 1, "b": 2, "c": 3, "d": 4}, 2) == "1 × a, 2 × b and 7 other goods"
    assert bundle({"a": 0}) == "nothing"


@pytest.mark.parametrize("path", ["a b", "it's", "$(x) `y`", "a\n'b\\", "é\x1b", "\udcff"])
def test_a_shell_reads_a_quoted_path_back(path):
    word = shell_word(path)
    assert word.isprintable()
    shown = subprocess.run(["bash", "-c", f"printf %s {word}"], capture_output=True).stdout
    assert shown == path.encode("utf-8", "surrogateescape")
