"""Starting the workers of a build, and running its steps on them."""

import time
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from costas.runtime.executor import thread_count

from .config.reading import ConfigFile
from .config.settings import Config, Families
from .engine.cache import Cache
from .engine.fingerprints import take_fingerprints
from .engine.inputs import Inputs
from .engine.report import Report
from .engine.steps import Named
from .engine.workers import Processes, ThisProcess, ask
from .job_setup import Setup
from .request import Request

_STARTING = f"{__package__}.starting"

SMALL_ORDER = 16
"""A build that ends by this order is over before workers would have repaid their start."""

MOST_USEFUL_PROCESSES = 8
"""More would only take memory, unless the families are swept further than by default."""


def run_steps(request: Request, inputs: Inputs, scratch: Path, threads: int | None) -> Report:
    """Make the site in the subfolder `site` of `scratch`, and return what had to be done for it."""
    file = ConfigFile(request.config, request.url)
    config = file.config.capped(request.max_order) if request.max_order else file.config
    count = _process_count(config, threads)
    (scratch / "pages").mkdir()
    with ExitStack() as stack:
        processes = stack.enter_context(Processes(count)) if count > 1 else None
        fingerprints = take_fingerprints(inputs, Cache(request.folder))

        # The steps and the plugins are imported only now, so that theirs is the code that was hashed.
        setup = Setup(config, request.folder, request.out, scratch, inputs, fingerprints)
        start_job = partial(Named(_STARTING, "start_job"), setup)
        if processes:
            processes.prepare(start_job)
        workers = processes or ThisProcess(start_job())
        graph, report = ask(workers, Named(_STARTING, "checked_plan"), file)
        report.merge(graph.run(workers))
    report.seconds += time.process_time()
    return report


def _process_count(config: Config, threads: int | None) -> int:
    cores = thread_count(None)
    if threads is not None:
        return min(thread_count(threads), max(cores, 2))
    if config.last_order <= SMALL_ORDER and config.families.primes_to <= SMALL_ORDER + 1:
        return 1
    return cores if config.families.primes_to > Families().primes_to else min(cores, MOST_USEFUL_PROCESSES)
