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
    known |= {"entitlements": agents, "agents": agents}

    def kept(key: str, part: Any) -> Any:
        if key == "limits":
            return [{k: kept(k, v) for k, v in limit.items()} for limit in part]
        if key not in known:
            return part
        names = [name for name in part if name in known[key]]
        return {name: part[name] for name in names} if isinstance(part, dict) else names

    return {key: rest for key, part in rules.items() if (rest := kept(key, part)) not in ([], {})}


def bulk(part: Any) -> int:
    """Every edit of `simpler` lowers this."""
    if isinstance(part, dict | list):
        return sum(1 + bulk(entry) for entry in (part.values() if isinstance(part, dict) else part))
    return 0 if isinstance(part, str) else 2 * ceil(part) + isinstance(part, Decimal)


def simpler(part: Any, lower: Callable[[int], list[int]]) -> Iterator[Any]:
    """With one entry fewer, or one number lower or whole. Not all of these are valid rules."""
    if isinstance(part, dict):
        yield from ({k: v for k, v in part.items() if k != gone} for gone in part)
        for key, entry in part.items():
            yield from (part | {key: edited} for edited in simpler(entry, lower))
    elif isinstance(part, list):
        yield from (list(edited.values()) for edited in simpler(dict(enumerate(part)), lower))
    elif not isinstance(part, str):
        yield from (*lower(ceil(part)), ceil(part))
