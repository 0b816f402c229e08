"""The ambiguity function along strips. A strip is one whole hop of delay, at one Doppler shift.

Write the delay as τ = u + s, with u whole and 0 ≤ s < 1, and let z = exp(2πis). The integral over each overlap of two
hops is the difference of its two ends, and each end is a power of z. Collecting them gives two polynomials:

    n·χ(u + s, ν) = P(z) + c(s) · Q(z).

If ν is not whole, c(s) = exp(2πiνs). If ν is whole, that factor is a power of z and joins P. Two hops may then have
the same tone, and their integral is the length of their overlap, so c(s) = s.

A kernel collects the coefficients in about n steps, and two FFTs then give the whole strip. Nothing is approximated.
"""

from collections.abc import Iterator

import numpy as np
from numba import uint64 as at
from numpy.typing import NDArray
from scipy.fft import ifft

from ..arrays.shapes import Integers
from ..runtime.jit import kernel
from .closed_form import Pair
from .quantities import Reals

POINTS_AT_ONCE = 1 << 14
"""Few enough that the coefficients stay in the processor's cache."""


def strips(pair: Pair, hops: Integers, dopplers: Reals, steps: int) -> Iterator[tuple[slice, Reals]]:
    """Yield |χ(hops[i] + j / steps, dopplers[i])| at [i, j], a block at a time, with the block's range of i.

    Each Doppler shift must be whole or well apart from a whole number, as those of a grid are. Strips with the same
    shift are quickest side by side.
    """
    count = max(1, POINTS_AT_ONCE // steps)
    for start in range(0, len(hops), count):
        block = slice(start, min(start + count, len(hops)))
        coefficients = np.zeros((len(hops[block]), 2, steps), complex)
        _collect(pair.f, pair.g, hops[block], dopplers[block], coefficients)
        polynomials = ifft(coefficients, norm="forward", overwrite_x=True)
        yield block, _combine(polynomials, dopplers[block], pair.order)


@kernel
def _collect(f: Integers, g: Integers, hops: Integers, dopplers: Reals, out: NDArray[np.complex128]) -> None:
    """Add each strip's coefficients of P to out[strip, 0], and those of Q to out[strip, 1]."""
    n, steps = len(f), out.shape[2]
    f_power, g_power = f % steps, g % steps  # At the sampled points, z to the power `steps` is 1.
    for strip in range(len(hops)):
        doppler, p, q = dopplers[strip], out[strip, 0], out[strip, 1]
        whole = doppler == np.floor(doppler)
        turn = np.exp(-2j * np.pi * (doppler % 1))  # What the Doppler shift adds to the phase over one hop.
        shift = int(doppler) % steps
        # Hop k of a meets hop k + u of b first, and then hop k + u + 1.
        for later in range(2):
            lag = hops[strip] + later
            f_end, g_end = (-turn, turn) if later else (turn, -1 + 0j)
            first = max(0, -lag)
            phase = np.exp(-2j * np.pi * (doppler % 1) * first) / (2j * np.pi)
            for k in range(first, min(n, n - lag)):
                own, other = f_power[at(k)], g_power[at(k + lag)]
                beat = g[at(k + lag)] - f[at(k)] - doppler
                if beat == 0:  # The overlap's length is 1 − s, and then s.
                    p[at(other)] += 1 - later
                    q[at(other)] += 2 * later - 1
                    continue
                term = phase * (1 / beat)
                p[at(other)] += g_end * term
                if whole:
                    p[at(own + shift if own + shift < steps else own + shift - steps)] += f_end * term
                else:
                    q[at(own)] += f_end * term
                    phase *= turn


@kernel
def _combine(polynomials: NDArray[np.complex128], dopplers: Reals, n: int) -> Reals:
    """Return |P + c·Q| / n for each strip."""
    count, _, steps = polynomials.shape
    magnitudes, c = np.empty((count, steps)), np.empty(steps, np.complex128)
    for strip in range(count):
        doppler = dopplers[strip]
        if strip == 0 or doppler != dopplers[strip - 1]:
            factor, turn = 1 + 0j, np.exp(2j * np.pi * doppler / steps)
            for j in range(steps):
                c[j] = j / steps if doppler == np.floor(doppler) else factor
                factor *= turn
        for j in range(steps):
            value = polynomials[strip, 0, j] + c[j] * polynomials[strip, 1, j]
            magnitudes[strip, j] = np.sqrt(value.real**2 + value.imag**2) * (1 / n)
    return magnitudes
