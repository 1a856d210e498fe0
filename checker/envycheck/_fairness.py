"""Is (own(a) + tolerance) / e(a) >= seen(a, b) / e(b) for all agents a and b?

This holds whenever a = b, so that case need not be left out. Agents with equal bundles and
entitlements look the same to everybody, and agents with equal valuations see the same.
"""

from collections import Counter
from functools import reduce

from envycheck._errors import Broken
from envycheck._instance import Instance, worth
from envycheck._numbers import written
from envycheck._worths import Ratio, Worths


def check_fairness(instance: Instance, final: dict[str, Counter[str]]) -> None:
    e, notion = instance.rules.entitlements, instance.rules.fairness
    own = {a: worth(instance.values[a], final[a]) for a in final}
    owners = list(_alike({b: (e[b], frozenset(final[b].items())) for b in final}))
    viewers = _alike({a: (tuple(v), tuple(v.values())) for a, v in instance.values.items()})
    bundles = [final[b] for b in owners]
    shares = (_share(instance, a, own[a]) for a in final)  # not kept: a tolerance may be very long
    worths = Worths(bundles, [e[b] for b in owners], instance.values.values(), shares)

    unfair: dict[str, tuple[str, int]] = {}
    for first, agents in viewers.items():
        values = instance.values[first]
        # Taking an item off only lowers a worth, so no other bundle can be envied.
        least = reduce(_lesser, (_share(instance, a, own[a]) for a in agents))
        suspects = worths.above(values, least)
        taken_off = _TakenOff(notion, values)
        best, best_seen = first, 0
        for k, whole in suspects:
            seen = whole - taken_off.of(bundles[k])
            if seen * e[best] > best_seen * e[owners[k]]:
                best, best_seen = owners[k], seen
        for a in agents:
            if _less(_share(instance, a, own[a]), (best_seen, e[best])):
                unfair[a] = best, best_seen
        if first in unfair:
            break  # the reason names the first agent who envies, and none to come is earlier
    for a in final:
        if a in unfair:
            raise Broken(_reason(instance, a, own[a], *unfair[a]))


class _TakenOff:
    """One agent's value for the item that the notion takes off a bundle, or 0 if there is none."""

    def __init__(self, notion: str, values: dict[str, int]) -> None:
        self.notion, self.values = notion, values
        self.ranked: list[str] = []  # the items valued above 0, in the order of taking off

    def of(self, bundle: Counter[str]) -> int:
        if self.notion == "EF":
            return 0
        if len(bundle) ** 2 > len(self.values):
            return self._first_in(bundle)
        present = [self.values.get(item, 0) for item in bundle]
        if self.notion == "EF1":
            return max(present, default=0)
        return min(filter(None, present) if self.notion == "EFX" else present, default=0)

    def _first_in(self, bundle: Counter[str]) -> int:
        """The same, found sooner in a large bundle."""
        values = self.values
        if self.notion == "EFX0" and not all(map(values.get, bundle)):
            return 0
        if not self.ranked:
            valued = filter(values.__getitem__, values)
            self.ranked = sorted(valued, key=values.__getitem__, reverse=self.notion == "EF1")
        return next((values[item] for item in self.ranked if item in bundle), 0)


def _share(instance: Instance, a: str, own: int) -> Ratio:
    """(own(a) + tolerance) / e(a), in the units of v(a, .)."""
    n, places = instance.tolerance
    scale = 10**places
    return own * scale + n * 10 ** instance.places[a], instance.rules.entitlements[a] * scale


def _less(left: Ratio, right: Ratio) -> bool:
    return left[0] * right[1] < right[0] * left[1]


def _lesser(left: Ratio, right: Ratio) -> Ratio:
    return left if _less(left, right) else right


def _alike(traits: dict[str, object]) -> dict[str, list[str]]:
    """The agents with equal traits, under the first of them."""
    groups: dict[object, list[str]] = {}
    for a, trait in traits.items():
        groups.setdefault(trait, []).append(a)
    return {agents[0]: agents for agents in groups.values()}


def _reason(instance: Instance, a: str, own: int, b: str, seen: int) -> str:
    rules = instance.rules
    reason = f"{a!r} still envies {b!r}"
    if rules.entitlements[a] == rules.entitlements[b]:
        reason += f" by {instance.in_own_units(a, seen - own)}"
    else:
        mine, theirs = instance.in_own_units(a, own), instance.in_own_units(a, seen)
        ratio = f"{written(rules.entitlements[a])} to {written(rules.entitlements[b])}"
        reason += f", with {mine} against {theirs} and entitlements of {ratio}"
    if rules.fairness != "EF":
        reason += f", after what {rules.fairness} takes off"
    if instance.tolerance[0]:
        reason += f", which is beyond the tolerance of {written(*instance.tolerance)}"
    return reason
