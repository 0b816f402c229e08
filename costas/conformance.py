"""The conformance check: run a plugin on small cases, and say what is wrong with it."""

import json
from collections.abc import Iterable
from itertools import islice
from typing import Any

import numpy as np

from .arrays.shapes import Batch, Permutation, as_tuples
from .arrays.symmetry import classes_of, image_batch, orbit_sizes
from .catalogue.generation import selected
from .catalogue.identification import solved
from .catalogue.measurement import analyse_batch
from .catalogue.recipes import parameter_text
from .catalogue.sorted_classes import SortedClasses
from .errors import InputError, PluginError, abridged
from .plugins.claim import Claim, Evidence
from .plugins.family import Family, field_sizes
from .plugins.formulas import mathml
from .plugins.judging import verdict_of
from .plugins.proving import ProvedOrbit, proved_orbits
from .plugins.registry import Installed
from .plugins.running import census_of, generated, measured
from .plugins.types import Analysis, Generator, Plugin
from .sweeps import sweep_family

SAMPLES = 3
_BATCHES = (
    [[1]],
    [[1, 2], [2, 1]],
    [[1, 3, 4, 2, 5], [3, 1, 2, 5, 4], [1, 2, 3, 4, 5]],
    [[2, 4, 8, 5, 10, 9, 7, 3, 6, 1]],
)


def check_plugin(plugin: Plugin, *, orders: Iterable[int] = range(1, 17)) -> None:
    """Run a plugin on small cases, and check what it gives. A pytest test need only call this.

    Args:
        plugin: A `Generator`, an `Analysis`, a `Family` or a `Claim`.
        orders: The orders at which to try a generator or a family.

    Raises:
        PluginError: The plugin misbehaves. The message says how.
    """
    if not isinstance(plugin, Generator | Analysis | Family | Claim):
        raise PluginError(f"a {type(plugin).__name__} is not a Generator, an Analysis, a Family or a Claim")
    check_installed(Installed(plugin, "the package under test"), list(orders))


def check_installed(installed: Installed[Any], orders: Iterable[int] = range(1, 17)) -> None:
    """Do the work of `check_plugin`, blaming the distribution that the plugin came from."""
    plugin = installed.plugin
    if not plugin.title.strip() or not plugin.summary.strip():
        raise installed.fault("needs a title and a summary")
    mathml(installed, plugin.formula)
    if isinstance(plugin, Generator):
        for order in orders:
            _check_generator(installed, order)
    elif isinstance(plugin, Analysis):
        _check_analysis(installed)
    elif isinstance(plugin, Family):
        sizes = field_sizes(plugin, [order + 1 for order in orders])
        first, again = ({row["prime"]: row for row in sweep_family(installed, sizes, 1)} for _ in range(2))
        if first != again:
            raise installed.fault("gives other members each time")
    else:
        verdict_of(installed, Evidence(max_order=7, orders={}, families={}))


def _check_generator(installed: Installed[Generator], order: int) -> None:
    def listing() -> list[tuple[tuple[int, ...], dict[str, Any]]]:
        chunks = generated(installed, order)
        return [
            (tuple(row), recipe)
            for batch, recipes in chunks
            for row, recipe in zip(batch.tolist(), recipes, strict=True)
        ]

    arrays, plugin = listing(), installed.plugin
    if arrays != listing():
        raise installed.fault(f"yields other arrays, or another sequence, each time at order {order}")
    for array, recipe in islice(arrays, 0, None, max(1, len(arrays) // SAMPLES)):
        try:
            chunks = selected(installed, order, {key: parameter_text(value) for key, value in recipe.items()})
            rebuilt = {tuple(row) for chunk in chunks for row in chunk.batch.tolist()}
        except InputError as error:
            raise installed.fault(f"refuses its own parameters {recipe}: {error}") from None
        if rebuilt != {array}:
            raise installed.fault(
                f"has parameters {recipe} at order {order} that give {len(rebuilt)} arrays; they must single out one"
            )
        images = [tuple(image_batch(np.array([array]), s)[0].tolist()) for s in range(8 if plugin.census else 1)]
        if plugin.identify and any(solved(installed, image) is None for image in images):
            raise installed.fault(f"does not identify its own array {array}, or with a census an image of it")
    census = census_of(installed, order)
    claimed = census and (census.classes, census.arrays)
    classes = classes_of(np.array([array for array, _ in arrays], dtype=np.int64).reshape(-1, order))
    if claimed and claimed != (counted := (len(classes), int(orbit_sizes(classes).sum()))):
        raise installed.fault(f"has a census of (classes, arrays) = {claimed} at order {order}, but yields {counted}")
    for first in (False, True):
        if (orbits := proved_orbits(installed, order, first=first)) is not None:
            _check_classes_of_orbits(installed, SortedClasses(order, orbits), classes)
            for orbit in orbits:
                _check_parameters_of_members(orbit, arrays)


def _check_classes_of_orbits(installed: Installed[Generator], given: SortedClasses, listed: Batch) -> None:
    in_orbits, in_arrays = {each for batch in given.batches() for each in as_tuples(batch)}, set(as_tuples(listed))
    for classes, fault in ((in_arrays - in_orbits, "lack"), (in_orbits - in_arrays, "add")):
        if classes:
            raise installed.fault(
                f"has orbits at order {given.order} that {fault} {len(classes)} classes, compared with its arrays. "
                f"One is that of {abridged(list(min(classes)), 40, ' ')}"
            )


def _check_parameters_of_members(orbit: ProvedOrbit, arrays: list[tuple[Permutation, dict[str, Any]]]) -> None:
    built = {json.dumps(recipe, sort_keys=True): array for array, recipe in arrays}
    for number, member in enumerate(each for batch in orbit.batches() for each in as_tuples(batch)):
        if built.get(json.dumps(parameters := orbit.parameters(number), sort_keys=True)) != member:
            raise orbit.installed.fault(
                f"has an orbit at order {orbit.order} whose member {abridged(list(member), 40, ' ')} has the "
                f"parameters {parameters}, but it does not yield that array with them"
            )


def _check_analysis(installed: Installed[Analysis]) -> None:
    names = set()
    for arrays in _BATCHES:
        batch = np.array(arrays)
        together = measured(installed, batch)
        if together != [measured(installed, batch[row : row + 1])[0] for row in range(len(batch))]:
            raise installed.fault("gives an array other values in a batch than alone")
        analyse_batch(batch, [installed], full=True)
        names.add(frozenset(together[0]))
    if len(names) > 1:
        raise installed.fault("returns other fields at different orders")
    if unknown := set(installed.plugin.fields) - names.pop():
        raise installed.fault(f"describes fields that it does not return: {', '.join(sorted(unknown))}")
