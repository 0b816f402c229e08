"""What one generator or list gives at an order, as one array for each class that can be fetched by its number."""

import json
import sqlite3
import weakref
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import cached_property, partial
from hashlib import blake2b
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ..arrays.heads import Heads, edges_of, image_heads
from ..arrays.shapes import Batch, Integers, in_pieces
from ..arrays.symmetry import canonical_batch, images_of
from ..plugins.proving import proved_orbits
from ..plugins.registry import Installed
from ..plugins.running import CHUNK_DOTS, Chunk, generated, require_costas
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


class RecipeRule(Enum):
    """Which array of a class gives its recipe, where a generator builds several."""

    FIRST = auto()
    """The first that it yields. `costas generate --classes` prints these."""
    CANONICAL = auto()
    """The canonical member if it yields that, and else the first. An orbit offers its member. The dataset has these."""


class Seen:
    """The arrays that have been met. An SQLite database keeps their digests, and spills to a file as it grows."""

    def __init__(self) -> None:
        self._database = _scratch(self, "seen (digest BLOB PRIMARY KEY) WITHOUT ROWID")

    def new_rows(self, batch: Batch) -> list[int]:
        """Return the rows that have not been met before."""
        insert = "INSERT OR IGNORE INTO seen VALUES (?)"
        return [row for row, key in enumerate(_digests(batch)) if self._database.execute(insert, (key,)).rowcount]


class Store:
    """One array of each class among some that come one by one, with its parameters. They too spill to a file.

    Args:
        name: The generator's name, or an import's credit.
        chunks: The arrays.
        is_list: Whether the source only holds them.
        rule: Which array of each class to keep.
        verify: Is given one array of each class, which vouches for the others. Leave it out if they are verified.
    """

    def __init__(
        self,
        name: str,
        chunks: Iterable[Chunk],
        *,
        is_list: bool = False,
        rule: RecipeRule = RecipeRule.FIRST,
        verify: Callable[[Batch], None] | None = None,
    ) -> None:
        self.name, self.is_list, self.order = name, is_list, 0
        numbers: dict[bytes, int] = {}
        settled: set[int] = set()
        for batch, parameters in chunks:
            self.order, (members, symmetries), rows = batch.shape[1], canonical_batch(batch), {}
            for row, (key, symmetry) in enumerate(zip(_digests(members), symmetries.tolist(), strict=True)):
                is_new, number = key not in numbers, numbers.setdefault(key, len(numbers))
                is_preferred = rule is RecipeRule.CANONICAL and symmetry == 0 and number not in settled
                if is_new or is_preferred:
                    rows[number] = row
                if is_preferred:
                    settled.add(number)
            if verify:
                verify(batch[list(rows.values())])
            kept = (
                (number, bytes(batch[row].astype(np.uint16)), json.dumps(parameters[row]))
                for number, row in rows.items()
            )
            self._database.executemany("INSERT OR REPLACE INTO kept VALUES (?, ?, ?)", kept)
        self._length = len(numbers)

    @classmethod
    def of_generator(cls, installed: Installed[Generator], chunks: Iterable[Chunk], rule: RecipeRule) -> "Store":
        """Keep some of a generator's arrays, and verify them. Raise PluginError if it is faulty."""
        verify = partial(require_costas, installed) if installed.plugin.costas else None
        return cls(installed.name, chunks, is_list=installed.plugin.kind == "listed", rule=rule, verify=verify)

    @classmethod
    def of_list(cls, name: str, batch: Batch) -> "Store":
        """Keep some verified arrays that have no parameters."""
        return cls(name, [Chunk(batch, [{}] * len(batch))], is_list=True)

    def __len__(self) -> int:
        return self._length

    def arrays(self, numbers: Integers) -> NDArray[np.uint16]:
        """Return some arrays as they came."""
        joined = b"".join(self._fetch("array", number) for number in numbers.tolist())
        return np.frombuffer(joined, np.uint16).reshape(-1, self.order)

    def images(self, numbers: Integers, symmetries: Integers, length: int) -> Batch:
        """Return the first entries of an image of each of some arrays."""
        return images_of(self.arrays(numbers), symmetries)[:, :length]

    def heads(self, numbers: Integers) -> Heads:
        """Return the heads of their images."""
        pieces = in_pieces(numbers, max(1, CHUNK_DOTS // self.order))
        edges = [edges_of(self.arrays(piece).astype(np.int64)) for piece in pieces]
        return image_heads(np.concatenate([np.empty((4, 0), np.uint64), *edges], axis=1), self.order)

    def parameters(self, number: int) -> dict[str, Any]:
        """Return the parameters that build an array."""
        return dict(json.loads(self._fetch("parameters", number)))

    @cached_property
    def _database(self) -> sqlite3.Connection:
        return _scratch(self, "kept (number INTEGER PRIMARY KEY, array, parameters)")

    def _fetch(self, column: str, number: int) -> Any:
        return self._database.execute(f"SELECT {column} FROM kept WHERE number = ?", (number,)).fetchone()[0]


def sources_of(
    installed: Installed[Generator], order: int, rule: RecipeRule = RecipeRule.FIRST, *, use_orbits: bool = True
) -> Sequence[Source]:
    """Return a generator's orbits, or else a store of what it yields. Raise PluginError if it is faulty."""
    orbits = proved_orbits(installed, order, first=rule is RecipeRule.FIRST) if use_orbits else None
    return (
        [Store.of_generator(installed, generated(installed, order, verify=False), rule)] if orbits is None else orbits
    )


def _digests(batch: Batch) -> Iterator[bytes]:
    return (blake2b(array.tobytes(), digest_size=16).digest() for array in batch.astype(np.uint16))


def _scratch(owner: object, table: str) -> sqlite3.Connection:
    """Return a private database of one table, which is closed when its owner is gone."""
    database = sqlite3.connect("", check_same_thread=False)
    database.execute(f"CREATE TABLE {table}")
    weakref.finalize(owner, database.close)
    return database
