"""How one person's final bundle compares with the others', by that person's values."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from envyref.model._facts import Facts


class Rival(NamedTuple):
    """Another bundle that is better than one's own as it stands."""

    lead: int  # how far it is ahead after the relief
    worth: int
    worth_after: int
    # The person's own debt or chore, where leaving that out is the relief.
    own_item: str | None


@dataclass(frozen=True)
class Comparison:
    """Amounts count steps of 10**-decimals.

    Another's bundle is scaled to the person's own entitlement and rounded up. The steps are fine
    enough for the tolerance, so that rounding never changes whether the rules are kept.
    """

    decimals: int
    own: int
    best_other: int | None  # None if there is nobody else
    # Of the better bundles, the one that is furthest ahead after the notion's relief.
    rival: Rival | None


class _Lot(NamedTuple):
    """A final bundle with its holder's entitlement."""

    items: tuple[str, ...]
    counts: tuple[int, ...]
    share: int


class FinalBundles:
    def __init__(self, facts: Facts, extension: Mapping[str, Mapping[str, int]]) -> None:
        self._facts = facts
        self._lot_of: dict[str, _Lot] = {}
        for agent, held in facts.allocation.items():
            final = Counter(held) + Counter(extension.get(agent, {}))
            items = tuple(sorted(final))
            self._lot_of[agent] = _Lot(items, tuple(final[i] for i in items), facts.shares[agent])
        self._holders = Counter(self._lot_of.values())

    def seen_by(self, agent: str) -> Comparison:
        facts, mine = self._facts, self._lot_of[agent]
        decimals = max(facts.decimals[agent], facts.rules.tolerance.decimals)
        finer = 10 ** (decimals - facts.decimals[agent])
        values = {item: value * finer for item, value in facts.values[agent].items()}
        own = _worth(values, mine)
        others = [
            (_scaled(_worth(values, lot), lot, mine), lot)
            for lot, holders in self._holders.items()
            if lot != mine or holders > 1
        ]
        others.sort(key=itemgetter(0), reverse=True)
        rival = None
        for worth, lot in others:
            # A relief never adds to a lead, so no later bundle can be further ahead.
            if worth <= own or (rival is not None and worth - own <= rival.lead):
                break
            found = self._after_relief(values, mine, lot)
            if rival is None or found.lead > rival.lead:
                rival = found
        return Comparison(decimals, own, others[0][0] if others else None, rival)

    def _after_relief(self, values: Mapping[str, int], mine: _Lot, lot: _Lot) -> Rival:
        notion = self._facts.rules.notion
        relief = notion.relief(values, mine.items, lot.items, mine.share, lot.share)
        own, theirs, own_item = _worth(values, mine), _worth(values, lot), None
        worth = _scaled(theirs, lot, mine)
        if relief is not None and relief.is_own:
            own_item = relief.item
            own -= values[own_item]
        elif relief is not None:
            theirs -= values.get(relief.item, 0)
        worth_after = _scaled(theirs, lot, mine)
        return Rival(worth_after - own, worth, worth_after, own_item)


def _worth(values: Mapping[str, int], lot: _Lot) -> int:
    worth = 0
    for item, count in zip(lot.items, lot.counts, strict=True):
        worth += values.get(item, 0) * count
    return worth


def _scaled(worth: int, lot: _Lot, mine: _Lot) -> int:
    """The worth of another's lot at one's own entitlement, rounded up."""
    return -(-worth * mine.share // lot.share)
