"""Sequences of hops that need not be permutations: their tones may repeat, or go unused."""

import numpy as np

from ..errors import InputError
from .shapes import MAX_ORDER, Permutation, PermutationLike, bare

MOST_REPEATED_VECTORS = 1000
"""How many repeated vectors a check reports."""

GREATEST_TONE = 10**15
"""Double precision holds every whole number up to here, and the halves between them."""


def as_sequence(values: PermutationLike) -> tuple[int, ...]:
    """Return any whole numbers as a tuple of plain integers, or raise InputError."""
    fault = InputError(f"the hops must be a flat list of 1 to {MAX_ORDER} whole numbers, none beyond ±10^15")
    try:
        tones = np.asarray(bare(values))
    except (ValueError, TypeError):
        raise fault from None
    if tones.ndim != 1 or tones.dtype.kind not in "iu" or not 1 <= len(tones) <= MAX_ORDER:
        raise fault
    if max(map(abs, sequence := tuple(tones.tolist()))) > GREATEST_TONE:
        raise fault
    return sequence


def permutation_in(sequence: tuple[int, ...]) -> Permutation | None:
    """Return a sequence as a 1-based permutation, if it uses each tone from its lowest to its highest just once."""
    lowest = min(sequence)
    if max(sequence) - lowest + 1 == len(sequence) == len(set(sequence)):
        return tuple(tone - lowest + 1 for tone in sequence)
    return None


def repeats_in(sequence: tuple[int, ...], limit: int) -> list[tuple[int, int]]:
    """Return the first `limit` repeated vectors of a sequence, sorted. Its tones may be any distance apart."""
    tones, repeated = np.array(sequence), list[tuple[int, int]]()
    for gap in range(1, len(tones) - 1):
        if len(repeated) >= limit:
            break
        rises = np.sort(tones[gap:] - tones[:-gap])
        repeated += [(gap, rise) for rise in dict.fromkeys(rises[1:][rises[1:] == rises[:-1]].tolist())]
    return repeated[:limit]
