"""Building again whenever the site may have gone out of date."""

import importlib
import importlib.util
import site
import subprocess
import sys
import threading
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

REST_PER_LOOK = 50
"""Where there are more, the watcher rests for this many times the processor time of a look."""


class Watcher:
    """Runs `costas build` in a new process each time, so that it imports the plugins' present code."""

    def __init__(self, config: Path | None, out: Path, build_options: Sequence[str]) -> None:
        self._config, self._out = config, out
        entry_point = "from costas.site_builder.cli import main; main()"
        self._command = [sys.executable, "-P", "-c", entry_point, "build", *build_options]
        self._reloaded = threading.Event()
        self._sent: dict[Path, str] = {}
        """The edition in which each page was last sent."""

    def edition(self) -> str:
        """Return a text that changes whenever a build changes the site."""
        return digest(stamps_of([self._out / MARKER]))

    def sending(self, page: Path, by_link: bool) -> str:
        """Note that a page is asked for, and return the edition that it is sent in.

        A page reloads itself after a build. So the author has reloaded it only if the edition is the same as last time,
        or has opened it without following a link.
        """
        edition = self.edition()
        if self._sent.get(page, None if by_link else edition) == edition:
            self._reloaded.set()
        self._sent[page] = edition
        return edition

    def run(self) -> NoReturn:
        """Build now, and after every edit.

        Nobody can know what a third party's plugin reads. So while one is installed, or after a failure, the watcher
        also builds when the author reloads a page.
        """
        while True:
            self._reloaded.clear()
            packages = plugin_packages()
            paths = [*self._own_paths(), *packages]
            before = _look(paths)
            failed = subprocess.run(self._command, stdout=sys.stderr, check=False).returncode != 0
            say(f"{'the build failed, so the site is as it was; ' if failed else ''}watching for changes")
            say(self._next_cause(paths, before, reloads_count=failed or bool(packages)))

    def _own_paths(self) -> list[Path]:
        """Return all that a build is known to read, apart from the plugins."""
        request = Request(config_or_default(self._config), self._out)
        return [*(path for paths in own_sources().values() for path in paths), *catalogue_files(request)]

    def _next_cause(self, paths: list[Path], before: Stamps, reloads_count: bool) -> str:
        """Wait for a reload, or until files have changed and then rest, since an editor may save in steps."""
        last, rest = before, 0.0
        while True:
            time.sleep(max(SECONDS_BETWEEN_LOOKS, rest))
            started = time.thread_time()
            now = _look(paths)
            rest = REST_PER_LOOK * (time.thread_time() - started) if now == before else 0
            if now == last != before:
                first, *more = sorted({name for name, _ in before.items() ^ now.items()})
                return f"changed: {first}" + (f" and {len(more)} more" if more else "")
            if now == before and reloads_count and self._reloaded.is_set():
                return "a page was reloaded"
            last = now


def _look(paths: list[Path]) -> Stamps:
    """Look at some paths, and at which packages are installed."""
    return stamps_of([*paths, *(each for folder in sys.path for each in Path(folder).glob("*-info/entry_points.txt"))])


def plugin_packages() -> list[Path]:
    """Return where the package of each third party's plugin is, without importing it."""
    for folder in filter(sys.path.__contains__, [*site.getsitepackages(), site.getusersitepackages()]):
        site.addsitedir(folder)  # An editable install has a .pth file, which Python reads only at start-up.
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
