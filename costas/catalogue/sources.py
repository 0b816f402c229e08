"""What one generator or list gives at an order, as one array for each class that can be fetched by its number."""

import json
import sqlite3
import weakref
from collections.abc import Iterable, Sequence
from hashlib import blake2b
from typing import Any, Protocol

import numpy as np

from ..arrays.heads import Heads, edges_of, image_heads
from ..arrays.shapes import Batch, Integers
from ..arrays.symmetry import canonical_batch, images_of
from ..plugins.proving import proved_orbits
from ..plugins.registry import Installed
from ..plugins.running import Chunk, generated, require_costas
from ..plugins.types import Generator


class Source(Protocol):
    """Verified arrays, numbered from 0: a `ProvedOrbit` or a `Store`."""

    @property
    def name(self) -> str:
        """The generator's name, or an import's credit."""

    @property
    def is_list(self) -> bool:
        """Whether it only holds the arrays, where a construction explains them."""

    def __len__(self) -> int: ...

    def images(self, numbers: Integers, symmetries: Integers, length: int) -> Batch:
        """Return the first `length` entries of the image of each of some arrays under the symmetry with its index."""

    def heads(self, numbers: Integers) -> Heads:
        """Return the heads of their images, with a row for each symmetry."""

    def parameters(self, number: int) -> dict[str, Any]:
        """Return the parameters that build an array."""


class Seen:
    """The arrays that have been met. An SQLite database keeps their digests, and spills to a file as it grows."""

    def __init__(self) -> None:
        self._database = _scratch(self, "seen (digest BLOB PRIMARY KEY) WITHOUT ROWID")

    def new_rows(self, batch: Batch) -> list[int]:
        """Return the rows that have not been met before."""
        digests = (blake2b(array.tobytes(), digest_size=16).digest() for array in batch.astype(np.uint16))
        insert = "INSERT OR IGNORE INTO seen VALUES (?)"
        return [row for row, digest in enumerate(digests) if self._database.execute(insert, (digest,)).rowcount]


class Store:
    """The first array of each class among some that are listed. They too spill to a temporary file."""

    def __init__(self, name: str, chunks: Iterable[Chunk], installed: Installed[Generator] | None = None) -> None:
        """Keep the arrays of a generator, which are verified here, or else those of an import, which have been."""
        self.name, self.order = name, 0
        self.is_list = installed is None or installed.plugin.kind == "listed"
        self._database = _scratch(self, "kept (array, parameters)")
        seen, edges = Seen(), [np.empty((4, 0), np.uint64)]
        for batch, parameters in chunks:
            rows = seen.new_rows(canonical_batch(batch)[0])
            kept, self.order = batch[rows], batch.shape[1]
            if installed and installed.plugin.costas:
                require_costas(installed, kept)
            values = zip(map(bytes, kept.astype(np.uint16)), (json.dumps(parameters[row]) for row in rows), strict=True)
            self._database.executemany("INSERT INTO kept VALUES (?, ?)", values)
            edges.append(edges_of(kept))
        self._edges = np.concatenate(edges, axis=1)

    def __len__(self) -> int:
        return int(self._edges.shape[1])

    def images(self, numbers: Integers, symmetries: Integers, length: int) -> Batch:
        """Return the first entries of an image of each of some arrays."""
        joined = b"".join(self._fetch("array", number) for number in numbers.tolist())
        return images_of(np.frombuffer(joined, np.uint16).reshape(-1, self.order), symmetries)[:, :length]

    def heads(self, numbers: Integers) -> Heads:
        """Return the heads of their images."""
        return image_heads(self._edges[:, numbers], self.order)

    def parameters(self, number: int) -> dict[str, Any]:
        """Return the parameters that build an array."""
        return dict(json.loads(self._fetch("parameters", number)))

    def _fetch(self, column: str, number: int) -> Any:
        return self._database.execute(f"SELECT {column} FROM kept WHERE rowid = ?", (number + 1,)).fetchone()[0]


def sources_of(installed: Installed[Generator], order: int) -> Sequence[Source]:
    """Return a generator's orbits, or else a store of what it lists. Raise PluginError if it is faulty."""
    orbits = proved_orbits(installed, order, first=True)
    return [Store(installed.name, generated(installed, order, verify=False), installed)] if orbits is None else orbits


def _scratch(owner: object, table: str) -> sqlite3.Connection:
    """Return a private database of one table, which is closed when its owner is gone."""
    database = sqlite3.connect("", check_same_thread=False)
    database.execute(f"CREATE TABLE {table}")
    weakref.finalize(owner, database.close)
    return database
