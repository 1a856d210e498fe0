"""Calls a Python function on one instance, under a time limit."""

import ctypes
import functools
import inspect
import signal
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from hashlib import sha256
from types import FrameType
from typing import Any

from envyref.audit._judge import reply_of
from envyref.audit._reply import Reply
from envyref.basics._text import printable
from envyref.corpus._case import Case

# The alarm repeats, in case the function swallows it.
_AGAIN_SECONDS = 0.1


class _TimeIsUp(BaseException):
    pass


@dataclass(frozen=True)
class Function:
    function: Callable[[dict[str, Any]], object]
    time_limit: float

    @property
    def name(self) -> str:
        return printable(getattr(self._inner(), "__qualname__", type(self.function).__qualname__))

    def identity(self) -> str | None:
        import cloudpickle  # type: ignore[import-untyped, unused-ignore]

        try:
            pickled = cloudpickle.dumps(self.function)
        except Exception:
            return None
        return f"{sha256(pickled).hexdigest()} {self.time_limit}"

    def files(self) -> list[str]:
        modules = [inspect.getmodule(self._inner()), inspect.getmodule(self.function)]
        return [path for module in modules if (path := getattr(module, "__file__", None))]

    def repeat(self, instance: str) -> None:
        return None

    def stop(self) -> None:
        """Functions never run on the audit's own threads."""

    def run(self, case: Case) -> Reply:
        call = functools.partial(self._call, case.to_dict())
        on_main = threading.current_thread() is threading.main_thread()
        limited = _under_alarm if on_main and hasattr(signal, "setitimer") else _on_a_thread
        start = time.monotonic()
        reply = limited(call, self.time_limit)
        return replace(reply, seconds=time.monotonic() - start)

    def _inner(self) -> object:
        inner = inspect.unwrap(self.function)
        return inner.func if isinstance(inner, functools.partial) else inner

    def _call(self, instance: dict[str, Any]) -> Reply:
        try:
            return reply_of(self.function(instance))
        except (Exception, SystemExit) as error:
            last = traceback.format_exception_only(error)[-1].strip()
            return Reply(errors=traceback.format_exc().encode(errors="replace"), crash=last)


def _under_alarm(call: Callable[[], Reply], seconds: float) -> Reply:
    armed = True

    def ring(number: int, frame: FrameType | None) -> None:
        if armed:
            raise _TimeIsUp

    start = time.monotonic()
    handler = signal.signal(signal.SIGALRM, ring)
    # The caller, such as pytest-timeout, may have an alarm of its own.
    pending, interval = signal.setitimer(signal.ITIMER_REAL, 0)
    try:
        try:
            signal.setitimer(signal.ITIMER_REAL, seconds, _AGAIN_SECONDS)
            return call()
        finally:
            armed = False
    except _TimeIsUp:
        return Reply(timed_out=True)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, signal.SIG_DFL if handler is None else handler)
        if pending:
            left = max(pending - (time.monotonic() - start), 0.001)
            signal.setitimer(signal.ITIMER_REAL, left, interval)


def _on_a_thread(call: Callable[[], Reply], seconds: float) -> Reply:
    """Only the main thread gets signals. Any other is told to stop, and is not waited for."""
    replies = []

    def work() -> None:
        with suppress(_TimeIsUp):
            replies.append(call())

    thread = threading.Thread(target=work, daemon=True)
    thread.start()
    thread.join(seconds)
    if replies:
        return replies[0]
    if thread.is_alive():
        stop = ctypes.pythonapi.PyThreadState_SetAsyncExc
        stop(ctypes.c_ulong(thread.ident or 0), ctypes.py_object(_TimeIsUp))
    return Reply(timed_out=True)
