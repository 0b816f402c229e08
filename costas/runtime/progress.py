"""Messages and progress on standard error: a bar on a terminal, and now and then a line in a log."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

Update = Callable[[int, int, str], None]
"""Called with the steps done, their total, and a few words on the present state."""

SECONDS_BETWEEN_LINES = 10


def say(message: object) -> None:
    """Print a message on standard error, which keeps standard output for results."""
    sys.stderr.write(f"{message}\n")  # One write, so that another thread's line cannot land inside it.


@contextmanager
def meter(title: str) -> Iterator[Update]:
    """Show progress under a title while the `with` block runs, and yield the function that reports it."""
    if not sys.stderr.isatty():
        with _lines(title) as update:
            yield update
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    words = [TextColumn(f"{{task.{name}}}", markup=False) for name in ("description", "fields[state]")]
    columns = words[0], BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), words[1]
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as bar:
        task = bar.add_task(title, total=None, state="")
        yield lambda done, total, state: bar.update(task, completed=done, total=total, state=state)


@contextmanager
def _lines(title: str) -> Iterator[Update]:
    """Print the latest report now and then, if it is new. A thread does so, since no further report may come."""
    ended, printing = threading.Event(), threading.Lock()
    latest = shown = ""

    def show() -> None:
        nonlocal shown
        with printing:
            if latest != shown:
                say(shown := latest)

    def show_now_and_then() -> None:
        with suppress(OSError):  # The work goes on, and meets the same fault when it has something to say.
            while not ended.wait(SECONDS_BETWEEN_LINES):
                show()

    def update(done: int, total: int, state: str) -> None:
        nonlocal latest
        latest = f"{title}: {done} of {total}{', ' if state else ''}{state}"
        if done == total:
            show()

    thread = threading.Thread(target=show_now_and_then, daemon=True)
    thread.start()
    try:
        yield update
    finally:
        ended.set()
        thread.join()
