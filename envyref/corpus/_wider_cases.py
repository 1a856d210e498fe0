"""The written cases of format 3: one for each mistake about signs, payments and minimums."""

from collections.abc import Iterator
from typing import Any

from envyref.corpus._plan import Plan
from envyref.corpus._written import alike, trap, trap_pair, written
from envyref.formats._versions import with_format
from envyref.generate._parts import Document


def wider_traps() -> Iterator[Plan]:
    for group in (_signs, _reliefs, _payments, _minimums, _groups, _worths):
        yield from group()


def _signs() -> Iterator[Plan]:
    yield from trap_pair(
        "debt-held",
        "a debt read as its absolute value, or as 0",
        alike({"flat": 9, "loan": -6, "r": 1}, {"A": "flat loan"}, {"r": 3}),
        *("pool", "r"),
        by=-1,
    )
    yield trap(
        "chore-for-the-envied",
        True,
        "goods given only to those who envy",
        alike({"p": 4, "chore": -2}, {"A": "p"}, "chore"),
    )
    yield trap(
        "chore-parity",
        False,
        "a gcd that keeps the sign, or rounding towards 0",
        alike({"p": 3, "chore": -2, "r": 4}, {"A": "p"}, "chore r"),
    )
    yield trap(
        "opposite-tastes",
        True,
        "negative multiples taken for one class",
        with_format(written({"A": "p"}, "r", A={"p": 1, "r": -2}, B={"p": 1, "r": 2})),
    )
    yield trap(
        "values-sum-to-zero",
        True,
        "an agent taken for indifferent because its values cancel",
        alike({"p": 2, "r": 1, "chore": -1}, {"A": "p"}, "r chore"),
    )


def _reliefs() -> Iterator[Plan]:
    values = {"p": 3, "small": -1, "large": -4, "z": 0}
    yield trap(
        "ef1-own-chore",
        True,
        "only an item of the other's bundle is ever removed",
        alike(values, {"A": "large"}, {}, fairness="EF1"),
    )
    yield trap(
        "ef1-one-relief",
        False,
        "both an own chore and the other's good are removed",
        alike(values, {"A": "large", "B": "p"}, {}, fairness="EF1"),
    )
    yield trap(
        "efx-least-chore",
        False,
        "EFX forgives the worst chore, as EF1 does",
        alike(values, {"A": "large small", "B": "small"}, {}, fairness="EFX"),
    )
    yield trap(
        "efx0-their-chore",
        True,
        "the least item in the other's bundle is removed, though it is a chore",
        alike(values, {"A": "p small"}, {}, fairness="EFX0"),
    )
    yield trap(
        "efx0-own-zero",
        True,
        "an own item of value 0 counted as a relief",
        alike(values, {"A": "small z"}, {}, fairness="EFX0"),
    )
    yield trap(
        "relief-by-entitlement",
        True,
        "the relief is chosen before the entitlements weigh it",
        alike(
            {"p": 3, "chore": -2},
            {"A": "chore", "B": "p"},
            {},
            fairness="EF1",
            entitlements={"B": 3},
            tolerance=1,
        ),
    )


def _buy_out(cash: int, payment: int, **rules: Any) -> Document:
    values = {"flat": 6, "cash": 1, "payment": -1}
    pool = {"cash": cash, "payment": payment}
    return alike(values, {"A": "flat"}, pool, funds={"payment": "cash"}, **rules)


def _payments() -> Iterator[Plan]:
    yield from trap_pair(
        "buy-out",
        "a funded good of supply 0 dropped; a payment that only one side feels",
        _buy_out(0, 3),
        *("pool", "payment"),
        by=-1,
    )
    yield trap(
        "payment-to-nobody",
        False,
        "money that is paid in and given to nobody",
        _buy_out(0, 6, limits=[{"items": ["cash"], "at_most": 0}]),
    )
    yield trap(
        "hand-out-with-payments",
        False,
        "a hand-out that leaves out what is paid in",
        _buy_out(1, 6, hand_out=["cash"]),
    )
    yield trap(
        "two-payments",
        True,
        "only one of the payments into a good is counted",
        alike(
            {"p": 2, "cash": 1, "one": 0, "other": 0},
            {"A": "p"},
            {"cash": 0, "one": 1, "other": 1},
            funds={"one": "cash", "other": "cash"},
        ),
    )


def _minimums() -> Iterator[Plan]:
    values = {"r": 1, "s": 1}
    yield from trap_pair(
        "minimum-counts-held",
        "a yes because nobody envies; held copies left out of a minimum",
        alike(values, {"A": "r", "B": "s"}, {"r": 2}, limits=[{"at_least": 2}]),
        *("pool", "r"),
        by=-1,
    )
    yield from trap_pair(
        "minimum-of-each",
        "each_at_least read as a total",
        alike(values, {}, {"r": 4, "s": 2}, limits=[{"each_at_least": 1}]),
        *("pool", "s"),
        by=-1,
    )
    yield trap(
        "minimum-of-no-good",
        False,
        "a minimum skipped for an item that is not in the pool",
        alike(values, {}, {"r": 2}, limits=[{"items": ["s"], "each_at_least": 1}]),
    )


def _groups() -> Iterator[Plan]:
    values = {"p": 2, "r": 1, "s": 1}
    yield from trap_pair(
        "cap-on-a-group",
        "a limit on a group applied to each member",
        alike(values, {"A": "p"}, {"r": 5}, limits=[{"at_most": 3, "together": True}]),
        *("limits", 0, "at_most"),
        by=-1,
    )
    readers = {"items": ["r", "s"], "each_at_least": 1, "together": True}
    yield trap(
        "minimum-for-a-group",
        True,
        "a minimum for a group asked of each member",
        alike(values, {}, {"r": 1, "s": 1}, limits=[readers]),
    )


def _worths() -> Iterator[Plan]:
    yield from trap_pair(
        "need-counts-held",
        "a need compared with the additions alone",
        alike({"p": 2, "r": 1}, {"A": "p", "B": "p"}, {"r": 2}, needs={"A": 3}),
        *("needs", "A"),
        by=1,
    )
    in_own_units = written({}, {"r": 1, "s": 1}, A={"r": 2.5, "s": 0.5}, B={"r": 1, "s": 2})
    yield from trap_pair(
        "total-in-one-unit",
        "values summed after each agent's were scaled to integers",
        with_format(in_own_units | {"total_value": 4.5}),
        "total_value",
        by=1,
    )
    yield trap(
        "envy-does-not-matter",
        True,
        "envy counted under the notion none",
        alike({"p": 9, "r": 1}, {"A": "p"}, {"r": 1}, fairness="none", needs={"B": 1}),
    )
