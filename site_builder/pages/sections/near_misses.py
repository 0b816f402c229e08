"""The page that charts all the near misses, and what an empty order's page shows of its own."""

import math
import re
from collections.abc import Mapping, Sequence
from itertools import cycle, takewhile
from typing import Any

from costas.enumeration.estimate import in_words

from ..charts import COLOURS, GREY, Chart
from ..reader import Dataset
from ..staging import Stage

TABLE_TO = 100
"""The page lists every near miss to this order, and those at powers of two above it."""

FILLED_GROUPS = ("1 dot filled in", "2 dots", "3 dots", "4 dots", "5 or more")
SHAPES = ("circle", "square", "diamond", "triangle-up", "cross")


def write(dataset: Dataset, stage: Stage) -> None:
    """Draw the page of all near misses."""
    rows = dataset.read("near-misses.json")["near_misses"]
    listed = [row for row in rows if row["order"] <= TABLE_TO or row["order"].bit_count() == 1]
    shown = [dataset.order(row["order"])["nearest"] for row in listed[:4]]
    stage.page(
        "near-misses",
        "near-misses",
        "Near misses",
        about="The permutations with the fewest repeated vectors found, at each order with no known Costas array.",
        rows=rows,
        listed=listed,
        portraits=[(nearest, _arrows(nearest)) for nearest in shown],
        repeats_chart=_repeats_chart(rows),
        tones_chart=_tones_chart(rows),
    )


def neighbours(dataset: Dataset, n: int) -> list[Any]:
    """Return the summaries of the nearest orders below and above n that have arrays."""
    sides = range(n - 1, 0, -1), range(n + 1, 2 * n + 2)
    built = (takewhile(lambda m: m in dataset.summaries, side) for side in sides)
    found = (next((m for m in side if dataset.summaries[m]["class_count"]), None) for side in built)
    return [dataset.summaries[m] for m in found if m]


def near_miss_values(order: Mapping[str, Any]) -> dict[str, Any]:
    """Return what the page of an order works out from its near miss, if it has one."""
    if not (nearest := order.get("nearest")):
        return {}
    n, wide, search = order["order"], nearest["wide"], nearest["full_search"]
    return {
        "arrows": _arrows(nearest),
        "unused_tones": sorted(set(range(1, wide["tones"] + 1)) - set(wide["hops"])),
        "grid_db": 20 * math.log10(nearest["peak"] / n),
        "costas_grid_db": 20 * math.log10(1 / n),
        "search_time": search and in_words(search["cpu_seconds"]),
        "processor": search and _processor_in_words(search["processor"]),
    }


def _processor_in_words(name: str) -> str:
    """The timings name a processor as the compiler does, which for AMD's is a code."""
    zen = re.fullmatch(r"znver([0-9]+)", name)
    return f"an AMD Zen {zen[1]} processor" if zen else f"a processor that LLVM calls “{name}”"


def _arrows(nearest: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Give each repeated vector a colour, and an SVG path with an arrow for each time that it occurs."""
    rows = nearest["permutation"]
    clearance, head = max(0.45, len(rows) / 180), len(rows) / 45
    arrows = []
    for vector, colour in zip(nearest["shortest_repeats"], cycle(COLOURS)):
        # Points are complex numbers here, so that to multiply by one is to turn.
        step, path = complex(vector["gap"], vector["rise"]), ""
        ahead = step / abs(step)
        for column in vector["columns"]:
            start = complex(column, rows[column - 1])
            tip = start + step - min(clearance, abs(step) / 4) * ahead
            barbs = [tip - min(head, abs(step) / 2) * ahead * complex(0.92, side) for side in (0.4, -0.4)]
            path += f"M{_point(start)} {_point(tip)}M{_point(barbs[0])} {_point(tip)} {_point(barbs[1])}"
        arrows.append({**vector, "colour": colour, "path": path})
    return arrows


def _point(point: complex) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"


def _repeats_chart(rows: Sequence[Mapping[str, Any]]) -> Chart:
    """Plot the repeats by order. The points fall into bands by how many dots had to be filled in."""
    traces = []
    for filled, (name, colour, shape) in enumerate(zip(FILLED_GROUPS, COLOURS, SHAPES, strict=False), 1):
        if group := [row for row in rows if min(max(row["filled"], 1), len(FILLED_GROUPS)) == filled]:
            points = _points(group, [row["repeats"] for row in group], "repeats")
            traces.append(points | {"name": name, "marker": {"color": colour, "symbol": shape, "size": 6}})
    ticks = [step * 10**power for power in range(4) for step in (1, 2, 5)]
    return _chart(traces, {"title": {"text": "Repeats"}, "type": "log", "tickvals": ticks})


def _tones_chart(rows: Sequence[Mapping[str, Any]]) -> Chart:
    points = _points(rows, [row["tones"] - row["order"] for row in rows], "spare")
    trace = points | {"name": "Spare tones", "showlegend": False, "marker": {"color": GREY, "size": 5}}
    return _chart([trace], {"title": {"text": "Spare tones"}, "rangemode": "tozero", "tickformat": "d"})


def _points(rows: Sequence[Mapping[str, Any]], values: list[int], unit: str) -> dict[str, Any]:
    hover = f"Order %{{x}}: %{{y}} {unit}<extra></extra>"
    orders = [row["order"] for row in rows]
    return {"type": "scatter", "mode": "markers", "x": orders, "y": values, "hovertemplate": hover}


def _chart(traces: list[dict[str, Any]], y_axis: dict[str, Any]) -> Chart:
    return {"data": traces, "layout": {"xaxis": {"title": {"text": "Order"}}, "yaxis": y_axis}}
