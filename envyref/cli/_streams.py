"""Warnings, and standard streams that are closed, full or no longer read."""

import io
import os
import sys
from typing import Any, TextIO

from envyref.basics._errors import InputError


class _Output(io.FileIO):
    """A reader that stops early, such as `head`, changes neither the files nor the exit status."""

    failed = False

    def write(self, data: Any) -> int:
        if not self.failed:
            try:
                return super().write(data)
            except OSError as error:
                self.failed = True
                # A failure of standard error could be told nowhere.
                if self.fileno() == 1 and not isinstance(error, BrokenPipeError):
                    raise InputError(f"standard output: cannot write: {error.strerror}") from None
        return len(data)


def warn(note: str) -> None:
    tell(f"envyref: warning: {note}")


def tell(text: str) -> None:
    """A line above any progress bar, which `click.echo` would write into."""
    print(text, file=sys.stderr)


def guard_streams() -> None:
    if sys.stdin is None:
        sys.stdin = _nowhere("r")
    sys.stdout = _guarded(sys.stdout, sys.__stdout__)
    sys.stderr = _guarded(sys.stderr, sys.__stderr__)


def _guarded(stream: TextIO | None, original: io.TextIOWrapper | None) -> TextIO:
    if stream is None:
        return _nowhere("w")
    if stream is not original:
        return stream
    original.reconfigure(errors="backslashreplace")
    if original.isatty():
        return original
    output = io.BufferedWriter(_Output(original.fileno(), "w", closefd=False))
    return io.TextIOWrapper(output, original.encoding, original.errors, line_buffering=True)


def _nowhere(mode: str) -> TextIO:
    return io.TextIOWrapper(io.FileIO(os.devnull, mode), "utf-8", "backslashreplace")
