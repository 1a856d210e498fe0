"""Reads files within the size limit, and writes them whole or not at all."""

import os
import stat
import sys
from contextlib import suppress

from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.basics._wire import for_terminal
from envyref.formats._json import MOST_BYTES

# Under `>> log` the second is a link to an ordinary file, which must not be replaced.
STANDARD_OUTPUT = ("-", "/dev/stdout")


def read_file(path: str | os.PathLike[str]) -> bytes:
    """The file's bytes; `-` is standard input."""
    name = os.fspath(path)
    too_large = InputError(f"{printable(name)}: the file is larger than the limit of 512 MiB")
    try:
        if name == "-":
            data = sys.stdin.buffer.read(MOST_BYTES + 1)
        else:
            with open(name, "rb") as file:
                if os.fstat(file.fileno()).st_size > MOST_BYTES:
                    raise too_large
                data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{printable(name)}: cannot read: {error.strerror}") from None
    if len(data) > MOST_BYTES:
        raise too_large
    return data


def write_file(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace the file in one step; `-` is standard output."""
    name = os.fspath(path)
    if name in STANDARD_OUTPUT:
        sys.stdout.flush()
        sys.stdout.buffer.write(for_terminal(data) if sys.stdout.isatty() else data)
        sys.stdout.buffer.flush()
        return
    try:
        if os.path.exists(name) and not os.path.isfile(name):
            # A device or a pipe must be written to, not replaced.
            with open(name, "wb") as file:
                file.write(data)
        else:
            _replace(os.path.realpath(name), data)
    except OSError as error:
        raise InputError(f"{printable(name)}: cannot write: {error.strerror}") from None


def draft_beside(target: str) -> str:
    return os.path.join(os.path.dirname(target), f".envyref-{os.urandom(6).hex()}.tmp")


def _replace(target: str, data: bytes) -> None:
    draft = draft_beside(target)
    try:
        with open(draft, "xb") as file:
            with suppress(FileNotFoundError):
                os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
            file.write(data)
        os.replace(draft, target)
    finally:
        with suppress(FileNotFoundError):
            os.unlink(draft)
