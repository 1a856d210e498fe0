"""A status line on standard error, once a run on a terminal has lasted a second."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from envyref.basics._effort import Progress
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, number

_QUIET_SECONDS, _SECONDS_A_FRAME = 1.0, 0.25
_MEASURES = {"size": "size", "cost": "cost", "tolerance": "envy", "value": "total value"}


@contextmanager
def progress_line(
    activity: str, facts: Facts | None = None
) -> Iterator[Callable[[Progress], None] | None]:
    """Yields the callback for the search. A thread draws, as the checks never call back.

    `facts` gives the units of what the search improves.
    """
    if not sys.stderr.isatty():
        yield None
        return
    latest = Progress(0, None, None)
    done = threading.Event()

    def update(progress: Progress) -> None:
        nonlocal latest
        latest = progress

    start = time.monotonic()
    drawer = threading.Thread(
        target=_draw,
        args=(lambda: status_text(activity, time.monotonic() - start, latest, facts), done),
        daemon=True,
    )
    drawer.start()
    try:
        yield update
    finally:
        done.set()
        drawer.join()


def status_text(activity: str, seconds: float, progress: Progress, facts: Facts | None) -> str:
    parts = [f"{activity} {int(seconds) // 60}:{int(seconds) % 60:02}"]
    if progress.nodes:
        parts.append(counted(progress.nodes, "case"))
    if facts is not None:
        best, bound, measure = progress.best, progress.bound, progress.measure
        if best is not None:
            parts.append(f"best {_MEASURES[measure]} {_figure(facts, best, measure)}")
        if measure == "value" and bound is not None:
            parts.append(f"at most {_figure(facts, bound, measure)}")
        elif bound:
            parts.append(f"at least {_figure(facts, bound, measure)}")
    return ", ".join(parts) + " (Ctrl-C stops)"


def _figure(facts: Facts, steps: int, measure: str) -> str:
    if measure == "size":
        return number(steps)
    if measure == "cost":
        return amounts.cost(facts, Exact(steps, facts.cost_decimals))
    return amounts.common_amount(facts, Exact(steps, facts.envy_decimals))


def _draw(text: Callable[[], str], done: threading.Event) -> None:
    if done.wait(_QUIET_SECONDS):
        return
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    with Live(
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    ) as live:
        while not done.is_set():
            live.update(Text(text(), no_wrap=True, overflow="ellipsis"), refresh=True)
            done.wait(_SECONDS_A_FRAME)
