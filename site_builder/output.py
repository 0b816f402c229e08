"""Replacing the output folder only with a whole site, and only if a build made it."""

import ctypes
import json
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from costas.errors import InputError

from .engine.draft import Draft, link_or_copy

MARKER = ".costas-atlas.json"
FORMAT_VERSION = 1


@contextmanager
def replacing(out: Path, say: Callable[[str], None]) -> Iterator[Path]:
    """Lock an output folder, and yield a scratch folder beside it.

    If the `with` block ends without an error and has made a subfolder `site`, that takes the place of `out`.

    Args:
        out: The output folder, which need not exist.
        say: Called with a message if another build has to be waited for.

    Raises:
        InputError: `out` is a file, or a folder with content that no build made.
    """
    _refuse_foreign(out)
    out.parent.mkdir(parents=True, exist_ok=True)
    scratch, lock = out.with_name(f".{out.name}.building"), FileLock(out.with_name(f".{out.name}.lock"))
    try:
        lock.acquire(blocking=False)
    except Timeout:
        say(f"waiting for another build of {out} to finish")
        lock.acquire()
    try:
        _clear(scratch, out)
        scratch.mkdir()
        yield scratch
        if (scratch / "site").exists():
            Draft(scratch / "site", out).write(MARKER, marker(_files(scratch / "site")))
            _refuse_foreign(out)
            _carry_over(out, scratch / "site")
            _swap(scratch, out)
    finally:
        _clear(scratch, out)
        lock.release()


def marker(files: Iterable[str]) -> bytes:
    """Return the content of the file that marks a folder as a built site, and lists the files that the build made."""
    return json.dumps({"format_version": FORMAT_VERSION, "files": sorted(files)}).encode()


def _refuse_foreign(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; --out needs a folder")
    if out.exists() and any(out.iterdir()) and not (out / MARKER).is_file():
        raise InputError(f"{out} is not empty and no build made it, so it is left as it is; choose another --out")


def _files(folder: Path | str, prefix: str = "") -> Iterator[str]:
    """Yield the relative path of everything under a folder that is not itself a folder."""
    for entry in list(os.scandir(folder)):
        if entry.is_dir(follow_symlinks=False):
            yield from _files(entry.path, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name


def _carry_over(old: Path, new: Path) -> None:
    """Keep what the user added to the last site, such as a CNAME file or a Git repository."""
    try:
        made = set(json.loads((old / MARKER).read_bytes())["files"])
    except (OSError, ValueError, LookupError, TypeError):
        made = set()
    for name in _files(old) if old.exists() else ():
        if name not in made and not (new / name).exists():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            link_or_copy(old / name, new / name)


def _swap(scratch: Path, out: Path) -> None:
    if out.exists():
        if _exchange(scratch / "site", out):
            return
        out.rename(scratch / "previous")
    (scratch / "site").rename(out)


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders in one step, where the system can: renameat2 with RENAME_EXCHANGE."""
    here, exchange = -100, 2
    try:
        return bool(ctypes.CDLL(None).renameat2(here, bytes(first), here, bytes(second), exchange) == 0)
    except (AttributeError, OSError, TypeError):
        return False


def _clear(scratch: Path, out: Path) -> None:
    """Remove a scratch folder. If a build was stopped between its two renames, put the last site back first."""
    if (scratch / "previous").exists() and not out.exists():
        (scratch / "previous").rename(out)
    shutil.rmtree(scratch, ignore_errors=True)
