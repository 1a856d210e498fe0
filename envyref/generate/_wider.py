"""Adds rules of format 3 to a tiny instance, near the point where they change the answer."""

from collections.abc import Sequence
from typing import Any

from envyref.formats._versions import with_format
from envyref.generate._dice import Dice
from envyref.generate._parts import UNLIMITED, Document


def with_wider_rules(dice: Dice, made: Document, chosen: Sequence[str], scale: int) -> Document:
    """`chosen` has names from `FORMAT_3_RULES`, and `made` is changed in place."""
    if "negative" in chosen:
        _negate_some(dice, made)
    if "funds" in chosen:
        _add_payment(dice, made, scale, is_a_burden="negative" in chosen)
    kinds = [kind for kind in ("at_least", "each_at_least") if kind in chosen]
    if "together" in chosen and not kinds:
        kinds = ["at_most"]
    for kind in kinds:
        made["limits"] = [*made.get("limits", []), _limit(dice, made, kind, "together" in chosen)]
    own = {
        agent: sum(values.get(item, 0) for item in made["allocation"].get(agent, ()))
        for agent, values in made["valuations"].items()
    }
    if "needs" in chosen:
        made["needs"] = {a: own[a] + scale * dice.between(-1, 9) for a in _some(dice, list(own))}
    if "total_value" in chosen:
        made["total_value"] = sum(own.values()) + scale * dice.between(-1, 12 * len(own))
    if "no_fairness" in chosen:
        made["fairness"] = "none"
    return with_format(made)


def _some(dice: Dice, names: Sequence[str]) -> list[str]:
    return dice.sample(names, dice.between(1, max(len(names), 1)))


def _negate_some(dice: Dice, made: Document) -> None:
    """People mostly agree on which items are burdens."""
    valuations = made["valuations"]
    burdens = _some(dice, list(next(iter(valuations.values()))))
    for values in valuations.values():
        for item in values:
            if (item in burdens) != dice.one_in(8):
                values[item] = -values[item]
    first = next(iter(valuations.values()))
    first[burdens[0]] = -abs(first[burdens[0]]) or -1


def _add_payment(dice: Dice, made: Document, scale: int, is_a_burden: bool) -> None:
    """Without negative values, a payment is a voucher that must be taken for each coin."""
    for values in made["valuations"].values():
        coin = scale * dice.choice((1, 1, 2))
        values |= {"coin": coin, "payment": -coin if is_a_burden else 0}
    made["pool"] |= {"coin": dice.choice((0, 0, 1)), "payment": dice.between(1, 4)}
    made["funds"] = {"payment": "coin"}


def _limit(dice: Dice, made: Document, kind: str, together: bool) -> dict[str, Any]:
    # Limits count only goods whose number is bounded, so that every case can be decided.
    is_bounded = "budget" in made
    goods = [good for good, supply in made["pool"].items() if is_bounded or supply != UNLIMITED]
    agents = _some(dice, list(made["valuations"]))
    limit = {"agents": agents, "items": _some(dice, goods or ["p1"])}
    if together:
        return limit | {kind: dice.between(1, 2 * len(agents)), "together": True}
    return limit | {kind: dice.between(1, 2)}
