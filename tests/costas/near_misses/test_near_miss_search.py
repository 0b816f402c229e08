"""Each stage of the search for near misses, against a naive twin."""

from collections import Counter
from itertools import combinations, permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import permutations as any_permutation

from costas.near_misses.counting import shortest_repeats, tally
from costas.near_misses.filling import STRIDE, best_fillings, lay_out
from costas.near_misses.ranking import Selection, promising_windows
from costas.near_misses.refilling import refill
from costas.near_misses.rounds import Search
from costas.near_misses.tori import BaseTorus, Window
from costas.near_misses.wide import fewest_tones

CASES = [
    (BaseTorus(kind, q), n) for kind, q in [("welch", 13), ("golomb", 13), ("golomb", 16)] for n in range(q - 4, q + 3)
]


def vectors(dots):
    return Counter((x2 - x1, y2 - y1) for (x1, y1), (x2, y2) in combinations(sorted(dots), 2))


def repeats(rows):
    return sum(times - 1 for times in vectors(enumerate(rows)).values())


def periodic_dots(torus, window, n):
    rows = torus.dots(window).tolist()
    return [(x, y) for x in range(n) for y in range(n) if rows[x % torus.width] == y % torus.height]


def every_window(torus):
    places = product(range(len(torus.stretches)), range(torus.width), range(torus.height))
    return [Window(*place) for place in places]


def dots_to_fill(torus, window, n):
    """A dot of the torus counts once, or twice if it shows in all four corners."""
    copies = Counter((x % torus.width, y % torus.height) for x, y in periodic_dots(torus, window, n))
    return n - sum(1 + (count == 4) for count in copies.values())


@given(any_permutation(2, 14), st.integers(1, 5))
def test_counting(f, most):
    times = vectors(enumerate(f))
    assert tally(f) == (repeats(f), max(times.values()))
    found = shortest_repeats(f, most)
    lengths = sorted(x * x + y * y for (x, y), count in times.items() if count > 1)
    assert [vector.squared_length for vector in found] == lengths[:most]
    for gap, rise, columns in found:
        assert [f[x - 1 + gap] - f[x - 1] for x in columns] == [rise] * times[gap, rise]


@pytest.mark.parametrize("q", [11, 16, 25])
def test_the_stretches_give_every_golomb_torus_once_up_to_symmetry(q):
    def shape(dots):
        flips = [{(s * x % (q - 1), t * y % (q - 1)) for x, y in dots} for s in (1, -1) for t in (1, -1)]
        return min(tuple(sorted(each)) for flip in flips for each in (flip, {(y, x) for x, y in flip}))

    torus = BaseTorus("golomb", q)
    gf, cells = torus.field, np.indices((q - 1, q - 1))
    pairs = product(gf.primitive_elements, repeat=2)
    every = {shape(np.argwhere(gf.add(gf.power(a, cells[0]), gf.power(b, cells[1])) == 1).tolist()) for a, b in pairs}
    ours = [shape(periodic_dots(torus, Window(index, 0, 0), q - 1)) for index in range(len(torus.stretches))]
    assert sorted(ours) == sorted(every)


@pytest.mark.slow
@pytest.mark.parametrize(("torus", "n"), CASES)
def test_a_window_weighs_as_much_as_the_dots_that_it_needs(torus, n):
    windows = every_window(torus)
    needed = {window: dots_to_fill(torus, window, n) for window in windows}
    stretches = range(len(torus.stretches))
    ranked = promising_windows(torus, Selection(n, stretches, 10**6, 8000, every_cut=True)).tolist()
    ranked = [Window(*each) for each in ranked]
    assert len(set(ranked)) == len(stretches) * torus.distinct_columns * torus.height
    # A dot weighs from 250 to 550, so this limit lets in every window that needs one dot and none that needs three.
    light = promising_windows(torus, Selection(n, stretches, 10**6, 560, every_cut=True)).tolist()
    light = {Window(*each) for each in light}
    assert {w for w in ranked if needed[w] <= 1} <= light <= {w for w in ranked if needed[w] <= 2}


@pytest.mark.parametrize("n", [23, 24, 25, 31, 32, 33])
def test_the_clusters_lead_to_the_lightest_window(n):
    torus = BaseTorus("golomb", 29)
    found = [
        promising_windows(torus, Selection(n, range(len(torus.stretches)), 1, 8000, every_cut)).tolist()
        for every_cut in (False, True)
    ]
    assert found[0] == found[1]


@pytest.mark.parametrize(("torus", "n"), CASES)
def test_filling_gives_a_permutation_and_the_cheapest_pairing(torus, n):
    windows = np.array(every_window(torus)[::23])
    for filling in best_fillings(torus, n, windows, len(windows))[0]:
        rows, dots = lay_out(torus, n, filling).tolist(), periodic_dots(torus, filling.window, n)
        cells = [divmod(place, STRIDE) for place in filling.places]
        assert sorted(rows) == list(range(n))
        assert len(cells) == dots_to_fill(torus, filling.window, n)
        assert set(enumerate(rows)) - set(cells) <= set(dots)
        if n <= torus.width:
            there = vectors(dots)
            columns, free = [x for x, _ in cells], [y for _, y in cells]
            cost = {
                (x, y): sum(there[u - x, v - y] + there[x - u, y - v] for u, v in dots) for x in columns for y in free
            }
            pairings = (zip(columns, each, strict=True) for each in permutations(free))
            assert filling.estimate == sum(map(cost.get, cells)) == min(sum(map(cost.get, each)) for each in pairings)


@settings(max_examples=40, deadline=None)
@given(any_permutation(6, 12), st.data())
def test_refilling_finds_the_best_arrangement(f, data):
    opened = data.draw(st.lists(st.integers(0, len(f) - 1), unique=True, min_size=1, max_size=5))
    start = np.array(f) - 1
    arrangements = np.tile(start, (len(list(permutations(opened))), 1))
    arrangements[:, opened] = list(permutations(start[opened]))
    least, rows, more = min(map(repeats, arrangements.tolist())), start.copy(), start.copy()
    assert refill(rows, np.array(opened), 0, 1000) == least == repeats(rows.tolist())
    assert rows.tolist() in arrangements.tolist()
    assert refill(more, np.array(opened), 2, 1000) == repeats(more.tolist()) <= least
    assert sorted(more) == sorted(start)


@pytest.mark.slow
@pytest.mark.parametrize(("order", "fewest"), [(32, 2), (92, 20)])
def test_a_short_search_equals_the_best_known_on_any_number_of_threads(order, fewest):
    one, three = Search(order), Search(order)
    one.run(2, threads=1)
    three.run(2, threads=3)
    assert (one.result(), one.effort) == (three.result(), three.effort)
    assert one.result().repeats == repeats(one.result().permutation) == fewest


@pytest.mark.parametrize("order", range(1, 8))
def test_the_search_finds_a_costas_array_at_the_smallest_orders(order):
    search = Search(order)
    search.run(2, threads=1)
    assert sorted(search.result().permutation) == list(range(1, order + 1))
    assert repeats(search.result().permutation) == 0


@pytest.mark.parametrize("order", [*range(1, 12), 20, 21, 26, 33])
def test_wide_patterns_repeat_nothing(order):
    wide = fewest_tones(order)
    assert len(set(wide.hops)) == order
    assert (repeats(wide.hops), min(wide.hops), max(wide.hops)) == (0, 1, wide.tones)
    assert wide.tones <= order + 1
