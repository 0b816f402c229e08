"""Naming the constructions behind an array, in any orientation."""

import time
from collections.abc import Mapping, Sequence
from typing import Any

from ..arrays.check import costas_mask
from ..arrays.shapes import Batch, PermutationLike, as_batch
from ..arrays.symmetry import INVERSE, SYMMETRIES, canonical_batch, image_batch
from ..errors import InputError, PluginError
from ..plugins.registry import Installed
from ..plugins.running import generated, plain
from ..plugins.types import Generator
from .recipes import Recipe
from .settings import registry_of

LISTING_SECONDS = 20
"""How long a generator that cannot solve for its parameters may take to list an order."""

WORTH_LISTING = 100
"""Listing an order is quicker than solving for each array if the order is at most this, and the arrays at least."""


def identify(permutation: PermutationLike) -> list[Recipe]:
    """Find the constructions that give an array, or one of its flipped or rotated images.

    Args:
        permutation: The row of each column's dot, counted from 1.

    Returns:
        One recipe from each such construction, with its `generator`, its `parameters` and the `symmetry` that
        turns what they build into the array. The list is empty for a permutation that is not Costas.

    Raises:
        InputError: This is not a permutation.
        PluginError: A construction is faulty, or could not be tried in full.

    Examples:
        >>> "welch" in [recipe.generator for recipe in identify([3, 2, 6, 4, 5, 1])]
        True
    """
    batch = as_batch([permutation])
    if not costas_mask(batch)[0]:
        return []
    constructions = [each for each in registry_of().all(Generator) if each.plugin.is_construction]
    recipes, faults = identify_batch(batch, constructions)
    if faults:
        raise PluginError("\n".join(map(str, faults)))
    return recipes[0]


def identify_batch(
    batch: Batch, generators: Sequence[Installed[Generator]]
) -> tuple[list[list[Recipe]], list[PluginError]]:
    """Identify many Costas arrays of one order.

    Args:
        batch: The arrays.
        generators: The constructions to try.

    Returns:
        Each array's recipes, and an error for each generator that could not be tried in full.
    """
    recipes: list[list[Recipe]] = [[] for _ in batch]
    faults = []
    listing = batch.shape[1] <= WORTH_LISTING <= len(batch)
    preimages = [] if listing else [image_batch(batch, inverse) for inverse in INVERSE]
    for installed in generators:
        try:
            found = (
                _by_listing(installed, batch)
                if listing or not installed.plugin.identify
                else _by_solving(installed, preimages)
            )
        except PluginError as fault:
            faults.append(fault)
            continue
        for row, recipe in found.items():
            recipes[row].append(recipe)
    return recipes, faults


def solved(
    installed: Installed[Generator], permutation: tuple[int, ...], *, rebuild: bool = True
) -> dict[str, Any] | None:
    """Ask a generator's `identify` for the parameters of exactly this array, and check that they rebuild it.

    `rebuild=False` leaves out that check, for callers that only count.

    Returns:
        The parameters, or None if the generator does not give the array or has no `identify`.

    Raises:
        PluginError: `identify` raised an error, or gave a wrong answer.
    """
    plugin, order = installed.plugin, len(permutation)
    with installed.blamed(f"identifying an array of order {order}"):
        answer = plugin.identify(permutation) if plugin.identify else None
    if answer is None:
        return None
    if not isinstance(answer, Mapping):
        raise installed.fault("returned the wrong shape from identify: expected a dict or None")
    parameters: dict[str, Any] = plain(installed, answer, "parameters")
    if rebuild and plugin.select:
        chunks = generated(installed, order, parameters, verify=False)
        try:
            rebuilt = any(list(permutation) in chunk.batch.tolist() for chunk in chunks)
        except InputError:
            rebuilt = False
        if not rebuilt:
            raise installed.fault(f"identified an array as {parameters}, which does not rebuild it")
    return parameters


def _by_solving(installed: Installed[Generator], preimages: list[Batch]) -> dict[int, Recipe]:
    """Return a recipe for each row that has one. `preimages[s]` holds the arrays that symmetry s turns into ours."""
    found = {}
    for row in range(len(preimages[0])):
        for symmetry, preimage in zip(SYMMETRIES, preimages, strict=True):
            if (parameters := solved(installed, tuple(preimage[row].tolist()))) is not None:
                found[row] = Recipe(installed.name, parameters, symmetry)
                break
    return found


def _by_listing(installed: Installed[Generator], batch: Batch) -> dict[int, Recipe]:
    """Return a recipe for each row that has one, by going through all of the generator's arrays of that order."""
    order = batch.shape[1]
    rows_of: dict[bytes, list[int]] = {}
    for row, member in enumerate(canonical_batch(batch)[0]):
        rows_of.setdefault(member.tobytes(), []).append(row)
    best: dict[int, tuple[int, dict[str, Any]]] = {}
    deadline = time.monotonic() + LISTING_SECONDS
    for arrays, recipes in generated(installed, order, verify=False):
        for index, member in enumerate(canonical_batch(arrays)[0]):
            if rows := rows_of.get(member.tobytes()):
                images = [image_batch(arrays[index : index + 1], symmetry).tobytes() for symmetry in range(8)]
                for row in rows:
                    symmetry = images.index(batch[row].tobytes())
                    if row not in best or symmetry < best[row][0]:
                        best[row] = symmetry, recipes[index]
        if time.monotonic() > deadline and len(best) < len(batch) and not installed.plugin.identify:
            raise installed.fault(f"has no identify function, and did not list order {order} in {LISTING_SECONDS} s")
    return {row: Recipe(installed.name, recipe, SYMMETRIES[symmetry]) for row, (symmetry, recipe) in best.items()}
