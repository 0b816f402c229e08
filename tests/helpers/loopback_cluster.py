"""A real Dask scheduler and workers on loopback, each in a process of its own, and some tasks for them."""

import asyncio
import ctypes
import logging
import multiprocessing
import os
import sys
import time
from importlib import metadata
from pathlib import Path

import dask
import distributed

from costas.runtime.executor import stop_if_abandoned

LOOPBACK = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}

# Forks of a process that has already imported Dask start in a fraction of the time.
_processes = multiprocessing.get_context("forkserver")
_processes.set_forkserver_preload(["distributed", "distributed.http.worker.prometheus", "costas.runtime.cluster"])


class Cluster:
    def __init__(self):
        self._started = []
        self.scheduler, self.address = self._start(None, None)

    def add_worker(self, defect=None):
        """Start a worker with one thread, and return its process, with its `address`, once it has joined."""
        process, process.address = self._start(self.address, defect)
        return process

    def close(self):
        for process in self._started:
            process.kill()
            process.join()

    def _start(self, scheduler, defect):
        ours, theirs = _processes.Pipe()
        self._started.append(process := _processes.Process(target=_serve, args=(scheduler, defect, theirs)))
        process.start()
        assert ours.poll(120)
        return process, ours.recv()


def _serve(scheduler, defect, pipe):
    async def serve():
        server = distributed.Worker(scheduler, nthreads=1, **LOOPBACK) if scheduler else None
        async with server or distributed.Scheduler(port=0, **LOOPBACK) as node:
            if defect:
                defect()
            pipe.send(node.address)
            await node.finished()

    logging.disable()
    dask.config.set({"distributed.comm.timeouts.connect": "5s"})  # How long to keep calling a dead worker.
    asyncio.run(serve())


def _replace_distribution(replacement):
    found = metadata.distribution
    metadata.distribution = lambda name: replacement() if name == "costas-atlas" else found(name)


def lack_the_package():
    _replace_distribution(lambda: metadata.Distribution.from_name("no-such-package"))


def have_another_version():
    _replace_distribution(lambda: type("Distribution", (), {"version": "0.9"}))


def have_other_code():
    del sys.modules["costas.runtime.cluster"].run_on_worker


def process_id(_):
    time.sleep(0.02)
    return os.getpid()


def wait_for_release(folder):
    """Say which process runs this task, then work until the file `released` appears."""
    Path(folder, f"running-{os.getpid()}").touch()
    while not Path(folder, "released").exists():
        stop_if_abandoned()
        time.sleep(0.01)
    return os.getpid()


def hold_the_interpreter(seconds):
    """Keep the worker from doing anything else, its reports included."""
    ctypes.PyDLL(None).sleep(seconds)
    return seconds


def wait_in_part(part):
    return wait_for_release(part.piece), part.whole


def die_on_three(number):
    return os._exit(1) if number == 3 else number


def fail_once(path):
    if not Path(path).exists():
        Path(path).touch()
        raise MemoryError
    return "mended"


def read_part(part):
    return part.whole[part.piece]
