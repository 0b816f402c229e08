import json

import numpy as np
import pytest
from support import costas

from costas import InputError, read_arrays

HOPS = (3, 1, 4, 0, 0, 7)


@pytest.mark.parametrize(
    "source",
    [
        "3,1,4,0,0,7",
        "314007",
        "3\n1\n4\n0\n0\n7\n",
        "tones: 3 1 4 0 0 7",
        "import sys\nframe = [3, 1, 4, 0, 0, 7]\n",
        "hop,row,frequency\n" + "".join(f"{k},{y},{100 * y}\n" for k, y in enumerate(HOPS)),
        json.dumps({"permutation": None, "hops": HOPS, "repeated_vectors": [[1, 2]]}),
        json.dumps({"permutation": [1, 3, 2], "wide": {"hops": HOPS}}),
        json.dumps({"global": {"costas:hops": HOPS}, "shape": [6, 1]}),
        np.array(HOPS),
        str(list(enumerate(HOPS))),
        "".join(f"{k} {y}\n" for k, y in reversed(list(enumerate(HOPS, 1)))),
        "".join(f"x[{k},{y}] = 1\n" for k, y in enumerate(HOPS)),
        json.dumps(dict(enumerate(HOPS))),
        "n,north\n" + "".join(f"{k},{y}\n" for k, y in enumerate(HOPS)),
        "tone,slot\n" + "".join(f"{y},{k}\n" for k, y in reversed(list(enumerate(HOPS)))),
        "6 1\n3 1 4 0 0 7",
        "3 1 4 0 0 7\n-2 3 -4 0 7\n1 -1 -4 7",
        "3 1 4 0 0 7\n...",
        "".join(f"{y} |" + "".join(".X"[y == hop] for hop in HOPS) + "\n" for y in range(7, -1, -1)),
    ],
)
def test_a_sequence_in_every_form(source):
    assert read_arrays(source, hops=True) == [HOPS]


@pytest.mark.parametrize("signs", [(".", "X", ""), ("-", "X", ""), ("0", "1", " "), ("0", "1", ","), ("·", "●", " ")])
def test_a_picture_may_have_empty_rows_and_full_ones(signs):
    blank, dot, between = signs
    hops = (4, 2, 5, 2, 2, 7)
    picture = "\n".join(between.join(dot if y == hop else blank for hop in hops) for y in range(1, 9))
    assert read_arrays(picture.encode(), hops=True) == [hops]


@pytest.mark.parametrize(
    "text",
    [
        '{{"tones": "{}"}}',
        "tones: {}",
        "Tones:\n{}",
        "Packed: 00 20 4d fc dc 8a\nFSK tones: {}\n",
        'import re\ntones = "{}"',
    ],
)
def test_a_run_of_digits_in_a_document(text):
    assert read_arrays(text.format("03140077").encode(), hops=True) == [(0, 3, 1, 4, 0, 0, 7, 7)]


def test_a_long_number_does_not_hide_the_hops():
    assert read_arrays("seed = 20240101\nframe = [3, 1, 4, 0, 0, 7]", hops=True) == [HOPS]
    assert read_arrays("1400000\n1400300\n1400100", hops=True) == [(1400000, 1400300, 1400100)]


def test_patterns_down_the_columns():
    assert read_arrays("north,south\n3,5\n1,5\n2,9", hops=True) == [(3, 1, 2), (5, 5, 9)]
    assert read_arrays("slot,a,b,c\n1,3,5,0\n2,1,5,0\n3,2,9,4", hops=True) == [(3, 1, 2), (5, 5, 9), (0, 0, 4)]


def test_other_rows_are_left_as_they_are():
    assert read_arrays("0 1 0\n1 0 0\n0 0 1\n-2 0 3\n3 3", hops=True) == [
        (0, 1, 0),
        (1, 0, 0),
        (0, 0, 1),
        (-2, 0, 3),
        (3, 3),
    ]
    assert read_arrays("1 5 5 2\n2 0 2 1", hops=True, first_column="skip") == [(5, 5, 2), (0, 2, 1)]
    assert read_arrays("a = [1, 1, 2]; b = [5, 5, 0]", hops=True, name="b") == [(5, 5, 0)]
    assert read_arrays(json.dumps({"permutation": [1, 3, 2], "steps": [2, -1, 4]}), hops=True) == [(1, 3, 2)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3 1 1\n3 1 2.5", "line 2: '2.5' is not a whole number"),
        ("3 1 4 x 4", "cannot tell"),
        ("a = [1, 1, 2]; b = [5, 5, 0]", "--name: a, b"),
        ("(1,1), (2,1), (2,2)", "the pairs' columns are not"),
        ("X..\n.XX\n.X.", "one dot in each column"),
        ("seed = 20240101\nframe = [3, 1, ?, 0]", "line 2: '\\?' is not a whole number"),
        ("Data: 00 00 20 45\nTones: 2630751", "--name: Data, Tones"),
        ("[3, 1, 1", "never closed"),
        ("7 " * 50_001, "limit"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_arrays(text.encode(), hops=True)


def test_hops_are_suggested_only_where_they_would_help():
    assert "add --hops" in costas("check", "(1,1), (2,1), (3,2)").stderr
    assert "add --hops" not in costas("check", "(1,1), (2,1), (2,2)", "--hops").stderr
