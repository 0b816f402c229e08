"""A build runs a module's present source."""

import os
import py_compile
import runpy
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import SimpleNamespace

import pytest

from costas.runtime.bytecode import distrust_old_bytecode


@pytest.mark.parametrize("system", ["posix", "windows"])
def test_an_edit_that_keeps_the_size_and_the_second_is_seen(system, monkeypatch):
    def as_on_windows(path, **_):
        return SimpleNamespace(st_mtime_ns=os.stat(path).st_mtime_ns, st_ctime_ns=0)  # noqa: PTH116

    source = Path("edited.py")
    source.write_text("VALUE = 1")
    os.utime(source, (1000.1, 1000.1))
    os.utime(py_compile.compile(source), (1000.2, 1000.2))
    source.write_text("VALUE = 2")
    os.utime(source, (1000.3, 1000.3))
    with monkeypatch.context() as patch:
        patch.syspath_prepend(".")
        patch.setattr(SourceFileLoader, "get_data", SourceFileLoader.get_data)  # This puts it back afterwards.
        if system == "windows":
            patch.setattr(Path, "stat", as_on_windows)
        distrust_old_bytecode()
        value = runpy.run_module("edited")["VALUE"]
    assert value == 2
