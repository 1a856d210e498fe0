"""Tables of values, with a row for each agent, on which allocators tend to slip."""

from collections.abc import Callable
from itertools import pairwise

from envyref.generate._dice import Dice

Table = list[list[int]]
Taste = Callable[[Dice, int, int], Table]

# Differences of 1 at this size fall within the usual tolerance of a floating-point solver.
_LARGE = 10**7


def _ties(dice: Dice, agents: int, goods: int) -> Table:
    return [dice.many(goods, 1, 3) for _ in range(agents)]


def _zeros(dice: Dice, agents: int, goods: int) -> Table:
    return [[max(value, 0) for value in dice.many(goods, -6, 6)] for _ in range(agents)]


def _binary(dice: Dice, agents: int, goods: int) -> Table:
    return [dice.many(goods, 0, 1) for _ in range(agents)]


def _two_values(dice: Dice, agents: int, goods: int) -> Table:
    high = dice.between(2, 5)
    return [[dice.choice((1, high)) for _ in range(goods)] for _ in range(agents)]


def _identical(dice: Dice, agents: int, goods: int) -> Table:
    return [dice.many(goods, 0, 9)] * agents


def _spread(dice: Dice, agents: int, goods: int) -> Table:
    return [dice.many(goods, 1, dice.choice((10, 30, 100))) for _ in range(agents)]


def _agreeing(dice: Dice, agents: int, goods: int) -> Table:
    common = dice.many(goods, 1, 9)
    return [_nudged(dice, common) for _ in range(agents)]


def _multiples(dice: Dice, agents: int, goods: int) -> Table:
    common, factors = dice.many(goods, 1, 6), dice.many(agents, 2, 9)
    return [_nudged(dice, [factor * value for value in common]) for factor in factors]


def _large(dice: Dice, agents: int, goods: int) -> Table:
    common = [_LARGE * value for value in dice.many(goods, 1, 3)]
    return [_nudged(dice, common) for _ in range(agents)]


def _doubling(dice: Dice, agents: int, goods: int) -> Table:
    return [dice.shuffled(2**place for place in range(goods)) for _ in range(agents)]


def _one_prize(dice: Dice, agents: int, goods: int) -> Table:
    place, table = dice.between(0, goods - 1), []
    for _ in range(agents):
        rest = dice.many(goods - 1, 0, 4)
        prize = max(sum(rest) + dice.between(-1, 1), 0)
        table.append([*rest[:place], prize, *rest[place:]])
    return table


def _equal_parts(dice: Dice, agents: int, goods: int) -> Table:
    share = dice.between(6, 24)

    def row() -> list[int]:
        values = []
        for part in range(agents):
            if pieces := len(range(part, goods, agents)):
                cuts = sorted([0, *dice.many(pieces - 1, 1, share - 1), share])
                values += [end - start for start, end in pairwise(cuts)]
        return dice.shuffled(values)

    return [row()] * agents if dice.one_in(2) else [row() for _ in range(agents)]


def _nudged(dice: Dice, values: list[int]) -> list[int]:
    return [value + dice.between(-1, 1) for value in values]


# Each with what it is aimed at.
TASTES: dict[str, tuple[Taste, str]] = {
    "ties": (_ties, "many equal values"),
    "zeros": (_zeros, "goods and people with no value"),
    "binary": (_binary, "values of 0 and 1"),
    "two-values": (_two_values, "a low and a high value"),
    "identical": (_identical, "the same values for everybody"),
    "spread": (_spread, "unrelated values, on unequal scales"),
    "agreeing": (_agreeing, "people who differ by at most 1, so that envy is close"),
    "multiples": (_multiples, "nearly proportional values, so that a trade gains little"),
    "large": (_large, "large values that differ by 1"),
    "doubling": (_doubling, "each good just outweighs all the lesser ones"),
    "one-prize": (_one_prize, "one good is worth about as much as all the rest"),
    "equal-parts": (_equal_parts, "a hidden even split, so that shares are tight"),
}
