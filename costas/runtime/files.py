"""Writing files, so that readers see all of one or none, and a full disk is reported with its path."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def writing_to(path: Path | str) -> Iterator[None]:
    """Add a path to the error of a full disk, which the system leaves out when a write to an open file fails."""
    try:
        yield
    except OSError as error:
        if error.strerror in [os.strerror(code) for code in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)]:
            error.filename = error.filename or str(path)
        raise


def write_atomically(path: Path, content: bytes, *, durable: bool = True) -> None:
    """Write or replace a file in one step.

    Args:
        path: The file. Its folder must exist.
        content: Its new bytes.
        durable: Whether to wait until the content is on the disk, so that it would survive a power cut.

    Raises:
        OSError: The file could not be written. Its old content is then still there.
    """
    partial = path.with_name(f".{path.name}.{secrets.token_hex(4)}.partial")
    try:
        with writing_to(path), partial.open("wb") as file:
            file.write(content)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
