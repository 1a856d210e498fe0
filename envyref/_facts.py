"""What an instance says: the one view that every part of envyref reads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, eq=False, kw_only=True)
class Facts:
    # Each agent's values times 10**decimals[agent]: the units that certificates count in.
    values: Mapping[str, Mapping[str, int]]
    decimals: Mapping[str, int]
    # Has every agent as a key.
    allocation: Mapping[str, tuple[str, ...]]
    # None is an unlimited supply. Entries of supply 0 are kept here, though they are no goods.
    pool: Mapping[str, int | None]
    file_budget: int | None
    budget_option: int | None = None
    # The checker reads these bytes itself, so a fault in our reader cannot fool it.
    source: bytes
