"""The ambiguity function, its figures, and `costas ambiguity`."""

import json
import random
from itertools import permutations
from pathlib import Path

import naive_signals as naive
import numpy as np
import pytest
from support import ROOT, contents, costas

from costas import InputError, ambiguity, ambiguity_surface, correlate, correlation_surface, generate, waveform
from costas.signals import peaks
from costas.signals.closed_form import as_pair, magnitude_at

F, G = (4, 7, 1, 6, 5, 2, 3), (1, 2, 3, 7, 5, 4, 6)
PAIRS = [(F, F), (F, G), ((2, 1, 4, 3), (2, 1, 4, 3)), ((1, 2, 4, 3), (3, 1, 2, 4)), ((1,), (1,))]


@pytest.mark.parametrize("f", naive.SIDELOBES)
def test_the_command_gives_the_reference_figures(f):
    figures = json.loads(costas("ambiguity", ",".join(map(str, f)), "--json").stdout)
    assert (round(figures["peak_sidelobe_db"], 2), round(figures["peak_sidelobe_delay"], 3)) == naive.SIDELOBES[f]


@pytest.mark.parametrize(("f", "g"), PAIRS)
@pytest.mark.parametrize("steps", [1, 3])
def test_at_whole_shifts_it_counts_dots(f, g, steps):
    _, _, magnitude = ambiguity_surface(f, g, delay_steps=steps, doppler_steps=steps)
    counts = len(f) * magnitude[::steps, ::steps]
    assert counts == pytest.approx(np.pad(correlation_surface(f, g), 1), abs=1e-12)
    assert counts.max() == pytest.approx(correlate(f, g).peak)


@pytest.mark.parametrize(("f", "g"), PAIRS)
@pytest.mark.parametrize(
    "grid",
    [
        {"delay_steps": 2, "doppler_steps": 3, "max_delay": 8.7, "max_doppler": 20},
        {"delay_steps": 1, "doppler_steps": 1, "max_delay": 9, "max_doppler": 2},
        {"delay_steps": 23, "doppler_steps": 4},
        {"delay_steps": 20_000, "max_delay": 0.001, "max_doppler": 0},
    ],
)
def test_the_kernel_and_the_sum_of_sincs_equal_the_naive_twin(f, g, grid):
    delay, doppler, magnitude = ambiguity_surface(f, g, **grid)
    expected = naive.chi(f, g, delay, doppler[:, None])
    assert np.abs(magnitude - expected).max() < 1e-12
    assert np.abs(magnitude_at(as_pair(f, g), delay, doppler[:, None]) - expected).max() < 1e-12


@pytest.mark.parametrize(("f", "g"), PAIRS[:4])
def test_the_closed_form_equals_a_direct_sum_over_the_samples(f, g):
    a, b = (waveform(each, hop_time=1, rate=2000).astype(complex) for each in (f, g))
    delay, doppler, magnitude = ambiguity_surface(f, g, delay_steps=20, doppler_steps=7)
    chance = random.Random(0)
    for _ in range(40):
        row, column = chance.randrange(len(doppler)), chance.randrange(len(delay))
        lag = round(delay[column] * 2000)
        m = np.arange(max(0, -lag), min(len(a), len(a) - lag))
        total = np.sum(b[m + lag] * a[m].conj() * np.exp(-2j * np.pi * doppler[row] * m / 2000))
        assert magnitude[row, column] == pytest.approx(abs(total) / len(a), abs=2e-4)


def test_the_figures_of_the_cuts():
    for f in [*permutations((1, 2)), *permutations((1, 2, 3, 4)), F, G, next(generate("welch", 16)).permutation]:
        figures, (delays, cut, null) = ambiguity(f), naive.autocorrelation(f, 4000)
        energy = cut**2
        energy[0] /= 2
        integrated = 10 * np.log10(energy[null:].sum() / energy[:null].sum())
        assert figures.integrated_sidelobe_db == pytest.approx(integrated, abs=0.01), f
        assert figures.first_minimum_delay == pytest.approx(delays[null], abs=3e-4), f
        edges = naive.chi(f, f, np.array([figures.delay_width / 2, 0]), np.array([0, figures.doppler_width / 2]))
        assert edges**2 == pytest.approx([0.5, 0.5])
        assert figures.delay_width / 2 < figures.first_minimum_delay


