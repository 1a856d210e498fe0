"""Rechecks a stored corpus. It needs neither the solver nor the recipe, so old corpora pass."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from envyref._errors import InputError
from envyref.answer import Checks
from envyref.confirm._checks import run_z3
from envyref.corpus._load import open_case, unlisted_files
from envyref.corpus._manifest import Manifest, Row
from envyref.formats._instance_json import parse_instance


@dataclass
class Checked:
    problems: list[str] = field(default_factory=list)
    # The checker accepted these, but Z3 ran out of time.
    unconfirmed: list[str] = field(default_factory=list)


def check_corpus(
    folder: Path,
    manifest: Manifest,
    rows: list[Row],
    *,
    z3: bool = True,
    z3_time_limit: float | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Checked:
    checked = Checked([f"{path}: not in the manifest" for path in unlisted_files(folder, manifest)])
    names = {row.name for row in manifest.rows}
    for done, row in enumerate(rows):
        progress(done, len(rows))
        if row.twin is not None and row.twin not in names:
            checked.problems.append(f"{row.name}: its twin {row.twin} is not in the manifest")
        try:
            case = open_case(folder, row)
        except InputError as error:
            checked.problems.append(f"{row.name}: {error}")
            continue
        if z3:
            # `open_case` has had the checker accept the answer.
            instance, accepted = parse_instance(case.instance), Checks(accepted=True)
            checks = run_z3(instance, case.answer, accepted, z3_time_limit, blind=False)
            if not checks.accepted:
                checked.problems.append(f"{row.name}: {checks.reason}")
            elif checks.z3 != "confirmed":
                checked.unconfirmed.append(row.name)
    return checked
