"""`envyref convert`."""

import os

import click

from envyref._errors import InputError
from envyref._text import printable
from envyref.cli._input import Question, reads_instance
from envyref.cli._outputs import check_outputs, is_file_path
from envyref.formats._export import FORMATS, write_instance
from envyref.formats._files import write_file


@click.command("convert")
@reads_instance
@click.option(
    "-o", "--output", required=True, metavar="OUTPUT", help="The file to write; - for the screen."
)
@click.option("--to", type=click.Choice(FORMATS), help="The format, if OUTPUT's name has none.")
def command(question: Question, output: str, to: str | None) -> None:
    """Turn a spreadsheet into an instance, or an instance into another format.

    INSTANCE is JSON, CSV, TSV, xlsx or ods. OUTPUT ends in .json, .csv, .smt2 or .lp. A --budget
    is written into it.
    """
    suffix = os.path.splitext(output)[1].lower().removeprefix(".")
    check_outputs({"-o": output}, question.inputs)
    if to is not None and suffix in FORMATS and suffix != to:
        raise InputError(f"--to {to} contradicts the name {printable(output)}")
    if to is None and suffix not in FORMATS and is_file_path(output):
        raise InputError(
            f"-o: {printable(output)}: end the name in .json, .csv, .smt2 or .lp, or give --to"
        )
    instance = question.instance
    write_file(output, write_instance(instance, to or (suffix if suffix in FORMATS else "json")))
    if is_file_path(output):
        people, goods = len(instance.agents), len(instance.goods)
        click.echo(
            f"Wrote {printable(output)}: {people:,} {'person' if people == 1 else 'people'}, "
            f"{goods:,} {'kind' if goods == 1 else 'kinds'} of good in the pool.",
            err=True,
        )
