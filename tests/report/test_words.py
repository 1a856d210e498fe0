import pytest

from envyref.formats._plain import with_table_sign
from envyref.instance import facts_of
from envyref.model._rules import Exact
from envyref.report.words._amounts import amount, bundle, cost, tally
from envyref.report.words._phrases import END_ISOLATE, ISOLATE, name, number
from tests.report import samples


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
    facts = facts_of(samples.load(samples.EVEN))
    assert bundle(facts, {"a": 1, "b": 2, "c": 3, "d": 4}, 2) == "1 × a, 2 × b and 7 other goods"
    assert bundle(facts, {"a": 0}) == "nothing"


def test_money_is_never_a_count_of_cents():
    facts = facts_of(samples.load(samples.heirs(1000)))
    gets = {"cash": 25150000, "grandfather clock": 1}
    assert bundle(facts, gets, 1) == "1 × grandfather clock and €251,500.00"
    assert tally(facts, gets) == "1 good and €251,500.00"
    assert amount(facts, "Margarethe", facts.values["Margarethe"]["campervan"]) == "€22,499.50"


def test_values_and_costs_keep_the_signs_of_a_table_with_no_cash():
    instance = samples.load(samples.EVEN | {"costs": {"voucher": 1.2}})
    rated, priced = (facts_of(with_table_sign(instance, sign, "$")) for sign in ("", "£"))
    assert (amount(rated, "Bo", 4), amount(priced, "Bo", -4)) == ("4", "-£4")
    assert cost(rated, Exact(24, 1)) == "$2.40"


def test_points_are_not_shown_as_money_because_the_pool_has_some():
    data = samples.twins({"book": 7, "cash": 3}, {"cash": 9}, money=samples.EUROS)
    assert amount(facts_of(samples.load(data)), "Bo", 7) == "7"


def test_unmarked_cash_in_bulk_is_counted_apart():
    data = samples.twins({"book": 12499.5, "euro": 1, "pen": 2}, {"euro": "unlimited", "pen": 2})
    facts = facts_of(samples.load(data))
    assert tally(facts, {"euro": 12000, "pen": 2}) == "2 goods and 12,000 × euro"
    assert amount(facts, "Bo", 124995) == "12,499.50"
