"""The `envyref` command: finds the subcommand, and turns errors into exit codes."""

import gc
import importlib
import os
import sys

import click

from envyref.basics._errors import InputError, InternalError
from envyref.basics._text import printable
from envyref.cli._streams import guard_streams

# Each lives in the module of its name, imported only when it is called for.
_COMMANDS = (
    "solve",
    "verify",
    "check-page",
    "template",
    "convert",
    "export",
    "generate",
    "corpus",
    "audit",
)


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(f"envyref.cli._{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(f"envyref: {error}", err=True)
            ctx.exit(2)
        except InternalError as error:
            click.echo(f"envyref: {error}", err=True)
            click.echo("This is a bug in envyref. No answer was written.", err=True)
            ctx.exit(4)
        except MemoryError:
            click.echo("envyref: out of memory; nothing is claimed", err=True)
            ctx.exit(3)
        except KeyboardInterrupt:
            # Click would exit 1, which here means "rejected".
            click.echo("envyref: interrupted", err=True)
            ctx.exit(3)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception as error:
            if os.environ.get("ENVYREF_TRACEBACK"):
                raise
            click.echo(f"envyref: internal error: {printable(repr(error))}", err=True)
            click.echo("This is a bug in envyref. ENVYREF_TRACEBACK=1 shows where.", err=True)
            ctx.exit(4)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="envyref")
def cli() -> None:
    """Can goods from a pool be added so that nobody envies anybody?

    Every yes comes with the goods to add, and every no with a certificate. An independent checker
    and Z3 confirm both.
    """


def main() -> None:
    # The matrices are small, and starting a pool of BLAS threads takes longer than using them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and large files make many objects and little garbage.
    gc.set_threshold(500_000)
    guard_streams()
    try:
        # A pattern such as --ignore "Q*" is about columns, so click must not expand it to files.
        cli(prog_name="envyref", windows_expand_args=False)
    except InputError as error:  # --help or --version could not be written
        click.echo(f"envyref: {error}", err=True)
        sys.exit(2)
    finally:
        # Spares the interpreter its last, useless collections.
        gc.freeze()
