"""`costas ambiguity`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import InputError
from ..runtime.progress import say
from . import signal_options as described
from .options import FirstColumnOption, JsonOption, NamesOption, PickOption, read_one_each

if TYPE_CHECKING:
    from ..signals.figures import Ambiguity
    from ..signals.pairs import SignalPair
    from ..signals.surface import Surface

SURFACE_FORMAT_VERSION = 1
"""The version of the `.npz` file's layout."""


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="A literal array, a label, a file, or -.")],
    second: Annotated[str | None, typer.Argument(metavar="B", help="Another, for the cross-ambiguity.")] = None,
    pick: PickOption = None,
    hops: described.HopsOption = False,
    hop_time: described.HopTimeOption = 1,
    spacing: described.SpacingOption = None,
    centre: described.CentreOption = 0,
    smooth: described.SmoothOption = None,
    chirp: described.ChirpOption = 0,
    phase: described.PhaseOption = described.Phase.CONTINUOUS,
    ramp: described.RampOption = 0,
    carrier: described.CarrierOption = None,
    wideband: Annotated[
        bool, typer.Option("--wideband", help="Let motion scale time, as in sonar. It needs --carrier.")
    ] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE.npz", help="Save the surface.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE.html", help="Draw the surface and its cuts.")] = None,
    max_delay: Annotated[
        float | None, typer.Option(metavar="HOPS", help="The surface's reach in delay. [default: the order]")
    ] = None,
    max_doppler: Annotated[
        float | None, typer.Option(metavar="SHIFT", help="Its reach in Doppler shift, in 1/T. [default: the band]")
    ] = None,
    delay_steps: Annotated[int | None, typer.Option(metavar="K", help="Its points in each hop.")] = None,
    doppler_steps: Annotated[int | None, typer.Option(metavar="K", help="Its points in each 1/T.")] = None,
    json: JsonOption = False,
    first_column: FirstColumnOption = None,
    name: NamesOption = None,
) -> None:
    """Give the sidelobes and main lobe of an array's signal, or the cross-ambiguity of two."""
    from json import dumps

    from ..signals.figures import figures_of
    from ..signals.grids import grid_for
    from ..signals.pairs import pair_of
    from ..signals.staging import staged
    from ..signals.surface import surface_of

    for option, path, suffix in (("--out", out, ".npz"), ("--plot", plot, ".html")):
        if path and path.suffix.lower() != suffix:
            raise InputError(f"{option} takes a file that ends in {suffix}, not {path}")
    if not (out or plot) and {max_delay, max_doppler, delay_steps, doppler_steps} != {None}:
        raise InputError("the grid's options shape only the surface, so they need --out or --plot")
    inputs = [first] if second is None else [first, second]
    with described.suggesting_hops():
        a, *others = read_one_each(inputs, first_column, name, pick or [], hops=hops)
    tuning: dict[str, Any] = {"hop_time": hop_time, "spacing": spacing, "centre": centre, "carrier": carrier}
    shaping: dict[str, Any] = {"smooth": smooth, "chirp": chirp, "phase": phase, "ramp": ramp}
    pair = pair_of(a, others[0] if others else None, wideband, hops=hops, **tuning, **shaping)
    with staged([path for path in (out, plot) if path], described.files_read(inputs)) as stand_ins:
        if stand_ins:
            grid = grid_for(pair, max_delay, max_doppler, delay_steps, doppler_steps)
            # A plain signal's lobes stand at the whole shifts, which every grid holds.
            if not pair.plain and (grid.delay.steps < pair.band or grid.doppler.steps < pair.doppler_lobes):
                say("note: some lobes are narrower than the grid's steps. --max-delay and --max-doppler zoom in")
            surface = surface_of(pair, grid)
        figures = figures_of(pair)
        if out:
            _save(pair, surface, stand_ins[out])
        if plot:
            from ..signals.plot import ambiguity_page

            stand_ins[plot].write_text(ambiguity_page(pair, surface, figures), encoding="utf-8")
    print(dumps(vars(figures)) if json else "\n".join(_lines(figures, pair.band)))


def _save(pair: "SignalPair", surface: "Surface", path: Path) -> None:
    """Save a surface, with a description of its signals as JSON text."""
    from dataclasses import asdict
    from json import dumps

    import numpy as np

    with path.open("wb") as file:
        np.savez(file, **surface._asdict(), signals=dumps(asdict(pair)), format_version=SURFACE_FORMAT_VERSION)


def _lines(figures: "Ambiguity", band: float) -> Iterator[str]:
    """Put the figures into words."""

    def level(db: float | None, delay: float | None, doppler: float | None = None) -> str:
        shift = "" if doppler is None else f" and a Doppler shift of {doppler:z.{digits}f}/T"
        return f"{db:.2f} dB, at a delay of {delay:z.{digits}f} hops{shift}"

    digits = 2 + len(str(round(max(band, figures.order))))  # Enough to tell one lobe from the next.
    searched = "" if figures.whole_plane else " (sought only where the most dots coincide)"
    if figures.kind == "cross":
        yield f"highest at zero Doppler: {level(figures.peak_sidelobe_db, figures.peak_sidelobe_delay)}"
        yield f"highest anywhere: {level(figures.highest_db, figures.highest_delay, figures.highest_doppler)}{searched}"
        return
    if figures.peak_sidelobe_db is None:
        yield "peak sidelobe: none, since this signal is all main lobe at zero Doppler"
    else:
        yield f"peak sidelobe: {level(figures.peak_sidelobe_db, figures.peak_sidelobe_delay)}"
        yield f"integrated sidelobes: {figures.integrated_sidelobe_db:.2f} dB"
    if figures.off_axis_db is not None:
        off_axis = level(figures.off_axis_db, figures.off_axis_delay, figures.off_axis_doppler)
        yield f"highest sidelobe off the axes: {off_axis}{searched}"
    yield f"main lobe at half power: {figures.delay_width:.4g} hops by {figures.doppler_width:.4g}/T"
