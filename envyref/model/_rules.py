"""The keys that formats 2 and 3 add to an instance, as docs/formats.md defines them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from envyref.basics._text import decimal_text
from envyref.model._notions import Notion, NotionName, notion_named


class Exact(NamedTuple):
    """number / 10**decimals. `Decimal` would round its arithmetic to 28 digits."""

    number: int
    decimals: int = 0

    def steps(self, decimals: int) -> int:
        """How many whole steps of 10**-decimals fit into it.

        >>> Exact(125, 1).steps(2), Exact(125, 1).steps(0)
        (1250, 12)
        """
        steps: int = self.number * 10**decimals // 10**self.decimals
        return steps

    def steps_to_reach(self, decimals: int) -> int:
        """The same, rounded up.

        >>> Exact(125, 1).steps_to_reach(0), Exact(-125, 1).steps_to_reach(0)
        (13, -12)
        """
        return -Exact(-self.number, self.decimals).steps(decimals)

    def plain(self) -> int | Decimal:
        """For users and for `to_wire`: an int if it is whole."""
        whole, rest = divmod(self.number, 10**self.decimals)
        return Decimal(decimal_text(self.number, self.decimals)) if rest else whole


@dataclass(frozen=True)
class Limit:
    bound: int
    each: bool  # it counts each item alone
    agents: tuple[str, ...] | None = None  # None is all
    items: tuple[str, ...] | None = None
    is_minimum: bool = False
    together: bool = False  # the agents' bundles count as one

    @property
    def key(self) -> str:
        """The key that holds its bound in JSON."""
        key = "at_least" if self.is_minimum else "at_most"
        return f"each_{key}" if self.each else key


@dataclass(frozen=True)
class Money:
    unit: Exact  # what one copy is, in the currency
    sign: str = ""


@dataclass(frozen=True, kw_only=True)
class Rules:
    keys: tuple[str, ...] = ()  # those that the file has
    limits: tuple[Limit, ...] = ()
    hand_out: tuple[str, ...] = ()
    costs: Mapping[str, Exact] | None = None  # None: the least counts goods
    spend: Exact | None = None
    entitlements: Mapping[str, Exact] = field(default_factory=dict)
    fairness: NotionName = "EF"
    tolerance: Exact = field(default=Exact(0))
    money: Mapping[str, Money] = field(default_factory=dict)
    funds: Mapping[str, str] = field(default_factory=dict)  # a payment → the entry that it feeds
    needs: Mapping[str, Exact] = field(default_factory=dict)
    total_value: Exact | None = None

    @property
    def notion(self) -> Notion:
        return notion_named(self.fairness)
