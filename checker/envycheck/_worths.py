"""The worth of many bundles to one valuation at a time: the sum of value * count over each.

The counts of a widely held item are packed side by side into one integer, `width` bytes for each
bundle, so that one multiplication serves all bundles. A sum may be negative, so half of a field's
range, its top bit, is added to each field before it is read. Every number that a field must hold is
smaller in size than that half, so no field then carries into or borrows from its neighbour.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from itertools import compress

from envycheck._numbers import Ratio

# These only choose between ways to the same sums.
PACK_IF_HELD_BY_ONE_IN = 16
PACK_ALL_FROM_BUNDLES_AN_ITEM = 16
PACK_UP_TO_BYTES = 64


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
        dearest = max(max(map(abs, values.values()), default=0) for values in valuations)
        most = (dearest + 1) * max(bundle.total() for bundle in bundles)
        self.least_entitlement, self.greatest_entitlement = min(entitlements), max(entitlements)
        widest = max(
            most * share.denominator + (abs(share.numerator) + 1) * self.greatest_entitlement
            for share in shares
        )
        self.width = widest.bit_length() // 8 + 1
        self.half = 2 ** (8 * self.width - 1)
        self.can_pack = self.width <= PACK_UP_TO_BYTES
        self.packed: dict[str, int] = {}
        if self.can_pack:
            are_few = len(self.holders) * PACK_ALL_FROM_BUNDLES_AN_ITEM <= len(bundles)
            for item in list(self.holders):
                if are_few or len(self.holders[item]) * PACK_IF_HELD_BY_ONE_IN > len(bundles):
                    self.packed[item] = self._pack(bundle.get(item, 0) for bundle in bundles)
                    del self.holders[item]
            self.packed_entitlements = self._pack(entitlements)
            self.top_bits = self._pack([self.half] * len(bundles))
        self.fields = [slice(k * self.width, (k + 1) * self.width) for k in range(len(bundles))]
        self.loose = [(item, k, n) for item, held in self.holders.items() for k, n in held]

    def above(self, values: dict[str, int], share: Ratio) -> list[tuple[int, int]]:
        """(k, worth), in order, for each bundle k whose worth / entitlement exceeds `share`."""
        p, q = share.numerator, share.denominator
        total = sum(values[item] * self.packed[item] for item in values.keys() & self.packed.keys())
        values_few = len(values) < len(self.holders) // 2 or not self.holders
        if values_few and (self.can_pack or p >= 0):
            worths = self._of_few(values, total, p, q)
        else:
            every = self._of_all(values, total)
            if q * max(every) <= min(p * self.least_entitlement, p * self.greatest_entitlement):
                return []
            worths = dict(enumerate(every))
        return sorted((k, n) for k, n in worths.items() if q * n > p * self.entitlements[k])

    def _of_all(self, values: dict[str, int], total: int) -> list[int]:
        worths = self._unpack(total, self.fields)
        for item, k, count in self.loose:
            worths[k] += values.get(item, 0) * count
        return worths

    def _of_few(self, values: dict[str, int], total: int, p: int, q: int) -> dict[int, int]:
        """The worths of some bundles, among them all that exceed the share p / q."""
        worths: defaultdict[int, int] = defaultdict(int)
        for item in values.keys() & self.holders.keys():
            for k, count in self.holders[item]:
                worths[k] += values[item] * count
        if total or p < 0:  # otherwise the other bundles are worth 0, which is within the share
            # A field keeps its top bit exactly if q * (its part of the worth) <= p * entitlement.
            margins = self.top_bits + p * self.packed_entitlements - q * total
            lost_bits = self.top_bits & ~margins
            wanted = list({*worths, *self._with_top_bit(lost_bits)})
            parts = self._unpack(total, [self.fields[k] for k in wanted]) if wanted else []
            for k, part in zip(wanted, parts, strict=True):
                worths[k] += part
        return worths

    def _with_top_bit(self, bits: int) -> Iterable[int]:
        """The bundles whose field is not 0, in a number that has only top bits."""
        if not bits:
            return ()
        first_bytes = bits.to_bytes(self.width * len(self.fields))[:: self.width]
        return compress(range(len(self.fields)), first_bytes)

    def _pack(self, numbers: Iterable[int]) -> int:
        return int.from_bytes(b"".join(n.to_bytes(self.width) for n in numbers))

    def _unpack(self, total: int, fields: list[slice]) -> list[int]:
        if not total:
            return [0] * len(fields)
        raw = (total + self.top_bits).to_bytes(self.width * len(self.fields))
        half, from_bytes = self.half, int.from_bytes
        return [from_bytes(raw[field]) - half for field in fields]
