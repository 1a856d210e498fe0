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
        shares: Iterable[Ratio],
    ) -> None:
        """`valuations` and `shares` hold all that `above` will be asked about."""
        self.entitlements = entitlements
        self.holders: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
        for k, bundle in enumerate(bundles):
            for item, count in bundle.items():
                self.holders[item].append((k, count))
        dearest = max(max(values.values(), default=0) for values in valuations)
        most = (dearest + 1) * max(bundle.total() for bundle in bundles)
        greatest_entitlement = max(entitlements)
        ceiling = max(max(most * q, (p + 1) * greatest_entitlement) for p, q in shares)
        self.width = ceiling.bit_length() // 8 + 1
        self.packed: dict[str, int] = {}
        if self.width <= PACK_UP_TO_BYTES:
            for item in list(self.holders):
                if len(self.holders[item]) * PACK_IF_HELD_BY_ONE_IN > len(bundles):
                    self.packed[item] = self._pack(bundle.get(item, 0) for bundle in bundles)
                    del self.holders[item]
            self.packed_entitlements = self._pack(entitlements)
            self.top_bits = self._pack([1 << 8 * self.width - 1] * len(bundles))
        self.fields = [slice(k * self.width, (k + 1) * self.width) for k in range(len(bundles))]
        self.loose = [(item, k, n) for item, held in self.holders.items() for k, n in held]
        self.least_entitlement = min(entitlements)

    def above(self, values: dict[str, int], share: Ratio) -> list[tuple[int, int]]:
        """(k, worth), in order, for each bundle k whose worth / entitlement exceeds `share`."""
        p, q = share
        total = sum(values[item] * self.packed[item] for item in values.keys() & self.packed.keys())
        if len(values) < len(self.holders) // 2 or not self.holders:
            worths = self._of_few(values, total, share)
        else:
            every = self._of_all(values, total)
            worths = dict(enumerate(every)) if q * max(every) > p * self.least_entitlement else {}
        return sorted((k, n) for k, n in worths.items() if q * n > p * self.entitlements[k])

    def _of_all(self, values: dict[str, int], total: int) -> list[int]:
        worths = self._unpack(total, self.fields)
        for item, k, count in self.loose:
            worths[k] += values.get(item, 0) * count
        return worths

    def _of_few(self, values: dict[str, int], total: int, share: Ratio) -> dict[int, int]:
        """The worths of some bundles, among them all that exceed the share."""
        worths: defaultdict[int, int] = defaultdict(int)
        for item in values.keys() & self.holders.keys():
            for k, count in self.holders[item]:
                worths[k] += values[item] * count
        if total:
            # A field keeps its top bit exactly if q * (its part of the worth) <= p * entitlement.
            p, q = share
            margins = self.top_bits + p * self.packed_entitlements - q * total
            within = margins & self.top_bits == self.top_bits
            wanted = list(worths if within else range(len(self.fields)))
            parts = self._unpack(total, [self.fields[k] for k in wanted]) if wanted else []
            for k, part in zip(wanted, parts, strict=True):
                worths[k] += part
        return worths

    def _pack(self, numbers: Iterable[int]) -> int:
        return int.from_bytes(b"".join(n.to_bytes(self.width) for n in numbers))

    def _unpack(self, total: int, fields: list[slice]) -> list[int]:
        raw = total.to_bytes(self.width * len(self.fields)) if total else b""
        return list(map(int.from_bytes, map(raw.__getitem__, fields)))
