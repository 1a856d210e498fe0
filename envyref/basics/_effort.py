"""The limits, interruptions and progress of one search."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import inf
from typing import Any, NamedTuple

_USUAL_HANDLERS: dict[int, Any] = {
    signal.SIGINT: signal.default_int_handler,
    signal.SIGTERM: signal.SIG_DFL,
}


class Stopped(Exception):
    """The search must end now. The message is the reason for `unknown`."""


class Progress(NamedTuple):
    """Where a search stands: the best found and the bound proved, in steps of the measure.

    Under "value" both are total values, in envy steps, and the bound is an upper one.
    """

    nodes: int
    best: int | None
    bound: int | None
    measure: str = "size"  # or "cost", "tolerance" or "value"


class Effort:
    """Time only ever cuts a search short. It never steers one, so answers repeat."""

    def __init__(
        self,
        time_limit: float | None = None,
        progress: Callable[[Progress], None] | None = None,
    ) -> None:
        start = time.monotonic()
        self._end = inf if time_limit is None else start + time_limit
        self.work_left = inf
        self.progress = progress
        self._next_report = start + 0.5
        self._interrupted = threading.Event()
        self.nodes = 0
        self.best: int | None = None
        self.bound: int | None = None
        self.measure = "size"

    def part(self, seconds: float = inf, work: float = inf) -> Effort:
        """For a side search, which ends with this one at the latest.

        `work` is counted in steps of about a microsecond, so unlike `seconds` it repeats exactly.
        """
        part = Effort(min(seconds, self.seconds_left))
        part.work_left, part._interrupted = work, self._interrupted
        return part

    @property
    def seconds_left(self) -> float:
        return max(self._end - time.monotonic(), 0)

    def reason_to_stop(self) -> str | None:
        now = time.monotonic()
        if self.progress is not None and now >= self._next_report:
            self._next_report = now + 0.2
            self.progress(Progress(self.nodes, self.best, self.bound, self.measure))
        if self._interrupted.is_set():
            return "interrupted"
        return "time limit" if now >= self._end else "work limit" if self.work_left < 0 else None

    def check(self, work: float = 0) -> None:
        """Call often, at points where what has been found so far is consistent."""
        self.work_left -= work
        if reason := self.reason_to_stop():
            raise Stopped(reason)

    @contextmanager
    def catching_signals(self) -> Iterator[None]:
        """The first Ctrl-C or SIGTERM stops the search at its next check, a second as usual."""
        if threading.current_thread() is not threading.main_thread():
            yield
            return
        ours = [n for n, usual in _USUAL_HANDLERS.items() if signal.getsignal(n) is usual]

        def restore() -> None:
            for number in ours:
                signal.signal(number, _USUAL_HANDLERS[number])

        def note(*_: object) -> None:
            self._interrupted.set()
            restore()

        for number in ours:
            signal.signal(number, note)
        try:
            yield
        finally:
            restore()
