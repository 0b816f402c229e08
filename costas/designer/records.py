"""The record sets under data/designs/: the largest sets found at each order, one JSON file to an order.

A file holds the command that made it, the sets, and the sizes that a complete search ruled out. Those proofs are
about the arrays that the catalogue held at the time, so the file also has a checksum of their classes.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.correlation import peak_correlations
from ..arrays.shapes import Batch, Integers, as_batch
from ..errors import CostasError
from ..runtime.files import write_atomically
from ..runtime.resources import data_path

FORMAT_VERSION = 1


@dataclass(frozen=True)
class RecordSet:
    """The most arrays found whose peaks stay within `max`."""

    max: int
    synchronised: bool
    """Whether only the origin counts. Such a set has a `max` of 0: its arrays are disjoint."""
    arrays: Batch


@dataclass(frozen=True)
class Records:
    """The content of one order's file."""

    order: int
    effort: int
    """The millions of dot comparisons spent on each set."""
    pool: int
    """How many arrays the sets were chosen from."""
    classes_sha256: str
    sets: list[RecordSet]
    at_most: dict[int, int]
    """For some peaks, a size that no set from the pool can exceed. The peak 0 stands for disjoint arrays."""

    @property
    def command(self) -> str:
        """The command that finds these records again."""
        return f"python -m costas.designer.recompute {self.order} --effort {self.effort}"


def records_path(order: int) -> Path:
    """Return where an order's records are stored."""
    return data_path("designs", f"{order:03}.json")


def recorded_orders() -> list[int]:
    """Return the orders that have stored records."""
    return sorted(int(path.stem) for path in data_path("designs").glob("[0-9][0-9][0-9].json"))


def checksum(classes: Iterable[Sequence[int]]) -> str:
    """Return the checksum of an order's classes, given as canonical members in any sequence."""
    return sha256(np.array(sorted(map(tuple, classes)), "<u2").tobytes()).hexdigest()


def pairwise_peaks(arrays: Batch, synchronised: bool = False) -> Integers:
    """Return the square table of a set's peak cross-correlations, over all shifts or at the origin alone."""
    first, second = np.triu_indices(len(arrays), 1)
    table = np.full((len(arrays), len(arrays)), arrays.shape[1])
    if synchronised:
        table[first, second] = (arrays[first] == arrays[second]).sum(axis=1)
    else:
        for one in range(len(arrays) - 1):
            later = arrays[one + 1 :]
            table[one, one + 1 :] = peak_correlations(np.broadcast_to(arrays[one], later.shape), later)
    table[second, first] = table[first, second]
    return table


def read_records(path: Path) -> Records:
    """Read a file of records, and check every set in it again.

    Raises:
        CostasError: The file is damaged or of another version, or a set is not what it says.
    """
    try:
        content = json.loads(path.read_bytes())
        if content["format_version"] != FORMAT_VERSION:
            raise CostasError(f"{path} is not in format version {FORMAT_VERSION}")
        sets = [RecordSet(int(each["max"]), each["synchronised"], as_batch(each["arrays"])) for each in content["sets"]]
        at_most = {int(peak): int(size) for peak, size in content["at_most"].items()}
        order, effort, pool = (int(content[key]) for key in ("order", "effort", "pool"))
        records = Records(order, effort, pool, content["classes_sha256"], sets, at_most)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise CostasError(f"{path} is damaged: {error}") from None
    for each in sets:
        if fault := _fault(records, each):
            raise CostasError(f"{path}: the set with the peak {each.max} {fault}; `{records.command}` recomputes it")
    return records


def write_records(path: Path, records: Records) -> None:
    """Store an order's records, with one array to a line."""
    heading = {
        "format_version": FORMAT_VERSION,
        "command": records.command,
        **{key: value for key, value in vars(records).items() if key != "sets"},
    }
    sets = [
        f'{{"max": {each.max}, "synchronised": {json.dumps(each.synchronised)}, "arrays": [\n'
        + ",\n".join(json.dumps(array, separators=(",", ":")) for array in each.arrays.tolist())
        + "\n]}"
        for each in records.sets
    ]
    lines = [f"{json.dumps(key)}: {json.dumps(value)}," for key, value in heading.items()]
    write_atomically(path, "\n".join(["{", *lines, '"sets": [', ",\n".join(sets), "]}", ""]).encode())


def _fault(records: Records, stored: RecordSet) -> str | None:
    """Say what is wrong with a stored set, if anything is."""
    count, order = stored.arrays.shape
    if order != records.order or not costas_mask(stored.arrays).all():
        return f"holds an array that is not a Costas array of order {records.order}"
    if len(np.unique(stored.arrays, axis=0)) < count:
        return "holds an array twice"
    if (peak := np.triu(pairwise_peaks(stored.arrays, stored.synchronised), 1).max()) != stored.max:
        return f"really has the peak {peak}"
    if count > records.at_most.get(stored.max, count):
        return "is larger than the file says that any can be"
    return None
