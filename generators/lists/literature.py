"""Single arrays that the literature prints because no construction known to its authors gave them."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from costas import Candidate, Generator, Provenance, data_path


@cache
def _cited() -> list[dict[str, Any]]:
    return list(yaml.safe_load(data_path("published", "arrays.yml").read_text(encoding="utf-8"))["sporadic"])


def arrays(order: int) -> Iterator[Candidate]:
    """Yield the cited arrays of an order, each with the key of its reference."""
    for index, entry in enumerate((entry for entry in _cited() if len(entry["permutation"]) == order), 1):
        yield Candidate(tuple(entry["permutation"]), {"index": index, "reference": entry["reference"]})


def provenance(order: int) -> Provenance | None:
    """Name the sources of an order's cited arrays, or return None if it has none."""
    sources = sorted({entry["source"] for entry in _cited() if len(entry["permutation"]) == order})
    return Provenance(f"Cited from {' and '.join(sources)}.") if sources else None


generator = Generator(
    name="literature",
    title="Arrays from the literature",
    summary="Single arrays that their finders could not explain by a construction, each with its citation.",
    conditions="The literature reports such an array of the order.",
    references=["jedwab-wodlinger-2014", "oeis-a008404", "drakakis-2008-order-27"],
    kind="listed",
    arrays=arrays,
    provenance=provenance,
)
