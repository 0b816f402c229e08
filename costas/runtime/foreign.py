"""Running a third party's code, which may change the current folder, run a stale kernel, or end the process."""

import os
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

NOTE_BYTES = 1024

_lock = threading.Lock()
_notes: list[str] = []
"""What is running now, the latest last. Plugins may call each other, and a host program may have several threads."""
_precautions = ExitStack()
_folders: dict[str, Path] = {}
"""Where each distribution has left the current folder, if it has changed it."""
_board: Any = None


@contextmanager
def foreign_code(distribution: str, note: str) -> Iterator[None]:
    """Run a distribution's code in the `with` block. The note says what that is, in case the process dies there."""
    from .jit import without_numba_cache  # Listing our own plugins does without Numba.

    with _lock:
        if not _notes:
            _precautions.enter_context(_own_folder(distribution))
            _precautions.enter_context(without_numba_cache())
        _notes.append(note)
        _post()
    try:
        yield
    finally:
        with _lock:
            _notes.remove(note)
            _post()
            if not _notes:
                _precautions.close()


def post_notes_on(board: Any) -> None:
    """From now on, keep the present note in a shared ctypes array of NOTE_BYTES characters, for another process."""
    global _board
    _board = board


def _post() -> None:
    if _board is not None:
        _board.value = _notes[-1].encode(errors="replace")[:NOTE_BYTES] if _notes else b""


@contextmanager
def _own_folder(distribution: str) -> Iterator[None]:
    """Let a distribution find the current folder as it left it, and keep its changes from everybody else."""
    ours = _current_folder()
    with suppress(KeyError, OSError):
        os.chdir(_folders.pop(distribution))
    try:
        yield
    finally:
        theirs = _current_folder()
        if ours and theirs != ours:
            os.chdir(ours)
            if theirs:
                _folders[distribution] = theirs


def _current_folder() -> Path | None:
    try:
        return Path.cwd()
    except OSError:  # It has been deleted.
        return None
