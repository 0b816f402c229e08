"""The YAML of a catalogue.yml. Everyday commands check its keys and take its disabled plugins; a build reads all."""

import os
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..errors import InputError, suggestion
from ..formats.reading.context import Context
from ..formats.reading.decoding import decode, without_fences
from ..plugins.registry import GROUPS, Registry, distribution_of, every_handle, handles
from ..runtime.resources import resource_folder

MAX_BYTES = 1 << 20

Place = Sequence[str | int]
"""The keys and positions that lead to a value."""


class _TextLoader(yaml.SafeLoader):
    """Leaves each value as it was typed. YAML 1.1 would read 030 as 24, 1.10 as 1.1, 1:30 as 90 and no as false."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        for key, _ in node.value if isinstance(node, yaml.MappingNode) else ():
            key.tag = key.tag.replace(":null", ":str")  # Only a value can be left empty.
        return super().construct_mapping(node, deep)

    def construct_text(self, node: yaml.ScalarNode) -> str:
        return self.construct_scalar(node)


for _tag in ("bool", "float", "int", "merge", "timestamp", "value"):
    _TextLoader.add_constructor(f"tag:yaml.org,2002:{_tag}", _TextLoader.construct_text)


class SettingsFile:
    """A YAML file, which knows the line of each key."""

    def __init__(self, path: Path) -> None:
        self.path, context = path, Context(str(path))
        text = _text_of(path, context)
        try:
            self._root, content = yaml.compose(text, _TextLoader), yaml.load(text, _TextLoader)
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else None
            context.fail(line, f"this is not valid YAML: {error.problem}{_hint(str(error.problem))}")
        except (yaml.YAMLError, ValueError, RecursionError) as error:
            context.fail(None, f"this is not valid YAML: {error}")
        if not isinstance(content, dict | None):
            context.fail(1, "expected sections such as site: and orders:")
        _refuse_repeats(self._root, context, depth=3)
        self.content: dict[str, Any] = content or {}
        """Every single value is a text, or None if it is empty or `null`. Its key decides whether it is a number."""

    def line(self, place: Place) -> int | None:
        """Return the line of a key or an item, or None if the file does not have it."""
        node, line = self._root, None
        for step in place:
            if isinstance(node, yaml.MappingNode):
                key, node = next((pair for pair in node.value if pair[0].value == str(step)), (None, None))
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int):
                key = node = node.value[step]
            else:
                return line
            if key is None:
                return None
            line = key.start_mark.line + 1
        return line

    def message(self, place: Place, text: str) -> str:
        """Put the file, the line and the keys in front of a text."""
        line, keys = self.line(place), ".".join(step for step in place if isinstance(step, str))
        return f"{self.path}{f', line {line}' if line else ''}: {keys}: {text}"


def _text_of(path: Path, context: Context) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        context.fail(None, f"cannot read it: {error.strerror}")
    if len(data) > MAX_BYTES:
        context.fail(None, "this is too large to be a config")
    text = decode(data, context).replace("\u00a0", " ").rstrip("\x1a")
    return without_fences("\n".join(line.rstrip() for line in text.splitlines()))


def registry_of(folder: Path = Path(), warn: Callable[[str], None] | None = None) -> Registry:
    """Return the installed plugins, less those that the catalogue.yml in a folder disables."""
    return _shared_registry(disabled_plugins(folder, warn))


@cache
def _shared_registry(disabled: frozenset[str]) -> Registry:
    return Registry(disabled)


def disabled_plugins(folder: Path, warn: Callable[[str], None] | None = None) -> frozenset[str]:
    """Return what a folder's config disables, or raise InputError for any slip that could hide a part of that.

    With `warn`, a name that no plugin has is only a warning. The command that lists the names has to work then.
    """
    if not os.path.lexists(path := folder / "catalogue.yml"):
        return frozenset()
    file = SettingsFile(path)
    for place, text in stray_keys(file.content, default_settings()):
        raise InputError(file.message(place, text))
    names = (file.content.get("plugins") or {}).get("disable") or []
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        expected = f"expected a list such as [welch, family:golomb], not {names!r:.60}"
        raise InputError(file.message(("plugins", "disable"), expected))
    disabled = frozenset(map(str.strip, names))
    for position, name in enumerate(map(str.strip, names)):
        if name not in (known := _handles(disabled)):
            unknown = f"no installed plugin goes by '{name}'. {suggestion(name, known)}"
            message = file.message(("plugins", "disable", position), unknown)
            if warn is None:
                raise InputError(message)
            warn(f"warning: {message}")
    return disabled


@cache
def default_settings() -> dict[str, Any]:
    return SettingsFile(resource_folder("defaults") / "catalogue.yml").content


def stray_keys(value: Any, default: Any, place: Place = ()) -> Iterator[tuple[Place, str]]:
    """Yield each key that is misspelt or wrongly indented. The default config has every section, and all its keys."""
    if value is not None and isinstance(value, dict) != isinstance(default, dict):
        wanted = f"keys such as {', '.join(default)}" if isinstance(default, dict) else "a value with no keys in it"
        yield place, f"expected {wanted}; check the colons and the indentation"
    elif isinstance(value, dict):
        for key, item in value.items():
            if key not in default and len(place) < 2:
                homes = [name for name, keys in default_settings().items() if isinstance(keys, dict) and key in keys]
                hint = f"It belongs under {homes[0]}." if homes else suggestion(str(key), default)
                yield (*place, key), f"unknown key. {hint}"
            yield from stray_keys(item, default.get(key), (*place, key))


@cache
def _handles(disabled: frozenset[str]) -> list[str]:
    """Return the words that disable a plugin. Plugins are imported only if the entry points lack some of `disabled`."""
    registry = Registry(disabled)
    entries = [(kind, entry) for kind in GROUPS for entry in registry.entry_points(kind)]
    words = [word for kind, entry in entries for word in handles(kind, entry.name, distribution_of(entry))]
    return words if disabled.issubset(words) else every_handle(registry)


def _hint(problem: str) -> str:
    """Return the usual remedy for one of the parser's complaints, as the end of a message."""
    if "\\t" in problem:
        return "; indent with spaces, not tabs"
    if any(words in problem for words in ("mapping values", "cannot start any token", "alias", "for the tag")):
        return "; check the indentation, and put a text in double quotes if it holds a colon or begins with a sign"
    return ""


def _refuse_repeats(node: yaml.Node | None, context: Context, depth: int) -> None:
    """YAML keeps the last of two equal keys, and would lose the first without a word."""
    lines: dict[str, int] = {}
    for key, value in node.value if isinstance(node, yaml.MappingNode) and depth else ():
        if str(key.value) in lines:
            context.fail(key.start_mark.line + 1, f"the key {key.value} is already on line {lines[str(key.value)]}")
        lines[str(key.value)] = key.start_mark.line + 1
        _refuse_repeats(value, context, depth - 1)
