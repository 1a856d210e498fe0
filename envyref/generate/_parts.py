"""What the families have in common: names, pools and the document's shape."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

from envyref.basics._errors import InputError
from envyref.formats._instance_json import MOST_AGENTS, MOST_VARIABLES
from envyref.formats._versions import FORMATS
from envyref.generate._dice import Dice

Document: TypeAlias = dict[str, Any]
# Every good's supply, a range to draw each from, or None for unlimited.
Supply: TypeAlias = int | tuple[int, int] | None

REGIMES = ("unlimited", "finite", "budget", "mixed")
UNLIMITED = "unlimited"


def document(
    valuations: Mapping[str, Mapping[str, int | float | str]],
    allocation: Mapping[str, Sequence[str]],
    pool: Mapping[str, int | str],
    budget: int | None = None,
) -> Document:
    parts = {"format": FORMATS[1], "valuations": valuations, "allocation": allocation, "pool": pool}
    return parts if budget is None else {**parts, "budget": budget}


def numbered(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{i}" for i in range(1, count + 1)]


def require(holds: bool, complaint: str) -> None:
    if not holds:
        raise InputError(complaint)


def at_least(least: int, **parameters: int) -> None:
    for name, value in parameters.items():
        require(value >= least, f"{name}: must be at least {least}")


def check_size(agents: int, items: int) -> None:
    require(agents <= MOST_AGENTS, f"that makes more agents than the limit of {MOST_AGENTS:,}")
    require(
        agents * items <= MOST_VARIABLES,
        f"that makes more values than the limit of {MOST_VARIABLES:,}",
    )


def draw_pool(
    dice: Dice, goods: Sequence[str], supply: Supply, unlimited: int
) -> dict[str, int | str]:
    """The first `unlimited` goods are unlimited, whatever `supply` says."""
    require(unlimited <= len(goods), "unlimited: cannot exceed the number of goods")
    if supply is None:
        return dict.fromkeys(goods, UNLIMITED)
    low, high = (supply, supply) if isinstance(supply, int) else supply
    require(low <= high, "supply: the range is empty")
    finite = dict(zip(goods, dice.many(len(goods), low, high), strict=True))
    return {**finite, **dict.fromkeys(goods[:unlimited], UNLIMITED)}
