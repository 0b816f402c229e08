"""Results that are computed again only when something that they depend on has changed.

A result depends on three things:

- the code that computes it, which it shares with the other results on its shelf;
- its key, which holds the settings and the hashes of the earlier results that it is given;
- whatever it was seen to read while it was computed: files of the dataset, single fields, or a plugin's own files.

A result may add files to the site. The cache keeps only their hashes, so the result is computed again if the
previous site does not have them intact.
"""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from pydantic_core import from_json

from .cache import Cache, digest, encoded
from .draft import Draft
from .outside import OutsideFiles
from .report import Report
from .watched import EVERYTHING, Read

SITE_FILE = "site file"
OUTSIDE_FILE = "outside file"
WORKING_FOLDER = "working folder"

Place = int | str | tuple[int, str]
"""Which result of a shelf is meant: an order, a name, or an order and one of its several results."""

Facts = Callable[[str, Any], str]
"""Returns the present hash of something that a Watched dict noted."""


class Result(NamedTuple):
    """A value as JSON text, with its hash. A step that needs only the hash does not pay for parsing."""

    digest: str
    text: bytes

    @property
    def value(self) -> Any:
        """A fresh copy of the value. It is the same whether it was just computed or came from the cache."""
        return decoded(self.text)


def decoded(text: bytes) -> Any:
    """Parse JSON as `json.loads` does, in less time and memory."""
    try:
        return from_json(text)
    except ValueError:  # It refuses a few things that `json.dumps` can write, such as half of a surrogate pair.
        return json.loads(text)


class _Entry(NamedTuple):
    key: str
    reads: list[list[Any]]
    files: dict[str, str]
    result: Result


class Results:
    """One process's access to the cache and to the site in the making."""

    def __init__(self, cache: Cache, draft: Draft, outside: OutsideFiles) -> None:
        self.cache, self.draft, self.outside = cache, draft, outside
        self.report = Report()
        """What the present step has done."""
        self.reads: set[Read] = set()
        """What the result that is being computed has read."""
        self.files: dict[str, str] = {}
        """The hash of each file that the result that is being computed has written."""
        self.unsaved: set[Shelf] = set()

    def write(self, path: str, content: bytes) -> None:
        """Add a file to the site, as a part of the result that is being computed."""
        self.files[path], changed = self.draft.write(path, content)
        self.report.files[path] = self.files[path]
        self.report.written += changed

    def read(self, path: str) -> bytes:
        """Return a file of the site that an earlier step wrote, and note that it was read."""
        self.reads.add((SITE_FILE, path))
        return self.draft.read(path)

    def save(self) -> None:
        """Write the new results to the cache, unless a source was edited while they were computed."""
        if self.unsaved and not self.outside.inputs.edited():
            for shelf in self.unsaved:
                shelf.save()
        self.unsaved.clear()

    @contextmanager
    def timed(self, topic: str, *items: str) -> Iterator[None]:
        """Count the `with` block as work on some items, in equal parts, for the closing summary."""
        started = time.process_time()
        yield
        seconds = time.process_time() - started
        for item in items:
            self.report.add(topic, item, seconds / len(items))


@dataclass(eq=False)
class Shelf:
    """Results of the same code that share a file of the cache, since a file for each would be slow."""

    results: Results
    name: object
    """What tells this shelf from all others."""
    code: str
    """A hash of the code that computes the results. Results of other code are dropped."""
    topic: str
    """The line of the closing summary that these results count under."""
    item: str = ""
    """What the summary calls them. By default each goes by its place."""
    third_party: bool = False
    facts: Facts | None = None
    _entries: dict[str, _Entry] = field(init=False)

    def __post_init__(self) -> None:
        lines = self.results.cache.load(self.name)
        heading, *texts = lines[1:] if lines[:1] == [self.code.encode()] else [b"[]"]
        self._entries = {
            place: _Entry(key, reads, files, Result(hashed, text))
            for (place, key, reads, files, hashed), text in zip(json.loads(heading), texts, strict=True)
        }

    def fetch(self, place: Place, key: object, compute: Callable[[], object]) -> Result:
        """Return the result in a place of the shelf if it still holds, and otherwise compute it.

        Args:
            place: Which result of the shelf this is.
            key: All that `compute` is given, as values that JSON can hold.
            compute: Returns a value that JSON can hold. It must not fetch other results.
        """
        return self.find(place, key) or self.compute(place, key, compute)

    def find(self, place: Place, key: object) -> Result | None:
        """Return a result if it still holds, and put its files in the site. Otherwise return None."""
        entry, results = self._entries.get(str(place)), self.results
        if entry is None or entry.key != digest(key):
            return None
        if any(self._state(collection, name) != state for collection, name, state in entry.reads):
            return None
        if entry.files and not results.draft.keep(entry.files):
            return None
        results.report.files |= entry.files
        results.report.outside |= {name: state for kind, name, state in entry.reads if kind == OUTSIDE_FILE}
        return entry.result

    def compute(self, place: Place, key: object, compute: Callable[[], object]) -> Result:
        """Compute a result, and keep it with a record of what it read and wrote."""
        results = self.results
        results.reads.clear()
        results.files = {}
        with results.timed(self.topic, self.item or str(place[0] if isinstance(place, tuple) else place) or "/"):
            with results.outside.watching() if self.third_party else nullcontext():
                text = encoded(compute())
            if self.third_party and results.outside.read:
                results.reads.add((WORKING_FOLDER, ""))  # From another folder, the same code might open other files.
                results.reads.update((OUTSIDE_FILE, name) for name in results.outside.read)
            noted = [(collection, _plain(name)) for collection, name in results.reads]
            reads: list[Any] = [[collection, name, self._state(collection, name)] for collection, name in noted]
        results.report.outside |= {name: state for kind, name, state in reads if kind == OUTSIDE_FILE}
        entry = self._entries[str(place)] = _Entry(digest(key), reads, results.files, Result(digest(text), text))
        results.unsaved.add(self)
        return entry.result

    def save(self) -> None:
        """Write the shelf to the cache: a line with the code's hash, one that describes the results, and one each."""
        entries = self._entries
        heading = [(place, each.key, each.reads, each.files, each.result.digest) for place, each in entries.items()]
        texts = [each.result.text for each in entries.values()]
        self.results.cache.save(self.name, [self.code.encode(), encoded(heading), *texts])

    def _state(self, collection: str, name: Any) -> str:
        if collection == SITE_FILE:
            return self.results.draft.state(name)
        if collection == OUTSIDE_FILE:
            return self.results.outside.inputs.state(Path(name))
        if collection == WORKING_FOLDER:
            return str(Path.cwd())
        if self.facts is None:
            raise LookupError(f"a result on the shelf of {self.topic} read '{collection}', which it cannot check")
        return self.facts(collection, name)


def _plain(name: object) -> str | int:
    """Return a key as JSON can hold it. Any other, such as a NumPy number, stands for the whole collection."""
    return name if type(name) is str or type(name) is int else EVERYTHING
