"""The one way that kernels are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile `function` with Numba: serial, free of the GIL, and cached on disk where possible.

    Run kernels under a thread pool rather than with `parallel=True`, whose OpenMP layer kills forked
    children. Keep kernels that call each other in one file: the cache watches only the caller's.
    """
    try:
        return cast("F", numba.njit(nogil=True, cache=True)(function))
    except RuntimeError:  # Neither the install folder nor the user's cache folder is writable.
        return cast("F", numba.njit(nogil=True)(function))
