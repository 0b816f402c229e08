"""Making sure that a build runs each module's present source."""

import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path

_get_data = SourceFileLoader.get_data


def distrust_old_bytecode() -> None:
    """From now on, ignore the bytecode of a module that was edited after the bytecode was written.

    Python compares only the source's size and the whole second of its time, so after a quick edit it may run the old
    code. The modules that are installed inside Python's own folders are left to Python.
    """

    def get_data(loader: SourceFileLoader, path: str) -> bytes:
        if str(path).endswith(".pyc") and not loader.path.startswith((sys.prefix, sys.base_prefix)):
            source = Path(loader.path).stat()  # On Windows, `ctime` is the time of creation.
            if Path(path).stat().st_mtime_ns <= max(source.st_ctime_ns, source.st_mtime_ns):
                raise OSError(f"{path} may be older than its source")
        return _get_data(loader, path)

    SourceFileLoader.get_data = get_data  # type: ignore[method-assign, assignment]
