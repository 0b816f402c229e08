"""Plotly figures, as JSON. The page's script gives them its text and grid colours."""

from collections import Counter
from collections.abc import Mapping, Sequence
from html import escape
from itertools import cycle, pairwise
from typing import Any

import plotly.graph_objects as go

from ..dataset.job import Document
from ..dataset.statistics import deficiency_of, group_counts

Chart = dict[str, Any]

GREY = "#9b958a"
COLOURS = ("#2f8fcb", "#d98c00", "#009e73", "#cc79a7", "#d55e00", "#7a6fd0")
"""After Okabe and Ito: told apart by colour-blind readers, and visible on light and dark paper."""

SHAPES = ("circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x")
DASHES = ("dash", "dot", "dashdot")


def deficiency_histogram(order: Document, highlighted: Mapping[str, str]) -> Chart | None:
    """Return the counts from which results/histogram.js draws an order's classes by deficiency, if it has them."""
    if not (groups := group_counts(order, "deficiency", "value")):
        return None
    outliers = order["outliers"]["labels"] if order["outliers"] else []
    histogram = {
        "axis": "Deficiency",
        "groups": [{"constructions": names, "counts": list(counts.items())} for names, counts in groups],
        "marked": list(highlighted.items()),
        "pointed": list(highlighted),
        "outliers": [deficiency_of(entry) for entry in order["classes"] if entry["label"] in outliers],
    }
    return {"histogram": histogram}


def class_counts(summaries: Sequence[Mapping[str, Any]], generators: Mapping[str, Mapping[str, Any]]) -> Chart:
    """Plot the known classes by order, with each construction's share to be switched on in the legend."""
    known = [each for each in summaries if each["class_count"]]
    totals = Counter[str]()
    for each in known:
        totals.update(each["constructions"])
    x, y = [each["order"] for each in known], [each["class_count"] for each in known]
    traces = [go.Scatter(name="All known classes", x=x, y=y, mode="markers", marker={"color": GREY, "size": 5})]
    for rank, (name, _) in enumerate(totals.most_common()):
        counts = {each["order"]: each["constructions"][name] for each in known if name in each["constructions"]}
        marker = {"color": COLOURS[rank % len(COLOURS)], "symbol": SHAPES[rank % len(SHAPES)], "size": 5}
        visible = rank < 3 or "legendonly"
        title = _text(generators[name]["title"])
        traces.append(
            go.Scatter(
                name=title,
                x=list(counts),
                y=list(counts.values()),
                mode="markers",
                marker=marker,
                visible=visible,
            )
        )
    return _chart(traces, "Order", "Classes", yaxis={"type": "log", "dtick": 1})


def family_maxima(family: Mapping[str, Any]) -> Chart:
    """Plot each region's maximum beside the bounds. Safe primes are ringed, and a hollow mark hides no equal value."""
    rows = [row for row in family["rows"] if row["max"]]
    primes = [row["prime"] for row in rows]
    size = 7 if len(rows) <= 80 else 5
    traces = [
        go.Scatter(
            name=region.capitalize(),
            x=primes,
            y=[row["regions"][region] or None for row in rows],
            mode="markers",
            marker={"color": colour, "symbol": f"{shape}-open" if region == "horizontal" else shape, "size": size},
        )
        for region, colour, shape in zip(("origin", "horizontal", "vertical", "oblique"), COLOURS, SHAPES, strict=False)
    ]
    for bound, dash in zip(family["bounds"], cycle(DASHES), strict=False):
        values = {
            row["prime"]: each["value"] for row in rows for each in row["bounds"] if each["title"] == bound["title"]
        }
        style = (
            {"mode": "markers", "marker": {"symbol": "line-ew-open", "color": GREY, "size": 2 * size - 1}}
            if bound["exact"]
            else {"mode": "lines", "line": {"color": GREY, "dash": dash, "width": 1.5}}
        )
        traces.append(go.Scatter(name=_text(bound["title"]), x=list(values), y=list(values.values()), **style))
    safe = [row for row in rows if row["safe_prime"]]
    ring = {"symbol": "circle-open", "size": 2 * size + 1, "color": COLOURS[4], "line_width": 1.5}
    traces.append(
        go.Scatter(
            name="Safe primes",
            x=[row["prime"] for row in safe],
            y=[row["max"] for row in safe],
            mode="markers",
            marker=ring,
        )
    )
    ticks = [step * 10**power for power in range(5) for step in (1, 2, 5)]
    borders = [(a["prime"] + b["prime"]) / 2 for a, b in pairwise(rows) if a["source"] != b["source"]]
    dividers = [
        {"type": "line", "x0": x, "x1": x, "yref": "paper", "y0": 0, "y1": 1, "line": {"color": GREY, "width": 1}}
        for x in borders
    ]
    y_axis = {"type": "log", "tickvals": ticks}
    return _chart(traces, "Size of the field", "Greatest cross-correlation", yaxis=y_axis, shapes=dividers)


def _chart(traces: Sequence[Any], x_title: str, y_title: str, **layout: Any) -> Chart:
    layout["xaxis"] = {"title": {"text": x_title}, **layout.get("xaxis", {})}
    layout["yaxis"] = {"title": {"text": y_title}, **layout.get("yaxis", {})}
    return {
        "data": [trace.to_plotly_json() for trace in traces],
        "layout": go.Layout(**layout).to_plotly_json(),
    }


def _text(text: str) -> str:
    """Plotly reads some tags in its labels."""
    return escape(text, quote=False)
