"""`envyref corpus list`, `check` and `build`."""

import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import click

from envyref.basics._errors import InputError
from envyref.basics._text import digits, printable
from envyref.cli._bar import progress_bar
from envyref.cli._long_runs import Seconds, plain_warnings, scope_options, spreads_work
from envyref.cli._table import print_table
from envyref.corpus._case import number_text
from envyref.corpus._folder import file_of, locate
from envyref.corpus._load import VERDICTS, Shelf, select
from envyref.corpus._scope import scope_of
from envyref.formats._files import write_file
from envyref.generate._parts import REGIMES

_KINDS = ("indifferent-agent", "gcd-range", "negative-cycle", "branch-proof")


def _filters(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option("--core", is_flag=True, help="Only the cases of the default audit."),
        click.option("--family", metavar="NAME", help="Only this family."),
        click.option("--certificate", type=click.Choice(_KINDS), help="Only this kind of no."),
        click.option("--verdict", type=click.Choice(VERDICTS), help="Only this verdict."),
        click.option("--regime", type=click.Choice(REGIMES), help="Only this regime."),
    ):
        command = option(command)
    return scope_options(command)


def _selected(folder: str | None, filters: dict[str, Any]) -> list[Shelf]:
    scope = scope_of(*(filters.pop(key) for key in ("rules", "max_agents", "max_goods")))
    return select(folder, scope, **filters)


@click.group("corpus")
def command() -> None:
    """List, recheck or build instances with certified answers.

    FOLDER is a corpus of your own. Without it, the corpus that ships with envyref is meant.
    """


@command.command("list")
@click.argument("folder", required=False)
@_filters
@click.option("--json", "as_json", is_flag=True, help="Print the manifest's rows as JSON.")
@click.option("--paths", is_flag=True, help="Print only the path of each instance.")
def list_cases(folder: str | None, as_json: bool, paths: bool, **filters: Any) -> None:
    """Show the cases, and the mistake that each catches."""
    if as_json and paths:
        raise InputError("--json and --paths exclude each other")
    shelves = _selected(folder, filters)
    root, manifest, _ = shelves[0]
    rows = [row for shelf in shelves for row in shelf.rows]
    if as_json:
        write_file("-", replace(manifest, rows=tuple(rows)).to_json())
    elif paths:
        for shelf in shelves:
            for row in shelf.rows:
                click.echo(file_of(shelf.folder, "instances", row.name))
    else:
        table = [("name", "regime", "verdict", "agents", "goods", "least", "catches")]
        for row in rows:
            least = "" if row.least is None else digits(row.least)
            least = least if row.least_cost is None else f"cost {number_text(row.least_cost)}"
            least = least if len(least) <= 9 or row.least is None else f"{len(least)} digits"
            sizes = (digits(row.agents), digits(row.goods), least)
            table.append(
                (printable(row.name), row.regime, row.verdict, *sizes, printable(row.catches))
            )
        print_table(table, right=(3, 4, 5))
        total = sum(len(shelf.manifest.rows) for shelf in shelves)
        click.echo(f"{len(rows)} of {total} cases in {printable(str(root))}", err=True)


@command.command("check")
@click.argument("folder", required=False)
@_filters
@click.option("--no-z3", is_flag=True, help="Leave Z3 out.")
@click.option("--proved", is_flag=True, help="Put every answer before the proved checker too.")
@click.option("--time-limit", type=Seconds(), default=60, show_default=True, help="For Z3, a case.")
def check(folder: str | None, no_z3: bool, proved: bool, time_limit: float, **filters: Any) -> None:
    """Recheck every digest, answer and manifest row.

    Exits 0 if all hold, 1 if any does not, and 3 if Z3 ran out of time.
    """
    from envyref.corpus._check import check_corpus

    shelves = _selected(folder, filters)
    count = sum(len(shelf.rows) for shelf in shelves)
    with progress_bar() as bar:
        checked = check_corpus(
            shelves,
            proved=proved,
            z3=not no_z3,
            z3_time_limit=time_limit,
            progress=partial(bar, "Checking"),
        )
    for problem in checked.problems:
        click.echo(problem)
    for name in checked.unconfirmed:
        click.echo(f"{name}: envycheck accepts the answer, but Z3 ran out of time")
    if checked.problems:
        click.echo(f"The corpus is damaged. Problems: {len(checked.problems)}.")
        sys.exit(1)
    if not count:
        raise InputError("there is no case to check")
    z3 = "was not asked" if no_z3 else f"confirms {count - len(checked.unconfirmed)}"
    checkers = "envycheck and the proved checker accept" if proved else "envycheck accepts"
    click.echo(f"Cases checked: {count}. {checkers} all, and Z3 {z3}.")
    sys.exit(3 if checked.unconfirmed else 0)


@command.command("build")
@click.argument("folder", required=False)
@click.option(
    "--standard/--no-standard",
    default=None,
    help="Whether to write the standard cases. By default, as before, or if there is no instance.",
)
@click.option(
    "--standard-rules/--no-standard-rules",
    default=None,
    help="Whether to write the standard cases with rules. By default, as before.",
)
@click.option("--fresh", is_flag=True, help="Solve anew even where the stored answer holds.")
@click.option("--force", is_flag=True, help="Discard stale files and rows.")
@click.option("--time-limit", type=Seconds(), default=60, show_default=True, help="For a case.")
@spreads_work
def build(folder: str | None, **options: Any) -> None:
    """Certify the JSON files and tables in FOLDER/instances.

    It writes the answers and the manifest. A new or empty folder gets the standard cases.
    Exits 3 if the time limit left something undone.
    """
    from envyref.corpus._build import build_corpus

    root = locate(folder)
    with plain_warnings(), progress_bar() as bar:
        built = build_corpus(root, progress=partial(bar, "Certifying"), **options)
    for line in (*built.changes, *built.unfinished):
        click.echo(line)
    click.echo(f"Cases in {printable(str(root))}: {built.cases}. Solved anew: {built.solved}.")
    sys.exit(3 if built.unfinished else 0)
