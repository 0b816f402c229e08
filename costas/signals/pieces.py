"""The ambiguity function of any signal, at any point. Times are in hops, frequencies in 1/T, and phases in turns.

The signal is cut into pieces, each a linear chirp of constant amplitude. Without smoothing or ramps the pieces are
the hops, and nothing is approximated. Where a piece of a meets a piece of b with the same chirp, their product is a
single tone, whose integral is a sinc. Where the chirps differ, the overlap is cut into parts that are nearly tones.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..runtime.jit import kernel
from .description import Signal
from .modulation import amplitude_at, turns_at
from .quantities import Reals

TOLERANCE = 1e-3
"""How far a piece may stray from the signal. It strays to both sides, so the error in an integral is far less."""

SHORTEST_PIECE = 1e-5


class Pieces(NamedTuple):
    """Piece i lasts from edges[i] to edges[i + 1]. The other arrays hold its values at its middle."""

    edges: Reals
    amplitude: Reals
    turns: Reals
    frequency: Reals
    chirp: Reals


def pieces_of(signal: Signal) -> Pieces:
    """Halve the hops until each piece fits the signal, and scale them to an energy of 1."""
    starts, length, fitted = np.arange(len(signal.sequence), dtype=float), 1.0, []
    while len(starts):
        time = (starts + length * np.linspace(0, 1, 5)[:, None]).ravel()
        first, early, middle, late, last = turns_at(signal, np.tile(starts.astype(np.int64), 5), time).reshape(5, -1)
        amplitude = amplitude_at(signal, time).reshape(5, -1)
        rise, bend = last - first, first - 2 * middle + last
        stray = np.abs([middle - rise / 4 + bend / 8 - early, middle + rise / 4 + bend / 8 - late]).max(axis=0)
        error = 2 * np.pi * stray + np.abs(amplitude - amplitude[2]).max(axis=0)
        fits = (error < TOLERANCE) | (length < SHORTEST_PIECE)
        fitted.append(np.stack([starts, amplitude[2], middle % 1, rise / length, 4 * bend / length**2])[:, fits])
        length /= 2
        starts = np.concatenate([starts[~fits], starts[~fits] + length])
    table = np.concatenate(fitted, axis=1)
    starts, amplitude, turns, frequency, chirp = np.ascontiguousarray(table[:, table[0].argsort()])
    edges = np.append(starts, len(signal.sequence))
    return Pieces(edges, amplitude / np.sqrt(amplitude**2 @ np.diff(edges)), turns, frequency, chirp)


@kernel
def _turns(pieces: Pieces, i: int, time: float) -> tuple[float, float]:
    """Return the phase and the frequency of piece i at a time."""
    since = time - (pieces.edges[i] + pieces.edges[i + 1]) / 2
    frequency, sweep = pieces.frequency[i], pieces.chirp[i] * since
    return pieces.turns[i] + (frequency + sweep / 2) * since, frequency + sweep


@kernel
def _phasor(turns: float) -> complex:
    angle = 2 * np.pi * (turns - np.floor(turns))
    return complex(np.cos(angle), np.sin(angle))


@kernel
def integrate(a: Pieces, b: Pieces, delays: Reals, dopplers: Reals, scales: Reals) -> tuple[Reals, int]:
    """Return |√s ∫ b(t + τ) · conj(a(s·t)) · exp(−2πiνt) dt| at each τ, ν and s, and how many terms that took."""
    magnitudes, terms = np.empty(len(delays)), 0
    for point in range(len(delays)):
        delay, doppler, scale = delays[point], dopplers[point], scales[point]
        start, i, j, total = max(0.0, -delay), 0, 0, 0j
        while i < len(a.turns) and j < len(b.turns):
            a_end, b_end = a.edges[i + 1] / scale, b.edges[j + 1] - delay
            end = min(a_end, b_end)
            if end > start:
                bend = b.chirp[j] - a.chirp[i] * scale**2
                parts = 1 + int((end - start) * np.sqrt(abs(bend) / (2 * TOLERANCE)))
                length = (end - start) / parts
                for part in range(parts):
                    time = start + (part + 0.5) * length
                    a_turns, a_frequency = _turns(a, i, scale * time)
                    b_turns, b_frequency = _turns(b, j, time + delay)
                    beat = b_frequency - scale * a_frequency - doppler
                    mean_turns = b_turns - a_turns - doppler * time + bend * length**2 / 24
                    total += a.amplitude[i] * b.amplitude[j] * length * np.sinc(beat * length) * _phasor(mean_turns)
                start, terms = end, terms + parts
            if a_end <= b_end:
                i += 1
            else:
                j += 1
        magnitudes[point] = np.sqrt(scale) * abs(total)
    return magnitudes, terms


@kernel
def sample(pieces: Pieces, steps: int, doppler: float, scale: float, out: NDArray[np.complex128]) -> None:
    """Put √s · a(s·t) · exp(2πiνt) into out[m], at t = (m + 1/2) / steps, for as long as the signal lasts."""
    i = 0
    for m in range(len(out)):
        time = (m + 0.5) / steps
        if scale * time >= pieces.edges[-1]:
            return
        while pieces.edges[i + 1] <= scale * time:
            i += 1
        out[m] = np.sqrt(scale) * pieces.amplitude[i] * _phasor(_turns(pieces, i, scale * time)[0] + doppler * time)
