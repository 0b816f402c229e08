"""What the algebraic constructions share: listing, selecting and recognising arrays by their parameters."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from costas import Candidate, Field, Generator, InputError, add_corner, is_costas, remove_corner

from .fields import distinct_roots, field_of
from .parameters import Domain, choices, read_field, read_value

Permutation = tuple[int, ...]
Parameters = dict[str, Any]

ANY_CORNER = {corner: [corner] for corner in ("top-left", "top-right", "bottom-left", "bottom-right")}
"""The options of `with_corners` that add one dot."""


@dataclass(frozen=True, kw_only=True)
class Construction:
    """Arrays of order q − `excess`, made in GF(q). A recipe is the parameters other than the field."""

    excess: int
    prime: bool
    """Whether q must be prime, and so is called p."""
    parameters: Mapping[str, Domain]
    build: Callable[..., Permutation | None]
    """Take the field and a recipe's keywords. Return None if the recipe fails the conditions."""
    solve: Callable[[Field, Permutation], Parameters | None] | None = None
    """Return the recipe of exactly this permutation, or None."""
    recipes: Callable[[Field], Iterable[Parameters]] | None = None
    """Every recipe that may work, where that is fewer than all combinations of the parameters."""
    optional: Mapping[str, Domain] = field(default_factory=dict)
    """Parameters that a user may give, and that a listing leaves out."""
    tested: bool = False

    def generator(self, **about: Any) -> Generator:
        """Return the plugin."""
        identify = self.identify if self.solve else None
        kind = "tested" if self.tested else "guaranteed"
        functions = {"arrays": self.arrays, "select": self.select, "identify": identify}
        return Generator(**{"kind": kind, **functions, **about})

    def arrays(self, order: int) -> Iterator[Candidate]:
        if gf := field_of(order + self.excess, self.prime):
            yield from self._candidates(gf, {})

    def select(self, order: int | None, given: Mapping[str, Any]) -> Iterator[Candidate]:
        domains = {**self.parameters, **self.optional}
        gf, rest = read_field(order, given, self.excess, self.prime, list(domains))
        fixed = {name: read_value(gf, name, value, domains[name](gf)) for name, value in rest.items()}
        found = False
        for candidate in self._candidates(gf, fixed):
            found = True
            yield candidate
        if fixed and not found:
            valid = [" ".join(f"{k}={c.parameters[k]}" for k in self.parameters) for c in self._candidates(gf, {})]
            raise InputError(f"these parameters give no Costas array in GF({gf.q}). {choices(valid, '; ')}")

    def identify(self, permutation: Permutation) -> Parameters | None:
        gf = field_of(len(permutation) + self.excess, self.prime)
        recipe = self.solve(gf, permutation) if gf and self.solve else None
        return None if gf is None or recipe is None else self._with_field(gf, recipe)

    def without(self, corner: str, *, recipes: Callable[[Field], Iterable[Parameters]] | None) -> "Construction":
        """Return this construction less its dot in a corner."""

        def build(gf: Field, **recipe: Any) -> Permutation | None:
            array = self.build(gf, **recipe)
            return array and remove_corner(array, corner)

        def solve(gf: Field, array: Permutation) -> Parameters | None:
            return self.solve(gf, add_corner(array, corner)) if self.solve else None

        return replace(self, excess=self.excess + 1, build=build, solve=solve, recipes=recipes, optional={})

    def with_corners(
        self, name: str, options: Mapping[str, Sequence[str]], *, recipes: Callable[[Field], Iterable[Parameters]]
    ) -> "Construction":
        """Return this construction plus corner dots. A new parameter `name` picks among the `options`."""

        def build(gf: Field, **recipe: Any) -> Permutation | None:
            corners = options[recipe.pop(name)]
            array = self.build(gf, **recipe)
            for corner in corners:
                array = array and add_corner(array, corner)
            return array

        def solve(gf: Field, array: Permutation) -> Parameters | None:
            for option, corners in options.items():
                inner: Permutation | None = array
                for corner in reversed(corners):
                    inner = inner and remove_corner(inner, corner)
                if inner and self.solve and (recipe := self.solve(gf, inner)):
                    return {**recipe, name: option}
            return None

        return Construction(
            excess=self.excess - len(next(iter(options.values()))),
            prime=self.prime,
            parameters={**self.parameters, name: lambda _: list(options)},
            build=build,
            solve=solve,
            recipes=recipes,
            tested=True,
        )

    def _candidates(self, gf: Field, fixed: Parameters) -> Iterator[Candidate]:
        # Conjugate elements give the same array, so unless an element is given, one of them is enough.
        distinct = None if gf.degree == 1 or {"a", "b"} & fixed.keys() else set(distinct_roots(gf).tolist())
        for recipe in self._recipes(gf, fixed):
            if distinct is None or recipe["a"] in distinct:
                array = self.build(gf, **recipe)
                if array and (not self.tested or is_costas(array)):
                    yield Candidate(array, self._with_field(gf, recipe))

    def _recipes(self, gf: Field, fixed: Parameters) -> Iterable[Parameters]:
        if self.recipes and self.parameters.keys() - fixed.keys():
            return (recipe for recipe in self.recipes(gf) if fixed.items() <= recipe.items())
        ranges = {name: domain(gf) for name, domain in self.parameters.items()}
        ranges |= {name: [value] for name, value in fixed.items()}
        return (dict(zip(ranges, values, strict=True)) for values in product(*ranges.values()))

    def _with_field(self, gf: Field, recipe: Parameters) -> Parameters:
        polynomial = {"polynomial": gf.polynomial} if gf.polynomial else {}
        return {"p" if self.prime else "q": gf.q, **polynomial, **recipe}
