"""The cases of an audit: stored ones, and fresh ones that envyref certifies on the spot."""

import os
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from envyref.answer import Result
from envyref.corpus._case import Case, certified_fields
from envyref.corpus._manifest import is_name
from envyref.corpus._solving import solve_or_stop
from envyref.formats._instance_json import parse_instance
from envyref.instance import Instance
from envyref.load import load_instance

_GIVEN_SECONDS = 300.0

_one_at_a_time = threading.Lock()


@dataclass(frozen=True)
class Unsolved:
    name: str
    regime: str
    instance: bytes
    seconds: float
    catches: str = ""


Source: TypeAlias = Case | Unsolved


def solved(instance: Instance, **options: Any) -> Result:
    """`solve` with envycheck alone, for any of the audit's threads."""
    with _one_at_a_time:
        return solve_or_stop(instance, z3=False, **options)


def certified(source: Source, minimal: bool) -> Case:
    """With an answer that envycheck has accepted, or with the verdict "unknown"."""
    if isinstance(source, Case):
        return source
    instance = parse_instance(source.instance)
    answer = solved(instance, quick=not minimal, minimize=minimal, time_limit=source.seconds).answer
    return Case(
        name=source.name,
        instance=source.instance,
        answer=answer.to_json(),
        **certified_fields(instance, answer),
    )


def given_cases(paths: Sequence[str | os.PathLike[str]], taken: set[str]) -> Iterator[Unsolved]:
    for path in paths:
        instance = load_instance(path)
        name = free_name(Path(path).stem if is_name(Path(path).stem) else "instance", taken)
        taken.add(name)
        yield Unsolved(name, instance.regime, instance.to_json(), _GIVEN_SECONDS)


def free_name(stem: str, taken: set[str]) -> str:
    name, attempt = stem, 1
    while name in taken:
        attempt += 1
        name = f"{stem}-{attempt}"
    return name
