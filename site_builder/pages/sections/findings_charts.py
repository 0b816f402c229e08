"""The charts of the Findings page, as Plotly's JSON. Each takes one part of findings.json."""

from collections.abc import Mapping, Sequence
from math import log, sqrt
from typing import Any

from ..charts import COLOURS, GREY, SHAPES, Chart

Part = Mapping[str, Any]

BLUE, ORANGE, GREEN, RED = COLOURS[0], COLOURS[1], COLOURS[2], COLOURS[4]
SMALL = 4
"""The size of the marks in a chart that has hundreds."""
LOGARITHMIC = {"type": "log", "tickvals": [step * 10**power for power in range(5) for step in (1, 2, 5)]}


def order_8(part: Part) -> Chart:
    """Plot the permutations of order 8 by deficiency, with the bound marked."""
    counts = part["permutations"]
    top = max(counts.values())
    bound = _line("The lower bound", [(part["bound"], 0), (part["bound"], top)], RED)
    return _plot([_bars("Permutations", counts, BLUE), bound], "Deficiency", "Permutations", {"rangemode": "tozero"})


def family(part: Part) -> Chart:
    """Plot a family's maximum at the shifts in question, beside the conjectured ceilings."""
    safe = [row for row in part["rows"] if row["safe_prime"]]
    other = [row for row in part["rows"] if not row["safe_prime"]]
    traces = [
        _points("Safe primes", _pairs(safe, "prime", "max"), ORANGE, "diamond"),
        _line("2√p", _pairs(safe, "prime", "ceiling"), ORANGE),
        _points("Other primes", _pairs(other, "prime", "max"), BLUE, "circle"),
        _points("(p − 1)/t", _pairs(other, "prime", "ceiling"), GREY, "line-ew-open"),
    ]
    return _plot(traces, "Prime p", "Greatest cross-correlation", y_axis=LOGARITHMIC)


def safe_growth(part: Part, questions: Mapping[str, Part]) -> Chart:
    """Plot the families' maxima at the safe primes, beside the conjectured logarithm. 2√p leaves by the top."""
    traces = []
    for each, colour, shape in zip(
        part["families"], COLOURS, ("circle-open", "square-open", "x-thin-open"), strict=False
    ):
        safe = [row for row in questions[each["family"]]["rows"] if row["safe_prime"]]
        traces.append(_points(each["title"], _pairs(safe, "prime", "max"), colour, shape))
    primes = sorted({p for each in part["families"] for p in each["primes"]})
    ceiling = [(p, round(part["factor"] * log(p), 3)) for p in primes]
    traces += [
        _line(f"{part['factor']} ln p", ceiling, RED),
        _line("2√p", [(p, round(2 * sqrt(p), 3)) for p in primes], GREY),
    ]
    heights = {"range": [0, 1.3 * max(ceiling[-1][1], *(max(trace["y"]) for trace in traces[:-2]))]}
    return _plot(traces, "Safe prime p", "Greatest cross-correlation", LOGARITHMIC, heights)


def image_peaks(rows: Sequence[Part]) -> Chart:
    """Plot the greatest peaks with a quarter turn and with a transpose, by order."""
    traces = [
        _points("With a transpose", _pairs(rows, "order", "transpose"), ORANGE, "diamond", SMALL),
        _points("With a quarter turn", _pairs(rows, "order", "quarter_turn"), BLUE, "circle", SMALL),
        _line("n − 1", [(row["order"], row["order"] - 1) for row in rows], GREY),
    ]
    return _plot(traces, "Order n", "Greatest peak", LOGARITHMIC, LOGARITHMIC)


def golomb_peaks(rows: Sequence[Part]) -> Chart:
    """Plot the Golomb arrays' greatest peak with a transpose in each field, beside what its largest subgroup forces."""
    kinds = {"t = 2": ORANGE, "t = 3": GREEN, "t ≥ 5": BLUE}
    traces = [_points("N(q)", _pairs(rows, "q", "shared"), GREY, "line-ew-open")]
    for (name, colour), shape, t in zip(kinds.items(), SHAPES, (2, 3, 5), strict=False):
        fields = [row for row in rows if min(row["t"], 5) == t]
        traces.append(_points(name, _pairs(fields, "q", "transpose"), colour, shape, SMALL + 1))
    return _plot(traces, "Size of the field, q", "Greatest peak with a transpose")


