"""Writing a whole batch of arrays as lines of text, far sooner than Python can join their numbers."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..runtime.jit import lean_kernel
from .shapes import Batch

Bytes = NDArray[np.uint8]


def lines_of(batch: Batch, separator: str, base: int = 1) -> str:
    """Return a line for each permutation, with its rows counted from `base` and one character between them."""
    words, lengths = _spellings(batch.shape[1], separator, base)
    size = len(batch) * int(lengths.sum())  # Every line holds the same numbers, and so has the same length.
    text = np.empty(size + 8, np.uint8)
    # In this view a word starts at every byte. Each number is written as one word, and the next covers its padding.
    _spell(batch, words, lengths, np.ndarray(size + 1, np.uint64, text, strides=(1,)), text)
    return str(text[:size].data, "ascii")


@lru_cache(maxsize=8)
def _spellings(order: int, separator: str, base: int) -> tuple[NDArray[np.uint64], Bytes]:
    """Return, for each row, its digits and the separator as a padded word of 8 bytes, and how many bytes they take."""
    texts = ["", *(f"{row + base}{separator}" for row in range(order))]
    return np.array(texts, "S8").view(np.uint64), np.array(list(map(len, texts)), np.uint8)


@lean_kernel
def _spell(batch: Batch, words: NDArray[np.uint64], lengths: Bytes, word_at: NDArray[np.uint64], text: Bytes) -> None:
    end = np.uint64(0)
    for index in range(len(batch)):
        for column in range(batch.shape[1]):
            row = np.uint64(batch[index, column])
            word_at[end] = words[row]
            end += lengths[row]
        text[end - np.uint64(1)] = 10  # The last separator becomes a line feed.
