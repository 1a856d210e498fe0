"""Parts of a draw that options can pin, and the choice of rules."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from envyref.basics._text import quoted
from envyref.formats._versions import with_format
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, require
from envyref.model._notions import ENVY_NOTIONS

T = TypeVar("T")


def pinned(given: T | None, drawn: T) -> T:
    """The draw is made in any case, so that pinning one part leaves the others as they were."""
    return drawn if given is None else given


def chosen_rules(
    dice: Dice, wanted: str | None, offered: Sequence[str], by_name: Sequence[str] = ()
) -> list[str]:
    """The rules for `none`, `some` or a list with commas. Unasked, half of all draws have none.

    The rules in `by_name` are never drawn, so that a seed keeps its instance.
    """
    wanted = pinned(wanted, dice.choice(("none", "some")))
    some = dice.sample(offered, dice.choice((1, 1, 2, 2, 3)))
    if wanted in ("none", "some"):
        return some if wanted == "some" else []
    offered = [*offered, *by_name]
    names = [name.strip().replace("-", "_") for name in wanted.split(",")]
    for name in names:
        require(
            name in offered,
            f"rules: {quoted(name)} is not offered; give none, some, or any of {','.join(offered)}",
        )
    return [name for name in offered if name in names]


def relaxed_notion(dice: Dice, fairness: str | None) -> str:
    notion = pinned(fairness, dice.choice(("EF1", "EF1", "EF1", "EF1", "EFX", "EFX0")))
    require(notion in ENVY_NOTIONS, f"fairness: must be one of {', '.join(ENVY_NOTIONS)}")
    return notion


def with_rules(
    plain: Document, offers: Mapping[str, Any], chosen: Sequence[str], fairness: str | None
) -> Document:
    """The document with the chosen offers. A spend brings the costs, and a pinned notion itself."""
    implied = {"costs": "spend" in chosen, "fairness": fairness is not None}
    return with_format(
        plain | {key: offer for key, offer in offers.items() if key in chosen or implied.get(key)}
    )
