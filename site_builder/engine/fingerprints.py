"""Hashes of code, so that a change refreshes the results that the code can affect, and no others."""

import re
import sys
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path
from typing import Any

from costas.plugins.registry import DISTRIBUTION, GROUPS, distribution_of
from costas.runtime import resources

from .cache import Cache, digest
from .inputs import Inputs
from .modules import OWN_PACKAGE, Modules

BUILDER = __name__.rsplit(".", 2)[0]

_ANY_RESOURCE = (["data"], ["defaults"], ["docs"], ["templates"])
_DEFAULTS = ("catalogue.yml", "mkdocs.yml")


def take_fingerprints(inputs: Inputs, cache: Cache) -> dict[str, str]:
    """Hash the code of the site builder and of every installed plugin, without importing a plugin.

    A module's fingerprint covers its source, all that it imports, the shipped files that those ask for, and the
    versions of Python and of the libraries.

    Args:
        inputs: Gains every file and folder that goes into a fingerprint.
        cache: Keeps what was read from the sources.

    Returns:
        The fingerprint of each module of the site builder, and of each module that an entry point names.
    """
    installed = metadata.entry_points()
    entries = [entry for group in GROUPS.values() for entry in installed.select(group=group)]
    modules = Modules(inputs, cache, {_top(entry.module) for entry in entries})
    hasher = _Hasher(inputs, modules)
    platform = [sys.version, _versions(DISTRIBUTION)]
    found = {name: digest([platform, hasher.code([name])]) for name in modules.within(BUILDER)}
    for entry in entries:
        about: list[object] = [found.get(entry.module), platform, entry.value]
        if distribution_of(entry) == DISTRIBUTION:
            about.append(hasher.code([entry.module]))
        else:
            about += [_versions(distribution_of(entry)), hasher.outside_code(entry.module, [e.module for e in entries])]
        found[entry.module] = digest(about)
    modules.save()
    return found


class _Hasher:
    def __init__(self, inputs: Inputs, modules: Modules) -> None:
        self._inputs, self._modules = inputs, modules
        self._single: dict[str, str] = {}
        self._resources: dict[tuple[str, ...], str] = {}

    def code(self, names: Iterable[str]) -> str:
        """Hash some modules and all that they import."""
        return digest([(name, self._module(name)) for name in sorted(self._modules.closure(names))])

    def outside_code(self, name: str, entry_modules: list[str]) -> list[object]:
        """Hash a third party's module, and whatever else in its package it might reach in ways that cannot be read.

        That is every file of the package except the modules that only other entry points import.
        """
        modules, package = self._modules, _top(name)
        spoken_for = modules.closure(entry_modules)
        roots = [name, *(each for each in modules.within(package) if each not in spoken_for)]
        other_files = [
            (file.relative_to(folder).as_posix(), self._inputs.state(file))
            for folder in modules.locate(package).folders
            for file in self._inputs.files(folder)
            if file.suffix != ".py"
        ]
        outside = [each for each in modules.closure(roots) if _top(each) != OWN_PACKAGE]
        libraries = {each for importer in outside for each in modules.imports(importer) if modules.is_library(each)}
        states = [self._inputs.library(path) for each in sorted(libraries) for path in modules.locate(each).paths]
        place = list(map(str, modules.locate(package).paths))  # A copy elsewhere would read other files beside it.
        return [self.code(roots), other_files, states, place]

    def _module(self, name: str) -> str:
        if name not in self._single:
            file = None if self._modules.is_library(name) else self._modules.locate(name).file
            # These two modules handle every shipped folder on behalf of others.
            asked = (
                self._modules.mentions(name)["resources"] if file and name not in (resources.__name__, __name__) else []
            )
            shipped = [self._resource(*parts) for each in asked for parts in ([each] if each else _ANY_RESOURCE)]
            self._single[name] = digest([file and self._inputs.state(file), shipped])
        return self._single[name]

    def _resource(self, folder: Any, *parts: str) -> str:
        if (folder, *parts) not in self._resources:
            path: Path = resources.resource_folder(folder).joinpath(*parts)
            # In a checkout, the folder of the defaults is the whole project.
            paths = [path / name for name in _DEFAULTS] if (folder, parts) == ("defaults", ()) else [path]
            self._resources[folder, *parts] = digest([self._inputs.tree(each) for each in paths])
        return self._resources[folder, *parts]


def _top(module: str) -> str:
    return module.partition(".")[0]


def _versions(distribution: str) -> list[str]:
    """Return the version of a distribution and of each that it needs, directly or not."""
    found, waiting = dict[str, str](), [distribution]
    while waiting:
        name = re.sub(r"[-_.]+", "-", waiting.pop()).lower()
        if name not in found and (name == distribution or name != DISTRIBUTION):
            heading = _heading(name)
            found[name] = "".join(re.findall(r"^Version: (.*)", heading, re.MULTILINE))
            waiting += re.findall(r"^Requires-Dist: ([\w.-]+)(?!.*extra *==)", heading, re.MULTILINE)
    return sorted(f"{name} {version}" for name, version in found.items())


def _heading(name: str) -> str:
    """Return a distribution's metadata as text, which is several times as quick as having it parsed."""
    try:
        found = metadata.distribution(name)
    except (metadata.PackageNotFoundError, ValueError):
        return ""
    return (found.read_text("METADATA") or found.read_text("PKG-INFO") or "").partition("\n\n")[0]
