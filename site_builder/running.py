"""Starting the workers of a build, and running its steps on them."""

import time
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from costas.errors import PluginError
from costas.plugins.registry import GROUPS
from costas.runtime.executor import thread_count

from .config import Config
from .config_file import ConfigFile
from .engine.cache import Cache
from .engine.fingerprints import take_fingerprints
from .engine.inputs import Inputs
from .engine.report import Report
from .engine.workers import Processes, ThisProcess
from .request import Request

SMALL_ORDER = 16
"""A build that ends by this order is over before workers would have repaid their start."""


def run_steps(request: Request, inputs: Inputs, scratch: Path, threads: int | None) -> Report:
    """Make the site in the subfolder `site` of `scratch`, and return what had to be done for it."""
    file = ConfigFile(request.config, request.url)
    config = file.config.capped(request.max_order) if request.max_order else file.config
    count = 1 if threads is None and _is_small(config) else thread_count(threads)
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


def _is_small(config: Config) -> bool:
    return config.last_order <= SMALL_ORDER and config.families.primes_to <= SMALL_ORDER + 1
