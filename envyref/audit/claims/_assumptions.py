"""An allocator's preconditions. Drawn cases meet them, and so does every shrunk one."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeAlias

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.generate._parts import Document

Test: TypeAlias = Callable[[dict[str, Any]], bool]
Assumed: TypeAlias = str | Test | Iterable[str | Test] | None

GREATEST_SMALL_VALUE = 100


def _rows(instance: Document) -> list[list[Any]]:
    """Each agent's values, in one order of the items."""
    valuations = instance["valuations"].values()
    items = dict.fromkeys(item for values in valuations for item in values)
    return [[values.get(item, 0) for item in items] for values in valuations]


def _values(instance: Document) -> Iterator[Any]:
    return (value for row in _rows(instance) for value in row)


def _is_ordered(instance: Document) -> bool:
    columns = sorted(zip(*_rows(instance), strict=True))
    return all(a <= b for pair in pairwise(columns) for a, b in zip(*pair, strict=True))


def _has_enough_goods(instance: Document) -> bool:
    supplies = instance["pool"].values()
    return "unlimited" in supplies or sum(supplies) >= len(instance["valuations"])


def _allows_one_each(instance: Document) -> bool:
    has_copies = any(supply not in (0, 1) for supply in instance["pool"].values())
    return not has_copies or {"each_at_most": 1} in instance.get("limits", [])


def _has_equal_limits(instance: Document) -> bool:
    everybody = set(instance["valuations"])
    limits = instance.get("limits", [])
    return all(set(limit.get("agents", everybody)) in (everybody, set()) for limit in limits)


def categories_of(instance: Document) -> list[frozenset[str]]:
    """The sets of goods that some `at_most` limit counts, and then the other goods as one."""
    goods = frozenset(instance["pool"])
    limits = [limit for limit in instance.get("limits", []) if "at_most" in limit]
    counted = [goods & frozenset(limit.get("items", goods)) for limit in limits]
    return [each for each in dict.fromkeys([*counted, goods.difference(*counted)]) if each]


TESTS: dict[str, Test] = {
    "binary": lambda instance: all(abs(value) in (0, 1) for value in _values(instance)),
    "identical": lambda instance: len(set(map(tuple, _rows(instance)))) == 1,
    "ordered": _is_ordered,
    "nonzero": lambda instance: all(_values(instance)),
    "small": lambda instance: all(abs(v) <= GREATEST_SMALL_VALUE for v in _values(instance)),
    "chores": lambda instance: all(value <= 0 for value in _values(instance)),
    "two-agents": lambda instance: len(instance["valuations"]) == 2,
    "three-agents": lambda instance: len(instance["valuations"]) == 3,
    "enough-goods": _has_enough_goods,
    "one-each": _allows_one_each,
    "equal-limits": _has_equal_limits,
    "one-category": lambda instance: len(categories_of(instance)) <= 1,
    "two-categories": lambda instance: len(categories_of(instance)) <= 2,
}


@dataclass(frozen=True)
class Assumptions:
    names: tuple[str, ...] = ()
    own_tests: tuple[Test, ...] = ()

    def __contains__(self, name: str) -> bool:
        assert name in TESTS, name
        return name in self.names

    def hold_in(self, instance: Document) -> bool:
        """Every number in the instance is an `int` or a `Decimal`."""
        return all(test(instance) for test in [*(TESTS[n] for n in self.names), *self.own_tests])


def assumptions_of(assumed: Assumed) -> Assumptions:
    """
    >>> assumptions_of("Binary, two_agents").names
    ('binary', 'two-agents')
    """
    if assumed is None:
        return Assumptions()
    entries = [assumed] if isinstance(assumed, str) or callable(assumed) else assumed
    if not isinstance(entries, Iterable):
        raise InputError("assume: expected names, or functions that test an instance")
    names, own_tests = set(), []
    for entry in entries:
        if callable(entry):
            own_tests.append(entry)
            continue
        for text in str(entry).split(","):
            name = text.strip().casefold().replace("_", "-")
            if name not in TESTS:
                choices = ", ".join(TESTS)
                raise InputError(f"assume: {quoted(text)} is unknown; choose from {choices}")
            names.add(name)
    return Assumptions(tuple(name for name in TESTS if name in names), tuple(own_tests))
