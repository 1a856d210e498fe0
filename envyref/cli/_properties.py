"""`verify --properties` and `--evidence`: what is printed and what is saved."""

import os
from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

import click

from envyref.basics._errors import InputError
from envyref.basics._shell import shell_word
from envyref.basics._text import printable, quoted
from envyref.cli._outputs import check_outputs
from envyref.cli._print import say
from envyref.formats._files import read_file, write_file
from envyref.properties._findings import Evidence
from envyref.report.properties._property import Property
from envyref.report.words._phrases import counted

# For each property, the question's and the answer's path of each piece of its evidence.
Saved = Mapping[str, Sequence[tuple[str, str]]]

_COLOURS = {True: "green", False: "red", None: "yellow"}


def check_evidence_folder(folder: str | None) -> None:
    if folder is None:
        return
    if folder in ("", "-") or (os.path.lexists(folder) and not os.path.isdir(folder)):
        raise InputError(f"--evidence: {quoted(folder)} is not a folder")
    probe = os.path.join(folder, "PO-1") if os.path.isdir(folder) else os.path.normpath(folder)
    check_outputs({"--evidence": probe}, ())


def save_evidence(folder: str, found: Sequence[Property]) -> Saved:
    """Files are numbered, never named after people, and no other file is overwritten."""
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise InputError(f"{printable(folder)}: cannot write: {error.strerror}") from None
    saved: dict[str, list[tuple[str, str]]] = {}
    for each in found:
        stem = os.path.join(folder, each.name.replace("=", "-").replace("/", "-over-"))
        numbers, paths_of = count(1), {}
        for evidence in each.evidence:
            source = evidence.instance.to_json()
            while source not in paths_of:
                number = next(numbers)
                paths = f"{stem}-{number}.instance.json", f"{stem}-{number}.answer.json"
                if _saved_unless_taken(evidence, paths):
                    paths_of[source] = paths
            saved.setdefault(each.name, []).append(paths_of[source])
    return saved


def _saved_unless_taken(evidence: Evidence, paths: tuple[str, str]) -> bool:
    files = dict(zip(paths, (evidence.instance.to_json(), evidence.answer.to_json()), strict=True))
    for path, data in files.items():
        if os.path.lexists(path) and not (os.path.isfile(path) and read_file(path) == data):
            return False
    for path, data in files.items():
        write_file(path, data)
    return True


def name_the_files(entries: dict[str, Any], found: Sequence[Property], saved: Saved) -> None:
    """Adds the key `evidence` to the entries of the JSON findings."""
    for each in found:
        if each.name in saved:
            pairs = zip(each.evidence, saved[each.name], strict=True)
            entries[each.name]["evidence"] = [
                {"agents": list(evidence.agents), "instance": instance, "answer": answer}
                for evidence, (instance, answer) in pairs
            ]


def print_properties(found: Sequence[Property]) -> None:
    say()
    say("Properties of the final bundles:")
    for each in found:
        verdict = click.style(each.verdict, fg=_COLOURS[each.holds], bold=True)
        click.echo(f"  {each.name} ({each.meaning}): {verdict}")
        if not each.holds or each.evidence:
            say(each.explanation, indent="    ")


def print_saved(folder: str, saved: Saved) -> None:
    say()
    pairs = list(dict.fromkeys(pair for pairs in saved.values() for pair in pairs))
    if not pairs:
        say(f"Nothing was saved in {printable(folder)}: no property that holds needed a proof.")
        return
    say(f"Saved {counted(len(pairs), 'proof')} in {printable(folder)}. To check one, run:")
    click.echo(f"  envycheck {' '.join(map(shell_word, pairs[0]))}")
