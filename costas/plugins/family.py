"""What a family plugin is made of."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from ..algebra.arithmetic import prime_power
from ..errors import InputError, PluginError
from .types import Candidate, Plugin

MAX_FIELD = 10_000
"""The largest field, and the largest order of a member. The sweep's 32-bit keys would not hold much more."""

REGIONS = ("origin", "horizontal", "vertical", "oblique")
"""The shifts (0, 0), (u, 0), (0, v) and (u, v), for u and v not zero."""


@dataclass(frozen=True, kw_only=True)
class Bound:
    """A published statement about a family's greatest cross-correlation over some regions of shifts."""

    title: str
    regions: Sequence[str]
    """Any of `origin`, `horizontal`, `vertical` and `oblique`: the shifts (0, 0), (u, 0), (0, v) and (u, v)."""
    value: Callable[[int], float | None]
    """The bound over the field of this size, or None where it says nothing."""
    formula: str = ""
    """LaTeX, without dollar signs."""
    reference: str = ""
    """A key of the catalogue's bibliography, or a citation written out."""
    exact: bool = False
    """Whether the maximum is said to equal the value, and not just to stay within it."""

    def __post_init__(self) -> None:
        if not self.regions or not set(self.regions) <= set(REGIONS):
            raise PluginError(f"the regions of the bound '{self.title}' must be among {', '.join(REGIONS)}")


@dataclass(frozen=True, kw_only=True)
class Family(Plugin):
    """A supply of patterns for several users: for each prime or prime power, a set of permutations of one order."""

    members: Callable[[int], Iterable[Candidate]]
    """Yield the members over the field of this size, and nothing where the family does not exist."""
    bounds: Sequence[Bound] = ()
    """The published bounds to compare the measured values with."""
    prime_powers: bool = False
    """Whether to ask for members at prime powers too, and not at primes alone."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_functions("members")
        if not all(isinstance(bound, Bound) for bound in self.bounds):
            raise PluginError(f"'{self.name}': bounds must be a list of costas.Bound")


def field_sizes(family: Family, candidates: Iterable[int]) -> list[int]:
    """Return the candidates that are primes or, if the family takes them, prime powers."""
    sizes = set()
    for q in candidates:
        if q > MAX_FIELD:
            raise InputError(f"families are swept over fields of size up to {MAX_FIELD}, not {q}")
        if (factored := prime_power(q)) and (factored[1] == 1 or family.prime_powers):
            sizes.add(int(q))
    return sorted(sizes)
