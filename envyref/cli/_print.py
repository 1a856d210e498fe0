"""An outcome as short text for a terminal."""

import shutil
import sys
import textwrap
from collections.abc import Sequence
from typing import TypeVar

import click

from envyref.advice._goods import values_are_money
from envyref.basics._text import printable
from envyref.cli._input import Question
from envyref.cli._table import padded
from envyref.instance import facts_of
from envyref.report import _verdict as verdict
from envyref.report._outcome import Outcome
from envyref.report.plan._plan import Plan
from envyref.report.why_not._what_would_help import notes_on, option_for, remedy_in_words
from envyref.report.words._phrases import END_ISOLATE, ISOLATE, counted, name, shortened
from envyref.report.words._rules import how_envy_counts, provisos
from envyref.report.words._summary import what_was_read

_Row = TypeVar("_Row")

# A list is printed whole up to the first length, and otherwise cut to the second.
_WHOLE_UP_TO, _CUT_TO = 30, 10
# How many goods are named for each person, in a whole list and in one that is cut.
_GOODS_EACH, _GOODS_EACH_IF_CUT = 30, 4
_MOST_ENVIED = 4
_NARROWEST, _WIDEST = 40, 100
_HEADING_WIDTH = 10
_COLOURS = {"Yes": "green", "Unknown": "yellow"}


def say(text: str = "", *, indent: str = "", err: bool = False, unbroken: str = "") -> None:
    """Wrapped only on a terminal, so that a pipe gets one sentence to a line.

    `unbroken` is a part of the text that stays on one line, so that it can be pasted.
    """
    click.echo(_fitted(text, indent, err, unbroken), err=err)


def _unmarked(text: str) -> str:
    return text.replace(ISOLATE, "").replace(END_ISOLATE, "")


def _fitted(text: str, indent: str, err: bool = False, unbroken: str = "") -> str:
    text = _unmarked(text)
    if not (sys.stderr if err else sys.stdout).isatty():
        return indent + text
    for part in (unbroken, " × "):
        text = text.replace(part, part.replace(" ", "\0"))
    # An entry of a list that has no number or heading hangs, to show where the next begins.
    hanging = "  " if indent == "  " else ""
    return textwrap.fill(
        text,
        min(_WIDEST, max(_NARROWEST, shutil.get_terminal_size().columns - 1)),
        initial_indent=indent,
        subsequent_indent=" " * len(indent) + hanging,
        break_long_words=False,
        break_on_hyphens=False,
    ).replace("\0", " ")


def print_what_was_read(question: Question, err: bool) -> None:
    """A table can be misread, so its reader is shown the question before any verdict."""
    if question.from_table:
        rows = what_was_read(question.instance, question.left_out, question.roles)
        for heading, content in rows:
            for place, line in enumerate(content.split("\n")):
                start = "" if place else f"{heading}:"
                say(line, indent=start.ljust(_HEADING_WIDTH), err=err)
        say(err=err)


def print_verdict(outcome: Outcome) -> None:
    """With the extension of a yes, or the faults of a rejected answer."""
    word, sentence = verdict.headline(outcome)
    colour, plan = _COLOURS.get(word, "red"), outcome.plan
    if outcome.submitted is not None and outcome.answer is not None:
        # A bare "No" from verify would read as a rejection.
        word, colour = f"Accepted: {word.lower()}", "green"
    styled = click.style(f"{word}.", fg=colour, bold=True)
    click.echo(_fitted(f"{word}. {sentence}", "").replace(f"{word}.", styled, 1))
    for claim in filter(None, (verdict.least(outcome), verdict.best(outcome))):
        say(claim)
    if outcome.standing:
        _print_standing(outcome)
    elif outcome.answer is None:
        say()
        if plan is None:
            say(shortened(printable(outcome.checks.reason or "")), indent="  ")
        else:
            _print_broken_rules(plan)
            _print_envy(plan, plan.envy.envious, "--report and --json list them")
    elif outcome.status == "feasible" and plan is not None:
        _print_extension(plan)


