"""Making sure that Python runs a module's present source."""

import os
import sys
from importlib.machinery import SourceFileLoader

_get_data = SourceFileLoader.get_data


def distrust_old_bytecode() -> None:
    """From now on, ignore the bytecode of a module that was edited after the bytecode was written.

    Python compares only the source's size and the whole second of its time, so after a quick edit it may run the old
    code. The modules that are installed inside Python's own folders are left to Python.
    """

    def get_data(loader: SourceFileLoader, path: str) -> bytes:
        editable = str(path).endswith(".pyc") and not loader.path.startswith((sys.prefix, sys.base_prefix))
        if editable and os.stat(path).st_mtime_ns <= os.stat(loader.path).st_ctime_ns:  # noqa: PTH116
            raise OSError(f"{path} may be older than its source")
        return _get_data(loader, path)

    SourceFileLoader.get_data = get_data  # type: ignore[method-assign, assignment]
