import json
from collections import Counter
from itertools import combinations, combinations_with_replacement, product

import naive
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import costas, permutations

from costas import (
    Field,
    InputError,
    analyse,
    correlate,
    correlation_surface,
    difference_set,
    generate,
    golomb_sidon_set,
    sidon_witness,
    sum_set,
)

pairs = st.integers(1, 10).flatmap(lambda n: st.tuples(permutations(n, n), permutations(n, n)))


def is_sidon(dots, width, height):
    sums = [((a[0] + b[0]) % width, (a[1] + b[1]) % height) for a, b in combinations_with_replacement(dots, 2)]
    return len(set(sums)) == len(sums)


@pytest.mark.slow
@given(permutations())
def test_deficiency(f):
    n, vectors, result = len(f), naive.toroidal_vectors(f), analyse(f, full=True)["deficiency"]
    assert result["value"] == naive.deficiency(f) == result["lower_bound"] + result["excess"] >= result["lower_bound"]
    assert result["ambiguity"] == sum(count * (count - 1) // 2 for count in vectors.values())
    assert {k: count for k, count in enumerate(result["multiplicities"], 1) if count} == Counter(vectors.values())
    assert result["missing_vectors"] == [[w, h] for w, h in product(range(1, n), repeat=2) if (w, h) not in vectors]
    assert result["circular"] == (is_sidon(naive.dots(f), n, n + 1) or is_sidon(naive.dots(f), n + 1, n))


@pytest.mark.slow
@given(pairs)
def test_toroidal_classes(pair):
    f, g = pair
    n = len(f)
    orbit = {
        tuple((y + t) % n + 1 for y in h[s:] + h[:s])
        for h in naive.images(f).values()
        for s, t in product(range(n), repeat=2)
    }
    own, other, last = (analyse(each)["deficiency"]["toroidal_class"] for each in (f, g, max(orbit)))
    assert own == last
    assert (own == other) == (g in orbit)


@given(permutations())
def test_symmetry_and_hops(f):
    n, result, images = len(f), analyse(f), naive.images(f)
    assert result["symmetry"]["orbit_size"] == len(set(images.values()))
    assert result["symmetry"]["stabiliser"] == [name for name, image in images.items() if image == f]
    assert result["symmetry"]["corner_dots"] == sum(x in (1, n) and y in (1, n) for x, y in naive.dots(f))
    hops = [[abs(g[i + 1] - g[i]) for i in range(n - 1)] or [0] for g in images.values()]
    assert list(result["hops"].values()) == [min(hops[0]), max(hops[0]), max(map(min, hops)), min(map(max, hops))]


@pytest.mark.slow
@given(permutations())
def test_sidon(f):
    n, dots, result = len(f), naive.dots(f), analyse(f, full=True)["sidon"]
    assert result["is_sidon"] == naive.is_costas(f) == (result["witnesses"]["plane"] is None)
    assert result["sums"] == len(result["sum_set"]) == len({(a[0] + b[0], a[1] + b[1]) for a in dots for b in dots})
    assert result["differences"] == len(result["difference_set"]) == len(naive.correlation(f, f))
    assert (result["welch_group"], result["golomb_group"]) == (is_sidon(dots, n, n + 1), is_sidon(dots, n + 1, n + 1))
    distances = [b - a for a, b in combinations(result["fixed_points"], 2)]
    assert result["ruler"] == (len(set(distances)) == len(distances))


@pytest.mark.slow
@given(permutations())
def test_correlation_with_the_images(f):
    result = analyse(f)["cross-correlation"]
    for name, image in list(naive.images(f).items())[1:]:
        key = name.replace("-", "_")
        assert (result[f"peak_{key}"], result[f"origin_{key}"]) == (
            naive.peak(f, image),
            naive.correlation(f, image)[0, 0],
        )


@given(pairs)
def test_correlation_of_two_arrays(pair):
    counts, result, n = naive.correlation(*pair), correlate(*pair), len(pair[0])
    assert (result.peak, result.origin) == (naive.peak(*pair), counts[0, 0])
    assert result.shifts == sorted(shift for shift, count in counts.items() if count == result.peak)
    assert correlation_surface(*pair).tolist() == [[counts[u, v] for u in range(1 - n, n)] for v in range(1 - n, n)]


def test_the_constructions_have_their_regularities():
    welch, golomb = (
        analyse(next(generate(name, order)).permutation) for name, order in (("welch", 12), ("golomb", 14))
    )
    assert welch["deficiency"]["circular"]
    assert welch["symmetry"]["anti_reflective"]
    assert golomb["deficiency"]["augmented_distinct"]


@given(st.sets(st.tuples(st.integers(0, 5), st.integers(0, 6)), max_size=7))
def test_sidon_sets_in_a_product_of_cyclic_groups(dots):
    witness = sidon_witness(dots, (6, 7))
    assert (witness is None) == is_sidon(sorted(dots), 6, 7)
    if witness:
        a, b, c, d = witness
        assert {a, b} != {c, d}
        assert (a[0] + b[0] - c[0] - d[0]) % 6 == (a[1] + b[1] - c[1] - d[1]) % 7 == 0


def test_sum_and_difference_sets_and_the_general_golomb_set():
    assert (sum_set([0, 1, 3]), difference_set([0, 1, 3], 7)) == ([0, 1, 2, 3, 4, 6], list(range(7)))
    dots = golomb_sidon_set(Field(11), 2, 8, a=5)
    assert len(dots) == 9
    assert all((2**i + 8**j) % 11 == 5 for i, j in dots)
    with pytest.raises(InputError):
        sidon_witness([(1, 2), (3,)], (4, 4))


@pytest.mark.slow
def test_the_commands():
    (record,) = json.loads(costas("analyze", "3 2 6 4 5 1", "--json", "--full").stdout)
    assert record["analyses"]["deficiency"]["value"] == 4
    assert record["analyses"]["cross-correlation"]["difference_triangle"][0] == [-1, 4, -2, 1, -4]
    assert "peak: 5" in costas("correlate", "1,3,4,2,5", "0 2 3 1 4").stdout
    assert costas("correlate", "1,2", "1,3,2").returncode == 2
