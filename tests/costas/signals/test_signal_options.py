"""Every combination of a signal's options: its samples, its ambiguity function and its figures agree."""

import json
import math
import random
import re
from pathlib import Path

import naive_signals as naive
import numpy as np
import pytest

from costas import InputError, ambiguity, ambiguity_surface, waveform, write_waveforms
from costas.signals import grids, scanning, surface
from costas.signals.description import PHASES, Signal
from costas.signals.pairs import pair_of

pytestmark = pytest.mark.filterwarnings("error")

F, G = (4, 7, 1, 6, 5, 2, 3), (3, 2, 6, 4, 5, 1)


def drawn(seed):
    """Return two sequences, the options that shape the samples, and the others. Each is in use half of the time."""
    chance = random.Random(seed)
    hop_time, hops = chance.choice([1, 0.16, 8e-6]), chance.random() < 0.5

    def sequence(n):
        return chance.choices(range(-2, 4), k=chance.randint(2, 5)) if hops else chance.sample(range(1, n + 1), n)

    def maybe(least, most, otherwise=0):
        return chance.choice([otherwise, chance.uniform(least, most)])

    first = sequence(chance.randint(2, 5))
    shape = {
        "hop_time": hop_time,
        "spacing": maybe(0.5, 2.5, 1) / hop_time,
        "centre": maybe(-3, 3) / hop_time,
        "smooth": maybe(0.3, 4, None),
        "chirp": maybe(-6, 6) / hop_time,
        "phase": chance.choice(PHASES),
        "ramp": maybe(0.05, 1) * hop_time,
    }
    others = {"hops": hops, "carrier": chance.uniform(12, 60) / hop_time, "wideband": chance.random() < 0.5}
    return first, chance.choice([first, sequence(len(first))]), shape, others


def written(signal, rate):
    write_waveforms([signal], "signal.cf32", rate=rate)
    return np.fromfile("signal.cf32", "<c8").astype(complex)


@pytest.mark.parametrize("seed", range(40))
def test_the_samples_equal_the_naive_twin(seed):
    sequence, _, shape, others = drawn(seed)
    rate = random.Random(seed).choice([30, 41.37]) / shape["hop_time"]
    samples = waveform(sequence, rate=rate, hops=others["hops"], carrier=others["carrier"], **shape)
    assert np.abs(samples - naive.samples(sequence, rate, **shape)).max() < 2e-5
    assert (written(Signal(sequence, hops=others["hops"], **shape), rate) == samples).all()


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_the_ambiguity_function_equals_a_direct_sum_over_what_was_written(seed, monkeypatch):
    first, second, shape, others = drawn(seed)
    a, b = (Signal(each, hops=others["hops"], **shape) for each in (first, second))
    steps, carrier = 4200, others["carrier"] * shape["hop_time"]
    rate = steps / shape["hop_time"]
    energy = math.sqrt(np.sum(np.abs(written(a, rate)) ** 2) * np.sum(np.abs(echo := written(b, rate)) ** 2))

    def direct(delay, doppler):
        scale = 1 + doppler / carrier if others["wideband"] else 1
        reference, lag = written(a, rate / scale), round(delay * steps)
        m = np.arange(max(0, -lag), min(len(reference), len(echo) - lag))
        turns = carrier * ((m + lag) - scale * m) / steps if others["wideband"] else -doppler * m / steps
        return math.sqrt(scale) * abs(np.sum(echo[m + lag] * reference[m].conj() * np.exp(2j * np.pi * turns))) / energy

    grid = {"max_delay": 6, "max_doppler": 4, "delay_steps": 7, "doppler_steps": 3}
    surfaces = []
    for work in ((0, 1), (1, 0)):  # Point by point, and by FFT.
        monkeypatch.setattr(surface, "work_for", lambda *_, work=work: work)
        delay, doppler, magnitude = ambiguity_surface(first, second, **grid, **shape, **others)
        surfaces.append(magnitude)
    assert np.abs(surfaces[0] - surfaces[1]).max() < 5e-4
    chance = random.Random(seed)
    for _ in range(3):
        row, column = chance.randrange(len(doppler)), 42 + chance.randint(-14, 14)
        assert surfaces[0][row, column] == pytest.approx(direct(delay[column], doppler[row]), abs=5e-4)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("f", "options", "db", "delay"),
    [
        (F, {"spacing": 2}, -6.02, 0.5),
        (F, {"spacing": 2, "chirp": 4}, -15.11, 0.103),
        (F, {"spacing": 5}, -1.94, 0.2),
        (F, {"spacing": 5e3, "chirp": 12.5e3, "hop_time": 1e-3}, -16.52, 0.04),
        (F, {"ramp": 0.5}, -11.04, 0.211),
        (G, {"spacing": 1.67}, -7.93, 0.598),
        (G, {"spacing": 1.67, "phase": "restart"}, -7.84, 0.591),
        (G, {"spacing": 1.67, "phase": "coherent"}, -7.81, 0.589),
    ],
)
def test_the_reference_sidelobes(f, options, db, delay):
    """They come from direct sums at two sample rates, by another program."""
    figures = ambiguity(f, **options)
    assert figures.peak_sidelobe_db == pytest.approx(db, abs=0.01)
    assert figures.peak_sidelobe_delay == pytest.approx(delay, abs=0.001)


