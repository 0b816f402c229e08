"""Progress for the commands that are usually quick."""

import time
from collections.abc import Callable

from ..runtime.progress import say

SECONDS_BETWEEN_LINES = 4


def now_and_then(title: str) -> Callable[[str], None]:
    """Return a function that prints one of its messages every few seconds, so that quick work stays silent."""
    last = None

    def report(message: str) -> None:
        nonlocal last
        last = last or time.monotonic()
        if time.monotonic() - last >= SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            say(f"{title}: {message}")

    return report
