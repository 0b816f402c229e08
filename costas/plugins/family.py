"""What a family plugin is made of."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from .types import Candidate, Plugin


@dataclass(frozen=True, kw_only=True)
class Bound:
    """A published statement about a family's greatest cross-correlation in some shift regions."""

    title: str
    regions: Sequence[str]
    value: Callable[[int], float | None]
    formula: str = ""
    reference: str = ""
    exact: bool = False


@dataclass(frozen=True, kw_only=True)
class Family(Plugin):
    """For each prime or prime power, a set of permutations of one order."""

    members: Callable[[int], Iterable[Candidate]]
    """Yield the members over the field of this size, and nothing where the family does not exist."""
    bounds: Sequence[Bound] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_functions("members")
