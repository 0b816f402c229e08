"""Which of the author's files a build reads, so that a change to one is noticed."""

import os
from contextlib import suppress
from pathlib import Path

from costas.catalogue.settings import SettingsFile
from costas.errors import InputError

from .files import MARKDOWN, read_page, read_stylesheet


def authored_files(config: Path) -> list[Path]:
    """Return the files that a config names and those that they link to, missing ones too.

    Whatever cannot be read is passed over: the build reports it.
    """
    files = []
    for name in _names_in(config):
        files.append(config.parent / name)
        with suppress(InputError):
            if name.lower().endswith(MARKDOWN):
                files += read_page(config.parent, name, [name]).sought
            elif name.lower().endswith(".css"):
                files += read_stylesheet(config.parent, name).sought
    return [file for file in files if not os.path.isdir(file)]  # noqa: PTH112 (pathlib raises for a long name.)


def _names_in(config: Path) -> list[str]:
    with suppress(InputError, LookupError, TypeError, AttributeError):
        site = SettingsFile(config).content["site"]
        names = [site.get("logo"), site.get("stylesheet"), *(site.get("pages") or [])]
        return [name.strip() for name in names if isinstance(name, str)]
    return []
