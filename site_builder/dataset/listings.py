"""What one generator or one import lists at one order. Each of these results is cached by itself."""

from hashlib import sha256
from itertools import islice
from typing import Any

import numpy as np

from costas.arrays.heads import Heads, edges_of, image_heads
from costas.arrays.shapes import Batch, Integers
from costas.arrays.symmetry import canonical_batch, images_of
from costas.catalogue.imports import Import
from costas.plugins.registry import Installed
from costas.plugins.running import generated, require_costas
from costas.plugins.types import Generator

from .job import Document


def listing_of(installed: Installed[Generator], order: int, first_only: bool) -> Document | None:
    """Reduce a generator's arrays to classes, and verify one array of each, which vouches for its images.

    Returns:
        None if it has no array. Otherwise the canonical `members`; their `recipes`; and a hash of the arrays in their
        `sequence`, on which designs depend. A recipe is the parameters of the member itself if the generator yields
        it, and otherwise of the first array of its class, with the index of the symmetry that gives the member.
    """
    recipes: dict[bytes, tuple[dict[str, Any], int]] = {}
    sequence = sha256()
    for batch, parameters in islice(generated(installed, order, verify=False), 1 if first_only else None):
        sequence.update(batch.astype(np.uint16).tobytes())
        members, symmetries = canonical_batch(batch)
        first_rows = []
        for row, (member, symmetry) in enumerate(zip(map(bytes, members), symmetries.tolist(), strict=True)):
            if member not in recipes:
                first_rows.append(row)
            if member not in recipes or (symmetry == 0 and recipes[member][1] != 0):
                recipes[member] = parameters[row], symmetry
        if installed.plugin.costas:
            require_costas(installed, batch[first_rows])
    if not recipes:
        return None
    rows = np.frombuffer(b"".join(recipes), np.int64).reshape(-1, order).tolist()
    return {"members": rows, "recipes": list(recipes.values()), "sequence": sequence.hexdigest()}


def listing_of_import(imported: Import, order: int) -> Document | None:
    """Do the same for an import, which has no recipes."""
    batch = imported.batch(order)
    return None if batch is None else {"members": canonical_batch(batch)[0].tolist(), "recipes": []}


def provenance_of(installed: Installed[Generator], order: int) -> tuple[str, bool] | None:
    """Return where a stored list came from, and whether it is exhaustive. Return None if the generator does not say."""
    with installed.blamed(f"in its provenance of order {order}"):
        provenance = installed.plugin.provenance(order) if installed.plugin.provenance else None
        return (str(provenance.statement), bool(provenance.exhaustive)) if provenance else None


class Listing:
    """One of those results, as a source for `SortedClasses`."""

    def __init__(self, name: str, listing: Document, is_list: bool) -> None:
        self.name, self.is_list = name, is_list
        self._members, self.recipes = np.array(listing["members"], np.int64), listing["recipes"]

    def __len__(self) -> int:
        return len(self._members)

    def images(self, numbers: Integers, symmetries: Integers, length: int) -> Batch:
        """Return the first entries of an image of each of some members."""
        return images_of(self._members[numbers], symmetries)[:, :length]

    def heads(self, numbers: Integers) -> Heads:
        """Return the heads of their images."""
        return image_heads(edges_of(self._members[numbers]), self._members.shape[1])

    def parameters(self, number: int) -> dict[str, Any]:
        """Return the parameters that build an array of a member's class."""
        return dict(self.recipes[number][0])
