import _thread
import threading
import time

import pytest

from costas.runtime import progress
from costas.runtime.executor import execute, stop_if_abandoned


def test_ctrl_c_is_noticed_though_it_interrupts_no_wait():
    """As on Windows, `interrupt_main` only leaves a note for the main thread to find when it next runs."""
    was_abandoned = threading.Event()

    def task(_):
        time.sleep(0.1)
        _thread.interrupt_main()
        try:
            for _ in range(3000):
                time.sleep(0.01)
                stop_if_abandoned()
        except BaseException:
            was_abandoned.set()

    with pytest.raises(KeyboardInterrupt):
        list(execute(task, [1]))
    assert was_abandoned.is_set()


def test_a_log_shows_the_latest_progress_once_though_the_work_stalls(monkeypatch, capsys):
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", 0.05)
    with progress.meter("shards") as update:
        update(0, 64, "")
        update(60, 64, "")
        time.sleep(0.5)
        stalled = capsys.readouterr().err.splitlines()
        update(64, 64, "")
    assert (stalled[-1], stalled.count(stalled[-1])) == ("shards: 60 of 64", 1)
    assert capsys.readouterr().err == "shards: 64 of 64\n"
