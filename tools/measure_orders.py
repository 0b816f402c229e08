"""Measure every class of each order, and store the tallies under data/measures/: what `make measures` runs.

Each order is stored as soon as it is finished, and one that still holds is not measured again. So the command can be
stopped and run again, and after a change to the classes it measures just the orders that changed.
"""

import argparse
import time
from contextlib import suppress

import numpy as np

from costas.catalogue.known import Catalogue
from costas.errors import CostasError
from costas.plugins.columns import batch_columns
from costas.plugins.registry import DISTRIBUTION, GROUPS, Registry, distribution_of
from costas.plugins.types import Analysis
from costas.runtime.resources import data_path
from costas.site_builder.config.reading import load_config
from costas.site_builder.dataset.entries import order_fields
from costas.site_builder.dataset.orbits import described_orbits
from costas.site_builder.dataset.stored_tallies import agrees, read_tallies, stored_path, write_tallies
from costas.site_builder.dataset.tallies import EveryClass

ANALYSES = ("cross-correlation", "deficiency", "hops", "sidon", "symmetry")
"""Sidelobes are left out. They are slow to measure, and at a large order they barely differ between the classes."""


def built_in_catalogue() -> Catalogue:
    """Return the catalogue with no config, no imports and no third party's plugins."""
    distributions = {distribution_of(entry) for kind in GROUPS for entry in Registry().entry_points(kind)}
    return Catalogue(data_path(), Registry(sorted(distributions - {DISTRIBUTION})))


def store_order(catalogue: Catalogue, n: int, *, again: bool = False, threads: int | None = None) -> int:
    """Bring an order's file up to date, and return how many classes had to be measured for that."""
    order = catalogue.order(n)
    if not order.class_count:
        stored_path(n).unlink(missing_ok=True)
        return 0
    document = order_fields(order, []) | {"order": n, "orbits": described_orbits(order)}
    analyses = {name: catalogue.registry.get(Analysis, name) for name in ANALYSES}
    shown = np.array([entry["permutation"] for entry in document["classes"]], np.int64)
    examples = {name: batch_columns(each, shown, None) for name, each in analyses.items()}

    with suppress(CostasError):  # A damaged file is made again.
        stored = {} if again else read_tallies(document)
        if all(name in stored and agrees(stored[name], examples[name]) for name in ANALYSES):
            return 0
    every_class = EveryClass(order)
    write_tallies(document, {name: every_class.tally(each, examples[name], threads) for name, each in analyses.items()})
    return order.class_count


def main(arguments: list[str] | None = None) -> None:
    """Read the command line, and go through the orders from the smallest."""
    parser = argparse.ArgumentParser(description=f"Store the summaries of {', '.join(ANALYSES)} for every class.")
    parser.add_argument("orders", nargs="*", type=int, metavar="N", help="by default, all those of the default site")
    parser.add_argument("--again", action="store_true", help="measure even the orders whose summaries still hold")
    parser.add_argument("--threads", type=int)
    options = parser.parse_args(arguments)
    if any(n < 1 for n in options.orders):
        parser.error("an order is at least 1")

    catalogue = built_in_catalogue()
    for n in options.orders or range(1, load_config(None).last_order + 1):
        started = time.process_time()
        if classes := store_order(catalogue, n, again=options.again, threads=options.threads):
            print(f"order {n}: {classes:,} classes, {time.process_time() - started:.1f} s", flush=True)


if __name__ == "__main__":
    try:
        main()
    except CostasError as error:
        raise SystemExit(str(error)) from None
    except KeyboardInterrupt:
        raise SystemExit("Stopped. The finished orders are stored, and the next run goes on from there.") from None
