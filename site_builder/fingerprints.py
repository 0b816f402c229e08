"""Hashes of code, so that a change to a plugin or to the core refreshes what was cached."""

import sys
import sysconfig
from collections.abc import Iterable
from hashlib import sha256
from importlib import import_module, metadata
from pathlib import Path
from typing import Any

from costas.plugins.registry import DISTRIBUTION, Installed
from costas.runtime.resources import resource_folder

_OWN_PACKAGES = ("costas", "costas.generators", "costas.analyses", "costas.site_builder.dataset")


class Fingerprints:
    """Each hash is taken once for a build."""

    def __init__(self) -> None:
        folders = [Path(import_module(name).__path__[0]) for name in _OWN_PACKAGES]
        self.core = _hash([*folders, resource_folder("data")])
        self._packages: dict[tuple[str, str], str] = {}

    def of(self, plugins: Iterable[Installed[Any]]) -> list[str]:
        return [self.core, *(f"{each.name} {each.version} {self._package(each)}" for each in plugins)]

    def _package(self, installed: Installed[Any]) -> str:
        if installed.distribution == DISTRIBUTION:
            return ""
        key = installed.distribution, installed.module.partition(".")[0]
        if key not in self._packages:
            self._packages[key] = _hash(_sources(*key))
        return self._packages[key]


def _sources(distribution: str, package: str) -> list[Path]:
    """Return a plugin's top-level package, its distribution's files, and the modules loaded from beside it."""
    module = sys.modules[package]
    roots = [Path(folder) for folder in getattr(module, "__path__", [])] or [Path(module.__file__ or "")]
    recorded = [Path(str(file.locate())) for file in metadata.files(distribution) or []]
    beside = {root.parent for root in roots} - {Path(sysconfig.get_path(name)) for name in ("purelib", "platlib")}
    loaded = [
        Path(file) for each in list(sys.modules.values()) if (file := getattr(each, "__dict__", {}).get("__file__"))
    ]
    neighbours = [file for file in loaded if file.parent in beside or file.parent.parent in beside]
    return [*roots, *sorted({*recorded, *neighbours})]


def _hash(paths: Iterable[Path]) -> str:
    digest = sha256()
    for path in paths:
        for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
            if "__pycache__" not in file.parts and file.is_file():
                digest.update(file.name.encode() + sha256(file.read_bytes()).digest())
    return digest.hexdigest()
