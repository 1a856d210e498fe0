"""The relief that decides: under EF1 the greatest that a bundle offers, and else the least."""

from collections import Counter
from functools import cached_property

from envycheck._bundles import Weights


class Reliefs:
    """What such a relief is worth to one valuation, or None if the bundle offers none."""

    def __init__(self, notion: str, values: Weights) -> None:
        self.notion, self.values = notion, values

    def mine(self, bundle: Counter[str]) -> int | None:
        """From the agent's own bundle."""
        if self.notion == "EF":
            return None
        burdens = [-value for i in bundle if (value := self.values.get(i, 0)) < 0]
        return self._deciding(burdens)

    def theirs(self, bundle: Counter[str]) -> int | None:
        """From another's bundle."""
        values = self.values
        if self.notion == "EF":
            return None
        if self.notion == "EFX0" and not all(map(values.get, bundle)):
            return 0
        if len(bundle) ** 2 > len(values):  # a large bundle soon shows one of the first in rank
            return next((values[i] for i in self._ranked if i in bundle), None)
        return self._deciding([value for i in bundle if (value := values.get(i, 0)) > 0])

    def _deciding(self, reliefs: list[int]) -> int | None:
        if not reliefs:
            return None
        return max(reliefs) if self.notion == "EF1" else min(reliefs)

    @cached_property
    def _ranked(self) -> list[str]:
        """The items valued above 0, the deciding ones first."""
        wanted = [i for i, value in self.values.items() if value > 0]
        return sorted(wanted, key=self.values.__getitem__, reverse=self.notion == "EF1")
