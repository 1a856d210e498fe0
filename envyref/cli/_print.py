"""An outcome as short text for a terminal."""

import shutil
import sys
import textwrap
from collections.abc import Sequence
from typing import TypeVar

import click

from envyref._text import printable
from envyref.cli._table import print_table
from envyref.report._envy import Envy, Extension
from envyref.report._outcome import Outcome
from envyref.report._words import END_ISOLATE, ISOLATE, bundle, counted, name, shortened

_Row = TypeVar("_Row")

# A list is printed whole up to the first length, and otherwise cut to the second.
_WHOLE_UP_TO, _CUT_TO = 30, 10
_COLOURS = {"Yes": "green", "No": "red", "Rejected": "red", "Unknown": "yellow"}


def say(text: str = "", *, indent: str = "", err: bool = False) -> None:
    """Wrapped only on a terminal, so that a pipe gets one sentence to a line."""
    click.echo(_fitted(text, indent, err), err=err)


def _unmarked(text: str) -> str:
    return text.replace(ISOLATE, "").replace(END_ISOLATE, "")


def _fitted(text: str, indent: str, err: bool = False) -> str:
    text = _unmarked(text)
    if not (sys.stderr if err else sys.stdout).isatty():
        return indent + text
    return textwrap.fill(
        text,
        min(100, max(40, shutil.get_terminal_size().columns - 1)),
        initial_indent=indent,
        subsequent_indent=" " * (len(indent) + 2 * indent.isspace()),
        break_long_words=False,
        break_on_hyphens=False,
    )


def print_findings(outcome: Outcome) -> None:
    word, sentence = outcome.verdict
    colour = _COLOURS[word]
    if outcome.submitted is not None and outcome.answer is not None:
        # A bare "No" from verify would read as a rejection.
        word, colour = f"Accepted: {word.lower()}", "green"
    styled = click.style(f"{word}.", fg=colour, bold=True)
    click.echo(_fitted(f"{word}. {sentence}", "").replace(f"{word}.", styled, 1))
    if outcome.least:
        say(outcome.least)
    if outcome.answer is None:
        say()
        if outcome.faults is None:
            say(shortened(printable(outcome.checks.reason or "")), indent="  ")
        else:
            _print_faults(outcome.faults)
    elif outcome.answer.extension and outcome.answer.size:
        say()
        _print_extension(outcome.answer.extension)
    elif outcome.reason is not None:
        say()
        say(outcome.reason.summary)
        for detail in outcome.reason.details:
            say(detail, indent="  ")


def print_checks(outcome: Outcome, err: bool = False) -> None:
    if outcome.status != "unknown":
        say(f"Checker (envycheck): {outcome.checker_finding}. Z3: {outcome.z3_finding}.", err=err)


def print_advice(advice: Sequence[str]) -> None:
    if advice:
        say()
        say("What would help:")
        for sentence in advice:
            say(sentence, indent="  - ")


def _print_extension(extension: Extension) -> None:
    given = [(agent, counts) for agent, counts in extension.items() if any(counts.values())]
    shown = _first(given)
    most = 8 if len(shown) == len(given) else 4
    rows = [(_unmarked(name(agent)), _unmarked(bundle(counts, most))) for agent, counts in shown]
    print_table([("Person", "Gets"), *rows], indent="  ")
    if len(shown) < len(given):
        say(f"… and {len(given) - len(shown):,} more people. --csv lists them all.", indent="  ")


def _print_faults(faults: Envy) -> None:
    limits = faults.broken_limits()
    for sentence in _first(limits):
        say(sentence, indent="  ")
    if len(limits) > _WHOLE_UP_TO:
        say(f"… and {len(limits) - _CUT_TO:,} more supplies are exceeded.", indent="  ")
    for envier in _first(faults.enviers):
        say(
            f"{name(envier.agent)} still envies {envier.in_words(faults.instance, 4)}.", indent="  "
        )
    if len(faults.enviers) > _WHOLE_UP_TO:
        rest = counted(len(faults.enviers) - _CUT_TO, "more person", "more people")
        say(f"… and {rest} are envious. --report and --json list them.", indent="  ")


def _first(rows: Sequence[_Row]) -> Sequence[_Row]:
    return rows if len(rows) <= _WHOLE_UP_TO else rows[:_CUT_TO]
