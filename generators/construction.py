"""What the algebraic constructions share: listing, selecting and recognising arrays by their parameters.

The file of a construction states its theorem as a function from a field and some parameters to an array.
`Construction` turns that function into a plugin. Nothing here changes an array, so a reader who is checking a
construction against its paper does not need this file.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from costas import Candidate, Field, Generator, InputError, Orbit, is_costas

from .fields import Integers, distinct_roots, field_of
from .parameters import Domain, choices, read_field, read_value

Permutation = tuple[int, ...]
Parameters = dict[str, Any]

CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")

_LARGEST_FIELD_TO_SEARCH = 2048
"""Past this, an error message does not wait for a tested construction to search for the valid choices."""

_LEAST_FIELD_WITH_ORBITS = 7
"""In smaller fields, recipes give the same class by chance, and not only by the symmetries that orbits allow for."""


def as_tuple(rows: Integers) -> Permutation:
    """Return a permutation as a tuple of plain integers."""
    return tuple(rows.tolist())


@dataclass(frozen=True, kw_only=True)
class Construction:
    """Arrays of order q − `excess`, made in GF(q). In this file, a recipe is the parameters other than the field."""

    excess: int
    """How much larger the field is than the order."""
    prime: bool
    """Whether q must be prime, and so is called p."""
    parameters: Mapping[str, Domain]
    """For each parameter, a function that returns the values that it may take in a field."""
    build: Callable[..., Integers | Permutation | None]
    """Takes the field and a recipe's keywords. Returns the array, or None if the recipe fails the conditions."""
    solve: Callable[[Field, Permutation], Parameters | None] | None = None
    """Returns the recipe that builds exactly this permutation, or None if there is none."""
    recipes: Callable[[Field], Iterable[Parameters]] | None = None
    """Returns every recipe that may work. Without it, all combinations of the parameters are tried."""
    optional: Mapping[str, Domain] = field(default_factory=dict)
    """Parameters that a user may give, and that a listing leaves out."""
    tested: bool = False
    """Whether no theorem vouches for the arrays, so that only those which pass the Costas check are kept."""
    orbit: Callable[[Field], Orbit] | None = None
    """Returns the first array of each class, as a window of one of the tables in `windows.py`."""

    def generator(self, **about: Any) -> Generator:
        """Return the plugin. The keywords are its name, its texts, and any other field of a `Generator`."""
        identify = self.identify if self.solve else None
        kind = "tested" if self.tested else "guaranteed"
        orbits = self.orbits if self.orbit else None
        functions = {"arrays": self.arrays, "select": self.select, "identify": identify, "orbits": orbits}
        return Generator(**{"kind": kind, **functions, **about})

    def arrays(self, order: int) -> Iterator[Candidate]:
        """Yield the arrays of an order with their parameters, or nothing if no field has the right size."""
        if gf := field_of(order + self.excess, self.prime):
            yield from self._candidates(gf, {})

    def select(self, order: int | None, given: Mapping[str, Any]) -> Iterator[Candidate]:
        """Yield the arrays that have the given parameters. The order may be None if they name the field.

        Raises:
            InputError: A parameter is unknown or has a wrong value, or no array has these parameters.
        """
        domains = {**self.parameters, **self.optional}
        gf, rest = read_field(order, given, self.excess, self.prime, list(domains))
        fixed = {name: read_value(gf, name, value, domains[name](gf)) for name, value in rest.items()}
        found = False
        for candidate in self._candidates(gf, fixed):
            found = True
            yield candidate
        if fixed and not found:
            if self.tested and gf.q > _LARGEST_FIELD_TO_SEARCH:
                raise InputError(f"these parameters give no Costas array in GF({gf.q}).")
            valid = [" ".join(f"{k}={c.parameters[k]}" for k in self.parameters) for c in self._candidates(gf, {})]
            raise InputError(f"these parameters give no Costas array in GF({gf.q}). {choices(valid, '; ')}")

    def identify(self, permutation: Permutation) -> Parameters | None:
        """Return the parameters, with the field, that build exactly this permutation, or None if none do."""
        gf = field_of(len(permutation) + self.excess, self.prime)
        recipe = self.solve(gf, permutation) if gf and self.solve else None
        return None if gf is None or recipe is None else self._with_field(gf, recipe)

    def orbits(self, order: int) -> list[Orbit] | None:
        """Return the orbits of an order, or None if it has to be listed."""
        gf = field_of(order + self.excess, self.prime)
        if gf is None:
            return []
        if self.orbit is None or gf.q < _LEAST_FIELD_WITH_ORBITS:
            return None
        orbit = self.orbit(gf)
        return [orbit] if orbit.blocks else []

    def _candidates(self, gf: Field, fixed: Parameters) -> Iterator[Candidate]:
        # Conjugate elements give the same array, so unless an element is given, one of them is enough.
        distinct = None if gf.degree == 1 or {"a", "b"} & fixed.keys() else set(distinct_roots(gf).tolist())
        for recipe in self._recipes(gf, fixed):
            if distinct is None or recipe["a"] in distinct:
                array = self.build(gf, **recipe)
                if array is not None and len(array) and (not self.tested or is_costas(array)):
                    permutation = array if isinstance(array, tuple) else as_tuple(array)
                    yield Candidate(permutation, self._with_field(gf, recipe))

    def _recipes(self, gf: Field, fixed: Parameters) -> Iterable[Parameters]:
        """Return the recipes to try, which agree with the fixed parameters."""
        if self.recipes and self.parameters.keys() - fixed.keys():
            return (recipe for recipe in self.recipes(gf) if fixed.items() <= recipe.items())
        ranges = {name: domain(gf) for name, domain in self.parameters.items()}
        ranges |= {name: [value] for name, value in fixed.items()}
        return (dict(zip(ranges, values, strict=True)) for values in product(*ranges.values()))

    def _with_field(self, gf: Field, recipe: Parameters) -> Parameters:
        polynomial = {"polynomial": gf.polynomial} if gf.polynomial else {}
        return {"p" if self.prime else "q": gf.q, **polynomial, **recipe}
