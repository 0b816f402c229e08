"""The constructions that test their candidates, and the searches that spare them most of the tests.

Each is compared with a naive twin, which builds every candidate from the definition.
"""

from importlib import import_module
from itertools import permutations, product

import numpy as np
import pytest
import yaml

from costas import Field, canonical, data_path, generate, identify
from costas.arrays.check import costas_mask
from costas.generators.moved_dots import HALF_SAMPLE, _kept
from costas.generators.torus import Axis, open_cuts


def plugin(name):
    return import_module(f"costas.generators.{name.replace('-', '_')}").generator


def welch_arrays(p):
    roots = [a for a in range(1, p) if len({pow(a, k, p) for k in range(p - 1)}) == p - 1]
    return [[pow(a, k + c, p) for k in range(p - 1)] for a, c in product(roots, range(p - 1))]


def golomb_arrays(q):
    field, exponents = Field(q), np.arange(1, q - 1)
    for a, b in product(field.primitive_elements, repeat=2):
        sums = field.add(field.power(a, exponents)[:, None], field.power(b, exponents))
        yield ((sums == 1).argmax(axis=1) + 1).tolist()


def welch_w0(p):
    for f in welch_arrays(p):
        lower = [row + 1 for row in f]
        yield from [(1, *lower), (*lower, 1), (p, *f), (*f, p)]


def welch_rickard(p):
    for f, row in product(welch_arrays(p), range(1, p + 1)):
        rest = [(value + row - 1) % p + 1 for value in f]
        yield from [(row, *rest), (*rest, row)]


def welch_shifted(p):
    for f, s in product(welch_arrays(p), range(1, p)):
        yield tuple((value + s) % p or s for value in f)


def golomb_g1(q):
    for f in golomb_arrays(q):
        lower = [row + 1 for row in f]
        yield from [(1, *lower), (*lower, 1), (q - 1, *f), (*f, q - 1)]


def golomb_g0(q):
    for f in golomb_arrays(q):
        lower = [row + 1 for row in f]
        yield from [(1, *lower, q), (q, *lower, 1)]


def golomb_rickard(q):
    n = q - 1
    for f, t in product(golomb_arrays(q), range(n)):
        rows = [(row + t) % n + 1 for row in (*f, n)]
        yield from ((*rows[s:], *rows[:s]) for s in range(n))


def golomb_shifted(q):
    period = q - 1
    for f, s in product(golomb_arrays(q), range(1, period)):
        in_row_0 = f.index(period - s) + 1
        for t in (0, period - in_row_0):
            dots = sorted(((i + t) % period or t, (j + s) % period or s) for i, j in enumerate(f, 1))
            yield tuple(row for _, row in dots)


PRIMES, POWERS = [2, 3, 5, 7, 11, 13, 17, 19, 23], [3, 4, 5, 7, 8, 9, 11, 13, 16, 17]
CASES = [
    *product([welch_w0, welch_rickard], PRIMES),
    *product([golomb_g0, golomb_g1, golomb_rickard], POWERS),
    *product([welch_shifted], [*PRIMES[2:], 29, 31]),
    *product([golomb_shifted], [*POWERS[3:], 19, 23]),
]


@pytest.mark.parametrize(("twin", "q"), CASES, ids=lambda value: getattr(value, "__name__", None))
def test_every_candidate_that_is_a_costas_array_is_found_and_identified(twin, q):
    candidates, generator = np.array(list(twin(q))), plugin(twin.__name__)
    expected = set(map(tuple, candidates[costas_mask(candidates)].tolist()))
    assert {each.permutation for each in generator.arrays(candidates.shape[1])} == expected
    for array in expected:
        (rebuilt,) = generator.select(None, generator.identify(array))
        assert rebuilt.permutation == array


