"""A cache of compiled kernels that is never stale, and cannot make a program fail.

A kernel freezes the constants and the kernels that it uses, but Numba's own cache looks only at the kernel's own file.
Here an entry holds only as long as none of the project's mathematical code has changed.

Numba's cache also trusts its files. A damaged one raises an error on every later run, or is run as machine code. A
full disk raises too, and two processes that save at once can leave one signature pointing at the code of another.

This cache keeps Numba's folders and file names: for each kernel an index (.nbi), and a file of code (.nbc) for each
signature. But every file ends in a checksum, and a file of code repeats its key. Whatever fails these checks counts
as missing, so the kernel is compiled and the file is replaced. What cannot be saved is simply not saved.

All this rests on Numba's private modules. So any error here counts as a miss, and `jit.py` can do without this file.
"""

import pickle
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from hashlib import sha256
from importlib import import_module
from itertools import count
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import Cache, FunctionCache
from numba.core.compiler_lock import global_compiler_lock
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from .files import write_atomically
from .resources import resource_folder

LONGEST_WAIT = 30
"""The seconds to wait for another process that is compiling the same kernel. It may have been suspended."""

OWN_MODULES = "costas."
"""How the names of the modules begin whose kernels are cached. Nobody can know what another's kernel has frozen."""

_CHECKSUM_SIZE = sha256().digest_size


def _code_hash() -> str:
    """Return a hash of all the source that one of our kernels may have drawn on."""
    core = Path(__file__).resolve().parent.parent
    folders = [core, *(resource_folder("data").with_name(name) for name in ("generators", "analyses"))]
    sources = sorted({path for folder in folders for path in folder.rglob("[!.]*.py")})
    return sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


_CODE_AT_START = _code_hash()


def attach_cache(dispatcher: Any) -> None:
    """Make one of the project's own kernels keep its code on disk, if there is any folder that can be written."""
    if not dispatcher.py_func.__module__.startswith(OWN_MODULES):
        return
    try:
        cache, compile_or_load = _Cache(dispatcher.py_func), dispatcher.compile
    except Exception:
        return

    def compile_in_turn(signature: Any) -> Any:
        # Numba's lock comes first, so that two threads never take the two locks in opposite sequences.
        with global_compiler_lock, cache.turn:
            return compile_or_load(signature)

    dispatcher._cache, dispatcher.compile = cache, compile_in_turn


@contextmanager
def without_numba_cache() -> Iterator[None]:
    """Make `cache=True` do nothing for the functions that are defined or compiled in the `with` block.

    Numba's own cache would run a plugin's stale kernel. Outside the block, it serves the host program as usual.
    """
    usual = {
        name: getattr(Cache, name) for name in ("enable", "load_overload", "save_overload") if hasattr(Cache, name)
    }
    for name in usual:
        setattr(Cache, name, lambda cache, *_: cache.disable())
    try:
        yield
    finally:
        for name, method in usual.items():
            setattr(Cache, name, method)


class _Cache(FunctionCache):  # type: ignore[misc]
    """One kernel's cache. Of the processes that miss it at once, one compiles, and the others wait and then load."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._enabled = True  # Even if it is a plugin that first imports the kernel.
        stem = Path(self.cache_path, self._impl.filename_base)
        self._cache_file = _Files(stem, self._impl.locator.get_source_stamp())
        self._lock_path = f"{stem}.lock"
        self.turn = ExitStack()
        """Holds the lock between processes, from a miss until the compilation has ended."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        if (compiled := self._load(signature, context)) is not None:
            return compiled
        with suppress(ImportError, AttributeError):
            _prepare_to_compile()
        from filelock import FileLock  # It is slow to import, and most runs have no miss.

        with suppress(OSError, NotImplementedError):  # A timeout is an OSError. Without the lock, only time is lost.
            self.turn.enter_context(FileLock(self._lock_path, timeout=LONGEST_WAIT))
        return self._load(signature, context)

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):
            if _code_hash() == _CODE_AT_START:  # Otherwise this process may have imported either version.
                self._save_overload(signature, compiled)

    def _load(self, signature: Any, context: Any) -> Any:
        try:
            _prepare_to_load(context)
            return self._load_overload(signature, context)
        except Exception:  # Even a sound file fails to load if it names a module that has since moved.
            return None


def _prepare_to_load(context: Any) -> None:
    """Define the symbols that compiled code may refer to: those of Numba's runtime, and its secrets for hashing text.

    Numba's own cache would load the whole compiler here, and SciPy with it, which doubles the time to start.
    """
    rtsys.initialize(context)
    import_module("numba.cpython.hashing")


def _prepare_to_compile() -> None:
    """Import the part of Numba that would load SciPy's BLAS only to see that it is there.

    That BLAS takes a fifth of a second and 100 MB of address space, and hangs if a limit denies it those. A kernel
    that does use it still loads it.
    """
    linalg: Any = import_module("numba.np.linalg")
    ensure_blas, linalg.ensure_blas = linalg.ensure_blas, lambda: None
    try:
        import_module("numba.np.arraymath")
    finally:
        linalg.ensure_blas = ensure_blas


class _Files:
    """One kernel's index and files of code, with the methods that Numba calls."""

    def __init__(self, stem: Path, source_stamp: object) -> None:
        self._stem = stem
        self._origin = repr((numba.__version__, source_stamp, _CODE_AT_START)).encode()

    def load(self, key: object) -> Any:
        number = self._index().get(key)
        stored = self._read(f"{number}.nbc") if number else None
        return stored["code"] if stored and stored["key"] == key else None

    def save(self, key: object, code: object) -> None:
        index = self._index()
        index.setdefault(key, next(number for number in count(1) if number not in index.values()))
        self._write(f"{index[key]}.nbc", {"key": key, "code": code})
        self._write("nbi", index)

    def flush(self) -> None:
        with suppress(OSError):
            self._write("nbi", {})

    def _index(self) -> dict[object, int]:
        return self._read("nbi") or {}

    def _read(self, suffix: str) -> Any:
        """Return what a file holds, or None if it is missing, damaged, or from other source code or Numba."""
        try:
            content = Path(f"{self._stem}.{suffix}").read_bytes()
            pickled, checksum = content[:-_CHECKSUM_SIZE], content[-_CHECKSUM_SIZE:]
            return pickle.loads(pickled) if checksum == self._checksum(pickled) else None
        except Exception:  # Unpickling can raise anything.
            return None

    def _write(self, suffix: str, value: object) -> None:
        pickled = dumps(value)
        write_atomically(Path(f"{self._stem}.{suffix}"), pickled + self._checksum(pickled), durable=False)

    def _checksum(self, pickled: bytes) -> bytes:
        return sha256(self._origin + pickled).digest()
