"""An order as its file holds it: the counts, the sources, and an entry for each class that is written out."""

import numpy as np

from costas.arrays.labels import label_of_canonical
from costas.arrays.shapes import Integers
from costas.catalogue.order import Order

from .job import Document


def order_fields(order: Order, examples: list[str] | None) -> Document:
    """Return the file's fields, but for its orbits and those that need an analysis.

    Args:
        order: The order.
        examples: The constructions that have a store of their first array alone, or None to write out every class.
    """
    shown = np.arange(len(order.classes)) if examples is None else _shown(order, examples)
    constructions = {name: int(mask.sum()) for name, mask in sorted(order.constructions.items())}
    document: Document = {
        "completeness": order.completeness.status,
        "class_count": order.class_count,
        "array_count": order.array_count,
        "symmetric_count": order.symmetric_count,
        "sporadic_count": 0 if order.untried else int(order.unconstructed.sum()),
        "constructions": constructions,
        "untried": order.untried,
        "sources": _sources(order),
        "classes": _entries(order, shown),
    }
    if order.counted and (missing := order.missing.classes):
        constructions[name := order.counted.installed.name] += missing
        statement = (
            f"The files do not hold {missing:,} of the classes that are counted at this order. The generator "
            f"{name} counts them by a formula, and offers no orbits for them."
        )
        document["missing"] = {"generator": name, "classes": missing, "statement": statement}
    return document


def _shown(order: Order, examples: list[str]) -> Integers:
    """Return the classes of which the orbits do not tell everything, and an example of each construction.

    Each construction takes the least of its classes that is offered, so one class may serve several. A list offers all
    its classes, and one of the `examples` its first. Any other offers its least class, and the least that it shares
    with one of those.
    """
    given, in_orbits = order.constructions, order.by_name(order.orbits)
    stored = order.by_name(each for each in order.classes.sources[len(order.orbits) :] if not each.is_list)
    firsts = {name: stored.pop(name) for name in examples}
    for orbit in order.orbits:
        if orbit.name in firsts and not in_orbits[orbit.name][firsts[orbit.name]].all():
            raise orbit.installed.fault(f"yields an array of order {orbit.order} that its orbits do not hold")

    others = [mask for name, mask in given.items() if name not in examples]
    offered = order.union([*firsts.values(), *order.lists.values()])
    for mask in [*others, *(other & given[name] for other in others for name in examples)]:
        offered[mask.argmax()] |= mask.any()
    shown = ~order.union(in_orbits.values()) | order.union(stored.values())
    shown[[int(least.argmax()) for mask in given.values() if (least := mask & offered).any()]] = True
    return np.flatnonzero(shown)


def _entries(order: Order, positions: Integers) -> list[Document]:
    entries, members = [], map(tuple, order.classes.members(positions).tolist())
    for position, member, origins in zip(positions.tolist(), members, order.origins(positions), strict=True):
        recipes, first = order.recipes(position, member), order.classes.holders(position)[0]
        entry = {
            "label": label_of_canonical(member),
            "permutation": member,
            "constructions": list(map(vars, recipes)),
            "sources": origins.sources,
            "sporadic": not order.untried and not recipes,
        }
        entries.append(entry | {"member": first} if first[0] < len(order.orbits) else entry)
    return entries


def _sources(order: Order) -> list[Document]:
    held, statements = order.lists, {name: statement for name, (statement, _) in order.provenances.items()}
    for name in sorted(held, key=lambda name: int(held[name].argmax())):
        statements.setdefault(name, f"Verified here, and credited to: {name}")
    return [
        {"name": name, "statement": text, "classes": int(held[name].sum()) if name in held else 0}
        for name, text in statements.items()
    ]
