"""Opens a corpus. Nothing in a manifest is believed until the checker has accepted the answer."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from envyref._errors import InputError
from envyref._text import digits, printable, quoted
from envyref.confirm._checks import run_checker
from envyref.corpus._case import Case
from envyref.corpus._folder import PARTS, file_of, files_in, locate
from envyref.corpus._manifest import Manifest, Row, digest, read_manifest
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._files import read_file
from envyref.formats._instance_json import parse_instance
from envyref.generate._parts import REGIMES

VERDICTS = ("feasible", "infeasible")


def load_corpus(
    folder: str | os.PathLike[str] | None = None,
    *,
    regime: str | None = None,
    verdict: str | None = None,
    family: str | None = None,
    core: bool = False,
) -> list[Case]:
    """The cases in a folder, by default those that ship with envyref. Each is checked anew.

    `core` keeps only the cases of the default audit. A damaged corpus raises `InputError`.

    >>> {case.verdict for case in load_corpus(regime="mixed", verdict="feasible", core=True)}
    {'feasible'}
    """
    root = locate(folder)
    manifest = read_manifest(root)
    rows = select(manifest.rows, regime=regime, verdict=verdict, family=family, core=core)
    where = printable(str(root))
    for stray in unlisted_files(root, manifest):
        raise InputError(f"{where}: {stray} is not in the manifest; run `envyref corpus build`")
    cases = []
    for row in rows:
        try:
            cases.append(open_case(root, row))
        except InputError as error:
            raise InputError(f"{where}: case {quoted(row.name)}: {error}") from None
    return cases


def select(
    rows: Iterable[Row],
    *,
    regime: str | None = None,
    verdict: str | None = None,
    family: str | None = None,
    certificate: str | None = None,
    core: bool = False,
) -> list[Row]:
    rows = list(rows)
    families = sorted({row.family for row in rows})
    for key, value, known in (
        ("regime", regime, REGIMES),
        ("verdict", verdict, VERDICTS),
        ("family", family, families),
    ):
        if value is not None and value not in known:
            raise InputError(f"{key}: must be one of {printable(', '.join(known))}")
    return [
        row
        for row in rows
        if regime in (None, row.regime)
        and verdict in (None, row.verdict)
        and family in (None, row.family)
        and certificate in (None, row.certificate)
        and (row.core or not core)
    ]


def unlisted_files(folder: Path, manifest: Manifest) -> list[str]:
    listed = {f"{row.name}.json" for row in manifest.rows}
    return [
        f"{part}/{printable(name)}"
        for part in PARTS
        for name in files_in(folder, part)
        if name not in listed
    ]


def open_case(folder: Path, row: Row) -> Case:
    """The case, if its files bear out every fact in its row."""
    instance = read_file(file_of(folder, "instances", row.name))
    if digest(instance) != row.digest:
        raise InputError("the instance does not match its digest")
    answer = read_file(file_of(folder, "answers", row.name))
    facts = certified_facts(instance, answer)
    if replace(row, **facts) != row:
        key = next(key for key, fact in facts.items() if getattr(row, key) != fact)
        said, found = _shown(getattr(row, key)), _shown(facts[key])
        raise InputError(f"{key}: the manifest says {said}, but the files say {found}")
    return Case(
        name=row.name,
        regime=row.regime,
        verdict=row.verdict,
        least=row.least,
        instance=instance,
        answer=answer,
        family=row.family,
        seed=row.seed,
        catches=row.catches,
    )


def certified_facts(instance: bytes, answer: bytes) -> dict[str, Any]:
    """The fields of a row that follow from the two files, if envycheck accepts them."""
    question = parse_instance(instance)
    checks = run_checker(question, answer)
    if not checks.accepted:
        raise InputError(f"envycheck rejects the answer: {checks.reason}")
    accepted = parse_accepted_answer(answer)
    return {
        "regime": question.regime,
        "verdict": accepted.status,
        "certificate": accepted.certificate["kind"] if accepted.certificate else None,
        "least": accepted.size if accepted.minimality else None,
        "agents": len(question.agents),
        "goods": len(question.goods),
        "digest": digest(instance),
    }


def _shown(fact: str | int | None) -> str:
    return "none" if fact is None else quoted(fact) if isinstance(fact, str) else digits(fact)
