"""Counting the values that an analysis gives to some classes of an order. Every summary is drawn from such a tally."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from types import NoneType
from typing import Literal, NamedTuple

import numpy as np

from costas.arrays.labels import labels_of_canonical
from costas.arrays.shapes import Integers
from costas.catalogue.measuring import measure_classes
from costas.catalogue.order import Mask, Order
from costas.plugins.columns import Column
from costas.plugins.registry import Installed
from costas.plugins.types import Analysis

from .job import Document

MOST_HOLDERS = 3
LARGEST_NUMBER = 1e300
"""Floating point cannot take the mean or the range of numbers much beyond this."""

Kind = Literal["whole", "yes_no", "number"]
"""A field is `whole` if every class has a whole number. Some classes may lack a value of the other two kinds."""

Place = tuple[int, int]
"""The index of one of an order's orbits, and the number of a member."""

Counts = dict[float, int]
"""How many classes have each value."""


class Group(NamedTuple):
    """The classes that exactly these constructions give."""

    constructions: list[str]
    classes: int


class FieldTally(NamedTuple):
    """One field's values in each group, and the labels of the first classes with its least and its greatest."""

    kind: Kind
    counts: list[Counts]
    min_at: list[str]
    max_at: list[str]


class Tally(NamedTuple):
    """The fields of numbers, or of yes and no, of one analysis."""

    groups: list[Group]
    """The largest comes first."""
    fields: dict[str, FieldTally]
    places: dict[str, Place]
    """Where to find those labelled classes that are in an orbit."""


class Population:
    """Some classes of an order, numbered from 0 in sorted sequence, whose values are to be tallied.

    Args:
        size: How many they are.
        constructions: Those of them that each construction gives.
        identify: Returns the label of a class, and its place if it is in an orbit.
    """

    def __init__(
        self, size: int, constructions: Mapping[str, Mask], identify: Callable[[int], tuple[str, Place | None]]
    ) -> None:
        groups: list[tuple[list[str], Integers]] = [([], np.arange(size))]
        for name, mask in sorted(constructions.items()):
            within = [([*names, name], numbers[mask[numbers]]) for names, numbers in groups]
            without = [(names, numbers[~mask[numbers]]) for names, numbers in groups]
            groups = [group for group in within + without if len(group[1])]
        self._groups = sorted(groups, key=lambda group: (-len(group[1]), group[0]))
        self._identify = cache(identify)

    @classmethod
    def of_entries(cls, entries: Sequence[Document]) -> "Population":
        """Return the classes that an order's file writes out."""
        masks = defaultdict[str, Mask](lambda: np.zeros(len(entries), np.bool_))
        for number, entry in enumerate(entries):
            for recipe in entry["constructions"]:
                masks[recipe["generator"]][number] = True
        return cls(len(entries), masks, lambda number: (entries[number]["label"], None))

    def tally(self, columns: Mapping[str, Column]) -> Tally:
        """Count the values of each field, given one for each class."""
        fields, places = {}, dict[str, Place]()

        def labels(numbers: Integers) -> list[str]:
            found = dict(map(self._identify, numbers[:MOST_HOLDERS].tolist()))
            places.update({label: place for label, place in found.items() if place})
            return list(found)

        for name, column in columns.items():
            if kind := kind_of(column):
                counts = [_counted(column[numbers], kind) for _, numbers in self._groups]
                least, greatest = (extreme(extreme(each) for each in counts if each) for extreme in (min, max))
                holders = (
                    labels(np.flatnonzero(column == end)) if least < greatest else [] for end in (least, greatest)
                )
                fields[name] = FieldTally(kind, counts, *holders)
        return Tally([Group(names, len(numbers)) for names, numbers in self._groups], fields, places)


class EveryClass:
    """All the classes of an order, most of which its file gives only as members of orbits."""

    def __init__(self, order: Order) -> None:
        self._classes, self._orbit_count = order.classes, len(order.orbits)
        self._population = Population(len(order.classes), order.constructions, self._identify)

    def tally(self, installed: Installed[Analysis], examples: Mapping[str, Column], threads: int | None) -> Tally:
        """Measure them, leaving out the fields that the values of some examples show to be no numbers."""
        fields = [name for name, column in examples.items() if kind_of(column) or _types(column) == {NoneType}]
        positions = np.arange(len(self._classes))
        return self._population.tally(measure_classes(self._classes, installed, positions, fields, threads=threads))

    def _identify(self, position: int) -> tuple[str, Place | None]:
        [label] = labels_of_canonical(self._classes.members(np.array([position])))
        first = self._classes.holders(position)[0]
        return label, first if first[0] < self._orbit_count else None


def as_columns(values: Mapping[str, list[object]]) -> dict[str, Column]:
    """Turn each field's list of JSON values into a column."""
    return {name: np.fromiter(each, object, len(each)) for name, each in values.items()}


def kind_of(column: Column) -> Kind | None:
    """Return the kind of a field, or None if it cannot be summarised."""
    types = _types(column)
    present = types - {NoneType}
    if present == {bool}:
        return "yes_no"
    if not present or present - {int, float}:
        return None
    numbers = np.array([value for value in column if value is not None], object) if NoneType in types else column
    if np.abs(numbers).max() > LARGEST_NUMBER:
        return None
    return "whole" if types == {int} else "number"


def _types(column: Column) -> set[type]:
    return set(map(type, (column if column.dtype == object else column[:1]).tolist()))


def _counted(values: Column, kind: Kind) -> Counts:
    counts = Counter(values.tolist())
    del counts[None]
    return {int(value) if kind == "yes_no" else value: counts[value] for value in sorted(counts)}
