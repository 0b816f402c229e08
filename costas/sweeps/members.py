"""A family's members over one field, arranged so that symmetric pairs are measured once."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import starmap
from typing import Any

import numpy as np

from ..arrays.shapes import Batch
from ..arrays.symmetry import SYMMETRIES, image_batch
from ..plugins.family import MAX_FIELD, Family
from ..plugins.registry import Installed
from ..plugins.running import Chunk, checked_chunks
from .pairs import row_keys

_TRANSPOSE = SYMMETRIES.index("transpose")
"""Also the bit that is set in the index of every symmetry that swaps the axes."""


@dataclass(frozen=True)
class Members:
    """A family's distinct members, grouped in orbits under the symmetries of the square that map the family to itself.

    The first member of an orbit is its leader. Every pair of members is the image of a pair made of a leader and a
    later member, so only those pairs are measured. The symmetries are found by trying them, and are never assumed.
    """

    batch: Batch
    parameters: list[dict[str, Any]]
    leaders: list[int]
    """The index at which each orbit begins."""
    transposing: int | None
    """One of those symmetries that swaps the axes, and so the horizontal and vertical regions."""

    @property
    def digest(self) -> str:
        """A hash of the permutations in their sequence, which is all that `measure` depends on."""
        return hashlib.sha256(repr(self.batch.shape).encode() + self.batch.astype("<u2").tobytes()).hexdigest()

    def index(self, permutation: Batch) -> int:
        """Return the index of a member."""
        return int((self.batch == permutation).all(axis=1).argmax())


def members_of(installed: Installed[Family], q: int) -> Members | None:
    """Return a family's members over GF(q), or None if it has none."""
    chunks = list(member_chunks(installed, q))
    if not chunks:
        return None
    batch = np.concatenate([chunk.batch for chunk in chunks], dtype=np.int64)
    if batch.shape[1] > MAX_FIELD:
        raise installed.fault(f"has members of order {batch.shape[1]} at {q}, and a sweep takes at most {MAX_FIELD}")
    recipes = [recipe for chunk in chunks for recipe in chunk.parameters]
    position: dict[bytes, int] = {}
    for index, key in enumerate(row_keys(batch)):
        position.setdefault(key, index)
    distinct = np.array(list(position.values()))
    group = _symmetries(batch[distinct], position)
    orbit = np.min(list(group.values()), axis=0)
    sequence = np.argsort(orbit, kind="stable")
    leaders = np.flatnonzero(orbit[sequence] == distinct[sequence]).tolist()
    transposing = next((symmetry for symmetry in group if symmetry & _TRANSPOSE), None)
    return Members(batch[distinct[sequence]], [recipes[i] for i in distinct[sequence]], leaders, transposing)


def member_chunks(installed: Installed[Family], q: int) -> Iterator[Chunk]:
    """Yield what a family's `members` gives over GF(q), in its own sequence. The batches may be of any integer type.

    The built-in families hand over whole tables, which the tests check. Anything else is checked here.
    """
    with installed.blamed(f"at {q}"):
        members = installed.plugin.members(q)
        if installed.built_in and (blocks := getattr(members, "blocks", None)):
            yield from starmap(Chunk, blocks())
            return
    yield from checked_chunks(installed, lambda: members, f"at {q}")


def _symmetries(batch: Batch, position: dict[bytes, int]) -> dict[int, list[int]]:
    """Return each symmetry that maps the family to itself, with the position of each member's image."""

    def positions(images: Batch) -> list[int]:
        return [position.get(key, -1) for key in row_keys(images)]

    likely = [symmetry for symmetry in range(8) if positions(image_batch(batch[:1], symmetry)) != [-1]]
    transposed = image_batch(batch, _TRANSPOSE) if likely[-1] & _TRANSPOSE else batch  # The costly step, done once.
    moves = {
        symmetry: positions(image_batch(transposed if symmetry & _TRANSPOSE else batch, symmetry & ~_TRANSPOSE))
        for symmetry in likely
    }
    return {symmetry: moved for symmetry, moved in moves.items() if -1 not in moved}
