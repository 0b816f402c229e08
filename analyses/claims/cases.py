"""What the check of a built-in claim yields, and what its cases range over."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from costas import Evidence

Kind = Literal["substantive", "corrected-later", "small-case", "misprint"]
"""The kinds of contradiction, the gravest first."""

LEAST_LARGE_ORDER = 8
"""A failure below this order is a small case. Jedwab and Wodlinger draw their line here too."""


@dataclass(frozen=True)
class Case:
    """One comparison. It holds if the two values are equal, unless `holds` says otherwise."""

    at: int | None
    """The order, prime or size that the case belongs to."""
    printed: object
    computed: object
    holds: bool | None = None
    arrays: Sequence[Sequence[int]] = ()
    where: str = ""
    could_fail: bool = True
    """False where no value could have broken the statement, as with a bound that exceeds the order."""
    kind: Kind | None = None
    """What a failure of this case would be, if not what the claim as a whole says."""
    weight: float | None = None
    """The ledger leads with the failure of greatest weight. The default is `at`, so the largest case leads."""
    stored: bool = False
    """Whether the computed value comes from a stored sweep, and not from this build's."""
    shift: tuple[int, int] | None = None
    """The shift at which two arrays show the computed value."""
    caption: str = ""
    """What the arrays are, if the rest does not say."""

    @property
    def fails(self) -> bool:
        """Whether the case contradicts the statement."""
        return not (self.printed == self.computed if self.holds is None else self.holds)


@dataclass(frozen=True)
class Figure:
    """Something that a check computed on the way, and that the paper does not print."""

    name: str
    value: object


@dataclass(frozen=True)
class Note:
    """A sentence that sums up the cases. It follows the claim's remark, and unlike the remark it is computed."""

    text: str


Cases = Iterable[Case | Figure | Note]
Check = Callable[[Evidence], Cases]


@dataclass(frozen=True)
class Scope:
    """What a claim's cases range over, in words, and the name of the variable that tells them apart."""

    what: str
    variable: str = "order"
    from_lists: bool = False
    """Whether the cases are the catalogue's classes, so that an order may be only partly held."""


EXAMPLE = Scope("the example in our transcription")
TRANSCRIBED = Scope("every entry in our transcription")
HELD = Scope("every class held", from_lists=True)
COMPLETE = Scope("every class of the complete orders")
PERMUTATIONS = Scope("every permutation")
WELCH = Scope("every exponential Welch array", "p")
GOLOMB = Scope("every Golomb array", "q")


def for_all(at: int, arrays: Any, holds: Any, statement: str) -> Case:
    """Return the case of a statement about many arrays, with the first few for which it fails.

    Args:
        at: The order, prime or size that the arrays belong to.
        arrays: The arrays, one to a row.
        holds: For each array, whether the statement is true of it.
        statement: What is said of each array.
    """
    failing = np.asarray(arrays)[~np.asarray(holds, dtype=bool)]
    return Case(at, statement, f"false for {len(failing)} of {len(arrays)}", not len(failing), failing[:3].tolist())


def all_equal(at: int, arrays: Any, values: Any, expected: int) -> Case:
    """Return the case of a statement that a measure has one value for all the arrays, given its value for each."""
    wrong = values != expected
    return Case(at, expected, int(values[wrong.argmax()]), arrays=arrays[wrong][:3].tolist())


def in_words(values: Sequence[int]) -> str:
    """Return one or more numbers as a list in prose, such as "6, 8 and 22"."""
    *others, last = map(str, values)
    return f"{', '.join(others)} and {last}" if others else last
