"""The formats in which a signal is saved. Each writer takes the samples a block at a time."""

import hashlib
import json
import struct
import wave
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays.labels import label
from ..errors import InputError
from .hopping import Signal, refuse_aliasing
from .quantities import plain

SIGMF_VERSION = "1.2.0"
SIGMF_EXTENSION = {"name": "costas", "version": "1.0.0", "optional": True}
"""The `costas:` fields of a recording, and the version of their meaning."""

MAT_FORMAT_VERSION = 1
"""The version of the meaning of a `.mat` file's variables."""


@dataclass(frozen=True)
class FileFormat:
    """How to save a signal in one format."""

    write: Callable[..., None]
    """Takes the signal, the path of its file, and that of the companion file if there is one."""
    companion: str | None = None
    """The suffix of a second file that goes with the first."""
    check: Callable[[Signal], None] = refuse_aliasing
    bytes_per_sample: int = 8
    most_bytes: float = float("inf")


def _description(signal: Signal) -> dict[str, Any]:
    """Return what it takes, besides the rate, to make the signal again."""
    smoothing = {} if signal.smooth is None else {"smooth": signal.smooth}
    numbers = {"hop_time": signal.hop_time, "spacing": signal.spacing, "centre": signal.centre}
    return {"label": label(signal.permutation), "permutation": signal.permutation, **numbers, **smoothing}


def _write_sigmf(signal: Signal, meta_path: Path, data_path: Path) -> None:
    digest = hashlib.sha512()
    with data_path.open("wb") as file:
        for block in signal.blocks():
            content = block.astype("<c8").tobytes()
            digest.update(content)
            file.write(content)
    description = _description(signal)
    metadata = {
        "global": {
            "core:datatype": "cf32_le",
            "core:version": SIGMF_VERSION,
            "core:sample_rate": signal.rate,
            "core:sha512": digest.hexdigest(),
            "core:description": f"A frequency-hopping signal of {len(signal.permutation)} hops",
            "core:recorder": "Costas Atlas",
            "core:extensions": [SIGMF_EXTENSION],
            **{f"costas:{name}": value for name, value in description.items()},
        },
        "captures": [{"core:sample_start": 0}],
        "annotations": [
            {
                "core:sample_start": signal.first_sample(hop),
                "core:sample_count": signal.first_sample(hop + 1) - signal.first_sample(hop),
                "core:freq_lower_edge": tone - signal.spacing / 2,
                "core:freq_upper_edge": tone + signal.spacing / 2,
                "core:label": description["label"],
                "costas:row": row,
            }
            for hop, (row, tone) in enumerate(zip(signal.permutation, signal.tones.tolist(), strict=True))
        ],
    }
    meta_path.write_text(json.dumps(metadata, indent=2) + "\n", encoding="utf-8")


def _check_sigmf(signal: Signal) -> None:
    refuse_aliasing(signal)
    if signal.rate > 1e12:
        raise InputError(f"SigMF allows rates up to 1e12, not {plain(signal.rate)}")


def _write_wav(signal: Signal, path: Path) -> None:
    with path.open("wb") as file, wave.open(file, "wb") as sound:
        sound.setparams((1, 2, int(signal.rate), signal.sample_count, "NONE", "not compressed"))
        for block in signal.blocks():
            sound.writeframesraw(np.rint(block.real * 32767).astype(np.int16).tobytes())


def _check_wav(signal: Signal) -> None:
    refuse_aliasing(signal, real=True)
    if not signal.rate.is_integer() or signal.rate >= 2**31:
        raise InputError(f"a WAV file's rate must be a whole number below {2**31}, not {plain(signal.rate)}")


def _write_npy(signal: Signal, path: Path) -> None:
    with path.open("wb") as file:
        header = {"descr": "<c8", "fortran_order": False, "shape": (signal.sample_count,)}
        np.lib.format.write_array_header_1_0(file, header)
        for block in signal.blocks():
            file.write(block.astype("<c8").tobytes())


# Codes from the MAT-file format, level 5: the types of its elements, and the flags of a complex single array.
_INT8, _INT32, _UINT32, _SINGLE, _MATRIX = 1, 5, 6, 7, 14
_COMPLEX_SINGLE_ARRAY = 0x0807


def _write_mat(signal: Signal, path: Path) -> None:
    """SciPy writes the description. It cannot stream, so the variable `samples` is appended here.

    Each element of the format is a type, a size in bytes, and content that is padded to a multiple of 8 bytes. A
    complex matrix holds five: its flags, its shape, its name, all its real parts, and all its imaginary parts.
    """
    from scipy.io import savemat

    description = _description(signal) | {"permutation": np.array(signal.permutation, float), "rate": signal.rate}
    size = 4 * signal.sample_count
    padding = bytes(-size % 8)
    heading = (
        struct.pack("=4I", _UINT32, 8, _COMPLEX_SINGLE_ARRAY, 0)
        + struct.pack("=4I", _INT32, 8, signal.sample_count, 1)
        + struct.pack("=2I8s", _INT8, len("samples"), b"samples")
    )
    with path.open("wb") as file:
        savemat(file, description | {"format_version": MAT_FORMAT_VERSION})
        file.write(struct.pack("=2I", _MATRIX, len(heading) + 2 * (8 + size + len(padding))) + heading)
        for part in (np.real, np.imag):
            file.write(struct.pack("=2I", _SINGLE, size))
            for block in signal.blocks():
                file.write(part(block).tobytes())
            file.write(padding)


FORMATS = {
    ".sigmf-meta": FileFormat(_write_sigmf, companion=".sigmf-data", check=_check_sigmf),
    ".wav": FileFormat(_write_wav, check=_check_wav, bytes_per_sample=2, most_bytes=2**32 - 64),
    ".npy": FileFormat(_write_npy),
    ".mat": FileFormat(_write_mat, most_bytes=2**31 - 128),
}
