"""What `solve` and `verify` share beyond their answer: options, advice and the report."""

import os

import click

from envyref._errors import InputError
from envyref._text import printable
from envyref.cli._input import Question
from envyref.cli._outputs import suffix
from envyref.cli._print import print_advice
from envyref.cli._progress import progress_line
from envyref.formats._files import write_file
from envyref.report._outcome import Outcome

SECONDS = click.FloatRange(min=0)

no_z3_option = click.option("--no-z3", is_flag=True, help="Run the checker alone, without Z3.")
report_option = click.option(
    "--report", metavar="FILE.html", help="Write a page that explains the result to a lay reader."
)

# Advice means solving changed instances, and must not outlast the answer by much.
_ADVICE_SECONDS, _ADVICE_SECONDS_IN_REPORT = 1.5, 10.0
_ADVICE_UP_TO_AGENTS, _ADVICE_UP_TO_BYTES = 100, 200_000


def check_report_name(report: str | None) -> None:
    if report is not None and suffix(report) not in ("", ".html", ".htm"):
        raise InputError(f"--report: {printable(report)}: the report is a web page; use FILE.html")


def advise_and_report(
    outcome: Outcome, question: Question, report: str | None, quiet: bool, time_limit: float | None
) -> None:
    """Advice is sought only if it will be shown: in the report, or in print unless `quiet`."""
    if report is None and quiet:
        return
    advice = _advice_for(outcome, report is not None, time_limit)
    if report is not None:
        _write_report(report, outcome, advice, question)
    if not quiet:
        print_advice(advice)


def _advice_for(outcome: Outcome, for_report: bool, time_limit: float | None) -> list[str]:
    instance, answer = outcome.instance, outcome.answer
    if answer is None or answer.certificate is None:
        return []
    large = (
        len(instance.agents) > _ADVICE_UP_TO_AGENTS or len(instance.to_json()) > _ADVICE_UP_TO_BYTES
    )
    if large and not for_report:
        return []
    from envyref.advice._remedies import advise

    seconds = _ADVICE_SECONDS_IN_REPORT if for_report else _ADVICE_SECONDS
    if time_limit is not None:
        seconds = min(seconds, time_limit)
    try:
        with progress_line("Looking for what would help"):
            return advise(instance, answer.certificate, seconds)
    except Exception as error:
        # The answer itself has passed its checks, and stands.
        click.echo(f"envyref: no advice, because of a bug in envyref: {error!r}", err=True)
        return []


def _write_report(path: str, outcome: Outcome, advice: list[str], question: Question) -> None:
    from envyref.report._page import render_page

    source = "standard input" if question.path == "-" else os.path.basename(question.path)
    with progress_line("Writing the report"):
        page = render_page(outcome, advice, source, question.converted)
    write_file(path, page)
