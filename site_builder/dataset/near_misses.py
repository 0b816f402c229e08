"""The near misses in the dataset: the `nearest` field of an empty order, and near-misses.json."""

from collections.abc import Mapping

from costas.enumeration.projection import projected_search
from costas.near_misses.counting import shortest_repeats
from costas.near_misses.stored import read_outcome
from costas.signals.sidelobes import peak_sidelobes

from .job import Document

REPEATS_TO_DRAW = 6


def nearest_field(order: int) -> Document | None:
    """Return the stored near miss of an order, recounted and measured, or None if none is stored.

    Raises:
        CostasError: The stored file is damaged, or a count in it is wrong.
    """
    outcome = read_outcome(order)
    if outcome is None:
        return None
    permutation, projection = outcome.miss.permutation, projected_search(order)
    return outcome.as_json() | {
        "shortest_repeats": [vector._asdict() for vector in shortest_repeats(permutation, REPEATS_TO_DRAW)],
        "peak_sidelobe_db": round(float(peak_sidelobes([permutation]).db[0]), 2),
        "full_search": projection and projection._asdict(),
    }


def near_misses_document(orders: Mapping[int, Document]) -> Document:
    """Return near-misses.json, which has one short row for each order with a near miss."""
    fields = {n: order["nearest"] for n, order in orders.items() if order.get("nearest")}
    return {
        "near_misses": [
            {
                "order": n,
                **{name: nearest[name] for name in ("repeats", "peak", "peak_sidelobe_db")},
                "torus": nearest["origin"]["torus"],
                "q": nearest["origin"]["q"],
                "filled": len(nearest["origin"]["filled"]),
                "tones": nearest["wide"]["tones"],
            }
            for n, nearest in fields.items()
        ]
    }
