"""What a claim plugin is made of: a published statement, and the program that checks it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .types import Plugin


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """The dataset of the build, as its files hold it, for claims to be checked against."""

    max_order: int
    """The build's highest order. A claim that computes cases of its own should stop there."""
    orders: Mapping[int, Mapping[str, Any]]
    """The content of `orders/<n>.json`, for the orders that are listed in full."""
    families: Mapping[str, Sequence[Mapping[str, Any]]]
    """The rows of `families/<name>.json`."""


@dataclass(frozen=True)
class Counterexample:
    """A case in which the printed and the computed value differ, with any arrays that show it."""

    where: str
    printed: str
    computed: str
    arrays: Sequence[Sequence[int]] = ()


@dataclass(frozen=True)
class Finding:
    """The range that was checked, in words, and what failed on it. No failure means reproduced."""

    checked: str
    counterexamples: Sequence[Counterexample] = ()
    partial_orders: Sequence[int] = ()
    """The orders in the range at which the catalogue does not hold every class."""


@dataclass(frozen=True, kw_only=True)
class Claim(Plugin):
    """A numbered statement of a paper. `title` is its number, and `summary` says it in our words."""

    paper: str
    """A key of the catalogue's bibliography, or a citation written out."""
    check: Callable[[Evidence], Finding | None]
    """Return None if the build holds no case to check."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_functions("check")