def print_after_a_no(outcome: Outcome) -> None:
    """The reason, the closest plan and what would help."""
    if outcome.reason is None or outcome.answer is None:
        return
    say()
    say(outcome.reason.summary)
    for detail in outcome.reason.details:
        say(detail, indent="  ")
    if outcome.answer.closest is not None or outcome.wants_closest:
        say()
        say(" ".join(verdict.closest(outcome)))
        if (plan := outcome.plan) is not None:
            _print_extension(plan)
            say()
            _print_envy(plan, plan.envy.most_envious, "--report lists them")
            if not values_are_money(plan.facts):
                say(verdict.ONE_SCALE, indent="  ")
    if (advice := outcome.advice) is None:
        return
    if advice.remedies:
        say()
        say("What would help, each on its own:" if len(advice.remedies) > 1 else "What would help:")
    for place, remedy in enumerate(advice.remedies, 1):
        option = option_for(facts_of(outcome.instance), remedy) or ""
        say(remedy_in_words(outcome.instance, remedy), indent=f"  {place}. ", unbroken=option)
    if notes := notes_on(outcome.instance, advice):
        say()
        say(" ".join(notes))


def print_next_steps(steps: Sequence[str]) -> None:
    if steps:
        say()
    for step in steps:
        say(step)


def print_checks(outcome: Outcome, err: bool = False) -> None:
    if outcome.status != "unknown":
        found = verdict.findings(outcome)
        line = "Checker (envycheck): {envycheck}. Z3: {z3}. Proved checker: {proved}."
        say(line.format(**found), err=err)


def _print_standing(outcome: Outcome) -> None:
    facts = facts_of(outcome.instance)
    say()
    say(f"With nothing added{provisos(facts)}:")
    for notion in outcome.standing:
        say(notion.explanation, indent="  ")
    if outcome.plan is not None and outcome.plan.broken_rules():
        say()
        _print_broken_rules(outcome.plan)


def _print_extension(plan: Plan) -> None:
    """A table where people only get things, and sentences where some pay or take over a debt."""
    portions = plan.portions
    if not portions:
        return
    shown = _first(portions)
    most = _GOODS_EACH if len(shown) == len(portions) else _GOODS_EACH_IF_CUT
    say()
    if any(portion.pays or portion.takes_over for portion in portions):
        for portion in shown:
            say(portion.sentence(most), indent="  ")
    else:
        heading, *people = padded(["Person", *(_unmarked(name(x.agent)) for x in shown)])
        click.secho(f"  {heading}  Gets", bold=True)
        for person, portion in zip(people, shown, strict=True):
            say(portion.cells(most).gets, indent=f"  {person}  ")
    if len(shown) < len(portions):
        rest = len(portions) - len(shown)
        say(f"… and {rest:,} more people. --csv lists them all.", indent="  ")
    if outside := plan.money_from_outside:
        say(outside, indent="  ")


def _print_broken_rules(plan: Plan) -> None:
    for sentences in plan.broken_rules():
        shown = _first(sentences)
        for sentence in shown:
            say(sentence, indent="  ")
        if len(shown) < len(sentences):
            say(f"… and {len(sentences) - len(shown):,} more like these.", indent="  ")


def _print_envy(plan: Plan, envious: Sequence[int], where: str) -> None:
    shown = _first(envious)
    for sentence in plan.envy_left(shown, _MOST_ENVIED):
        say(sentence, indent="  ")
    if len(shown) < len(envious):
        rest = counted(len(envious) - len(shown), "more person", "more people")
        say(f"… and {rest} are envious. {where}.", indent="  ")
    for sentence in how_envy_counts(plan.facts) if envious else ():
        say(sentence, indent="  ")


def _first(rows: Sequence[_Row]) -> Sequence[_Row]:
    return rows if len(rows) <= _WHOLE_UP_TO else rows[:_CUT_TO]
