"""A page that shows an ambiguity function: the surface and its two cuts. It holds Plotly, so it needs no network."""

import numpy as np
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from ..errors import abridged
from .closed_form import Pair, magnitude_at
from .figures import Ambiguity
from .sidelobes import Reals
from .surface import Surface

MOST_PIXELS = 800
CUT_POINTS = 1601
CUT_LOBES = 64
"""A cut shows this many lobes on each side, each 1/n wide, or the whole function if that is less."""

PAPER, RULE, INK, ACCENT = "#fbf9f4", "#ebe6da", "#211e1a", "#a8381a"
SHADES = ["#fffefb", "#f3dccd", "#d98f6c", ACCENT, INK]
DELAY, DOPPLER, LEVEL = "Delay τ, in hops", "Doppler shift ν, in 1/T", "|χ|, in dB"


def ambiguity_page(pair: Pair, surface: Surface, figures: Ambiguity) -> str:
    """Return the page as HTML."""
    n = pair.order
    floor = -10 * np.ceil(2 * np.log10(n) + 1)  # At least 10 dB below the level of one coinciding dot.
    figure = make_subplots(
        rows=2,
        cols=2,
        specs=[[{"colspan": 2}, None], [{}, {}]],
        row_heights=[0.68, 0.32],
        vertical_spacing=0.13,
        subplot_titles=["", "At zero Doppler shift", "At zero delay"],
    )
    figure.add_trace(_heat_map(surface, floor), row=1, col=1)
    figure.update_xaxes(title=DELAY, row=1, col=1)
    figure.update_yaxes(title=DOPPLER, row=1, col=1)

    shifts = np.linspace(-1, 1, CUT_POINTS) * min(n, CUT_LOBES / n)
    peak_delay = figures.peak_sidelobe_delay or 0
    delays = shifts + (peak_delay if abs(peak_delay) > shifts[-1] else 0)  # The peak sidelobe is always in view.
    cuts = [(DELAY, delays, magnitude_at(pair, delays, 0)), (DOPPLER, shifts, magnitude_at(pair, 0, shifts))]
    for column, (title, places, magnitudes) in enumerate(cuts, 1):
        line = go.Scatter(x=places, y=_levels(magnitudes, floor - 10), line={"color": INK, "width": 1.2}, name="")
        figure.add_trace(line, row=2, col=column)
        figure.update_xaxes(title=title, row=2, col=column)
        figure.update_yaxes(title=LEVEL, range=[floor, 3], row=2, col=column)
    if figures.peak_sidelobe_db is not None:
        figure.add_trace(_peak_marker(peak_delay, figures.peak_sidelobe_db), row=2, col=1)

    names = [abridged(array.tolist(), 16) for array in (pair[:1] if pair.is_auto else pair)]
    title = "Ambiguity function" if pair.is_auto else "Cross-ambiguity function"
    figure.update_layout(
        template="simple_white",
        title={"text": title, "subtitle": {"text": " against ".join(names)}},
        font={"family": "Georgia, serif", "size": 14, "color": INK},
        paper_bgcolor=PAPER,
        plot_bgcolor=PAPER,
        showlegend=False,
        height=920,
    )
    figure.update_yaxes(showgrid=True, gridcolor=RULE, row=2)
    body = figure.to_html(full_html=False, div_id="plot", config={"showSendToCloud": False, "displaylogo": False})
    return (
        f'<!doctype html>\n<html lang="en">\n<head><meta charset="utf-8"><title>{title}</title>'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"></head>\n'
        f'<body style="max-width: 66rem; margin: auto; background: {PAPER}">{body}</body>\n</html>\n'
    )


def _heat_map(surface: Surface, floor: float) -> go.Heatmap:
    """Draw the surface. Where there are more points than pixels, each pixel shows its highest, so no peak is lost."""
    magnitude, middles = surface.magnitude, []
    for axis, places in enumerate((surface.doppler, surface.delay)):
        starts = np.arange(0, len(places), -(-len(places) // MOST_PIXELS))
        magnitude = np.maximum.reduceat(magnitude, starts, axis=axis)
        middles.append(np.add.reduceat(places, starts) / np.diff(starts, append=len(places)))
    return go.Heatmap(
        y=middles[0],
        x=middles[1],
        z=_levels(magnitude, floor).astype(np.float32),
        zmin=floor,
        zmax=0,
        colorscale=SHADES,
        colorbar={"title": LEVEL, "len": 0.62, "y": 1, "yanchor": "top", "thickness": 14},
        hovertemplate="τ = %{x:.3f}, ν = %{y:.3f}: %{z:.1f} dB<extra></extra>",
    )


def _peak_marker(delay: float, level: float) -> go.Scatter:
    text = f"{level:.2f} dB".replace("-", "−")
    marker = {"color": ACCENT, "size": 8}
    return go.Scatter(
        x=[delay], y=[level], text=[text], mode="markers+text", textposition="top right", marker=marker, name=""
    )


def _levels(magnitudes: Reals, floor: float) -> Reals:
    levels: Reals = 20 * np.log10(np.maximum(magnitudes, 10 ** (floor / 20)))
    return levels
