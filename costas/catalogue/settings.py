"""The YAML of a catalogue.yml. Everyday commands need only its disabled plugins; the build reads the rest."""

from collections.abc import Hashable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..errors import InputError
from ..formats.reading.context import Context
from ..formats.reading.decoding import decode, without_fences
from ..plugins.registry import Registry

MAX_BYTES = 1 << 20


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


def read_settings(path: Path) -> tuple[dict[str, Any], yaml.Node | None]:
    """Return a file's top-level mapping, and the tree of nodes that knows each line.

    Every single value is a text, or None if it is empty or `null`. Its key decides whether it is read as a number.
    """
    context = Context(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        context.fail(None, f"cannot read it: {error.strerror}")
    if len(data) > MAX_BYTES:
        context.fail(None, "this is too large to be a config")
    text = decode(data, context).replace("\u00a0", " ").rstrip("\x1a")
    text = without_fences("\n".join(line.rstrip() for line in text.splitlines()))
    try:
        root, content = yaml.compose(text, _TextLoader), yaml.load(text, _TextLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        context.fail(line, f"this is not valid YAML: {error.problem}{_hint(str(error.problem))}")
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        context.fail(None, f"this is not valid YAML: {error}")
    if not isinstance(content, dict | None):
        context.fail(1, "expected sections such as site: and orders:")
    _refuse_repeats(root, context, depth=3)
    return content or {}, root


def registry_of(folder: Path = Path()) -> Registry:
    """Return the installed plugins, less those that the catalogue.yml in a folder disables."""
    return _shared_registry(disabled_plugins(folder))


@cache
def _shared_registry(disabled: frozenset[str]) -> Registry:
    return Registry(disabled)


def disabled_plugins(folder: Path) -> frozenset[str]:
    """Return what a folder's config disables. Reporting a bad config is the build's job."""
    try:
        return frozenset(map(str, read_settings(folder / "catalogue.yml")[0]["plugins"]["disable"]))
    except (InputError, LookupError, TypeError):
        return frozenset()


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
