"""Checkpoints: a search gives the same list however often it is stopped."""

import signal
import subprocess
from contextlib import ExitStack
from pathlib import Path

import pytest
from filelock import FileLock
from support import COSTAS, costas, wait_until

from costas import InputError, search
from costas.generators.lists.stored import EXHAUSTIVE

JOURNAL = Path("run/shards.journal")


def lines():
    return JOURNAL.read_bytes().splitlines() if JOURNAL.exists() else []


def start(stack, *command, **options):
    process = stack.enter_context(subprocess.Popen(list(map(str, command)), text=True, **options))
    stack.callback(process.kill)
    return process


@pytest.mark.slow
def test_a_run_survives_ctrl_c_and_a_kill():
    command = [COSTAS, "search", 17, "--threads", 1, "--checkpoint", "run"]
    for how, code in ((signal.SIGINT, 130), (signal.SIGKILL, -9)):
        with ExitStack() as stack:
            enough = len(lines()) + 10
            process = start(stack, *command)
            wait_until(lambda enough=enough: len(lines()) > enough)
            process.send_signal(how)
            assert process.wait() == code
    result = costas(*command[1:])
    assert result.stdout == EXHAUSTIVE.read(17)[1]
    assert "resuming" in result.stderr
    shards = [line.partition(b'"shard":')[2].partition(b",")[0] for line in lines()[1:]]
    assert sorted(map(int, shards)) == list(range(len(shards)))


@pytest.mark.parametrize(
    ("damage", "least_redone"),
    [
        (lambda data: data[:-20], 1),
        (lambda data: data.replace(b"[[", b"[ [", 2), 2),
        (lambda data: data[9:], 0),
        (lambda _: b"\xff", 9),
    ],
    ids=["torn", "altered", "no heading", "ruined"],
)
def test_damaged_shards_are_redone(damage, least_redone):
    whole, reports = search(14, checkpoint="run"), []
    JOURNAL.write_bytes(damage(JOURNAL.read_bytes()))
    assert search(14, checkpoint="run", progress=reports.append) == whole
    assert len(reports) - 1 >= least_redone
    reports.clear()
    assert search(14, checkpoint="run", progress=reports.append) == whole
    assert len(reports) == 1


def test_a_checkpoint_of_another_search_is_refused_by_name():
    search(9, checkpoint="run")
    before = JOURNAL.read_bytes()
    with pytest.raises(InputError, match=r"is for order 9.*order 10"):
        search(10, checkpoint="run")
    with pytest.raises(InputError, match=r"shard plan all-9-.*symmetric-9-"):
        search(9, symmetric=True, checkpoint="run")
    assert JOURNAL.read_bytes() == before


def test_a_checkpoint_serves_one_search_at_a_time():
    with FileLock("run/shards.lock"):
        result = costas("search", 8, "--checkpoint", "run")
    assert (result.returncode, "another search" in result.stderr) == (2, True)


@pytest.mark.slow
def test_a_run_of_years_is_announced_first():
    with ExitStack() as stack:
        process = start(stack, COSTAS, "search", 31, "--threads", 1, stderr=subprocess.PIPE)
        assert "years" in process.stderr.readline()
