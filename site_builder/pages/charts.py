"""Plotly figures, as JSON. The page's script gives them its text and grid colours."""

from collections import Counter
from collections.abc import Mapping, Sequence
from html import escape
from itertools import cycle, pairwise
from typing import Any

import plotly.graph_objects as go

Chart = dict[str, Any]

GREY = "#9b958a"
COLOURS = ("#2f8fcb", "#d98c00", "#009e73", "#cc79a7", "#d55e00", "#7a6fd0")
"""After Okabe and Ito: told apart by colour-blind readers, and visible on light and dark paper."""

SHAPES = ("circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x")
DASHES = ("dash", "dot", "dashdot")


def deficiency_histogram(order: Mapping[str, Any], highlighted: Mapping[str, str]) -> Chart | None:
    """Stack the classes by deficiency. Where the bars are thin, each marked group gets a pointer as well."""
    if not order["deficiency"]:
        return None
    outliers = order["outliers"]["labels"] if order["outliers"] else []
    colours = dict(zip(map(_text, highlighted.values()), cycle(COLOURS[:4]), strict=False)) | {"Outliers": COLOURS[4]}
    groups = {name: Counter[int]() for name in ("Other classes", *colours)}
    for entry in order["classes"]:
        names = [r["generator"] for r in entry["constructions"]]
        marked = next((_text(title) for name, title in highlighted.items() if name in names), "Other classes")
        groups["Outliers" if entry["label"] in outliers else marked][entry["analyses"]["deficiency"]["value"]] += 1
    totals = sum(groups.values(), Counter())
    bars = [
        go.Bar(
            name=name,
            x=list(counts),
            y=list(counts.values()),
            width=0.85,
            marker_color=colours.get(name, GREY),
        )
        for name, counts in groups.items()
        if counts
    ]
    peaks = [(name, counts.most_common(1)[0][0]) for name, counts in groups.items() if counts and name in colours]
    pointers = [
        {
            "x": x,
            "y": totals[x],
            "text": name,
            "ax": 0,
            "ay": -120 if x == min(totals) and k + 1 < len(peaks) else -26,  # Clear of the next label on a phone.
            "arrowcolor": colours[name],
            "arrowwidth": 1.5,
        }
        | {"xanchor": "left" if x == min(totals) else "center", "arrowhead": 0, "standoff": 2}
        for k, (name, x) in enumerate(sorted(peaks, key=lambda peak: peak[1]))
    ]
    margin = 1 + (max(totals) - min(totals)) / 12
    x_axis = {
        "range": [min(totals) - margin, max(totals) + margin],
        "tickformat": "d",
        "dtick": 1 if margin < 2 else None,
    }
    y_axis = {"dtick": 1 if max(totals.values()) < 6 else None}
    return _chart(
        bars,
        "Deficiency",
        "Classes",
        xaxis=x_axis,
        yaxis=y_axis,
        barmode="stack",
        annotations=pointers if margin >= 2 else [],
    )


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


def deficiency_ranges(spreads: Mapping[str, Mapping[str, float]], partial: Sequence[int]) -> Chart:
    orders = list(map(int, spreads))
    traces = [
        go.Scatter(
            name=title,
            x=orders,
            y=[spread[key] for spread in spreads.values()],
            mode="lines+markers",
            line={"color": colour, "width": 1},
            marker={"symbol": [f"{shape}-open" if n in partial else shape for n in orders], "size": 7},
        )
        for key, title, colour, shape in zip(
            ("max", "mean", "min"), ("Greatest", "Mean", "Least"), COLOURS, SHAPES, strict=False
        )
    ]
    return _chart(traces, "Order", "Deficiency")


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
