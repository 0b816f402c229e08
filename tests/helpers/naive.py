"""Naive twins of the kernels, straight from the definitions. Nothing here imports the product."""

from collections import Counter
from itertools import combinations


def dots(f):
    return list(enumerate(f, 1))


def repeated_vectors(f):
    vectors = Counter((x2 - x1, y2 - y1) for (x1, y1), (x2, y2) in combinations(dots(f), 2))
    return sorted(vector for vector, count in vectors.items() if count > 1)


def is_costas(f):
    return sorted(f) == list(range(1, len(f) + 1)) and not repeated_vectors(f)


def images(f):
    m = len(f) + 1
    moves = {
        "identity": lambda x, y: (x, y),
        "flip-horizontal": lambda x, y: (m - x, y),
        "flip-vertical": lambda x, y: (x, m - y),
        "rotate-180": lambda x, y: (m - x, m - y),
        "transpose": lambda x, y: (y, x),
        "rotate-270": lambda x, y: (m - y, x),
        "rotate-90": lambda x, y: (y, m - x),
        "anti-transpose": lambda x, y: (m - y, m - x),
    }
    return {name: tuple(y for _, y in sorted(move(*dot) for dot in dots(f))) for name, move in moves.items()}


def canonical(f):
    return min(images(f).values())


def correlation(f, g):
    """Count, for each shift (u, v), the i with g[i + u] = f[i] + v."""
    return Counter((x2 - x1, y2 - y1) for x1, y1 in dots(f) for x2, y2 in dots(g))


def toroidal_vectors(f):
    n = len(f)
    return Counter(((x2 - x1) % n, (y2 - y1) % n) for x1, y1 in dots(f) for x2, y2 in dots(f) if x1 != x2)


def deficiency(f):
    return (len(f) - 1) ** 2 - len(toroidal_vectors(f))


def peak(f, g, window=None):
    counts = correlation(f, g)
    return max(
        (c for (u, v), c in counts.items() if not window or (abs(u) <= window[0] and abs(v) <= window[1])), default=0
    )


def search(n):
    """Return every class's canonical member, extending each prefix by whatever repeats no vector."""

    def extend(f, vectors):
        if len(f) == n:
            yield f
        for row in range(1, n + 1):
            if row not in f:
                new = {(len(f) - x, row - y) for x, y in enumerate(f)}
                if vectors.isdisjoint(new):
                    yield from extend((*f, row), vectors | new)

    # Some image of every array has its first dot in the upper half.
    return sorted({canonical(f) for first in range(1, (n + 1) // 2 + 1) for f in extend((first,), set())})


def region_maxima(members):
    maxima = dict.fromkeys(("origin", "horizontal", "vertical", "oblique"), 0)
    for f, g in combinations(members, 2):
        for (u, v), count in correlation(f, g).items():
            region = list(maxima)[(u != 0) + 2 * (v != 0)]
            maxima[region] = max(maxima[region], count)
    return maxima
