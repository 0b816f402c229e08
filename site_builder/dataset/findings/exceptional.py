"""The four arrays for which Jedwab and Wodlinger ask an explanation, and the construction that gives two of them."""

from collections.abc import Mapping, Sequence

from costas.algebra.fields import Field
from costas.arrays.labels import label
from costas.catalogue.published import published

from ..highlights import constructions_of
from ..job import Document

PAPER = "jedwab-wodlinger-2014"
SHIFTED_WELCH = "welch-shifted"


def exceptional_arrays(orders: Mapping[int, Document]) -> list[Document]:
    """Return each of the four arrays that the build reaches, as printed, with what explains it."""
    arrays = []
    for cited in published("published", "arrays.yml")["sporadic"]:
        permutation = cited["permutation"]
        if cited["reference"] == PAPER and len(permutation) in orders:
            names = constructions_of(permutation, orders[len(permutation)])
            arrays.append(
                {
                    "name": cited["name"],
                    "label": label(permutation),
                    "permutation": permutation,
                    "constructions": names,
                    "shift": _shift_behind(permutation) if SHIFTED_WELCH in names else None,
                }
            )
    return arrays


def construction_yield(summaries: Sequence[Document], name: str) -> Document | None:
    """Return the classes that a construction gives at each order and how far it was tried, or None if it gives none."""
    classes = {str(each["order"]): count for each in summaries if (count := each["constructions"].get(name))}
    if not classes:
        return None
    untried = [each["order"] for each in summaries if name in each["untried"]]
    return {"classes": classes, "tried_to": min(untried, default=len(summaries) + 1) - 1}


def _shift_behind(permutation: list[int]) -> Document | None:
    """Find the shifted Welch array that agrees with a permutation in all columns but one.

    The order's recipe is for the canonical member of the class, and the page draws the array as it was printed.
    """
    p = len(permutation) + 1
    for a in Field(p).primitive_elements:
        for c in range(p - 1):
            powers = [pow(a, i + c, p) for i in range(p - 1)]
            for s in {(row - power) % p for row, power in zip(permutation[:2], powers, strict=False)} - {0}:
                rows = [(power + s) % p for power in powers]
                if [row or s for row in rows] == permutation:
                    return {"p": p, "a": a, "c": c, "s": s, "welch_rows": rows}
    return None
