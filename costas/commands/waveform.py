"""`costas waveform`."""

import signal
from pathlib import Path
from typing import Annotated

import typer

from ..runtime.progress import say
from .options import FirstColumnOption, Inputs, JsonOption, NameOption, print_records, read_inputs


def command(
    inputs: Inputs,
    out: Annotated[Path, typer.Option(metavar="FILE", help="Its suffix picks the format: .sigmf-meta .wav .npy .mat")],
    hop_time: Annotated[float, typer.Option(metavar="T", help="The length of a hop, in seconds.")],
    rate: Annotated[float, typer.Option(metavar="FS", help="Samples a second.")],
    spacing: Annotated[
        float | None, typer.Option(metavar="HZ", help="The distance between tones. [default: 1/T]")
    ] = None,
    centre: Annotated[
        float, typer.Option("--centre", "--center", metavar="HZ", help="The middle of the band. WAV needs one.")
    ] = 0,
    smooth: Annotated[
        float | None, typer.Option(metavar="BT", help="Round off the jumps with a Gaussian filter. FT8 uses 2.")
    ] = None,
    json: JsonOption = False,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Save each array as a phase-continuous frequency-hopping signal."""
    from ..signals.saving import write_waveforms

    arrays = read_inputs(inputs, first_column, name)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # Being stopped then removes the unfinished files too.
    records = write_waveforms(arrays, out, hop_time=hop_time, rate=rate, spacing=spacing, centre=centre, smooth=smooth)
    for record in records:
        if not record["is_costas"]:
            say(f"note: the permutation in {record['file']} is not a Costas array")
    if json:
        print_records(records)
        return
    for record in records:
        print(
            f"{record['file']}: {record['label']}, {record['samples']} samples, "
            f"{record['duration']:.6g} s, {record['bandwidth']:.10g} Hz wide"
        )
