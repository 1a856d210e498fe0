"""The split in which the worst-off is as well off as can be, then the next, and so on.

Filling up from below gets within a few coins of it. Branch and bound places those.
"""

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix
from envyref.search.ties._splits import Box, Splits

_MOST_BOXES = 200
_WORK_A_NARROWING = 100
# Where the last coins fit nobody, splits that are worse by so many coins each are tried in turn.
_SETBACKS = (1, 4, 16, 256, 4_096)


def standing(splits: Splits, nets: Matrix) -> list[int]:
    """The levels from the lowest up. Of two such lists, the greater is the better split."""
    return sorted(splits.levels(nets).tolist())


def filled(splits: Splits, nets: Matrix, up_to: Matrix, effort: Effort) -> Matrix:
    """From a split without envy, raise the worst-off while the ceilings allow, none past `up_to`.

    Others follow as their envy demands.
    """
    rising = nets < up_to
    while rising.any():
        nets = _at_highest_level(splits, nets, np.where(rising, up_to, nets), effort)
        rising &= nets < up_to
        levels = splits.levels(nets)
        lowest = min(levels[rising].tolist(), default=None)
        # They cannot all rise further, so at least one of them stays where it is for good.
        for agent in np.flatnonzero(rising & (levels == lowest)).tolist():
            if splits.levels(nets)[agent] == lowest:
                more = nets.copy()
                more[agent] += 1
                raised = splits.least_above(Box(more, splits.high), effort)
                if raised is None:
                    rising[agent] = False
                else:
                    nets = raised
        rising &= nets < up_to
    return nets


def _at_highest_level(splits: Splits, nets: Matrix, up_to: Matrix, effort: Effort) -> Matrix:
    """By bisection on the level that all reach."""
    reached = int(splits.levels(nets)[nets < up_to].min())
    too_high = int(splits.levels(up_to).max()) + 1
    level = reached + 1  # when only a few coins are left, even that fails
    while level > reached:
        wanted = np.maximum(nets, np.minimum(splits.reaching(level), up_to))
        if (raised := splits.least_above(Box(wanted, splits.high), effort)) is None:
            too_high = level
        else:
            nets, reached = raised, level
        level = (reached + too_high) // 2
    return nets


def near(splits: Splits, nets: Matrix, effort: Effort) -> Matrix | None:
    """A split that keeps every rule, given a full one that may have a few coins left over."""
    if splits.keeps_rules(nets):
        return nets
    for setback in _SETBACKS:
        goal = standing(splits, np.maximum(nets - setback, splits.low - 1))
        if (found := best_above(splits, goal, effort)) is not None:
            return found
    return None


def best_above(splits: Splits, goal: list[int], effort: Effort) -> Matrix | None:
    """The best split whose standing is above the goal, as far as a bounded search finds one."""
    best, boxes = None, [Box(splits.low, splits.high)]
    for _ in range(_MOST_BOXES):
        if not boxes:
            break
        if (box := _narrowed(splits, boxes.pop(), goal, effort)) is None:
            continue
        if splits.keeps_rules(box.low) and standing(splits, box.low) > goal:
            best, goal = box.low, standing(splits, box.low)
        undecided = np.flatnonzero(box.low < box.high)
        if len(undecided):
            boxes += _halves(box, undecided[splits.levels(box.low)[undecided].argmin()])
    return best


def _halves(box: Box, agent: int) -> list[Box]:
    """The upper half comes last, and so is searched first."""
    high, low = box.high.copy(), box.low.copy()
    high[agent] = (box.low[agent] + box.high[agent]) // 2
    low[agent] = high[agent] + 1
    return [Box(box.low, high), Box(low, box.high)]


def _narrowed(splits: Splits, box: Box, goal: list[int], effort: Effort) -> Box | None:
    """The part of the box that may beat the goal. Its low corner is a split without envy."""
    for _ in range(len(goal) + 1):
        effort.check(_WORK_A_NARROWING)
        high = splits.greatest_below(Box(box.low, _within_ceilings(splits, box)), effort)
        if high is None or not _may_keep_rules(splits, Box(box.low, high)):
            return None
        if (needed := _needed_to_beat(splits, high, goal)) is None:
            return None
        low = splits.least_above(Box(np.maximum(box.low, needed), high), effort)
        if low is None:
            return None
        before, box = box, Box(low, high)
        if (low == before.low).all():
            break
    return box


def _within_ceilings(splits: Splits, box: Box) -> Matrix:
    """The most that each agent can have while all others have their least."""
    high, ceilings = box.high, splits.is_ceiling
    rows = splits.received[ceilings], splits.paid[ceilings], splits.slacks(box.low)[ceilings]
    for received, paid, slack in zip(*rows, strict=True):
        a_coin_takes = np.where(box.low < 0, np.minimum(-received, paid), -received)
        most = box.low + slack // np.maximum(a_coin_takes, 1)
        high = np.where(a_coin_takes > 0, np.minimum(high, most), high)
    return high


def _may_keep_rules(splits: Splits, box: Box) -> bool:
    """Whether each rule alone can be kept. An agent helps it most at a bound or at 0."""
    corners = np.stack([box.low, box.high, np.minimum(np.maximum(box.low, 0), box.high)])[:, None]
    helps = splits.received * np.maximum(corners, 0) + splits.paid * np.maximum(-corners, 0)
    return bool((helps.max(axis=0).sum(axis=1) >= splits.least).all())


def _needed_to_beat(splits: Splits, high: Matrix, goal: list[int]) -> Matrix | None:
    """Those who can at best match the goal's lowest levels must. The rest must reach its next."""
    hopes = splits.levels(high)
    order = np.argsort(hopes, kind="stable")
    if hopes[order].tolist() <= goal:
        return None
    matched = next(place for place, agent in enumerate(order) if hopes[agent] != goal[place])
    needed = splits.reaching(goal[matched])
    needed[order[:matched]] = high[order[:matched]]
    return needed
