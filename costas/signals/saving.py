"""Saving signals, one to a file."""

import os
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..arrays.check import is_costas
from ..arrays.labels import label
from ..arrays.shapes import PermutationLike
from ..errors import InputError
from .file_formats import FORMATS, FileFormat
from .hopping import Signal, as_signal
from .staging import staged


def write_waveforms(
    arrays: Iterable[PermutationLike],
    path: str | os.PathLike[str],
    *,
    hop_time: float,
    rate: float,
    spacing: float | None = None,
    centre: float = 0,
    smooth: float | None = None,
) -> list[dict[str, Any]]:
    """Save each permutation's signal, as `waveform` defines it, in bounded memory. A failed write leaves no file.

    Args:
        arrays: 1-based permutations. They need not be Costas arrays.
        path: The file. Its suffix picks the format: `.sigmf-meta`, `.wav`, `.npy` or `.mat`. For several arrays,
            `radar.npy` stands for `radar-1.npy`, `radar-2.npy` and so on.
        hop_time: The length T of a hop, in seconds.
        rate: Samples a second.
        spacing: The distance between neighbouring tones, in hertz. By default it is 1/T.
        centre: The middle of the band, in hertz. A WAV file is real, so it needs the whole band above 0.
        smooth: The product BT of a Gaussian filter that rounds off the jumps in frequency. By default there is none.

    Returns:
        For each array, the record that `costas waveform --json` prints. It names the `file`.

    Raises:
        InputError: An argument is unusable, the rate would alias, or the format or the disk cannot hold the signal.
        OSError: Writing failed.
    """
    path = Path(path)
    if (file_format := FORMATS.get(path.suffix.lower())) is None:
        raise InputError(f"the file's suffix picks the format, so {path} must end in one of {', '.join(FORMATS)}")
    signals = [as_signal(array, hop_time, rate, spacing, centre, smooth) for array in arrays]
    if not signals:
        raise InputError("there is no array to make a signal of")
    for signal in sorted(signals, key=lambda each: -each.bandwidth):  # The widest needs the highest rate.
        file_format.check(signal)
    groups = [_files_of(each, file_format) for each in _numbered(path, len(signals))]
    with staged([file for group in groups for file in group]) as stand_ins:
        _require_room(signals, file_format, path)
        for signal, group in zip(signals, groups, strict=True):
            file_format.write(signal, *(stand_ins[file] for file in group))
    return [_record(signal, group[0]) for signal, group in zip(signals, groups, strict=True)]


def _numbered(path: Path, count: int) -> list[Path]:
    """Return a path for each of `count` signals. Leading zeros make the names sort in the arrays' order."""
    if count == 1:
        return [path]
    return [path.with_stem(f"{path.stem}-{number:0{len(str(count))}}") for number in range(1, count + 1)]


def _files_of(path: Path, file_format: FileFormat) -> list[Path]:
    return [path, path.with_suffix(file_format.companion)] if file_format.companion else [path]


def _require_room(signals: Sequence[Signal], file_format: FileFormat, path: Path) -> None:
    sizes = [signal.sample_count * file_format.bytes_per_sample for signal in signals]
    if max(sizes) > file_format.most_bytes:
        raise InputError(
            f"the samples take {max(sizes):,} bytes, and a {path.suffix} file holds at most "
            f"{file_format.most_bytes:,}. Use .sigmf-meta or .npy"
        )
    disk = shutil.disk_usage(path.resolve().parent)
    if disk.total and sum(sizes) > disk.free:  # Some network file systems report no size at all.
        raise InputError(f"the samples take {sum(sizes):,} bytes, and the disk has {disk.free:,} free")


def _record(signal: Signal, path: Path) -> dict[str, Any]:
    return {
        "file": str(path),
        "label": label(signal.permutation),
        "permutation": list(signal.permutation),
        "is_costas": is_costas(signal.permutation),
        "samples": signal.sample_count,
        "duration": len(signal.permutation) * signal.hop_time,
        "bandwidth": signal.bandwidth,
        "hop_time": signal.hop_time,
        "rate": signal.rate,
        "spacing": signal.spacing,
        "centre": signal.centre,
        "smooth": signal.smooth,
    }
