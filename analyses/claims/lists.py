"""Reading the catalogue's classes and sweeps from the evidence."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from costas import Evidence

from ..vectors import Integers
from .measures import Flags

Order = Mapping[str, Any]

LAST_ENUMERATED = 29


def enumerated(least: int = 1, most: int = LAST_ENUMERATED) -> range:
    """Return the orders from `least` to `most`, which by default are all that have been enumerated in print."""
    return range(least, most + 1)


def held(evidence: Evidence, orders: Iterable[int]) -> Iterator[tuple[int, Integers]]:
    """Yield each of the orders at which the catalogue holds a class, with the canonical members held there."""
    for n in orders:
        if n in evidence.orders and evidence.orders[n]["classes"]:
            yield n, members(evidence.orders[n])


def complete(evidence: Evidence, orders: Iterable[int]) -> Iterator[tuple[int, Integers]]:
    """Yield, as `held` does, the orders at which the catalogue has every class."""
    return held(evidence, [n for n in orders if n in evidence.orders and is_complete(evidence.orders[n])])


def members(order: Order) -> Integers:
    """Return the canonical members of an order's classes, as a batch."""
    return np.array([entry["permutation"] for entry in order["classes"]], dtype=np.int64).reshape(-1, order["order"])


def is_complete(order: Order) -> bool:
    """Tell whether an order should hold every class.

    An order that our own search has covered counts even if it falls short of the published number. Otherwise it
    would drop out of a check just when it disagreed with the literature.
    """
    return order["completeness"] == "complete" or _has_source(order, "exhaustive")


def has_every_symmetric_class(order: Order) -> bool:
    """Tell whether an order should hold every class that is symmetric about a diagonal."""
    return is_complete(order) or _has_source(order, "symmetric")


def given_by(order: Order, *generators: str) -> Flags | None:
    """Tell for each class whether one of the constructions gives it, or return None if one was not tried."""
    if set(generators) & set(order["untried"]):
        return None
    return np.array([_is_given(entry, generators) for entry in order["classes"]], dtype=bool)


def is_stored(row: Mapping[str, Any]) -> bool:
    """Tell whether a row of a family was read from a stored sweep, and not swept in this build."""
    return bool(row.get("source") == "stored")


def _is_given(entry: Mapping[str, Any], generators: Collection[str]) -> bool:
    return any(recipe["generator"] in generators for recipe in entry["constructions"])


def _has_source(order: Order, name: str) -> bool:
    return any(source["name"] == name for source in order["sources"])
