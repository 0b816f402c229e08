"""Streaming what the generators make, in bounded memory."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..arrays.shapes import Permutation, as_order, as_tuples
from ..arrays.symmetry import SYMMETRIES
from ..errors import InputError
from ..formats.pictures import figure_html
from ..plugins.proving import proved_orbits
from ..plugins.registry import Installed
from ..plugins.running import Chunk, generated, require_costas
from ..plugins.types import Generator
from .recipes import parameter_text
from .settings import registry_of
from .sorted_classes import SortedClasses
from .sources import RecipeRule, Seen, Store, sources_of

Generators = list[Installed[Generator]]

CHUNKS_BEFORE_ORBITS = 3
"""A listing that goes on for longer has its orbits proved, and an array that is in one needs no check of its own."""

MOST_MEMBERS_WHILE_LISTING = 1 << 20
"""Larger orbits are not used for that, so that a listing takes little memory at any order."""


@dataclass(frozen=True)
class Generated:
    """An array and its recipe: it is the image under `symmetry` of what the parameters build."""

    permutation: Permutation
    generator: str
    parameters: dict[str, Any]
    symmetry: str = "identity"

    def _repr_html_(self) -> str:
        return figure_html(self.permutation, f"{self.generator} {spelled(self.parameters)}")


def generate(
    name: str, order: int | None = None, *, classes: bool = False, parameters: Mapping[str, Any] | None = None
) -> Iterator[Generated]:
    """Stream the arrays that a generator builds, in bounded memory.

    Args:
        name: A generator's name, or `all` for every construction.
        order: The order. It may be left out when `parameters` is a whole recipe of a built-in construction.
        classes: Give the canonical member of each class, sorted, in place of the arrays as they are built.
        parameters: Give only the arrays with these parameters. Those that are left out range freely.

    Returns:
        An iterator that gives each array once. Each item has the `permutation`, and the `generator`, `parameters`
        and `symmetry` that build it. Every array is verified to be Costas, except those of a generator such as
        `power`, which declares that its permutations need not be.

    Raises:
        InputError: There is no such generator, or the order or a parameter cannot be used.
        PluginError: A generator that is needed is faulty.

    Examples:
        >>> next(generate("welch", parameters={"p": 7, "a": 3, "c": 1})).permutation
        (3, 2, 6, 4, 5, 1)
    """
    order = None if order is None else as_order(order)
    generators = generators_named(name, order, parameters or {})
    return (_with_recipes if classes else _distinct_arrays)(generators, order, parameters or {})


def generators_named(name: str, order: int | None, wanted: Mapping[str, Any]) -> Generators:
    """Return the generator of a name, or every construction for `all`."""
    registry = registry_of()
    if name != "all":
        return [registry.get(Generator, name)]
    if wanted or order is None:
        raise InputError("'all' needs an order (--order N), and takes no parameters")
    return [each for each in registry.all(Generator) if each.plugin.is_construction]


def generated_classes(generators: Generators, order: int | None, wanted: Mapping[str, Any]) -> SortedClasses:
    """Return the classes of some generators' arrays that have the wanted parameters."""
    if order and not wanted:
        return SortedClasses(order, [source for each in generators for source in sources_of(each, order)])
    stores = [Store.of_generator(each, selected(each, order, wanted), RecipeRule.FIRST) for each in generators]
    return SortedClasses(max(1, *(store.order for store in stores)), stores)


def selected(installed: Installed[Generator], order: int | None, wanted: Mapping[str, Any]) -> Iterator[Chunk]:
    """Yield the arrays with the wanted parameters, not yet verified. Without `select`, list and filter."""
    if not wanted or installed.plugin.select:
        yield from generated(installed, order, wanted, verify=False)
        return
    examples: list[dict[str, Any]] = []
    found = False
    for batch, recipes in generated(installed, order, verify=False):
        examples += recipes[: 8 - len(examples)]
        keep = [i for i, r in enumerate(recipes) if all(k in r and _same(r[k], v) for k, v in wanted.items())]
        if keep:
            found = True
            yield Chunk(batch[keep], [recipes[index] for index in keep])
    if examples and not found:
        valid = "; ".join(spelled(recipe) or "no parameters" for recipe in examples)
        raise InputError(f"'{installed.name}' has no array with {spelled(wanted)}. Valid choices include: {valid}")


def spelled(parameters: Mapping[str, Any]) -> str:
    """Return parameters as `K=V K=V`."""
    return " ".join(f"{key}={parameter_text(value)}" for key, value in parameters.items())


def _same(held: Any, wanted: Any) -> bool:
    if held == wanted or wanted in (str(held), parameter_text(held)):
        return True
    try:
        return isinstance(wanted, str) and json.loads(wanted) == held
    except ValueError:
        return False


def _distinct_arrays(generators: Generators, order: int | None, wanted: Mapping[str, Any]) -> Iterator[Generated]:
    seen = Seen()
    for installed in generators:
        proved = None
        for count, (batch, recipes) in enumerate(selected(installed, order, wanted)):
            if count == CHUNKS_BEFORE_ORBITS and not wanted:
                orbits = proved_orbits(installed, batch.shape[1], most=MOST_MEMBERS_WHILE_LISTING)
                proved = SortedClasses(batch.shape[1], orbits or [])
            rows = seen.new_rows(batch)
            fresh = batch[rows]
            if installed.plugin.costas:
                require_costas(installed, fresh[proved.find(fresh) < 0] if proved else fresh)
            for row, array in zip(rows, as_tuples(fresh), strict=True):
                yield Generated(array, installed.name, recipes[row])


def _with_recipes(generators: Generators, order: int | None, wanted: Mapping[str, Any]) -> Iterator[Generated]:
    classes = generated_classes(generators, order, wanted)
    members = (member for batch in classes.batches() for member in as_tuples(batch))
    for member, index, number, symmetry in zip(members, *classes.canonical_images(slice(None)), strict=True):
        source = classes.sources[index]
        yield Generated(member, source.name, source.parameters(int(number)), SYMMETRIES[symmetry])
