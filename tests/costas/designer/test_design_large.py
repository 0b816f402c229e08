"""Many users at a large order: the algebraic start, the sieve, and the time limit."""

from itertools import combinations
from math import gcd

import numpy as np
import pytest
from support import costas

from costas import Field, InputError, correlate, design, generate, is_costas, transform
from costas.designer import algebra
from costas.designer.budget import Budget
from costas.designer.problem import Problem
from costas.designer.sieve import suspects


def welch_rule(p, users):
    """Take exponents one by one while every gcd is within the least limit that gives enough, and add the transposes."""
    for limit in range(1, p):
        taken = []
        for u in (u for u in range(1, p) if gcd(u, p - 1) == 1):
            taken += [u] * all(gcd(u - v, p - 1) <= limit for v in taken)
        if 2 * len(taken) >= users:
            arrays = Field(p).exp[np.outer(taken[: users // 2], np.arange(p - 1)) % (p - 1)]
            return np.concatenate([arrays, transform(arrays, "transpose")])
    raise AssertionError


@pytest.mark.slow
@pytest.mark.parametrize(("p", "users"), [(1009, 100), (421, 50), (331, 90)])
def test_with_no_search_it_is_as_good_as_the_rule_for_welch_arrays(p, users):
    best = design(p - 1, users, effort=1)
    assert len(set(best.arrays)) == users
    assert best.max <= (168 if p == 1009 else correlate(welch_rule(p, users)).max)
    assert p == 1009 or best.max == correlate(best.arrays).max


@pytest.mark.parametrize(("name", "order", "together"), [("welch", 262, 2), ("golomb", 261, 4)])
def test_one_line_comes_first_where_its_exponents_allow(name, order, together):
    arrays = np.array([each.permutation for each in generate(name, order)][:: 97 if name == "welch" else 3])
    line, mixed = algebra.algebraic_starts(Problem.of(order, 40, False, None, 0), arrays)
    assert (line.together, mixed.together) == (together, 4)
    assert correlate(line.arrays).max < correlate(mixed.arrays).max


@pytest.mark.slow
@pytest.mark.parametrize(("q", "users", "options"), [(241, 41, {}), (256, 30, {}), (241, 30, {"where": "entry:1=9.."})])
def test_with_no_search_it_beats_random_golomb_arrays(q, users, options):
    every = np.array([each.permutation for each in generate("golomb", q - 2)])
    by_chance = min(correlate(np.random.default_rng(seed).permutation(every)[:users]).max for seed in range(3))
    best = design(q - 2, users, effort=1, **options)
    assert all(map(is_costas, best.arrays))
    assert best.max == correlate(best.arrays).max < by_chance


@pytest.mark.parametrize(("name", "q", "order"), [("welch", 71, 70), ("welch-w2", 71, 69), ("golomb", 71, 69)])
def test_the_exponents_of_an_image_follow_from_those_of_its_array(name, q, order):
    arrays = np.array([each.permutation for each in generate(name, order)][::7])
    read = dict(algebra._exponents(arrays, Field(q)))
    assert len(read) == len(arrays)
    for index, symmetry in (1, "flip-horizontal"), (3, "rotate-180"), (4, "transpose"), (7, "anti-transpose"):
        expected = {row: tuple(np.mod(algebra._turned(*each, index), q - 1)) for row, each in read.items()}
        assert dict(algebra._exponents(transform(arrays, symmetry), Field(q))) == expected


def test_the_sieve_keeps_every_pair_that_is_above_the_peak():
    every = np.array([each.permutation for each in generate("welch", 180)])
    arrays, problem = np.random.default_rng(0).permutation(every)[:80], Problem.of(180, 2, False, None, 0)
    peaks, passed_over = correlate(arrays).peaks, 0
    for one in range(1, len(arrays)):
        for peak in {each + step for each in peaks[one][:one] for step in (-1, 0) if each > 20}:
            kept = suspects(problem, arrays, one, peak)
            assert {other for other in range(one) if peaks[one][other] > peak} <= set(kept.tolist())
            passed_over += one - len(kept)
    assert passed_over > len(list(combinations(arrays, 2)))


def test_what_would_take_minutes_too_long_is_refused_with_what_would_fit():
    refused = costas("design", "--order", 4998, "--users", 500, "--time-limit", 2)
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "About 34 users would fit" in refused.stderr


def test_a_slow_filter_that_few_pass_is_refused(monkeypatch):
    clock = [0]
    monkeypatch.setattr(Budget, "elapsed", property(lambda _: clock[0]))
    check = Budget(seconds=10).sifting(total=100_000, wanted=4)
    clock[0] = 3
    check(50_000, 0)
    check(100, 2)
    with pytest.raises(InputError, match=r"0 of the first 100 arrays .* --time-limit 3000"):
        check(100, 0)


def test_progress_is_reported_and_so_is_a_missed_limit(monkeypatch):
    reports, notes = [], []
    best = design(14, 12, effort=100, progress=reports.append, note=notes.append)
    assert reports[0].startswith("gathering")
    assert (reports[-1].partition(",")[0], notes) == (f"the best peak so far is {best.max}", [])
    monkeypatch.setattr(Budget, "elapsed", 9)
    design(14, 12, time_limit=1, note=notes.append)
    assert [note.partition(":")[0] for note in notes] == ["the time is up, but the answer needs more"]
