"""Bringing the output folder up to date. A build deletes or replaces only files that a build made."""

import os
import shutil
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from costas.errors import InputError
from costas.runtime.progress import say

from .draft import Draft, content_of, folders_of
from .marker import MARKER, marked_files, marker
from .swap import mount_points, swap

_INSIDE = ".costas-atlas"
"""How the scratch folder's and the lock's names begin, if they have to be inside the output folder."""

_COUNT_AS_NOTHING = {".DS_Store", "lost+found", f"{_INSIDE}.building", f"{_INSIDE}.lock"}
_STAGED = ".costas-new"


@contextmanager
def drafting(out: Path) -> Iterator[Draft]:
    """Lock an output folder, which need not exist, and yield an empty draft of its next site.

    Raises:
        InputError: `out` is a file, or a folder with content that no build made.
    """
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; --out needs a folder")
    if out.exists() and not (out / MARKER).exists() and {each.name for each in out.iterdir()} - _COUNT_AS_NOTHING:
        raise InputError(f"{out} is not empty and no build made it, so it is left as it is; choose another --out")
    out.parent.mkdir(parents=True, exist_ok=True)
    inside = out.exists() and (os.path.ismount(out) or out in mount_points() or not os.access(out.parent, os.W_OK))
    stem = out / _INSIDE if inside else out.with_name(f".{out.name}")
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
    ours = _plain_files(out, marked_files(out, remembered))
    _refuse_obstacles(out, set(files), ours)
    changed, outdated = list(filter(draft.has_changed, files)), ours.difference(files)
    if changed or outdated or content_of(out / MARKER) != marker(files):
        (draft.folder / MARKER).write_bytes(marker(files))
        if not out.exists():
            draft.folder.rename(out)
        elif not swap(draft, files, ours | {MARKER}):
            _update_in_place(draft, changed, outdated, ours)
    return len(changed) + len(outdated)


def _plain_files(out: Path, names: set[str]) -> set[str]:
    """Return the names that are still plain files. A link or a mount in the place of one is the user's."""
    links, mounts = tuple(f"{each}/" for each in folders_of(names) if (out / each).is_symlink()), mount_points()
    paths = {name: out / name for name in names if not name.startswith(links)}
    return {name for name, path in paths.items() if path.is_file() and not path.is_symlink() and path not in mounts}


def _refuse_obstacles(out: Path, files: set[str], ours: set[str]) -> None:
    folders = [name for name in folders_of(files) if (out / name).is_symlink() or not (out / name).is_dir()]
    if obstacles := sorted(name for name in {*files, *folders} - ours if os.path.lexists(out / name)):
        more = f" (and {len(obstacles) - 1} more)" if obstacles[1:] else ""
        raise InputError(f"{out / obstacles[0]}{more} is in the way of the site, and no build made it; move it away")


def _update_in_place(draft: Draft, changed: list[str], outdated: set[str], ours: set[str]) -> None:
    """Put each changed file beside its place, which is where a full disk would show, and only then rename them all."""
    out, staged = draft.previous, [name + _STAGED for name in changed]
    for folder in {out, *((out / name).parent for name in [*changed, *outdated])}:
        if folder.exists() and not os.access(folder, os.W_OK):
            raise InputError(f"{folder} is read-only, and holds a part of the site that has changed")
    # Should the build be killed, the next one must know every file that this one may have made.
    _mark(draft, {*ours, *changed, *staged})
    try:
        for name in changed:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.move(draft.folder / name, out / (name + _STAGED), shutil.copyfile)
    except OSError:
        _delete(out, staged)
        _mark(draft, ours)
        raise
    for name in changed:
        (out / (name + _STAGED)).replace(out / name)
    _delete(out, outdated)
    _mark(draft, ours.union(changed) - outdated)


def _mark(draft: Draft, files: set[str]) -> None:
    """Replace the output folder's marker in one step."""
    (draft.folder / MARKER).write_bytes(marker(files))
    (draft.folder / MARKER).replace(draft.previous / MARKER)


def _delete(out: Path, names: Collection[str]) -> None:
    """Delete some files, and the folders that this leaves empty."""
    for name in names:
        (out / name).unlink(missing_ok=True)
    for folder in sorted(folders_of(names), reverse=True):
        with suppress(OSError):
            (out / folder).rmdir()
