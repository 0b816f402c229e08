"""How a command starts: without the threads, the reserved memory and the imports that it has no use for."""

import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from enum import Enum
from functools import cache, partial
from pathlib import Path
from types import UnionType
from typing import Any, get_args, get_origin, get_type_hints

import typer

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


def command_line_of(app: typer.Typer) -> Any:
    """Return an app's command line, changed so that it reads plain values itself.

    Typer loads pydantic to convert any value at all, which takes as long as a whole build that has nothing to do.
    Every value that is wrong or unusual still goes to Typer.
    """
    group: Any = typer.main.get_command(app)
    for command in (group, *group.commands.values()):
        command.get_help_option = partial(_help_option, command.get_help_option)
        for parameter in command.params:
            parameter.process_value = partial(_value_of, command.callback, parameter, parameter.process_value)
    return group


def _help_option(usual: Callable[[Any], Any], context: Any) -> Any:
    """Return the --help that Typer adds to a command, changed so that it does nothing unless it is given."""
    option = usual(context)
    option.process_value = lambda context, value: value and type(option).process_value(option, context, value)
    return option


def _value_of(function: Any, parameter: Any, usual: Callable[[Any, Any], Any], context: Any, value: Any) -> Any:
    hint = _hints(function).get(parameter.name)
    if hint and not parameter.callback and (value not in (None, ()) or not parameter.required):
        try:
            return _plain(value, *get_args(hint)[:2])
        except (ValueError, TypeError):
            pass
    return usual(context, value)


@cache
def _hints(function: Any) -> dict[str, Any]:
    return get_type_hints(function, include_extras=True)


def _plain(value: Any, kind: Any, option: Any) -> Any:
    """Return a value as its type, or raise ValueError if there is any doubt about it."""
    if get_origin(kind) is UnionType:
        kind = get_args(kind)[0]  # The other is None.
    if get_origin(kind) is list and isinstance(value, list | tuple | None):
        return [_plain(each, get_args(kind)[0], option) for each in value or ()]
    if value is None or (kind is str and isinstance(value, str)):
        return value
    if kind is int and re.fullmatch("[0-9]{1,9}", str(value)) and _is_in_range(int(value), option):
        return int(value)
    if kind is Path and (os.access(value, os.R_OK) or not os.path.lexists(value)):
        return Path(value)
    if issubclass(kind, Enum):
        return kind(value)
    raise ValueError


def _is_in_range(number: int, option: Any) -> bool:
    return (option.min is None or option.min <= number) and (option.max is None or number <= option.max)