@pytest.mark.parametrize(("wideband", "expected"), [(True, [0.829, 0.095, 0.162]), (False, [0.810, 0.081, 0.143])])
def test_the_reference_wideband_values(wideband, expected):
    grid = {"max_delay": 1, "max_doppler": 3, "delay_steps": 100, "doppler_steps": 20}
    magnitude = ambiguity_surface(Signal(F, carrier=20), wideband=wideband, **grid).magnitude
    assert magnitude[[61, 90, 120], [100, 121, 200]] == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize("second", [F, (1, 2, 3, 7, 5, 4, 6)])
def test_the_general_methods_give_the_plain_figures(second):
    plain, general = ambiguity(F, second), ambiguity(F, second, spacing=1 + 1e-9)
    for name, value in vars(plain).items():
        # The half turn about the origin gives one signal two highest points.
        unsigned = abs if name in ("off_axis_delay", "off_axis_doppler") and value else lambda same: same
        assert unsigned(getattr(general, name)) == pytest.approx(unsigned(value), abs=1e-3), name


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_the_figures_are_those_of_a_fine_grid(seed):
    first, second, shape, others = drawn(seed)
    figures, pair = ambiguity(first, second, **shape, **others), pair_of(first, second, **shape, **others)
    delay, _, (cut,) = ambiguity_surface(first, second, max_doppler=0, delay_steps=1000, **shape, **others)
    chance = np.random.default_rng(seed)
    delays, dopplers = chance.uniform(-1, 1, (2, 500)) * [[pair.order / 2], [pair.doppler_reach]]
    if figures.kind == "cross":
        level, place = figures.highest_db, (figures.highest_delay, figures.highest_doppler)
    else:
        level, place = figures.off_axis_db, (figures.off_axis_delay, figures.off_axis_doppler)
        null = np.argmax(np.diff(cut := cut[delay >= 0]) > 0)
        assert figures.first_minimum_delay == pytest.approx(null / 1000, abs=1e-3)
        ratio = np.sum(cut[null:] ** 2) / (np.sum(cut[:null] ** 2) - 0.5)
        assert figures.integrated_sidelobe_db == pytest.approx(10 * np.log10(ratio), abs=0.02)
        assert pair.magnitude_at(figures.delay_width / 2, 0) ** 2 == pytest.approx(0.5)
        cut, outside = cut[null:], (np.abs(delays) > null / 1000) & (np.abs(dopplers) > 3 / pair.order)
        delays, dopplers = delays[outside], dopplers[outside]
    assert figures.peak_sidelobe_db == pytest.approx(naive.decibels(cut.max()), abs=0.01)
    assert level == pytest.approx(naive.decibels(pair.magnitude_at(*place)))
    assert level > naive.decibels(pair.magnitude_at(delays, dopplers).max())


