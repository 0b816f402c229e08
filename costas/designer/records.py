"""The record sets under data/designs/: the largest sets found at each order, one JSON file to an order.

A file holds the command that made it, the sets, and the sizes that a complete search ruled out. Those proofs are
about the arrays that the catalogue held at the time, so the file also has a checksum of their classes. Reading a file
checks it against itself. `bounds` tests its proofs against the catalogue.
"""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.correlation import correlate
from ..arrays.shapes import Batch, Integers, as_batch
from ..errors import CostasError, InputError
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

    @cached_property
    def peaks(self) -> Integers:
        """The square table of the peaks of the arrays with each other."""
        return pairwise_peaks(self.arrays, self.synchronised)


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

    @property
    def proof_command(self) -> str:
        """The command that proves every bound in `at_most` again."""
        return f"python -m costas.designer.recompute {self.order} --prove"

    def error(self, path: Path, fault: str) -> CostasError:
        """Return the error for a file that holds these records and is wrong."""
        return CostasError(f"{path}: {fault}; `{self.command}` writes the file again")


def records_path(order: int) -> Path:
    """Return where an order's records are stored."""
    return data_path("designs", f"{order:03}.json")


def recorded_orders() -> list[int]:
    """Return the orders that have stored records."""
    return sorted(int(path.stem) for path in data_path("designs").glob("[0-9][0-9][0-9].json"))


def checksum(classes: Iterable[Sequence[int]]) -> str:
    """Return the checksum of an order's classes, given as canonical members in any ordering."""
    return sha256(np.array(sorted(map(tuple, classes)), "<u2").tobytes()).hexdigest()


def pairwise_peaks(arrays: Batch, synchronised: bool = False) -> Integers:
    """Return the square table of a set's peak cross-correlations, over all shifts or at the origin alone."""
    if len(arrays) == 1:
        return np.array([[arrays.shape[1]]])
    return np.array(correlate(arrays, synchronised=synchronised).peaks)


def read_records(path: Path, order: int | None = None) -> Records:
    """Read a file of records, count every set's peak again, and check that the sets and the bounds agree.

    Args:
        path: The file.
        order: The order that it must be about, if the caller knows.

    Raises:
        CostasError: The file is damaged or of another version, or it contradicts itself.
    """
    try:
        content = json.loads(path.read_bytes(), object_pairs_hook=_without_repeats)
        if content["format_version"] != FORMAT_VERSION:
            raise CostasError(f"{path} is not in format version {FORMAT_VERSION}")
        records = _parsed(content)
    except (ValueError, LookupError, TypeError, AttributeError, InputError) as error:
        raise CostasError(f"{path} is damaged: {error}") from None
    if order not in (None, records.order):
        raise CostasError(f"{path} says that it is about order {records.order}, not {order}")
    for fault in _faults(records):
        raise records.error(path, fault)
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


def _without_repeats(pairs: Sequence[tuple[Any, Any]]) -> dict[Any, Any]:
    if len(content := dict(pairs)) < len(pairs):
        raise ValueError("it gives one key twice")
    return content


def _whole(value: object, name: str, least: int) -> int:
    if type(value) is not int or value < least:
        raise ValueError(f"{name} must be a whole number from {least} up, not {json.dumps(value)}")
    return value


def _parsed(content: dict[str, Any]) -> Records:
    if any(type(each["synchronised"]) is not bool for each in content["sets"]):
        raise ValueError("synchronised must be true or false")
    sets = [
        RecordSet(_whole(each["max"], "max", 0), each["synchronised"], as_batch(each["arrays"]))
        for each in content["sets"]
    ]
    bounds = [(_whole(int(peak), "a peak", 0), _whole(size, "a bound", 1)) for peak, size in content["at_most"].items()]
    order, effort, pool = (_whole(content[key], key, 1) for key in ("order", "effort", "pool"))
    return Records(order, effort, pool, content["classes_sha256"], sets, _without_repeats(bounds))


def _faults(records: Records) -> Iterator[str]:
    """Yield each way in which the records contradict themselves."""
    for each in records.sets:
        if fault := _fault_of_set(records, each):
            yield f"the set with the peak {each.max} {fault}"
    for lower, higher in pairwise(sorted(records.sets, key=lambda each: each.max)):
        if lower.max == higher.max:
            yield f"two sets have the peak {lower.max}"
        if not lower.synchronised and len(higher.arrays) <= len(lower.arrays):
            yield f"the set with the peak {higher.max} is no larger than the one with the peak {lower.max}"
    for peak, size in records.at_most.items():
        if peak >= records.order:
            yield f"it has a bound for the peak {peak}, which two different arrays cannot reach"
        if size > (records.pool if peak else records.order):
            yield f"the bound for the peak {peak} is {size}, which is more than there is room for"


def _fault_of_set(records: Records, stored: RecordSet) -> str | None:
    count, order = stored.arrays.shape
    if order != records.order or not costas_mask(stored.arrays).all():
        return f"holds an array that is not a Costas array of order {records.order}"
    if len(np.unique(stored.arrays, axis=0)) < count:
        return "holds an array twice"
    if (peak := np.triu(stored.peaks, 1).max()) != stored.max:
        return f"really has the peak {peak}"
    if stored.synchronised != (stored.max == 0):
        return "must be synchronised if its peak is 0, and only then"
    if count > records.pool:
        return "is larger than the pool that it was chosen from"
    for limit, size in records.at_most.items():
        if count > size and (limit == 0 if stored.synchronised else limit >= stored.max):
            return f"is larger than the file says that any within the peak {limit} can be"
    return None
