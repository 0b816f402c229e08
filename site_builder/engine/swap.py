"""Replacing a whole site in one step, which Linux can do, when nothing in its folder is the user's."""

import ctypes
import os
import re
import sys
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from .draft import Draft, folders_of

_CURRENT_FOLDER, _RENAME_EXCHANGE = -100, 2


def swap(draft: Draft, files: Collection[str], ours: set[str]) -> bool:
    """Exchange the output folder with the draft, if that loses nothing. Return whether it was done.

    Args:
        draft: The finished draft. It gains a link to each unchanged file.
        files: Every file of the new site.
        ours: The files in the output folder that a build made.
    """
    out, new = draft.previous, draft.folder
    with suppress(OSError, AttributeError):
        if sys.platform == "linux" and _is_all_ours(out, ours, _traits(new)):
            for name in files:
                if not draft.has_changed(name):
                    (new / name).parent.mkdir(parents=True, exist_ok=True)
                    os.link(out / name, new / name)
            exchange = ctypes.CDLL(None).renameat2
            return bool(exchange(_CURRENT_FOLDER, bytes(new), _CURRENT_FOLDER, bytes(out), _RENAME_EXCHANGE) == 0)
    return False


def mount_points() -> set[Path]:
    """Return the mount points that Linux lists. Unlike `os.path.ismount`, this finds bind mounts too."""
    try:
        names = [line.split()[4] for line in Path("/proc/self/mountinfo").read_bytes().splitlines()]
    except OSError:
        return set()
    return {Path(os.fsdecode(re.sub(rb"\\(\d{3})", lambda code: bytes([int(code[1], 8)]), name))) for name in names}


def _is_all_ours(out: Path, files: set[str], usual_traits: object) -> bool:
    """Tell whether a folder holds only the given files, with no mount in it, and no folder that the user altered."""
    folders = folders_of(files)
    known = files | folders
    return not any(mount.is_relative_to(out) for mount in mount_points()) and all(
        _traits(out / folder) == usual_traits
        and all(f"{folder}/{each.name}".lstrip("/") in known for each in (out / folder).iterdir())
        for folder in ["", *folders]
    )


def _traits(folder: Path) -> object:
    status = folder.lstat()
    return status.st_mode, status.st_uid, status.st_gid, sorted(os.listxattr(folder))
