"""`costas search`."""

import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..runtime.progress import meter, say
from .options import BaseOption, Format, FormatOption, SchedulerOption, ThreadsOption, print_arrays

if TYPE_CHECKING:
    from ..enumeration import SearchProgress

SHARDS_FOR_AN_ESTIMATE = 20

SHORTEST_ESTIMATE = 60
"""Fewer seconds left are not shown, since one slow shard or a silent worker would make the figure false."""


def command(
    order: Annotated[int, typer.Argument(metavar="N", help="The order, up to 32.")],
    threads: ThreadsOption = None,
    symmetric: Annotated[bool, typer.Option("--symmetric", help="Only arrays equal to their transpose.")] = False,
    checkpoint: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Save progress here, and resume from it.")
    ] = None,
    scheduler: SchedulerOption = None,
    format: FormatOption = Format.TEXT,
    base: BaseOption = 1,
) -> None:
    """Search exhaustively for all classes of an order."""
    from ..enumeration import search
    from ..enumeration.estimate import in_words

    if order >= (27 if symmetric else 19):
        _announce_cost(order, symmetric, threads, checkpoint is not None, scheduler is not None)
    reports: list[tuple[float, SearchProgress]] = []

    with meter(f"order {order}, shards") as update:

        def show(report: "SearchProgress") -> None:
            reports[1:] = [(time.monotonic(), report)]
            (started, first), (now, _) = reports[0], reports[-1]
            if len(reports) == 1 and report.done:
                say(f"resuming: {report.done} of {report.total} shards are done")
            fresh = report.done - first.done
            left = (now - started) / fresh * (report.total - report.done) if fresh >= SHARDS_FOR_AN_ESTIMATE else 0
            update(report.done, report.total, f"about {in_words(left)} left" if left >= SHORTEST_ESTIMATE else "")

        try:
            classes = search(
                order,
                symmetric=symmetric,
                threads=threads,
                checkpoint=checkpoint,
                scheduler=scheduler,
                progress=show,
            )
        except KeyboardInterrupt:
            say(
                "stopped; the same command resumes" if checkpoint else "stopped; --checkpoint DIR makes a run resumable"
            )
            raise typer.Exit(130) from None
    print_arrays(classes, format, base)
    say(f"{len(classes)} classes, in {reports[-1][1].cpu_seconds:.2f} s of processor time")


def _announce_cost(order: int, symmetric: bool, threads: int | None, resumable: bool, on_cluster: bool) -> None:
    from ..enumeration import search_tree
    from ..enumeration.estimate import YEAR, estimate_cpu_seconds, in_words
    from ..runtime.executor import thread_count

    seconds, cores = estimate_cpu_seconds(search_tree(order, symmetric)), thread_count(threads)
    here = (
        ""
        if on_cluster or cores == 1
        else f", or {in_words(seconds / min(cores, thread_count(None)))} on {cores} threads"
    )
    say(f"estimate: the whole search takes about {in_words(seconds)} on one core like this one{here}")
    if seconds > YEAR:
        say("warning: this run would take years of processor time. Ctrl-C stops it.")
    if seconds > 3600 and not resumable:
        say("without --checkpoint DIR, stopping loses all progress")
