"""Writing several large files so that all of them appear, or none."""

import os
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import InputError
from ..runtime.overwriting import refuse_overwriting


def require_writable(path: Path) -> None:
    """Refuse a path that cannot become a file, before any work is done."""
    if not path.parent.is_dir():
        raise InputError(f"cannot write {path}: there is no folder {path.parent}")
    if path.exists() and not path.is_file():
        raise InputError(f"cannot write {path}: it is {'a folder' if path.is_dir() else 'not an ordinary file'}")


@contextmanager
def staged(paths: Sequence[Path], sources: Sequence[str]) -> Iterator[dict[Path, Path]]:
    """Give a hidden stand-in for each path. They take the paths' places only if the block ends without an error.

    A path that leads to one of the `sources`, which the command read, is refused.
    """
    for path in paths:
        require_writable(path)
    refuse_overwriting(paths, sources)
    targets = {path: path.resolve() for path in paths}  # A symbolic link is written through, not replaced.
    stand_ins = {path: target.with_name(f".costas-{secrets.token_hex(8)}.partial") for path, target in targets.items()}
    try:
        yield stand_ins
        for stand_in in stand_ins.values():
            with stand_in.open("rb+") as file:
                os.fsync(file.fileno())  # Some file systems report a full disk only now.
        for path, stand_in in stand_ins.items():
            stand_in.replace(targets[path])
    except OSError as error:
        others = " and the files that go with it" if len(paths) > 1 else ""
        raise OSError(error.errno, f"cannot write {paths[0]}{others}: {error.strerror or error}") from error
    finally:
        for stand_in in stand_ins.values():
            with suppress(OSError):
                stand_in.unlink()
