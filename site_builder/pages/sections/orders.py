"""The map of orders, and each order's page."""

from costas.runtime.progress import tracked

from .. import charts
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    chart = charts.class_counts(dataset.index["orders"], dataset.generators)
    stage.page("orders", "orders", "The map of orders", script="orders", chart=chart)
    for n in tracked("pages", list(dataset.summaries)):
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
