"""A page that shows an ambiguity function: the surface and its two cuts. It holds Plotly, so it needs no network."""

import numpy as np
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from ..errors import abridged
from .description import Signal, options_of
from .figures import Ambiguity
from .pairs import SignalPair
from .quantities import Reals, plain
from .surface import Surface

MOST_PIXELS = 800
CUT_POINTS = 1601
CUT_LOBES = 64
"""A cut shows this many lobes on each side, or the whole function if that is less."""

PAPER, RULE, INK, ACCENT = "#fbf9f4", "#ebe6da", "#211e1a", "#a8381a"
SHADES = ["#fffefb", "#f3dccd", "#d98f6c", ACCENT, INK]
DELAY, DOPPLER, LEVEL = "Delay τ, in hops", "Doppler shift ν, in 1/T", "|χ|, in dB"


def ambiguity_page(pair: SignalPair, surface: Surface, figures: Ambiguity) -> str:
    """Return the page as HTML."""
    floor = -10 * np.ceil(np.log10(pair.order * pair.band) + 1)  # At least 10 dB below one coinciding dot.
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

    shifts = np.linspace(-1, 1, CUT_POINTS) * min(pair.doppler_reach, CUT_LOBES / pair.doppler_lobes)
    delays = np.linspace(-1, 1, CUT_POINTS) * min(pair.order, CUT_LOBES / pair.band)
    peak_delay = figures.peak_sidelobe_delay or 0
    delays += peak_delay if abs(peak_delay) > delays[-1] else 0  # The peak sidelobe is always in view.
    cuts = [(DELAY, delays, pair.magnitude_at(delays, 0)), (DOPPLER, shifts, pair.magnitude_at(0, shifts))]
    for column, (title, places, magnitudes) in enumerate(cuts, 1):
        line = go.Scatter(x=places, y=_levels(magnitudes, floor - 10), line={"color": INK, "width": 1.2}, name="")
        figure.add_trace(line, row=2, col=column)
        figure.update_xaxes(title=title, row=2, col=column)
        figure.update_yaxes(title=LEVEL, range=[floor, 3], row=2, col=column)
    if figures.peak_sidelobe_db is not None:
        figure.add_trace(_peak_marker(peak_delay, figures.peak_sidelobe_db), row=2, col=1)

    names = [abridged(signal.sequence, 16) for signal in ([pair.a] if pair.is_auto else [pair.a, pair.b])]
    title = f"{'wideband ' * pair.wideband}{'' if pair.is_auto else 'cross-'}ambiguity function".capitalize()
    figure.update_layout(
        template="simple_white",
        title={"text": title, "subtitle": {"text": " against ".join(names) + _options_in_words(pair.a)}},
        font={"family": "Georgia, serif", "size": 14, "color": INK},
        paper_bgcolor=PAPER,
        plot_bgcolor=PAPER,
        showlegend=False,
        height=950,
        margin={"t": 130},
    )
    figure.update_yaxes(showgrid=True, gridcolor=RULE, row=2)
    body = figure.to_html(full_html=False, div_id="plot", config={"showSendToCloud": False, "displaylogo": False})
    return (
        f'<!doctype html>\n<html lang="en">\n<head><meta charset="utf-8"><title>{title}</title>'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"></head>\n'
        f'<body style="max-width: 66rem; margin: auto; background: {PAPER}">{body}</body>\n</html>\n'
    )


def _options_in_words(signal: Signal) -> str:
    """Return a line with the options in which a signal is not the default one, if there are any."""
    default = options_of(Signal([1])) | {"spacing": 1 / signal.hop_time}
    given = {name: value for name, value in options_of(signal).items() if value != default[name]}
    words = [f"{name.replace('_', ' ')} {plain(value) if name != 'phase' else value}" for name, value in given.items()]
    return f"<br>{', '.join(words)}" if words else ""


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
