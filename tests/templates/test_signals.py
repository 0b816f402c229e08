"""An array's page as a signal: its figures and files are Python's, and a reader can get to them."""

import json
import random
from itertools import permutations
from pathlib import Path

import numpy as np
import pytest
import sigmf
from playwright.sync_api import expect
from scipy.io import wavfile
from support import costas, run_snippet

from costas import ambiguity, ambiguity_surface, generate, known_classes, peak_sidelobes, transform, waveform
from costas.signals.closed_form import as_pair, magnitude_at

FIGURES = """async ([base, f, reach]) => {
    const { ambiguitySurface, figuresAndCuts } = await import(`${base}assets/js/signal/ambiguity.js`);
    const { side, magnitudes } = ambiguitySurface(f, reach);
    const rows = [];
    for (let y = 0; y < side; y += 20) rows.push([...magnitudes.subarray(y * side, (y + 1) * side)]);
    return JSON.stringify({ ...figuresAndCuts(f), rows });
}"""
PEAKS = """async ([base, arrays]) => {
    const { peakSidelobe } = await import(`${base}assets/js/signal/sidelobes.js`);
    return JSON.stringify(JSON.parse(arrays).map(peakSidelobe));
}"""
# What the page asks of the oscillator, as pairs of a frequency and a time.
LISTEN = """const set = AudioParam.prototype.setValueAtTime;
window.heard = [];
AudioParam.prototype.setValueAtTime = function (...pair) { heard.push(pair); return set.apply(this, pair); };"""


@pytest.fixture
def page(visitor, address):
    """A phone's screen, which costs a browser without a graphics card far less to paint."""
    return visitor(address, viewport={"width": 390, "height": 600})


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=f"Download {name}").click()
    started.value.save_as(started.value.suggested_filename)
    return started.value.suggested_filename


