"""The files in data/measures/, which hold the tallies of built-in analyses over every class of an order.

A file is JSON, compressed by gzip, whose checksum also finds damage. It names the classes that it describes
by a hash: of their number, of the orbits that give them, and of the labels of the rest. If an order still has those
orbits and those labels, and as many classes, then its classes are the same, whatever generators have come or gone.
"""

import gzip
import json
import zlib
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path

from pydantic_core import from_json

from costas.errors import CostasError
from costas.plugins.columns import Column
from costas.runtime.files import write_atomically
from costas.runtime.resources import data_path

from .job import Document
from .tallies import FieldTally, Group, Tally, kind_of

FORMAT_VERSION = 1


def stored_path(order: int) -> Path:
    """Return the file of an order, whether or not it exists."""
    return data_path("measures", f"{order:04}.json.gz")


def read_tallies(order: Document) -> dict[str, Tally]:
    """Return the stored tallies of an order's document, by analysis, or none if its classes are not those measured.

    Raises:
        CostasError: The file is damaged, or of another format version.
    """
    if not (path := stored_path(order["order"])).exists():
        return {}
    try:
        stored = from_json(gzip.decompress(path.read_bytes()))
        if stored["format_version"] != FORMAT_VERSION:
            raise ValueError(f"its format is version {stored['format_version']}, and not {FORMAT_VERSION}")
        if stored["classes"] != _hash_of_classes(order, stored["generators"]):
            return {}
        indices = _orbits_of(order, stored["generators"])
        return {name: _from_json(each, indices) for name, each in stored["analyses"].items()}
    except (OSError, EOFError, zlib.error, LookupError, TypeError, ValueError) as error:
        advice = f"Restore it, or make it again with: make measures ARGS={order['order']}"
        raise CostasError(f"{path} cannot be read ({error}). {advice}") from None


def write_tallies(order: Document, tallies: Mapping[str, Tally]) -> None:
    """Replace the file of an order's document with some tallies of all its classes."""
    generators = sorted({orbit["generator"] for orbit in order["orbits"] if orbit["size"] > len(orbit["shared"])})
    stored = {
        "format_version": FORMAT_VERSION,
        "order": order["order"],
        "generators": generators,
        "classes": _hash_of_classes(order, generators),
        "analyses": {name: _as_json(tally, _orbits_of(order, generators)) for name, tally in tallies.items()},
    }
    path = stored_path(order["order"])
    path.parent.mkdir(exist_ok=True)
    write_atomically(path, gzip.compress(json.dumps(stored, separators=(",", ":")).encode(), mtime=0))


def agrees(tally: Tally, examples: Mapping[str, Column]) -> bool:
    """Tell whether a tally has the fields and the values that some of its classes have now. An edit may end that."""
    columns = {name: column for name, column in examples.items() if kind_of(column)}
    return columns.keys() == tally.fields.keys() and all(
        any(value in counts for counts in tally.fields[name].counts)
        for name, column in columns.items()
        for value in set(column.tolist()) - {None}
    )


def _orbits_of(order: Document, generators: list[str]) -> list[int]:
    return [index for index, orbit in enumerate(order["orbits"]) if orbit["generator"] in generators]


def _hash_of_classes(order: Document, generators: list[str]) -> str:
    orbits = [order["orbits"][index] for index in _orbits_of(order, generators)]
    tables = [(o["table"], o["modulus"], [[block[key] for key in "kxly"] for block in o["blocks"]]) for o in orbits]
    rest = [e["label"] for e in order["classes"] if not any(r["generator"] in generators for r in e["constructions"])]
    return sha256(json.dumps([order["class_count"], tables, rest]).encode()).hexdigest()[:32]


def _as_json(tally: Tally, indices: list[int]) -> Document:
    """In the file, an orbit goes by its index among those that are in the hash, since others may come between them."""
    return {
        "groups": [group._asdict() for group in tally.groups],
        "fields": {
            name: field._asdict() | {"counts": [list(each.items()) for each in field.counts]}
            for name, field in tally.fields.items()
        },
        "places": {label: (indices.index(orbit), member) for label, (orbit, member) in tally.places.items()},
    }


def _from_json(stored: Document, indices: list[int]) -> Tally:
    fields = stored["fields"].items()
    return Tally(
        [Group(**group) for group in stored["groups"]],
        {name: FieldTally(**field | {"counts": list(map(dict, field["counts"]))}) for name, field in fields},
        {label: (indices[orbit], member) for label, (orbit, member) in stored["places"].items()},
    )
