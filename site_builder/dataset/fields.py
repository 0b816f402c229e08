"""An order's file field by field, so that a claim or a page depends only on the fields that it reads.

An order has three collections of fields: its own, those of its classes, and its classes' analyses. A field of the
classes stands for its values in all of them. So a new analysis reruns no claim, and a generator that only explains
known classes reruns just the claims that read `constructions`.
"""

from ..engine.cache import digest
from ..engine.watched import Read, Watched
from .job import Document


def hashes_of_classes(classes: list[Document]) -> dict[str, str]:
    """Return a hash of each field of some classes, except their analyses."""
    names = [name for name in (classes[0] if classes else ()) if name != "analyses"]
    return {name: digest([entry[name] for entry in classes]) for name in names}


def hashes_of_analyses(classes: list[Document]) -> dict[str, str]:
    """Return a hash of the values of each analysis of some classes."""
    names = classes[0]["analyses"] if classes else ()
    return {name: digest([entry["analyses"][name] for entry in classes]) for name in names}


def hashes_of_fields(order: Document, classes: dict[str, str], analyses: dict[str, str]) -> dict[str, dict[str, str]]:
    """Return a hash of each field of an order, by collection, given the hashes of its classes and their analyses."""
    # The fields that hold a further collection change only as far as code can see without reading from it.
    own = {name: digest(len(value) if name == "classes" else value) for name, value in order.items()}
    collections = own, classes | {"analyses": digest(bool(analyses))}, analyses
    return dict(zip(_collections(order), collections, strict=True))


def order_of(collection: str) -> int:
    """Return the order that a collection belongs to."""
    return int(collection.partition(" ")[2])


def watched_order(order: Document, reads: set[Read]) -> Document:
    """Return a copy of an order that adds to `reads` each field that is read from it."""
    own, of_classes, of_analyses = _collections(order)
    classes = [
        Watched(entry | {"analyses": Watched(entry["analyses"], of_analyses, reads)}, of_classes, reads)
        for entry in order["classes"]
    ]
    return Watched(order | {"classes": classes}, own, reads)


def _collections(order: Document) -> tuple[str, str, str]:
    return f"order {order['order']}", f"classes {order['order']}", f"analyses {order['order']}"
