import json
from math import gcd

import naive
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import costas, permutations, reference
from typer.testing import CliRunner

from costas import Candidate, Family, Generator, PluginError, sweep
from costas.commands.app import make_app
from costas.plugins.registry import Installed, Registry
from costas.sweeps import oblique, sweep_family, tasks
from costas.sweeps.multipliers import tori_of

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


@pytest.mark.slow
@settings(max_examples=300)
@given(st.integers(1, 40).flatmap(lambda n: st.lists(permutations(n, n), min_size=1, max_size=5)), st.integers(1, 8))
def test_any_family_equals_the_naive_sweep(seeds, images):
    members = [image for f in seeds[:2] for image in list(naive.images(f).values())[:images]] + seeds[2:]
    assert_naive(row_of(members), members)


@pytest.mark.slow
@given(st.integers(0, 10**6), st.integers(4, 14))
def test_a_peak_beaten_by_one_is_noticed_however_its_dots_are_spread(seed, hits):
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


@pytest.mark.slow
@settings(max_examples=60)
@given(permutations(1, 16), st.sampled_from([(0, None), (1, None), (None, 0), (None, 1), (0, 0), (0, 1), (1, 1)]))
def test_a_family_made_by_multipliers_equals_the_naive_sweep(f, gaps):
    members = multiplied(f if None in gaps or len(f) < 10 else tuple(np.argsort(f[:9]) + 1), *gaps)
    assert_naive(row_of(members), members)


@pytest.mark.slow
@settings(max_examples=60)
@given(st.data(), st.integers(4, 13))
def test_a_union_of_multiplied_sets_and_strangers_equals_the_naive_sweep(data, n):
    gaps = st.sampled_from([(0, None), (1, None), (None, 0), (None, 1)])
    sets = [multiplied(data.draw(permutations(n, n)), *data.draw(gaps)) for _ in range(2)]
    members = [*sets[0], *data.draw(st.lists(permutations(n, n), max_size=2)), *sets[1]]
    symmetry = data.draw(st.integers(0, 7))  # The union may also have a symmetry that swaps its sets or keeps them.
    members += [list(naive.images(f).values())[symmetry] for f in members]
    assert_naive(row_of(members), members)


def tori(members):
    rows = np.array([member.permutation for member in members], np.int16) - 1
    return [sorted(set(torus.images.ravel().tolist())) for torus in tori_of(rows)]


def test_multipliers_are_used_only_on_the_members_that_they_make():
    members = {name: list(family.members(19)) for name, family in FAMILIES.items()}
    assert tori(members["golomb"]) == [list(range(36))]
    assert tori(members["welch-both"]) == [list(range(6)), list(range(6, 12))]
    assert tori(members["power-welch-log"]) == [list(range(5, 11))]
    assert tori(members["power"]) == tori(members["welch"][:-1]) == []
    assert tori(members["golomb"][:8] + members["golomb"][9:]) == []


def generated(name, q, **parameters):
    generator = Registry().get(Generator, name).plugin
    return list(generator.select(None, {"q" if name == "golomb" else "p": q, **parameters}))


def test_the_built_in_members_are_the_arrays_of_the_generators():
    def spelled(members):
        return [(tuple(member.permutation), list(member.parameters.items())) for member in members]

    for p in (7, 11, 61, 263):
        exponential, logarithmic = (generated("welch", p, c=0, form=form) for form in ("exponential", "logarithmic"))
        powers = generated("power", p)
        assert {name: spelled(family.members(p)) for name, family in FAMILIES.items() if name != "golomb"} == {
            "welch": spelled(exponential),
            "welch-log": spelled(logarithmic),
            "welch-both": spelled(exponential + logarithmic),
            "power": spelled(powers),
            "power-welch": spelled(powers + exponential),
            "power-welch-log": spelled(powers + logarithmic),
        }
    for q in (5, 8, 9, 16, 31, 81):
        assert spelled(FAMILIES["golomb"].members(q)) == spelled(generated("golomb", q))
    assert not [name for name, family in FAMILIES.items() for q in (2, 3, 4, 6) if list(family.members(q))]
    assert [name for name, family in FAMILIES.items() if list(family.members(9))] == ["golomb"]


@pytest.mark.parametrize(
    ("name", "q"), [("welch", 101), ("welch-both", 73), ("power-welch-log", 89), ("golomb", 49), ("golomb", 61)]
)
def test_a_torus_gives_what_the_pairs_one_by_one_give(name, q, monkeypatch):
    (on_the_torus,) = sweep(name, [q])
    monkeypatch.setattr(tasks, "tori_of", lambda _: [])
    assert on_the_torus["regions"] == sweep(name, [q])[0]["regions"]
    assert_witnesses(on_the_torus)


@pytest.mark.slow
@pytest.mark.parametrize("name", FAMILIES)
def test_the_built_in_families_equal_the_naive_sweep(name, monkeypatch):
    monkeypatch.setattr(tasks, "TASK_SIZE", 2000)  # Several tasks to a field, and several blocks to a task.
    monkeypatch.setattr(tasks, "FEWEST_IN_TASK", 7)
    monkeypatch.setattr(oblique, "MOST_IN_BLOCK", 3)
    for row in sweep(name, range(18 if name == "golomb" else 38)):
        assert_naive(row, [member.permutation for member in FAMILIES[name].members(row["prime"])])


@pytest.mark.parametrize(
    ("name", "measure"),
    [("welch", "max"), ("welch-both", "max"), ("power", "max_with_self"), ("power-welch", "max_with_self")],
)
def test_tables_iii_and_v_in_every_cell(data, name, measure):
    printed = {p: row[name.replace("-", "_")] for p, row in TABLES.items() if row[name.replace("-", "_")]}
    rows = data(f"families/{name}.json")["rows"]
    assert {row["prime"]: row[measure] for row in rows if row["prime"] <= max(printed)} == printed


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
    assert [costas("family", "welch", "--primes", primes).returncode for primes in ("13..7", "x")] == [2, 2]


@pytest.mark.parametrize(
    ("name", "primes", "code", "said"),
    [
        ("welch", "9", 1, "9 is not prime"),
        ("welch", "7,9,1", 0, "1 is not prime"),
        ("welch", "24..28", 1, "no number from 24 to 28 is prime"),
        ("golomb", "10", 1, "10 is not a prime power"),
        ("welch-both", "5,7", 0, "there is no welch-both family for 5"),
        ("welch", "2..3", 1, "there is no welch family for 2..3"),
    ],
)
def test_the_command_says_why_a_number_has_no_row(name, primes, code, said):
    result = CliRunner().invoke(make_app(), ["family", name, "--primes", primes])
    assert (result.exit_code, bool(result.stdout)) == (code, code == 0)
    assert said in result.stderr


def test_members_too_large_for_the_kernels_are_refused():
    with pytest.raises(PluginError, match="order 10001"):
        row_of([tuple(range(1, 10_002))])