def deficiency_growth(parts: Sequence[Part], titles: Mapping[str, str]) -> Chart:
    """Plot each construction's deficiency as a share of n², beside its conjectured limit."""
    traces = []
    for part, colour in zip(parts, (BLUE, ORANGE), strict=False):
        title, rows, (above, below) = titles[part["construction"]], part["rows"], part["limit"]
        least, mean, greatest = (
            [(row["order"], round(row[name] / row["order"] ** 2, 5)) for row in rows] for name in ("min", "mean", "max")
        )
        if least != greatest:
            traces.append(_points(f"{title}, extremes", least + greatest, GREY, "line-ew-open", SMALL))
            title += ", mean"
        traces.append(_points(title, mean, colour, "circle", SMALL))
        traces.append(_line(f"{above}/{below}", [(rows[end]["order"], above / below) for end in (0, -1)], colour))
    return _plot(traces, "Order n", "Deficiency / n²", LOGARITHMIC)


def records(rows: Sequence[Part]) -> Chart:
    """Plot the size of the largest set found at each order, for the lowest few peaks."""
    peaks = sorted({row["max"] for row in rows})[:4]
    traces = [
        _points(f"Peak {peak}", _pairs([row for row in rows if row["max"] == peak], "order", "users"), colour, shape)
        for peak, colour, shape in zip(peaks, COLOURS, SHAPES, strict=False)
    ]
    return _plot(traces, "Order", "Arrays in the set", y_axis=LOGARITHMIC)


def near_misses(rows: Sequence[Part]) -> Chart:
    """Plot the repeated vectors of the best permutation found at each empty order."""
    repeats = {row["order"]: row["nearest"]["repeats"] for row in rows}
    return _plot([_bars("Best found", repeats, BLUE)], "Order", "Repeated vectors", {"type": "category"})


def g_symmetric(part: Part) -> Chart:
    """Plot the terms of A001442, with ours set apart. Points, unlike bars, tell a zero from a gap."""
    traces = [
        _points("In the OEIS", list(enumerate(part["listed"], 1)), GREY, "circle"),
        _points("Computed here", [(int(n), count) for n, count in part["further"].items()], RED, "diamond"),
    ]
    return _plot(traces, "Order", "G-symmetric classes")


def _pairs(rows: Sequence[Part], x: str, y: str) -> list[tuple[float, float]]:
    return [(row[x], row[y]) for row in rows if row[y] is not None]


def _trace(name: str, points: Sequence[tuple[float, float]]) -> Chart:
    return {"name": name, "x": [x for x, _ in points], "y": [y for _, y in points]}


def _points(name: str, points: Sequence[tuple[float, float]], colour: str, shape: str, size: int = 7) -> Chart:
    marker = {"color": colour, "symbol": shape, "size": size, "line": {"width": 2 if shape.endswith("open") else 0}}
    return _trace(name, points) | {"mode": "markers", "marker": marker}


def _line(name: str, points: Sequence[tuple[float, float]], colour: str) -> Chart:
    return _trace(name, points) | {"mode": "lines", "line": {"color": colour, "dash": "dash", "width": 1.5}}


def _bars(name: str, heights: Mapping[Any, int], colour: str) -> Chart:
    return _trace(name, [(int(x), y) for x, y in heights.items()]) | {"type": "bar", "marker": {"color": colour}}


def _plot(
    traces: Sequence[Chart], x_title: str, y_title: str, x_axis: Part | None = None, y_axis: Part | None = None
) -> Chart:
    layout = {
        "xaxis": {"title": {"text": x_title}, **(x_axis or {})},
        "yaxis": {"title": {"text": y_title}, **(y_axis or {})},
    }
    return {"data": [trace for trace in traces if trace["x"]], "layout": layout}
