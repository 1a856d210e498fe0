"""The keys that format 2 adds to an instance, as docs/formats.md defines them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from envyref.basics._text import decimal_text

Notion = Literal["EF", "EF1", "EFX", "EFX0"]
NOTIONS: tuple[Notion, ...] = ("EF", "EF1", "EFX", "EFX0")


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

    def plain(self) -> int | Decimal:
        """For users and for `to_wire`: an int if it is whole."""
        whole, rest = divmod(self.number, 10**self.decimals)
        return Decimal(decimal_text(self.number, self.decimals)) if rest else whole


@dataclass(frozen=True)
class Limit:
    most: int
    each: bool  # `each_at_most`, not `at_most`
    agents: tuple[str, ...] | None = None  # None is all
    items: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Money:
    unit: Exact  # what one copy is, in the currency
    sign: str = ""


@dataclass(frozen=True, kw_only=True)
class Rules:
    keys: tuple[str, ...] = ()  # those that the file has; with none, it is format 1
    limits: tuple[Limit, ...] = ()
    hand_out: tuple[str, ...] = ()
    costs: Mapping[str, Exact] | None = None  # None: the least counts goods
    spend: Exact | None = None
    entitlements: Mapping[str, Exact] = field(default_factory=dict)
    fairness: Notion = "EF"
    tolerance: Exact = field(default=Exact(0))
    money: Mapping[str, Money] = field(default_factory=dict)
