"""Is (own(a) + tolerance) / e(a) >= seen(a, b) / e(b) for all agents a and b, given the reliefs?

This holds whenever a = b, so that case need not be left out. Agents with equal bundles and
entitlements look the same to everybody, and agents with equal valuations see the same.
"""

from bisect import bisect_right
from collections import Counter
from functools import cached_property
from operator import attrgetter

from envycheck._bundles import worth
from envycheck._errors import Broken
from envycheck._instance import Instance
from envycheck._numbers import Ratio, written
from envycheck._reliefs import Reliefs
from envycheck._words import Words
from envycheck._worths import Worths


def check_fairness(instance: Instance, final: dict[str, Counter[str]]) -> None:
    e, notion = instance.rules.entitlements, instance.rules.fairness
    if notion == "none":
        return
    own = {a: worth(instance.values[a], final[a]) for a in final}
    owners = list(_alike({b: (e[b], frozenset(final[b].items())) for b in final}))
    viewers = _alike({a: (tuple(v), tuple(v.values())) for a, v in instance.values.items()})
    bundles = [final[b] for b in owners]
    shares = (_share(instance, a, own[a]) for a in final)  # not kept: a tolerance may be very long
    worths = Worths(bundles, [e[b] for b in owners], instance.values.values(), shares)

    envied: dict[str, str] = {}
    for first, agents in viewers.items():
        values = instance.values[first]
        # A relief only lessens envy, so no other bundle can be envied.
        suspects = worths.above(values, min(_share(instance, a, own[a]) for a in agents))
        if not suspects:
            continue
        reliefs = Reliefs(notion, values)
        view = _View(notion, [
            _Sight(owners[k], e[owners[k]], whole, reliefs.theirs(bundles[k]))
            for k, whole in suspects
        ])  # fmt: skip
        for a in agents:
            relief = reliefs.mine(final[a])
            eased = None if relief is None else _share(instance, a, own[a] + relief)
            if sight := view.envied(_share(instance, a, own[a]), eased):
                envied[a] = sight.owner
        if first in envied:
            break  # the reason names the first agent who envies, and none to come is earlier
    for a in final:
        if a in envied:
            raise Broken(_reason(instance, final, a, envied[a]))


class _Sight:
    """Another's bundle, per unit of entitlement: `whole`, and the `rest` after a relief from it."""

    __slots__ = ("has_relief", "owner", "rest", "whole")

    def __init__(self, owner: str, entitlement: int, whole: int, relief: int | None) -> None:
        self.owner, self.has_relief = owner, relief is not None
        self.whole = Ratio(whole, entitlement)
        self.rest = Ratio(whole - relief, entitlement) if relief else self.whole


_WHOLE, _REST = attrgetter("whole"), attrgetter("rest")


class _View:
    """Some bundles as one valuation sees them. Its agents are judged without a pass for each."""

    def __init__(self, notion: str, sights: list[_Sight]) -> None:
        self.notion, self.sights = notion, sights
        self.greatest_rest = max(sights, key=_REST)

    def envied(self, share: Ratio, eased: Ratio | None) -> _Sight | None:
        """A bundle that an agent envies. `eased` is its share after a relief of its own, if any."""
        if eased is None:
            worst: _Sight | None = self.greatest_rest
        elif self.notion == "EF1":
            worst = self.greatest_rest_above(eased)  # either relief may end the envy
        elif eased < self.greatest_whole.whole:
            return self.greatest_whole  # both reliefs must end it, and the agent's own does not
        else:
            worst = self.greatest_relieved_rest
        return worst if worst and share < worst.rest else None

    def greatest_rest_above(self, eased: Ratio) -> _Sight | None:
        """The greatest rest among the bundles whose whole is above `eased`."""
        if not eased < self.greatest_whole.whole:
            return None
        return self.staircase[bisect_right(self.staircase, eased, key=_WHOLE)]

    @cached_property
    def greatest_whole(self) -> _Sight:
        return max(self.sights, key=_WHOLE)

    @cached_property
    def greatest_relieved_rest(self) -> _Sight | None:
        return max((sight for sight in self.sights if sight.has_relief), key=_REST, default=None)

    @cached_property
    def staircase(self) -> list[_Sight]:
        """By rising whole and falling rest. Each bundle left out is matched in both by one here."""
        stairs: list[_Sight] = []
        for sight in sorted(self.sights, key=_WHOLE, reverse=True):
            if not stairs or stairs[-1].rest < sight.rest:
                stairs.append(sight)
        return stairs[::-1]


def _share(instance: Instance, a: str, own: int) -> Ratio:
    """(own + tolerance) / e(a), in the units of v(a, .)."""
    n, places = instance.tolerance
    scale = 10**places
    return Ratio(own * scale + n * 10 ** instance.places[a], instance.rules.entitlements[a] * scale)


def _alike(traits: dict[str, object]) -> dict[str, list[str]]:
    """The agents with equal traits, under the first of them."""
    groups: dict[object, list[str]] = {}
    for a, trait in traits.items():
        groups.setdefault(trait, []).append(a)
    return {agents[0]: agents for agents in groups.values()}


def _reason(instance: Instance, final: dict[str, Counter[str]], a: str, b: str) -> str:
    rules, e, words = instance.rules, instance.rules.entitlements, Words(instance)
    own, seen = _after_relief(instance, final, a, b)
    reason = f"{a!r} still envies {b!r}"
    if e[a] == e[b]:
        reason += f" by {words.value(a, seen - own)}"
    else:
        reason += f", with {words.value(a, own)} against {words.value(a, seen)}"
        reason += f" and entitlements of {written(e[a])} to {written(e[b])}"
    if rules.fairness != "EF":
        reason += f", after what {rules.fairness} takes off"
    if instance.tolerance[0]:
        reason += f", which is beyond the tolerance of {words.common_value(instance.tolerance)}"
    return reason


def _after_relief(
    instance: Instance, final: dict[str, Counter[str]], a: str, b: str
) -> tuple[int, int]:
    """a's values for its own bundle and for b's, after the relief that decides."""
    e, notion, values = instance.rules.entitlements, instance.rules.fairness, instance.values[a]
    own, seen, reliefs = worth(values, final[a]), worth(values, final[b]), Reliefs(notion, values)
    outcomes = []
    if (theirs := reliefs.theirs(final[b])) is not None:
        outcomes.append((own, seen - theirs))
    if (mine := reliefs.mine(final[a])) is not None:
        outcomes.append((own + mine, seen))
    outcomes.sort(key=lambda outcome: e[a] * outcome[1] - e[b] * outcome[0])  # by the envy left
    if not outcomes:
        return own, seen
    return outcomes[0] if notion == "EF1" else outcomes[-1]
