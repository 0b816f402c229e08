"""Queries at a large order and over the whole catalogue."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from .timing import COSTAS, total_cost_of

QUERIES = (
    "generate all --order 1008 --classes",
    "list 1008 --random 3 --seed 1",
    "list 1008 --sort deficiency.value --limit 3",
    "list 1008 --sort cross-correlation.peak_transpose --limit 3",
    "list 1017 --sort cross-correlation.peak_transpose --limit 3",
    "list 101 --limit 5",
    "list 101..1030 --limit 5",
    "list 1..1030 --count",
    "list 1..1030 --sort hops.min --falling --limit 3",
)

_WITHOUT_ORBITS = """
from costas.plugins import proving
from costas.site_builder.cli import main
proving.MOST_MEMBERS = -1
main()
"""


def run() -> None:
    """Print each query's cost once its kernels are compiled, and the first one's if every array has to be built."""
    with TemporaryDirectory() as name:
        costs = []
        for words in QUERIES:
            total_cost_of([COSTAS, *words.replace(" 1..1030", " 100..130").split()], Path(name), {})
            costs.append(cost := total_cost_of([COSTAS, *words.split()], Path(name), {}))
            print(f"costas {words}: {cost}, {cost.processor_seconds:.1f} s of processor time", flush=True)
        plain = total_cost_of([sys.executable, "-c", _WITHOUT_ORBITS, *QUERIES[0].split()], Path(name), {})
        print(f"the first, without orbits: {plain}, which is {plain.seconds / costs[0].seconds:.0f} times as long")