def test_the_browser_computes_what_python_does(page, address):
    page.goto("glossary/")
    for f, reach in (((4, 7, 1, 6, 5, 2, 3), 6), ((1, 3, 2, 4), 4), (next(generate("welch", 30)).permutation, 1)):
        got, figures = json.loads(page.evaluate(FIGURES, [address, list(f), reach])), ambiguity(f)
        steps = 240 // reach
        surface = ambiguity_surface(f, max_delay=reach, max_doppler=reach, delay_steps=steps, doppler_steps=steps // 20)
        assert np.abs(got["rows"] - surface.magnitude[::-1]).max() < 1e-6
        places = np.linspace(0, got["reach"], len(got["delayCut"]))
        assert got["delayCut"] == pytest.approx(magnitude_at(as_pair(f, f), places, 0), abs=1e-9)
        assert got["dopplerCut"] == pytest.approx(magnitude_at(as_pair(f, f), 0, places), abs=1e-9)
        assert (got["peak"]["db"], got["delayWidth"], got["dopplerWidth"]) == pytest.approx(
            (figures.peak_sidelobe_db, figures.delay_width, figures.doppler_width)
        )

    chance = random.Random(0)
    arrays = [f for n in range(2, 7) for f in permutations(range(1, n + 1))]
    arrays += [chance.sample(range(1, n + 1), n) for n in (*range(7, 40), 300)]
    for f, got in zip(arrays, json.loads(page.evaluate(PEAKS, [address, json.dumps(arrays)])), strict=True):
        assert (got["db"], got["delay"]) == pytest.approx(np.ravel(peak_sidelobes([f])), abs=1e-5), f


def test_from_an_order_to_the_signal_with_the_lowest_sidelobe(page, tmp_path):
    members = np.array(known_classes(10))
    arrays = np.concatenate([members, transform(members, "transpose")])
    levels = peak_sidelobes(arrays).db
    assert levels.argmin() >= len(members)  # The best is no canonical member, so the walk needs its last step.
    best = arrays[levels.argmin()]

    page.goto("orders/10/")
    page.get_by_role("button", name="Lowest sidelobes first").click()
    page.locator("#results a").first.click()
    expect(page.locator("#transposed")).to_contain_text("Its transpose has a lower peak sidelobe")
    page.get_by_role("link", name="Its transpose", exact=True).click()
    expect(page.locator("#transposed")).to_contain_text("No image of it has a lower")
    expect(page.locator("#peak-sidelobe")).to_have_text(f"{levels.min():.2f} dB".replace("-", "−"))
    expect(page.locator("#signal")).to_be_in_viewport()

    page.get_by_label("Hop time").fill("3.3")
    page.get_by_label("Sample rate").fill("3")
    expect(page.locator("#sampled")).to_contain_text("The least that would do is 3.030303030303 MHz")
    expect(page.get_by_role("button", name="Download SigMF")).to_be_disabled()
    page.get_by_label("Sample rate").fill("7.5")
    expected = waveform(best, hop_time=3.3e-6, rate=7.5e6)
    assert np.load(download(page, "NumPy")) == pytest.approx(expected, abs=1e-6)
    recording = sigmf.fromfile(download(page, "SigMF"))
    recording.validate()
    assert recording.read_samples() == pytest.approx(expected, abs=1e-6)

    run_snippet("sh", page.locator("#signal-command").text_content(), tmp_path)
    ours = sigmf.fromfile("signal.sigmf-meta")
    assert recording.get_annotations() == ours.get_annotations()
    assert recording.get_global_info() | {"core:sha512": ""} == ours.get_global_info() | {"core:sha512": ""}


def test_playing_and_saving_the_sound_follow_an_edit(page):
    page.add_init_script(LISTEN)
    page.goto("array/?p=4,7,1,6,5,2,3")
    expect(page.locator("#peak-sidelobe")).to_have_text("−13.66 dB")
    page.get_by_role("button", name="Play").click()
    expect(page.locator(".sounding")).to_have_attribute("visibility", "visible")
    expect(page.get_by_role("button", name="Play")).to_be_visible()  # It has ended by itself.
    tones, times = np.array(page.evaluate("heard")).T
    assert (tones.argsort().argsort() + 1).tolist() == [4, 7, 1, 6, 5, 2, 3]
    assert np.diff(times) == pytest.approx(0.2)

    page.locator("#editor").press("ArrowDown")
    edited = (5, 7, 1, 6, 4, 2, 3)
    expect(page.locator("#peak-sidelobe")).to_have_text(f"{peak_sidelobes([edited]).db[0]:.2f} dB".replace("-", "−"))
    rate, sound = wavfile.read(download(page, "WAV"))
    expected = waveform(edited, hop_time=0.2, rate=rate, spacing=np.ptp(tones) / 6, centre=tones.mean())
    assert np.abs(sound / 32767 - expected.real).max() < 1 / 32767


def test_the_smallest_and_the_largest_order(page):
    page.goto("array/?p=1")
    expect(page.locator("#peak-sidelobe")).to_have_text("none")
    f = next(generate("welch", 1030)).permutation
    page.goto(f"array/?p={','.join(map(str, f))}")
    expect(page.locator("#peak-sidelobe")).to_have_text(f"{peak_sidelobes([f]).db[0]:.2f} dB".replace("-", "−"))
    expect(page.locator("#ambiguity .marks.across")).to_have_text("−0.00500.005")
    page.get_by_role("button", name="Whole plane").click()
    expect(page.locator("#ambiguity .marks.across")).to_have_text("−1000−50005001000")


def test_a_click_at_the_marks_of_the_axes_goes_to_that_shift(page):
    page.goto("compare/?a=4,7,1,6,5,2,3&b=4,2,5,1,7,6,3")
    page.locator("#surface").scroll_into_view_if_needed()
    u = page.locator("#surface .marks.across").get_by_text("−4").bounding_box()
    v = page.locator("#surface .marks.down").get_by_text("2", exact=True).bounding_box()
    page.mouse.click(u["x"] + u["width"] / 2, v["y"] + v["height"] / 2)
    expect(page.locator("#result")).to_contain_text("At (−4, 2)")


def test_the_plot_of_the_command_draws_without_a_network(visitor, serve):
    Path("plots").mkdir()
    assert (
        costas(
            "ambiguity", "4,7,1,6,5,2,3", "--plot", "plots/a.html", "--delay-steps", 4, "--doppler-steps", 4
        ).returncode
        == 0
    )
    page = visitor(serve(Path("plots").resolve()), viewport={"width": 600, "height": 300})
    page.goto("a.html")
    expect(page.locator(".hm image")).to_have_count(1)
    expect(page.locator("#plot")).to_contain_text("−13.66 dB")
