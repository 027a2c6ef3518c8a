"""A pool of threads for jobs whose results do not depend on each other, nor on who does them."""

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from typing import TypeVar

from promolot.model.monitor import Monitor

_Job = TypeVar("_Job")
_Outcome = TypeVar("_Outcome")

_POLL_SECONDS = 0.02


def core_count() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


class Workers:
    """One thread for each core. Only the thread that made them touches the search's monitor.

    Any thread may check `monitor`, which halts when the search's does.
    """

    def __init__(self, monitor: Monitor) -> None:
        self._of_search, self._owner = monitor, threading.get_ident()
        self._size = core_count()
        self._pool = ThreadPoolExecutor(self._size, "promolot")
        self._is_closed = False
        self.monitor = Monitor(stop=self)

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *_: object) -> None:
        self._is_closed = True
        self._pool.shutdown(cancel_futures=True)

    def is_set(self) -> bool:
        """The workers' stop signal."""
        if threading.get_ident() == self._owner:
            self._of_search.check()
        return self._is_closed

    def map(self, work: Callable[[_Job], _Outcome], jobs: Sequence[_Job]) -> list[_Outcome]:
        """The outcomes, in the order of the jobs. Halted passes through."""
        outcomes: dict[int, _Outcome] = {}
        waiting, lock = iter(enumerate(jobs)), threading.Lock()

        def take_jobs() -> None:
            while not self.is_set():
                with lock:
                    job = next(waiting, None)
                if job is None:
                    return
                outcomes[job[0]] = work(job[1])

        others = {self._pool.submit(take_jobs) for _ in range(min(self._size, len(jobs)) - 1)}
        take_jobs()
        while others:
            done, others = wait(others, _POLL_SECONDS, FIRST_EXCEPTION)
            for thread in done:
                thread.result()
            self._of_search.check()
        return [outcomes[index] for index in range(len(jobs))]
