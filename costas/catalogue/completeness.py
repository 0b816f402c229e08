"""Whether the catalogue holds every known array of an order, and what to tell the user if it does not."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from ..errors import CostasError
from .published import published

if TYPE_CHECKING:
    from .known import Catalogue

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


def completeness_of(catalogue: "Catalogue", order: int, held: int | None = None) -> Completeness:
    """Compare a catalogue with what is known at an order.

    Args:
        catalogue: The generators and imports to count.
        order: The order.
        held: How many arrays the catalogue holds there, if the caller has counted them already.

    Raises:
        CostasError: A generator is faulty, or an import is damaged.
    """
    if held is None and (total := Completeness(order, None).total) is not None:
        held = total if _searched_in_full(catalogue, order) else catalogue.order(order).array_count
    return Completeness(order, held, catalogue.disabled_sources)


def shortfall_note(catalogue: "Catalogue", order: int) -> str | None:
    """Say how many of an order's known arrays the catalogue holds, and how to get the rest.

    Returns:
        The message, or None if the catalogue holds every known array of the order.

    Raises:
        CostasError: A generator is faulty, or an import is damaged.

    Examples:
        >>> from costas.catalogue.known import Catalogue
        >>> shortfall_note(Catalogue(), 12) is None
        True
        >>> shortfall_note(Catalogue(), 24).partition(";")[0]
        'the catalogue holds 8 of the 200 known arrays of order 24'
    """
    return completeness_of(catalogue, order).note


def empty_order_note(catalogue: "Catalogue", order: int) -> str:
    """Return the message for an order at which the catalogue holds no array at all."""
    return completeness_of(catalogue, order).note_if_empty


def _searched_in_full(catalogue: "Catalogue", order: int) -> bool:
    """Tell whether a built-in list comes from an exhaustive search of the order, which saves counting it."""
    describers = [each.plugin.provenance for each in catalogue.lists if each.built_in]
    provenances = (describe(order) for describe in describers if describe)
    return any(provenance and provenance.exhaustive for provenance in provenances)
