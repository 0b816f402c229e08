"""The one owner of an order: its classes, what gives each of them, how many they are, and whether they are all."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays.shapes import Integers, Permutation, as_tuples
from ..plugins.proving import ProvedOrbit
from ..plugins.registry import Installed
from ..plugins.types import Census, Generator
from .completeness import Completeness
from .identification import solved
from .recipes import Recipe
from .sorted_classes import SortedClasses
from .sources import Source

Mask = NDArray[np.bool_]
"""Some of an order's classes, marked by their positions."""


class Origins(NamedTuple):
    """How a class is known: the name of each construction, and the name or credit of each list."""

    constructions: list[str]
    sources: list[str]


class Counted(NamedTuple):
    """A construction whose classes are too many to build and are in no orbits, so that they are only counted."""

    installed: Installed[Generator]
    census: Census


class Order:
    """What some sources give at one order, whether those are plugins and imports or come from a published file.

    Args:
        order: The number of dots.
        sources: The orbits and the stores.
        provenances: For a stored list's name, where it came from and whether it is exhaustive.
        untried: The constructions that were not run, so that no class can be called sporadic.
        disabled: The sources of Costas arrays that the config disables.
        counted: The construction that is only counted, if there is one.
    """

    def __init__(
        self,
        order: int,
        sources: Sequence[Source],
        *,
        provenances: Mapping[str, tuple[str, bool]],
        untried: Sequence[str] = (),
        disabled: Sequence[str] = (),
        counted: Counted | None = None,
    ) -> None:
        self.order, self.provenances, self.untried, self.counted = order, provenances, list(untried), counted
        self._disabled = tuple(disabled)
        self.orbits = sorted((each for each in sources if isinstance(each, ProvedOrbit)), key=len, reverse=True)
        """They are the first sources of the classes, with the largest first."""
        self.classes = SortedClasses(order, [*self.orbits, *(e for e in sources if not isinstance(e, ProvedOrbit))])

    @cached_property
    def constructions(self) -> dict[str, Mask]:
        """The classes that each construction gives."""
        given = self.by_name(each for each in self.classes.sources if not each.is_list)
        if self.counted:
            members = chain.from_iterable(map(as_tuples, self.classes.batches()))
            found = [solved(self.counted.installed, member, rebuild=False) is not None for member in members]
            given[self.counted.installed.name] = np.array(found, np.bool_)
        return given

    @cached_property
    def lists(self) -> dict[str, Mask]:
        """The classes that each stored list and each import holds."""
        return self.by_name(each for each in self.classes.sources if each.is_list)

    @cached_property
    def missing(self) -> Census:
        """The classes of the counted construction that no source gives."""
        if not self.counted:
            return Census(0, 0)
        installed, census = self.counted
        held = self.classes.sizes[self.constructions[installed.name]]
        if not 0 < len(held) <= census.classes:
            raise installed.fault(
                f"has a census of {census.classes} classes at order {self.order}, but "
                + (f"identifies {len(held)}" if len(held) else "yields no array there that it identifies")
            )
        return Census(census.classes - len(held), census.arrays - int(held.sum()))

    @property
    def class_count(self) -> int:
        """How many classes are known, with those that are only counted."""
        return len(self.classes) + self.missing.classes

    @property
    def array_count(self) -> int:
        """How many arrays they hold."""
        return int(self.classes.sizes.sum()) + self.missing.arrays

    @property
    def symmetric_count(self) -> int:
        """How many of them are symmetric. Past order 2, such a class has 4 arrays, and any other has 8."""
        return int((self.classes.sizes < 8).sum()) + (8 * self.missing.classes - self.missing.arrays) // 4

    @property
    def unconstructed(self) -> Mask:
        """The classes that no construction gives. They are sporadic if none is untried."""
        return ~self.union(self.constructions.values())

    @property
    def completeness(self) -> Completeness:
        """How the arrays compare with all that are known."""
        searched = any(exhaustive for _, exhaustive in self.provenances.values())
        return Completeness(self.order, self.array_count, self._disabled, searched)

    def origins(self, positions: Integers) -> list[Origins]:
        """Return how each of some classes is known."""
        found = [Origins([], []) for _ in positions]
        for part, masks in enumerate((self.constructions, self.lists)):
            for name, mask in masks.items():
                for row in np.flatnonzero(mask[positions]).tolist():
                    found[row][part].append(name)
        return found

    def parameters(self, positions: Integers) -> list[dict[str, dict[str, Any]]]:
        """Return for each of some classes the parameters of each construction: those with orbits, and then the rest."""
        found: list[dict[str, dict[str, Any]]] = [{} for _ in positions]
        sources = list(enumerate(self.classes.sources))
        by_name = sorted(sources[len(self.orbits) :], key=lambda each: each[1].name)
        for index, source in sources[: len(self.orbits)] + [each for each in by_name if not each[1].is_list]:
            numbers = np.full(len(self.classes), -1)
            numbers[self.classes.positions_in(index)] = np.arange(len(source))
            for row in np.flatnonzero(numbers[positions] >= 0).tolist():
                found[row].setdefault(source.name, source.parameters(int(numbers[positions[row]])))
        return found

    def recipes(self, position: int, member: Permutation) -> list[Recipe]:
        """Return a recipe for a canonical member from each construction. One that can name the member itself does."""
        recipes, solvers = {}, [self.counted.installed] if self.counted else []
        for index, number in self.classes.holders(position):
            source = self.classes.sources[index]
            if isinstance(source, ProvedOrbit):
                solvers.append(source.installed)
            if isinstance(source, ProvedOrbit) or not (source.is_list or source.name in recipes):
                symmetry = self.classes.symmetry_of(index, number)
                recipes[source.name] = Recipe(source.name, source.parameters(number), symmetry)
        for installed in solvers:
            if (parameters := solved(installed, member)) is not None:
                recipes[installed.name] = Recipe(installed.name, parameters, "identity")
        return [recipes[name] for name in sorted(recipes)]

    def by_name(self, sources: Iterable[Source]) -> dict[str, Mask]:
        """Return the classes of some of the sources. Those of one name count together."""
        masks: dict[str, Mask] = {}
        indices = {id(source): index for index, source in enumerate(self.classes.sources)}
        for source in sources:
            masks.setdefault(source.name, self.union([]))[self.classes.positions_in(indices[id(source)])] = True
        return masks

    def union(self, masks: Iterable[Mask]) -> Mask:
        """Return the classes that any of some masks marks."""
        return np.asarray(np.any([np.zeros(len(self.classes), np.bool_), *masks], axis=0))
