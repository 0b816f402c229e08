"""The stored near misses, `nearest` and its command."""

import json
import shutil

import numpy as np
import pytest
from support import ORDERS, ROOT, costas, rows

from costas import CostasError, Field, InputError, is_costas, nearest
from costas.near_misses import stored
from costas.near_misses.stored import outcome_path, read_outcome, stored_orders
from costas.tools.search_near_misses import recompute

FIXTURE = ROOT / "tests" / "fixtures" / "formats" / "1" / "near-miss.json"

# From an independent program that tried every window of at most one period, with q from n − 2 to n + 8.
SIMPLE_SEARCH = {32: 2, 33: 5, 43: 2, 48: 4, 49: 6, 54: 3, 63: 8, 73: 4, 74: 4, 83: 6, 84: 8, 85: 13, 89: 6}
SIMPLE_SEARCH |= {90: 11, 91: 16, 92: 38, 93: 25, 97: 8}


def naive_tally(tones):
    """List every vector as one number, and count how often each occurs."""
    dots = np.arange(len(tones)) * 2 * max(tones) + np.array(tones)
    vectors = dots[:, None] - dots
    times = np.bincount(vectors[vectors > 0])
    return int(times.sum()) - np.count_nonzero(times), int(times.max())


def off_the_torus(tones, origin):
    gf, a, b = Field(origin["q"]), origin["a"], origin["b"]
    i, j = origin["column"] + np.arange(len(tones)), origin["row"] + np.array(tones) - 1
    assert {a, b or a} <= set(gf.primitive_elements)
    on = gf.power(a, i) == j % gf.q if origin["torus"] == "welch" else gf.add(gf.power(a, i), gf.power(b, j)) == 1
    return (np.flatnonzero(~on) + 1).tolist()


def assert_sound(found, n):
    wide = found["wide"]
    assert sorted(found["permutation"]) == list(range(1, n + 1))
    assert naive_tally(found["permutation"]) == (found["repeats"], found["peak"])
    assert off_the_torus(found["permutation"], found["origin"]) == found["origin"]["filled"]
    assert (len(wide["hops"]), len(set(wide["hops"]))) == (n, n)
    assert (min(wide["hops"]), max(wide["hops"])) == (1, wide["tones"])
    assert naive_tally(wide["hops"]) == (0, 1)
    assert off_the_torus(wide["hops"], wide["origin"]) == []


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Store near misses in an empty folder."""
    monkeypatch.setattr(stored, "outcome_path", lambda order: tmp_path / f"{order:04}.json")
    return tmp_path


@pytest.mark.slow
def test_a_naive_count_confirms_every_stored_near_miss():
    assert len(stored_orders()) == 467
    for n in stored_orders():
        assert_sound(json.loads(outcome_path(n).read_text()), n)


def test_none_to_order_100_is_worse_than_a_simple_search():
    assert [n for n, known in ORDERS.items() if not known["classes"]] == list(SIMPLE_SEARCH)
    assert [n for n, repeats in SIMPLE_SEARCH.items() if read_outcome(n).miss.repeats > repeats] == []
    assert read_outcome(92).miss.repeats < SIMPLE_SEARCH[92]


def test_a_file_of_version_1_opens(folder):
    shutil.copy(FIXTURE, folder / "0032.json")
    assert (read_outcome(32).miss.repeats, read_outcome(32).wide.tones) == (2, 33)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda file: file.update(repeats=1), "claims 1 repeats"),
        (lambda file: file.update(peak=3), "peak of 3"),
        (lambda file: file.update(format_version=2), "format version 2"),
        (lambda file: file.update(permutation=[1] * 32), "not a permutation"),
        (lambda file: file.update(permutation=[1, 2, 3], repeats=1), "order 3, not 32"),
        (lambda file: file.pop("origin"), "no 'origin'"),
        (lambda file: file["wide"].update(tones=32), "different tones"),
        (lambda file: file["wide"].update(hops=file["permutation"]), "repeats a vector"),
    ],
)
def test_a_faulty_file_is_refused_by_name(folder, change, message):
    content = json.loads(FIXTURE.read_text())
    change(content)
    (folder / "0032.json").write_text(json.dumps(content))
    with pytest.raises(CostasError, match=f"0032.json.*{message}"):
        nearest(32)


@pytest.mark.slow
def test_recomputing_stores_a_new_order_and_never_a_worse_result(folder, capsys):
    recompute(43, 1, threads=1)
    first = read_outcome(43)
    assert_sound(json.loads((folder / "0043.json").read_text()), 43)
    recompute(43, 2, threads=1)
    assert read_outcome(43).miss.merit <= first.miss.merit
    assert (read_outcome(43).effort.rounds, first.effort.rounds) == (2, 1)
    recompute(30, 1, threads=1)
    assert stored_orders() == [43]
    assert "order 30: a Costas array" in capsys.readouterr().out


@pytest.mark.parametrize("order", [1, 19, 31, 53, 1030, 2002])
def test_an_order_with_a_costas_array_gives_one(order):
    found = nearest(order)
    assert (len(found.permutation), found.repeats, found.origin) == (order, 0, None)
    assert is_costas(found.permutation)


def test_a_time_limit_never_gives_less_than_what_is_stored():
    assert nearest(512, time_limit=0.05).merit <= nearest(512).merit == read_outcome(512).miss.merit


@pytest.mark.parametrize(
    "arguments",
    [
        {"order": 0},
        {"order": 32.0},
        *({"time_limit": seconds} for seconds in (-1, float("nan"))),
        {"threads": 0},
        {"order": 5014},
    ],
)
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(InputError):
        nearest(**{"order": 32} | arguments)


def test_the_command_prints_the_near_miss_and_the_alternatives():
    outcome, plain = read_outcome(32), costas("nearest", 32)
    assert (plain.returncode, rows(plain.stdout)) == (0, [outcome.miss.permutation])
    assert all(words in plain.stderr for words in ("2 repeats", "33 tones", "31 and 34"))
    assert rows(costas("nearest", 32, "--wide").stdout) == [outcome.wide.hops]
    assert costas("nearest", 32, "--wide", "--format", "grid").returncode == 2
    from_zero = json.loads(costas("nearest", 32, "--json", "--base", 0).stdout)
    assert (min(from_zero["permutation"]), min(from_zero["wide"]["hops"])) == (0, 0)
    assert json.loads(costas("nearest", 12, "--json").stdout)["repeats"] == 0


def test_an_order_with_nothing_stored_is_searched_on_the_spot():
    found = json.loads(costas("nearest", 1033, "--json", "--time-limit", 0.01).stdout)
    assert_sound(found, 1033)
    assert found["orders_with_arrays"] == [1032, 1035]
