"""A permutation's signal, and the files that hold it."""

import json
import re
import resource
import signal
import subprocess
import tracemalloc
from pathlib import Path

import naive_signals as naive
import numpy as np
import pytest
import sigmf
from scipy.io import loadmat, wavfile
from support import COSTAS, ROOT, contents, costas, wait_until

from costas import InputError, label, waveform, write_waveforms

F = (2, 4, 8, 5, 10, 9, 7, 3, 6, 1)
FT8 = (4, 2, 5, 1, 7, 6, 3)
SUFFIXES = [".sigmf-meta", ".wav", ".npy", ".mat", ".cf32"]
AUDIO = {"hop_time": 0.01003, "rate": 8000, "centre": 1500}  # 80.24 samples to a hop, and an odd number in all.
OPTIONS = ["--hop-time", "0.01003", "--rate", "8000", "--centre", "1500"]


def read_back(path):
    """Return a file's samples and rate, as other people's programs read them."""
    if path.endswith(".wav"):
        rate, samples = wavfile.read(path)
        return samples / 32767, rate
    if path.endswith(".mat"):
        variables = loadmat(path, squeeze_me=True)
        return variables["samples"], variables["rate"]
    if path.endswith(".cf32"):
        return np.fromfile(path, "<c8"), AUDIO["rate"]
    if path.endswith(".npy"):
        return np.load(path), AUDIO["rate"]
    recording = sigmf.fromfile(path)
    recording.validate()
    return recording.read_samples(), recording.get_global_field("core:sample_rate")


@pytest.mark.parametrize("f", [F, FT8, (1,), (1, 2, 3, 4)])
def test_the_samples_add_up_the_frequency(f):
    samples = waveform(f, hop_time=2e-6, rate=16e6)
    assert samples.dtype == np.complex64
    assert samples == pytest.approx(naive.signal(f, 32), abs=1e-6)


def test_any_spacing_centre_and_length_of_hop_over_several_blocks():
    hop_time, rate, spacing, centre = 0.700013, 21_001.5, 333.3, -2000.25
    samples = waveform(F, hop_time=hop_time, rate=rate, spacing=spacing, centre=centre)
    time = np.arange(len(samples)) / rate
    assert time[-1] < 10 * hop_time <= len(samples) / rate
    turns = sum((centre + (row - 5.5) * spacing) * np.clip(time - k * hop_time, 0, hop_time) for k, row in enumerate(F))
    assert np.abs(samples - np.exp(2j * np.pi * turns)).max() < 1e-6


@pytest.mark.parametrize("bt", [2, 0.3, 0.05])
def test_smoothing_is_a_gaussian_filter_on_the_frequency(bt):
    samples = waveform(FT8, hop_time=0.16, rate=12_000, centre=1000, smooth=bt)
    assert (len(samples), samples[0]) == (7 * 1920, 1)
    # The filter's power falls to a half at B. The first and last tones go on beyond the ends.
    tones = np.pad(np.repeat(1000 + (np.array(FT8) - 4) * 6.25, 1920), 20 * 1920, mode="edge")
    response = 0.5 ** ((np.fft.rfftfreq(len(tones), 1 / 1920) / bt) ** 2 / 2)
    smoothed = np.fft.irfft(np.fft.rfft(tones) * response)[20 * 1920 : -20 * 1920]
    assert np.abs(samples - np.exp(2j * np.pi * (np.cumsum(smoothed) - smoothed) / 12_000)).max() < 1e-4


@pytest.mark.parametrize("smooth", [None, 2])
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_others_read_each_format_and_its_spectrogram_gives_the_array(suffix, smooth):
    (summary,) = write_waveforms([F], f"pulse{suffix}", smooth=smooth, **AUDIO)
    samples, rate = read_back(summary["file"])
    expected = waveform(F, smooth=smooth, **AUDIO)
    assert (rate, len(samples)) == (8000, summary["samples"])
    if suffix == ".wav":
        assert samples == pytest.approx(expected.real, abs=1 / 32767)
    else:
        assert samples.dtype == np.complex64
        assert (samples == expected).all()
    spectrogram = [np.abs(np.fft.fft(hop, 8000)[:4000]) for hop in np.array_split(samples, 10)]
    assert tuple(np.rint((np.argmax(spectrogram, axis=1) - 1500) * AUDIO["hop_time"] + 5.5)) == F


