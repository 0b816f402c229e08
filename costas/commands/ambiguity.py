"""`costas ambiguity`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import InputError
from .options import FirstColumnOption, JsonOption, NamesOption, read_one_each

if TYPE_CHECKING:
    from ..signals.figures import Ambiguity

SURFACE_FORMAT_VERSION = 1
"""The version of the `.npz` file's layout."""


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="A literal array, a label, a file, or -.")],
    second: Annotated[
        str | None, typer.Argument(metavar="B", help="Another of the same order, for the cross-ambiguity.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE.npz", help="Save the surface.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE.html", help="Draw the surface and its cuts.")] = None,
    max_delay: Annotated[
        float | None, typer.Option(metavar="HOPS", help="The surface's reach in delay. [default: the order]")
    ] = None,
    max_doppler: Annotated[
        float | None, typer.Option(metavar="TONES", help="Its reach in Doppler shift. [default: the order]")
    ] = None,
    delay_steps: Annotated[int | None, typer.Option(metavar="K", help="Its points in each hop.")] = None,
    doppler_steps: Annotated[int | None, typer.Option(metavar="K", help="Its points in each 1/T.")] = None,
    json: JsonOption = False,
    first_column: FirstColumnOption = None,
    name: NamesOption = None,
) -> None:
    """Give the sidelobes and main lobe of an array's signal, or the cross-ambiguity of two."""
    from json import dumps

    import numpy as np

    from ..signals.closed_form import as_pair
    from ..signals.figures import ambiguity
    from ..signals.staging import staged
    from ..signals.surface import ambiguity_surface

    for option, path, suffix in (("--out", out, ".npz"), ("--plot", plot, ".html")):
        if path and path.suffix.lower() != suffix:
            raise InputError(f"{option} takes a file that ends in {suffix}, not {path}")
    if not (out or plot) and {max_delay, max_doppler, delay_steps, doppler_steps} != {None}:
        raise InputError("the grid's options shape only the surface, so they need --out or --plot")
    pair = as_pair(*read_one_each([first] if second is None else [first, second], first_column, name))
    with staged([path for path in (out, plot) if path]) as stand_ins:
        if stand_ins:
            surface = ambiguity_surface(
                *pair,
                max_delay=max_delay,
                max_doppler=max_doppler,
                delay_steps=delay_steps,
                doppler_steps=doppler_steps,
            )
        figures = ambiguity(*pair)
        if out:
            with stand_ins[out].open("wb") as file:
                np.savez(file, **surface._asdict(), format_version=SURFACE_FORMAT_VERSION)
        if plot:
            from ..signals.plot import ambiguity_page

            stand_ins[plot].write_text(ambiguity_page(pair, surface, figures), encoding="utf-8")
    print(dumps(vars(figures)) if json else "\n".join(_lines(figures)))


def _lines(figures: "Ambiguity") -> Iterator[str]:
    """Put the figures into words."""

    def level(db: float | None, delay: float | None, doppler: float | None = None) -> str:
        shift = "" if doppler is None else f" and a Doppler shift of {doppler:z.{digits}f}/T"
        return f"{db:.2f} dB, at a delay of {delay:z.{digits}f} hops{shift}"

    digits = 2 + len(str(figures.order))  # A lobe is 1/n wide.
    searched = "" if figures.whole_plane else " (sought only where the most dots coincide)"
    if figures.kind == "cross":
        yield f"highest at zero Doppler: {level(figures.peak_sidelobe_db, figures.peak_sidelobe_delay)}"
        yield f"highest anywhere: {level(figures.highest_db, figures.highest_delay, figures.highest_doppler)}{searched}"
        return
    if figures.peak_sidelobe_db is None:
        yield "peak sidelobe: none, since a single hop is all main lobe"
    else:
        off_axis = level(figures.off_axis_db, figures.off_axis_delay, figures.off_axis_doppler)
        yield f"peak sidelobe: {level(figures.peak_sidelobe_db, figures.peak_sidelobe_delay)}"
        yield f"integrated sidelobes: {figures.integrated_sidelobe_db:.2f} dB"
        yield f"highest sidelobe off the axes: {off_axis}{searched}"
    yield f"main lobe at half power: {figures.delay_width:.4g} hops by {figures.doppler_width:.4g}/T"
