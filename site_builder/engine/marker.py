"""The marker: a file in the output folder that lists what builds have made there. All else is the user's."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from costas.errors import InputError

from .cache import digest
from .draft import content_of, holds

MARKER = ".costas-atlas.json"
FORMAT_VERSION = 1

INSIDE = ".costas-atlas"
"""How the scratch folder's and the lock's names begin, if they have to be inside the output folder."""

_COUNT_AS_NOTHING = {".DS_Store", "lost+found", MARKER, f"{INSIDE}.building", f"{INSIDE}.lock"}


def marker(files: Iterable[str]) -> bytes:
    """Return the content of the marker that lists some files."""
    names = sorted(files)
    return json.dumps({"format_version": FORMAT_VERSION, "files": names, "checksum": digest(names)}).encode()


def marked_files(out: Path, remembered: Mapping[str, str]) -> set[str]:
    """Return the names of the files that builds have made in a folder.

    Args:
        out: The output folder.
        remembered: The hash of each file that the last build wrote there. They stand in for a lost or damaged marker.

    Raises:
        InputError: `out` is a file, or nothing says that a build made its content, or a later release did.
    """
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; --out needs a folder")
    if not out.exists() or {each.name for each in out.iterdir()} <= _COUNT_AS_NOTHING:
        return set()
    version = FORMAT_VERSION
    with suppress(ValueError, LookupError, TypeError):
        content = json.loads(content_of(out / MARKER) or b"")
        version, names = int(content["format_version"]), content["files"]
        # The markers of the first releases have no checksum.
        intact = isinstance(names, list) and content.get("checksum", digest(names)) == digest(names)
        if version == FORMAT_VERSION and intact and all(map(_stays_inside, names)):
            return set(names)
    if version > FORMAT_VERSION:
        raise InputError(f"a later release built {out}; use that release, or choose another --out")
    if recognised := {name for name, hashed in remembered.items() if holds(out, {name: hashed})}:
        return recognised
    if not (out / MARKER).exists():
        raise InputError(f"{out} is not empty and no build made it, so it is left as it is; choose another --out")
    raise InputError(
        f"{out / MARKER} is damaged, so the site's files cannot be told from yours; "
        "move yours out and empty the folder, or choose another --out"
    )


def _stays_inside(name: str) -> bool:
    return not Path(name).anchor and ".." not in Path(name).parts
