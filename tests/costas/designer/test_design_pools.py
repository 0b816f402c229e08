"""Designing among the arrays that pass some filters, or that the user gives."""

import json
import random
from itertools import combinations, pairwise, permutations
from pathlib import Path

import naive
import pytest
from naive_designs import costas_arrays, has_clique, worst
from support import costas, rows

from costas import InputError, design, format_arrays, generate, list_arrays

FILTERS = {
    "hops.min=2..": lambda f: min(abs(a - b) for a, b in pairwise(f)) >= 2,
    "hops.max<5": lambda f: max(abs(a - b) for a, b in pairwise(f)) < 5,
    "entry:1=2..4": lambda f: 2 <= f[0] <= 4,
    "entry:3!=1": lambda f: f[2] != 1,
    "symmetry.diagonal=no": lambda f: f not in (naive.images(f)["transpose"], naive.images(f)["anti-transpose"]),
}


@pytest.mark.parametrize("seed", range(60))
def test_the_proved_optimum_is_that_of_a_naive_search(seed):
    chance = random.Random(seed)
    order, users, min_hop = chance.randint(4, 6), chance.randint(2, 5), chance.choice([0, 0, 0, 2])
    window = chance.choice([None, None, (0, 0), (1, 1), (2, 0), (1, 3)])
    source = list(permutations(range(1, order + 1))) if seed % 3 == 1 else costas_arrays(order)
    pool = chance.choices(source, k=chance.randint(3, 30)) if seed % 3 else None
    if pool and seed % 2:  # A pool with some of the symmetries, or with all.
        images = chance.choice([2, 4, 8])
        pool = [image for f in pool[:6] for image in list(naive.images(f).values())[:images]]
    where = chance.sample(sorted(FILTERS), chance.randint(0, 1) if pool else chance.randint(1, 2))
    tests = [lambda f: all(abs(a - b) >= min_hop for a, b in pairwise(f)), *map(FILTERS.get, where)]
    allowed = sorted(f for f in set(pool or source) if all(test(f) for test in tests))

    notes = []
    best = design(
        order, users, where=where, pool=pool, max_shift=window, min_hop=min_hop, effort=999, note=notes.append
    )
    if len(allowed) < users:
        assert best is None
        assert notes[0].endswith(f" is {len(allowed)}")
        return
    assert (best.optimal, best.scope, best.pool, best.lower_bound) == (True, "pool", len(allowed), best.max)
    assert len(set(best.arrays) & set(allowed)) == users
    assert worst(best.arrays, window) == best.max
    fits = {(f, g): naive.peak(f, g, window) < best.max for f, g in combinations(allowed, 2)}
    assert not has_clique(allowed, users, fits)


def test_the_bound_for_costas_arrays_is_not_claimed_of_other_permutations():
    best = design(users=2, pool=[(1, 2, 3, 4, 5), (1, 2, 3, 5, 4), (5, 4, 3, 2, 1)])
    assert (best.max, best.lower_bound) == (1, 1)
    assert "not Costas" in best.note
    every = list(permutations(range(1, 5)))
    assert design(users=len(every), pool=every, effort=1).arrays == every


def test_results_go_straight_into_a_pool():
    assert (
        design(users=3, pool=list_arrays(7, images=True, where="entry:1=3")).max == design(7, 3, where="entry:1=3").max
    )
    assert design(users=2, pool=generate("welch", 6)).pool == len({each.permutation for each in generate("welch", 6)})


def test_a_large_order_is_filtered_before_it_is_sampled(monkeypatch):
    monkeypatch.setattr("costas.designer.shortlist.MOST_DOTS", 40 * 30)
    passing = {each.permutation for each in list_arrays(40, images=True, where="entry:1=1..8")}
    sampled = design(40, 6, where="entry:1=1..8", effort=20)
    assert set(sampled.arrays) <= passing
    assert 30 < sampled.pool < len(passing)
    assert (sampled.optimal, sampled.lower_bound) == (False, 2)
    assert design(40, len(passing), where="entry:1=1..8", effort=1).arrays == sorted(passing)


def test_at_a_partial_order_the_proof_is_about_the_arrays_that_are_held():
    best = design(24, 3, where="hops.min=1")
    assert (best.optimal, best.scope) == (True, "pool")
    assert "8 of the 200" in best.note


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"pool": "arrays.txt"}, "read_arrays"),
        ({"pool": [[1, 2], [1, 3, 2]]}, "orders: 2, 3"),
        ({"pool": [[1, 1], [1, 2]]}, "not a permutation"),
        ({}, "the order or a pool"),
        ({"order": 6, "where": "hop.min=2"}, "Did you mean"),
    ],
)
def test_what_cannot_be_designed(options, said):
    with pytest.raises(InputError, match=said):
        design(users=2, **options)


def test_the_command_with_a_pool():
    arrays = costas_arrays(6)[:20]
    Path("pool.txt").write_text(format_arrays([*arrays, *arrays, (1, 2)]))
    chosen = costas("design", "--pool", "pool.txt", "--order", 6, "--users", 9)
    assert set(rows(chosen.stdout)) < set(arrays)
    assert "1 of the pool's 41 arrays are not of order 6" in chosen.stderr
    assert "optimal within this pool, since a complete search of all 20 arrays of order 6 in the pool" in chosen.stderr
    few = costas("design", "--pool", "-", "--users", 21, input=format_arrays(arrays))
    assert (few.returncode, few.stdout) == (1, "")
    assert "in the pool is 20" in few.stderr


def test_correlate_confirms_a_radar_brief():
    window, where = ("--max-shift", "6,3"), ("--where", "hops.min=2..", "--where", "entry:1=3..5")
    designed = costas("design", "--order", 12, "--users", 4, *where, *window, "--json").stdout
    best, checked = json.loads(designed), costas("correlate", "-", *window, "--json", input=designed)
    assert json.loads(checked.stdout)["max"] == best["max"] == worst(best["arrays"], (6, 3))
    assert all(3 <= f[0] <= 5 and FILTERS["hops.min=2.."](f) for f in best["arrays"])


def test_a_set_shows_as_pictures_in_a_notebook():
    page = design(6, 3)._repr_html_()
    assert page.count("<svg") == 3
    assert "worst cross-correlation" in page
