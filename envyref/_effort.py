"""The time limit, Ctrl-C and progress of one search."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple


class Stopped(Exception):
    """The search must end now. The message is the reason for `unknown`."""


class Progress(NamedTuple):
    """Where a search stands: the size of the best extension found, and the size proved needed."""

    nodes: int
    best: int | None
    bound: int | None


class Effort:
    """Time only ever cuts a search short. It never steers one, so answers repeat."""

    def __init__(
        self,
        time_limit: float | None = None,
        progress: Callable[[Progress], None] | None = None,
    ) -> None:
        start = time.monotonic()
        self._end = float("inf") if time_limit is None else start + time_limit
        self._progress = progress
        self._next_report = start + 0.5
        self._interrupted = False
        self.nodes = 0
        self.best: int | None = None
        self.bound: int | None = None

    def reason_to_stop(self) -> str | None:
        now = time.monotonic()
        if self._progress is not None and now >= self._next_report:
            self._next_report = now + 0.2
            self._progress(Progress(self.nodes, self.best, self.bound))
        return "interrupted" if self._interrupted else "time limit" if now >= self._end else None

    def check(self) -> None:
        """Call often, at points where what has been found so far is consistent."""
        if reason := self.reason_to_stop():
            raise Stopped(reason)

    @contextmanager
    def catching_ctrl_c(self) -> Iterator[None]:
        """The first Ctrl-C stops the search at its next check; a second one acts as usual."""
        usual = signal.default_int_handler
        in_main_thread = threading.current_thread() is threading.main_thread()
        if not in_main_thread or signal.getsignal(signal.SIGINT) is not usual:
            yield
            return

        def note(*_: object) -> None:
            self._interrupted = True
            signal.signal(signal.SIGINT, usual)

        signal.signal(signal.SIGINT, note)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, usual)
