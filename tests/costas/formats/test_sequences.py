import json

import numpy as np
import pytest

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
    ],
)
def test_a_sequence_in_every_form(source):
    assert read_arrays(source, hops=True) == [HOPS]


def test_no_layout_is_guessed():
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
        ("(1,1), (2,1), (3,2)", "not as pairs"),
        ("X..\n..X\n.X.", "or a picture"),
        ("[3, 1, 1", "never closed"),
        ("7 " * 50_001, "limit"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_arrays(text.encode(), hops=True)
