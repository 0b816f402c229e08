"""The page of redrawn figures."""

from collections.abc import Mapping, Sequence
from typing import Any

from .. import charts
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    """Draw each figure as far as the paper does, and each figure of ranges again over all the orders."""
    figures = dataset.read("figures.json")
    partial = [n for n, summary in dataset.summaries.items() if summary["completeness"] == "partial"]
    for figure in figures["figures"]:
        spreads = {int(n): spread for n, spread in figure["spreads"].items()}
        printed = {n: spread for n, spread in spreads.items() if n <= figure["printed_to"]}
        hollow = [] if figure["construction"] else [n for n in partial if n in spreads]
        figure["partial"] = hollow + [n for n in figure["histograms"] if n in partial]
        figure["ranges"] = printed and _ranges(printed, hollow, "Deficiency", "lines+markers", 7)
        figure["last"] = max(spreads, default=0)
        figure["whole"] = spreads != printed and _ranges(
            _shares(spreads), hollow, "Deficiency ÷ (n − 1)²", "markers", 4
        )
        figure["charts"] = {
            n: charts.deficiency_histogram(dataset.order(n), dataset.highlighted) for n in figure["histograms"]
        }
    stage.page("figures", "figures", "Deficiency, redrawn", **figures)


def _shares(spreads: Mapping[int, Mapping[str, float]]) -> dict[int, dict[str, float]]:
    """Return each deficiency as a share of all the toroidal vectors."""
    return {n: {key: round(value / (n - 1) ** 2, 5) for key, value in each.items()} for n, each in spreads.items()}


def _ranges(
    spreads: Mapping[int, Mapping[str, float]], hollow: Sequence[int], y_title: str, mode: str, size: int
) -> charts.Chart:
    traces: list[dict[str, Any]] = [
        {
            "type": "scatter",
            "mode": mode,
            "name": title,
            "x": list(spreads),
            "y": [spread[key] for spread in spreads.values()],
            "line": {"color": colour, "width": 1},
            "marker": {"symbol": [f"{shape}-open" if n in hollow else shape for n in spreads], "size": size},
        }
        for key, title, colour, shape in zip(
            ("max", "mean", "min"), ("Greatest", "Mean", "Least"), charts.COLOURS, charts.SHAPES, strict=False
        )
    ]
    return {"data": traces, "layout": {"xaxis": {"title": {"text": "Order"}}, "yaxis": {"title": {"text": y_title}}}}
