"""Starting the workers of a build, and running its steps on them."""

import time
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from costas.errors import PluginError
from costas.plugins.registry import GROUPS
from costas.runtime.executor import thread_count

from .config import Config, Families
from .config_file import ConfigFile
from .engine.cache import Cache
from .engine.fingerprints import take_fingerprints
from .engine.inputs import Inputs
from .engine.report import Report
from .engine.workers import Processes, ThisProcess
from .request import Request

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

        # The code of the steps is imported only now, so that it is the code that was hashed.
        from .dataset.job import Setup
        from .plan import plan
        from .starting import start_job

        setup = Setup(config, request.folder, request.out, scratch, inputs, fingerprints)
        if processes:
            processes.prepare(partial(start_job, setup))
        job = start_job(setup)
        file.check_plugin_names(job.catalogue.registry)
        if faults := [fault for kind in GROUPS for fault in job.catalogue.registry.load(kind).faults]:
            raise PluginError("\n".join(map(str, faults)))
        report = plan(job).run(processes or ThisProcess(job))
    report.seconds += time.process_time()
    return report


def _process_count(config: Config, threads: int | None) -> int:
    cores = thread_count(None)
    if threads is not None:
        return min(thread_count(threads), max(cores, 2))
    if config.last_order <= SMALL_ORDER and config.families.primes_to <= SMALL_ORDER + 1:
        return 1
    return cores if config.families.primes_to > Families().primes_to else min(cores, MOST_USEFUL_PROCESSES)
