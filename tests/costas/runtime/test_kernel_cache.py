"""Whatever is wrong with the cache of compiled kernels, a kernel gives the right answer, and the cache heals."""

import errno
import importlib.util
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numba
import pytest
from filelock import FileLock
from support import ROOT

from costas import search
from costas.enumeration import vector_kernel
from costas.runtime import kernel_cache

SOURCE = "from costas import kernel\n\n@kernel\ndef add(x):\n    return x + {}\n"


@pytest.fixture(autouse=True)
def _module(monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(Path("cache").resolve()))
    monkeypatch.setattr(kernel_cache, "OWN_MODULES", ("costas.", "adding"))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    Path("adding.py").write_text(SOURCE.format(1234567))
    yield
    sys.modules.pop("adding", None)


def imported():
    """Return the kernel as a new process would find it, with nothing compiled."""
    spec = importlib.util.spec_from_file_location("adding", Path("adding.py").resolve())
    sys.modules["adding"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.add


def run(argument=1):
    """Return the kernel's answer, and whether it had to be compiled."""
    add = imported()
    return add(argument), bool(add.stats.cache_misses)


def cached(pattern):
    return sorted(Path("cache").rglob(pattern))


DAMAGE = {
    "empty": lambda _: b"",
    "cut short": lambda data: data[: len(data) // 2],
    "zeroed": lambda data: bytes(len(data)),
    "one bit": lambda data: data[:99] + bytes([data[99] ^ 1]) + data[100:],
}


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_replaced(pattern, damage):
    run()
    (path,) = cached(pattern)
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    assert [run(), run()] == [(1234568, True), (1234568, False)]


def test_altered_machine_code_is_not_run():
    run()
    (path,) = cached("*.nbc")
    constant, other = (value.to_bytes(4, sys.byteorder) for value in (1234567, 1234560))
    path.write_bytes(path.read_bytes().replace(constant, other))
    assert run()[0] == 1234568


def test_the_code_of_another_signature_is_not_run():
    run(1), run(0.5)
    first, second = cached("*.nbc")
    second.write_bytes(first.read_bytes())
    assert [run(0.5), run(0.5), run(1)] == [(1234567.5, True), (1234567.5, False), (1234568, False)]


def test_the_code_of_an_earlier_source_is_not_run():
    run()
    (path,) = cached("*.nbc")
    earlier = path.read_bytes()
    Path("adding.py").write_text(SOURCE.format(7))
    run()
    path.write_bytes(earlier)
    assert run() == (8, True)


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS, errno.EACCES], ids=errno.errorcode.get)
def test_a_cache_that_cannot_be_written_is_done_without(code, monkeypatch):
    def refuse(*_, **__):
        raise OSError(code, os.strerror(code))

    add = imported()
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refuse)
        patch.setattr(FileLock, "acquire", refuse)
        assert add(1) == 1234568
    assert [path for path in cached("*") if path.is_file()] == []
    assert [run(), run()] == [(1234568, True), (1234568, False)]


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
def test_a_file_that_can_be_neither_read_nor_replaced_is_done_without(pattern):
    run()
    (path,) = cached(pattern)
    path.unlink()
    path.mkdir()
    assert run() == (1234568, True)


def test_a_process_that_hangs_while_compiling_does_not_hold_up_the_others(monkeypatch):
    monkeypatch.setattr(kernel_cache, "LONGEST_WAIT", 0.1)
    with FileLock(imported()._cache._lock_path), ThreadPoolExecutor(1) as pool:
        assert pool.submit(run).result(timeout=60) == (1234568, True)


def test_a_failed_compilation_releases_the_lock():
    add = imported()
    with pytest.raises(numba.TypingError):
        add(None)
    with FileLock(add._cache._lock_path, timeout=0) as lock:
        assert lock.is_locked


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_processes_that_start_together_compile_each_signature_once():
    script = """if True:
        from costas.runtime import kernel_cache
        kernel_cache.OWN_MODULES = "adding"
        import os, adding
        adding.add.targetctx.refresh()
        for argument in (1, 0.5, 1, 0.5):
            if not os.fork():
                os.write(1, f"{adding.add(argument)},{len(adding.add.stats.cache_misses)} ".encode())
                os._exit(0)
    """
    printed = subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"NUMBA_CACHE_DIR": "cache"})
    assert sorted(printed.split()) == [b"1234567.5,0", b"1234567.5,1", b"1234568,0", b"1234568,1"]
    assert [run(1), run(0.5)] == [(1234568, False), (1234567.5, False)]


@pytest.mark.slow
def test_the_search_heals_its_cache(monkeypatch):
    monkeypatch.setattr(vector_kernel, "compiled", vector_kernel.compiled.__wrapped__)  # Forget what is in memory.
    assert search(2, threads=1) == [(1, 2)]
    (index,) = cached("*run_order_2*.nbi")
    index.write_bytes(b"")
    assert search(2, threads=1) == [(1, 2)]
    assert index.stat().st_size


def test_a_third_partys_kernel_is_not_cached(monkeypatch):
    monkeypatch.setattr(kernel_cache, "OWN_MODULES", "costas.")
    assert ([run(), run()], cached("*.nb?")) == ([(1234568, True)] * 2, [])


@pytest.mark.slow
def test_our_kernel_follows_a_constant_in_another_file():
    shutil.copytree(ROOT / "costas", "costas", ignore=shutil.ignore_patterns("__pycache__"))
    user = "from .jit import kernel\nfrom ..errors import ANSWER\n@kernel\ndef answer():\n    return ANSWER\n"
    Path("costas/runtime/user.py").write_text(user)
    script, printed = "from costas.runtime.user import answer as f; print(f(), len(f.stats.cache_misses))", []
    for edit in ("ANSWER = 1\n", "", "ANSWER = 2\n"):
        with Path("costas/errors.py").open("a") as constants:
            constants.write(edit)
        printed.append(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert printed == [["1", "1"], ["1", "0"], ["2", "1"]]


def test_a_kernel_is_not_saved_if_the_code_was_edited_after_the_process_began(monkeypatch):
    monkeypatch.setattr(kernel_cache, "_code_hash", lambda: "edited")
    assert (run(), cached("*.nb?")) == ((1234568, True), [])


@pytest.mark.parametrize(
    "moved",
    [
        "numba.core.caching.Cache._load_overload",
        "numba.core.caching.Cache._save_overload",
        "numba.core.caching.Cache.cache_path",
        "numba.np.linalg.ensure_blas",
    ],
)
def test_a_kernel_runs_if_a_private_name_of_numbas_has_gone(moved, monkeypatch):
    imported()(0.5)  # Numba itself has now loaded what it needs.
    monkeypatch.delattr(moved)
    assert run() == (1234568, True)


@pytest.mark.slow
def test_the_library_and_a_plugin_run_if_a_private_module_of_numbas_has_gone(install_plugin):
    install_plugin("generators", "plugin = Generator(**ABOUT, arrays=lambda n: [Candidate([1])])")
    script = "import sys, numba.core.ccallback; sys.modules['numba.core.caching'] = None; import costas; "
    script += "print(next(costas.generate('mine', 1)).permutation)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "(1,)\n"
