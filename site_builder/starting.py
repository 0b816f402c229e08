"""Making a process ready to run the steps of a build."""

from contextlib import suppress
from importlib import import_module

import numba

from costas.errors import PluginError
from costas.plugins.registry import DISTRIBUTION, GROUPS, distribution_of

from .config.reading import ConfigFile
from .dataset.job import Job
from .engine.steps import Graph
from .job_setup import Setup
from .plan import plan


def start_job(setup: Setup) -> Job:
    """Import the plugins, and return what the steps of this process work with. Faults are left in the registry."""
    job = Job(setup)
    registry = job.catalogue.registry
    entries = [entry for kind in GROUPS for entry in registry.entry_points(kind)]
    own = [entry.module for entry in entries if distribution_of(entry) == DISTRIBUTION]
    if len(own) == len(entries):
        return job

    # Numba's cache overlooks an edit to a function that a kernel calls in another file. So a third party's kernels
    # are cached for this build alone. A kernel gets its place when it is imported, so ours are imported first.
    for module in own:
        with suppress(Exception):  # The registry will meet the same fault, and report it.
            import_module(module)
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(setup.scratch / "kernels")
    try:
        with job.results.outside.watching():
            for kind in GROUPS:
                registry.load(kind)
    finally:
        numba.config.CACHE_DIR = usual
    return job


def checked_plan(job: Job, file: ConfigFile) -> Graph:
    """Return the steps of the build.

    Raises:
        InputError: The config names a plugin that is not installed.
        PluginError: A plugin could not be loaded.
    """
    registry = job.catalogue.registry
    file.check_plugin_names(registry)
    if faults := [fault for kind in GROUPS for fault in registry.load(kind).faults]:
        raise PluginError("\n".join(map(str, faults)))
    return plan(job)
