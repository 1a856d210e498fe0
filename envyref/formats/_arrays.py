"""Instances from NumPy arrays or nested lists. NumPy itself is not imported."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import as_natural
from envyref.formats._plain import build_instance, plain_json
from envyref.instance import Instance

# JSON lists every held copy by name.
MOST_HELD = 10_000_000


def from_arrays(
    valuations: Any,
    allocation: Any,
    pool: Any,
    budget: int | None = None,
    *,
    agents: Iterable[Any] | None = None,
    items: Iterable[Any] | None = None,
    **rules: Any,
) -> Instance:
    """An instance from two matrices with a row for each agent and a column for each item.

    `allocation` counts the copies held. `pool` has the further copies of each item, or is one
    supply for all; `inf` and "unlimited" are unlimited. Without `agents` and `items`, the names are
    "0", "1" and so on. A float means its shortest repr.

    `rules` are those of `build_instance`. `costs` may also be an array with an entry for each item,
    and `entitlements` and `needs` one with an entry for each agent.

    >>> from_arrays([[4, 2], [4, 2]], [[1, 0], [0, 0]], [0, float("inf")]).goods
    {'1': None}
    """
    values, held = _matrix(valuations, "valuations"), _matrix(allocation, "allocation")
    height, width = len(values), len(values[0])
    if (len(held), len(held[0])) != (height, width):
        raise InputError(
            f"allocation: expected {height} × {width} counts, one for each agent and item, "
            f"found {len(held)} × {len(held[0])}"
        )
    people = distinct_names(range(height) if agents is None else agents, "agents")
    things = distinct_names(range(width) if items is None else items, "items")
    supplies = _entries(pool, "pool") if _is_sequence(pool) else [pool] * width
    for what, given, size in (
        ("agents", people, height),
        ("items", things, width),
        ("pool", supplies, width),
    ):
        _check_length(given, size, what)
    for key, names in (("costs", things), ("entitlements", people), ("needs", people)):
        if _is_sequence(rules.get(key)) and not isinstance(rules[key], Mapping):
            numbers = _entries(rules[key], key)
            _check_length(numbers, len(names), key)
            rules[key] = dict(zip(names, numbers, strict=True))

    counts = [
        {
            things[i]: as_count(count, f"allocation[{a}, {i}]")
            for i, count in enumerate(row)
            if count != 0
        }
        for a, row in enumerate(held)
    ]
    if sum(sum(row.values()) for row in counts) > MOST_HELD:
        raise InputError(f"allocation: more copies are held than the limit of {MOST_HELD:,}")
    return build_instance(
        {a: dict(zip(things, row, strict=True)) for a, row in zip(people, values, strict=True)},
        {a: list(Counter(row).elements()) for a, row in zip(people, counts, strict=True) if row},
        {item: as_supply(supplies[i], f"pool[{i}]") for i, item in enumerate(things)},
        budget,
        **rules,
    )


def _check_length(given: list[Any], size: int, what: str) -> None:
    if len(given) != size:
        raise InputError(f"{what}: expected {size} entries, found {len(given)}")


def distinct_names(labels: Iterable[Any], what: str) -> list[str]:
    names = list(map(str, labels))
    for name, times in Counter(names).items():
        if times > 1:
            raise InputError(f"{what}: the name {quoted(name)} occurs twice")
    return names


def as_count(value: Any, place: str) -> int:
    if "bool" in type(value).__name__:
        return int(value)
    plain = plain_json(value, place)
    return as_natural(str(plain) if isinstance(plain, float) else plain, place)


def as_supply(value: Any, place: str) -> int | str:
    return "unlimited" if value in ("unlimited", "inf", float("inf")) else as_count(value, place)


def _is_sequence(data: Any) -> bool:
    return isinstance(data, Iterable) and not isinstance(data, str) and getattr(data, "ndim", 1) > 0


def _entries(data: Any, place: str) -> list[Any]:
    # A data frame or a dict would be read by position, whatever its labels say.
    if not _is_sequence(data) or isinstance(data, Mapping | set) or hasattr(data, "iloc"):
        raise InputError(f"{place}: expected an array or a list, found {type(data).__name__}")
    dtype = getattr(data, "dtype", None)
    # As a Python float, float32's 0.1 would become 0.10000000149011612.
    if dtype is not None and dtype.kind == "f" and dtype.itemsize != 8:
        data = data.astype(str)
    return list(data.tolist() if hasattr(data, "tolist") else data)


def _matrix(data: Any, place: str) -> list[list[Any]]:
    rows = _entries(data, place)
    if not rows or not all(map(_is_sequence, rows)):
        raise InputError(f"{place}: expected a matrix with a row for each agent")
    rows = [_entries(row, place) for row in rows]
    if len(set(map(len, rows))) > 1:
        raise InputError(f"{place}: the rows differ in length")
    return rows
