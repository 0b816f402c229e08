"""The classes again, as CSV and as plain text."""

import csv
import io
from collections.abc import Iterable

from .job import Document


def as_text(classes: Iterable[Document]) -> str:
    return "".join(" ".join(map(str, entry["permutation"])) + "\n" for entry in classes)


def as_csv(classes: list[Document]) -> str:
    """One row to a class, with a column for each analysis field that holds single values."""
    first = classes[0]["analyses"] if classes else {}
    fields = [
        (name, field) for name in first for field, value in first[name].items() if not isinstance(value, list | dict)
    ]
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerow(["label", "order", "permutation", "constructions", *(f"{name}.{field}" for name, field in fields)])
    writer.writerows(
        [
            entry["label"],
            len(entry["permutation"]),
            " ".join(map(str, entry["permutation"])),
            " ".join(recipe["generator"] for recipe in entry["constructions"]),
            *(entry["analyses"][name].get(field) for name, field in fields),
        ]
        for entry in classes
    )
    return output.getvalue()
