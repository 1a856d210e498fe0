"""Independent uniform values."""

from envyref.generate._dice import Dice
from envyref.generate._parts import (
    Document,
    Supply,
    at_least,
    check_size,
    document,
    draw_pool,
    numbered,
    require,
)


def uniform(
    dice: Dice,
    *,
    agents: int = 10,
    goods: int = 5,
    held: int = 1,
    smallest: int = 1,
    largest: int = 100,
    supply: Supply = None,
    unlimited: int = 0,
    budget: int | None = None,
) -> Document:
    """Uniform values; each agent holds items of its own."""
    at_least(1, agents=agents)
    require(smallest <= largest, "largest: must be at least `smallest`")
    check_size(agents, agents * held + goods)
    names, pooled = numbered("a", agents), numbered("g", goods)
    owned = numbered("p", agents * held)
    items = owned + pooled
    return document(
        {a: dict(zip(items, dice.many(len(items), smallest, largest), strict=True)) for a in names},
        {a: owned[i * held : (i + 1) * held] for i, a in enumerate(names)},
        draw_pool(dice, pooled, supply, unlimited),
        budget,
    )
