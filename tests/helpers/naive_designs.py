"""The plain way to choose a set of arrays."""

from itertools import combinations

import naive


def costas_arrays(order):
    return sorted({image for f in naive.search(order) for image in naive.images(f).values()})


def worst(arrays, window=None):
    return max(naive.peak(f, g, window) for f, g in combinations(arrays, 2))


def has_clique(pool, size, fits):
    return not size or any(
        has_clique([g for g in pool[k + 1 :] if fits[f, g]], size - 1, fits) for k, f in enumerate(pool)
    )
