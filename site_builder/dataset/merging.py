"""Putting together what the generators and the imports give at one order."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from costas.arrays.labels import label_of_canonical
from costas.arrays.shapes import Integers, Permutation, as_tuples
from costas.arrays.symmetry import SYMMETRIES, canonical_batch
from costas.catalogue.identification import solved
from costas.catalogue.sorted_classes import SortedClasses
from costas.plugins.proving import ProvedOrbit
from costas.plugins.registry import Installed
from costas.plugins.types import Census, Generator

from ..engine.results import Result
from .job import Document
from .listings import Listing
from .orbits import described_orbits

Mask = NDArray[np.bool_]
"""Some of an order's classes, marked by their positions."""


class Share(NamedTuple):
    """What one source lists."""

    name: str
    """A generator's name, or an import's credit."""
    role: str
    """`construction`, `list`, or `example` for only the first array of a construction."""
    listing: Result


class Counted(NamedTuple):
    """A construction that is neither listed nor in orbits."""

    installed: Installed[Generator]
    census: Census


class Ingredients(NamedTuple):
    """All that the classes of an order are made from, but for the orbits. A source that gives nothing has no share."""

    order: int
    full: bool
    """Whether every class is to be shown, and there are no orbits."""
    untried: list[str]
    shares: list[Share]
    counted: Counted | None
    provenances: dict[str, tuple[str, bool]]

    @property
    def key(self) -> object:
        """The ingredients, with hashes in place of results."""
        counted = self.counted and (self.counted.installed.name, vars(self.counted.census))
        shares = [(name, role, listing.digest) for name, role, listing in self.shares]
        return self.full, self.untried, shares, counted, self.provenances


