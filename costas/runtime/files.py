"""Writing a file so that readers see all of it or none."""

import os
import secrets
from pathlib import Path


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
        with partial.open("wb") as file:
            file.write(content)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
