"""Rechecks a stored corpus. It needs neither the search nor the recipe, so old corpora pass."""

from collections.abc import Callable
from dataclasses import dataclass, field

from envyref.basics._errors import InputError
from envyref.corpus._load import Shelf, open_case, unlisted_files
from envyref.formats._instance_json import parse_instance
from envyref.solve import verify


@dataclass
class Checked:
    problems: list[str] = field(default_factory=list)
    # The checker accepted these, but Z3 ran out of time.
    unconfirmed: list[str] = field(default_factory=list)


def check_corpus(
    shelves: list[Shelf],
    *,
    z3: bool = True,
    proved: bool = False,
    z3_time_limit: float | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Checked:
    checked, cases = Checked(), []
    for folder, manifest, rows in shelves:
        checked.problems += [f"{p}: not in the manifest" for p in unlisted_files(folder, manifest)]
        names = {None, *(row.name for row in manifest.rows)}
        lonely = [row for row in rows if row.twin not in names]
        checked.problems += [f"{r.name}: its twin {r.twin} is not in the manifest" for r in lonely]
        cases += [(folder, row) for row in rows]
    for done, (folder, row) in enumerate(cases):
        progress(done, len(cases))
        try:
            case = open_case(folder, row)
        except InputError as error:
            checked.problems.append(f"{row.name}: {error}")
            continue
        if z3 or proved:
            checks = verify(
                parse_instance(case.instance),
                case.answer,
                z3=z3,
                z3_time_limit=z3_time_limit,
                proved=proved,
                _skip_proved=not proved,
            )
            if not checks.accepted:
                checked.problems.append(f"{row.name}: {checks.reason}")
            elif proved and checks.proved != "accepted":
                checked.problems.append(f"{row.name}: the proved checker did not run")
            elif z3 and checks.z3 != "confirmed":
                checked.unconfirmed.append(row.name)
    return checked
