"""Whether the catalogue holds every known array of an order, and what to tell the user if it does not."""

from dataclasses import dataclass
from typing import Literal

from ..errors import CostasError
from .published import published

Status = Literal["complete", "partial", "open"]


@dataclass(frozen=True)
class Completeness:
    """How the arrays that a catalogue holds at one order compare with those that are known."""

    order: int
    held: int | None
    """How many arrays the catalogue holds. They need be counted only where there is a total."""
    disabled: tuple[str, ...] = ()
    """The sources of Costas arrays that catalogue.yml disables."""
    searched: bool = False
    """Whether one of its lists comes from an exhaustive search."""

    @property
    def total(self) -> int | None:
        """How many Costas arrays the order has, if a published enumeration has counted them."""
        total: int | None = published("published", "orders.yml")["orders"].get(self.order, {}).get("arrays")
        return total

    @property
    def status(self) -> Status:
        """Whether the catalogue holds all of the order's arrays, or only some, or nobody knows how many there are."""
        if self.total is None:
            return "complete" if self.searched else "open"
        if (self.held or 0) > self.total:
            raise CostasError(
                f"order {self.order} has {self.held} verified arrays, more than the published {self.total}"
            )
        return "complete" if self.holds_all else "partial"

    @property
    def holds_all(self) -> bool:
        """Whether the catalogue holds every Costas array of the order."""
        return self.total is not None and self.held == self.total

    @property
    def holds_all_known(self) -> bool:
        """Whether it holds every known one. At an open order, that takes every generator."""
        return not self.disabled if self.total is None else self.holds_all

    @property
    def note(self) -> str | None:
        """A message that says what is missing and how to get it, or None if nothing known is missing."""
        if self.holds_all_known:
            return None
        names = ", ".join(self.disabled)
        if self.total is None:
            return f"catalogue.yml disables {names}, so the catalogue may lack known arrays of order {self.order}"
        enable = f"enable {names} in catalogue.yml, or " if names else ""
        return (
            f"the catalogue holds {self.held:,} of the {self.total:,} known arrays of order {self.order}; to get the "
            f"rest, {enable}add a full list with `costas import FILE --source CREDIT`, such as Beard's database "
            f"(doi:10.21227/H21P42) or the output of `costas search {self.order}`"
        )

    @property
    def note_if_empty(self) -> str:
        """The message for an order at which the catalogue holds no array at all."""
        n = self.order
        return self.note or f"no Costas array of order {n} is known; `costas nearest {n}` gives the best near miss"
