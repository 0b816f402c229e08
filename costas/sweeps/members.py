"""A family's members over one field, arranged so that symmetric pairs are measured once."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays.shapes import Batch
from ..arrays.symmetry import image_batch
from ..plugins.family import MAX_FIELD, Family
from ..plugins.registry import Installed
from ..plugins.running import checked_chunks


@dataclass(frozen=True)
class Members:
    """Distinct members, orbit by orbit under the symmetries of the square that map the family to itself.

    Every pair is the image of one made of an orbit's first member and a later member.
    """

    batch: Batch
    parameters: list[dict[str, Any]]
    leaders: list[int]
    """Where each orbit begins."""
    transposing: int | None
    """One of those symmetries that swaps the axes, and so the horizontal and vertical regions."""

    def index(self, permutation: Batch) -> int:
        return int((self.batch == permutation).all(axis=1).argmax())


def members_of(installed: Installed[Family], q: int) -> Members | None:
    """Return a family's members over GF(q), or None if it has none."""
    chunks = list(checked_chunks(installed, lambda: installed.plugin.members(q), f"at {q}"))
    if not chunks:
        return None
    batch = np.concatenate([chunk.batch for chunk in chunks])
    if batch.shape[1] > MAX_FIELD:
        raise installed.fault(f"has members of order {batch.shape[1]} at {q}, and a sweep takes at most {MAX_FIELD}")
    recipes = [recipe for chunk in chunks for recipe in chunk.parameters]
    position: dict[bytes, int] = {}
    for index, member in enumerate(batch):
        position.setdefault(member.tobytes(), index)
    distinct = np.array(list(position.values()))

    def images(symmetry: int, of: Batch) -> list[int]:
        return [position.get(row.tobytes(), -1) for row in image_batch(of, symmetry)]

    likely = {s: images(s, batch[distinct]) for s in range(8) if -1 not in images(s, batch[:1])}
    group = {symmetry: moved for symmetry, moved in likely.items() if -1 not in moved}
    orbit = np.min(list(group.values()), axis=0)
    sequence = np.argsort(orbit, kind="stable")
    leaders = np.flatnonzero(orbit[sequence] == distinct[sequence]).tolist()
    transposing = next((symmetry for symmetry in group if symmetry & 4), None)
    return Members(batch[distinct[sequence]], [recipes[i] for i in distinct[sequence]], leaders, transposing)
