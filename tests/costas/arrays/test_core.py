import itertools
from hashlib import sha256

import naive
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import permutations

import costas
from costas import InputError
from costas.arrays.check import costas_mask
from costas.arrays.symmetry import INVERSE, canonical_batch, orbit_sizes


@given(permutations(most=9))
def test_the_check_and_the_repeated_vectors_match_the_definition(f):
    assert costas.repeated_vectors(f) == naive.repeated_vectors(f)
    assert costas.is_costas(f) == naive.is_costas(f)


@given(st.integers(0, 27), st.integers(0, 27))
def test_the_check_notices_one_swap_in_a_costas_array(i, j):
    f = [pow(2, k, 29) for k in range(28)]
    g = f.copy()
    g[i], g[j] = g[j], g[i]
    assert costas_mask(np.array([f, g, f])).tolist() == [True, naive.is_costas(g), True]


@pytest.mark.parametrize("n", range(1, 8))
def test_the_kernels_on_every_small_permutation(n):
    every = list(itertools.permutations(range(1, n + 1)))
    batch = np.array(every)
    assert costas_mask(batch).tolist() == list(map(naive.is_costas, every))
    images = [list(naive.images(f).values()) for f in every]
    members, symmetries = canonical_batch(batch)
    assert list(map(tuple, members.tolist())) == list(map(min, images))
    assert symmetries.tolist() == [each.index(min(each)) for each in images]
    assert orbit_sizes(batch).tolist() == [len(set(each)) for each in images]


@pytest.mark.parametrize("p", [11, 13, 17, 19, 23])
def test_the_check_notices_a_few_repeats_wherever_they_are(p):
    """A Welch array with a corner dot, or with its rows shifted, repeats few vectors or none."""
    arrays = [
        (row, *((pow(a, k + c, p) + row - 1) % p + 1 for k in range(p - 1)))
        for a, c, row in itertools.product(costas.Field(p).primitive_elements[:2], range(p - 1), range(1, p + 1))
    ]
    assert costas_mask(np.array(arrays)).tolist() == list(map(naive.is_costas, arrays))


@given(permutations())
def test_images_and_canonical_form(f):
    images = naive.images(f)
    assert {name: costas.transform(f, name) for name in costas.SYMMETRIES} == images
    (member,), (index,) = canonical_batch(np.array([f]))
    assert tuple(member) == costas.canonical(f) == naive.canonical(f) == images[costas.SYMMETRIES[index]]
    assert costas.transform(member, costas.SYMMETRIES[INVERSE[index]]).tolist() == list(f)
    assert orbit_sizes(np.array([f])) == len(set(images.values()))


def test_a_label_is_the_hash_of_the_canonical_member():
    expected = "5." + sha256(b"1,3,4,2,5").hexdigest()[:12]
    assert {costas.label(image) for image in naive.images((1, 3, 4, 2, 5)).values()} == {expected}


@given(permutations(), st.sampled_from(["top-left", "top-right", "bottom-left", "bottom-right"]))
def test_removing_a_corner_undoes_adding_it(f, corner):
    larger = costas.add_corner(f, corner)
    assert larger[0 if "left" in corner else -1] == (1 if "top" in corner else len(larger))
    assert costas.remove_corner(larger, corner) == f


def test_removing_a_corner_that_is_empty():
    assert costas.remove_corner([2, 1, 3], "top-left") is None


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ([1, 1, 3], "repeated: 1; missing: 2"),
        ([0, 1, 2], "read_arrays"),
        ([1, -2, 3], "out of range: -2"),
        ([1, 2, 5], "out of range: 5"),
        ([], "non-empty"),
        ([1.5, 2], "whole"),
        ("123", "whole"),
        ((*range(1, 40), 40.0), "whole"),
        ((*range(1, 40), 2**70), "whole"),
        ((*range(1, 40), 39), "repeated: 39; missing: 40"),
    ],
)
def test_what_is_not_a_permutation_is_refused(values, message):
    with pytest.raises(InputError, match=message):
        costas.is_costas(values)
