"""Searches and sweeps on a real scheduler, whose workers die, fall silent, are missing, or have the wrong software."""

import pickle
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from pathlib import Path

import distributed
import loopback_cluster as remote
import psutil
import pytest
from support import rows, wait_until

from costas import CostasError, search, sweep
from costas.commands import search as search_command
from costas.generators.lists.stored import EXHAUSTIVE
from costas.runtime import cluster as cluster_module
from costas.runtime import cluster_link, progress
from costas.runtime.executor import execute
from costas.runtime.tasks import Part
from costas.sweeps import tasks as sweep_tasks


@pytest.fixture
def cluster(monkeypatch):
    monkeypatch.setattr(cluster_link, "SECONDS_BETWEEN_LOOKS", 0.05)
    with closing(remote.Cluster()) as started:
        yield started


@pytest.fixture
def in_background(cluster):
    """Start `execute` on the cluster, and return the future of its results."""
    with ThreadPoolExecutor(1) as pool:
        yield lambda function, tasks: pool.submit(lambda: dict(execute(function, tasks, scheduler=cluster.address)))
        cluster.close()


def wait_for_message(capsys, words):
    seen = []
    wait_until(lambda: seen.append(capsys.readouterr().err) or words in "".join(seen))
    return "".join(seen)


def test_a_cluster_gives_the_same_results_though_a_worker_is_killed(cluster, monkeypatch):
    doomed = cluster.add_worker()

    def replace_the_worker(progress):
        if progress.done == 10:
            doomed.kill()
            cluster.add_worker()

    found = search(17, scheduler=cluster.address, checkpoint="run", progress=replace_the_worker)
    assert (found, doomed.is_alive()) == (rows(EXHAUSTIVE.read(17)[1]), False)
    monkeypatch.setattr(sweep_tasks, "TASK_SIZE", 2000)
    for name in ("welch-both", "golomb"):
        assert sweep(name, range(7, 30), scheduler=cluster.address) == sweep(name, range(7, 30))


@pytest.fixture
def patience(monkeypatch):
    monkeypatch.setattr(cluster_link, "SECONDS_OF_PATIENCE", 2)
    return 2


def suspend(process):
    psutil.Process(process.pid).suspend()


def resume(process):
    psutil.Process(process.pid).resume()


def test_a_search_and_a_sweep_go_on_without_a_silent_worker(cluster, monkeypatch, capsys):
    sleeper, _ = cluster.add_worker(), cluster.add_worker()
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", 0.2)
    monkeypatch.setattr(sweep_tasks, "TASK_SIZE", 2000)
    done, log = [], []

    def search_and_suspend(order, progress, **options):
        def watch(report):
            progress(report)
            done.append(report.done)
            if report.done == 10:
                suspend(sleeper)

        return search(order, progress=watch, **options)

    def has_stalled_at_the_count_shown():
        count = len(done)
        time.sleep(0.5)
        log.append(capsys.readouterr().err)
        return count == len(done) > 10 and f"shards: {done[-1]} of 64" in "".join(log)

    monkeypatch.setattr("costas.enumeration.search", search_and_suspend)
    with ThreadPoolExecutor(1) as pool:
        run = pool.submit(search_command.command, 16, scheduler=cluster.address)
        wait_until(lambda: run.done() or has_stalled_at_the_count_shown())
        assert not run.done()
        monkeypatch.setattr(cluster_link, "SECONDS_OF_PATIENCE", 2)
        run.result(120)
    printed = capsys.readouterr()
    assert (printed.out, done) == (EXHAUSTIVE.read(16)[1], list(range(65)))
    assert f"the worker at {sleeper.address} has been silent" in "".join(log) + printed.err

    resume(sleeper)
    swept = sweep("golomb", range(7, 30), scheduler=cluster.address, progress=lambda q: q == 11 and suspend(sleeper))
    assert swept == sweep("golomb", range(7, 30))


