"""Where `solve` and `verify` may write: settled before the work starts, and never over an input."""

import errno
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress

from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.formats._files import STANDARD_OUTPUT, draft_beside


def check_outputs(outputs: Mapping[str, str | None], inputs: Iterable[str]) -> None:
    """`outputs` maps each option to its path. `-` is standard output."""
    sources = [path for path in inputs if path != "-"]
    taken: dict[str, str] = {}
    for option, path in outputs.items():
        if path is None:
            continue
        for earlier, other in taken.items():
            if path in STANDARD_OUTPUT and other in STANDARD_OUTPUT:
                raise InputError(f"{earlier} and {option} cannot both write to standard output")
            if "-" not in (path, other) and is_file_path(path) and _same_file(path, other):
                raise InputError(f"{earlier} and {option} name the same file, {printable(path)}")
        taken[option] = path
        if path in STANDARD_OUTPUT:
            continue
        if not path:
            raise InputError(f"{option}: the file name is empty")
        if is_file_path(path) and any(_same_file(path, source) for source in sources):
            raise InputError(f"{option}: {printable(path)} is an input, and would be overwritten")
        _check_writable(path)


def is_file_path(path: str) -> bool:
    """False for a standard stream, a device or a pipe."""
    is_stream = path in (*STANDARD_OUTPUT, "/dev/stdin")
    return not is_stream and (os.path.isfile(path) or not os.path.exists(path))


def suffix(path: str) -> str:
    return os.path.splitext(path)[1].lower()


def _check_writable(path: str) -> None:
    try:
        if os.path.isdir(path) or path.endswith(os.sep):
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        if os.path.exists(path) and not os.access(path, os.W_OK):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        if is_file_path(path):
            _try_folder(os.path.realpath(path))
    except OSError as error:
        raise InputError(f"{printable(path)}: cannot write: {error.strerror}") from None


def _try_folder(target: str) -> None:
    with suppress(FileNotFoundError):
        os.stat(target)  # finds a name that is too long
    trial = draft_beside(target)
    with open(trial, "xb"):
        pass
    os.unlink(trial)


def free_name(beside: str, role: str, data: bytes, taken: Iterable[str] = ()) -> str:
    """A name for a file that the user did not name: `plan.json` has `plan.instance.json`.

    A file that is already there is reused if it holds these bytes, and otherwise left alone.
    """
    stem = f"{os.path.splitext(beside)[0]}.{role}"
    reserved = {os.path.realpath(path) for path in taken}
    path, attempt = f"{stem}.json", 1
    while os.path.realpath(path) in reserved or (os.path.lexists(path) and not _holds(path, data)):
        attempt += 1
        path = f"{stem}-{attempt}.json"
    return path


def _holds(path: str, data: bytes) -> bool:
    try:
        if not os.path.isfile(path) or os.path.getsize(path) != len(data):
            return False
        with open(path, "rb") as file:
            return file.read() == data
    except OSError:
        return False


def _same_file(one: str, other: str) -> bool:
    try:
        return os.path.samefile(one, other)
    except OSError:
        return os.path.realpath(one) == os.path.realpath(other)
