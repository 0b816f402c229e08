"""The graph of steps, and the workers that run it."""

import os
import sys
import traceback
from concurrent.futures import Future
from pathlib import Path
from threading import Timer

import pytest

from costas import CostasError
from costas.site_builder.engine.cache import Cache
from costas.site_builder.engine.draft import Draft
from costas.site_builder.engine.report import Report
from costas.site_builder.engine.sources import Sources
from costas.site_builder.engine.steps import Graph
from costas.site_builder.engine.workers import Worker, Workers, start_workers


def plain_worker():
    """Each step's first argument is its Results."""
    return Worker(Cache(Path("cache")), Draft(Path("new"), Path("old")), {"code": Sources([])}, lambda results: results)


def test_workers_spread_over_the_lanes_and_steps_get_the_values_of_earlier_ones():
    started = []

    def start(call):
        started.append(call.arguments[0])
        future = Future()
        future.set_result((call.function(*call.arguments), Report()))
        return future

    graph = Graph()
    numbers = [graph.add("code", lane, int, text) for lane, text in zip("aab", "123", strict=True)]
    total = graph.add("code", "c", sum, numbers)
    graph.run(Workers(2, start))
    assert (started, total.value) == (["1", "3", "2", [1, 2, 3]], 6)


def test_the_earliest_error_is_reported_whichever_comes_first():
    def start(call):
        future, (text,) = Future(), call.arguments
        Timer(0.2 if text == "earlier" else 0, future.set_exception, [ValueError(text)]).start()
        return future

    graph = Graph()
    for text in ("earlier", "later"):
        graph.add("code", "lane", int, text)
    with pytest.raises(ValueError, match="earlier"):
        graph.run(Workers(2, start))


def write(results):
    results.fetch("topic", "item", None, lambda: results.write("file", b"content"))


def read(results):
    return results.read("file")


def test_a_step_reads_only_the_files_that_the_plan_gives_it():
    with start_workers(plain_worker(), 0) as workers:
        graph = Graph()
        reader = graph.add("code", "lane", read, reads=[graph.add("code", "lane", write)])
        graph.run(workers)
        assert reader.value == b"content"
        graph = Graph()
        graph.add("code", "lane", read)
        with pytest.raises(LookupError, match="does not let read read file"):
            graph.run(workers)


def test_a_worker_that_dies_is_reported():
    graph = Graph()
    graph.add("code", "lane", os._exit)
    worker = Worker(Cache(Path()), Draft(Path(), Path()), {"code": Sources([])}, bool)
    with (
        pytest.raises(CostasError, match=r"a worker of the build died \(exit code 1\)"),
        start_workers(worker, 2) as workers,
    ):
        graph.run(workers)


def test_there_may_be_more_workers_than_a_process_pool_takes_on_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    graph = Graph()
    steps = [graph.add("code", "lane", process_id, name=number) for number in range(62)]
    with start_workers(plain_worker(), 62) as workers:
        graph.run(workers)
    assert len({step.value for step in steps}) == 62


def process_id(_):
    return os.getpid()


def test_an_error_in_a_worker_keeps_its_traceback():
    graph = Graph()
    graph.add("code", "lane", read)
    with pytest.raises(LookupError) as caught, start_workers(plain_worker(), 1) as workers:
        graph.run(workers)
    assert 'return results.read("file")' in "".join(traceback.format_exception(caught.value))
