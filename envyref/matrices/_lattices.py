"""Lattice reduction that ends at the time limit.

FLINT's LLL cannot be interrupted. So a long reduction runs in a child process, which can be ended.
The result is the same in either process.
"""

import pickle
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from envyref.basics._effort import Effort

Rows = list[list[int]]

# The time grows like rows**4 × bits. This much takes about a quarter of a second.
_MOST_WORK_IN_PLACE = 2 * 10**9
_SECONDS_BETWEEN_CHECKS = 0.05
_CHILD = """
import pickle, sys
from flint import fmpz_mat
matrices = fmpz_mat(pickle.load(sys.stdin.buffer)).lll(transform=True)
pickle.dump([[list(map(int, row)) for row in m.tolist()] for m in matrices], sys.stdout.buffer)
"""


class Reduced(NamedTuple):
    basis: Rows
    transform: Rows  # transform · (the rows given) = basis


def reduced(rows: Sequence[Sequence[Any]], effort: Effort) -> Reduced:
    """A basis of short vectors for the lattice that the rows span, by LLL.

    >>> reduced([[1, 0], [7, 1]], Effort())
    Reduced(basis=[[1, 0], [0, 1]], transform=[[1, 0], [-7, 1]])
    """
    integers = _as_integers(rows)
    bits = max(entry.bit_length() for row in integers for entry in row)
    is_long = len(integers) ** 4 * bits > _MOST_WORK_IN_PLACE
    if is_long and (found := _in_a_child(integers, effort)) is not None:
        return found
    effort.check()
    from flint import fmpz_mat

    basis, transform = fmpz_mat(integers).lll(transform=True)
    return Reduced(_as_integers(basis.tolist()), _as_integers(transform.tolist()))


def _in_a_child(rows: Rows, effort: Effort) -> Reduced | None:
    """None if no child can do it, as where Python is embedded in another program."""
    from tempfile import TemporaryFile

    # -P keeps the user's working directory out of the child's imports.
    command = [sys.executable or "", "-P", "-c", _CHILD]
    with suppress(OSError), TemporaryFile() as question, TemporaryFile() as reply:
        pickle.dump(rows, question)
        question.seek(0)
        child = subprocess.Popen(command, stdin=question, stdout=reply, stderr=subprocess.DEVNULL)
        try:
            while child.poll() is None:
                effort.check()
                with suppress(subprocess.TimeoutExpired):
                    child.wait(_SECONDS_BETWEEN_CHECKS)
        finally:
            child.kill()
            child.wait()
        if child.returncode == 0:
            reply.seek(0)
            return Reduced(*pickle.load(reply))
    return None


def _as_integers(rows: Sequence[Sequence[Any]]) -> Rows:
    return [[int(entry) for entry in row] for row in rows]
