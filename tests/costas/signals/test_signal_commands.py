"""What `check`, `waveform` and `ambiguity` read, and what they will not write over."""

import json
import os
import random
import re
import subprocess
import sys
from collections import Counter
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from support import COSTAS, contents, costas, rows

from costas import InputError, ambiguity, ambiguity_surface, repeated_vectors, waveform
from costas.catalogue.checking import judge
from costas.catalogue.known import Catalogue
from costas.catalogue.verdicts import refutations
from costas.runtime.overwriting import refuse_overwriting

SAMPLING = ["--hop-time", "1", "--rate", "64"]


@pytest.mark.slow
def test_a_wider_band_pipes_into_each_command():
    wide = costas("nearest", 43, "--wide").stdout
    (hops,) = rows(wide)
    refused = costas("check", "-", input=wide)
    assert (refused.returncode, "add --hops" in refused.stderr) == (2, True)
    checked = costas("check", "-", "--hops", input=wide)
    assert (checked.returncode, checked.stdout) == (
        0,
        f"{wide}  43 hops over {max(hops)} tones: no vector is repeated\n",
    )

    (saved,) = json.loads(costas("waveform", "-", "--hops", "--out", "x.npy", "--json", *SAMPLING, input=wide).stdout)
    assert (saved["hops"], saved["label"], saved["permutation"], saved["is_costas"]) == (list(hops), None, None, False)
    assert (np.load("x.npy") == waveform(hops, hops=True, hop_time=1, rate=64)).all()

    grid = ["--out", "x.npz", "--delay-steps", 1, "--doppler-steps", 1]
    assert "peak sidelobe" in costas("ambiguity", "-", "--hops", *grid, input=wide).stdout
    assert np.unique((43 * np.load("x.npz")["magnitude"]).round(9)).tolist() == [0, 1, 43]
    assert costas("import", "-", input=wide).returncode == 2


def test_checking_hops_that_repeat_a_vector():
    result = costas("check", "-", "--hops", "--json", input="0 0 7 7\n-2 5 5 900000000000\n1 3 2\n")
    found = [(each["repeated_vectors"], each["is_costas"], each["label"]) for each in json.loads(result.stdout)]
    assert (result.returncode, found) == (1, [([[1, 0], [2, 7]], False, None), ([], False, None), ([], True, None)])


@pytest.mark.parametrize("words", [["1,2,4,3,5"], ["0,0,7,7", "--hops"]])
def test_an_array_that_repeats_a_vector_is_checked_without_numba_or_the_catalogue(words):
    command = [sys.executable, "-X", "importtime", COSTAS, "check", *words]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, "it repeats the vectors" in result.stdout) == (1, True)
    assert set(re.findall(r"\b(numpy|numba|scipy|yaml|costas.plugins)\b", result.stderr)) == {"numpy"}


def test_that_check_gives_what_the_kernels_do():
    chance = random.Random(0)
    for n in (8, 30, 400):
        array = tuple(chance.sample(range(1, n + 1), n))
        assert refutations([array]) == judge(np.array([array]), Catalogue(), pytest.fail)
    assert refutations([(1, 2, 3), (1, 3, 2)]) is None


def test_the_repeated_vectors_of_any_sequence():
    chance = random.Random(0)
    for _ in range(100):
        hops = chance.choices(range(-4, 5), k=chance.randint(1, 9))
        counts = Counter((j - i, b - a) for (i, a), (j, b) in combinations(enumerate(hops), 2))
        expected = sorted(vector for vector, count in counts.items() if count > 1)
        assert repeated_vectors(hops, hops=True) == expected
        assert repeated_vectors(hops, hops=True, limit=2) == expected[:2]


