"""Search for the lists under data/, going on with any that is unfinished: what `make lists` runs."""

import argparse
import shutil
import sys
from pathlib import Path
from typing import Any

from llvmlite.binding import get_host_cpu_name

from costas import CostasError, search
from costas.generators.lists.stored import EXHAUSTIVE, SYMMETRIC, UNFINISHED, StoredLists

from . import journals


def recompute(lists: StoredLists, order: int, threads: int | None) -> None:
    """Search one order, resuming an interrupted run, and rewrite its list.

    If Ctrl-C stops the search of an order that has no complete list, what it has found is kept under data/.
    """
    checkpoint = Path(".costas-cache", "lists", f"{lists.folder}-{order}")
    before = lists.path(order).read_text(encoding="utf-8") if lists.path(order).exists() else None
    is_first = lists is EXHAUSTIVE and before is None
    reports: list[Any] = []

    def note(report: Any) -> None:
        if not reports and report.done:
            print(f"{lists.folder} {order}: going on from {report.done} of {report.total} shards", flush=True)
        reports[1:] = [report]  # The first report is kept, and the latest.

    if is_first:
        journals.restore(order, checkpoint)
    try:
        classes = search(order, symmetric=lists.symmetric, threads=threads, checkpoint=checkpoint, progress=note)
    except KeyboardInterrupt:
        if is_first and reports and reports[-1].done:
            keep(order, checkpoint)
        raise
    processor = journals.UNKNOWN_PROCESSOR if reports[0].done else get_host_cpu_name()
    lists.write(order, classes, reports[-1].cpu_seconds, processor)
    if lists is EXHAUSTIVE:
        journals.discard(order)
    shutil.rmtree(checkpoint)
    verdict = "new" if before is None else "same" if lists.read(order)[0]["sha256"] in before else "CHANGED"
    print(f"{lists.folder} {order}: {len(classes)} classes, {verdict} checksum", flush=True)


def keep(order: int, checkpoint: Path) -> None:
    """Store the state of an unfinished search under data/, and print how far it has got."""
    if EXHAUSTIVE.path(order).exists():
        raise CostasError(f"order {order} already has its complete list")
    print(f"unfinished {order}: {journals.keep(order, checkpoint)}", flush=True)


def _searches(options: argparse.Namespace) -> list[tuple[StoredLists, list[int]]]:
    if options.exhaustive or options.symmetric:
        return [(SYMMETRIC, options.symmetric), (EXHAUSTIVE, options.exhaustive)]
    return [(EXHAUSTIVE, UNFINISHED.orders()), (SYMMETRIC, SYMMETRIC.orders()), (EXHAUSTIVE, EXHAUSTIVE.orders())]


def main() -> None:
    """Read the command line, and run the searches that it asks for."""
    parser = argparse.ArgumentParser(
        description="Search for the given lists. By default, finish the unfinished ones and then recompute the rest."
    )
    for lists in (EXHAUSTIVE, SYMMETRIC):
        parser.add_argument(f"--{lists.folder}", type=int, nargs="+", default=[], metavar="ORDER")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="do not search, but store this checkpoint's state")
    options = parser.parse_args()
    if options.keep and (len(options.exhaustive) != 1 or options.symmetric):
        parser.error("--keep needs the one order of its checkpoint, as in --exhaustive 23")
    try:
        if options.keep:
            keep(options.exhaustive[0], options.keep)
            return
        for lists, orders in _searches(options):
            for order in orders:
                recompute(lists, order, options.threads)
    except CostasError as error:
        parser.exit(2, f"error: {error}\n")
    except KeyboardInterrupt:
        print("stopped; the same command resumes", file=sys.stderr)
        sys.exit(130)


if __name__ == "__main__":
    main()
