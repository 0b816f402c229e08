"""A published catalogue, read back. Nothing in its files is trusted: each array is verified, and each orbit proved."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from os import PathLike
from typing import Any, NamedTuple

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch, as_batch, as_order
from ..arrays.symmetry import INVERSE, SYMMETRIES, canonical_batch, images_of
from ..errors import CostasError, InputError
from ..plugins.orbit import Orbit
from ..plugins.proving import MOST_MEMBERS, ProvedOrbit, proved_orbits
from ..plugins.registry import Installed
from ..plugins.running import Chunk
from ..plugins.types import Generator
from .dataset_files import INDEX, DatasetFiles
from .order import Order
from .sources import Store

SCHEMA_VERSION = 1

Document = Mapping[str, Any]


class PublishedOrder(Order):
    """An order as its file gives it.

    Args:
        document: The content of `orders/<n>.json`.
        name: What messages call the file.

    Raises:
        InputError: The file is of another schema version, is damaged, or holds an array that is not Costas.
    """

    def __init__(self, document: Document, name: str) -> None:
        require_version(document, name)
        with _blamed(name):
            order, entries = as_order(document["order"]), document["classes"]
            members = _members(entries, order)
            super().__init__(
                order,
                [*_orbits(document.get("orbits", []), order), *_stores(entries, members)],
                provenances={"the file": (name, document["completeness"] == "complete")},
                disabled=list(map(_text, document.get("unconsulted", []))),
            )
            self.withheld = int((document.get("missing") or {}).get("classes", 0))
            """How many classes the file counts, but does not hold."""
            if len(self.classes) + self.withheld != document["class_count"]:
                raise InputError(f"it counts {document['class_count']!r} classes, but holds {len(self.classes):,}")
            results = ({key: {**fields} for key, fields in entry["analyses"].items()} for entry in entries)
            self.values = dict(zip(self.classes.find(members).tolist(), results, strict=True))


class Described(NamedTuple):
    """What a dataset says of one of its analyses."""

    distribution: str
    example: dict[str, Any]
    """The values of one array, which show the fields' names and kinds."""


class Plugins(NamedTuple):
    """The plugins that made a dataset."""

    constructions: list[str]
    analyses: dict[str, Described]


class Dataset:
    """A published catalogue, of which only the files that are needed are read.

    Args:
        place: A site's folder, its `data/`, its zip archive, or its http(s) address.

    Raises:
        InputError: There is no dataset there, or it cannot be read.
    """

    def __init__(self, place: str | PathLike[str]) -> None:
        self._files = DatasetFiles(place)
        index = _parsed(self._files.index, self._files.name(INDEX))
        with _blamed(self._files.name(INDEX)):
            self.orders = {as_order(summary["order"]) for summary in index["orders"]}

    def order(self, order: int) -> PublishedOrder:
        """Return one of its orders."""
        path = f"orders/{order}.json"
        found = PublishedOrder(self._document(path), self._files.name(path))
        if found.order != order:
            raise InputError(f"{self._files.name(path)} is damaged: it holds order {found.order}")
        return found

    @cached_property
    def plugins(self) -> Plugins:
        """The names of its constructions, and its analyses by their names."""
        document = self._document("plugins.json")
        with _blamed(self._files.name("plugins.json")):
            generators, analyses = document["generators"], document["analyses"]
            return Plugins(
                [_text(each["name"]) for each in generators if each["costas"] and each["kind"] != "listed"],
                {_text(e["name"]): Described(_text(e["distribution"]), {**e["example"]["values"]}) for e in analyses},
            )

    def _document(self, path: str) -> Document:
        return _parsed(self._files.read(path), self._files.name(path))


def require_version(document: Any, name: str) -> None:
    """Raise InputError unless a JSON value is a file of a dataset that this release can read."""
    if not isinstance(document, Mapping) or "schema_version" not in document:
        raise InputError(f"{name} is not a file of a Costas Atlas dataset: it has no schema_version")
    if (version := document["schema_version"]) != SCHEMA_VERSION:
        raise InputError(f"{name} has schema version {version!r}; this release reads version {SCHEMA_VERSION}")


def _parsed(content: bytes, name: str) -> Document:
    def number(text: str) -> float:
        if not np.isfinite(value := float(text)):
            raise ValueError(f"{text} is not a number that JSON can hold")
        return value

    try:
        document: Document = json.loads(content, parse_float=number, parse_constant=number)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is damaged, or is not JSON: {error}") from None
    require_version(document, name)
    return document


@contextmanager
def _blamed(name: str) -> Iterator[None]:
    """Turn whatever goes wrong in taking a file's content apart into an InputError that names the file."""
    try:
        yield
    except KeyError as error:
        raise InputError(f"{name} is damaged: it lacks the field {error}") from None
    except CostasError as error:
        raise InputError(f"{name} cannot be used: {error}") from None
    except (TypeError, ValueError, AttributeError, IndexError, OverflowError) as error:
        raise InputError(f"{name} is damaged: a field has the wrong kind of value ({error})") from None


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(f"expected a text, not a {type(value).__name__}")
    return value


def _members(entries: list[Document], order: int) -> Batch:
    """Return the permutations of the classes that are written out, verified."""
    batch = as_batch([entry["permutation"] for entry in entries]) if entries else np.empty((0, order), np.int64)
    if batch.shape[1] != order:
        raise InputError(f"its classes are of order {batch.shape[1]}, not {order}")
    checks = {
        "is not a Costas array": costas_mask(batch),
        "is not its class's canonical member": (canonical_batch(batch)[0] == batch).all(axis=1),
        "has no construction and no source": np.array(
            [bool(e["constructions"] or e["sources"]) for e in entries], bool
        ),
    }
    for fault, sound in checks.items():
        if not sound.all():
            raise InputError(f"entry {sound.argmin() + 1} of its classes {fault}")
    return batch


def _stores(entries: list[Document], members: Batch) -> Iterator[Store]:
    """Yield a store for each construction and each list that the entries name."""
    recipes, lists = defaultdict[str, dict[int, Document]](dict), defaultdict[str, list[int]](list)
    for row, entry in enumerate(entries):
        for recipe in entry["constructions"]:
            recipes[_text(recipe["generator"])][row] = recipe
        for source in entry["sources"]:
            lists[_text(source)].append(row)
    for name, by_row in recipes.items():
        undoing = np.array([INVERSE[SYMMETRIES.index(recipe["symmetry"])] for recipe in by_row.values()])
        parameters = [{**recipe["parameters"]} for recipe in by_row.values()]
        yield Store(name, [Chunk(images_of(members[list(by_row)], undoing), parameters)])
    yield from (Store.of_list(name, members[rows]) for name, rows in lists.items())


def _orbits(described: list[Document], order: int) -> Iterator[ProvedOrbit]:
    """Yield the orbits, each proved as if a generator had given it."""
    room = MOST_MEMBERS
    for each in described:
        given = [Orbit(**{key: each[key] for key in ("table", "modulus", "blocks", "parameters")})]
        plugin = Generator(name=each["generator"], title="", summary="", arrays=lambda _: (), orbits={order: given}.get)
        if (proved := proved_orbits(Installed(plugin, "this file"), order, most=room)) is None:
            raise InputError(f"its orbits are too large: they have more than {MOST_MEMBERS:,} members")
        room -= sum(map(len, proved))
        yield from proved
