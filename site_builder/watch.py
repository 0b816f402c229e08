"""Building again whenever something that a build reads has changed."""

import secrets
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from costas.runtime.progress import say

from .record import watched_paths

SECONDS_BETWEEN_LOOKS = 0.3

Snapshot = dict[Path, tuple[int, int]]
"""The time of the last change and the size of each file."""


class Watcher:
    """Runs `costas build` in a new process each time, so that it imports the plugins' present code."""

    def __init__(self, config: Path | None, build_options: Sequence[str]) -> None:
        self._config = config
        entry_point = "from costas.site_builder.cli import main; main()"
        self._command = [sys.executable, "-P", "-c", entry_point, "build", *build_options]
        self.edition = secrets.token_hex(4)
        """Changes after each build that succeeds."""

    def run(self) -> NoReturn:
        """Build now, and after every change. A change made during a build causes another build."""
        paths = watched_paths(self._config)
        while True:
            before = snapshot(paths)
            self._build()
            earlier_paths, paths = paths, watched_paths(self._config)  # The build may have met new modules.
            after = snapshot(paths)
            changed = _differences(before, snapshot(earlier_paths)) or _next_changes(paths, after)
            say(f"changed: {changed[0]}" + (f" and {len(changed) - 1} more" if len(changed) > 1 else ""))

    def _build(self) -> None:
        if subprocess.run(self._command, stdout=sys.stderr, check=False).returncode == 0:
            self.edition = secrets.token_hex(4)
            say("watching for changes")
        else:
            say("the build failed, so the site is as it was; watching for changes")


def snapshot(paths: Iterable[Path]) -> Snapshot:
    """Look at the given files, and at what is directly inside the given folders. What is missing is left out.

    Polling sees files that do not exist yet and works on every file system, and there are only a few hundred.
    """
    found: Snapshot = {}
    for path in paths:
        with suppress(OSError):
            for each in filter(_matters, path.iterdir()) if path.is_dir() else [path]:
                with suppress(OSError):
                    status = each.stat()
                    found[each] = (0, 0) if each.is_dir() else (status.st_mtime_ns, status.st_size)
    return found


def _matters(path: Path) -> bool:
    """Leave out hidden files, the backups of editors, and what Python writes as it imports."""
    return not path.name.startswith((".", "#")) and not path.name.endswith("~") and path.name != "__pycache__"


def _differences(before: Snapshot, after: Snapshot) -> list[Path]:
    return sorted({path for path, _ in before.items() ^ after.items()})


def _next_changes(paths: Sequence[Path], before: Snapshot) -> list[Path]:
    """Wait until files have changed, and then until they rest, since an editor may save in several steps."""
    last = before
    while True:
        time.sleep(SECONDS_BETWEEN_LOOKS)
        now = snapshot(paths)
        if now == last != before:
            return _differences(before, now)
        last = now
