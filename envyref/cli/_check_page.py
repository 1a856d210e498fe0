"""`envyref check-page`."""

import click

from envyref.basics._text import printable
from envyref.check_page._page import check_page
from envyref.cli._outputs import check_outputs, is_file_path
from envyref.formats._files import write_file


@click.command("check-page", short_help="Write a page that rechecks a report in a browser.")
@click.option("-o", "--output", required=True, metavar="FILE.html", help="Where to write it.")
def command(output: str) -> None:
    """Write a page that runs the proved checker in a browser.

    Open it, and drop on it a report, or an instance and an answer. It is the same for every
    instance, works offline, and sends nothing anywhere.

    Exit status: 0 written; 2 bad usage, or the file cannot be written.
    """
    check_outputs({"-o": output}, [])
    write_file(output, check_page())
    if is_file_path(output):
        click.echo(f"Wrote {printable(output)}. Open it, and drop a report on it.", err=True)
