"""The processes of a build. Whatever runs in one, the build can stop it, outlives it, and can say what it was doing."""

import multiprocessing
import os
import signal
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from costas.errors import CostasError, PluginError
from costas.runtime.bytecode import distrust_old_bytecode
from costas.runtime.foreign import NOTE_BYTES, post_notes_on

START_METHOD = "fork" if sys.platform == "linux" else "spawn"
"""A fork has the libraries loaded already. It is made before any thread starts."""

SECONDS_BETWEEN_LOOKS = 0.5
"""A wait without a limit cannot be interrupted on Windows, and would not see every death."""

_KILL = getattr(signal, "SIGKILL", signal.SIGTERM)


class Process:
    """A process that calls one function on each argument that it is sent.

    Python's process pool would not do: it cannot tell which of its processes has died, and on Windows it takes only 61.
    """

    def __init__(self, context: Any, function: Callable[[Any], Any]) -> None:
        self._board = context.RawArray("c", NOTE_BYTES)
        self._pipe, theirs = context.Pipe()
        self.child = context.Process(target=_serve, args=(function, theirs, self._board))
        with theirs:
            self.child.start()

    @property
    def note(self) -> str:
        """Which of a third party's plugins is running in it, and on what. It is empty if none is."""
        return str(self._board.value.decode(errors="replace"))

    def call(self, argument: object) -> Any:
        """Return what the function returns, or raise what it raises. If the process dies, raise CostasError."""
        try:
            self._pipe.send(argument)
            while not self._pipe.poll(SECONDS_BETWEEN_LOOKS):
                if not self.child.is_alive():  # A process that it started is keeping the pipe open.
                    raise EOFError
            value, error = self._pipe.recv()
        except (EOFError, OSError):
            raise self._death() from None
        if error:
            raise error
        return value

    def _death(self) -> CostasError:
        while (code := self.child.exitcode) is None:
            self.child.join(SECONDS_BETWEEN_LOOKS)
        died = f"a worker of the build died ({signal.strsignal(-code) if code < 0 else f'exit code {code}'})"
        advice = "If memory ran out, a lower --threads needs less."
        if not self.note:
            return CostasError(f"{died}. A plugin may have damaged it. {advice}")
        return PluginError(f"{died} in {self.note}" + (f". {advice}" if code == -_KILL else ""))


@contextmanager
def started(function: Callable[[Any], Any], count: int) -> Iterator[list[Process]]:
    """Start some processes. They end with the `with` block, or with this process, whatever they are doing."""
    context: Any = multiprocessing.get_context(START_METHOD)
    with ExitStack() as stack:
        processes = []
        for _ in range(count):
            processes.append(Process(context, function))
            stack.callback(_stop, processes[-1].child)
        guard = context.Process(target=_guard, args=([each.child.pid for each in processes],))
        guard.start()
        stack.callback(_stop, guard)
        yield processes


def _stop(child: Any) -> None:
    child.kill()
    child.join()


def _serve(function: Callable[[Any], Any], pipe: Any, board: Any) -> None:
    # On Ctrl-C, the build stops its processes itself. A plugin's subprocess would inherit SIG_IGN, and run on.
    signal.signal(signal.SIGINT, lambda *_: None)
    distrust_old_bytecode()  # A spawned process starts afresh.
    post_notes_on(board)
    with suppress(EOFError, BrokenPipeError):
        while True:
            argument = pipe.recv()
            outcome: tuple[Any, BaseException | None]
            try:
                outcome = function(argument), None
            except BaseException as error:
                error.add_note(f"In a worker of the build:\n{traceback.format_exc()}")  # Pickling drops the traceback.
                outcome = None, error
            sys.stdout.flush()  # What a plugin has printed would be lost when the process is stopped.
            pipe.send(outcome)


def _guard(workers: list[int]) -> None:
    """Kill the workers if the build is killed. They cannot see to that themselves while a loop holds Python's lock."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if build := multiprocessing.parent_process():
        build.join()
    for worker in workers:
        with suppress(OSError):
            os.kill(worker, _KILL)
