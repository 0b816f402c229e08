"""The theme's scripts and styles, in folders whose names hold a hash of their content.

A browser keeps files for a while, and would otherwise run some of one deployment with some of the next. The folders
stand beside the plain `assets/js/` and `assets/css/`, so a relative address means the same in both. No page loads the
plain ones. They keep their addresses for the programs that import them.
"""

from functools import cache
from importlib.metadata import version

from costas.runtime.resources import resource_folder

from ..engine.sources import Sources

_FOLDERS = ("assets/js/", "assets/css/")


@cache
def assets_hash() -> str:
    """Return a hash of the theme's files, and of the libraries that its scripts load."""
    libraries = [version("plotly"), version("mkdocs")]
    return Sources([resource_folder("templates") / "theme" / "assets"], libraries).digest[:12]


def addresses_of(path: str) -> list[str]:
    """Return where a file of the theme goes: at its own path and, if it is a script or a style, at a hashed one."""
    hashed = (f"{each[:-1]}-{assets_hash()}/{path.removeprefix(each)}" for each in _FOLDERS if path.startswith(each))
    return [path, *hashed]
