"""Everything known at an order: the constructions, the stored lists and the user's imports."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, zip_longest
from os import PathLike
from pathlib import Path

from ..arrays.labels import label_of_canonical
from ..arrays.shapes import Batch, Permutation, as_order
from ..arrays.symmetry import SYMMETRIES, canonical_batch
from ..errors import InputError
from ..plugins.registry import Installed, Registry
from ..plugins.running import generated
from ..plugins.types import Generator
from .imports import Import, load_imports
from .recipes import Recipe
from .settings import registry_of


@dataclass
class Entry:
    """How a class is known: a recipe from each construction, and the name or credit of each list."""

    recipes: list[Recipe] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)


class Catalogue:
    """The catalogue in a folder, by default the current one."""

    def __init__(self, folder: str | PathLike[str] = ".", registry: Registry | None = None) -> None:
        self.folder = Path(folder)
        self.registry = registry or registry_of(self.folder)

    @cached_property
    def imports(self) -> list[Import]:
        return load_imports(self.folder)

    @property
    def constructions(self) -> list[Installed[Generator]]:
        """The sound ones. Callers that need every plugin ask the registry for `all` first."""
        return [each for each in self.registry.load(Generator).sound if each.plugin.is_construction]

    @property
    def lists(self) -> list[Installed[Generator]]:
        return [each for each in self.registry.load(Generator).sound if each.plugin.kind == "listed"]

    def listed(self, order: int) -> Iterator[tuple[str, Batch]]:
        """Yield the verified arrays of each stored list, with its generator's name or its credit."""
        for installed in self.lists:
            yield from ((installed.name, chunk.batch) for chunk in generated(installed, order))
        for imported in self.imports:
            if (batch := imported.batch(order)) is not None:
                yield imported.source, batch

    def entries(self, order: int, constructions: list[Installed[Generator]]) -> dict[Permutation, Entry]:
        """Return the classes that the lists and the given constructions hold, by sorted canonical member."""
        entries: dict[Permutation, Entry] = {}
        for installed in constructions:
            best: dict[Permutation, Recipe] = {}
            for batch, recipes in generated(installed, order):
                members, symmetries = canonical_batch(batch)
                for member, symmetry, recipe in zip(map(tuple, members.tolist()), symmetries, recipes, strict=True):
                    if member not in best or (symmetry == 0 and best[member].symmetry != SYMMETRIES[0]):
                        best[member] = Recipe(installed.name, recipe, SYMMETRIES[symmetry])
            for member, found in best.items():
                entries.setdefault(member, Entry()).recipes.append(found)
        for source, batch in self.listed(order):
            for member in map(tuple, canonical_batch(batch)[0].tolist()):
                if source not in (sources := entries.setdefault(member, Entry()).sources):
                    sources.append(source)
        return dict(sorted(entries.items()))

    def stream(self, order: int) -> Iterator[Batch]:
        """Yield at least one member of every known class, taking from each source in turn. Not verified."""
        sources = [(chunk.batch for chunk in generated(each, order, verify=False)) for each in self.constructions]
        turns = zip_longest((batch for _, batch in self.listed(order)), *sources)
        return (batch for batch in chain.from_iterable(turns) if batch is not None)

    def find(self, label: str) -> Permutation:
        """Return the canonical member of the class with a label."""
        order = as_order(int(label.partition(".")[0]))
        for batch in self.stream(order):
            for member in canonical_batch(batch)[0].tolist():
                if label_of_canonical(member) == label:
                    return tuple(member)
        raise InputError(f"no class in the catalogue has the label {label}; give the array itself")


def known_classes(order: int, *, folder: str | PathLike[str] = ".") -> list[Permutation]:
    """Return the sorted canonical member of every known class, with those imported into `folder`.

    >>> known_classes(4)
    [(1, 2, 4, 3), (1, 3, 4, 2)]
    """
    catalogue = Catalogue(folder)
    catalogue.registry.all(Generator)
    return list(catalogue.entries(as_order(order), catalogue.constructions))
