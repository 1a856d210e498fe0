"""The notions of envy, whatever the instance's own, and EF1 within one's limits."""

from collections import Counter
from itertools import permutations

from envyref.basics._errors import InternalError
from envyref.formats._plain import rewritten
from envyref.formats._versions import RULE_KEYS
from envyref.instance import facts_of
from envyref.properties._division import Division, worth
from envyref.properties._findings import Copies, DoesNotApply, EnviousPair, PartsPreferred
from envyref.properties._inquiry import Inquiry
from envyref.properties._questions import better_part

_PART_OF_FAIRNESS = ("entitlements", "tolerance")


def most_envious_pair(division: Division, inquiry: Inquiry, notion: str) -> EnviousPair | None:
    """The checkers decide, on the instance with no other rule. Only the pair is found here."""
    changes: dict[str, object] = {key: None for key in RULE_KEYS if key not in _PART_OF_FAIRNESS}
    changes |= {"fairness": notion, "budget": None, "pool": dict(division.given)}
    question = rewritten(division.instance, **changes)
    objection = inquiry.objection(question, division.extension)
    if objection is None:
        return None

    from envyref.matrices._envy import Envy

    envy = Envy(facts_of(question), division.extension)
    if not envy.envious:
        raise InternalError(f"envyref finds no envy under {notion}, but: {objection}")
    (worst,) = envy.enviers(envy.most_envious[:1])
    return EnviousPair(worst.agent, *worst.envied[0])


def feasible_envy(division: Division, inquiry: Inquiry) -> PartsPreferred | None:
    """FEF1 (Dror, Feldman and Segal-Halevi): envy counts only for what one may hold."""
    if division.facts.has_negative_values:
        raise DoesNotApply("some values are negative")
    for agent, other in permutations(division.bundles, 2):
        if parts := _parts_preferred(division, inquiry, agent, other):
            return PartsPreferred(agent, other, division.own[agent], parts)
    return None


def _parts_preferred(
    division: Division, inquiry: Inquiry, agent: str, other: str
) -> tuple[Copies, ...]:
    """Parts of the other's bundle such that no one removal spoils them all, or else nothing."""
    inquiry.effort.check()
    values, bundle = division.facts.values[agent], division.bundles[other]
    wanted = sorted((item for item in bundle if values.get(item)), key=lambda item: -values[item])
    if (
        not wanted
        or worth(division.facts, agent, bundle) - values[wanted[0]] <= division.own[agent]
    ):
        return ()
    parts: list[Copies] = []
    for removed in wanted:
        if any(part.get(removed, 0) < bundle[removed] for part in parts):
            continue
        rest = bundle - Counter([removed])
        found = inquiry.counterexample(better_part(division, agent, rest), agent, other)
        if found is None:
            return ()
        parts.append(_just_enough(found[agent], values, division.own[agent]))
    return tuple(parts)


def _just_enough(part: Copies, values: Copies, to_beat: int) -> Copies:
    """The fewest of these copies that are still worth more than `to_beat`."""
    enough = {}
    for item in sorted(part, key=lambda item: -values.get(item, 0)):
        if to_beat < 0:
            break
        if part[item]:
            enough[item] = min(part[item], to_beat // values[item] + 1)
            to_beat -= enough[item] * values[item]
    return enough
