"""The standard cases with rules: written ones for each rule's mistakes, and drawn ones."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import combinations, count, islice

from envyref.corpus._boundaries import least_of
from envyref.corpus._plan import Plan, as_file
from envyref.corpus._wider_cases import wider_traps
from envyref.corpus._written import alike, trap, trap_pair
from envyref.formats._versions import FORMAT_3_RULES
from envyref.generate._families import generate
from envyref.generate._parts import UNLIMITED, Document
from envyref.model._notions import EF, ENVY_NOTIONS

_DRAWS = 3  # for each rule and verdict
# Each rule that is drawn alone, and whether it can turn a yes into a no.
_ALONE = {
    **dict.fromkeys(("limits", "hand_out", "spend", "entitlements"), True),
    **dict.fromkeys(("costs", "EF1", "EFX", "EFX0", "tolerance"), False),
    **dict.fromkeys(("negative", "at_least", "each_at_least", "together"), True),
    **dict.fromkeys(("needs", "total_value"), True),
    "funds": False,
}


def rule_plans() -> Iterator[Plan]:
    for group in (_limits, _amounts, _shares, _notions, wider_traps):
        yield from (replace(plan, family="rule-trap") for plan in group())
    for block, (rule, narrows) in enumerate(_ALONE.items(), start=1):
        for feasible in (True, False):
            yield from islice(_draws(rule, 1000 * block, feasible, feasible != narrows), _DRAWS)
    yield from _mixes()
    yield from _wider_mixes()


def _limits() -> Iterator[Plan]:
    values = {"p": 4, "r": 2, "s": 2}
    yield from trap_pair(
        "limit-counts-held",
        "held copies left out of a limit",
        alike(values, {"A": "p r", "B": "r"}, {"r": 5}, limits=[{"at_most": 3}]),
        *("limits", 0, "at_most"),
        by=-1,
    )
    yield from trap_pair(
        "limit-on-each",
        "each_at_most read as a total, or ignored",
        alike(values, {"A": "p p"}, "r s", limits=[{"each_at_most": 2}]),
        *("limits", 0, "each_at_most"),
        by=-1,
    )
    yield trap(
        "limit-in-all",
        False,
        "at_most read for each item",
        alike(values, {"A": "p"}, "r s", limits=[{"items": ["r", "s"], "at_most": 1}]),
    )
    yield trap(
        "limit-already-passed",
        True,
        "a no because somebody holds more than the limit allows",
        alike(values, {"A": "s s s", "B": "p"}, "r", limits=[{"at_most": 2}]),
    )
    yield trap(
        "limit-on-some",
        True,
        "a limit applied to all agents, or to all items",
        alike(
            values,
            {"A": "p"},
            "r s",
            limits=[{"agents": ["A"], "at_most": 0}, {"items": ["s"], "at_most": 0}],
        ),
    )
    yield trap(
        "limit-on-nobody",
        True,
        "an empty list taken for a missing one",
        alike(values, {"A": "p"}, "r", limits=[{"agents": [], "at_most": 0}]),
    )


def _amounts() -> Iterator[Plan]:
    yield from trap_pair(
        "hand-out-parity",
        "goods kept back that must be handed out",
        alike({"p": 2, "r": 1}, {"A": "p"}, {"r": 4}, hand_out=["r"]),
        *("pool", "r"),
        by=1,
    )
    yield trap(
        "hand-out-worthless",
        True,
        "a good dropped because nobody values it",
        alike({"p": 1, "r": 1, "s": 0}, {"A": "p"}, {"r": UNLIMITED, "s": 2}, hand_out=["s"]),
    )
    values = {"p": 4, "r": 4, "s": 1}
    yield trap(
        "cheap-not-few",
        True,
        "the fewest goods taken for the least cost",
        alike(values, {"A": "p"}, {"r": 1, "s": 4}, costs={"r": 9, "s": Decimal("1.5")}),
    )
    yield trap(
        "free-goods",
        True,
        "a count bounded by the spend, though the good costs nothing",
        alike(values, {"A": "p"}, "r s", costs={"s": 0}, spend=0),
    )
    yield from trap_pair(
        "missing-cost-is-one",
        "a missing cost read as 0; a spend off by one",
        alike(values, {"A": "p"}, {"r": 1, "s": 4}, costs={"r": 9}, spend=4),
        "spend",
        by=-1,
    )
    yield trap(
        "decimal-spend",
        True,
        "costs added in floating point",
        alike({"p": 3, "r": 1}, {"A": "p"}, "r", costs={"r": Decimal("0.1")}, spend=Decimal("0.3")),
    )
    yield trap(
        "decimal-costs",
        False,
        "costs rounded down, or a spend rounded up",
        alike({"p": 3, "r": 1}, {"A": "p"}, "r", costs={"r": Decimal("0.5")}, spend=Decimal("1.4")),
    )
    yield trap(
        "money-changes-nothing",
        True,
        "values or counts scaled by the unit of money",
        alike({"p": 3, "r": 1}, {"A": "p"}, {"r": 3}, money={"r": {"unit": Decimal("0.01")}}),
    )


def _shares() -> Iterator[Plan]:
    yield from trap_pair(
        "double-share",
        "entitlements ignored, or the wrong way round",
        alike({"p": 2, "r": 1}, {"A": "p"}, {"r": 4}, entitlements={"B": 2}),
        *("pool", "r"),
        by=-1,
    )
    yield trap(
        "decimal-share",
        True,
        "an entitlement rounded; unlimited goods taken to need one side only",
        alike({"p": 1, "r": 1}, {"A": "p"}, "r", entitlements={"B": Decimal("1.5")}),
    )
    yield from trap_pair(
        "tolerance-edge",
        "a tolerance ignored, or strict",
        alike({"p": 6, "r": 4}, {"A": "p"}, "r", tolerance=2),
        "tolerance",
        by=-1,
    )
    yield trap(
        "tolerance-in-own-units",
        True,
        "a tolerance left as it is when decimal values are scaled",
        alike({"p": Decimal("2.5"), "r": 1}, {"A": "p"}, {"r": 2}, tolerance=Decimal("0.5")),
    )
    yield trap(
        "tolerance-is-shared-too",
        False,
        "a tolerance added after the division by the entitlement",
        alike({"p": 2, "r": 1}, {"A": "p"}, {"r": 1}, entitlements={"B": 2}, tolerance=2),
    )


def _notions() -> Iterator[Plan]:
    values = {"p": 5, "q": 2, "z": 0, "r": 2, "s": 9}
    yield from trap_pair(
        "ef1-one-copy",
        "every copy of the best item taken off; EF1 taken for EF",
        alike(values, {"A": "p p"}, {"r": 3}, fairness="EF1"),
        *("pool", "r"),
        by=-1,
    )
    yield trap(
        "ef1-added-item",
        True,
        "only held items taken off",
        alike(values, {"A": "q q"}, {"s": 1}, fairness="EF1"),
    )
    yield from trap_pair(
        "efx-least-item",
        "EFX taken for EF1, or for EF",
        alike(values, {"A": "p q"}, {"r": 3}, fairness="EFX"),
        *("pool", "r"),
        by=-1,
    )
    for notion, feasible in {"EFX": True, "EFX0": False}.items():
        yield trap(
            f"{notion.lower()}-worthless-item",
            feasible,
            "EFX and EFX0 taken for each other",
            alike(values, {"A": "p z"}, {"r": 2}, fairness=notion),
        )
    yield trap(
        "efx-added-item",
        False,
        "the least item sought among the held ones only",
        alike(
            values,
            {"A": "p", "B": "s"},
            {"r": 1},
            fairness="EFX",
            hand_out=["r"],
            limits=[{"agents": ["A"], "at_most": 0}],
        ),
    )


def _tricky(seed: int, **rules: str) -> Document:
    regime = ("finite", "budget")[seed % 2]
    return generate("tricky", seed, regime=regime, agents=3, goods=2, scale=1, **rules)


def _plan(name: str, seed: int, draw: Document, catches: str, feasible: bool) -> Plan:
    return Plan(
        name=f"{name}-s{seed}",
        instance=as_file(draw),
        family="rule-draw",
        seed=seed,
        catches=catches,
        feasible=feasible,
    )


def _draws(rule: str, first: int, feasible: bool, must_matter: bool) -> Iterator[Plan]:
    """Only verdicts and least costs choose, so every correct solver chooses the same."""
    for seed in count(first):
        option = {"fairness" if rule.startswith("EF") else "rules": rule}
        least = least_of(draw := _tricky(seed, **option))
        if least == 0 or (least is not None) != feasible:
            continue
        if not must_matter or least != least_of(_tricky(seed)):
            name = rule.lower().replace("_", "-")
            yield _plan(name, seed, draw, f"{rule} ignored or misread", feasible)


def _mixes() -> Iterator[Plan]:
    for seed in range(1, 25):
        draw = _tricky(seed, rules="some")
        feasible = least_of(draw) is not None
        yield _plan("mixed-rules", seed, draw, "rules that are right only alone", feasible)


def _wider_mixes() -> Iterator[Plan]:
    """Every two rules of format 3 meet, in turn under each notion."""
    for seed, pair in enumerate(combinations(FORMAT_3_RULES, 2), start=1):
        notion = ENVY_NOTIONS[seed % len(ENVY_NOTIONS)]
        chosen = {} if notion == EF.name else {"fairness": notion}
        draw = _tricky(seed, rules=",".join(pair), **chosen)
        feasible = least_of(draw) is not None
        yield _plan("wider-rules", seed, draw, "rules that are right only alone", feasible)
