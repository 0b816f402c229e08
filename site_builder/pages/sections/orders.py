"""The map of orders, and each order's page."""

from typing import Any

from .. import charts
from ..reader import Dataset
from ..staging import Stage
from .near_misses import near_miss_values, neighbours


def write(dataset: Dataset, stage: Stage) -> None:
    """Draw the map of orders."""
    chart = charts.class_counts(dataset.index["orders"], dataset.generators)
    stage.page("orders", "orders", "The map of orders", script="orders", chart=chart)


def surroundings(dataset: Dataset, n: int) -> dict[str, Any]:
    """Return all that an order's page may show besides the order's own file. It is drawn again if this changes."""
    summary = dataset.summaries[n]
    named = [*summary["constructions"], *summary["untried"]]
    part = {
        "summaries": [m for m in (n - 1, n + 1) if m in dataset.summaries],
        "generators": {name: dataset.generators[name] for name in named if name in dataset.generators},
        "references": dataset.references,
    }
    titles = dataset.highlighted | {name: dataset.titles[name] for name in summary["constructions"]}
    analyses = dataset.plugins["analyses"] if summary["class_count"] else []
    return {
        "dataset": part,
        "for_histograms": {"order": n, "titles": titles, "highlighted": list(dataset.highlighted)},
        "analysis_titles": {each["name"]: each["title"] for each in analyses},
        "has_designs": n in dataset.designed_orders,
        "neighbours": [] if summary["class_count"] else neighbours(dataset, n),
    }


def order_pages(order: dict[str, Any], around: dict[str, Any]) -> dict[str, str]:
    """Draw the page of one order, from its file and its `surroundings`, and return it under its address."""
    n, stage = order["order"], Stage(**around)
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
        **near_miss_values(order),
    )
    return stage.pages
