import json
import os
import subprocess
import sys
import time
from functools import cache
from itertools import islice

import naive
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from llvmlite.binding import get_host_cpu_features
from support import ORDERS, costas, rows

from costas import InputError, canonical, generate, is_costas, kernel, search, transform
from costas.enumeration.estimate import estimate_cpu_seconds, in_words
from costas.enumeration.full_tree import FullTree
from costas.enumeration.geometry import bans, columns
from costas.enumeration.layout import Layout
from costas.enumeration.projection import projected_search
from costas.enumeration.shards import Plan
from costas.enumeration.symmetric_tree import SymmetricTree
from costas.generators.lists.stored import EXHAUSTIVE, SYMMETRIC


@kernel
def _fits(f, x):
    """Tell whether the dot of column x has a row of its own, and repeats no vector of the dots before it."""
    for gap in range(1, x + 1):
        if f[x] == f[x - gap]:
            return False
        for earlier in range(gap, x):
            if f[x] - f[x - gap] == f[earlier] - f[earlier - gap]:
                return False
    return True


@kernel
def _every_array(n):
    """The naive search again, compiled: in Python, orders 11 and 12 would take minutes."""
    found, f, x = [], np.zeros(n, np.int64), 0
    while x >= 0:
        f[x] += 1
        if f[x] > n:
            f[x], x = 0, x - 1
            continue
        fits = _fits(f, x)
        if fits and x == n - 1:
            found.append(f.copy())
        elif fits:
            x += 1
    return found


@cache
def expected(n):
    return naive.search(n) if n <= 8 else sorted({naive.canonical(tuple(f.tolist())) for f in _every_array(n)})


def is_symmetric(f):
    return len(set(naive.images(f).values())) < 8


TARGETS = {"this processor": {}, "generic": {"NUMBA_CPU_NAME": "generic"}}
if get_host_cpu_features().get("avx2"):
    TARGETS["AVX2"] = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx,+avx2,+bmi,+bmi2,+popcnt"}


@pytest.mark.slow
@pytest.mark.parametrize("target", TARGETS)
def test_orders_to_12_equal_a_naive_search(target):
    script = "import costas, json; print(json.dumps([costas.search(n) for n in range(1, 13)]))"
    output = subprocess.check_output([sys.executable, "-c", script], env=os.environ | TARGETS[target])
    assert [list(map(tuple, classes)) for classes in json.loads(output)] == [expected(n) for n in range(1, 13)]


@pytest.mark.slow
@pytest.mark.parametrize("order", EXHAUSTIVE.orders())
def test_the_symmetric_search_finds_the_symmetric_classes_of_the_complete_list(order):
    assert search(order, symmetric=True) == list(filter(is_symmetric, rows(EXHAUSTIVE.read(order)[1])))


@given(st.integers(2, 32).flatmap(lambda n: st.permutations(range(n))), st.data())
def test_the_bans_are_exactly_the_cells_that_would_repeat_a_vector(path, data):
    order, column = len(path), columns(len(path))
    depth = data.draw(st.integers(0, min(order - 2, 7)))
    dots = [(column[k], path[k]) for k in range(depth + 1)]
    vectors = {(x2 - x1, y2 - y1) for x1, y1 in dots for x2, y2 in dots if x1 != x2}
    banned = {(t, path[a] + path[b] - path[c]) for k in range(depth + 1) for t, a, b, c in bans(order, k) if t > depth}
    assert banned == {
        (column.index(x + dx), y + dy) for x, y in dots for dx, dy in vectors if x + dx in column[depth + 1 :]
    }


@pytest.mark.parametrize(("order", "past_the_trunk"), [(22, -1), (22, 0), (22, 2), (27, -1), (31, 5)])
@settings(max_examples=8)
@given(st.data())
def test_the_kernel_reaches_known_arrays_of_large_orders(order, past_the_trunk, data):
    member = data.draw(st.sampled_from([each.permutation for each in islice(generate("all", order), 40)]))
    tree, reached = FullTree(order), []
    for image in set(naive.images(member).values()):
        path = tuple(image[x] - 1 for x in columns(order)[: Layout(order).trunk + past_the_trunk])
        if all(path[k] in tree.branches(path[:k]) for k in range(len(path))):
            reached += np.concatenate(list(tree.explore(path))).tolist()
    assert member in [transform(f, s) for f in reached for s in naive.images(member)]
    assert all(map(is_costas, reached))


@pytest.mark.slow
@pytest.mark.parametrize("order", EXHAUSTIVE.orders())
def test_the_stored_lists_have_the_published_counts(order):
    heading, body = EXHAUSTIVE.read(order)
    classes, published = rows(body), ORDERS[order]
    assert heading["command"] == f"costas search {order}"
    assert classes == sorted(set(map(canonical, classes)))
    assert all(map(is_costas, classes))
    assert len(classes) == published["classes"]
    assert sum(len(set(naive.images(f).values())) for f in classes) == published["arrays"]
    assert published["symmetric_classes"] in (None, sum(map(is_symmetric, classes)))


@pytest.mark.parametrize("order", SYMMETRIC.orders())
def test_the_stored_symmetric_lists_have_the_published_counts(order):
    classes = rows(SYMMETRIC.read(order)[1])
    assert sum(map(is_symmetric, classes)) == len(classes) == ORDERS[order]["symmetric_classes"]


@pytest.mark.parametrize("threads", [1, 3])
def test_the_command_prints_the_stored_list(threads):
    assert costas("search", 15, "--threads", threads).stdout == EXHAUSTIVE.read(15)[1]


@pytest.mark.parametrize("order", [0, 33, 2.5])
def test_orders_out_of_range_are_refused(order):
    with pytest.raises(InputError, match="order"):
        search(order)


def test_durations_in_words():
    assert list(map(in_words, [0.5, 754, 3.2e11])) == ["0.5 seconds", "13 minutes", "10,000 years"]


class CountedTree(FullTree):
    """A real tree on a false clock, which ticks a millisecond for each node of depth 5 that is searched."""

    clock = [0.0]  # noqa: RUF012

    def nodes(self, path):
        return 1 if len(path) == 5 else sum(self.nodes((*path, row)) for row in self.branches(path))

    def explore(self, path):
        self.clock[0] += 1  # Setting up takes long, and must not be counted.
        return map(self.tick, range(self.nodes(path)))

    def tick(self, _):
        self.clock[0] += 0.001


def test_the_estimate_comes_within_a_tenth_of_the_work_in_a_tree(monkeypatch):
    tree = CountedTree(13)
    monkeypatch.setattr(time, "thread_time", lambda: tree.clock[0])
    assert estimate_cpu_seconds(tree) == pytest.approx(0.001 * tree.nodes(()), rel=0.1)


def test_the_projection_ends_one_order_past_the_kernel():
    last, beyond = projected_search(32), projected_search(33)
    assert (last.extrapolated, beyond.extrapolated, projected_search(34)) == (False, True, None)
    assert 3 < beyond.cpu_seconds / last.cpu_seconds < 7


def test_shard_plans_keep_the_names_that_checkpoints_record():
    assert Plan(FullTree(23)).name == "all-23-v1-2390-518788cc"
    assert Plan(SymmetricTree(32)).name == "symmetric-32-v1-9869-b84399c5"
