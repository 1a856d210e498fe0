"""The time limit, Ctrl-C and progress of one search."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass


class OutOfTime(Exception):
    """The time limit has passed."""


@dataclass(frozen=True)
class Progress:
    """Where a search stands: the size of the best extension found, and the size proved needed."""

    nodes: int
    best: int | None
    bound: int | None


class Effort:
    def __init__(
        self,
        time_limit: float | None = None,
        progress: Callable[[Progress], None] | None = None,
    ) -> None:
        self._start = time.monotonic()
        self._end = float("inf") if time_limit is None else self._start + time_limit
        self._progress = progress
        self._next_report = self._start + 0.5
        self.nodes = 0
        self.best: int | None = None
        self.bound: int | None = None

    def seconds_left(self) -> float:
        return max(0.0, self._end - time.monotonic())

    def check(self) -> None:
        """Call often. Time only ever cuts a search short; it never steers one."""
        now = time.monotonic()
        if now >= self._end:
            raise OutOfTime
        if self._progress is not None and now >= self._next_report:
            self._next_report = now + 0.2
            self._progress(Progress(self.nodes, self.best, self.bound))
