"""Runs independent tasks here, on this machine's cores, or on a Dask cluster."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from envyref.basics._errors import InputError
from envyref.basics._text import printable

Task = TypeVar("Task")
Done = TypeVar("Done")

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 60


@dataclass(frozen=True)
class Workers:
    executor: Executor | None = None
    width: int = 1

    def each(self, work: Callable[[Task], Done], tasks: Iterable[Task]) -> Iterator[Done]:
        """Results in the order in which they finish. Tasks are drawn only as they are needed."""
        if self.executor is None:
            yield from map(work, tasks)
            return
        waiting = iter(tasks)
        running: set[Future[Done]] = set()
        try:
            while True:
                more = islice(waiting, self.width - len(running))
                running |= {self.executor.submit(work, task) for task in more}
                if not running:
                    return
                finished, running = wait(running, return_when=FIRST_COMPLETED)
                yield from (future.result() for future in finished)
        finally:
            for future in running:
                future.cancel()


@contextmanager
def workers(jobs: int, scheduler: str | None, *, threads: bool = False) -> Iterator[Workers]:
    """`threads` suits tasks that mostly wait for another process."""
    if type(jobs) is not int or jobs < 1:
        raise InputError("jobs: must be a positive integer")
    if scheduler is not None:
        if jobs > 1:
            raise InputError("jobs and scheduler exclude each other: a cluster has its own workers")
        with _cluster(scheduler) as cluster:
            yield cluster
    elif jobs == 1:
        yield Workers()
    elif threads:
        from concurrent.futures import ThreadPoolExecutor

        with ThreadPoolExecutor(jobs) as pool:
            yield Workers(pool, jobs)
    else:
        with _processes(jobs) as processes:
            yield processes


@contextmanager
def _processes(jobs: int) -> Iterator[Workers]:
    # Unlike the standard pool, loky can send closures, and can end a busy worker.
    from loky import ProcessPoolExecutor  # type: ignore[import-untyped, unused-ignore]

    pool = ProcessPoolExecutor(jobs, initializer=_leave_interrupts_to_the_parent)
    try:
        yield Workers(pool, 2 * jobs)
    except BrokenExecutor as error:
        cause = printable(str(error).strip().splitlines()[0])
        raise InputError(f"a worker process failed: {cause}") from None
    finally:
        pool.shutdown(kill_workers=True)


def _leave_interrupts_to_the_parent() -> None:
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _cluster(address: str) -> Iterator[Workers]:
    try:
        import distributed
    except ImportError:
        raise InputError("a scheduler needs Dask: pip install 'envyref[dask]'") from None
    from concurrent.futures import CancelledError

    where = f"scheduler {printable(address)}"
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError, TypeError) as error:
        raise InputError(f"{where}: cannot connect: {printable(str(error))}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError:
            raise InputError(f"{where}: it has no workers") from None
        try:
            yield Workers(client.get_executor(pure=False), 2 * sum(client.nthreads().values()))
        except (CancelledError, distributed.KilledWorker) as error:
            raise InputError(f"{where}: the cluster failed: {printable(repr(error))}") from None