def test_a_silent_worker_does_not_keep_a_whole_from_the_others(cluster, in_background, patience, tmp_path, capsys):
    sleeper = cluster.add_worker()
    parts = [Part("the whole", tmp_path) for _ in range(12)]
    run = in_background(remote.wait_in_part, parts)
    wait_until(Path(f"running-{sleeper.pid}").exists)
    suspend(sleeper)
    other = cluster.add_worker()
    Path("released").touch()
    assert run.result(60) == dict.fromkeys(parts, (other.pid, "the whole"))
    assert f"the worker at {sleeper.address} has been silent" in capsys.readouterr().err


def test_a_worker_that_is_silent_from_the_start_holds_nothing_up(cluster, in_background):
    suspend(cluster.add_worker())
    other = cluster.add_worker()
    assert set(in_background(remote.process_id, range(20)).result(15).values()) == {other.pid}


def test_a_worker_that_wakes_up_is_used_again_and_no_task_comes_twice(cluster, patience, tmp_path, capsys):
    sleeper, other = cluster.add_worker(), cluster.add_worker()
    parts = [Part(number, tmp_path) for number in range(60)]
    with ThreadPoolExecutor(1) as pool, closing(cluster):
        run = pool.submit(lambda: list(execute(remote.wait_in_part, parts, scheduler=cluster.address)))
        wait_until(lambda: all(Path(f"running-{worker.pid}").exists() for worker in (sleeper, other)))
        suspend(sleeper)
        wait_for_message(capsys, f"{sleeper.address} has been silent")
        resume(sleeper)
        wait_for_message(capsys, f"{sleeper.address} answers again")
        Path("released").touch()
        results = run.result(60)
    assert sorted(whole for _, (_, whole) in results) == list(range(60))
    assert sleeper.pid in {pid for _, (pid, whole) in results if whole > 20}


def test_a_long_task_is_not_silence_and_nor_is_a_silent_scheduler(cluster, in_background, monkeypatch, capsys):
    monkeypatch.setattr(cluster_link, "SECONDS_OF_PATIENCE", 3)
    worker = cluster.add_worker()
    run = in_background(remote.wait_for_release, [Path.cwd()])
    wait_until(Path(f"running-{worker.pid}").exists)
    time.sleep(3.5)
    suspend(cluster.scheduler)
    messages = wait_for_message(capsys, f"the scheduler at {cluster.address} has been silent")
    resume(cluster.scheduler)
    time.sleep(0.5)
    Path("released").touch()
    assert run.result(60) == {Path.cwd(): worker.pid}
    assert "the worker at" not in messages + capsys.readouterr().err


def test_a_task_that_silences_every_worker_still_ends(cluster, in_background, patience, capsys):
    cluster.add_worker(), cluster.add_worker()
    assert in_background(remote.hold_the_interpreter, [2 * patience]).result(60) == {4: 4}
    assert "has been silent" in capsys.readouterr().err


def test_a_task_outlives_six_workers_in_turn(cluster, in_background, tmp_path):
    part = Part("the whole", tmp_path)
    run = in_background(remote.wait_in_part, [part])
    for _ in range(6):
        worker = cluster.add_worker()
        wait_until(Path(f"running-{worker.pid}").exists)
        worker.kill()
    Path("released").touch()
    last = cluster.add_worker()
    assert run.result(120) == {part: (last.pid, "the whole")}


def test_a_task_that_kills_every_worker_is_given_up(cluster, in_background, monkeypatch):
    monkeypatch.setattr(cluster_module, "MOST_LOST_WORKERS", 5)
    workers = [cluster.add_worker() for _ in range(4)]  # Dask itself gives up after these.
    run = in_background(remote.die_on_three, [3])
    wait_until(lambda: not any(worker.is_alive() for worker in workers))
    assert not run.done()
    # Those four count as one if they are seen to be gone before Dask's report comes, so up to four more are needed.
    while not run.done() and len(workers) < 8:
        workers.append(cluster.add_worker())
        wait_until(lambda: run.done() or not workers[-1].is_alive())
        wait([run], timeout=2)
    with pytest.raises(CostasError, match=r"[5-8] workers in turn died.*The task: 3"):
        run.result(120)


