"""The one way that kernels are compiled."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import Any, TypeVar, cast

import numba
import numpy as np

try:
    from .kernel_cache import attach_cache, without_numba_cache
except ImportError:  # A later Numba may move its private modules. Each process then compiles its own kernels.
    attach_cache, without_numba_cache = lambda dispatcher: None, nullcontext  # type: ignore[assignment]

__all__ = ["kernel", "lean_kernel", "without_numba_cache"]

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile a function with Numba when it is first called. It runs on one thread, and releases the GIL.

    A plugin's kernel is compiled again in each process, so that it never runs with outdated constants. The project's
    own kernels are cached on disk until any of its code changes.

    Run kernels under a thread pool rather than with `parallel=True`, whose OpenMP layer kills forked child processes.

    Args:
        function: A function that Numba can compile in nopython mode.

    Returns:
        The compiled function, which Python and other kernels can call.
    """
    return _compiled(function)


def lean_kernel(function: F) -> F:
    """Compile like `kernel`, but in less time, for a function that is handed every array that it needs.

    The function cannot create or return an array, and a division by zero goes unnoticed.
    """
    return _compiled(function, _nrt=False, error_model="numpy", no_cfunc_wrapper=True)


def _compiled(function: F, **options: object) -> F:
    compiled = numba.njit(nogil=True, **options)(function)
    if compiled is function:  # NUMBA_DISABLE_JIT is set. Compiled integers wrap around with no warning, so these do.
        return np.errstate(over="ignore")(function)
    attach_cache(compiled)
    return cast("F", compiled)
