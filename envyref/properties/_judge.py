"""Judges each wanted property, by looking for a witness against it."""

from collections.abc import Iterable, Iterator

from envyref.basics._effort import Effort, Stopped
from envyref.basics._errors import InputError
from envyref.instance import Instance
from envyref.model._notions import ENVY_NOTIONS
from envyref.properties._division import Division
from envyref.properties._envy import feasible_envy, most_envious_pair
from envyref.properties._findings import DoesNotApply, Extension, Finding, Witness
from envyref.properties._inquiry import Inquiry, Tools
from envyref.properties._names import Wanted
from envyref.properties._pareto import improved_allocation, improved_extension
from envyref.properties._shares import furthest_from_share, left_over, split_above_own


def judge(
    instance: Instance,
    extension: Extension,
    properties: Iterable[Wanted],
    tools: Tools,
    effort: Effort,
    seconds_each: float,
) -> Iterator[Finding]:
    division = Division(instance, extension)
    for wanted in properties:
        yield _finding(division, wanted, Inquiry(tools, effort.part(seconds_each)))


def _finding(division: Division, wanted: Wanted, inquiry: Inquiry) -> Finding:
    try:
        witness = _witness(division, wanted, inquiry)
    except DoesNotApply as reason:
        return Finding(wanted, None, reason=str(reason), applies=False)
    except Stopped as reason:
        return Finding(wanted, None, reason=str(reason))
    except InputError as error:
        return Finding(wanted, None, reason=f"its question is beyond the format's limits: {error}")
    if witness is None:
        evidence, head_start = tuple(inquiry.evidence), inquiry.has_a_head_start
        return Finding(wanted, True, evidence=evidence, has_a_head_start=head_start)
    return Finding(wanted, False, witness)


def _witness(division: Division, wanted: Wanted, inquiry: Inquiry) -> Witness | None:
    match wanted.kind:
        case "complete":
            return left_over(division)
        case notion if notion in ENVY_NOTIONS:
            return most_envious_pair(division, inquiry, notion)
        case "FEF1":
            return feasible_envy(division, inquiry)
        case "PROP":
            return furthest_from_share(division, up_to_one=False)
        case "PROP1":
            return furthest_from_share(division, up_to_one=True)
        case "MMS":
            return split_above_own(division, inquiry, wanted.fraction)
        case "PO":
            return improved_allocation(division, inquiry)
        case "PO-added":
            return improved_extension(division, inquiry)
        case unknown:
            raise ValueError(f"unknown property: {unknown!r}")
