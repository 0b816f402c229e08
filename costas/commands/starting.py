"""How a command starts: without the threads and the reserved memory that it has no use for."""

import os
import sys
from contextlib import suppress

_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
_M_ARENA_MAX = -8  # From glibc's malloc.h.


def forgo_blas_threads() -> None:
    """Keep NumPy and SciPy from starting a thread for each core as they load, unless the user has set the number.

    Each of those threads takes a large buffer, and OpenBLAS hangs if a limit on memory denies it one. The commands
    have no use for them, because they share their work among threads or processes of their own.
    """
    for name in _THREAD_SETTINGS:
        os.environ[name] = os.environ.get(name) or "1"


def share_one_heap_if_limited() -> None:
    """Under `ulimit -v`, keep glibc from reserving 64 MB for each thread. LLVM aborts if that leaves it too little."""
    if sys.platform == "linux":
        import resource

        if resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY:
            import ctypes

            with suppress(AttributeError):  # Another C library has no such setting.
                ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