class Merger:
    """The classes of an order, and which of its sources give each."""

    def __init__(self, ingredients: Ingredients, orbits: list[ProvedOrbit]) -> None:
        self._ingredients, self._counted = ingredients, ingredients.counted
        self._orbits = sorted(orbits, key=len, reverse=True)
        listings = [Listing(name, listing.value, role == "list") for name, role, listing in ingredients.shares]
        self._classes = SortedClasses(ingredients.order, [*self._orbits, *listings])
        self._roles = ["orbit"] * len(orbits) + [share.role for share in ingredients.shares]
        self._given = self._by_name("orbit", "construction")
        self._first_arrays = self._by_name("example")
        for orbit in orbits:
            if orbit.name in self._first_arrays and not self._given[orbit.name][self._first_arrays[orbit.name]].all():
                raise orbit.installed.fault(f"yields an array of order {orbit.order} that its orbits do not hold")
        if self._counted:
            self._given[self._counted.installed.name] = self._identified(self._counted.installed)

    def orbits(self) -> list[Document]:
        """Return the field `orbits` of the order's file, which depends on no other ingredient."""
        return described_orbits(self._orbits, self._classes)

    def fields(self) -> Document:
        """Return the file's other fields that need no analysis, and `searched`: whether a list is exhaustive."""
        ingredients, sizes = self._ingredients, self._classes.sizes
        constructions = {name: int(mask.sum()) for name, mask in self._given.items()}
        # Past order 2, a class has 4 arrays if it is symmetric, and otherwise 8.
        symmetric, missing = int((sizes < 8).sum()), Census(0, 0)
        if self._counted:
            missing = self._missing(self._counted)
            constructions[self._counted.installed.name] += missing.classes
            symmetric += (8 * missing.classes - missing.arrays) // 4
        document = {
            "class_count": len(sizes) + missing.classes,
            "array_count": int(sizes.sum()) + missing.arrays,
            "symmetric_count": symmetric,
            "sporadic_count": 0 if ingredients.untried else int((~self._union(self._given.values())).sum()),
            "constructions": dict(sorted(constructions.items())),
            "untried": ingredients.untried,
            "searched": any(exhaustive for _, exhaustive in ingredients.provenances.values()),
            "sources": self._sources(),
            "classes": self._entries(np.arange(len(sizes)) if ingredients.full else self._shown()),
        }
        if self._counted and missing.classes:
            document["missing"] = _admission(self._counted.installed.name, missing.classes)
        return document

    def _by_name(self, *roles: str) -> dict[str, Mask]:
        """Return the classes of the sources that have some roles."""
        masks: dict[str, Mask] = {}
        for index, (source, role) in enumerate(zip(self._classes.sources, self._roles, strict=True)):
            if role in roles:
                masks.setdefault(source.name, self._union([]))[self._classes.positions_in(index)] = True
        return masks

    def _union(self, masks: Iterable[Mask]) -> Mask:
        return np.asarray(np.any([np.zeros(len(self._classes), np.bool_), *masks], axis=0))

    def _identified(self, installed: Installed[Generator]) -> Mask:
        members = chain.from_iterable(map(as_tuples, self._classes.batches()))
        return np.array([solved(installed, member, rebuild=False) is not None for member in members], np.bool_)

    def _missing(self, counted: Counted) -> Census:
        """Count the classes of the counted construction that no other source gives."""
        held = self._classes.sizes[self._given[counted.installed.name]]
        missing = Census(counted.census.classes - len(held), counted.census.arrays - int(held.sum()))
        if not len(held) or missing.classes < 0:
            raise counted.installed.fault(
                f"has a census of {counted.census.classes} classes at order {self._ingredients.order}, but "
                + (f"identifies {len(held)}" if len(held) else "yields no array there that it identifies")
            )
        return missing

    def _shown(self) -> Integers:
        """Return the classes for `classes`: the examples, and those of which the orbits do not tell everything."""
        shown = ~self._union(self._by_name("orbit").values()) | self._union(self._by_name("construction").values())
        shown[self._examples()] = True
        return np.flatnonzero(shown)

    def _examples(self) -> list[int]:
        """Choose a class for each construction, where one class may serve several.

        Each takes the least of its classes that is offered. A list offers all its classes, and a construction with an
        `example` offers that. Any other offers its least class, and the least that it shares with one of those.
        """
        examples = self._first_arrays
        others = [mask for name, mask in self._given.items() if name not in examples]
        offered = self._union([*examples.values(), *self._by_name("list").values()])
        for mask in [*others, *(other & self._given[name] for other in others for name in examples)]:
            offered[mask.argmax()] |= mask.any()
        return [int(least.argmax()) for mask in self._given.values() if (least := mask & offered).any()]

    def _entries(self, positions: Integers) -> list[Document]:
        members = map(tuple, self._classes.members(positions).tolist())
        return [self._entry(*each) for each in zip(positions.tolist(), members, strict=True)]

    def _entry(self, position: int, member: Permutation) -> Document:
        holders, recipes, lists = self._classes.holders(position), {}, []
        for index, number in holders:
            source = self._classes.sources[index]
            if isinstance(source, ProvedOrbit):
                recipes[source.name] = _recipe_from_orbit(source, number, member)
            elif isinstance(source, Listing) and self._roles[index] == "construction":
                recipes[source.name] = source.recipes[number]
            elif source.is_list and source.name not in lists:
                lists.append(source.name)
        if self._counted and (parameters := solved(self._counted.installed, member)) is not None:
            recipes[self._counted.installed.name] = parameters, 0
        return {
            "label": label_of_canonical(member),
            "permutation": member,
            "constructions": [
                {"generator": name, "parameters": parameters, "symmetry": SYMMETRIES[symmetry]}
                for name, (parameters, symmetry) in sorted(recipes.items())
            ],
            "sources": lists,
            "sporadic": not self._ingredients.untried and not recipes,
            **({"member": holders[0]} if holders[0][0] < len(self._orbits) else {}),
        }

    def _sources(self) -> list[Document]:
        held = self._by_name("list")
        statements = {name: statement for name, (statement, _) in self._ingredients.provenances.items()}
        for name in sorted(held, key=lambda name: int(held[name].argmax())):
            statements.setdefault(name, f"Verified here, and credited to: {name}")
        return [
            {"name": name, "statement": text, "classes": int(held[name].sum()) if name in held else 0}
            for name, text in statements.items()
        ]


def _recipe_from_orbit(orbit: ProvedOrbit, number: int, member: Permutation) -> tuple[Document, int]:
    """Return the parameters of the canonical member itself, or else those of the orbit's member."""
    if (parameters := solved(orbit.installed, member)) is not None:
        return parameters, 0
    return orbit.parameters(number), int(canonical_batch(orbit.member(number))[1][0])


def _admission(generator: str, classes: int) -> Document:
    statement = (
        f"The files do not hold {classes:,} of the classes that are counted at this order. The generator "
        f"{generator} counts them by a formula, and offers no orbits for them."
    )
    return {"generator": generator, "classes": classes, "statement": statement}
