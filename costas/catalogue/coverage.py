"""What a query's answer covers, so that it can say once what the catalogue may lack."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from .completeness import Completeness
from .dataset import PublishedOrder
from .order import Order


class Coverage:
    """The orders that a query has opened."""

    def __init__(self) -> None:
        self.orders: list[Completeness] = []
        self._withheld: list[int] = []
        self._left_empty: dict[int, set[str]] = {}

    def add(self, held: Order, left_empty: set[str]) -> None:
        """Note an order, and the set that will name the analyses for which some of its values had to stay empty."""
        self.orders.append(held.completeness)
        self._left_empty[held.order] = left_empty
        if isinstance(held, PublishedOrder) and held.withheld:
            self._withheld.append(held.order)

    def gaps(self) -> str | None:
        """Say at which orders there are arrays, or may be, that the answer does not cover."""
        partial, open_ = ([each for each in self.orders if each.status == status] for status in ("partial", "open"))
        disabled = sorted({name for each in [*partial, *open_] for name in each.disabled})
        parts = []
        if partial:
            held, total = sum(each.held or 0 for each in partial), sum(each.total or 0 for each in partial)
            named = spans(each.order for each in partial)
            parts.append(f"it is partial at {named}, with {held:,} of the {total:,} known arrays")
        if open_:
            parts.append(f"it is open at {spans(each.order for each in open_)}, where unknown arrays may exist")
        if self._withheld:
            parts.append(f"it counts classes at {spans(self._withheld)} that its files do not hold")
        if disabled:
            parts.append(f"its config disables {', '.join(disabled)}")
        return f"this answer covers only what the catalogue holds: {'; '.join(parts)}" if parts else None

    def empty_values(self) -> Iterator[str]:
        """Yield a message for each analysis of a dataset whose columns have gaps."""
        for name in sorted(set().union(*self._left_empty.values())):
            orders = spans(order for order, names in self._left_empty.items() if name in names)
            yield f"some values of '{name}' are empty at {orders}: the dataset lacks them, and it is not installed here"


def spans(orders: Iterable[int]) -> str:
    """Name some orders, as in `orders 5 to 9, 12`."""
    ordered = sorted(orders)
    runs = ([n for _, n in run] for _, run in groupby(enumerate(ordered), lambda each: each[1] - each[0]))
    named = ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"order{'s' * (len(ordered) > 1)} {named}" if ordered else "no orders"
