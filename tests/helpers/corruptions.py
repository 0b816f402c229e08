"""Ways to corrupt what a claim is checked on. Each function returns a fault: `fault(evidence, monkeypatch)`."""

from copy import deepcopy
from functools import reduce
from importlib import import_module
from operator import getitem

import numpy as np

from costas import Field
from costas.analyses.claims import extensions
from costas.analyses.claims.ledger import printed


def wrapped(path, change):
    """Pass the result of a function of the claims, such as `subjects.welch`, through change(result, *arguments)."""

    def fault(_, monkeypatch):
        module, _, name = f"costas.analyses.claims.{path}".rpartition(".")
        sound = getattr(import_module(module), name)
        monkeypatch.setattr(import_module(module), name, lambda *arguments: change(sound(*arguments), *arguments))

    return fault


def other_welch(p, array):
    """Put another array in the place of every Welch array over GF(p)."""
    return wrapped("subjects.welch", lambda f, prime, *_: list(array) if prime == p else f)


def bent_welch(p, a):
    """Swap the first two dots of the Welch arrays of one root."""
    return wrapped("subjects.welch", lambda f, *which: [f[1], f[0], *f[2:]] if which[:2] == (p, a) else f)


def bent_golomb(q):
    """Swap the second and third dots of the Golomb arrays over one field."""
    swap = [0, 2, 1, *range(3, q - 2)]
    return wrapped("subjects.golomb_arrays", lambda batch, field, _: batch[:, swap].copy() if field.q == q else batch)


def lost_vector(n, w, h):
    """Overlook one toroidal vector at one order."""

    def lose(present, batch):
        if batch.shape[1] == n:
            present[:, w - 1, h - 1] = False
        return present

    return wrapped("measures.toroidal_vectors", lose)


def idle_symmetry(name):
    """Make one symmetry do nothing."""
    return wrapped("measures.transform", lambda image, batch, symmetry: batch if symmetry == name else image)


def ring_for_field(_, monkeypatch):
    """Multiply modulo q, which makes no field unless q is prime."""
    monkeypatch.setattr(Field, "multiply", lambda field, a, b: np.asarray(a) * b % field.q)
    monkeypatch.setattr(extensions, "extensions", extensions.extensions.__wrapped__)
    monkeypatch.setattr(extensions, "products", lambda q: np.outer(range(q), range(q)) % q)


def misbuilt_field(module, table):
    """Swap two entries in the table of powers, or of logarithms, of each field that a module of the claims builds."""

    def swap(field, *_):
        entries = getattr(field, table).copy()
        if field.q > 3:
            entries[[2, 3]] = entries[[3, 2]]
        setattr(field, table, entries)
        return field

    return wrapped(f"{module}.Field", swap)


def edited_classes(edit, *orders):
    """Replace the classes of some orders by edit(classes), leaving the order's counts as they were."""

    def fault(evidence, _):
        for n in orders:
            evidence.orders[n] = evidence.orders[n] | {"classes": edit(evidence.orders[n]["classes"])}

    return fault


def intruder(array, generator=None):
    """Slip a permutation into its order's list, as a construction's or as nobody's."""
    entry = {"permutation": list(array), "constructions": [{"generator": generator}] if generator else []}
    return edited_classes(lambda classes: [*classes, entry], len(array))


def kept_classes(keep, *orders):
    """Keep the classes of some orders for which keep(deficiency, names of constructions) is true."""

    def kept(entry):
        return keep(entry["analyses"]["deficiency"]["value"], {each["generator"] for each in entry["constructions"]})

    return edited_classes(lambda classes: list(filter(kept, classes)), *orders)


def edited_order(n, **fields):
    """Change fields of one order."""
    return lambda evidence, _: evidence.orders.update({n: evidence.orders[n] | fields})


def edited_rows(family, primes, **values):
    """Change fields, or the maxima of regions, in some rows of a family."""

    def fault(evidence, _):
        evidence.families[family] = deepcopy(evidence.families[family])
        for row in evidence.families[family]:
            for name, value in values.items() if row["prime"] in primes else ():
                (row["regions"] if name in row["regions"] else row)[name] = value

    return fault


def edited_print(paper, *path, to):
    """Change one entry among the figures that a paper prints."""

    def fault(_, monkeypatch):
        *within, last = path
        edited = deepcopy(printed(paper)[path[0]])
        reduce(getitem, within[1:], edited)[last] = to
        monkeypatch.setitem(printed(paper), path[0], edited)

    return fault


def tighter_bound(name, by):
    """Lower a published bound, so that the statement itself is false."""

    def fault(_, monkeypatch):
        bounds = import_module("costas.algebra.bounds")
        sound = getattr(bounds, name)
        monkeypatch.setattr(bounds, name, lambda *arguments: sound(*arguments) - by)

    return fault


def both(*faults):
    """Apply several faults."""
    return lambda evidence, monkeypatch: [fault(evidence, monkeypatch) for fault in faults]
