"""A dict that notes which of its keys are read, so that a result need not depend on the rest."""

from collections.abc import Callable, Mapping
from typing import Any

Read = tuple[str, Any]
"""Something that a result was computed from: the name of a collection, and a key in it."""

EVERYTHING = "*"
"""The key that is noted when a dict is used as a whole."""

KEYS = "#"
"""The key that is noted when only the keys of a dict are used."""


def _noting(key: str, method: Callable[..., Any]) -> Any:
    def noted(self: "Watched", *arguments: Any) -> Any:
        self._reads.add((self._collection, key))
        return method(self, *arguments)

    return noted


class Watched(dict[Any, Any]):
    """A copy of `content` that adds `(collection, key)` to `reads` whenever it is read.

    It is a real dict, so that code which hands it to `json.dumps` or tests it with `isinstance` works.
    """

    __slots__ = ("_collection", "_reads")

    def __init__(self, content: Mapping[Any, Any], collection: str, reads: set[Read]) -> None:
        dict.__init__(self, content)
        self._collection, self._reads = collection, reads

    def __getitem__(self, key: Any) -> Any:
        self._reads.add((self._collection, key))
        return dict.__getitem__(self, key)

    def get(self, key: Any, default: Any = None) -> Any:
        self._reads.add((self._collection, key))
        return dict.get(self, key, default)

    def __contains__(self, key: Any) -> bool:
        self._reads.add((self._collection, key))
        return dict.__contains__(self, key)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (self.copy(),)

    __iter__ = _noting(KEYS, dict.__iter__)
    __len__ = _noting(KEYS, dict.__len__)
    __reversed__ = _noting(KEYS, dict.__reversed__)
    keys = _noting(KEYS, dict.keys)

    __eq__ = _noting(EVERYTHING, dict.__eq__)
    __ne__ = _noting(EVERYTHING, dict.__ne__)
    __or__ = _noting(EVERYTHING, dict.__or__)
    __repr__ = _noting(EVERYTHING, dict.__repr__)
    __ror__ = _noting(EVERYTHING, dict.__ror__)
    copy = _noting(EVERYTHING, dict.copy)
    items = _noting(EVERYTHING, dict.items)
    pop = _noting(EVERYTHING, dict.pop)
    popitem = _noting(EVERYTHING, dict.popitem)
    setdefault = _noting(EVERYTHING, dict.setdefault)
    values = _noting(EVERYTHING, dict.values)


def part_read(content: Mapping[Any, Any], key: Any) -> object:
    """Return what a noted key stands for in a dict, as a value that JSON can hold."""
    if key == EVERYTHING:
        return list(content.items())
    if key == KEYS:
        return list(content)
    return [content[key]] if key in content else []