@pytest.mark.parametrize(
    ("twin", "q"), [(welch_shifted, 5), (welch_shifted, 7), (golomb_shifted, 7), (golomb_shifted, 8)]
)
def test_a_shifted_construction_identifies_its_own_candidates_and_nothing_else(twin, q):
    candidates = set(twin(q))
    every = permutations(range(1, len(min(candidates)) + 1))
    assert set(filter(plugin(twin.__name__).identify, every)) == candidates


@pytest.mark.parametrize("q", [9, 11, 13, 16])
def test_the_moved_dot_of_a_shifted_golomb_array_is_found_in_any_column(q):
    assert all(map(plugin("golomb-shifted").identify, set(golomb_shifted(q))))


def test_the_shifted_welch_construction_explains_two_published_arrays():
    arrays = yaml.safe_load(data_path("published", "arrays.yml").read_text())
    printed = {tuple(each["permutation"]) for group in arrays.values() if isinstance(group, list) for each in group}
    for c in (18, 19):
        parameters = {"p": 23, "a": 11, "c": c, "s": 9}
        (built,) = generate("welch-shifted", parameters=parameters)
        assert built.permutation in printed
        assert [(each.generator, each.parameters) for each in identify(built.permutation)] == [
            ("welch-shifted", parameters)
        ]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("welch-shifted", {4: 1, 6: 10, 10: 6, 12: 2, 22: 3}),
        ("golomb-shifted", {5: 3, 6: 7, 7: 4, 9: 1, 11: 5, 14: 1, 15: 2, 21: 1}),
    ],
)
def test_the_classes_of_a_shifted_construction_to_order_130(name, expected):
    counts = {n: len({canonical(each.permutation) for each in plugin(name).arrays(n)}) for n in range(1, 131)}
    assert {n: count for n, count in counts.items() if count} == expected


def arrows_are_equal(tail, head, other_tail, other_head, period):
    return head % period - tail % period == other_head % period - other_tail % period


@pytest.mark.parametrize("seed", range(6))
def test_open_cuts_equal_the_definition_with_more_repeats_than_a_word_holds(seed):
    """Real tori of this size have no open cut, so the repeats are random, less those that close one chosen cut."""
    random, period, stretches = np.random.default_rng(seed), 211, [1, 5, 210]
    lengths, starts = random.integers(1, period, (2, 2, 200))
    cuts = list(product(stretches, range(period)))
    stretch, place = np.array(cuts).T[:, :, None]
    across, down = (
        arrows_are_equal(place, place + w * stretch, place + x * stretch, place + (x + w) * stretch, period)
        for w, x in zip(lengths, starts, strict=True)
    )
    chosen = random.integers(len(cuts), size=2)
    left = ~(across[chosen[0]] & down[chosen[1]])
    expected = {(cuts[i], cuts[j]) for i, j in np.argwhere(~(across[:, left] @ down[:, left].T))}
    horizontal, vertical = (Axis(period, w[left], x[left], stretches) for w, x in zip(lengths, starts, strict=True))
    assert left.sum() > 64
    assert (cuts[chosen[0]], cuts[chosen[1]]) in expected
    assert set(open_cuts(horizontal, vertical)) == expected


@pytest.mark.parametrize("period", [7, 1030, 49_998])
def test_the_words_of_a_moved_dot_equal_exact_arithmetic(period):
    random = np.random.default_rng(period)
    stretches = [s for s in (1, 3, 5, period // 2 - 2, period // 2 - 4) if s > 0 and np.gcd(s, period) == 1]
    cuts, dots = random.integers(period, size=50), random.integers(period, size=(4, 50, HALF_SAMPLE))
    dots[3] = (dots[2] + dots[1] - dots[0]) % period
    words = _kept(dots, cuts, stretches, period)
    for column, stretch in enumerate(stretches):
        expected = arrows_are_equal(*((dots - cuts[:, None]) * stretch), period)
        assert words[:, column].tolist() == (expected << np.arange(HALF_SAMPLE)).sum(axis=1).tolist()
