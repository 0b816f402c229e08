"""Each method of the designer against a plain one."""

import time
from functools import cache
from itertools import combinations, product

import naive
import numpy as np
import pytest
from numba.core import event

from costas import known_classes
from costas.catalogue.known import Catalogue
from costas.designer.budget import Budget, OutOfBudgetError
from costas.designer.complete import CompleteSearch
from costas.designer.disjoint import DisjointSearch
from costas.designer.peak_table import LANES, PeakTable, lane_peaks
from costas.designer.pool import gather
from costas.designer.portfolio import SUBGROUPS
from costas.designer.problem import Problem
from costas.designer.sampling import Sampler
from costas.designer.starts import greedy
from costas.designer.swaps import SwapSearch
from costas.designer.tabu import TabuSearch
from costas.plugins.types import Generator


def chance():
    return np.random.default_rng(0)


@cache
def prepared(order, window=None, min_hop=0, users=2):
    problem = Problem.of(order, users, False, window, min_hop)
    pool = gather(problem, Catalogue(), chance(), Budget(), families=False)
    return problem, pool, PeakTable(problem, pool.representatives, Budget())


def worst(arrays, window=None):
    return max(naive.peak(f, g, window) for f, g in combinations(arrays.tolist(), 2))


def largest_clique(arrays, limit, window):
    fits = {f: {g for g in arrays if g > f and naive.peak(f, g, window) <= limit} for f in arrays}

    def grow(candidates):
        return max((1 + grow(candidates & fits[f]) for f in candidates), default=0)

    return grow(set(arrays))


@pytest.mark.parametrize(
    ("order", "delay", "doppler"), [(1, 0, 0), (9, 8, 8), (13, 2, 5), (128, 127, 127), (128, 3, 0)]
)
def test_the_lane_kernel(order, delay, doppler):
    rising = np.arange(1, order + 1)
    arrays = np.array([rising, rising[::-1], *(chance().permuted(np.tile(rising, (2, 1)), axis=1))], np.uint8)
    columns = np.zeros((order, LANES), np.uint8)
    columns[:, :4] = arrays.T
    expected = [[naive.peak(f, g, (delay, doppler)) for g in arrays.tolist()] for f in arrays.tolist()]
    assert lane_peaks(arrays, columns, delay, doppler)[:, :4].tolist() == expected


@pytest.mark.slow
@pytest.mark.parametrize(
    ("order", "window", "min_hop", "limit"), [(12, None, 0, 3), (11, (3, 1), 0, 1), (9, None, 2, 3)]
)
def test_a_graph_built_by_symmetry_has_the_edges_of_the_plain_one(order, window, min_hop, limit):
    _, pool, table = prepared(order, window, min_hop)
    vertices, arrays = table.images()
    every = {f for member in known_classes(order) for f in naive.images(member).values()}
    allowed = {f for f in every if np.abs(np.diff(f)).min() >= min_hop}
    assert set(map(tuple, arrays.tolist())) == allowed
    assert pool.size == len(allowed)
    neighbours = table.graph(limit, (0,), Budget()).neighbours
    for i, j in chance().integers(len(vertices), size=(1000, 2)):
        edge = int(neighbours[vertices[i], vertices[j] // 64]) >> int(vertices[j] % 64) & 1
        assert edge == (naive.peak(arrays[i].tolist(), arrays[j].tolist(), window) <= limit)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("order", "window", "limit"), [(5, None, 2), (6, None, 2), (7, (2, 1), 0), (6, (0, 0), 0), (7, (0, 0), 0)]
)
def test_the_complete_searches_and_the_tabu_search_find_the_largest_clique(order, window, limit):
    _, _, table = prepared(order, window)
    most, budget = largest_clique(set(map(tuple, table.images()[1].tolist())), limit, window), Budget()
    for size in range(max(2, most), most + 2):
        searches = [CompleteSearch(table, limit, size, budget)]
        for search in searches + ([] if limit else [DisjointSearch(table, size, budget)]):
            while (found := search.advance(budget)) is None and not search.refuted:
                pass
            assert search.refuted == (size > most)
            assert search.refuted or (len(found) == size and worst(found, window) <= limit)
    tabu = TabuSearch(table, (0,), chance())
    assert max(len(tabu.advance(limit, 99, budget)) for _ in range(30)) == most


@pytest.mark.slow
@pytest.mark.parametrize("subgroup", SUBGROUPS)
def test_the_local_searches_keep_the_limit_and_their_symmetry(subgroup):
    problem, _, table = prepared(12)
    swaps = SwapSearch(problem, table.images()[1][::8], subgroup, chance())
    for method, limit in product([TabuSearch(table, subgroup, chance()), swaps], [5, 4, 5]):
        found = method.advance(limit, 16, Budget())
        assert worst(found) <= limit
        arrays = set(map(tuple, found.tolist()))
        assert {list(naive.images(f).values())[each] for f in arrays for each in subgroup} == arrays


def test_the_clock_stops_while_numba_compiles():
    started, budget = time.monotonic(), Budget()
    with budget.running(), event.trigger_event("numba:compile"):
        time.sleep(0.1)
    assert budget.elapsed < time.monotonic() - started - 0.09
    with pytest.raises(OutOfBudgetError):
        Budget(seconds=1e-9).spend(0)


@pytest.mark.slow
def test_the_greedy_start_knows_its_peak():
    problem, pool, _ = prepared(12, users=10)
    arrays, peak = greedy(problem, pool, 12, chance(), Budget())
    assert (len(arrays), worst(arrays)) == (10, peak)
    assert greedy(problem, pool, 2, chance(), Budget()) is None


def test_a_sample_covers_every_root_shift_and_form():
    welch = Catalogue().registry.get(Generator, "welch")
    sampler = Sampler(welch, 30, next(iter(welch.plugin.arrays(30))).parameters, 100)
    recipes = [welch.plugin.identify(tuple(f)) for f in sampler.sample(30, chance()).tolist()]
    assert [len({recipe[name] for recipe in recipes}) for name in ("a", "c", "form")] == [8, 30, 2]
