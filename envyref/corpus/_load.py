"""Opens a corpus. Nothing in a manifest is believed until the checker has accepted the answer."""

import os
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.confirm._checks import run_checker
from envyref.corpus._case import Case, certified_fields, number_text
from envyref.corpus._folder import PARTS, file_of, files_in, is_table, locate, shipped_rules
from envyref.corpus._manifest import Manifest, Row, digest, read_manifest
from envyref.corpus._scope import Scope, WantedRules, scope_of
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
    rules: WantedRules = None,
    max_agents: int | None = None,
    max_goods: int | None = None,
) -> list[Case]:
    """The cases in a folder, by default those that ship with envyref. Each is checked anew.

    `core` keeps only the cases of the default audit. The shipped cases are of format 1 unless
    `rules` is "all" or names some; a case with any other rule is then left out. A damaged corpus
    raises `InputError`.

    >>> {case.verdict for case in load_corpus(regime="mixed", verdict="feasible", core=True)}
    {'feasible'}
    """
    scope = scope_of(rules, max_agents, max_goods)
    cases = []
    for shelf in select(folder, scope, regime=regime, verdict=verdict, family=family, core=core):
        where = printable(str(shelf.folder))
        for stray in unlisted_files(shelf.folder, shelf.manifest):
            raise InputError(f"{where}: {stray} is not in the manifest; run `envyref corpus build`")
        for row in shelf.rows:
            try:
                cases.append(open_case(shelf.folder, row))
            except InputError as error:
                raise InputError(f"{where}: case {quoted(row.name)}: {error}") from None
    return cases


class Shelf(NamedTuple):
    """One folder, and those of its rows that were asked for."""

    folder: Path
    manifest: Manifest
    rows: list[Row]


def select(
    folder: str | os.PathLike[str] | None,
    scope: Scope,
    *,
    regime: str | None = None,
    verdict: str | None = None,
    family: str | None = None,
    certificate: str | None = None,
    core: bool = False,
) -> list[Shelf]:
    roots = [locate(folder), *([shipped_rules()] if folder is None and scope.rules else [])]
    manifests = {root: read_manifest(root) for root in roots}
    families = sorted({row.family for manifest in manifests.values() for row in manifest.rows})
    for key, value, known in (
        ("regime", regime, REGIMES),
        ("verdict", verdict, VERDICTS),
        ("family", family, families),
    ):
        if value is not None and value not in known:
            raise InputError(f"{key}: must be one of {printable(', '.join(known))}")

    def is_wanted(row: Row) -> bool:
        return (
            regime in (None, row.regime)
            and verdict in (None, row.verdict)
            and family in (None, row.family)
            and certificate in (None, row.certificate)
            and (row.core or not core)
            and scope.admits(row.rules, row.agents, row.goods)
        )

    return [Shelf(root, m, list(filter(is_wanted, m.rows))) for root, m in manifests.items()]


def unlisted_files(folder: Path, manifest: Manifest) -> list[str]:
    listed = {row.name for row in manifest.rows}

    def is_listed(path: Path) -> bool:
        return path.stem in listed and (path.suffix == ".json" or is_table(path))

    return [
        f"{part}/{printable(name)}"
        for part in PARTS
        for name in files_in(folder, part)
        if not is_listed(folder / part / name)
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
        rules=row.rules,
        least_cost=row.least_cost,
    )


def certified_facts(instance: bytes, answer: bytes) -> dict[str, Any]:
    """The fields of a row that follow from the two files, if envycheck accepts them."""
    question = parse_instance(instance)
    checks = run_checker(question, answer)
    if not checks.accepted:
        raise InputError(f"envycheck rejects the answer: {checks.reason}")
    accepted = parse_accepted_answer(answer)
    return {
        **certified_fields(question, accepted),
        "certificate": accepted.certificate["kind"] if accepted.certificate else None,
        "agents": len(question.agents),
        "goods": len(question.goods),
        "digest": digest(instance),
    }


def _shown(fact: str | int | Decimal | tuple[str, ...] | None) -> str:
    if isinstance(fact, int | Decimal):
        return number_text(fact)
    return quoted(fact if isinstance(fact, str) else ", ".join(fact)) if fact else "none"
