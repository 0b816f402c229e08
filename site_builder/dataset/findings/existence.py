"""The orders at which no Costas array is known."""

from collections.abc import Mapping, Sequence

from ..job import Document


def empty_orders(summaries: Sequence[Document], orders: Mapping[int, Document]) -> list[Document]:
    """Return each listed order with no known array, its near miss, and whether a symmetric array is ruled out.

    An order that is empty only because a construction or a list is disabled is left out.
    """
    found = []
    for summary in summaries:
        is_empty = summary["completeness"] == "open" and not summary["class_count"] and not summary["untried"]
        if is_empty and summary["listing"] == "full":
            order = orders[summary["order"]]
            nearest = order.get("nearest")
            found.append(
                {
                    "order": summary["order"],
                    "none_symmetric": any(source["name"] == "symmetric" for source in order["sources"]),
                    "nearest": nearest and {name: nearest[name] for name in ("permutation", "repeats", "peak")},
                }
            )
    return found
