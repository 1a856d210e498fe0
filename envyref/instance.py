"""The question: who holds what, who values what, and what may be added."""

from __future__ import annotations

from dataclasses import dataclass, replace
from operator import index

from envyref.basics._errors import InputError
from envyref.model._facts import Facts

__all__ = ["Instance"]


@dataclass(frozen=True, eq=False, repr=False)
class Instance:
    """A validated instance. Get one from `build_instance` or `load_instance`.

    The constructor and the fields are private.
    """

    _facts: Facts

    @property
    def agents(self) -> tuple[str, ...]:
        return tuple(self._facts.values)

    @property
    def goods(self) -> dict[str, int | None]:
        """The goods that can be added, each with its supply, or None if that is unlimited."""
        return dict(self._facts.goods)

    @property
    def budget(self) -> int | None:
        """The most goods that may be added in all, or None."""
        limits = [k for k in (self._facts.file_budget, self._facts.budget_option) if k is not None]
        return min(limits, default=None)

    @property
    def regime(self) -> str:
        """`budget` if there is one; otherwise `unlimited`, `finite` or `mixed`, by the supplies."""
        if self.budget is not None:
            return "budget"
        unlimited = [supply is None for supply in self.goods.values()]
        return "unlimited" if all(unlimited) else "mixed" if any(unlimited) else "finite"

    def with_budget(self, budget: int | None) -> Instance:
        """The same instance under a tighter budget. A budget is never lifted."""
        if budget is None:
            return self
        if isinstance(budget, bool) or not hasattr(budget, "__index__") or budget < 0:
            raise InputError("budget: must be a non-negative integer")
        if self._facts.budget_option is not None and self._facts.budget_option <= budget:
            return self
        return Instance(replace(self._facts, budget_option=index(budget)))

    def to_json(self) -> bytes:
        """The JSON file that is certified. A budget from `with_budget` is not in it."""
        return self._facts.source

    def __repr__(self) -> str:
        return f"<Instance: {len(self.agents)} agents, {len(self.goods)} goods, {self.regime}>"


def facts_of(instance: Instance) -> Facts:
    """Private to envyref: the only way to an instance's contents."""
    return instance._facts
