"""Bringing the output folder up to date. A build deletes or replaces only files that a build made.

The folder itself is never replaced, because a bind mount of it, or a shell that is in it, would keep the old one.
"""

import os
import re
import shutil
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from costas.errors import InputError
from costas.runtime.files import writing_to
from costas.runtime.progress import say

from .draft import Draft, content_of, folders_of
from .marker import INSIDE, MARKER, marked_files, marker

_STAGED = ".costas-new"


@contextmanager
def drafting(out: Path) -> Iterator[Draft]:
    """Lock an output folder, which need not exist, and yield an empty draft of its next site."""
    out.parent.mkdir(parents=True, exist_ok=True)
    inside = out.exists() and (os.path.ismount(out) or out in _mount_points() or not os.access(out.parent, os.W_OK))
    stem = out / INSIDE if inside else out.with_name(f".{out.name}")
    scratch, lock = Path(f"{stem}.building"), FileLock(f"{stem}.lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        say(f"waiting for another build of {out} to finish")
        lock.acquire()
    try:
        if (scratch / "previous").exists() and not out.exists():  # An earlier release was killed between two renames.
            (scratch / "previous").rename(out)
        shutil.rmtree(scratch, ignore_errors=True)
        (scratch / "site").mkdir(parents=True)
        with writing_to(out):
            yield Draft(scratch / "site", out)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
        lock.release()


def publish(draft: Draft, files: Collection[str], remembered: Mapping[str, str]) -> int:
    """Make a finished draft the site, and return how many files that wrote or deleted.

    Args:
        draft: The draft.
        files: Every file of the new site, changed or not.
        remembered: The hash of each file that the last build wrote, if that is known.

    Raises:
        InputError: Something of the user's is in the way. The site is then as it was.
    """
    out = draft.previous
    ours = _still_ours(out, marked_files(out, remembered))
    _refuse_obstacles(out, set(files), ours)
    changed, outdated = list(filter(draft.has_changed, files)), ours.difference(files)
    if changed or outdated or content_of(out / MARKER) != marker(files):
        (draft.folder / MARKER).write_bytes(marker(files))
        if not out.exists():
            draft.folder.rename(out)
        else:
            _update(draft, changed, outdated, ours)
    return len(changed) + len(outdated)


def _still_ours(out: Path, names: set[str]) -> set[str]:
    """Leave out the names in whose place the user has put a link, a mount or a folder."""
    links, mounts = tuple(f"{each}/" for each in folders_of(names) if (out / each).is_symlink()), _mount_points()
    paths = {name: out / name for name in names if not name.startswith(links)}
    return {name for name, path in paths.items() if not (path.is_dir() or path.is_symlink() or path in mounts)}


def _mount_points() -> set[Path]:
    """Return the mount points that Linux lists. Unlike `os.path.ismount`, this finds bind mounts too."""
    try:
        names = [line.split()[4] for line in Path("/proc/self/mountinfo").read_bytes().splitlines()]
    except OSError:
        return set()
    return {Path(os.fsdecode(re.sub(rb"\\(\d{3})", lambda code: bytes([int(code[1], 8)]), name))) for name in names}


def _refuse_obstacles(out: Path, files: set[str], ours: set[str]) -> None:
    folders = [name for name in folders_of(files) if (out / name).is_symlink() or not (out / name).is_dir()]
    if obstacles := sorted(name for name in {*files, *folders} - ours if os.path.lexists(out / name)):
        more = f" (and {len(obstacles) - 1} more)" if obstacles[1:] else ""
        raise InputError(f"{out / obstacles[0]}{more} is in the way of the site, and no build made it; move it away")


def _update(draft: Draft, changed: list[str], outdated: set[str], ours: set[str]) -> None:
    """Put each changed file beside its place, which is where a full disk would show, and only then rename them all."""
    out, staged = draft.previous, [name + _STAGED for name in changed]
    for folder in {out, *((out / name).parent for name in [*changed, *outdated])}:
        if folder.exists() and not os.access(folder, os.W_OK):
            raise InputError(f"{folder} is read-only, and holds a part of the site that has changed")
    before = content_of(out / MARKER)
    _mark(draft, marker({*ours, *changed, *staged}))  # If this build is killed, the next must know all that it made.
    try:
        _delete(out, outdated & folders_of(changed))  # These files make way for folders.
        for name in changed:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.move(draft.folder / name, out / (name + _STAGED), shutil.copyfile)
    except BaseException:
        _delete(out, staged)
        _mark(draft, before)
        raise
    # A visitor must find what a page needs: pages come after all other files, and new files before the changed ones.
    for name in sorted(changed, key=lambda name: (name.endswith(".html"), name in ours)):
        (out / (name + _STAGED)).replace(out / name)
    _delete(out, outdated - folders_of(changed))
    (draft.folder / MARKER).replace(out / MARKER)


def _mark(draft: Draft, content: bytes | None) -> None:
    """Replace the output folder's marker in one step, or remove it."""
    if content is None:
        (draft.previous / MARKER).unlink()
    else:
        (draft.folder / _STAGED).write_bytes(content)
        (draft.folder / _STAGED).replace(draft.previous / MARKER)


def _delete(out: Path, names: Collection[str]) -> None:
    """Delete some files, and the folders that this leaves empty."""
    for name in names:
        with suppress(FileNotFoundError, NotADirectoryError):
            (out / name).unlink()
    for folder in sorted(folders_of(names), reverse=True):
        with suppress(OSError):
            (out / folder).rmdir()
