"""An audit's report for a terminal."""

import shlex
import textwrap
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from envyref.audit._command import takes_path
from envyref.audit._finding import Finding, Report
from envyref.audit._outputs import failure_folder, instance_text
from envyref.audit._shrink import smallest_of_each_kind
from envyref.basics._text import printable
from envyref.cli._print import say
from envyref.cli._table import print_table
from envyref.formats._instance_json import parse_instance
from envyref.generate._parts import REGIMES
from envyref.instance import Instance, facts_of
from envyref.report.plan._proposal import proposed_extension
from envyref.report.words._amounts import bundle
from envyref.report.words._phrases import name

_LABELS = {
    "right": "right",
    "wrong-yes": "wrong yes",
    "wrong-no": "wrong no",
    "invalid-certificate": "invalid certificate",
    "not-least": "not least",
    "broken-claim": "broken claim",
    "crash": "crash",
    "unreadable": "unreadable output",
    "no-answer": "no answer",
}
_LONGEST_SHOWN = 1500
_MOST_REASONS = 5
_MOST_GOODS = 20


def print_summary(report: Report, out: str | None) -> None:
    if report._claims:
        _print_claims(report)
    else:
        _print_counts(report)
    for fault in smallest_of_each_kind(report.faults):
        _print_example(fault, out, shows_plan=bool(report._claims))
    silent = [finding for finding in report.findings if finding.outcome == "no-answer"]
    if silent:
        click.echo()
    details = [finding.detail for finding in silent]
    for detail in list(dict.fromkeys(details))[:_MOST_REASONS]:
        example = silent[details.index(detail)].name
        click.echo(f"No answer on {details.count(detail)}, such as {example}: {detail}")
    click.echo()
    total = len(report.findings)
    if report.faults:
        click.secho(
            f"Failed: faults on {len(report.faults)} of {total} cases.", fg="red", bold=True
        )
        if out is None:
            click.echo("With --out DIR, each is saved with its answer and a command to repeat it.")
        else:
            click.echo(f"They are saved in {printable(str(Path(out, 'failures')))}")
    elif silent:
        message = f"Incomplete: no fault, but no answer on {len(silent)} of {total} cases."
        click.secho(message, fg="yellow", bold=True)
    else:
        click.secho(f"Passed: right on {total} of {total} cases.", fg="green", bold=True)


def _print_counts(report: Report) -> None:
    regimes = [r for r in REGIMES if any(finding.regime == r for finding in report.findings)]
    rows = [("", *regimes, "all")]
    for outcome, count in report.counts.items():
        if count or outcome == "right":
            having = [finding.regime for finding in report.findings if finding.outcome == outcome]
            rows.append((_LABELS[outcome], *(str(having.count(r)) for r in regimes), str(count)))
    print_table(rows, right=range(1, len(regimes) + 2))


def _print_claims(report: Report) -> None:
    rows = [("", "cases")]
    for outcome, count in report.counts.items():
        if outcome == "broken-claim":
            broken = Counter(claim for fault in report.faults for claim in fault.broken)
            rows += [
                (f"not {claim}", str(broken[claim])) for claim in report._claims if broken[claim]
            ]
        elif count or outcome == "right":
            rows.append((_LABELS[outcome], str(count)))
    print_table(rows, right=[1])


def _print_example(fault: Finding, out: str | None, shows_plan: bool) -> None:
    assert fault.instance is not None
    origin = "shrunk from" if fault._shrunk else "on"
    click.echo()
    click.secho(f"{_LABELS[fault.outcome].capitalize()}, {origin} {fault.name}", bold=True)
    click.echo(f"  {fault.detail}")
    text = instance_text(fault.instance)
    if len(text) <= _LONGEST_SHOWN:
        click.echo(textwrap.indent(text, "    "))
        if shows_plan:
            _print_allocation(parse_instance(fault.instance), fault.output)
    if out is not None:
        script = shlex.quote(str(failure_folder(Path(out), fault) / "repeat.sh"))
        click.echo(f"  Repeat it: sh {printable(script)}")


def _print_allocation(instance: Instance, output: bytes) -> None:
    extension = proposed_extension(instance, output)
    if extension is not None:
        facts = facts_of(instance)
        bundles = []
        for agent in instance.agents:
            goods = bundle(facts, extension.get(agent, {}), _MOST_GOODS, single=False)
            bundles.append(f"{name(agent)} gets {goods}")
        say(f"Its allocation: {'; '.join(bundles)}.", indent="  ")


def warn_of_unused_braces(report: Report, words: Sequence[str]) -> None:
    could_not_read = report.counts["crash"] + report.counts["unreadable"] == len(report.findings)
    if could_not_read and not takes_path(words) and any("{}" in word for word in words):
        click.echo(
            "Note: {} inside a longer argument is left as it is, so the instance went to standard "
            "input. For a shell, write: sh -c 'solver \"$1\"' sh {}",
            err=True,
        )
