"""What one audit consists of: its cases, and the standard that the answers are held to."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from envyref.audit._cases import Source, Unsolved, given_cases
from envyref.audit._fuzz import fuzz_cases
from envyref.audit._standard import Solving, Standard
from envyref.audit.claims._assumptions import Assumed, assumptions_of
from envyref.audit.claims._cases import AllocatorCases, rules_for
from envyref.audit.claims._claims import Claims
from envyref.basics._errors import InputError
from envyref.corpus._case import Case
from envyref.corpus._load import load_corpus
from envyref.corpus._scope import Scope, WantedRules
from envyref.formats._instance_json import parse_instance
from envyref.instance import Instance
from envyref.properties._names import Names, wanted_properties

_Files = Sequence[str | os.PathLike[str]]


class Syllabus(NamedTuple):
    standard: Standard
    stored: list[Source]
    # Takes their number, the seed, and the names that are taken.
    fresh: Callable[[int, int, set[str]], Iterator[Unsolved]]
    # With the stored cases, it tells whether an interrupted audit was this one.
    identity: object
    claims: tuple[str, ...] = ()


def for_a_solver(
    cases: Iterable[Case] | None, files: _Files, regime: str | None, scope: Scope, minimal: bool
) -> Syllabus:
    def fits(instance: Instance) -> bool:
        return regime in (None, instance.regime) and scope.covers(instance)

    listed = load_corpus(core=True, rules=scope.rules) if cases is None else _checked(cases)
    stored = _in_order(listed, files, fits)
    fresh = partial(fuzz_cases, regime, scope)
    return Syllabus(Solving(minimal), stored, fresh, (regime, scope, minimal))


def for_an_allocator(
    cases: Iterable[Case] | None,
    files: _Files,
    scope: Scope,
    claims: Names,
    assume: Assumed,
    rules: WantedRules,
    with_larger: bool,
) -> Syllabus:
    standard = Claims(wanted_properties(claims, "claims"), assumptions_of(assume))
    added = rules_for(rules, standard.claims, standard.assumed)
    drawn = AllocatorCases(added, standard.assumed, scope)

    def fits(instance: Instance) -> bool:
        return scope.covers(instance) and standard.admits(instance)

    stored = _in_order(drawn.stock(with_larger) if cases is None else _checked(cases), files, fits)
    names = tuple(claim.name for claim in standard.claims)
    return Syllabus(standard, stored, drawn.fresh, (standard, drawn), names)


def _checked(cases: Iterable[Case]) -> list[Case]:
    listed = list(cases)
    if not all(isinstance(case, Case) for case in listed):
        raise InputError("cases: expected the cases that envyref.corpus.load_corpus returns")
    if len({case.name for case in listed}) < len(listed):
        raise InputError("cases: two have the same name")
    return listed


def _in_order(
    cases: Sequence[Source], files: _Files, fits: Callable[[Instance], bool]
) -> list[Source]:
    """The smallest first: they show a program that cannot even start."""
    sources = [*cases, *given_cases(files, {case.name for case in cases})]
    sources.sort(key=lambda source: len(source.instance))
    return [source for source in sources if fits(parse_instance(source.instance))]
