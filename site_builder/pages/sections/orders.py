"""The map of orders, and each order's page."""

from .. import charts
from ..reader import Dataset
from ..staging import Stage
from .near_misses import empty_order_values


def write(dataset: Dataset, stage: Stage) -> None:
    """Draw the map of orders."""
    chart = charts.class_counts(dataset.index["orders"], dataset.generators)
    stage.page("orders", "orders", "The map of orders", script="orders", chart=chart)


def write_order(dataset: Dataset, stage: Stage, n: int) -> None:
    """Draw the page of one order."""
    order = dataset.order(n)
    script = "order" if order["classes"] else ""
    about = f"The known Costas arrays of order {n}, with their constructions and data."
    if order.get("nearest"):
        script = "near-miss"
        about = f"No Costas array of order {n} is known. This is the best near miss found, with exact alternatives."
    stage.page(
        f"orders/{n}",
        "order",
        f"Order {n}",
        script=script,
        about=about,
        order=order,
        histogram=charts.deficiency_histogram(order, dataset.highlighted),
        **({} if order["class_count"] else empty_order_values(dataset, order)),
    )
