"""Correlating sequences of hops and whole sets, and converting sequences."""

import json
from itertools import combinations
from pathlib import Path

import naive
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import costas, permutations

from costas import InputError, correlate, correlation_surface, format_arrays, generate, list_arrays, waveform

windows = st.none() | st.tuples(st.integers(0, 4), st.integers(0, 4))
narrow = st.lists(st.integers(-3, 4), min_size=1, max_size=9)
wide = st.lists(st.sampled_from([-(10**15), -1, 0, 2, 10**15]), min_size=1, max_size=9)


def counted(f, g, window):
    counts = naive.correlation(f, g)
    return {(u, v): c for (u, v), c in counts.items() if not window or (abs(u) <= window[0] and abs(v) <= window[1])}


@given(narrow | wide, narrow | wide, windows, st.sampled_from([1, 20, 1000]), st.sampled_from([1, 99]))
def test_two_sequences(f, g, window, at_once, tallied_from):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("costas.arrays.shifts.RISES_AT_ONCE", at_once)
        patch.setattr("costas.arrays.shifts.TALLIED_FROM", tallied_from)
        result, counts = correlate(f, g, hops=True, max_shift=window), counted(f, g, window)
    assert (result.peak, result.origin) == (max(counts.values(), default=0), counts.get((0, 0), 0))
    assert result.shifts == sorted(shift for shift, count in counts.items() if count == result.peak)
    assert result.shift_count == len(result.shifts)


@given(narrow, narrow, windows)
def test_the_surface_of_two_sequences(f, g, window):
    delay, doppler = window or (99, 99)
    across = [u for u in range(1 - len(f), len(g)) if abs(u) <= delay]
    down = [v for v in range(min(g) - max(f), max(g) - min(f) + 1) if abs(v) <= doppler]
    counts = naive.correlation(f, g)
    expected = [[counts[u, v] for u in across] for v in down]
    assert correlation_surface(f, g, hops=True, max_shift=window).tolist() == expected


@given(st.booleans(), windows, st.data())
def test_a_set(hops, window, data):
    arrays = data.draw(st.lists(narrow if hops else permutations(6, 6), min_size=2, max_size=5))
    result = correlate(iter(arrays), hops=hops, max_shift=window)
    assert result.peaks == [[naive.peak(f, g, window) for g in arrays] for f in arrays]
    pairs = {(i + 1, j + 1): result.peaks[i][j] for i, j in combinations(range(len(arrays)), 2)}
    assert (result.max, result.worst) == (max(pairs.values()), max(pairs, key=pairs.get))


@pytest.mark.parametrize(
    ("arguments", "options", "said"),
    [
        ([[1, 2, 3]], {}, "two or more"),
        ([[[1, 2], [1, 3, 2]]], {}, "orders 2 and 3"),
        ([[[1]] * 2001], {}, "up to 2,000"),
        ([[1], [1]], {"max_shift": (1, -1)}, "negative"),
        ([[1], [1]], {"max_shift": 3}, "two whole numbers"),
        ([[1], [1]], {"max_shift": (1, 0), "synchronised": True}, "either"),
    ],
)
def test_what_cannot_be_correlated(arguments, options, said):
    with pytest.raises(InputError, match=said):
        correlate(*arguments, **options)


def test_the_command_on_a_set():
    Path("set.txt").write_text("1 3 4 2 5\n2 4 1 5 3\n2 4 5 3 1\n")
    table = "   1 2 3\n1: - 2 4\n2: 2 - 2\n3: 4 2 -\nworst: 4, between 1 and 3\n"
    assert costas("correlate", "set.txt").stdout == table
    together = json.loads(costas("correlate", "set.txt", "--synchronised", "--json").stdout)
    assert together == {"peaks": [[5, 0, 0], [0, 5, 2], [0, 2, 5]], "max": 2, "worst": [2, 3]}
    assert "give a second array" in costas("correlate", "set.txt", "--surface").stderr


def test_the_commands_on_sequences():
    Path("hops.txt").write_text("0 0 5\n0 7 7 12\n")
    assert costas("correlate", "hops.txt", "--hops", "--max-shift", "1,6").stdout.endswith("1, between 1 and 2\n")
    assert "peak: 3" in costas("correlate", "0,0,5", "0,7,7,12", "--hops").stdout
    assert costas("convert", "hops.txt", "--hops", "--format", "json").stdout == "[\n[0, 0, 5],\n[0, 7, 7, 12]\n]\n"
    assert "add --hops" in costas("convert", "1,1,3").stderr
    assert costas("convert", "hops.txt", "--hops", "--base", 0).returncode == 2


def test_sequences_in_pictures_and_in_source_code():
    written = {format: format_arrays([[-1, 2, -1]], format, hops=True) for format in ("grid", "latex", "svg", "c")}
    assert written["grid"] == "X . X\n. . .\n. . .\n. X .\n"
    assert "grid (3,4)" in written["latex"]
    assert 'viewBox="0 0 5 6"' in written["svg"]
    assert "long long hops3[][3] = {\n    {-1, 2, -1}," in written["c"]
    with pytest.raises(InputError, match="rows"):
        format_arrays([[0, 10**12]], "grid", hops=True)


@pytest.mark.parametrize("hops", [False, True])
def test_results_go_straight_in(hops):
    results = [*list_arrays(6, limit=2), next(iter(generate("welch", 6)))]
    bare = [each.permutation for each in results]
    assert correlate(iter(results), hops=hops) == correlate(bare)
    assert correlate(*results[1:], hops=hops) == correlate(*bare[1:])
    assert format_arrays(results, hops=hops) == format_arrays(bare)
    assert (waveform(results[0], hops=hops, hop_time=1, rate=8) == waveform(bare[0], hop_time=1, rate=8)).all()