@pytest.mark.parametrize(("f", "g"), [*PAIRS[:4], (G, G), ((1, 2, 3, 4, 5),) * 2, ((1, 2), (2, 1))])
def test_the_highest_points_top_a_fine_grid_and_are_where_they_are_said_to_be(f, g):
    figures = ambiguity(f, g)
    delay, doppler, magnitude = ambiguity_surface(f, g, delay_steps=100, doppler_steps=100)
    if f == g:
        level, place = figures.off_axis_db, (figures.off_axis_delay, figures.off_axis_doppler)
        assert abs(place[0]) >= figures.first_minimum_delay
        assert abs(place[1]) >= 1 / len(f)
        magnitude = magnitude[np.abs(doppler) >= 1 / len(f)][:, np.abs(delay) >= figures.first_minimum_delay]
    else:
        level, place = figures.highest_db, (figures.highest_delay, figures.highest_doppler)
        assert 0 <= figures.peak_sidelobe_db + 1e-6 - naive.decibels(magnitude[doppler == 0].max()) < 0.02
    assert figures.whole_plane
    assert level == pytest.approx(naive.decibels(naive.chi(f, g, *place)))
    assert -1e-6 < level - naive.decibels(magnitude.max()) < 0.2


def test_a_search_of_part_of_the_plane_says_so_and_finds_where_dots_coincide(monkeypatch):
    f = next(generate("welch", 18)).permutation
    pairs = [(f, f), (f, f[5:] + f[:5])]
    whole = [ambiguity(*pair) for pair in pairs]
    monkeypatch.setattr(peaks, "PLANE_POINTS", 0)
    for pair, expected in zip(pairs, whole, strict=True):
        assert vars(ambiguity(*pair)) == pytest.approx(vars(expected) | {"whole_plane": False}, abs=1e-4)


def test_a_single_hop_is_all_main_lobe():
    figures = json.loads(costas("ambiguity", "[1]", "--json").stdout)
    assert (figures["peak_sidelobe_db"], figures["delay_width"]) == (None, pytest.approx(2 - 2**0.5))
    assert "none" in costas("ambiguity", "[1]").stdout


def test_the_saved_surface_keeps_the_layout_of_version_1():
    grid = ["--delay-steps", 2, "--doppler-steps", 3, "--max-doppler", 1]
    result = costas("ambiguity", "1,3,2", "2,1,3", "--out", "now.npz", *grid)
    assert "highest anywhere" in result.stdout
    with np.load("now.npz") as now, np.load(ROOT / "tests/fixtures/formats/1/surface.npz") as stored:
        assert np.allclose(now["magnitude"], naive.chi((1, 3, 2), (2, 1, 3), now["delay"], now["doppler"][:, None]))
        for name in ("delay", "doppler", "magnitude", "format_version"):
            assert now[name] == pytest.approx(stored[name])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["1,2", "1,3,2"], "must match"),
        (["1,2", "--out", "x.npy"], "ends in .npz"),
        (["1,2", "--out", "x.npz", "--plot", "nowhere/x.html"], "no folder"),
        (["1,2", "--delay-steps", 4], "need --out or --plot"),
        (["1,2", "--out", "x.npz", "--delay-steps", 100_000, "--doppler-steps", 100_000], "fewer steps"),
    ],
)
def test_the_command_refuses_and_leaves_nothing(arguments, message):
    result = costas("ambiguity", *arguments)
    assert (result.returncode, result.stdout, contents(Path())) == (2, "", {})
    assert message in result.stderr


@pytest.mark.parametrize("grid", [{"max_delay": -1}, {"max_doppler": np.nan}, {"delay_steps": 0}, {"delay_steps": 1.5}])
def test_unusable_grids(grid):
    with pytest.raises(InputError, match="must be"):
        ambiguity_surface(F, **grid)


def test_an_order_beyond_the_limit():
    with pytest.raises(InputError, match="up to order 2048"):
        ambiguity(range(1, 2050))
