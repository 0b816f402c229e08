"""The formats in which a signal's samples are saved. Each writer takes them a block at a time."""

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
from .description import Signal, options_of
from .hopping import Samples, refuse_aliasing
from .quantities import plain

SIGMF_VERSION = "1.2.0"
SIGMF_MOST_HERTZ = 1e12

FIRST_FIELDS = {"label", "permutation", "hop_time", "spacing", "centre", "smooth"}
"""A file that needs no other field is in the first version of its format. docs/costas.sigmf-ext.md defines them all."""


@dataclass(frozen=True)
class FileFormat:
    """How to save samples in one format."""

    write: Callable[..., None]
    """Takes the samples, and a path for each of the format's files."""
    pair: tuple[str, ...] = ()
    """The exact suffixes of its two files, if it has two."""
    check: Callable[[Samples], None] = refuse_aliasing
    bytes_per_sample: int = 8
    most_bytes: float = float("inf")


def stored_fields(signal: Signal) -> dict[str, Any]:
    """Return what it takes, besides the rate, to make the signal again. Options that are not in use are left out."""
    unused = {"smooth": None, "chirp": 0, "phase": "continuous", "ramp": 0, "carrier": None}
    options = {name: value for name, value in options_of(signal).items() if (name, value) not in unused.items()}
    if signal.hops:
        return {"hops": signal.sequence} | options
    return {"label": label(signal.sequence), "permutation": signal.sequence} | options


def _write_cf32(samples: Samples, path: Path) -> None:
    with path.open("wb") as file:
        file.writelines(block.astype("<c8").tobytes() for block in samples.blocks())


def _write_sigmf(samples: Samples, meta_path: Path, data_path: Path) -> None:
    _write_cf32(samples, data_path)
    with data_path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha512")
    signal, fields = samples.signal, stored_fields(samples.signal)
    carrier, half_width = fields.pop("carrier", None), (signal.spacing + abs(signal.chirp)) / 2
    version = "1.0.0" if fields.keys() <= FIRST_FIELDS else "1.1.0"
    tones = (signal.tones + (carrier or 0)).tolist()  # SigMF wants the edges on the air, if the carrier is known.
    metadata = {
        "global": {
            "core:datatype": "cf32_le",
            "core:version": SIGMF_VERSION,
            "core:sample_rate": samples.rate,
            "core:sha512": digest.hexdigest(),
            "core:description": f"A frequency-hopping signal of {len(tones)} hops",
            "core:recorder": "Costas Atlas",
            "core:extensions": [{"name": "costas", "version": version, "optional": True}],
            **{f"costas:{name}": value for name, value in fields.items()},
        },
        "captures": [{"core:sample_start": 0} | ({} if carrier is None else {"core:frequency": carrier})],
        "annotations": [
            {
                "core:sample_start": samples.first_of(hop),
                "core:sample_count": samples.first_of(hop + 1) - samples.first_of(hop),
                "core:freq_lower_edge": tone - half_width,
                "core:freq_upper_edge": tone + half_width,
                **({} if signal.hops else {"core:label": fields["label"]}),
                "costas:row": row,
            }
            for hop, (row, tone) in enumerate(zip(signal.sequence, tones, strict=True))
        ],
    }
    meta_path.write_text(json.dumps(metadata, indent=2) + "\n", encoding="utf-8")


def _check_sigmf(samples: Samples) -> None:
    refuse_aliasing(samples)
    signal = samples.signal
    highest = (signal.carrier or 0) + max(0, signal.centre + signal.bandwidth / 2)
    for name, hertz in (("rates", samples.rate), ("frequencies", highest)):
        if hertz > SIGMF_MOST_HERTZ:
            raise InputError(f"SigMF allows {name} up to 1e12, not {plain(hertz)}")


def _write_wav(samples: Samples, path: Path) -> None:
    with path.open("wb") as file, wave.open(file, "wb") as sound:
        sound.setparams((1, 2, int(samples.rate), samples.count, "NONE", "not compressed"))
        for block in samples.blocks():
            sound.writeframesraw(np.rint(block.real * 32767).astype(np.int16).tobytes())


def _check_wav(samples: Samples) -> None:
    refuse_aliasing(samples, real=True)
    if not samples.rate.is_integer() or samples.rate >= 2**31:
        raise InputError(f"a WAV file's rate must be a whole number below {2**31}, not {plain(samples.rate)}")


def _write_npy(samples: Samples, path: Path) -> None:
    with path.open("wb") as file:
        header = {"descr": "<c8", "fortran_order": False, "shape": (samples.count,)}
        np.lib.format.write_array_header_1_0(file, header)
        for block in samples.blocks():
            file.write(block.astype("<c8").tobytes())


# Codes from the MAT-file format, level 5: the types of its elements, and the flags of a complex single array.
_INT8, _INT32, _UINT32, _SINGLE, _MATRIX = 1, 5, 6, 7, 14
_COMPLEX_SINGLE_ARRAY = 0x0807


def _write_mat(samples: Samples, path: Path) -> None:
    """SciPy writes the description. It cannot stream, so the variable `samples` is appended here.

    Each element of the format is a type, a size in bytes, and content that is padded to a multiple of 8 bytes. A
    complex matrix holds five: its flags, its shape, its name, all its real parts, and all its imaginary parts.
    """
    from scipy.io import savemat

    fields = stored_fields(samples.signal)
    version = 1 if fields.keys() <= FIRST_FIELDS else 2
    fields["hops" if samples.signal.hops else "permutation"] = np.array(samples.signal.sequence, float)
    size = 4 * samples.count
    padding = bytes(-size % 8)
    heading = (
        struct.pack("=4I", _UINT32, 8, _COMPLEX_SINGLE_ARRAY, 0)
        + struct.pack("=4I", _INT32, 8, samples.count, 1)
        + struct.pack("=2I8s", _INT8, len("samples"), b"samples")
    )
    with path.open("wb") as file:
        savemat(file, fields | {"rate": samples.rate, "format_version": version})
        file.write(struct.pack("=2I", _MATRIX, len(heading) + 2 * (8 + size + len(padding))) + heading)
        for part in (np.real, np.imag):
            file.write(struct.pack("=2I", _SINGLE, size))
            for block in samples.blocks():
                file.write(part(block).tobytes())
            file.write(padding)


FORMATS = {
    ".sigmf-meta": FileFormat(_write_sigmf, pair=(".sigmf-meta", ".sigmf-data"), check=_check_sigmf),
    ".wav": FileFormat(_write_wav, check=_check_wav, bytes_per_sample=2, most_bytes=2**32 - 64),
    ".npy": FileFormat(_write_npy),
    ".mat": FileFormat(_write_mat, most_bytes=2**31 - 128),
    ".cf32": FileFormat(_write_cf32),
}
