"""Importing this makes Ctrl-C end the command without a traceback, even while it starts.

The package is imported before any code of the command can run, so the package must arrange it. A
program that only uses envyref as a library is left alone.
"""

import os
import sys
from types import TracebackType

EXIT_UNKNOWN = 3


def _is_the_command() -> bool:
    program = sys.argv[0] if sys.argv else ""
    if program == "-m":
        # Python is still looking for the module, which it has taken out of `argv`.
        return sys.orig_argv[-len(sys.argv)] in ("envyref", "-menvyref")
    return os.path.basename(program) in ("envyref", "envyref.exe")


def _report(kind: type[BaseException], error: BaseException, where: TracebackType | None) -> None:
    if issubclass(kind, KeyboardInterrupt):
        print("envyref: interrupted", file=sys.stderr)
        sys.exit(EXIT_UNKNOWN)
    sys.__excepthook__(kind, error, where)


if _is_the_command():
    sys.excepthook = _report
