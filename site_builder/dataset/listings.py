"""What one generator or one import gives at one order. Each of these results is cached by itself."""

import struct
from collections.abc import Iterable
from functools import cached_property
from hashlib import sha256
from itertools import islice
from typing import Any, TypedDict

import numpy as np

from costas.arrays.symmetry import canonical_batch, orbit_sizes
from costas.catalogue.identification import solved
from costas.catalogue.imports import Import
from costas.catalogue.known import first_recipes, member_bytes, members_of
from costas.plugins.registry import Installed
from costas.plugins.running import Chunk, generated
from costas.plugins.types import Generator

Parameters = dict[str, Any]


class Listing(TypedDict):
    """The classes that a source gives at an order. A short hash of its canonical member names each class."""

    classes: dict[str, tuple[Parameters, int, int]]
    """For each class: its parameters, the index of the symmetry that gives its canonical member, and its size."""
    members: dict[str, list[int]]
    """The canonical members of all the classes, or only the least, since a large order has millions of dots."""
    sequence: str
    """A hash of the arrays in the sequence that they came in. Designs depend on it."""


class Overlap(TypedDict):
    """The classes of a listing that the order's largest construction gives too."""

    parameters: dict[str, Parameters]
    """That construction's parameters for each such class."""
    members: dict[str, list[int]]
    """The least of their canonical members."""


class Source:
    """The arrays of one generator or import at one order. They are made only if a result is not in the cache."""

    def __init__(self, order: int, origin: Installed[Generator] | Import, *, first_only: bool = False) -> None:
        self._order, self._origin, self._first_only = order, origin, first_only
        self._sequence = sha256()

    def listing(self, all_members: bool) -> Listing | None:
        """Verify the source's classes and describe them. Return None if it has none at this order."""
        if not self._recipes:
            return None
        members = members_of(self._recipes, self._order)
        names, sizes = list(map(_name, self._recipes)), orbit_sizes(members).tolist()
        kept = range(len(names)) if all_members else [names.index(_name(min(self._recipes)))]
        return Listing(
            classes={name: (*how, size) for name, how, size in zip(names, self._recipes.values(), sizes, strict=True)},
            members={names[row]: members[row].tolist() for row in kept},
            sequence=self._sequence.hexdigest(),
        )

    def overlap(self, largest: Installed[Generator]) -> Overlap:
        """Ask the construction that is counted and not listed which of the source's classes it gives."""
        found = Overlap(parameters={}, members={})
        for member in sorted(self._recipes):
            rows = struct.unpack(f">{self._order}H", member)
            # Only the least of these classes can be shown with its recipe. The others are only counted.
            shown = not found["members"]
            if (parameters := solved(largest, rows, rebuild=shown)) is not None:
                found["parameters"][_name(member)] = parameters
                found["members"] = found["members"] or {_name(member): list(rows)}
        return found

    @cached_property
    def _recipes(self) -> dict[bytes, tuple[Parameters, int]]:
        if isinstance(self._origin, Import):
            if (batch := self._origin.batch(self._order)) is None:
                return {}
            self._sequence.update(batch.tobytes())
            return {member: ({}, 0) for member in member_bytes(canonical_batch(batch)[0])}
        chunks = generated(self._origin, self._order, verify=False)
        return first_recipes(self._origin, self._hashed(islice(chunks, 1 if self._first_only else None)))

    def _hashed(self, chunks: Iterable[Chunk]) -> Iterable[Chunk]:
        for chunk in chunks:
            self._sequence.update(chunk.batch.astype(np.uint16).tobytes())
            yield chunk


def census_of(installed: Installed[Generator], order: int) -> tuple[int, int] | None:
    """Return how many classes and arrays a generator says that it gives, or None if it cannot count them."""
    with installed.blamed(f"in its census of order {order}"):
        census = installed.plugin.census(order) if installed.plugin.census else None
        return (int(census.classes), int(census.arrays)) if census else None


def provenance_of(installed: Installed[Generator], order: int) -> tuple[str, bool] | None:
    """Return where a stored list came from, and whether it is exhaustive. Return None if the generator does not say."""
    with installed.blamed(f"in its provenance of order {order}"):
        provenance = installed.plugin.provenance(order) if installed.plugin.provenance else None
        return (str(provenance.statement), bool(provenance.exhaustive)) if provenance else None


def _name(member: bytes) -> str:
    return sha256(member).hexdigest()[:24]
