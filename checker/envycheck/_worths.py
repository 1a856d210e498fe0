"""The worth of many bundles to one valuation at a time: the sum of value * count over each.

The counts of a widely held item are packed side by side into one integer, `width` bytes for each
bundle, so that one multiplication serves all bundles. Nothing is negative, and every number that a
field must hold is below its top bit, so no field carries into or borrows from its neighbour.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable

# These two only choose between ways to the same sums.
PACK_IF_HELD_BY_ONE_IN = 16
PACK_UP_TO_BYTES = 64

Ratio = tuple[int, int]  # a numerator, and a positive denominator


class Worths:
    def __init__(
        self,
        bundles: list[Counter[str]],
        entitlements: list[int],
        valuations: Collection[dict[str, int]],
        shares: Collection[Ratio],
    ) -> None:
        """`valuations` and `shares` hold all that `above` will be asked about."""
        self.entitlements = entitlements
        self.holders: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
        for k, bundle in enumerate(bundles):
            for item, count in bundle.items():
                self.holders[item].append((k, count))
        dearest = max(max(values.values(), default=0) for values in valuations)
        most = (dearest + 1) * max(bundle.total() for bundle in bundles)
        ceiling = max(most * max(q for _, q in shares), (max(shares)[0] + 1) * max(entitlements))
        self.width = ceiling.bit_length() // 8 + 1
        self.packed: dict[str, int] = {}
        if self.width <= PACK_UP_TO_BYTES:
            for item in list(self.holders):
                if len(self.holders[item]) * PACK_IF_HELD_BY_ONE_IN > len(bundles):
                    self.packed[item] = self._pack(bundle.get(item, 0) for bundle in bundles)
                    del self.holders[item]
            self.packed_entitlements = self._pack(entitlements)
            self.top_bits = self._pack([1 << 8 * self.width - 1] * len(bundles))

    def above(self, values: dict[str, int], share: Ratio) -> list[tuple[int, int]]:
        """(k, worth), in order, for each bundle k whose worth / entitlement exceeds `share`."""
        worths: defaultdict[int, int] = defaultdict(int)
        for item in values.keys() & self.holders.keys():
            value = values[item]
            for k, count in self.holders[item]:
                worths[k] += value * count
        p, q = share
        if total := sum(values[item] * self.packed[item] for item in values.keys() & self.packed):
            # A field keeps its top bit exactly if q * (its part of the worth) <= p * entitlement.
            margins = self.top_bits + p * self.packed_entitlements - q * total
            every = range(len(self.entitlements))
            wanted = list(worths) if margins & self.top_bits == self.top_bits else every
            raw = total.to_bytes(self.width * len(every)) if wanted else b""
            for k in wanted:
                worths[k] += int.from_bytes(raw[k * self.width : (k + 1) * self.width])
        return sorted((k, n) for k, n in worths.items() if q * n > p * self.entitlements[k])

    def _pack(self, numbers: Iterable[int]) -> int:
        return int.from_bytes(b"".join(n.to_bytes(self.width) for n in numbers))
