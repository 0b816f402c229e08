"""The guard that keeps a command from writing over a file that it read."""

import os
import sys
from collections.abc import Hashable, Iterable
from pathlib import Path

from ..errors import InputError


def refuse_overwriting(outputs: Iterable[Path], sources: Iterable[str | os.PathLike[str]]) -> None:
    """Raise InputError if an output is one of the sources, or another output, by any path or link.

    Args:
        outputs: Every file that is about to be written.
        sources: The inputs as the user gave them. `-` is standard input, which may be redirected from a file. A
            literal array or a label is no file, so it is in no danger.
    """
    taken = {
        identity: "the file on standard input" if source == "-" else f"the input {os.fspath(source)}"
        for source in sources
        if (identity := _identity(source))
    }
    for output in outputs:
        identity = _identity(output) or os.path.realpath(output)
        if identity in taken:
            raise InputError(f"writing {output} would replace {taken[identity]}. Choose another name")
        taken[identity] = f"the other output, {output}"


def _identity(file: str | os.PathLike[str]) -> Hashable:
    """Return what all the names of a file have in common, or None if there is no such file."""
    try:
        status = os.fstat(sys.stdin.fileno()) if file == "-" else Path(file).stat()
    except (OSError, ValueError, AttributeError):  # Standard input may be closed, or None.
        return None
    # Some network drives number no files.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(file)
