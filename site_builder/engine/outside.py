"""Watching which files third-party code opens, since its source does not always say."""

import os
import site
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any

from .inputs import Inputs

_SYSTEM_FOLDERS = ("/dev", "/proc", "/sys")


class OutsideFiles:
    """The files that plugins have read in this process, beyond those that their fingerprints cover.

    A plugin may read a file once and remember it. So a file counts for every later result of any third party.
    """

    def __init__(self, inputs: Inputs, ignored: Iterable[Path]) -> None:
        self.inputs = inputs
        self.read: set[str] = set()
        self._written: set[str] = set()
        self._covered = {name for name in inputs.states if name.endswith(".py") or Path(name).is_dir()}
        libraries = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
        folders = [*libraries, *_SYSTEM_FOLDERS, *map(str, ignored)]
        self._ignored = tuple(f"{Path(folder).absolute()}{os.sep}" for folder in folders)
        self._watching = self._hooked = False

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Note the files that are opened and the folders that are listed inside the `with` block."""
        if not self._hooked:  # A hook cannot be removed, so a build without third parties never adds one.
            sys.addaudithook(self._audit)
            self._hooked = True
        self._watching = True
        try:
            yield
        finally:
            self._watching = False

    def _audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        if self._watching and event in ("open", "os.listdir", "os.scandir") and not isinstance(arguments[0], int):
            self._watching = False  # Hashing a file opens it too.
            try:
                writing = event == "open" and bool(arguments[2] & (os.O_WRONLY | os.O_RDWR))
                with suppress(OSError, ValueError):
                    self._note(os.fsdecode(arguments[0] or "."), writing)
            finally:
                self._watching = True

    def _note(self, name: str, writing: bool) -> None:
        if name.startswith("<") or name in sys.path or name.endswith((".nbi", ".nbc")):
            return  # These are code without a file, the search for a module, and compiled kernels.
        path = Path(source_from_cache(name) if name.endswith(".pyc") else name).absolute()
        if str(path) in self._covered or f"{path}{os.sep}".startswith(self._ignored) or "__pycache__" in path.parts:
            return
        if writing:  # A file that a plugin writes, such as a log, is not something that it was given.
            self._written.add(str(path))
            if str(path) in self.read:
                self.read.remove(str(path))
                self.inputs.forget(path)
        elif str(path) not in self._written:
            self.inputs.state(path)
            self.read.add(str(path))
