"""The conformance check: run a plugin on small cases, and say what is wrong with it."""

import json
from collections.abc import Iterable, Sequence
from hashlib import blake2b
from itertools import chain, islice
from typing import Any

import numpy as np

from .arrays.shapes import Batch
from .arrays.symmetry import canonical_batch, classes_of, image_batch, orbit_sizes
from .catalogue.generation import selected
from .catalogue.identification import solved
from .catalogue.measurement import analyse_batch
from .catalogue.recipes import parameter_text
from .catalogue.sorted_classes import SortedClasses
from .errors import InputError, PluginError, abridged
from .plugins.claim import Claim, Evidence
from .plugins.comparing import check_measure_orbit
from .plugins.family import Family, field_sizes
from .plugins.formulas import mathml
from .plugins.judging import verdict_of
from .plugins.proving import ProvedOrbit, proved_orbits
from .plugins.registry import Installed
from .plugins.running import census_of, generated, measured, provenance_of
from .plugins.texts import text_fault
from .plugins.types import Analysis, Generator, Plugin
from .sweeps import sweep_family

SAMPLES = 3
SHOWN = 40
"""How many entries of an array a message shows."""
LAST_ORDER = 1030
"""Where the default catalogue ends, and with it the search for orders at which orbits apply."""
ENOUGH_DOTS = 1 << 18
"""Once orbits with this many dots have been compared, no further order is tried."""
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
        orders: The orders at which to try a generator or a family. A generator's orbits are also tried at the least
            few other orders, up to 1030, where they apply.

    Raises:
        PluginError: The plugin misbehaves. The message says how.
    """
    if not isinstance(plugin, Generator | Analysis | Family | Claim):
        raise PluginError(f"a {type(plugin).__name__} is not a Generator, an Analysis, a Family or a Claim")
    check_installed(Installed(plugin, "the package under test"), list(orders))


def check_installed(installed: Installed[Any], orders: Sequence[int] = range(1, 17)) -> None:
    """Do the work of `check_plugin`, blaming the distribution that the plugin came from."""
    plugin = installed.plugin
    if not plugin.title.strip() or not plugin.summary.strip():
        raise installed.fault("needs a title and a summary")
    if fault := text_fault(plugin):
        raise installed.fault(fault)
    mathml(installed, plugin.formula)
    if isinstance(plugin, Generator):
        for order in orders:
            _check_generator(installed, order)
        check_least_orbits(installed, (order for order in range(1, LAST_ORDER + 1) if order not in orders))
    elif isinstance(plugin, Analysis):
        _check_analysis(installed)
        check_measure_orbit(installed)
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
    provenance_of(installed, order)
    _compare_orbits(installed, order)


def check_least_orbits(installed: Installed[Generator], orders: Iterable[int]) -> None:
    """Raise PluginError if a generator's orbits and arrays differ, at the first few orders where it has both."""
    dots = 0
    sizes = (order * _compare_orbits(installed, order) for order in orders)
    for size in islice(filter(None, sizes), SAMPLES):
        if (dots := dots + size) > ENOUGH_DOTS:
            return


def _compare_orbits(installed: Installed[Generator], order: int) -> int:
    """Return how many members the orbits have. Only digests are kept, since the least such order may be large."""
    if (orbits := proved_orbits(installed, order)) is None:
        return 0
    classes, recipes = dict[bytes, Batch](), set[bytes]()
    for batch, parameters in generated(installed, order, verify=False):
        classes |= _by_digest([canonical_batch(batch)[0]])
        recipes.update(map(_digest, batch, parameters))
    for some in (orbits, proved_orbits(installed, order, first=True) or []):
        given = _by_digest(SortedClasses(order, some).batches())
        for fault, these, those in (("lack", classes, given), ("add", given, classes)):
            if odd := [these[key].tolist() for key in these.keys() - those.keys()]:
                raise installed.fault(
                    f"has orbits at order {order} that {fault} {len(odd)} classes, compared with its arrays. "
                    f"One is that of {abridged(min(odd), SHOWN, ' ')}"
                )
        for orbit in some:
            _check_parameters_of_members(orbit, recipes)
    return sum(map(len, orbits))


def _check_parameters_of_members(orbit: ProvedOrbit, recipes: set[bytes]) -> None:
    for number, member in enumerate(chain.from_iterable(orbit.batches())):
        if _digest(member, parameters := orbit.parameters(number)) not in recipes:
            raise orbit.installed.fault(
                f"has an orbit at order {orbit.order} whose member {abridged(member.tolist(), SHOWN, ' ')} has the "
                f"parameters {parameters}, but it does not yield that array with them"
            )


def _by_digest(batches: Iterable[Batch]) -> dict[bytes, Batch]:
    """Return as much of each array as a message would show."""
    return {_digest(array): array[: SHOWN + 1].astype(np.int32) for batch in batches for array in batch}


def _digest(array: Batch, parameters: object = None) -> bytes:
    content = array.astype(np.int32).tobytes() + json.dumps(parameters, sort_keys=True).encode()
    return blake2b(content, digest_size=16).digest()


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
