import gc
import json
import os
import signal
import textwrap
import threading
from collections import defaultdict
from functools import cache
from pathlib import Path
from statistics import fmean

import pytest
import small_dataset
from filelock import FileLock
from hypothesis import settings
from support import costas

# Seeded, and without deadlines: a kernel's first call compiles it.
settings.register_profile("atlas", deadline=None, derandomize=True, database=None)
settings.load_profile("atlas")

gc.set_threshold(200_000)  # Compiling kernels and reading the dataset make many objects, and little garbage.

# A shell starts a background job with Ctrl-C ignored, and the commands that the tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

SLOW_FIXTURES = {"site", "small", "browser", "cluster", "clean_environment"}


def pytest_itemcollected(item):
    """Leave the tests that need the default site, a browser, a cluster or the wheel out of `make test-quick`."""
    if SLOW_FIXTURES.intersection(item.fixturenames):
        item.add_marker(pytest.mark.slow)


def pytest_collection_modifyitems(items):
    """Begin with the files whose tests are mostly slow, so that no core is left waiting for one of them at the end."""
    slow = defaultdict(list)
    for item in items:
        slow[item.path].append(item.get_closest_marker("slow") is not None)
    items.sort(key=lambda item: -fmean(slow[item.path]))


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    """Commands read imports and the config from the current folder, so each test gets an empty one."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The whole default catalogue. To work on a few tests, name one that is already built in COSTAS_TEST_SITE."""
    if built := os.environ.get("COSTAS_TEST_SITE"):
        return Path(built)
    return built_once(tmp_path_factory, "default", {})


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """A small catalogue with a stranger's analysis, which is installed only while it is built."""
    return built_once(tmp_path_factory, "small", small_dataset.FILES)


def built_once(tmp_path_factory, name, files):
    """Return the site of a folder with some files. The first worker to ask builds it for all."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / name
    folder.mkdir(exist_ok=True)
    with FileLock(folder.with_suffix(".lock")), pytest.MonkeyPatch.context() as patch:
        if not (folder / "served" / "atlas").exists():
            for path, text in files.items():
                (folder / path).parent.mkdir(exist_ok=True)
                (folder / path).write_text(text)
                patch.setenv("PYTHONPATH", str(folder))
            result = costas("build", "--out", "served/atlas", cwd=folder)
            assert result.returncode == 0, result.stderr
    return folder / "served" / "atlas"


@pytest.fixture(scope="session")
def data(site):
    """Read a JSON file of the default dataset."""
    return cache(lambda path: json.loads((site / "data" / path).read_bytes()))


@pytest.fixture(scope="session")
def serve():
    """Serve a site under a sub-path on loopback, and return its address."""
    from costas.site_builder.commands.preview import server

    servers = []

    def start(folder):
        servers.append(server(folder.parent, 0))
        threading.Thread(target=servers[-1].serve_forever, daemon=True).start()
        return f"http://127.0.0.1:{servers[-1].server_port}/{folder.name}/"

    yield start
    for each in servers:
        each.shutdown()


@pytest.fixture
def install_plugin(tmp_path, monkeypatch):
    """Make a module, whose plugin is called `plugin`, visible to the commands as the distribution `acme`."""
    folder = tmp_path / "packages"
    (folder / "acme-1.0.dist-info").mkdir(parents=True)
    (folder / "acme-1.0.dist-info" / "METADATA").write_text("Metadata-Version: 2.1\nName: acme\nVersion: 1.0\n")
    monkeypatch.setenv("PYTHONPATH", str(folder))
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")

    def install(group, source, name="mine"):
        (folder / "acme-1.0.dist-info" / "entry_points.txt").write_text(f"[costas.{group}]\n{name} = acme:plugin\n")
        preamble = "from costas import *\nABOUT = dict(name='mine', title='Mine', summary='A test.')\n"
        (folder / "acme.py").write_text(preamble + textwrap.dedent(source))
        return folder

    return install
