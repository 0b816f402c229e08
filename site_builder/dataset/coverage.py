"""Counting an order's classes without listing the largest construction."""

from dataclasses import dataclass, field
from itertools import islice

from costas.arrays.shapes import Permutation
from costas.arrays.symmetry import canonical_batch
from costas.catalogue.identification import solved
from costas.catalogue.known import Catalogue, Entry
from costas.catalogue.recipes import Recipe
from costas.plugins.registry import Installed
from costas.plugins.running import generated
from costas.plugins.types import Census, Generator


@dataclass
class Coverage:
    """The classes of an order: some one by one, and the rest, all of one construction, only counted."""

    entries: dict[Permutation, Entry]
    counted: Census = field(default_factory=lambda: Census(0, 0))
    counted_name: str | None = None
    overlap: set[Permutation] = field(default_factory=set)
    """The entries that the census counts too."""


def cover(catalogue: Catalogue, order: int, constructions: list[Installed[Generator]]) -> Coverage:
    """List every construction but the one with the largest census, which gives only its first array."""
    counts = [(census, each) for each in constructions if (census := _census(each, order))]
    empty = [each.name for census, each in counts if not census.classes]
    census, largest = max(counts, key=lambda pair: pair[0].classes, default=(None, None))
    rest = [each for each in constructions if each is not largest and each.name not in empty]
    entries = catalogue.entries(order, rest)
    if census is None or largest is None or not census.classes:
        return Coverage(entries)

    overlap = set()
    for batch, _ in islice(generated(largest, order), 1):
        entries.setdefault(tuple(canonical_batch(batch)[0][0].tolist()), Entry())
    for member, entry in entries.items():
        if (parameters := solved(largest, member)) is not None:
            entry.recipes.append(Recipe(largest.name, parameters, "identity"))
            overlap.add(member)
    if not overlap:
        raise largest.fault(f"has a census of order {order}, but yields no array there that it identifies")
    return Coverage(dict(sorted(entries.items())), census, largest.name, overlap)


def _census(installed: Installed[Generator], order: int) -> Census | None:
    with installed.blamed(f"in its census of order {order}"):
        census = installed.plugin.census(order) if installed.plugin.census else None
        return census and Census(int(census.classes), int(census.arrays))
