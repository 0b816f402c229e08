import json
from math import gcd

import naive
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import costas, permutations, reference

from costas import Candidate, Family, PluginError, sweep
from costas.plugins.registry import Installed, Registry
from costas.sweeps import oblique, sweep_family, tasks
from costas.sweeps.multipliers import torus_of

TABLES = reference("liu-wang-tables.csv")
FAMILIES = {each.name: each.plugin for each in Registry().all(Family)}


def row_of(members):
    family = Family(name="test", title="Test", summary="Test.", members=lambda _: map(Candidate, members))
    (row,) = sweep_family(Installed(family), [5], 1)
    return row


def assert_witnesses(row):
    for region, witness in row["witnesses"].items():
        assert bool(witness) == bool(row["regions"][region])
        if witness:
            (f, g), (u, v) = witness["arrays"], witness["shift"]
            assert f != g
            assert list(row["regions"])[(u != 0) + 2 * (v != 0)] == region
            hits = sum(0 <= i + u < len(g) and g[i + u] == f[i] + v for i in range(len(f)))
            assert hits == witness["value"] == row["regions"][region]


def assert_naive(row, members):
    members = list(dict.fromkeys(map(tuple, members)))
    sidelobes = [count for f in members for shift, count in naive.correlation(f, f).items() if shift != (0, 0)]
    assert (row["size"], row["regions"]) == (len(members), naive.region_maxima(members))
    assert row["max_with_self"] == max([row["max"], *sidelobes])
    assert_witnesses(row)


@settings(max_examples=300)
@given(st.integers(1, 40).flatmap(lambda n: st.lists(permutations(n, n), min_size=1, max_size=5)), st.integers(1, 8))
def test_any_family_equals_the_naive_sweep(seeds, images):
    members = [image for f in seeds[:2] for image in list(naive.images(f).values())[:images]] + seeds[2:]
    assert_naive(row_of(members), members)


@given(st.integers(0, 10**6), st.integers(4, 14))
def test_a_record_beaten_by_one_is_noticed_however_its_dots_are_spread(seed, hits):
    chance, n = np.random.default_rng(seed), 90
    members = [chance.permutation(n) + 1]
    for planted in (hits, hits + 1):
        f, g = members[0], np.zeros(n, np.int64)
        u, v = chance.integers(1, 6, 2)
        usable = np.flatnonzero(f[:-u] + v <= n)
        columns = usable[np.linspace(0, len(usable) - 1, planted).astype(int)]
        g[columns + u] = f[columns] + v
        g[g == 0] = chance.permutation(np.setdiff1d(np.arange(1, n + 1), g))
        members.append(g)
    assert_naive(row_of(members), [member.tolist() for member in members])


def multiplied(f, column_gap, row_gap):
    """Return f under all multipliers. An axis is taken modulo n + gap, or left alone if gap is None."""

    def moves(gap):
        if gap is None:
            return [lambda i: i]
        period = len(f) + gap
        units = [k for k in range(1, period + 1) if gcd(k, period) == 1]
        return [lambda i, k=k: k * (i - 1 + gap) % period + 1 - gap for k in units]

    images = (sorted((a(x), b(y)) for x, y in enumerate(f, 1)) for a in moves(column_gap) for b in moves(row_gap))
    return list(dict.fromkeys(tuple(y for _, y in dots) for dots in images))


@settings(max_examples=60)
@given(permutations(1, 16), st.sampled_from([(0, None), (1, None), (None, 0), (None, 1), (0, 0), (0, 1), (1, 1)]))
def test_a_family_made_by_multipliers_equals_the_naive_sweep(f, gaps):
    members = multiplied(f if None in gaps or len(f) < 10 else tuple(np.argsort(f[:9]) + 1), *gaps)
    assert_naive(row_of(members), members)


@pytest.mark.parametrize("name", ["welch", "welch-log", "golomb"])
def test_multipliers_are_used_only_where_they_make_exactly_the_family(name):
    members = np.array([member.permutation for member in FAMILIES[name].members(19)], np.int16) - 1
    stranger = np.arange(members.shape[1], dtype=np.int16)
    assert torus_of(members)
    assert not torus_of(members[:-1])
    assert not torus_of(np.vstack([members, stranger]))


@pytest.mark.parametrize(("name", "q"), [("welch", 101), ("welch-log", 73), ("golomb", 49), ("golomb", 61)])
def test_the_two_methods_for_oblique_shifts_agree(name, q, monkeypatch):
    (on_the_torus,) = sweep(name, [q])
    monkeypatch.setattr(tasks, "torus_of", lambda _: None)
    assert on_the_torus["regions"] == sweep(name, [q])[0]["regions"]
    assert_witnesses(on_the_torus)


@pytest.mark.parametrize("name", FAMILIES)
def test_the_built_in_families_equal_the_naive_sweep(name, monkeypatch):
    monkeypatch.setattr(tasks, "TASK_SIZE", 2000)  # Several tasks to a field, and several blocks to a task.
    monkeypatch.setattr(tasks, "FEWEST_IN_BLOCK", 7)
    monkeypatch.setattr(oblique, "MOST_IN_BLOCK", 3)
    for row in sweep(name, range(18 if name == "golomb" else 38)):
        assert_naive(row, [member.permutation for member in FAMILIES[name].members(row["prime"])])


@pytest.mark.parametrize(
    ("name", "measure"),
    [("welch", "max"), ("welch-both", "max"), ("power", "max_with_self"), ("power-welch", "max_with_self")],
)
def test_tables_iii_and_v_in_every_cell(data, name, measure):
    printed = {p: row[name.replace("-", "_")] for p, row in TABLES.items() if row[name.replace("-", "_")]}
    assert {row["prime"]: row[measure] for row in data(f"families/{name}.json")["rows"]} == printed


@pytest.mark.parametrize("name", FAMILIES)
def test_every_published_witness(data, name):
    rows = data(f"families/{name}.json")["rows"]
    assert rows
    for row in rows:
        assert_witnesses(row)


def test_the_command():
    rows = json.loads(costas("family", "welch-both", "--primes", "5..13", "--json").stdout)
    assert [(row["prime"], row["size"], row["max"]) for row in rows] == [(7, 4, 3), (11, 8, 5), (13, 8, 6)]
    assert "Theorem 3: origin/horizontal = 2 (measured 4)" in costas("family", "power-welch", "--primes", 11).stdout
    assert [costas("family", "welch", "--primes", primes).returncode for primes in ("24..28", "13..7", "x")] == [
        1,
        2,
        2,
    ]


def test_members_too_large_for_the_kernels_are_refused():
    with pytest.raises(PluginError, match="order 10001"):
        row_of([tuple(range(1, 10_002))])
