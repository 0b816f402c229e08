"""The peak sidelobe at zero Doppler shift."""

import random
from itertools import permutations

import naive_signals as naive
import numpy as np
import pytest

from costas import SYMMETRIES, InputError, analyse, canonical, known_classes, peak_sidelobes, transform


@pytest.mark.parametrize("f", naive.SIDELOBES)
def test_the_reference_figures(f):
    (db,), (delay,) = peak_sidelobes([f])
    assert (round(db, 2), round(delay, 3)) == naive.SIDELOBES[f]


@pytest.mark.slow
def test_any_permutation_against_its_sampled_autocorrelation():
    chance = random.Random(0)
    batches = [list(permutations(range(1, n + 1))) for n in range(2, 6)]
    batches += [[chance.sample(range(1, n + 1), n) for _ in range(8)] for n in (6, 7, 9, 12, 17, 30)]
    # Two sweeps that interleave have their peak sidelobe half the signal away.
    batches += [[[*range(1, n + 1, 2), *range(2, n + 1, 2)], list(range(1, n + 1))] for n in (10, 41)]
    late = 0
    for batch in batches:
        for f, db, delay in zip(batch, *peak_sidelobes(batch), strict=True):
            _, cut, null = naive.autocorrelation(f, max(512, 64 * len(f)))
            assert db == pytest.approx(naive.decibels(cut[null:].max()), abs=0.005), f
            assert db == pytest.approx(naive.decibels(naive.chi(f, f, delay, 0)), abs=1e-5), f
            late += delay > 1
    assert late > 20


def test_a_batch_of_several_blocks_equals_its_rows_alone():
    batch = np.random.default_rng(0).permuted(np.tile(np.arange(1, 9), (2500, 1)), axis=1)
    alone = [peak_sidelobes([f]).db[0] for f in batch[::50]]
    assert peak_sidelobes(batch).db[::50] == pytest.approx(alone, abs=1e-9)


def test_one_hop_has_no_sidelobe_and_bad_input_is_refused():
    assert np.isnan(peak_sidelobes([[1]])).all()
    with pytest.raises(InputError, match="not a permutation"):
        peak_sidelobes([[1, 1]])


def test_the_analysis_covers_every_image_of_a_class():
    best = {}
    for f in known_classes(7):
        fields = analyse(f)["sidelobes"]
        levels = peak_sidelobes([transform(f, symmetry) for symmetry in SYMMETRIES]).db.round(2).tolist()
        assert levels == [fields["peak_db"]] * 4 + [fields["transposed_peak_db"]] * 4
        assert fields["class_peak_db"] == min(levels)
        best[tuple(f)] = fields["class_peak_db"]
    assert min(best.values()) == best[canonical((1, 7, 5, 2, 4, 3, 6))] == -15.86
    assert set(analyse([1])["sidelobes"].values()) == {None}
