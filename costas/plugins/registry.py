"""Finding plugins through entry points. The built-in plugins are found in the same way as any other."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stdout, suppress
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import metadata
from typing import Any, Generic, TypeVar

from ..errors import InputError, PluginError, suggestion
from ..runtime.foreign import foreign_code
from .claim import Claim
from .family import Family
from .texts import text_fault
from .types import Analysis, Generator, Plugin

P = TypeVar("P", bound=Plugin)

DISTRIBUTION = "costas-atlas"
GROUPS: dict[type[Plugin], str] = {
    Generator: "costas.generators",
    Analysis: "costas.analyses",
    Family: "costas.families",
    Claim: "costas.claims",
}


@dataclass(frozen=True)
class Installed(Generic[P]):
    """A plugin, and where it came from."""

    plugin: P
    distribution: str = "not installed"
    version: str = ""
    module: str = ""

    @property
    def name(self) -> str:
        """The plugin's name."""
        return self.plugin.name

    @property
    def built_in(self) -> bool:
        """Whether the plugin is one of the project's own."""
        return self.distribution == DISTRIBUTION

    def fault(self, what: str) -> PluginError:
        """Return an error that names this plugin and its distribution, and then says `what` it did wrong."""
        return _fault(type(self.plugin), self.name, self.distribution, what)

    @contextmanager
    def blamed(self, doing: str, *, passing: tuple[type[Exception], ...] = ()) -> Iterator[None]:
        """Run the plugin's code in the `with` block, and turn whatever it raises into a PluginError that names it.

        Args:
            doing: What the plugin was asked, for the message. An example is "at order 5".
            passing: The errors to raise as they are.
        """
        try:
            with _running(type(self.plugin), self.name, self.distribution, doing):
                yield
        except passing:
            raise
        except (Exception, SystemExit) as error:
            raise self.fault(f"raised {type(error).__name__} {doing}: {error}") from error


@dataclass(frozen=True)
class Loaded(Generic[P]):
    """The sound plugins of one kind, built-in ones first, and an error for each of the others."""

    sound: list[Installed[P]]
    faults: dict[PluginError, tuple[str, str, str]]
    """Each error, with the `handles` of the plugin or the entry point that it is about."""
    left_out: list[tuple[str, str]]
    """The name and distribution of each plugin that had to be imported before it was known to be disabled."""


