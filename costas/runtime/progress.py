"""Messages and progress on standard error: a bar on a terminal, and now and then a line in a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

Update = Callable[[int, int, str], None]
"""Called with the steps done, their total, and a few words on the present state."""

SECONDS_BETWEEN_LINES = 10


def say(message: object) -> None:
    """Print a message on standard error, which keeps standard output for results."""
    print(message, file=sys.stderr)


@contextmanager
def meter(title: str) -> Iterator[Update]:
    """Show progress under a title while the `with` block runs, and yield the function that reports it."""
    if not sys.stderr.isatty():
        yield _lines(title)
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    words = [TextColumn(f"{{task.{name}}}", markup=False) for name in ("description", "fields[state]")]
    columns = words[0], BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), words[1]
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as bar:
        task = bar.add_task(title, total=None, state="")
        yield lambda done, total, state: bar.update(task, completed=done, total=total, state=state)


def _lines(title: str) -> Update:
    last = time.monotonic()

    def update(done: int, total: int, state: str) -> None:
        nonlocal last
        if done == total or time.monotonic() > last + SECONDS_BETWEEN_LINES:
            print(f"{title}: {done} of {total}{', ' if state else ''}{state}", file=sys.stderr)
            last = time.monotonic()

    return update