@pytest.mark.slow
def test_both_commands_pass_on_every_option():
    options = {"hop_time": 0.5, "spacing": 3, "centre": 1, "smooth": 2, "chirp": -4, "phase": "restart", "ramp": 0.25}
    options["carrier"] = 40
    words = ["0,3,3", "--hops", *(f"--{name.replace('_', '-')}={value}" for name, value in options.items())]
    costas("waveform", *words, "--out", "x.npy", "--rate", 32)
    assert (np.load("x.npy") == waveform((0, 3, 3), hops=True, rate=32, **options)).all()
    result = costas("ambiguity", *words, "--wideband", "--json", "--out", "x.npz", "--plot", "x.html", "--max-delay", 0)
    assert json.loads(result.stdout) == vars(ambiguity((0, 3, 3), hops=True, wideband=True, **options))
    with np.load("x.npz") as saved:
        described = json.loads(saved["signals"].item())
        again = ambiguity_surface(described["a"].pop("sequence"), max_delay=0, wideband=True, **described["a"])
        assert (described["wideband"], saved["magnitude"].tolist()) == (True, again.magnitude.tolist())
    assert "chirp -4, phase restart" in Path("x.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("- --pick 2", [(1, 3, 4, 2)]),
        ("- --pick 3 --pick 1", [(2, 1, 3, 4), (1, 2, 4, 3)]),
        ("4,2,1,3 - --pick 2", [(4, 2, 1, 3), (1, 3, 4, 2)]),
        ("-", "--pick, from 1 to 3"),
        ("- --pick 0", "counts from 1"),
        ("- --pick 4", "no array 4"),
        ("- --pick 1 --pick 2 --pick 3", "at most twice"),
    ],
)
def test_picking_from_a_file_of_several(words, expected):
    result = costas("ambiguity", *words.split(), "--json", input="1 2 4 3\n1 3 4 2\n2 1 3 4\n")
    if isinstance(expected, str):
        assert (result.returncode, expected in result.stderr) == (2, True)
    else:
        assert json.loads(result.stdout) == vars(ambiguity(*expected))


@pytest.mark.parametrize(
    ("words", "link", "linked"),
    [
        ("waveform mine.csv --out ./mine.csv", None, None),
        ("waveform mine.csv --out x.npy", os.symlink, "x.npy"),
        ("waveform mine.csv --out x-2.wav --centre 8", os.link, "x-2.wav"),
        ("waveform mine.csv 2,1 --out x.cf32", os.link, "x-2.cf32"),
        ("waveform mine.csv --out x.SIGMF-META", os.symlink, "x.sigmf-data"),
        ("waveform x.sigmf-meta --out x.sigmf-meta", os.rename, "x.sigmf-meta"),
        ("ambiguity 1,2,3 x.npz --out x.npz", os.rename, "x.npz"),
        ("ambiguity mine.csv --plot x.html", os.link, "x.html"),
    ],
)
def test_no_input_is_written_over(words, link, linked):
    Path("mine.csv").write_text("1,3,2\n")
    if link:
        link("mine.csv", linked)
    before = contents(Path())
    result = costas(*words.split(), *(SAMPLING if words.startswith("waveform") else []))
    assert (result.returncode, contents(Path())) == (2, before)
    assert "would replace the input" in result.stderr


@pytest.mark.slow
def test_nor_is_the_file_on_standard_input():
    Path("mine.csv").write_text("1,3,2\n")
    with Path("mine.csv").open() as file:
        command = [COSTAS, "waveform", "-", "--out", "mine.csv", *SAMPLING]
        result = subprocess.run(command, stdin=file, capture_output=True, text=True, check=False)
    assert (result.returncode, contents(Path())) == (2, {"mine.csv": b"1,3,2\n"})
    assert "standard input" in result.stderr


def test_nor_is_one_output_written_over_another():
    Path("x.html").symlink_to("x.npz")
    refuse_overwriting([Path("x.npz"), Path("y.html")], ["1,3,2", "1 " * 5000, "\0"])
    with pytest.raises(InputError, match="the other output"):
        refuse_overwriting([Path("x.npz"), Path("x.html")], [])
