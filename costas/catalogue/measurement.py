"""Running the analyses."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..arrays.shapes import Batch, Integers, PermutationLike, as_batch
from ..errors import InputError
from ..plugins.registry import Installed
from ..plugins.running import measured, plain
from ..plugins.types import Analysis
from .settings import registry_of

MAX_DETAILED_ORDER = 1100

Results = dict[str, dict[str, Any]]
"""For each analysis, its fields."""


def analyse(permutation: PermutationLike, *, full: bool = False, only: str | Iterable[str] | None = None) -> Results:
    """Run the installed analyses on a permutation, which need not be a Costas array.

    Args:
        permutation: The row of each column's dot, counted from 1.
        full: Whether to add the large matrices and sets, which are given up to order 1100.
        only: The name of the one analysis to run, or the names of several. By default all of them run.

    Returns:
        For each analysis, a dict of its fields as plain JSON values.

    Raises:
        InputError: This is not a permutation, its order is too large for `full`, or there is no such analysis.
        PluginError: An analysis is faulty.

    Examples:
        >>> analyse([3, 2, 6, 4, 5, 1])["deficiency"]["value"]
        4
        >>> list(analyse([3, 2, 6, 4, 5, 1], only="hops"))
        ['hops']
    """
    return analyse_batch(as_batch([permutation]), analyses_named(only), full)[0]


def analyses_named(only: str | Iterable[str] | None) -> list[Installed[Analysis]]:
    """Return the analyses that have some names, or all of them for None."""
    registry = registry_of()
    if only is None:
        return registry.all(Analysis)
    return [registry.get(Analysis, name) for name in ([only] if isinstance(only, str) else only)]


def analyse_batch(batch: Batch, analyses: Sequence[Installed[Analysis]], full: bool = False) -> list[Results]:
    """Return what `analyse` would for each permutation of a batch, from the given analyses alone."""
    if full and batch.shape[1] > MAX_DETAILED_ORDER:
        raise InputError(f"the full matrices are given up to order {MAX_DETAILED_ORDER}, not {batch.shape[1]}")
    results: list[Results] = [{} for _ in batch]
    for installed in analyses:
        for array, result, fields in zip(batch, results, measured(installed, batch), strict=True):
            result[installed.name] = fields | _details(installed, array) if full else fields
    return results


def _details(installed: Installed[Analysis], array: Integers) -> dict[str, Any]:
    with installed.blamed("in details"):
        details = installed.plugin.details(tuple(array.tolist())) if installed.plugin.details else {}
    if not isinstance(details, Mapping):
        raise installed.fault("returned the wrong shape from details: expected a dict")
    return dict(plain(installed, details, "details"))
