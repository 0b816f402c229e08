import json
from itertools import combinations, pairwise

import naive
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import costas, permutations

from costas import design, sweep
from costas.arrays.correlation import window_peaks
from costas.catalogue.known import Catalogue
from costas.designer import solve
from costas.designer.problem import Problem


def worst(arrays, window=None):
    return max(naive.peak(f, g, window) for f, g in combinations(arrays, 2))


def assert_sound(arrays, users, value, window=None):
    assert len(set(map(tuple, arrays))) == users
    assert all(map(naive.is_costas, arrays))
    assert worst(arrays, window) == value


def has_clique(pool, size, fits):
    return not size or any(
        has_clique([g for g in pool[k + 1 :] if fits[f, g]], size - 1, fits) for k, f in enumerate(pool)
    )


@given(permutations(9, 9), permutations(9, 9), st.integers(0, 8), st.integers(0, 8))
def test_the_window_kernel(f, g, delay, doppler):
    assert window_peaks(np.array([f, g]), 0, np.array([1]), delay, doppler, 9) == naive.peak(f, g, (delay, doppler))


@settings(max_examples=60)
@given(
    st.integers(2, 6), st.integers(2, 6), st.none() | st.tuples(st.integers(0, 3), st.integers(0, 3)), st.integers(0, 2)
)
def test_optimal_means_that_brute_force_finds_nothing_better(order, users, window, min_hop):
    arrays = sorted({image for f in naive.search(order) for image in naive.images(f).values()})
    pool = [f for f in arrays if all(abs(a - b) >= min_hop for a, b in pairwise(f))]
    best = design(order, users, max_shift=window, min_hop=min_hop, time_limit=300)
    if len(pool) < users:
        assert best is None
        return
    assert_sound(best.arrays, users, best.max, window)
    assert set(best.arrays) <= set(pool)
    assert best.optimal
    assert not has_clique(pool, users, {(f, g): naive.peak(f, g, window) < best.max for f, g in combinations(pool, 2)})


@pytest.mark.parametrize(("family", "q", "order"), [("welch", 23, 22), ("welch-both", 47, 46), ("golomb", 11, 9)])
def test_with_no_time_at_all_it_is_no_worse_than_an_algebraic_family(family, q, order):
    (row,) = sweep(family, [q])
    assert design(order, row["size"], time_limit=1e-9).max <= row["max"]


def test_an_unfinished_search_is_not_called_optimal_and_repeats_with_its_seed():
    first, again = (solve(Problem.of(14, 12, False, None, 0), Catalogue(), effort=2e7, seed=5) for _ in range(2))
    assert first == again
    assert (first.optimal, first.proof) == (False, None)


def test_every_published_set(data):
    designs = data("designs.json")["designs"]
    assert {each["users"] for each in designs} == {2, 4, 8, 16}
    for each in designs:
        assert_sound(each["arrays"], each["users"], each["max"])


def test_the_command():
    best = json.loads(costas("design", "--order", 12, "--users", 12, "--synchronised", "--json").stdout)
    assert (best["max"], best["optimal"]) == (0, True)
    assert_sound(best["arrays"], 12, 0, (0, 0))
    assert costas("design", "--order", 32, "--users", 2).returncode == 1
    assert costas("design", "--order", 8, "--users", 1).returncode == 2
    assert costas("design", "--order", 8, "--users", 2, "--max-shift", "3").returncode == 2
