import json
from itertools import combinations, pairwise

import naive
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from naive_designs import costas_arrays, has_clique, worst
from support import costas, permutations

from costas import InputError, correlate, design, known_classes, sweep
from costas.arrays.peaks import window_peaks
from costas.catalogue.known import Catalogue
from costas.commands.design import command
from costas.designer.problem import Problem
from costas.designer.solving import solve


def assert_sound(arrays, users, value, window=None):
    assert len(set(map(tuple, arrays))) == users
    assert all(map(naive.is_costas, arrays))
    assert worst(arrays, window) == value


@given(permutations(9, 9), permutations(9, 9), st.integers(0, 8), st.integers(0, 8))
def test_the_window_kernel(f, g, delay, doppler):
    assert window_peaks(np.array([f, g]), 0, np.array([1]), delay, doppler, 9) == naive.peak(f, g, (delay, doppler))


@pytest.mark.slow
@settings(max_examples=60)
@given(
    st.integers(2, 6), st.integers(2, 6), st.none() | st.tuples(st.integers(0, 3), st.integers(0, 3)), st.integers(0, 2)
)
def test_optimal_means_that_brute_force_finds_nothing_better(order, users, window, min_hop):
    pool = [f for f in costas_arrays(order) if all(abs(a - b) >= min_hop for a, b in pairwise(f))]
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


@pytest.mark.slow
@pytest.mark.parametrize(
    ("order", "users", "peak"), [(10, 27, 3), (12, 22, 3), (20, 54, 4), (28, 16, 4), (40, 16, 5), (46, 16, 4)]
)
def test_the_search_reaches_good_sets_with_a_twentieth_of_the_usual_effort(order, users, peak):
    best = solve(Problem.of(order, users, False, None, 0), Catalogue(), effort=1e9, good_enough=peak)
    assert best.lower_bound <= best.max <= peak
    assert_sound(best.arrays, users, best.max)


@pytest.mark.slow
def test_a_sampled_pool_gives_a_good_set_and_proves_nothing():
    best = solve(Problem.of(1008, 8, False, None, 0), Catalogue(), effort=2e9, good_enough=7)
    assert (best.max, best.optimal, best.lower_bound) == (7, False, 2)
    assert max(correlate(f, g).peak for f, g in combinations(best.arrays, 2)) == 7


@pytest.mark.slow
@pytest.mark.parametrize(("order", "most"), list(enumerate([2, 2, 4, 4, 6, 6, 8, 8, 10, 10, 12], 2)))
def test_the_published_numbers_of_disjoint_arrays(order, most):
    assert_sound(design(order, most, synchronised=True, effort=4000).arrays, most, 0, (0, 0))
    if order in (3, 5, 7, 9):
        one_more = design(order, most + 1, synchronised=True, effort=4000)
        assert one_more.optimal
        assert one_more.max > 0


def test_a_sample_is_not_taken_for_the_whole_when_arrays_are_scarce(monkeypatch):
    every = sorted({f for member in known_classes(35) for f in naive.images(member).values()})
    monkeypatch.setattr("costas.designer.pool.MOST_DOTS", 300)
    assert design(35, len(every), effort=1).arrays == every
    assert design(35, len(every) + 1, effort=1) is None
    sampled = design(35, 6, effort=30)
    assert (sampled.pool < len(every), sampled.lower_bound) == (True, 2)


def test_at_a_partial_order_only_a_bound_proves_anything():
    result = costas("design", "--order", 24, "--users", 6, "--synchronised", "--json")
    best = json.loads(result.stdout)
    assert (best["max"], best["optimal"], best["proof"], best["lower_bound"]) == (3, False, None, 0)
    assert "8 of the 200" in best["note"]
    assert best["note"] in result.stderr
    assert "the lower bound is 0" in result.stderr
    assert design(24, 2).optimal


@pytest.mark.slow
def test_a_proof_at_an_open_order_covers_only_the_known_arrays():
    assert [(best.optimal, best.scope) for best in (design(28, 8), design(40, 8), design(40, 2))] == [
        (True, "all"),
        (True, "known"),
        (True, "all"),
    ]


@pytest.mark.parametrize(("order", "disabled"), [(40, "generator:welch"), (9, "exhaustive")])
def test_a_search_without_some_generator_proves_nothing(tmp_path, order, disabled):
    (tmp_path / "catalogue.yml").write_text(f"plugins: {{disable: ['{disabled}']}}")
    best = design(order, 8)
    assert (best.optimal, best.lower_bound) == (False, 2)
    assert disabled.removeprefix("generator:") in best.note
    assert {naive.canonical(f) for f in best.arrays} <= set(known_classes(order))


@pytest.mark.parametrize(
    ("order", "users", "said"),
    [
        (3, 5, "order 3 exist"),
        (24, 9, "the catalogue holds fewer"),
        (31, 99, "are known"),
        (32, 2, "costas nearest 32"),
    ],
)
def test_too_few_arrays_are_explained_truthfully(order, users, said):
    result = costas("design", "--order", order, "--users", users)
    assert (result.returncode, result.stdout) == (1, "")
    assert said in result.stderr
    assert ("are known" in result.stderr) == (order > 30)


def test_the_command():
    best = json.loads(costas("design", "--order", 12, "--users", 12, "--synchronised", "--json").stdout)
    assert (best["max"], best["optimal"]) == (0, True)
    assert_sound(best["arrays"], 12, 0, (0, 0))
    assert costas("design", "--order", 32, "--users", 2).returncode == 1
    assert costas("design", "--order", 8, "--users", 1).returncode == 2
    assert costas("design", "--order", 8, "--users", 2, "--max-shift", "3").returncode == 2
    assert costas("design", "--order", 8, "--users", 2, "--effort", 0).returncode == 2
    assert costas("design", "--order", 8, "--users", 2, "--effort", 5, "--time-limit", 1).returncode == 2


def test_a_window_is_spoken_of_only_if_one_was_given():
    assert design(2, 2).proof.endswith("any two arrays share a dot at some shift")
    assert "within the window" in design(2, 2, max_shift=(1, 0)).proof


@pytest.mark.parametrize("seconds", [float("nan"), 0, -1])
def test_the_command_takes_only_a_positive_time(seconds):
    with pytest.raises(InputError, match=r"time.limit"):
        command(6, users=2, time_limit=seconds)


def test_huge_numbers_do_not_overflow():
    huge = 10**400
    assert design(6, 2, effort=huge, seed=huge, max_shift=(huge, huge)).optimal
    assert design(6, 2, time_limit=1e308).optimal
    assert costas("design", "--order", 6, "--users", 2, "--time-limit", "inf").returncode == 0
    assert design(6, 2, min_hop=huge) is None
