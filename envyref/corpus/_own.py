"""A user's own instances in a corpus's folder: JSON files, and tables that are converted."""

import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.corpus._folder import file_of, is_table
from envyref.corpus._manifest import OWN, TABLE, Row, digest
from envyref.corpus._plan import Plan
from envyref.formats._files import read_file
from envyref.formats._instance_json import parse_instance
from envyref.formats._reading import Reading
from envyref.load import read_instance

_NOTES = ("family", "seed", "catches", "core", "twin")


def own_plans(paths: list[Path], rows: dict[str, Row]) -> dict[str, Plan]:
    """Where a table and a JSON file have one name, the table is the source."""
    sources: dict[str, Path] = {}
    for path in sorted(paths, key=is_table):
        if path.stem in sources and is_table(sources[path.stem]):
            other = printable(sources[path.stem].name)
            raise InputError(f"{printable(str(path))}: {other} is a table of the same name")
        sources[path.stem] = path
    plans = {}
    for name, path in sources.items():
        data = _converted(path) if is_table(path) else _valid(path)
        plans[name] = Plan(name=name, instance=data, family=OWN, catches="", core=True)
        if name in rows:
            plans[name] = replace(plans[name], **{key: getattr(rows[name], key) for key in _NOTES})
        if is_table(path):
            plans[name] = replace(plans[name], family=TABLE, is_converted=True)
    return plans


def overwritten(folder: Path, plans: dict[str, Plan], rows: dict[str, Row]) -> Iterator[str]:
    """The JSON files that are in a table's way, and did not come from it."""
    for name, plan in plans.items():
        path = file_of(folder, "instances", name)
        if plan.is_converted and path.exists():
            ours = {digest(plan.instance)}
            if name in rows and rows[name].family == TABLE:
                ours.add(rows[name].digest)
            if digest(read_file(path)) not in ours:
                yield f"instances/{path.name}: was not converted from the table of this name"


def _valid(path: Path) -> bytes:
    data = read_file(path)
    try:
        parse_instance(data)
    except InputError as error:
        raise InputError(f"{printable(str(path))}: {error}") from None
    return data


def _converted(path: Path) -> bytes:
    try:
        return read_instance(path, Reading(note=warnings.warn)).instance.to_json()
    except InputError as error:
        remedy = "A table that needs options goes through `envyref convert` first."
        raise InputError(f"{error}\n{remedy}") from None
