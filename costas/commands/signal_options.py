"""The options that describe a signal, which `waveform` and `ambiguity` share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError


class Phase(StrEnum):
    CONTINUOUS = "continuous"
    RESTART = "restart"
    COHERENT = "coherent"


HopsOption = Annotated[
    bool, typer.Option("--hops", help="Read any whole numbers, so that tones may repeat or go unused.")
]
HopTimeOption = Annotated[float, typer.Option(metavar="T", help="The length of a hop, in seconds.")]
SpacingOption = Annotated[float | None, typer.Option(metavar="HZ", help="The distance between tones. [default: 1/T]")]
CentreOption = Annotated[
    float, typer.Option("--centre", "--center", metavar="HZ", help="The middle of the band in the samples.")
]
SmoothOption = Annotated[
    float | None, typer.Option(metavar="BT", help="Round off the jumps with a Gaussian filter. FT8 uses 2.")
]
ChirpOption = Annotated[float, typer.Option(metavar="HZ", help="Sweep the frequency up by this much in each hop.")]
PhaseOption = Annotated[Phase, typer.Option(case_sensitive=False, help="The phase at which each hop starts.")]
RampOption = Annotated[float, typer.Option(metavar="SECONDS", help="Fade the signal in and out over this time.")]
CarrierOption = Annotated[
    float | None, typer.Option(metavar="HZ", help="The frequency that 0 Hz in the samples stands for.")
]


@contextmanager
def suggesting_hops() -> Iterator[None]:
    """Mention --hops when an input is refused for being no permutation."""
    try:
        yield
    except InputError as error:
        if "not a permutation of" not in str(error) or "pairs' columns" in str(error):  # --hops frees only the rows.
            raise
        raise InputError(f"{error}. If its tones are meant to repeat or go unused, add --hops") from None


def files_read(inputs: Sequence[str]) -> list[str]:
    """Return the inputs, and the catalogue's files, in which a label is looked up."""
    return [*inputs, "catalogue.yml", *map(str, Path("imports").glob("*.json"))]
