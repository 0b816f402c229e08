"""The kernels that read arrays off a table, sort them by their heads and print them, each against the plain way."""

from itertools import product

import naive
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from costas import format_arrays
from costas.arrays.heads import edges_of, heads_of, image_heads, ranked
from costas.arrays.lines import lines_of
from costas.arrays.symmetry import image_batch
from costas.arrays.windows import BLANK, expanded, torus_of, why_not_costas, window_heads

WELCH = [1, 3, 2, 6, 4, 5], 7
GOLOMB = [BLANK, 5, 3, 2, 4, 1], 6
WITH_BLANKS = [1, 3, BLANK, 6, 4, BLANK], 7
NOT_SIDON = [1, 2, 3, 4, 5, 6], 7


def plain_window(table, modulus, window, n):
    k, x, factor, y = window
    values = [table[(k * i + x) % len(table)] for i in range(1, n + 1)]
    return [0 if value == BLANK else (factor * value + y) % modulus for value in values]


def repeats_on_torus(table, modulus):
    dots = [(j, value) for j, value in enumerate(table) if value != BLANK]
    vectors = [((c - a) % len(table), (d - b) % modulus) for (a, b), (c, d) in product(dots, dots) if a != c]
    return len(set(vectors)) < len(vectors)


@pytest.mark.parametrize(("table", "modulus"), [WELCH, GOLOMB, WITH_BLANKS, NOT_SIDON])
def test_of_all_windows_the_proof_takes_just_the_permutations_of_units_on_a_sound_torus(table, modulus):
    torus, sound, proved = torus_of(np.array(table), modulus), not repeats_on_torus(table, modulus), 0
    for n, *window in product((1, 2, 4, 5, 6, 7), (0, 1, 2, 5), range(6), (1, 2, 3, 5), range(modulus)):
        f, windows = plain_window(table, modulus, window, n), np.array([window], np.uint16)
        are_units = np.gcd(window[0], len(table)) == np.gcd(window[2], modulus) == 1
        expected = sound and are_units and sorted(f) == list(range(1, n + 1))
        assert (why_not_costas(torus, windows, n) is None) == expected, (n, window)
        if expected:
            proved += 1
            assert naive.is_costas(f)
            images = expanded(torus, windows.repeat(8, axis=0), n, np.arange(8), n)
            assert list(map(tuple, images.tolist())) == list(naive.images(f).values())
            assert np.array_equal(window_heads(torus, windows, n), image_heads(edges_of(np.array([f])), n))
    assert bool(proved) == sound


@given(st.integers(2, 9).flatmap(lambda m: st.tuples(st.permutations([*range(m), BLANK]), st.integers(1, m))))
def test_the_proof_finds_every_repeat_on_a_torus(drawn):
    values, length = drawn
    table, modulus = values[:length], len(values) - 1
    fault = why_not_costas(torus_of(np.array(table), modulus), np.empty((0, 4), np.uint16), 1)
    assert (fault is not None) == repeats_on_torus(table, modulus)


def batches(order):
    """Draw permutations that often start alike, and are often equal."""
    tails = st.permutations(range(max(1, order - 2), order + 1))
    starts = st.sampled_from([list(range(1, order - 2)), list(range(order - 3, 0, -1))])
    return st.lists(st.builds(lambda start, tail: [*start, *tail], starts, tails), min_size=1, max_size=30)


@given(st.sampled_from([1, 2, 5, 7, 26, 30]).flatmap(batches), st.integers(1, 200))
def test_ranking_by_heads_is_a_stable_sort(arrays, at_once):
    batch = np.array(arrays)
    sequence, differs = ranked(heads_of(batch), lambda rows, length: batch[rows, :length], batch.shape[1], at_once)
    assert sequence.tolist() == sorted(range(len(arrays)), key=arrays.__getitem__)
    assert list(map(tuple, batch[sequence[differs]].tolist())) == sorted(set(map(tuple, arrays)))
    of_images = [heads_of(image_batch(batch, symmetry)) for symmetry in range(8)]
    assert np.array_equal(image_heads(edges_of(batch), batch.shape[1]), of_images)


@pytest.mark.parametrize("order", [1, 9, 10, 1001, 50_000])
def test_lines_are_those_of_the_plain_writer(order):
    batch = np.array([np.random.default_rng(seed).permutation(order) + 1 for seed in range(3)])
    assert lines_of(batch, " ") == format_arrays(batch)
    assert lines_of(batch, ",", 0) == format_arrays(batch, "csv", base=0)
    assert lines_of(batch[:0], " ") == ""
