"""The exhaustive search for all the Costas arrays of an order, or for all the symmetric ones."""

from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numba

from ..arrays.check import costas_mask
from ..arrays.shapes import Permutation, as_batch, as_order
from ..arrays.symmetry import classes_of
from ..errors import CostasError, InputError
from ..runtime.executor import execute
from .checkpoint import open_checkpoint
from .full_tree import FullTree
from .shards import Plan, ShardResult, run_shard
from .symmetric_tree import SymmetricTree
from .tree import Tree

MAX_SEARCH_ORDER = 32


@dataclass(frozen=True)
class SearchProgress:
    """How many shards are done, of how many, and the processor time that they took."""

    done: int
    total: int
    cpu_seconds: float


def search_tree(order: int, symmetric: bool) -> Tree:
    """Return the tree of all the arrays of an order, or of the symmetric ones.

    Raises:
        InputError: The order is not from 1 to 32.
    """
    if as_order(order) > MAX_SEARCH_ORDER:
        raise InputError(f"exhaustive search handles orders 1 to {MAX_SEARCH_ORDER}, not {order}")
    return SymmetricTree(int(order)) if symmetric else FullTree(int(order))


def search(
    order: int,
    *,
    symmetric: bool = False,
    threads: int | None = None,
    checkpoint: str | PathLike[str] | None = None,
    scheduler: str | None = None,
    progress: Callable[[SearchProgress], None] | None = None,
) -> list[Permutation]:
    """Search for every Costas array of an order, and return the sorted canonical member of each class.

    The time grows about fivefold with each order: order 17 takes seconds, and order 22 takes hours.

    Args:
        order: The order, from 1 to 32.
        symmetric: Whether to search only for the classes that hold an array equal to its transpose.
        threads: How many threads to use. The default is one for each core.
        checkpoint: A folder in which to save each finished shard, and from which to resume.
        scheduler: The address of a Dask cluster to run on.
        progress: A function that is called at the start and after each shard. Its argument has the fields
            `done`, `total` and `cpu_seconds`.

    Returns:
        The canonical members, in rising order.

    Raises:
        InputError: The order is out of range, the checkpoint is in use or is another search's, or the cluster
            cannot be reached.
        CostasError: A worker failed, or returned an array that is not Costas.

    Examples:
        >>> search(4)
        [(1, 2, 4, 3), (1, 3, 4, 2)]
    """
    plan = Plan(search_tree(order, symmetric))
    if numba.config.DISABLE_JIT:
        raise CostasError("the search runs only as compiled code, so unset NUMBA_DISABLE_JIT")
    report = progress or (lambda _: None)
    with ExitStack() as stack:
        journal = None if checkpoint is None else stack.enter_context(open_checkpoint(Path(checkpoint), plan))
        finished: dict[int, ShardResult] = dict(journal.finished) if journal else {}
        spent = sum(result.cpu_seconds for result in finished.values())
        waiting = [shard for shard in plan.shards if shard.number not in finished]
        results = stack.enter_context(closing(execute(run_shard, waiting, threads=threads, scheduler=scheduler)))
        report(SearchProgress(len(finished), len(plan.shards), spent))
        for shard, result in results:
            if journal:
                journal.add(shard.number, result)
            finished[shard.number] = result
            spent += result.cpu_seconds
            report(SearchProgress(len(finished), len(plan.shards), spent))
    return _verified_classes([array for result in finished.values() for array in result.arrays])


def _verified_classes(arrays: list[list[int]]) -> list[Permutation]:
    if not arrays:
        return []
    batch = as_batch(arrays)
    if not costas_mask(batch).all():
        raise CostasError("a shard returned an array that is not Costas, so this run cannot be trusted")
    return list(map(tuple, classes_of(batch).tolist()))
