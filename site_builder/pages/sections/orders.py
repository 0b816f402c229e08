"""The map of orders, and each order's page."""

from .. import charts
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    """Draw the map of orders and every order's page."""
    write_map(dataset, stage)
    for n in dataset.summaries:
        write_order(dataset, stage, n)


def write_map(dataset: Dataset, stage: Stage) -> None:
    """Draw the map of orders."""
    chart = charts.class_counts(dataset.index["orders"], dataset.generators)
    stage.page("orders", "orders", "The map of orders", script="orders", chart=chart)


def write_order(dataset: Dataset, stage: Stage, n: int) -> None:
    """Draw the page of one order."""
    order = dataset.order(n)
    explorable = order["listing"] == "full" and order["classes"]
    stage.page(
        f"orders/{n}",
        "order",
        f"Order {n}",
        script="order" if explorable else "",
        about=f"The known Costas arrays of order {n}, with their constructions and data.",
        order=order,
        histogram=charts.deficiency_histogram(order, dataset.highlighted),
    )
