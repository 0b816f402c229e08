"""Calling plugins without trusting them: every result is checked, and every fault is named."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch, as_batch
from ..errors import InputError, abridged
from .registry import Installed
from .types import Analysis, Candidate, Census, Generator

CHUNK_DOTS = 1 << 18
"""Candidates are checked and passed on about this many dots at a time, which bounds the memory."""


class Chunk(NamedTuple):
    """Some checked permutations, and the parameters of each."""

    batch: Batch
    parameters: list[dict[str, Any]]


def plain(installed: Installed[Any], value: object, what: str) -> Any:
    """Return a plugin's result as plain JSON values, or raise PluginError. `what` names the result in the message."""

    def convert(item: object) -> object:
        if isinstance(item, np.ndarray | np.generic):
            return item.tolist()
        if isinstance(item, Mapping):
            return dict(item)
        raise TypeError(f"a {type(item).__name__} is not a JSON value")

    try:
        return json.loads(json.dumps(value, default=convert, allow_nan=False, ensure_ascii=False).encode())
    except UnicodeEncodeError as error:
        around = error.object[max(0, error.start - 20) : error.start + 20]
        raise installed.fault(f"gave {what} with text that is not valid Unicode, near {around!a}") from None
    except (TypeError, ValueError, RecursionError) as error:
        raise installed.fault(f"gave {what} that JSON cannot hold: {error}") from None


def checked_chunks(
    installed: Installed[Any],
    source: Callable[[], Iterable[Candidate]],
    doing: str,
    order: int | None = None,
    passing: tuple[type[Exception], ...] = (),
) -> Iterator[Chunk]:
    """Yield a plugin's candidates in chunks, checked to be permutations of one order.

    Args:
        installed: The plugin, which is blamed for a fault.
        source: Calls the plugin.
        doing: What the plugin was asked, for a message. An example is "at order 5".
        order: The order that the permutations must have. By default it is that of the first.
        passing: The errors of the plugin that are the user's to mend, and so are raised as they are.

    Raises:
        PluginError: The plugin raised another error, or yielded something unusable.
    """
    with installed.blamed(doing, passing=passing):
        candidates = iter(source())
    size = 1  # A caller that wants only an example does not wait for a whole chunk.
    while True:
        with installed.blamed(doing, passing=passing):
            some = list(islice(candidates, size))
        if not some:
            return
        chunk = _checked(installed, some, doing)
        order = order or chunk.batch.shape[1]
        if chunk.batch.shape[1] != order:
            raise installed.fault(f"yielded an array of order {chunk.batch.shape[1]}, not {order}, {doing}")
        size = max(1, CHUNK_DOTS // order)
        yield chunk


def generated(
    installed: Installed[Generator],
    order: int | None,
    parameters: Mapping[str, Any] | None = None,
    *,
    verify: bool = True,
) -> Iterator[Chunk]:
    """Yield a generator's arrays in checked chunks.

    Args:
        installed: The generator.
        order: The order. It may be None if `parameters` settle it.
        parameters: If given, and if the generator has `select`, only the arrays with these parameters are made.
        verify: Whether to make the Costas check, which is quadratic. Without it, the caller must verify what it keeps.

    Raises:
        InputError: The order is missing, or the generator refuses the parameters.
        PluginError: The generator is faulty.
    """
    plugin, select = installed.plugin, installed.plugin.select
    doing = f"at order {order}" if order else "on these parameters"
    if parameters and select:
        chunks = checked_chunks(installed, lambda: select(order, parameters), doing, order, (InputError,))
    elif order:
        chunks = checked_chunks(installed, lambda: plugin.arrays(order), doing, order)
    else:
        raise InputError(f"'{plugin.name}' needs an order (--order N)")
    for chunk in chunks:
        if verify and plugin.costas:
            require_costas(installed, chunk.batch)
        yield chunk


def census_of(installed: Installed[Generator], order: int) -> Census | None:
    """Return how many classes and arrays a generator says that it gives, or None if it cannot count them."""
    with installed.blamed(f"in its census of order {order}"):
        census = installed.plugin.census(order) if installed.plugin.census else None
        return Census(int(census.classes), int(census.arrays)) if census else None


def provenance_of(installed: Installed[Generator], order: int) -> tuple[str, bool] | None:
    """Return where a stored list came from, and whether it is exhaustive. Return None if the generator does not say."""
    with installed.blamed(f"in its provenance of order {order}"):
        if not (provenance := installed.plugin.provenance and installed.plugin.provenance(order)):
            return None
        statement, exhaustive = str(provenance.statement), bool(provenance.exhaustive)
    return plain(installed, statement, f"a provenance of order {order}"), exhaustive


def require_costas(installed: Installed[Any], batch: Batch) -> None:
    """Raise PluginError, blaming the plugin, if a permutation of the batch is not a Costas array."""
    mask = costas_mask(batch)
    if not mask.all():
        shown = abridged(batch[mask.argmin()].tolist(), 40, " ")
        raise installed.fault(f"yielded an array of order {batch.shape[1]} that is not Costas: {shown}")


def measured(installed: Installed[Analysis], batch: Batch) -> list[dict[str, Any]]:
    """Return an analysis's fields for each permutation of a batch, or raise PluginError if the analysis is faulty."""
    return as_rows(measured_columns(installed, batch)) if len(batch) else []


def measured_columns(installed: Installed[Analysis], batch: Batch) -> dict[str, list[Any]]:
    """Run an analysis on a batch that is not empty.

    Returns:
        For each field, one plain JSON value for each permutation.

    Raises:
        PluginError: The analysis raised an error, or returned something of another shape.
    """
    with installed.blamed(f"at order {batch.shape[1]}"):
        result = installed.plugin.measure(batch.copy())
    if not isinstance(result, Mapping) or not result or not all(isinstance(key, str) for key in result):
        raise installed.fault("returned the wrong shape: expected a dict from field names to values")
    columns: dict[str, list[Any]] = plain(installed, result, f"values at order {batch.shape[1]}")
    for name, values in columns.items():
        if not isinstance(values, list) or len(values) != len(batch):
            found = f"{len(values)} values" if isinstance(values, list) else "a single value"
            raise installed.fault(f"returned the wrong shape: field '{name}' has {found} for a batch of {len(batch)}")
    return columns


def as_rows(columns: Mapping[str, list[Any]]) -> list[dict[str, Any]]:
    """Turn a list of values for each field into a dict of fields for each permutation."""
    return [dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True)]


def _checked(installed: Installed[Any], candidates: list[Candidate], doing: str) -> Chunk:
    for candidate in candidates:
        if not isinstance(candidate, Candidate):
            raise installed.fault(f"yielded a {type(candidate).__name__}, not a costas.Candidate, {doing}")
        if not isinstance(candidate.parameters, Mapping):
            raise installed.fault(f"yielded parameters that are not a dict, {doing}")
    try:
        batch = as_batch([candidate.permutation for candidate in candidates])
    except InputError as error:
        raise installed.fault(f"yielded an unusable array {doing}: {error}") from None
    return Chunk(batch, plain(installed, [candidate.parameters for candidate in candidates], f"parameters {doing}"))
