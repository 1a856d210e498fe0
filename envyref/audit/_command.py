"""Runs a command on one instance: no shell, a time limit, capped output, no child left behind."""

import json
import os
import re
import selectors
import shlex
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field

from envyref.audit._reply import Reply
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.corpus._case import Case

MOST_OUTPUT = 64 * 2**20
_KEPT_ERRORS = 2**13
_CHUNK_BYTES = 2**16
_POLL_SECONDS = 0.02
# After the command has ended, a child of it may still be passing its output on.
_LINGER_SECONDS = 0.2
# Inside any other argument, {} is more likely code or JSON than a placeholder.
_PLACEHOLDER = re.compile(r"([\w.-]+=)?\{\}")


def takes_path(words: Sequence[str]) -> bool:
    return any(map(_PLACEHOLDER.fullmatch, words))


@dataclass
class Command:
    words: Sequence[str]
    time_limit: float
    folder: str = field(default_factory=os.getcwd)
    stopped: bool = False

    def __post_init__(self) -> None:
        if os.name != "posix":
            raise InputError("auditing a command needs Linux, macOS or another POSIX system")
        if not self.words or any("\0" in word for word in self.words):
            raise InputError("the command is empty, or holds a zero byte")

    @property
    def name(self) -> str:
        return printable(shlex.join(self.words))

    def identity(self) -> str:
        return json.dumps([list(self.words), self.folder, self.time_limit])

    def files(self) -> list[str]:
        paths = [shutil.which(self.words[0]) or self.words[0]]
        for before, word in zip(self.words, self.words[1:], strict=False):
            paths += [word, word.rpartition("=")[2]]
            if before == "-m":
                module = word.replace(".", os.sep)
                paths += [f"{module}.py", os.path.join(module, "__main__.py")]
        return paths

    def repeat(self, instance: str) -> str:
        source = "/dev/null" if takes_path(self.words) else shlex.quote(instance)
        return f"cd {shlex.quote(self.folder)} && {shlex.join(self._filled(instance))} < {source}"

    def stop(self) -> None:
        self.stopped = True

    def run(self, case: Case) -> Reply:
        with ExitStack() as stack:
            # A copy under a neutral name: the command cannot harm the corpus or tell the verdict.
            scratch = tempfile.TemporaryDirectory(prefix="envyref-", ignore_cleanup_errors=True)
            path = os.path.join(stack.enter_context(scratch), "instance.json")
            with open(path, "wb") as file:
                file.write(case.instance)
            source = stack.enter_context(open(os.devnull if takes_path(self.words) else path, "rb"))
            try:
                process = subprocess.Popen(
                    self._filled(path),
                    stdin=source,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.PIPE,
                    # A cluster's worker need not have the folder.
                    cwd=self.folder if os.path.isdir(self.folder) else None,
                    start_new_session=True,
                )
            except OSError as error:
                raise InputError(_cannot_start(self.words[0], error)) from None
            with process:
                try:
                    return self._watch(process)
                finally:
                    _end(process)

    def _filled(self, path: str) -> list[str]:
        return [w.removesuffix("{}") + path if _PLACEHOLDER.fullmatch(w) else w for w in self.words]

    def _watch(self, process: subprocess.Popen[bytes]) -> Reply:
        assert process.stdout is not None and process.stderr is not None
        start = time.monotonic()
        deadline = start + self.time_limit
        output, errors = bytearray(), bytearray()
        with selectors.DefaultSelector() as selector:
            selector.register(process.stdout, selectors.EVENT_READ, output)
            selector.register(process.stderr, selectors.EVENT_READ, errors)
            while time.monotonic() < deadline and not self.stopped and len(output) <= MOST_OUTPUT:
                if selector.get_map():
                    for key, _ in selector.select(_POLL_SECONDS):
                        chunk = os.read(key.fd, _CHUNK_BYTES)
                        key.data.extend(chunk)
                        if not chunk:
                            selector.unregister(key.fileobj)
                    del errors[:-_KEPT_ERRORS]
                elif process.returncode is None:
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(_POLL_SECONDS)
                else:
                    break
                if process.returncode is None and process.poll() is not None:
                    deadline = time.monotonic() + _LINGER_SECONDS
        is_endless = len(output) > MOST_OUTPUT
        status = process.returncode
        return Reply(
            output=bytes(output),
            errors=bytes(errors),
            seconds=time.monotonic() - start,
            timed_out=status is None and not is_endless,
            crash=_crash(status, bytes(errors)) if status else None,
            may_stand=status == 3,
            unreadable="it printed more than the limit of 64 MiB" if is_endless else None,
        )


def _end(process: subprocess.Popen[bytes]) -> None:
    """Kill the process group, and those descendants of a running command that have left it."""
    descendants = []
    if process.returncode is None:
        import psutil  # type: ignore[import-untyped, unused-ignore]

        with suppress(psutil.Error):
            descendants = psutil.Process(process.pid).children(recursive=True)
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
    for descendant in descendants:
        with suppress(psutil.Error):
            descendant.kill()


def _crash(status: int, errors: bytes) -> str:
    cause = f"exit status {status}"
    if status < 0:
        cause = f"killed by signal {-status} ({signal.strsignal(-status)})"
    lines = errors.decode("utf-8", "replace").strip().splitlines()
    return f"{cause}: {lines[-1].strip()}" if lines else cause


def _cannot_start(program: str, error: OSError) -> str:
    hint = ""
    if " " in program:
        hint = "; no shell is used, so give each word as an argument of its own"
    return f"cannot run {printable(program)}: {error.strerror}{hint}"