def test_narrow_grating_lobes_are_in_the_figures_and_on_the_default_grid(monkeypatch):
    monkeypatch.setattr(scanning, "PLANE_POINTS", 0)
    figures = ambiguity((1, 3, 2), spacing=100)
    assert (figures.peak_sidelobe_db, figures.peak_sidelobe_delay) == pytest.approx((-0.087, 0.01), abs=1e-3)
    delay, _, (cut,) = ambiguity_surface((1, 3, 2), spacing=100, max_doppler=0)
    assert cut[(delay > 0.005) & (delay < 0.015)].max() > 0.97
    assert ambiguity_surface((1, 3, 2), spacing=100, max_delay=0).doppler[-1] == 300


def test_a_search_of_some_rows_says_so_and_finds_where_dots_coincide(monkeypatch):
    pair = (1, 3, 4, 2, 5, 7), (0, 9, 4, 6, 7, 5)
    whole = ambiguity(*pair, hops=True, spacing=2)
    monkeypatch.setattr(scanning, "PLANE_POINTS", 20_000)
    assert whole.whole_plane
    assert vars(ambiguity(*pair, hops=True, spacing=2)) == pytest.approx(vars(whole) | {"whole_plane": False}, abs=1e-4)


def test_one_tone_is_all_main_lobe():
    figures = ambiguity([5, 5, 5], hops=True)
    assert (figures.peak_sidelobe_db, figures.first_minimum_delay) == (None, 3)
    assert figures.delay_width == pytest.approx(3 * (2 - 2**0.5))


def test_an_up_chirp_against_a_down_chirp():
    figures = ambiguity(Signal([1], chirp=50), Signal([1], chirp=-50))
    assert figures.kind == "cross"
    assert figures.peak_sidelobe_db == pytest.approx(naive.decibels(1 / 10), abs=3)  # Stationary phase gives 1/√(2B).


def test_a_grid_that_is_too_large_is_refused_with_one_that_fits(monkeypatch):
    monkeypatch.setattr(grids, "MOST_TERMS", 10_000)
    with pytest.raises(InputError, match="would fit") as refusal:
        ambiguity_surface(F, spacing=5, delay_steps=1000, doppler_steps=100)
    offered = {name.replace("-", "_"): int(value) for name, value in re.findall(r"--(\S+) (\d+)", str(refusal.value))}
    assert ambiguity_surface(F, spacing=5, **offered).magnitude.size > 1000


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"spacing": 1e6}, "a band of 314285 Hz would fit"),
        ({"spacing": 2, "centre": 1e12}, "as the carrier"),
        ({"wideband": True}, "needs a carrier"),
        ({"wideband": True, "carrier": 1e-9}, "least carrier"),
        ({"wideband": True, "carrier": 5, "max_doppler": 5}, "less than the carrier"),
        ({"ramp": 4}, "longest ramp that would do is 3.5"),
        ({"ramp": -1}, "at least 0"),
        ({"carrier": -1}, "at least 0"),
        ({"phase": "random"}, "continuous, restart, coherent"),
        ({"chirp": 10**400}, "finite"),
    ],
)
def test_unusable_requests(options, message):
    with pytest.raises(InputError, match=message):
        ambiguity_surface(F, **options)


def test_a_smoothed_signal_that_is_too_long_is_refused_with_a_length_that_fits():
    hops = [0, 3000] * 200
    with pytest.raises(InputError, match="hops would fit") as refusal:
        pair_of(hops, None, False, hops=True, smooth=2)
    assert pair_of(hops[: int(re.search(r"About (\d+)", str(refusal.value))[1])], None, False, hops=True, smooth=2)


