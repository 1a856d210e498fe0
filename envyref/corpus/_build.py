"""Writes a corpus: the standard cases, a user's own instances, or both."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from envyref.basics._errors import InputError, InternalError
from envyref.basics._text import printable
from envyref.corpus._folder import INSTALLED, PARTS, file_of, files_in, is_table, make_folder
from envyref.corpus._load import certified_facts
from envyref.corpus._manifest import (
    Manifest,
    Row,
    digest,
    is_name,
    read_manifest,
    write_manifest,
)
from envyref.corpus._own import overwritten, own_plans
from envyref.corpus._plan import Plan
from envyref.corpus._recipe import standard_plans
from envyref.corpus._rule_cases import rule_plans
from envyref.corpus._solving import solve_or_stop
from envyref.corpus._workers import workers
from envyref.formats._files import read_file, write_file
from envyref.formats._instance_json import parse_instance


@dataclass
class Built:
    cases: int = 0
    solved: int = 0
    changes: list[str] = field(default_factory=list)
    # What the time limit left undone.
    unfinished: list[str] = field(default_factory=list)


def build_corpus(
    folder: Path,
    *,
    standard: bool | None = None,
    standard_rules: bool | None = None,
    fresh: bool = False,
    force: bool = False,
    time_limit: float = 60.0,
    jobs: int = 1,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Built:
    """Certify every instance and write the manifest.

    An answer that the checker still accepts is kept unless `fresh`, so an interrupted build goes on
    where it stopped. Nothing is dropped or overwritten without `force`.
    """
    if folder.resolve().is_relative_to(INSTALLED):
        raise InputError("the installed corpus is not rebuilt in place; name a folder")
    is_new = not (folder / "manifest.json").exists()
    old = Manifest(not files_in(folder, "instances"), ()) if is_new else read_manifest(folder)
    new = Manifest(
        standard=old.standard if standard is None else standard,
        standard_rules=old.standard_rules if standard_rules is None else standard_rules,
        rows=old.rows,
    )
    rows = {row.name: row for row in old.rows}
    plans = {plan.name: plan for plan in standard_plans()} if new.standard else {}
    plans |= {plan.name: plan for plan in rule_plans()} if new.standard_rules else {}
    losses = list(_edited(folder, plans, rows))
    plans |= own_plans(list(_own_files(folder, plans, new)), rows)
    losses += overwritten(folder, plans, rows)
    stale = [path for path in _stored(folder) if path.stem not in plans]
    losses += [f"{name}: its instance is gone" for name in _missing(folder, rows, plans)]
    losses += [f"{path.parent.name}/{printable(path.name)}: belongs to no case" for path in stale]
    if losses and not force:
        raise InputError("\n  ".join(["nothing was built; --force would discard these:", *losses]))

    built = Built(changes=[f"discarded {loss}" for loss in losses])
    with workers(jobs, scheduler) as pool:
        for part in PARTS:
            make_folder(folder / part)
        if is_new or new != old:
            # A build that is cut short must still know what it was building.
            write_manifest(folder, new)
        done = {} if fresh else _still_good(folder, plans, rows)
        todo = [plan for plan in plans.values() if plan.name not in done]
        progress(len(done), len(plans))
        for plan, answer, remark in pool.each(partial(_certify, time_limit), todo):
            built.solved += 1
            if remark is not None:
                built.unfinished.append(f"{plan.name}: {remark}")
            if answer is not None:
                done[plan.name] = _row(plan, answer)
                _store(folder, plan, answer)
            elif kept := _still_good(folder, {plan.name: replace(plan, minimize=False)}, rows):
                done |= kept
            elif plan.name in rows:
                # Its row keeps the user's notes, and `check` reports it until it is decided.
                done[plan.name] = rows[plan.name]
            progress(len(plans) - len(todo) + built.solved, len(plans))
    for path in stale:
        _remove(path)
    for name, row in done.items():
        if row.twin not in done:
            done[name] = replace(row, twin=None)
    write_manifest(folder, replace(new, rows=tuple(done.values())))
    built.cases = len(done)
    built.changes += _changes(rows, done)
    built.unfinished.sort()
    return built


def _stored(folder: Path) -> list[Path]:
    paths = [folder / part / name for part in PARTS for name in files_in(folder, part)]
    for path in paths:
        if not (
            (path.suffix == ".json" or is_table(path)) and is_name(path.stem) and path.is_file()
        ):
            kinds = "NAME.json, and tables," if path.parent.name == "instances" else "NAME.json"
            raise InputError(f"{printable(str(path))}: only files called {kinds} belong here")
    return paths


def _edited(folder: Path, plans: dict[str, Plan], rows: dict[str, Row]) -> Iterator[str]:
    for name, plan in plans.items():
        path = file_of(folder, "instances", name)
        ours = {digest(plan.instance)}
        if name in rows and not rows[name].is_own:
            ours.add(rows[name].digest)
        if path.exists() and digest(read_file(path)) not in ours:
            yield f"instances/{path.name}: differs from the standard case of this name"


def _own_files(folder: Path, standard: dict[str, Plan], manifest: Manifest) -> Iterator[Path]:
    rewritten = {
        row.name
        for row in manifest.rows
        if not row.is_own and (manifest.standard_rules if row.rules else manifest.standard)
    }
    for path in _stored(folder):
        if is_table(path) and path.stem in standard:
            raise InputError(f"{printable(str(path))}: a standard case has this name")
        is_standard = path.stem in standard or path.stem in rewritten
        if is_table(path) or (path.parent.name == "instances" and not is_standard):
            yield path


def _missing(folder: Path, rows: dict[str, Row], plans: dict[str, Plan]) -> list[str]:
    return [n for n in rows if n not in plans and not file_of(folder, "instances", n).exists()]


def _still_good(folder: Path, plans: dict[str, Plan], rows: dict[str, Row]) -> dict[str, Row]:
    good = {}
    for name, plan in plans.items():
        try:
            stored = read_file(file_of(folder, "instances", name))
            row = _row(plan, read_file(file_of(folder, "answers", name)))
        except InputError:
            continue
        has_least = row.least is not None or row.least_cost is not None
        lacks_least = plan.minimize and row.verdict == "feasible" and not has_least
        # A least size is a must for a standard case, and gets one try for any other.
        was_tried = not plan.is_standard and rows.get(name) == row
        if digest(stored) == row.digest and (was_tried or not lacks_least):
            good[name] = row
    return good


def _certify(time_limit: float, plan: Plan) -> tuple[Plan, bytes | None, str | None]:
    try:
        result = solve_or_stop(
            parse_instance(plan.instance), minimize=plan.minimize, time_limit=time_limit
        )
    except InternalError as error:
        raise InternalError(f"{plan.name}: {error}") from None
    answer = result.answer
    if answer.status == "unknown":
        return plan, None, "not decided in time"
    remark = None
    if result.checks.z3 != "confirmed":
        remark = "envycheck accepted the answer, but Z3 ran out of time"
    elif plan.minimize and answer.status == "feasible" and answer.minimality is None:
        remark = "the least was not proved in time"
    return plan, answer.to_json(), remark


def _row(plan: Plan, answer: bytes) -> Row:
    facts = certified_facts(plan.instance, answer)
    if plan.feasible not in (None, facts["verdict"] == "feasible"):
        raise InternalError(f"{plan.name}: certified {facts['verdict']}, against its construction")
    return Row(
        name=plan.name,
        family=plan.family,
        seed=plan.seed,
        core=plan.core,
        twin=plan.twin,
        catches=plan.catches,
        **facts,
    )


def _store(folder: Path, plan: Plan, answer: bytes) -> None:
    # A user's own file is never written, not even with the bytes that were read from it.
    if plan.is_standard or plan.is_converted:
        write_file(file_of(folder, "instances", plan.name), plan.instance)
    write_file(file_of(folder, "answers", plan.name), answer)


def _remove(path: Path) -> None:
    try:
        path.unlink()
    except OSError as error:
        raise InputError(f"{printable(str(path))}: cannot remove: {error.strerror}") from None


def _changes(old: dict[str, Row], new: dict[str, Row]) -> Iterator[str]:
    for name, row in sorted(new.items()):
        before = old.get(name)
        if before is None and old:
            yield f"added {name}"
        elif before is not None and before.digest != row.digest:
            yield f"changed {name}: a new instance, {row.verdict} (was {printable(before.verdict)})"