def test_the_files_describe_their_signal():
    write_waveforms([F], "pulse.sigmf-meta", **AUDIO)
    hops = sigmf.fromfile("pulse.sigmf-meta").get_annotations()
    assert [hop["core:label"] for hop in hops] == [label(F)] * 10
    hop_of_sample = [k for k, hop in enumerate(hops) for _ in range(hop["core:sample_count"])]
    assert hop_of_sample == [m * 100 // 8024 for m in range(803)]
    assert [hop["core:sample_start"] for hop in hops] == [hop_of_sample.index(k) for k in range(10)]
    assert [(hop["core:freq_lower_edge"] - 1500) * 0.01003 + 6 for hop in hops] == pytest.approx(F)

    write_waveforms([F], "pulse.mat", **AUDIO)
    variables = loadmat("pulse.mat", squeeze_me=True)
    assert (variables["label"], tuple(variables["permutation"]), variables["hop_time"]) == (label(F), F, 0.01003)


def test_a_recording_keeps_the_fields_of_version_1():
    stored = json.loads((ROOT / "tests/fixtures/formats/1/signal.sigmf-meta").read_text())
    write_waveforms([(1, 3, 2)], "now.sigmf-meta", hop_time=0.5, rate=16, smooth=2)
    now = json.loads(Path("now.sigmf-meta").read_text())
    del stored["global"]["core:sha512"]  # The samples' last bits may vary with the processor.
    assert stored["global"].items() <= now["global"].items()
    assert stored["annotations"] == now["annotations"]


def test_a_mat_file_keeps_the_variables_of_version_1():
    write_waveforms([(1, 3, 2)], "now.mat", hop_time=0.5, rate=16, smooth=2)
    now, stored = loadmat("now.mat"), loadmat(ROOT / "tests/fixtures/formats/1/signal.mat")
    assert now["samples"] == pytest.approx(stored["samples"], abs=1e-6)
    for name in ("format_version", "label", "permutation", "hop_time", "rate", "spacing", "centre", "smooth"):
        assert np.array_equal(now[name], stored[name])


ALL_OPTIONS = {"hop_time": 0.5, "spacing": 3, "centre": 1, "smooth": 2, "chirp": -4, "phase": "restart", "ramp": 0.25}


def test_a_recording_with_every_option_is_valid_and_makes_its_samples_again():
    (summary,) = write_waveforms([(0, 3, 3)], "X.SIGMF-META", hops=True, rate=32, carrier=28e6, **ALL_OPTIONS)
    assert (summary["file"], sorted(contents(Path()))) == ("X.sigmf-meta", ["X.sigmf-data", "X.sigmf-meta"])
    samples, rate = read_back("X.sigmf-meta")
    now = json.loads(Path("X.sigmf-meta").read_text())
    fields = {name[7:]: value for name, value in now["global"].items() if name.startswith("costas:")}
    assert (waveform(fields.pop("hops"), hops=True, rate=rate, **fields) == samples).all()
    assert now["captures"] == [{"core:sample_start": 0, "core:frequency": 28e6}]
    assert [hop["core:freq_upper_edge"] - 28e6 for hop in now["annotations"]] == [0, 9, 9]
    assert "label" not in json.dumps(now)

    stored = json.loads((ROOT / "tests/fixtures/formats/2/signal.sigmf-meta").read_text())
    stored["global"]["core:sha512"] = now["global"]["core:sha512"]
    assert now == stored


def test_the_extension_defines_every_field_and_says_since_when():
    definition = (ROOT / "docs/costas.sigmf-ext.md").read_text()
    since = dict(re.findall(r"^\| `(\w+)` .*\| ([0-9.]{5}) \|", definition, re.MULTILINE))
    used = set()
    for name, value in (ALL_OPTIONS | {"hops": True}).items():
        write_waveforms([(1, 2)], "x.sigmf-meta", **{"hop_time": 1, "rate": 32, name: value})
        used |= set(re.findall(r'"costas:(\w+)"', text := Path("x.sigmf-meta").read_text()))
        assert json.loads(text)["global"]["core:extensions"][0]["version"] == since[name]
    assert used == set(since)


def test_a_mat_file_with_every_option_keeps_the_variables_of_version_2():
    write_waveforms([(0, 3, 3)], "now.mat", hops=True, rate=32, carrier=28e6, **ALL_OPTIONS)
    now, stored = (loadmat(path, squeeze_me=True) for path in ("now.mat", ROOT / "tests/fixtures/formats/2/signal.mat"))
    assert now["samples"] == pytest.approx(stored["samples"], abs=1e-6)
    for name, value in (ALL_OPTIONS | {"hops": [0, 3, 3], "carrier": 28e6, "rate": 32, "format_version": 2}).items():
        assert np.array_equal(now[name], value)
        assert np.array_equal(stored[name], value)


def test_the_table_of_hops_needs_no_rate():
    options = ["--hop-time", 0.16, "--centre", 1500, "--carrier", 28_074_000, "--ramp", 0.02]
    result = costas("waveform", "2,4,1,3", "--out", "beacon.csv", *options)
    assert Path("beacon.csv").read_bytes().split() == [
        b"hop,row,start,duration,frequency",
        b"1,2,0,0.16,28075496.875",
        b"2,4,0.16,0.16,28075509.375",
        b"3,1,0.32,0.16,28075490.625",
        b"4,3,0.48,0.16,28075503.125",
    ]
    assert "nothing of --ramp" in result.stderr


def test_a_piped_set_gives_a_file_for_each_array():
    arrays = costas("generate", "welch", "--order", 6).stdout
    result = costas("waveform", "-", "--out", "radar.npy", "--json", *OPTIONS, input=arrays + "1 2 3\n")
    summaries = json.loads(result.stdout)
    names = [f"radar-{number:02}.npy" for number in range(1, 26)]
    assert [summary["file"] for summary in summaries] == sorted(contents(Path())) == names
    for summary, line in zip(summaries, [*arrays.splitlines(), "1 2 3"], strict=True):
        assert (np.load(summary["file"]) == waveform(list(map(int, line.split())), **AUDIO)).all()
    assert result.stderr.count("not a Costas array. Its label is only a hash") == 1
    assert (summaries[-1]["label"], summaries[-1]["is_costas"]) == (label((1, 2, 3)), False)


@pytest.mark.parametrize(
    ("suffix", "options", "least"),
    [
        (".npy", {"hop_time": 1e-3}, 10_000),
        (".npy", {"hop_time": 0.003}, 10_000 / 3),
        (".mat", {"hop_time": 1e-3, "centre": -2000}, 14_000),
        (".cf32", {"hop_time": 1e-3, "chirp": -2500, "carrier": 1e9}, 12_500),
        (".sigmf-meta", {"hop_time": 1e-3, "spacing": 1}, 1000),
        (".wav", {"hop_time": 0.003, "centre": 2000}, 7334),
    ],
)
def test_a_rate_that_would_alias_is_refused_with_the_least_that_does(suffix, options, least):
    with pytest.raises(InputError, match="would alias") as refusal:
        write_waveforms([FT8, F], f"x{suffix}", rate=100, **options)
    offered = float(str(refusal.value).split()[-1])
    assert offered == pytest.approx(least)
    with pytest.raises(InputError, match="would alias"):
        write_waveforms([FT8, F], f"x{suffix}", rate=offered - 1, **options)
    assert contents(Path()) == {}
    assert write_waveforms([FT8, F], f"x{suffix}", rate=offered, **options)


@pytest.mark.parametrize(
    ("path", "changes", "message"),
    [
        ("x.wav", {"centre": 0, "hop_time": 0.01}, "least centre that would do is 500 Hz"),
        ("x.wav", {"rate": 8000.5}, "whole number"),
        ("x.wav", {"hop_time": 1e5}, "holds at most"),
        ("x.mat", {"hop_time": 1e4}, "holds at most"),
        ("x.npy", {"hop_time": 1e7}, "the disk has"),
        ("x.npy", {"hop_time": 1e200, "rate": 1e200}, "in seconds?"),
        ("x.npy", {"hop_time": 0}, "more than 0"),
        ("x.npy", {"rate": float("nan")}, "finite"),
        ("x.npy", {"spacing": -1}, "more than 0"),
        ("x.npy", {"centre": "1500"}, "finite"),
        ("x.npy", {"smooth": 0}, "at least"),
        ("x.cf32", {"rate": None}, "needs a rate"),
        ("x.sigmf-meta", {"carrier": 2e12}, "frequencies up to 1e12"),
        ("x.txt", {}, ".sigmf-meta, .wav, .npy, .mat"),
        ("nowhere/x.npy", {}, "no folder nowhere"),
    ],
)
def test_unusable_requests(path, changes, message):
    with pytest.raises(InputError, match=re.escape(message)):
        write_waveforms([F], path, **AUDIO | changes)
    assert contents(Path()) == {}


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_long_signal_streams(suffix):
    write_waveforms([F], f"warm{suffix}", **AUDIO)
    tracemalloc.start()
    (summary,) = write_waveforms([F], f"long{suffix}", **AUDIO | {"hop_time": 15})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8e6
    assert len(read_back(summary["file"])[0]) == 1_200_000


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_failed_write_leaves_no_part_of_a_file_and_keeps_the_old_ones(suffix):
    write_waveforms([F, FT8], f"x{suffix}", **AUDIO)
    before, limits = contents(Path()), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, limits[1]))
    try:  # The first signal fits, and the second does not.
        with pytest.raises(OSError, match=r"cannot write x-1.*too large"):
            write_waveforms([(1,), F], f"x{suffix}", **AUDIO | {"hop_time": 1})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(Path()) == before


def test_a_folder_in_the_way_stops_the_whole_set():
    Path("x-2.sigmf-data").mkdir()
    result = costas("waveform", "1,2", "1,3,2 ", "--out", "x.sigmf-meta", *OPTIONS)
    assert (result.returncode, contents(Path())) == (2, {})
    assert "x-2.sigmf-data: it is a folder" in result.stderr


@pytest.mark.slow
def test_being_stopped_leaves_nothing():
    command = [COSTAS, "waveform", "1,3,2", "--out", "x.npy", "--hop-time", "10", "--rate", "1e6", "--smooth", "0.01"]
    with subprocess.Popen(command) as process:
        wait_until(lambda: any(Path().iterdir()))
        process.send_signal(signal.SIGTERM)
    assert (process.returncode, contents(Path())) == (130, {})
