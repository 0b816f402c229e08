"""Building again whenever the site may have gone out of date."""

import importlib
import importlib.util
import site
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import NoReturn

from costas.plugins.registry import DISTRIBUTION, GROUPS, distribution_of
from costas.runtime.progress import say

from ..engine.cache import digest
from ..engine.marker import MARKER
from ..engine.sources import Stamps, stamps_of
from ..inputs import Request, catalogue_files, config_or_default, own_sources

SECONDS_BETWEEN_LOOKS = 0.3
"""Polling sees files that do not exist yet and works on every file system, and there are only about a thousand."""

SHORTEST_REST, LONGEST_REST = 2, 20
"""Between the builds that no edit has caused, the watcher rests for twice a build's time, within these seconds."""


class Watcher:
    """Runs `costas build` in a new process each time, so that it imports the plugins' present code."""

    def __init__(self, config: Path | None, out: Path, build_options: Sequence[str]) -> None:
        self._request = Request(config_or_default(config), out)
        entry_point = "from costas.site_builder.cli import main; main()"
        self._command = [sys.executable, "-P", "-c", entry_point, "build", *build_options]
        self._failing = False

    def edition(self) -> str:
        """Return a text that changes whenever a build changes the site."""
        return digest(stamps_of([self._request.out / MARKER]))

    def run(self) -> NoReturn:
        """Build now, and after every edit.

        Nobody can know what a third party's plugin reads, so while one is installed, or after a failure, the watcher
        also builds every few seconds. It reports such a build only if the outcome is new.
        """
        quietly = False
        while True:
            packages, started = plugin_packages(), time.monotonic()
            before = self._look(packages)
            self._build(quietly)
            rest = min(max(2 * (time.monotonic() - started), SHORTEST_REST), LONGEST_REST)
            changed = self._next_changes(before, packages, rest if packages or self._failing else float("inf"))
            quietly = not changed
            if changed:
                say(f"changed: {changed[0]}" + (f" and {len(changed) - 1} more" if changed[1:] else ""))

    def _build(self, quietly: bool) -> None:
        edition = self.edition()
        messages = subprocess.PIPE if quietly else sys.stderr
        ended = subprocess.run(self._command, stdout=messages, stderr=subprocess.STDOUT, check=False)
        was_failing, self._failing = self._failing, ended.returncode != 0
        if quietly and self._failing == was_failing and self.edition() == edition:
            return
        if quietly:
            say(ended.stdout.decode(errors="replace").rstrip())
        say(f"{'the build failed, so the site is as it was; ' if self._failing else ''}watching for changes")

    def _look(self, packages: list[Path]) -> Stamps:
        """Look at all that a build is known to read, and at which packages are installed."""
        own = [path for paths in own_sources().values() for path in paths]
        installed = [each for folder in sys.path for each in Path(folder).glob("*-info/entry_points.txt")]
        return stamps_of([*own, *catalogue_files(self._request), *packages, *installed])

    def _next_changes(self, before: Stamps, packages: list[Path], seconds: float) -> list[str]:
        """Wait for some seconds, or until files have changed and then rest, since an editor may save in steps."""
        last, deadline = before, time.monotonic() + seconds
        while True:
            time.sleep(SECONDS_BETWEEN_LOOKS)
            now = self._look(packages)
            if now == last and (now != before or time.monotonic() > deadline):
                return sorted({name for name, _ in before.items() ^ now.items()})
            last = now


def plugin_packages() -> list[Path]:
    """Return where the package of each third party's plugin is, without importing it."""
    for folder in filter(sys.path.__contains__, [*site.getsitepackages(), site.getusersitepackages()]):
        site.addsitedir(
            folder
        )  # An editable install is found through a .pth file, which Python reads only at start-up.
    importlib.invalidate_caches()
    installed = metadata.entry_points()
    entries = [each for group in GROUPS.values() for each in installed.select(group=group)]
    names = {each.module.partition(".")[0] for each in entries if distribution_of(each) != DISTRIBUTION}
    return [path for name in sorted(names) for path in _locations(name)]


def _locations(package: str) -> list[Path]:
    with suppress(ImportError, ValueError):
        if spec := importlib.util.find_spec(package):
            return [Path(each) for each in spec.submodule_search_locations or [spec.origin or package]]
    return [Path(package)]  # It is missing, and the build will say so.
