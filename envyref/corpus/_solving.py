"""The solver as one step of a long run."""

import signal
import threading
from types import FrameType
from typing import Any

from envyref.answer import Result
from envyref.instance import Instance
from envyref.solve import solve


def solve_or_stop(instance: Instance, **options: Any) -> Result:
    """`solve` turns Ctrl-C into its best answer so far. Here it must end the whole run."""
    # Whoever wants the proved checker on these many small answers has `corpus check --proved`.
    options["_skip_proved"] = True
    if (
        threading.current_thread() is not threading.main_thread()
        or signal.getsignal(signal.SIGINT) is not signal.default_int_handler
    ):
        return solve(instance, **options)
    interrupted = False

    def notice(number: int, frame: FrameType | None) -> None:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, notice)
    try:
        result = solve(instance, **options)
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if interrupted:
        raise KeyboardInterrupt
    return result
