"""Is an extension valid: within supply and budget, and free of envy?"""

from collections import Counter, defaultdict
from collections.abc import Iterator

from envycheck._errors import Broken
from envycheck._instance import Instance
from envycheck._numbers import natural, written

# These two only choose between two ways to the same sums: see `worths`.
PACK_IF_HELD_BY_ONE_IN = 16
PACK_UP_TO_BYTES = 64


def check_extension(instance: Instance, node: object) -> int:
    """Return the size of the extension, if it is valid."""
    added = instance.table(node, "extension", instance.pool, natural)
    used: Counter[str] = Counter()
    for _, good, count in added:
        used[good] += count
    for good, count in used.items():
        supply = instance.pool[good]
        if supply is not None and count > supply:
            excess = f"{written(count)} of {good!r}, but the supply is {written(supply)}"
            raise Broken(f"extension: it adds {excess}")
    size, budget = used.total(), instance.budget
    if budget is not None and size > budget:
        raise Broken(f"extension: its size is {written(size)}, but the budget is {written(budget)}")

    bundles = {agent: Counter(bundle) for agent, bundle in instance.bundles.items()}
    for agent, good, count in added:
        bundles[agent][good] += count
    agents = list(instance.values)
    for own, worth in enumerate(worths(list(instance.values.values()), list(bundles.values()))):
        best = max(worth)
        if best > worth[own]:
            a, b = agents[own], agents[worth.index(best)]
            envy = instance.in_own_units(a, best - worth[own])
            raise Broken(f"extension: {a!r} still envies {b!r} by {envy}")
    return size


def worths(valuations: list[dict[str, int]], bundles: list[Counter[str]]) -> Iterator[list[int]]:
    """For each valuation, the sum of value * count over each bundle.

    The counts of a widely held item are packed side by side into one integer, `width` bytes for
    each bundle, so that one multiplication serves all bundles. Nothing is negative and no worth
    exceeds `ceiling`, which fits in `width` bytes, so no field carries into its neighbour.
    """
    holders: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
    for b, bundle in enumerate(bundles):
        for item, count in bundle.items():
            holders[item].append((b, count))
    dearest = max(max(values.values(), default=0) for values in valuations)
    ceiling = (dearest + 1) * max(bundle.total() for bundle in bundles)
    width = ceiling.bit_length() // 8 + 1
    fields = [slice(b * width, (b + 1) * width) for b in range(len(bundles))]
    packed = {}
    for item in list(holders):
        if width <= PACK_UP_TO_BYTES and len(holders[item]) * PACK_IF_HELD_BY_ONE_IN > len(bundles):
            packed[item] = int.from_bytes(b"".join(each[item].to_bytes(width) for each in bundles))
            del holders[item]

    for values in valuations:
        worth = [0] * len(bundles)
        if total := sum(values[item] * counts for item, counts in packed.items() if item in values):
            raw = total.to_bytes(width * len(bundles))
            worth = list(map(int.from_bytes, map(raw.__getitem__, fields)))
        for item, value in values.items():
            for b, count in holders.get(item, ()):
                worth[b] += value * count
        yield worth
