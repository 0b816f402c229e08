"""Search again for the lists under data/: what `make lists` runs."""

import argparse
import shutil
from pathlib import Path
from typing import Any

from llvmlite.binding import get_host_cpu_name

from costas import search

from .stored import EXHAUSTIVE, SYMMETRIC, StoredLists


def recompute(lists: StoredLists, order: int, threads: int | None) -> None:
    """Search one order, resuming an interrupted run, and rewrite its list."""
    checkpoint = Path(".costas-cache", "lists", f"{lists.folder}-{order}")
    before = lists.path(order).read_text(encoding="utf-8") if lists.path(order).exists() else None
    reports: list[Any] = []
    classes = search(order, symmetric=lists.symmetric, threads=threads, checkpoint=checkpoint, progress=reports.append)
    lists.write(order, classes, reports[-1].cpu_seconds, get_host_cpu_name())
    shutil.rmtree(checkpoint)
    verdict = "new" if before is None else "same" if lists.read(order)[0]["sha256"] in before else "CHANGED"
    print(f"{lists.folder} {order}: {len(classes)} classes, {verdict} checksum", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Recompute the given lists, or all that data/ holds.")
    for lists in (EXHAUSTIVE, SYMMETRIC):
        parser.add_argument(f"--{lists.folder}", type=int, nargs="+", default=[], metavar="ORDER")
    parser.add_argument("--threads", type=int)
    options = parser.parse_args()
    for lists in (SYMMETRIC, EXHAUSTIVE):
        chosen = options.exhaustive or options.symmetric
        for order in getattr(options, lists.folder) if chosen else lists.orders():
            recompute(lists, order, options.threads)


if __name__ == "__main__":
    main()
