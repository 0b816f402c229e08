"""`costas waveform`."""

import signal
from pathlib import Path
from typing import Annotated, Any

import typer

from ..runtime.progress import say
from . import signal_options as described
from .options import FirstColumnOption, Inputs, JsonOption, NameOption, print_json_list, read_named


def command(
    inputs: Inputs,
    out: Annotated[
        Path, typer.Option(metavar="FILE", help="Its suffix picks the format: .sigmf-meta .wav .npy .mat .cf32 .csv")
    ],
    hop_time: described.HopTimeOption,
    rate: Annotated[float | None, typer.Option(metavar="FS", help="Samples a second. Only .csv needs none.")] = None,
    hops: described.HopsOption = False,
    spacing: described.SpacingOption = None,
    centre: described.CentreOption = 0,
    smooth: described.SmoothOption = None,
    chirp: described.ChirpOption = 0,
    phase: described.PhaseOption = described.Phase.CONTINUOUS,
    ramp: described.RampOption = 0,
    carrier: described.CarrierOption = None,
    json: JsonOption = False,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Save each array as a frequency-hopping signal."""
    from ..signals.description import Signal
    from ..signals.saving import save

    with described.suggesting_hops():
        given = read_named(inputs, first_column, name, hops=hops)
    tuning: dict[str, Any] = {"hop_time": hop_time, "spacing": spacing, "centre": centre, "carrier": carrier}
    shaping: dict[str, Any] = {"smooth": smooth, "chirp": chirp, "phase": phase, "ramp": ramp}
    signals = [Signal(each.permutation, hops=hops, **tuning, **shaping) for each in given]
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # Being stopped then removes the unfinished files too.
    summaries = save(signals, out, rate, described.files_read(inputs))

    for summary in summaries:
        if not (hops or summary["is_costas"]):
            say(
                f"note: the permutation in {summary['file']} is not a Costas array. "
                "Its label is only a hash of it, and names nothing in the catalogue"
            )
    unsaved = [f"--{option}" for option, value in shaping.items() if value and value != described.Phase.CONTINUOUS]
    if unsaved and summaries[0]["samples"] is None:
        say(f"note: the table holds only each hop's tone, and nothing of {', '.join(unsaved)}")
    if json:
        print_json_list(summaries)
    else:
        print(*map(_line, summaries), sep="\n")


def _line(summary: dict[str, Any]) -> str:
    what = summary["label"] or f"{len(summary['hops'])} hops"
    samples = "" if summary["samples"] is None else f"{summary['samples']} samples, "
    return f"{summary['file']}: {what}, {samples}{summary['duration']:.6g} s, {summary['bandwidth']:.10g} Hz wide"