class Registry:
    """The installed plugins, less those that are disabled.

    Args:
        disabled: The plugins to leave out, each given as `name`, as `kind:name` or by its distribution.
    """

    def __init__(self, disabled: Iterable[str] = ()) -> None:
        self.disabled = frozenset(disabled)
        self._loaded: dict[type[Plugin], Loaded[Any]] = {}

    def entry_points(self, kind: type[Plugin]) -> list[metadata.EntryPoint]:
        """Return all the entry points of a kind, disabled or not, in a fixed sequence with the built-in ones first."""
        return self._entry_points[kind]

    @cached_property
    def _entry_points(self) -> dict[type[Plugin], list[metadata.EntryPoint]]:
        installed = metadata.entry_points()  # This reads a file of every installed package, so it is done once.
        return {kind: sorted(installed.select(group=group), key=_sequence) for kind, group in GROUPS.items()}

    def import_built_ins(self) -> None:
        """Import the project's own plugins, and no others. `load` reports any that fails."""
        for entry in (entry for kind in GROUPS for entry in self.entry_points(kind)):
            if distribution_of(entry) == DISTRIBUTION:
                with suppress(Exception):
                    entry.load()

    def withheld_constructions(self) -> list[str]:
        """Return the names of the disabled built-in constructions. Without them, no array can be called sporadic."""
        own = [entry for entry in self.entry_points(Generator) if distribution_of(entry) == DISTRIBUTION]
        disabled = [entry for entry in own if self._is_disabled(Generator, entry.name, DISTRIBUTION)]
        return [entry.name for entry in disabled if entry.load().is_construction]

    def disabled_generators(self) -> list[str]:
        """Return the sorted names of all the generators that are disabled, whether built in or not."""
        entries = [(entry.name, distribution_of(entry)) for entry in self.entry_points(Generator)]
        named = {name for name, distribution in entries if self._is_disabled(Generator, name, distribution)}
        return sorted(named.union(name for name, _ in self.load(Generator).left_out))

    def load(self, kind: type[P]) -> Loaded[P]:
        """Import the plugins of a kind, such as Generator. Their faults are returned with them, and not raised."""
        if kind not in self._loaded:
            loaded: Loaded[P] = Loaded([], {}, [])
            for entry in self.entry_points(kind):
                if not self._is_disabled(kind, entry.name, distribution_of(entry)):
                    self._admit(kind, entry, loaded)
            self._loaded[kind] = loaded
        return self._loaded[kind]

    def all(self, kind: type[P]) -> list[Installed[P]]:
        """Return every plugin of a kind, or raise PluginError if any is faulty."""
        loaded = self.load(kind)
        if loaded.faults:
            raise PluginError("\n".join(map(str, loaded.faults)))
        return loaded.sound

    def get(self, kind: type[P], name: str) -> Installed[P]:
        """Return the plugin of a kind that has a name, whatever is wrong with the others.

        Raises:
            InputError: No such plugin is installed, or it is disabled.
            PluginError: It is faulty.
        """
        loaded = self.load(kind)
        for installed in loaded.sound:
            if installed.name == name:
                return installed
        for fault, (faulty, *_) in loaded.faults.items():
            if faulty == name:
                raise fault
        names = [installed.name for installed in loaded.sound]
        raise InputError(f"there is no {kind_name(kind)} '{name}'. {suggestion(name, names)}")

    def _is_disabled(self, kind: type[Plugin], name: str, distribution: str) -> bool:
        return not self.disabled.isdisjoint(handles(kind, name, distribution))

    def _admit(self, kind: type[P], entry: metadata.EntryPoint, loaded: Loaded[P]) -> None:
        def refuse(name: str, what: str) -> None:
            loaded.faults[_fault(kind, name, distribution, what)] = handles(kind, name, distribution)

        distribution = distribution_of(entry)
        try:
            # Standard output is for results alone.
            with _running(kind, entry.name, distribution, "while it was imported"), redirect_stdout(sys.stderr):
                target = entry.load()
        except (Exception, SystemExit) as error:
            refuse(entry.name, f"failed to import: {type(error).__name__}: {error}")
            return
        for plugin in target if isinstance(target, list | tuple) else [target]:
            if not isinstance(plugin, kind):
                refuse(entry.name, f"is a {type(plugin).__name__}, not a costas.{kind.__name__}")
            elif self._is_disabled(kind, plugin.name, distribution):
                loaded.left_out.append((plugin.name, distribution))
            elif owner := next((each for each in loaded.sound if each.name == plugin.name), None):
                refuse(plugin.name, f"repeats a name that {owner.distribution} uses")
            elif fault := text_fault(plugin):
                refuse(plugin.name, fault)
            else:
                version = _about(entry.dist)[1] if entry.dist else ""
                loaded.sound.append(Installed(plugin, distribution, version, entry.module))


def entry_points(kind: type[Plugin]) -> list[metadata.EntryPoint]:
    """Return a group's entry points in a fixed sequence, the built-in ones first."""
    return Registry().entry_points(kind)


def _sequence(entry: metadata.EntryPoint) -> tuple[bool, str, str]:
    return distribution_of(entry) != DISTRIBUTION, entry.name, distribution_of(entry)


def distribution_of(entry: metadata.EntryPoint) -> str:
    """Return the name of the installed package that declares an entry point."""
    return _about(entry.dist)[0] if entry.dist else "an unknown distribution"


@cache
def _about(distribution: metadata.Distribution) -> tuple[str, str]:
    """Return a distribution's name and version. They are kept, because each reading parses the metadata again."""
    about = distribution.metadata
    return about["Name"], about["Version"]


def handles(kind: type[Plugin], name: str, distribution: str) -> tuple[str, str, str]:
    """Return the words by which a config can disable a plugin."""
    return name, f"{kind_name(kind)}:{name}", distribution


def every_handle(registry: Registry) -> list[str]:
    """Return every word that a config can use for an installed plugin, sound or not."""
    words: set[str] = set()
    for kind in GROUPS:
        loaded = registry.load(kind)
        names = [(entry.name, distribution_of(entry)) for entry in registry.entry_points(kind)]
        names += [(each.name, each.distribution) for each in loaded.sound] + loaded.left_out
        words.update(word for name, distribution in names for word in handles(kind, name, distribution))
    return sorted(words)


def kind_name(kind: type[Plugin]) -> str:
    """Return the word for a kind of plugin, such as `generator`."""
    return next(known.__name__.lower() for known in GROUPS if issubclass(kind, known))


def _running(kind: type[Plugin], name: str, distribution: str, doing: str) -> AbstractContextManager[None]:
    if distribution == DISTRIBUTION:
        return nullcontext()
    return foreign_code(distribution, f"{kind_name(kind)} '{name}' from {distribution}, {doing}")


def _fault(kind: type[Plugin], name: str, distribution: str, what: str) -> PluginError:
    return PluginError(f"{kind_name(kind)} '{name}' from {distribution} {what}")
