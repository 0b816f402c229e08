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
