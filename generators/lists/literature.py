"""Single sporadic arrays that are printed in the literature."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from costas import Candidate, Generator, Provenance, data_path


@cache
def _cited() -> list[dict[str, Any]]:
    return list(yaml.safe_load(data_path("published", "arrays.yml").read_text(encoding="utf-8"))["sporadic"])


def arrays(order: int) -> Iterator[Candidate]:
    for index, entry in enumerate((entry for entry in _cited() if len(entry["permutation"]) == order), 1):
        yield Candidate(tuple(entry["permutation"]), {"index": index, "reference": entry["reference"]})


def provenance(order: int) -> Provenance | None:
    sources = sorted({entry["source"] for entry in _cited() if len(entry["permutation"]) == order})
    return Provenance(f"Cited from {' and '.join(sources)}.") if sources else None


generator = Generator(
    name="literature",
    title="Arrays from the literature",
    summary="Single sporadic arrays that are printed in the literature, each with its citation.",
    conditions="A paper prints a sporadic array of the order.",
    references=["jedwab-wodlinger-2014", "oeis-a008404"],
    kind="listed",
    arrays=arrays,
    provenance=provenance,
)
