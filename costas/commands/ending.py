"""How a command ends. Exit 1 means "the answer is no", so nothing else may ever give it."""

import errno
import gc
import io
import os
import stat
import sys
from typing import NoReturn

import typer

from ..errors import CostasError
from ..runtime.files import writing_to
from ..runtime.progress import say
from .starting import forgo_blas_threads, share_one_heap_if_limited


def run(app: typer.Typer) -> None:
    """Run a command. An error ends in a message and exit 2, and a closed pipe ends quietly."""
    forgo_blas_threads()
    share_one_heap_if_limited()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # Not every terminal has "φ".
    gc.set_threshold(200_000)  # Importing Numba and reading long lists make many objects, and little garbage.
    try:
        with writing_to("standard output"):  # Whatever writes a file has named it by now.
            try:
                app()
            finally:
                gc.freeze()  # Spare the collection at exit.
                sys.stdout.flush()
    except SystemExit as ending:
        if ending.code in (None, 0, 2) or isinstance(ending.__context__, typer.Exit):
            raise
        _fail(_cause_of(ending))
    except Exception as error:
        _fail(error)


def _cause_of(ending: SystemExit) -> BaseException:
    """Return what lies behind an exit that no command asked for. Typer gives 1 for a closed pipe and for EOFError."""
    cause = ending.__context__ or ending
    return (cause.__context__ or cause) if isinstance(cause, typer.Abort) else cause


def _is_closed_pipe(error: BaseException) -> bool:
    """Tell whether the reader of the output has gone. Windows says EINVAL for that, as it does for a bad file name."""
    if sys.platform == "win32" and isinstance(error, OSError) and (error.errno, error.filename) == (errno.EINVAL, None):
        return any(stat.S_ISFIFO(os.fstat(stream).st_mode) for stream in (1, 2))
    return isinstance(error, BrokenPipeError)


def _fail(error: BaseException) -> NoReturn:
    if _is_closed_pipe(error):
        for stream in (1, 2):  # Python would try again to write what is left as it exits, and change the code.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        sys.exit(0)
    if isinstance(error, KeyboardInterrupt):
        sys.exit(130)
    try:
        if os.environ.get("COSTAS_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        if isinstance(error, CostasError | OSError):
            say(f"error: {error}")
        elif isinstance(error, MemoryError):
            say("error: this machine ran out of memory")
        else:
            say(f"internal error: {type(error).__name__}: {error}\nCOSTAS_DEBUG=1 shows where it happened.")
        sys.stdout.flush()
    except OSError:  # The output itself is what failed. Python would try it again as it exits, and change the code.
        os._exit(2)
    sys.exit(2)
