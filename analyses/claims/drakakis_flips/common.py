"""What several sections of the paper share."""

import numpy as np

from costas import transform

from ...vectors import Integers
from ..ledger import Paper

FLIPS_PAPER = Paper("drakakis-2008", "flips")


def with_transposes(batch: Integers) -> Integers:
    """Return a batch and its transposes. Up to the flips, which change no statement here, that is all their images."""
    return np.concatenate([batch, transform(batch, "transpose")])
