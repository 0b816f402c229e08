"""The stored projection of what full searches would cost. A build must repeat exactly, so it cannot time anything."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from ..errors import CostasError
from ..runtime.files import write_atomically
from ..runtime.resources import data_path

FORMAT_VERSION = 1
GROWTH_OVER = 4
"""The order after the last one that was timed is scaled up by the mean growth over this many orders."""


class Projection(NamedTuple):
    """The processor time of a full search on one core, to two figures."""

    cpu_seconds: float
    processor: str
    extrapolated: bool


def projected_search(order: int) -> Projection | None:
    """Return the projection for an order that was timed or that follows the last one, and otherwise None.

    Raises:
        CostasError: The stored file is of another format version.
    """
    path = data_path("search-cost.json")
    stored = json.loads(path.read_bytes())
    if stored.get("format_version") != FORMAT_VERSION:
        raise CostasError(f"{path} is not in format version {FORMAT_VERSION}")
    seconds = {int(n): value for n, value in stored["cpu_seconds"].items()}
    last = max(seconds)
    seconds[last + 1] = seconds[last] * (seconds[last] / seconds[last - GROWTH_OVER]) ** (1 / GROWTH_OVER)
    return Projection(float(f"{seconds[order]:.2g}"), stored["processor"], order > last) if order in seconds else None


def store_projection(cpu_seconds: Mapping[int, float], processor: str, probes: int) -> None:
    """Replace the stored projection with estimates, by order, that were each made from `probes` subtrees."""
    rounded = {order: float(f"{seconds:.3g}") for order, seconds in cpu_seconds.items()}
    content = {"format_version": FORMAT_VERSION, "processor": processor, "probes": probes, "cpu_seconds": rounded}
    write_atomically(data_path("search-cost.json"), (json.dumps(content, indent=2) + "\n").encode())
