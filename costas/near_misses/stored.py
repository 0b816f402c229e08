"""The stored near misses: one JSON file for each order under data/near-misses/, recounted whenever it is read."""

import json
from pathlib import Path
from typing import Any

from ..arrays.shapes import as_permutation
from ..errors import CostasError
from ..runtime.files import write_atomically
from ..runtime.resources import data_path
from .counting import tally
from .results import Effort, NearMiss, Origin, Outcome, WidePattern

FORMAT_VERSION = 1


def outcome_path(order: int) -> Path:
    """Return where an order's outcome is stored, whether or not there is one."""
    return data_path("near-misses", f"{order:04}.json")


def stored_orders() -> list[int]:
    """Return the orders that have a stored outcome, in rising order."""
    return sorted(int(path.stem) for path in outcome_path(0).parent.glob("[0-9][0-9][0-9][0-9].json"))


def read_outcome(order: int) -> Outcome | None:
    """Return an order's stored outcome with its vectors counted afresh, or None if there is none.

    Raises:
        CostasError: The file is damaged or of another format version, or a count in it is wrong.
    """
    path = outcome_path(order)
    if not path.exists():
        return None
    try:
        outcome = _parsed(json.loads(path.read_bytes()))
        _recount(outcome, order)
    except (ValueError, TypeError, KeyError, OverflowError) as error:
        fault = f"it has no {error}" if isinstance(error, KeyError) else error
        raise CostasError(f"the near miss in {path} cannot be used: {fault}") from None
    return outcome


def write_outcome(outcome: Outcome) -> None:
    """Store an outcome, one field to a line, in place of any earlier one of its order."""
    order = len(outcome.miss.permutation)
    _recount(outcome, order)
    fields = {"format_version": FORMAT_VERSION, "order": order} | outcome.as_json()
    lines = (f'"{name}":{json.dumps(value, separators=(",", ":"))}' for name, value in fields.items())
    outcome_path(order).parent.mkdir(exist_ok=True)
    write_atomically(outcome_path(order), ("{\n" + ",\n".join(lines) + "\n}\n").encode())


def _parsed(fields: dict[str, Any]) -> Outcome:
    if fields["format_version"] != FORMAT_VERSION:
        raise ValueError(f"it is in format version {fields['format_version']}, and this release reads {FORMAT_VERSION}")
    miss = NearMiss(
        as_permutation(fields["permutation"]), fields["repeats"], fields["peak"], Origin(**fields["origin"])
    )
    wide = fields["wide"]
    return Outcome(
        miss, Effort(**fields["effort"]), WidePattern(tuple(wide["hops"]), wide["tones"], Origin(**wide["origin"]))
    )


def _recount(outcome: Outcome, order: int) -> None:
    miss, wide = outcome.miss, outcome.wide
    if len(miss.permutation) != order:
        raise ValueError(f"its permutation has order {len(miss.permutation)}, not {order}")
    if (counted := tally(miss.permutation)) != miss.merit:
        raise ValueError(
            f"it claims {miss.repeats} repeats with a peak of {miss.peak}, "
            f"and has {counted.repeats} with a peak of {counted.peak}"
        )
    if miss.repeats == 0:
        raise ValueError("it is a Costas array, which belongs in the catalogue: add it with `costas import`")
    tones = set(wide.hops)
    if (
        not len(wide.hops) == len(tones) == order
        or wide.tones > 2 * order
        or not tones <= set(range(1, wide.tones + 1))
    ):
        raise ValueError(f"its wide pattern is not {order} different tones out of {wide.tones}")
    if tally(wide.hops).repeats:
        raise ValueError("its wide pattern repeats a vector")
