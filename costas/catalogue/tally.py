"""Counting the classes and the arrays that some permutations stand for, without keeping them."""

from hashlib import blake2b

from ..arrays.shapes import Batch
from ..arrays.symmetry import canonical_batch, orbit_sizes


class Tally:
    """The different classes seen so far. Only a short digest of each is kept."""

    def __init__(self) -> None:
        self._sizes: dict[bytes, int] = {}

    def add(self, batch: Batch) -> None:
        """Count the class of each permutation, unless it has been counted."""
        members = canonical_batch(batch)[0]
        digests = (blake2b(member.tobytes(), digest_size=12).digest() for member in members)
        self._sizes.update(zip(digests, orbit_sizes(members).tolist(), strict=True))

    @property
    def classes(self) -> int:
        """How many classes there are."""
        return len(self._sizes)

    @property
    def arrays(self) -> int:
        """How many arrays those classes hold, with all their images."""
        return sum(self._sizes.values())
