"""Replacing the output folder only with a whole site, and only if a build made it."""

import ctypes
import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from costas.errors import InputError

MARKER = ".costas-atlas.json"
FORMAT_VERSION = 1


@contextmanager
def replacing(out: Path, say: Callable[[str], None]) -> Iterator[Path]:
    """Yield a scratch folder. If all goes well, its subfolder `site` takes the place of `out`."""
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
        made = _files(scratch / "site")
        (scratch / "site" / MARKER).write_text(json.dumps({"format_version": FORMAT_VERSION, "files": made}))
        _refuse_foreign(out)
        _carry_over(out, scratch / "site")
        _swap(scratch, out)
    finally:
        _clear(scratch, out)
        lock.release()


def _refuse_foreign(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; --out needs a folder")
    if out.exists() and any(out.iterdir()) and not (out / MARKER).is_file():
        raise InputError(f"{out} is not empty and no build made it, so it is left as it is; choose another --out")


def _files(folder: Path) -> list[str]:
    paths = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.relative_to(folder).as_posix() for path in paths)


def _carry_over(old: Path, new: Path) -> None:
    """Keep what the user added to the last site, such as a CNAME file or a Git repository."""
    try:
        made = set(json.loads((old / MARKER).read_bytes())["files"])
    except (OSError, ValueError, LookupError, TypeError):
        made = set()
    for name in _files(old):
        if name not in made and not (new / name).exists():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(old / name, new / name, follow_symlinks=False)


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
