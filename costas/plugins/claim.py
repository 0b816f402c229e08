"""What a claim plugin is made of: a published statement, and the program that checks it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from .types import Plugin

Kind = Literal["substantive", "corrected-later", "small-case", "misprint"]
KINDS: tuple[Kind, ...] = get_args(Kind)
"""The kinds of contradiction, the gravest first."""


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
    kind: Kind = "substantive"
    """`substantive`, `corrected-later`, `small-case` or `misprint`. A claim takes the gravest kind among its cases."""
    shift: tuple[int, int] | None = None
    """The shift (u, v) of the first of two arrays over the second, if the case is about one. Its link opens there."""
    caption: str = ""
    """What the arrays are, if the rest does not say."""


@dataclass(frozen=True)
class Finding:
    """The range that was checked, in words, and what failed on it. No failure means reproduced."""

    checked: str
    counterexamples: Sequence[Counterexample] = ()
    partial_orders: Sequence[int] = ()
    """The orders in the range at which the catalogue does not hold every class."""
    informative: bool = True
    """Set this to False if nothing in the range could have contradicted the claim."""
    telling: Counterexample | None = None
    """The counterexample that the ledger shows first. The default is the first one of the gravest kind."""
    figures: Mapping[str, Any] = field(default_factory=dict)
    """JSON values that the check computed beyond the printed ones, such as further terms of a sequence."""
    remark: str = ""
    """Sentences that sum up the cases that were run. They are shown after the claim's `description`."""


@dataclass(frozen=True, kw_only=True)
class Claim(Plugin):
    """A numbered statement of a paper.

    `title` is its number, `summary` says it in our words, and `description` is the remark shown beside the result.
    """

    paper: str
    """A key of the catalogue's bibliography, or a citation written out."""
    check: Callable[[Evidence], Finding | None]
    """Check the statement against the evidence. It returns None if the build holds no case to check."""
    repairs: str = ""
    """The name of a contradicted claim, if this statement puts it right. The two pages then link to each other."""
    whole_orders: bool = True
    """Set this to False if the check reads only each order's counts, sources, arrays and built-in constructions. It is
    then given no more than those, so fewer changes make a cached verdict run again."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_functions("check")
