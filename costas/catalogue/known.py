"""Everything known at an order: the constructions, the stored lists and the user's imports."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain, zip_longest
from os import PathLike
from pathlib import Path

from ..arrays.labels import labels_of_canonical
from ..arrays.shapes import Batch, Permutation, as_order, as_tuples
from ..arrays.symmetry import canonical_batch
from ..errors import InputError
from ..plugins.proving import proved_orbits
from ..plugins.registry import DISTRIBUTION, Installed, Registry, distribution_of
from ..plugins.running import generated, provenance_of
from ..plugins.types import Generator
from .completeness import Completeness
from .imports import Import, load_imports
from .order import Order
from .settings import SettingsFile, default_settings, registry_of
from .sources import RecipeRule, Store, sources_of


class Catalogue:
    """The arrays that are known from the plugins and from the imports in a folder.

    Args:
        folder: Holds catalogue.yml and imports/. By default it is the current folder.
        registry: The plugins. By default they are those that the folder's config does not disable.
    """

    def __init__(self, folder: str | PathLike[str] = ".", registry: Registry | None = None) -> None:
        self.folder = Path(folder)
        if not self.folder.is_dir():
            raise InputError(f"there is no folder {self.folder}; a catalogue's folder holds catalogue.yml or imports/")
        self.registry = registry or registry_of(self.folder)

    @cached_property
    def imports(self) -> list[Import]:
        """The user's imported lists. Reading them raises InputError if a file is damaged."""
        return load_imports(self.folder)

    @property
    def constructions(self) -> list[Installed[Generator]]:
        """The constructions that loaded without a fault. To insist on all of them, call `registry.all` first."""
        return [each for each in self.registry.load(Generator).sound if each.plugin.is_construction]

    @property
    def lists(self) -> list[Installed[Generator]]:
        """The generators of stored lists that loaded without a fault."""
        return [each for each in self.registry.load(Generator).sound if each.plugin.kind == "listed"]

    def stored(self, order: int) -> Iterator[tuple[str, Batch]]:
        """Yield the verified arrays of each stored list, with its generator's name or its credit."""
        for installed in self.lists:
            yield from ((installed.name, chunk.batch) for chunk in generated(installed, order))
        for imported in self.imports:
            if (batch := imported.batch(order)) is not None:
                yield imported.source, batch

    @property
    def disabled_sources(self) -> tuple[str, ...]:
        """The names of the disabled generators, but for built-in ones whose permutations are not Costas arrays."""
        disabled = self.registry.disabled_generators() if self.registry.disabled else []
        # A third party's plugin may be disabled because it is broken, so it is not imported to ask.
        entries = (entry for entry in self.registry.entry_points(Generator) if entry.name in disabled)
        harmless = {each.name for each in entries if distribution_of(each) == DISTRIBUTION and not each.load().costas}
        return tuple(name for name in disabled if name not in harmless)

    @cached_property
    def listed_to(self) -> int:
        """The last order whose classes a build of this catalogue writes out."""
        path = self.folder / "catalogue.yml"
        orders = (SettingsFile(path).content.get("orders") if path.exists() else None) or {}
        try:
            return int(float(orders.get("listed_to") or default_settings()["orders"]["listed_to"]))
        except (AttributeError, TypeError, ValueError, OverflowError):
            raise InputError(f"{path}: orders.listed_to must be a whole number, such as 100") from None

    def order(self, order: int, *, use_orbits: bool = True) -> Order:
        """Return what the constructions, the lists and the imports hold at an order."""
        generators = [*self.constructions, *self.lists]
        given = (sources_of(each, order, RecipeRule.CANONICAL, use_orbits=use_orbits) for each in generators)
        sources = list(chain.from_iterable(given))
        for imported in self.imports:
            if (batch := imported.batch(order)) is not None:
                sources.append(Store.of_list(imported.source, batch))
        provenances = {each.name: found for each in self.lists if (found := provenance_of(each, order))}
        return Order(order, sources, provenances=provenances, disabled=self.disabled_sources)

    def members(self, order: int) -> list[Permutation]:
        """Return the canonical members of an order's classes, sorted."""
        return [member for batch in self.order(order).classes.batches() for member in as_tuples(batch)]

    def completeness(self, order: int, held: int | None = None) -> Completeness:
        """Compare the catalogue with what is known at an order, and count its arrays only if that takes a count.

        Args:
            order: The order.
            held: How many arrays the catalogue holds there, if the caller has counted them already.

        Raises:
            CostasError: A generator is faulty, or an import is damaged.
        """
        if held is None and (total := Completeness(order, None).total) is not None:
            provenances = filter(None, (provenance_of(each, order) for each in self.lists if each.built_in))
            held = total if any(exhaustive for _, exhaustive in provenances) else self.order(order).array_count
        return Completeness(order, held, self.disabled_sources)

    def stream(self, order: int) -> Iterator[Batch]:
        """Yield at least one member of every known class, taking a batch from each source in turn.

        The constructions' arrays are not verified, so the caller must verify those that it keeps.
        """
        sources = [_class_members(each, order) for each in self.constructions]
        turns = zip_longest((batch for _, batch in self.stored(order)), *sources)
        return (batch for batch in chain.from_iterable(turns) if batch is not None)

    def find(self, label: str) -> Permutation:
        """Return the canonical member of the class with a label, or raise InputError if there is no such class."""
        order = as_order(int(label.partition(".")[0]))
        for batch in self.stream(order):
            members = canonical_batch(batch)[0]
            if label in (labels := labels_of_canonical(members)):
                return as_tuples(members)[labels.index(label)]
        raise InputError(f"no class in the catalogue has the label {label}; give the array itself")


def _class_members(installed: Installed[Generator], order: int) -> Iterator[Batch]:
    """Yield at least one array of each of a construction's classes: the members of its orbits, or all that it lists."""
    orbits = proved_orbits(installed, order)
    if orbits is None:
        yield from (chunk.batch for chunk in generated(installed, order, verify=False))
    for orbit in orbits or []:
        yield from orbit.batches()


def known_classes(order: int, *, folder: str | PathLike[str] = ".") -> list[Permutation]:
    """List every class of an order that the constructions, the stored lists or your imports hold.

    Args:
        order: The number of dots.
        folder: The catalogue's folder, which holds `catalogue.yml` and `imports/`.

    Returns:
        The canonical member of each class, sorted. Each has been verified.

    Raises:
        InputError: The order is out of range, or an import is damaged.
        PluginError: A generator is faulty.

    Examples:
        >>> known_classes(4)
        [(1, 2, 4, 3), (1, 3, 4, 2)]
    """
    catalogue = Catalogue(folder)
    catalogue.registry.all(Generator)
    return catalogue.members(as_order(order))
