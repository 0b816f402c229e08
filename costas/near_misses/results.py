"""What the search for near misses finds, and how it came by it."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal, NamedTuple, Self

from ..arrays.shapes import Integers, Permutation
from .counting import tally

Kind = Literal["golomb", "welch"]


@dataclass(frozen=True)
class Origin:
    """The window of a torus from which a pattern was made.

    Count the pattern's columns x and rows y from 0, and let i = column + x and j = row + y. The Welch torus has
    a dot where a^i = j in GF(q), and the Golomb torus where a^i + b^j = 1. Elements are written as `Field(q)`
    writes them. Every dot of the pattern is such a dot, except in the columns `filled`, which count from 1.
    """

    torus: Kind
    q: int
    a: int
    b: int | None
    column: int
    row: int
    filled: list[int]


@dataclass(frozen=True)
class NearMiss:
    """A permutation with few repeated vectors, or with none if it is a Costas array.

    Attributes:
        permutation: The row of each column's dot, from 1.
        repeats: The occurrences of vectors beyond the first of each.
        peak: The most times that one vector occurs.
        origin: The torus and window that it was made from, or None for an array from the catalogue.
    """

    permutation: Permutation
    repeats: int
    peak: int
    origin: Origin | None = None

    @classmethod
    def counted(cls, permutation: Sequence[int] | Integers, origin: Origin | None = None) -> Self:
        """Return a permutation with its vectors counted."""
        return cls(tuple(map(int, permutation)), *tally(permutation), origin)

    @property
    def merit(self) -> tuple[int, int]:
        """The less, the better: the repeats come first, and then the peak."""
        return self.repeats, self.peak

    def as_json(self) -> dict[str, Any]:
        """Return the fields as plain lists, numbers and dictionaries."""
        return vars(self) | {"permutation": list(self.permutation), "origin": self.origin and asdict(self.origin)}


@dataclass(frozen=True)
class WidePattern:
    """Hops that repeat no vector and no tone, over a band of `tones` tones, some of which go unused."""

    hops: tuple[int, ...]
    tones: int
    origin: Origin


class Effort(NamedTuple):
    """What a search tried: its finished rounds, the sizes of its fields, and how many windows it filled."""

    rounds: int
    fields: list[int]
    windows: int


@dataclass(frozen=True)
class Outcome:
    """What the search came to at an order with no known Costas array. This is what is stored."""

    miss: NearMiss
    effort: Effort
    wide: WidePattern

    def as_json(self) -> dict[str, Any]:
        """Return the fields that the stored file, the dataset and the command all share."""
        return self.miss.as_json() | {
            "effort": self.effort._asdict(),
            "wide": {"hops": list(self.wide.hops), "tones": self.wide.tones, "origin": asdict(self.wide.origin)},
        }