def test_a_task_that_raises_is_tried_again_but_not_for_ever(cluster, tmp_path):
    cluster.add_worker()
    assert [result for _, result in execute(remote.fail_once, [tmp_path / "x"], scheduler=cluster.address)] == [
        "mended"
    ]
    with pytest.raises(ValueError, match="invalid literal"):
        list(execute(int, ["x"], scheduler=cluster.address))


def test_ctrl_c_frees_the_worker_for_the_next_run(cluster, in_background, tmp_path):
    worker = cluster.add_worker()

    def tasks():
        yield tmp_path
        wait_until(Path(f"running-{worker.pid}").exists)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        list(execute(remote.wait_for_release, tasks(), scheduler=cluster.address))
    assert in_background(abs, [-1]).result(60) == {-1: 1}


def test_with_no_worker_it_says_so_and_waits(cluster, in_background, capsys):
    run = in_background(abs, [-1])
    wait_for_message(capsys, f"the scheduler at {cluster.address} has no workers")
    cluster.add_worker()
    assert run.result(120) == {-1: 1}


def test_workers_with_the_wrong_software_are_named_and_get_no_work(cluster, capsys):
    complaints = {
        remote.lack_the_package: "does not have Costas Atlas installed",
        remote.have_another_version: "has version 0.9 of Costas Atlas",
        remote.have_other_code: "has another version of Costas Atlas, or a broken installation",
    }
    for defect in complaints:
        cluster.add_worker(defect)
    with pytest.raises(CostasError, match="no worker can be used") as refusal:
        search(8, scheduler=cluster.address)
    sound = cluster.add_worker()
    assert {pid for _, pid in execute(remote.process_id, range(12), scheduler=cluster.address)} == {sound.pid}
    warnings = capsys.readouterr().err
    for complaint in complaints.values():
        assert complaint in str(refusal.value)
        assert warnings.count(complaint) == 1


def test_a_lost_scheduler_ends_the_run(cluster, in_background, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "SECONDS_TO_CONNECT", 3)
    worker = cluster.add_worker()
    run = in_background(remote.wait_for_release, [tmp_path])
    wait_until(Path(f"running-{worker.pid}").exists)
    cluster.scheduler.kill()
    with pytest.raises(CostasError, match="lost the connection"):
        run.result(120)


def test_the_memory_of_the_scheduler_does_not_grow_with_the_tasks(cluster):
    cluster.add_worker()
    size, scheduler, used = 2_000_000, psutil.Process(cluster.scheduler.pid), []
    list(execute(abs, [1], scheduler=cluster.address))
    before = scheduler.memory_info().rss
    wholes = (bytes([number]) * size for number in range(20))
    for part, result in execute(
        remote.read_part, (Part(whole, i) for whole in wholes for i in range(5)), scheduler=cluster.address
    ):
        assert result == part.whole[0]
        used.append(scheduler.memory_info().rss - before)
    assert len(used) == 100
    assert max(used) < 15 * size


def test_a_family_is_sent_once_for_all_its_tasks(cluster, monkeypatch):
    cluster.add_worker()
    submitted, submit = [], distributed.Client.submit

    def recording(client, *arguments, **options):
        submitted.append(sum(len(pickle.dumps(each)) for each in arguments))
        return submit(client, *arguments, **options)

    monkeypatch.setattr(distributed.Client, "submit", recording)
    monkeypatch.setattr(sweep_tasks, "TASK_SIZE", 1)
    (row,) = sweep("golomb", [53], scheduler=cluster.address)
    assert len(submitted) > 10
    assert sum(submitted) < 1.5 * 2 * row["size"] * row["order"]  # A dot takes two bytes.
