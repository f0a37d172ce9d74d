"""Work shared among processes, which start afresh as Windows needs, and never outlive the build."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from calc.trace import Text
from macros.failure import Failure

Made = TypeVar("Made")

WORKERS = min(4, os.cpu_count() or 1)
"""Each may take most of a gigabyte."""


def _begin(lifeline: Any) -> None:
    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(200_000)  # a trace is many objects that all live on
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _safe_path() -> Iterator[None]:
    """A new Python would import from the current folder, which may be a stranger's project."""
    before = os.environ.get("PYTHONSAFEPATH")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        yield
    finally:
        if before is None:
            del os.environ["PYTHONSAFEPATH"]


def as_done(jobs: Mapping[str, Callable[[], Made]]) -> Iterator[tuple[str, Made]]:
    """Each job's name and what it made. A lone job is done here, since a process takes a second to start."""
    if min(WORKERS, len(jobs)) <= 1:
        yield from ((name, job()) for name, job in jobs.items())
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed

    context = multiprocessing.get_context("spawn")
    # However this process ends, its end of the pipe closes, and the workers stop at once.
    theirs, ours = context.Pipe(duplex=False)
    try:
        with _safe_path():
            pool = ProcessPoolExecutor(min(WORKERS, len(jobs)), context, _begin, (theirs,))
            names = {pool.submit(job): name for name, job in jobs.items()}
        for future in as_completed(names):
            yield names[future], future.result()
        pool.shutdown()
    except BrokenExecutor:
        raise Failure(
            Text(
                "計算中のプロセスが異常終了しました。メモリの空きを確認し、プロジェクトを 1 つずつ作成してください。",
                "A process stopped in the middle of its work. Check the free memory, and build one project at a time.",
            )
        ) from None
    finally:
        ours.close()
