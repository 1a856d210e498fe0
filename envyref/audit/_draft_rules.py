"""The rules of a draft, as the plain keys of its document."""

from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from math import ceil
from typing import Any


def pruned(
    rules: dict[str, Any], agents: Collection[str], items: Collection[str], pool: Collection[str]
) -> dict[str, Any]:
    """Without the names that are gone, and without the keys that are then empty."""
    known = {"hand_out": pool, "money": pool, "costs": items, "items": items}
    known |= {"entitlements": agents, "needs": agents, "agents": agents}

    def kept(key: str, part: Any) -> Any:
        if key == "limits":
            return [{k: kept(k, v) for k, v in limit.items()} for limit in part]
        if key == "funds":
            return {paid: into for paid, into in part.items() if paid in pool and into in pool}
        if key not in known:
            return part
        names = [name for name in part if name in known[key]]
        return {name: part[name] for name in names} if isinstance(part, dict) else names

    return {key: rest for key, part in rules.items() if (rest := kept(key, part)) not in ([], {})}


def bulk(part: Any) -> int:
    """Every edit of `simpler` lowers this."""
    if isinstance(part, dict):
        return bulk(list(part.values()))
    if isinstance(part, list):
        return len(part) + sum(map(bulk, part))
    if isinstance(part, str | bool):
        return 0
    # Doubled, so that there is room for a decimal to weigh more than the whole number above it.
    whole: int = 2 * ceil(abs(part))
    return whole + 1 if isinstance(part, Decimal) else whole


def simpler(part: Any, nearer_zero: Callable[[int], list[int]]) -> Iterator[Any]:
    """With one entry fewer, or one number smaller or whole. Not all of these are valid rules."""
    if isinstance(part, dict):
        yield from ({k: v for k, v in part.items() if k != gone} for gone in part)
        for key, entry in part.items():
            yield from (part | {key: edited} for edited in simpler(entry, nearer_zero))
    elif isinstance(part, list):
        for edited in simpler(dict(enumerate(part)), nearer_zero):
            yield list(edited.values())
    elif not isinstance(part, str | bool):
        whole = ceil(part) if part >= 0 else -ceil(-part)
        yield from (*nearer_zero(whole), whole)
