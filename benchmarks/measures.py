"""Measuring every class of an order by the orbit functions, against `measure`, on one core."""

from functools import partial

import numpy as np

from costas import Analysis, Generator
from costas.catalogue.measuring import measure_classes
from costas.catalogue.settings import registry_of
from costas.catalogue.sorted_classes import SortedClasses
from costas.plugins.columns import batch_columns
from costas.plugins.proving import proved_orbits

from .timing import timed

ORDERS = {1008: "Welch", 1017: "Golomb"}
SAMPLE = 100
"""The plain way's time is estimated from so many classes."""


def run() -> None:
    """Time each analysis's fields of numbers and of yes and no, as the summaries need them, and print the ratios."""
    registry = registry_of()
    for order, name in ORDERS.items():
        orbits = [orbit for each in registry.all(Generator) for orbit in proved_orbits(each, order) or []]
        classes = SortedClasses(order, orbits)
        every = np.arange(len(classes))
        sample = np.random.default_rng(order).choice(every, SAMPLE, replace=False)
        print(f"order {order}, {len(classes)} classes, mostly {name}")
        times = []
        for installed in (each for each in registry.all(Analysis) if each.plugin.measure_orbit):
            plain, expected = timed(partial(batch_columns, installed, classes.members(sample), None), repeats=2)
            plain *= len(classes) / SAMPLE
            fields = [field for field, column in expected.items() if column.dtype != object]
            measure_classes(classes, installed, every[:1], fields)
            ours, found = timed(partial(measure_classes, classes, installed, every, fields, threads=1))
            assert all(np.array_equal(found[field][sample], expected[field]) for field in fields), "they disagree"
            print(f"  {installed.name}: {ours:.2f} s; plain {plain:.0f} s, ratio {plain / ours:.0f}")
            times.append((ours, plain))
        ours, plain = np.sum(times, axis=0)
        print(f"  together: {ours:.2f} s; plain {plain:.0f} s, ratio {plain / ours:.0f}")
