"""The results of one step, each of which is computed again only if its key or the step's code has changed.

A result may add files to the site. The cache keeps only their hashes, so the result is also computed again if the
previous site does not have them intact.
"""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from pydantic_core import from_json, to_json

from .cache import Cache, digest, encoded
from .draft import Draft, holds
from .report import Report


class Result(NamedTuple):
    """A value as JSON text, with its hash. A step that needs only the hash does not pay for parsing."""

    digest: str
    text: bytes

    @classmethod
    def of(cls, value: object) -> "Result":
        """Return the result that holds a value."""
        text = to_json(value, ensure_ascii=True)
        return cls(digest(text), text)

    @property
    def value(self) -> Any:
        """A fresh copy of the value. It is the same whether it was just computed or came from the cache."""
        return from_json(self.text)


class _Entry(NamedTuple):
    key: str
    files: dict[str, str]
    result: Result


class Results:
    """A step's way to the cache and to the site. Its results share one file of the cache.

    Args:
        cache: The cache.
        name: What tells this step from all others.
        code: A hash of the step's code. The results of other code are dropped.
        draft: The site in the making.
        readable: The hash of each file of the site that the step may read.
    """

    def __init__(self, cache: Cache, name: str, code: str, draft: Draft, readable: dict[str, str]) -> None:
        self._cache, self._name, self._code, self._draft = cache, name, code.encode(), draft
        self.readable = readable
        self.report = Report()
        self.unsaved = False
        self._files: dict[str, str] = {}
        lines = cache.load(name)
        heading, *texts = lines[1:] if lines[:1] == [self._code] else [b"[]"]
        self._entries = {
            place: _Entry(key, files, Result(hashed, text))
            for (place, key, files, hashed), text in zip(json.loads(heading), texts, strict=True)
        }

    def fetch(self, topic: str, item: object, key: object, compute: Callable[[], object], part: object = "") -> Result:
        """Return a result from the cache if it still holds, and otherwise compute it.

        Args:
            topic: The line of the closing summary that the result counts under.
            item: What the summary calls it.
            key: All that `compute` depends on besides the code, as values that JSON can hold.
            compute: Returns a value that JSON can hold. It may write files, but must not fetch other results.
            part: What tells it from the item's other results in this step.
        """
        place = f"{topic} {item} {part}"
        if found := self.find(place, key):
            return found
        with self.timed(topic, str(item)):
            return self.compute(place, key, compute)

    def find(self, place: str, key: object) -> Result | None:
        """The first half of `fetch`: return a result if it still holds, and keep its files in the site."""
        entry = self._entries.get(place)
        if entry is None or entry.key != digest(key) or not holds(self._draft.previous, entry.files):
            return None
        self.report.files |= entry.files
        return entry.result

    def compute(self, place: str, key: object, compute: Callable[[], object]) -> Result:
        """The second half of `fetch`: compute a result, and keep it with the hashes of the files that it writes."""
        files = self._files = {}
        self._entries[place] = _Entry(digest(key), files, Result.of(compute()))
        self.unsaved = True
        return self._entries[place].result

    def write(self, path: str, content: bytes) -> None:
        """Add a file to the site, as a part of the result that is being computed."""
        self._draft.write(path, content)
        self._files[path] = self.report.files[path] = digest(content)

    def read(self, path: str) -> bytes:
        """Return a file that was written by one of the steps that this step reads."""
        if path not in self.readable:
            raise LookupError(f"the plan does not let {self._name} read {path}")
        return self._draft.read(path)

    @contextmanager
    def timed(self, topic: str, *items: str) -> Iterator[None]:
        """Count the `with` block as work on some items, in equal parts, for the closing summary."""
        started = time.process_time()
        yield
        seconds = time.process_time() - started
        for item in items:
            self.report.add(topic, item, seconds / len(items))

    def save(self) -> None:
        """Write the results to the cache: a line with the code's hash, one that describes them, and one for each."""
        heading = [(place, each.key, each.files, each.result.digest) for place, each in self._entries.items()]
        texts = [each.result.text for each in self._entries.values()]
        self._cache.save(self._name, [self._code, encoded(heading), *texts])
