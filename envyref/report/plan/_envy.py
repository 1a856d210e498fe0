"""Who envies whom once an extension is added, beyond what the instance allows.

Equal bundles and equal views of them are merged, and the rest is worked through in blocks, so that
no agents × agents matrix is ever held.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from envyref.advice._findings import Extension
from envyref.advice._needs import to_envy_steps
from envyref.matrices._integers import Matrix
from envyref.model._facts import Facts
from envyref.model._rules import Exact

MOST_ENVIED = 10
_CELLS_IN_A_BLOCK = 500_000


@dataclass(frozen=True)
class Envier:
    agent: str
    # The most envied first, each with the envy in envy steps. At most ten.
    envied: list[tuple[str, int]]
    count: int


class Standing(NamedTuple):
    """Each has an entry for each agent. Amounts are in envy steps."""

    own: Matrix
    # How far the best other share is ahead of the agent's own: below 0 if it is behind.
    lead: Matrix
    envies: Matrix  # how many others
    envied_by: Matrix


class _Block(NamedTuple):
    """A row for each of some views, and a column for each lot."""

    views: Matrix
    own: Matrix
    lead: Matrix
    unfair: Matrix


class Envy:
    """Explains and illustrates only. Whether an extension is valid is the checker's to say.

    A lot is a final bundle with an entitlement, and a view is a valuation with its holder's lot.
    An envy is the least tolerance that would excuse it, rounded up to the envy step.
    """

    def __init__(self, facts: Facts, extension: Extension) -> None:
        self.facts, self.extension, self.agents = facts, extension, list(facts.values)
        lots: dict[tuple[frozenset[tuple[str, int]], int], int] = {}
        views: dict[tuple[frozenset[tuple[str, int]], int, int], int] = {}
        lot_of, view_of = [], []
        for agent, values in facts.values.items():
            final = Counter(facts.allocation[agent]) + Counter(extension.get(agent, {}))
            lot = lots.setdefault((frozenset(final.items()), facts.shares[agent]), len(lots))
            view = frozenset(values.items()), facts.decimals[agent], lot
            lot_of.append(lot)
            view_of.append(views.setdefault(view, len(views)))
        self._lot_of, self._view_of = np.array(lot_of), np.array(view_of)
        self._viewers = np.unique(self._view_of, return_index=True)[1]
        self._holders = np.bincount(self._lot_of)
        self._arrange([list(final) for final, _ in lots], [share for _, share in lots])

    def _arrange(self, finals: list[list[tuple[str, int]]], shares: list[int]) -> None:
        """Layer k has the k-th entry of each lot that is long enough."""
        facts = self.facts
        held = dict.fromkeys(item for final in finals for item, _ in final)
        self._items = {item: i for i, item in enumerate(held)}
        number, decimals = facts.rules.tolerance
        allowances = [Exact(number * e, decimals).steps(facts.envy_decimals) for e in shares]
        self._above_all = 1 + max(
            max(row.values(), default=0) * to_envy_steps(facts, a)
            for a, row in facts.values.items()
        )
        fullest = max(sum(count for _, count in final) for final in finals)
        reach = self._above_all * (fullest + 1) * max(shares) + max(allowances)
        self._type = np.int64 if reach < 2**60 else object
        self._shares = np.array(shares, self._type)[:, None]
        self._allowances = np.array(allowances, self._type)[:, None]
        layers: list[list[tuple[int, int, int]]] = [[] for _ in range(max(map(len, finals)))]
        for lot, final in enumerate(finals):
            for layer, (item, count) in zip(layers, final, strict=False):
                layer.append((lot, self._items[item], count))
        self._layers = [
            (np.array(lots), np.array(items), np.array(counts, self._type)[:, None])
            for lots, items, counts in (zip(*layer, strict=True) for layer in layers)
        ]

    def _blocks(self, views: Matrix | None = None) -> Iterator[_Block]:
        views = np.arange(len(self._viewers)) if views is None else views
        size = max(_CELLS_IN_A_BLOCK // max(len(self._holders), len(self._items)), 1)
        for start in range(0, len(views), size):
            yield self._block(views[start : start + size])

    def _block(self, views: Matrix) -> _Block:
        viewers = self._viewers[views]
        values = np.zeros((len(self._items), len(views)), self._type)
        for column, viewer in enumerate(viewers):
            agent = self.agents[viewer]
            factor = to_envy_steps(self.facts, agent)
            for item, value in self.facts.values[agent].items():
                if item in self._items:
                    values[self._items[item], column] = value * factor
        worth = np.zeros((len(self._holders), len(views)), self._type)
        for lots, items, counts in self._layers:
            worth[lots if len(lots) < len(worth) else slice(None)] += values[items] * counts
        mine = self._lot_of[viewers]
        own = worth[mine, np.arange(len(views))]
        if self.facts.rules.fairness != "EF":
            worth -= self._set_aside(values)
        if self.facts.rules.entitlements:
            excess = self._shares[mine].T * worth - self._shares * own
            lead = -(-excess // self._shares)
        else:
            excess = lead = worth - own
        return _Block(views, own, lead.T, (excess > self._allowances).T)

    def _set_aside(self, values: Matrix) -> Matrix:
        notion, none = self.facts.rules.fairness, self._above_all
        if notion == "EFX":
            values = values.copy()
            values[values == 0] = none
        pick, start = (np.maximum, 0) if notion == "EF1" else (np.minimum, none)
        aside = np.full((len(self._holders), values.shape[1]), start, self._type)
        for lots, items, _ in self._layers:
            aside[lots] = pick(aside[lots], values[items])
        aside[aside == none] = 0
        return aside

    @cached_property
    def standing(self) -> Standing:
        own, lead, envies = [], [], []
        envied_by = np.zeros(len(self._holders), np.int64)
        viewing = np.bincount(self._view_of)
        for block in self._blocks():
            mine = self._lot_of[self._viewers[block.views]]
            alone = np.flatnonzero(self._holders[mine] == 1)
            block.lead[alone, mine[alone]] = -block.own[alone]  # no other share is further behind
            own.append(block.own)
            lead.append(block.lead.max(axis=1))
            envies.append(block.unfair @ self._holders)
            envied_by += viewing[block.views] @ block.unfair
        of_views = (np.concatenate(parts)[self._view_of] for parts in (own, lead, envies))
        return Standing(next(of_views), next(of_views), next(of_views), envied_by[self._lot_of])

    @cached_property
    def envious(self) -> list[int]:
        """The places of the agents who envy somebody."""
        return [int(a) for a in np.flatnonzero(self.standing.envies)]

    @cached_property
    def most_envious(self) -> list[int]:
        return sorted(self.envious, key=lambda a: -self.standing.lead[a])

    def enviers(self, places: Sequence[int]) -> list[Envier]:
        holders: list[list[int]] = [[] for _ in self._holders]
        for b, lot in enumerate(self._lot_of):
            holders[lot].append(b)
        envied = {}
        for block in self._blocks(np.unique(self._view_of[list(places)])):
            for view, lead, unfair in zip(block.views, block.lead, block.unfair, strict=True):
                lots = np.flatnonzero(unfair)
                if len(lots) > MOST_ENVIED:
                    lots = lots[lead[lots] >= np.partition(lead[lots], -MOST_ENVIED)[-MOST_ENVIED]]
                    lots = lots[np.argsort(-lead[lots], kind="stable")[:MOST_ENVIED]]
                worst = sorted((-int(lead[k]), b) for k in lots for b in holders[k][:MOST_ENVIED])
                envied[view] = [(self.agents[b], -less) for less, b in worst[:MOST_ENVIED]]
        counts = self.standing.envies
        return [Envier(self.agents[a], envied[self._view_of[a]], int(counts[a])) for a in places]

    def matrix(self) -> Matrix:
        """Each agent's envy of each other, or 0. Only for a few agents."""
        merged = np.vstack([block.lead * block.unfair for block in self._blocks()])
        envy: Matrix = merged[np.ix_(self._view_of, self._lot_of)]
        return envy

    def pairs_in_groups(self, rows: Matrix, columns: Matrix, group: int) -> Matrix:
        """The envious pairs in each square, with the agents in these orders and in groups."""
        bands = -(-len(rows) // group)
        views, lots = (
            np.zeros((bands, count), np.float32)
            for count in (len(self._viewers), len(self._holders))
        )
        band_of = np.arange(len(rows)) // group
        np.add.at(views, (band_of, self._view_of[rows]), 1)
        np.add.at(lots, (band_of, self._lot_of[columns]), 1)
        # No count exceeds group², which a float holds exactly.
        pairs = sum(
            views[:, b.views] @ (b.unfair.astype(np.float32) @ lots.T) for b in self._blocks()
        )
        return np.asarray(pairs, np.int64)
