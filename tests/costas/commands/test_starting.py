"""A command starts no threads and loads no modules that it has no use for."""

import os
import subprocess
import sys

import pytest
from support import COSTAS

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /proc and its limit on address space")

REPORT = "import atexit, os, sys\natexit.register(lambda: print(len(os.listdir('/proc/self/task')), *sys.modules))\n"
COMMAND = "from costas.site_builder.cli import main\nmain()"


@pytest.fixture(autouse=True)
def _no_thread_settings(monkeypatch):
    for name in [name for name in os.environ if name.endswith("_NUM_THREADS")]:
        monkeypatch.delenv(name)


def threads_and_modules(program, *arguments):
    output = subprocess.check_output([sys.executable, "-c", REPORT + program, *arguments], text=True, timeout=600)
    threads, *modules = output.splitlines()[-1].split()
    return int(threads), set(modules)


@on_linux
@pytest.mark.slow
def test_check_starts_no_thread_and_fits_in_400_megabytes(monkeypatch, tmp_path):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    limit = "import resource\nresource.setrlimit(resource.RLIMIT_AS, (400_000 << 10,) * 2)\n"
    compiling, loading = (threads_and_modules(limit + COMMAND, "check", "3,1,4,0,6,5,2") for _ in range(2))
    assert (compiling[0], loading[0]) == (1, 1)
    assert compiling[1] & {"numba.np.arraymath", "scipy.linalg"} == {"numba.np.arraymath"}
    assert loading[1] & {"numba", "numba.np.arraymath", "scipy.linalg"} == {"numba"}


@on_linux
def test_under_a_limit_threads_reserve_no_heaps_of_their_own():
    program = """
import resource, threading, psutil
from costas.commands.app import make_app
from costas.commands.ending import run

def grow():
    before, everyone = psutil.Process().memory_info().vms, threading.Barrier(5)
    for _ in range(4):
        threading.Thread(target=lambda: (bytearray(1000), everyone.wait())).start()
    everyone.wait()
    print(psutil.Process().memory_info().vms - before)

resource.setrlimit(resource.RLIMIT_AS, (4 << 30,) * 2)
threading.stack_size(1 << 20)
app = make_app()
app.command()(grow)
run(app)
"""
    assert int(subprocess.check_output([sys.executable, "-c", program, "grow"])) < 32 << 20


@pytest.mark.slow
@on_linux
def test_a_program_that_imports_the_library_keeps_its_threads():
    program = "import costas\ncostas.is_costas([1, 2])\nassert 'OPENBLAS_NUM_THREADS' not in os.environ"
    assert threads_and_modules(program)[0] >= threads_and_modules("import numpy")[0]


@pytest.mark.slow
def test_a_build_with_nothing_to_do_does_not_load_numpy(monkeypatch):
    monkeypatch.setenv("PYTHONPROFILEIMPORTTIME", "1")
    command = [COSTAS, "build", "--max-order", "1", "--out", "small"]
    _, again = (subprocess.run(command, capture_output=True, text=True, check=True).stderr for _ in range(2))
    modules = {line.rpartition("|")[2].strip() for line in again.splitlines()}
    assert modules & {"typer", "numpy"} == {"typer"}
