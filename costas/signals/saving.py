"""Saving signals, one to a file."""

import os
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..arrays.check import is_costas
from ..arrays.labels import label
from ..arrays.sequences import permutation_in
from ..arrays.shapes import PermutationLike
from ..errors import InputError
from .description import Signal, options_of
from .file_formats import FORMATS, FileFormat
from .hopping import Samples, timed_signal
from .quantities import positive
from .staging import staged

TABLE = ".csv"
"""The one format that holds no samples, and so needs no rate."""


def write_waveforms(
    arrays: Iterable[Signal | PermutationLike],
    path: str | os.PathLike[str],
    *,
    hop_time: float | None = None,
    rate: float | None = None,
    spacing: float | None = None,
    centre: float = 0,
    smooth: float | None = None,
    **options: Any,
) -> list[dict[str, Any]]:
    """Save signals, as `waveform` samples them, in bounded memory. A failed write leaves no file.

    Args:
        arrays: `Signal`s, which need only the rate. Or 1-based permutations, of which the other arguments make them.
        path: The file. Its suffix picks the format: `.sigmf-meta`, `.wav`, `.npy`, `.mat`, `.cf32` or `.csv`. For
            several signals, `radar.npy` stands for `radar-1.npy`, `radar-2.npy` and so on.
        hop_time: The length T of a hop, in seconds.
        rate: Samples a second. A `.csv` file is a table of the hops, and needs none.
        spacing: The distance between neighbouring tones, in hertz. By default it is 1/T.
        centre: The middle of the band, in hertz. A WAV file is real, so it needs the whole band above 0.
        smooth: The product BT of a Gaussian filter that rounds off the jumps in frequency. By default there is none.
        options: Any other keywords of `Signal`, such as `chirp`.

    Returns:
        For each signal, the fields that `costas waveform --json` prints. They name the `file`.

    Raises:
        InputError: An argument is unusable, the rate would alias, or the format or the disk cannot hold the signal.
        OSError: Writing failed.
    """
    options |= {"hop_time": hop_time, "spacing": spacing, "centre": centre, "smooth": smooth}
    return save([timed_signal(array, **options) for array in arrays], Path(path), rate)


def save(signals: list[Signal], path: Path, rate: float | None, sources: Sequence[str] = ()) -> list[dict[str, Any]]:
    """Do the work of `write_waveforms`, and write over none of the `sources` that the signals were read from."""
    if (suffix := path.suffix.lower()) not in (suffixes := [*FORMATS, TABLE]):
        raise InputError(f"the file's suffix picks the format, so {path} must end in one of {', '.join(suffixes)}")
    if not signals:
        raise InputError("there is no array to make a signal of")
    rate = None if rate is None else positive(rate, "the rate")
    paths = _numbered(path, len(signals))
    if suffix == TABLE:
        with staged(paths, sources) as stand_ins:
            for signal, each in zip(signals, paths, strict=True):
                stand_ins[each].write_bytes(_table_of_hops(signal).encode())
        return [_summary(signal, each) for signal, each in zip(signals, paths, strict=True)]
    if rate is None:
        raise InputError(f"a {suffix} file holds samples, so it needs a rate (--rate). Only {TABLE} needs none")
    return _save_samples([Samples(signal, rate) for signal in signals], paths, FORMATS[suffix], sources)


def _save_samples(
    sampled: list[Samples], paths: list[Path], file_format: FileFormat, sources: Sequence[str]
) -> list[dict[str, Any]]:
    # The widest comes first, so that a refusal gives a rate that would do for all.
    for samples in sorted(sampled, key=lambda each: -each.signal.bandwidth - 2 * abs(each.signal.centre)):
        file_format.check(samples)
    groups = [[path.with_suffix(suffix) for suffix in file_format.pair] or [path] for path in paths]
    with staged([file for group in groups for file in group], sources) as stand_ins:
        _require_room(sampled, file_format, paths[0])
        for samples, group in zip(sampled, groups, strict=True):
            file_format.write(samples, *(stand_ins[file] for file in group))
    return [
        _summary(samples.signal, group[0]) | {"samples": samples.count, "rate": samples.rate}
        for samples, group in zip(sampled, groups, strict=True)
    ]


def _numbered(path: Path, count: int) -> list[Path]:
    """Return a path for each of `count` signals. Leading zeros make the names sort in the arrays' order."""
    if count == 1:
        return [path]
    return [path.with_stem(f"{path.stem}-{number:0{len(str(count))}}") for number in range(1, count + 1)]


def _table_of_hops(signal: Signal) -> str:
    """Return the hops as CSV. Fifteen digits hide the error of floating point, and nothing else."""
    frequencies = signal.tones + (signal.carrier or 0)
    return "hop,row,start,duration,frequency\n" + "".join(
        f"{hop + 1},{row},{hop * signal.hop_time:.15g},{signal.hop_time:.15g},{frequency:.15g}\n"
        for hop, (row, frequency) in enumerate(zip(signal.sequence, frequencies, strict=True))
    )


def _require_room(sampled: Sequence[Samples], file_format: FileFormat, path: Path) -> None:
    sizes = [samples.count * file_format.bytes_per_sample for samples in sampled]
    if max(sizes) > file_format.most_bytes:
        raise InputError(
            f"the samples take {max(sizes):,} bytes, and a {path.suffix} file holds at most "
            f"{file_format.most_bytes:,}. Use .sigmf-meta or .npy"
        )
    disk = shutil.disk_usage(path.resolve().parent)
    if disk.total and sum(sizes) > disk.free:  # Some network file systems report no size at all.
        raise InputError(f"the samples take {sum(sizes):,} bytes, and the disk has {disk.free:,} free")


def _summary(signal: Signal, path: Path) -> dict[str, Any]:
    permutation = permutation_in(signal.sequence)
    return {
        "file": str(path),
        "label": None if signal.hops else label(signal.sequence),
        "permutation": None if signal.hops else list(signal.sequence),
        "hops": list(signal.sequence) if signal.hops else None,
        "is_costas": permutation is not None and is_costas(permutation),
        "samples": None,
        "duration": signal.duration,
        "bandwidth": signal.bandwidth,
        "rate": None,
    } | options_of(signal)