@pytest.mark.parametrize("sequence", [[], [1.5, 2], [[1, 2]], [[1], [2, 3]], [0, 10**16], [0, 10**30], "12"])
def test_unusable_hops(sequence):
    with pytest.raises(InputError, match="whole numbers"):
        Signal(sequence, hops=True)


def test_a_signal_takes_no_second_description():
    with pytest.raises(InputError, match="give spacing to Signal"):
        waveform(Signal(F), rate=100, spacing=2)
    with pytest.raises(InputError, match="give the hop_time"):
        waveform(F, rate=100)
    with pytest.raises(InputError, match="same hop time"):
        ambiguity(Signal(F), Signal(F, hop_time=2))


EXTREMES = [1e308, -1e308, 1e-308, 5e-324, math.nan, math.inf, -math.inf, 0, -1]
NUMBERS = ["hop_time", "spacing", "centre", "smooth", "chirp", "ramp", "carrier"]


def extreme_options(names, count):
    """Yield each name with each extreme value, and then some combinations."""
    yield from ({name: value} for name in names for value in EXTREMES)
    chance = random.Random(0)
    for _ in range(count):
        chosen = {name: chance.choice([1e308, 1e300, 1e-300, 1e-308, 0.5]) for name in chance.sample(names, 3)}
        yield chosen | {"phase": chance.choice(PHASES)}


def test_extreme_numbers_give_finite_files_or_a_refusal():
    outcomes = set()
    for options in extreme_options([*NUMBERS, "rate"], 150):
        for path in ("x.npy", "x.csv"):
            try:
                summaries = write_waveforms([(1, 3, 2)], path, **{"hop_time": 1, "rate": 8} | options)
            except InputError:
                outcomes.add("refused")
                continue
            outcomes.add(path)
            json.dumps(summaries, allow_nan=False)
            numbers = np.load(path) if path == "x.npy" else np.loadtxt(Path(path), delimiter=",", skiprows=1)
            assert np.isfinite(numbers).all(), options
    assert outcomes == {"refused", "x.npy", "x.csv"}


@pytest.mark.slow
@pytest.mark.parametrize("wideband", [False, True])
def test_extreme_numbers_give_finite_figures_or_a_refusal(wideband):
    answered = 0
    for options in extreme_options([*NUMBERS, "max_delay", "max_doppler"], 30):
        options = {"carrier": 20, "wideband": wideband} | options
        reach = {name: options.pop(name, 0.1) for name in ("max_delay", "max_doppler")}
        try:
            assert np.isfinite(ambiguity_surface((1, 2), **reach, **options).magnitude).all(), options
            json.dumps(vars(ambiguity((1, 2), **options)), allow_nan=False)
        except InputError:
            continue
        answered += 1
    assert answered > 15


def test_the_manuals_pulse_that_restarts_on_the_air():
    f, t = np.array([4, 7, 1, 6, 5, 2, 3]), (np.arange(-4000, 32000) + 0.5) / 4000

    def on_air(t):
        hop = np.floor(t).astype(int)
        return (hop >= 0) * (hop < 7) * np.exp(2j * np.pi * (100.25 + f[hop.clip(0, 6)] - 4) * (t - hop))

    def error(carrier, centre):
        grid = {"max_delay": 1, "max_doppler": 1, "delay_steps": 3, "doppler_steps": 2}
        delays, dopplers, magnitude = ambiguity_surface(
            f, phase="restart", carrier=carrier, centre=centre, wideband=True, **grid
        )
        sums = [[s**0.5 * np.vdot(on_air(s * t), on_air(t + d)) for d in delays] for s in 1 + dopplers / carrier]
        return np.abs(np.abs(sums) / 28000 - magnitude).max()

    assert error(100, 0.25) < 0.001 < 0.05 < error(100.25, 0)
