"""Plugins that do more than give a wrong answer: they crash, hang, change the folder, or give text that is none."""

import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import psutil
import pytest
from support import COSTAS, contents, costas, wait_until
from tiny import tiny_config
from workshop import SPORADIC_OF_ORDER_6

from costas import (
    Analysis,
    Bound,
    Candidate,
    Claim,
    Counterexample,
    Family,
    Finding,
    Generator,
    PluginError,
    Provenance,
    check_plugin,
)

ABOUT = {"name": "mine", "title": "Mine", "summary": "A test."}

PLACES = {
    "import": ("generators", "act()", "generator 'mine' from acme, while it was imported"),
    "arrays": (
        "generators",
        "plugin = Generator(**ABOUT, arrays=lambda n: n == 4 and act() or [])",
        "generator 'mine' from acme, at order 4",
    ),
    "measure": (
        "analyses",
        "plugin = Analysis(**ABOUT, measure=lambda b: b.shape[1] == 3 and act() or {'x': b[:, 0]})",
        "analysis 'mine' from acme, at order 3",
    ),
    "members": (
        "families",
        "plugin = Family(**ABOUT, members=lambda q: q == 3 and act() or [])",
        "family 'mine' from acme, at 3",
    ),
}
"""For each place where a plugin may call `act`: its group, its source, and how a build names that place."""

EXIT, SEGMENTATION_FAULT = "os._exit(0)", "ctypes.string_at(0)"
LEAVING_A_CHILD = "child = os.fork() or signal.pause(); Path('child').write_text(str(child)); os._exit(3)"
LOOP = "Path('pid').write_text(str(os.getpid())); os.rename('pid', 'stuck'); sum(itertools.repeat(0))"
"""Like a Numba loop, this holds Python's lock and never looks for signals."""


@pytest.fixture
def acting(install_plugin):
    def install(place, action):
        group, source, named = PLACES[place]
        preamble = f"import ctypes, itertools, os, signal\nfrom pathlib import Path\ndef act():\n    {action}\n"
        install_plugin(group, preamble + source)
        Path("catalogue.yml").write_text(tiny_config())
        return named

    return install


@pytest.mark.slow
@pytest.mark.parametrize(
    ("place", "action", "options", "how"),
    [
        ("import", EXIT, [], "exit code 0"),
        ("import", SEGMENTATION_FAULT, ["--threads", 2], "Segmentation fault"),
        ("arrays", EXIT, [], "exit code 0"),
        ("arrays", SEGMENTATION_FAULT, ["--threads", 2], "Segmentation fault"),
        ("measure", SEGMENTATION_FAULT, [], "Segmentation fault"),
        ("members", EXIT, ["--threads", 2], "exit code 0"),
    ],
)
def test_a_build_survives_a_crash_and_names_the_plugin_and_the_order(acting, place, action, options, how):
    named = acting(place, action)
    result = costas("build", *options)
    assert (result.returncode, Path("site").exists()) == (2, False)
    assert how in result.stderr
    assert f") in {named}\n" in result.stderr


@pytest.mark.slow
def test_a_crash_is_seen_although_the_plugin_leaves_a_process_behind(acting):
    named = acting("arrays", LEAVING_A_CHILD)
    result = costas("build")
    os.kill(int(Path("child").read_text()), signal.SIGKILL)
    assert (result.returncode, f"(exit code 3) in {named}" in result.stderr) == (2, True)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ending", "options"), [(signal.SIGINT, []), (signal.SIGKILL, []), (signal.SIGKILL, ["--threads", "2"])]
)
def test_no_worker_outlives_a_build_that_is_stopped_while_a_plugin_loops(acting, ending, options):
    named = acting("arrays", LOOP)
    with Path("log").open("w") as log:
        build = psutil.Popen([COSTAS, "build", *options], stderr=log)
    family = [build]
    try:
        wait_until(Path("stuck").exists)
        family += build.children()
        assert int(Path("stuck").read_text()) in [each.pid for each in family[1:]]
        build.send_signal(ending)
        wait_until(lambda: all(map(has_ended, family)), 30)
    finally:
        for each in family:
            if not has_ended(each):
                each.kill()
    if ending == signal.SIGINT:
        assert (build.wait(), f"interrupted in {named}\n" in Path("log").read_text()) == (130, True)


@pytest.mark.slow
def test_what_a_plugin_prints_in_a_build_is_not_lost(acting):
    acting("arrays", "print('a clue'); raise ValueError")
    assert "a clue" in costas("build").stdout


WANDERING = """
    import os
    os.chdir(os.path.dirname(__file__))
    def arrays(order):
        assert os.path.exists("acme.py")  # It finds the folder as it left it.
        os.chdir("acme-1.0.dist-info")
        yield from [Candidate([1, 3, 2], dict(k=1)), Candidate([2, 1, 3], dict(k=2))] * (order == 3)
        assert os.path.exists("METADATA")
        os.chdir("..")
    plugin = Generator(**ABOUT, arrays=lambda order: list(arrays(order)))
"""


@pytest.mark.slow
def test_a_plugin_that_changes_the_folder_changes_nothing_else(install_plugin):
    install_plugin("generators", WANDERING)
    Path("catalogue.yml").write_text(tiny_config(6, 6))
    assert costas("import", SPORADIC_OF_ORDER_6, "--source", "A friend").returncode == 0
    for threads in (1, 2):
        assert costas("build", "--threads", threads, "--out", f"site-{threads}").returncode == 0
    assert "A friend" in Path("site-1/data/orders/6.json").read_text()
    assert contents(Path("site-1")) == contents(Path("site-2"))
    assert "A friend" in costas("list", 6, "--json").stdout


def test_the_library_puts_the_folder_back_even_if_the_plugins_own_has_gone(tmp_path):
    def arrays(order):
        Path("brief").mkdir()
        os.chdir("brief")
        Path.cwd().rmdir()
        return []

    check_plugin(Generator(**ABOUT, arrays=arrays))
    assert Path.cwd() == tmp_path


BAD = os.fsdecode(b"caf\xe9")
SOUND = Generator(**ABOUT, arrays=lambda n: [Candidate([1], {"k": "café 😀"})][: n == 1])
ONE = Analysis(**ABOUT, measure=lambda batch: {"x": batch[:, 0]})


def claim(**fields):
    return Claim(**ABOUT, paper="x", check=lambda _: Finding(**{"checked": "all"} | fields))


@pytest.mark.parametrize(
    "plugin",
    [
        replace(SOUND, title=BAD),
        replace(SOUND, conditions=BAD),
        replace(SOUND, references=[BAD]),
        replace(SOUND, arrays=lambda n: [Candidate([1], {"k": BAD})][: n == 1]),
        replace(SOUND, kind="listed", provenance=lambda n: Provenance(BAD)),
        replace(ONE, fields={"x": BAD}),
        replace(ONE, measure=lambda batch: {"x": [BAD] * len(batch)}),
        replace(ONE, measure=lambda batch: {BAD: batch[:, 0]}),
        replace(ONE, details=lambda f: {"y": [{"deep": BAD}]}),
        Family(**ABOUT, members=lambda q: [], bounds=[Bound(title="x", regions=["origin"], value=abs, reference=BAD)]),
        Family(**ABOUT, members=lambda q: [Candidate([1, 2], {BAD: 1})]),
        replace(claim(), paper=BAD),
        claim(checked=BAD),
        claim(remark=BAD),
        claim(counterexamples=[Counterexample("here", BAD, "2")]),
    ],
)
def test_text_that_is_not_valid_unicode_is_the_plugins_fault(plugin):
    check_plugin(SOUND)
    with pytest.raises(PluginError, match=r"'mine' .* not valid Unicode"):
        check_plugin(plugin)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("group", "source"),
    [
        ("analyses", r"Analysis(**ABOUT, measure=lambda batch: {'x': ['\ud800'] * len(batch)})"),
        ("generators", r"Generator(**ABOUT, description='\udce9', arrays=lambda n: [])"),
        (
            "generators",
            r"Generator(**ABOUT, kind='listed', arrays=lambda n: [], provenance=lambda n: Provenance('\udce9'))",
        ),
    ],
)
def test_a_build_names_the_plugin_whose_text_is_not_valid_unicode(install_plugin, group, source):
    install_plugin(group, f"plugin = {source}")
    Path("catalogue.yml").write_text(tiny_config())
    result = costas("build")
    assert (result.returncode, "'mine' from acme" in result.stderr, "not valid Unicode" in result.stderr) == (2, 1, 1)


KERNELS = """
    import numba
    from constant import VALUE
    @numba.njit("int64()", cache=True)
    def eager():
        return VALUE
    @numba.njit(cache=True)
    def called_by_the_host_first():
        return VALUE
    def arrays(order):
        from imported_by_the_host_first import lazy
        return [Candidate([1], dict(values=[eager(), called_by_the_host_first(), lazy()]))][: order == 1]
    plugin = Generator(**ABOUT, arrays=arrays)
"""

HOST = """
import json, numba, costas, imported_by_the_host_first
@numba.njit(cache=True)
def before():
    return 1
costas.identify([1, 2])
@numba.njit(cache=True)
def after():
    return 2
import acme
acme.called_by_the_host_first()
values = next(costas.generate("mine", 1)).parameters["values"]
before(), after()
print(json.dumps([values, len(before.stats.cache_hits), len(after.stats.cache_hits)]))
"""


@pytest.mark.slow
def test_the_host_keeps_numbas_cache_and_a_plugins_kernel_is_never_stale(install_plugin):
    folder = install_plugin("generators", KERNELS)
    lazy = "import numba\nfrom constant import VALUE\n@numba.njit(cache=True)\ndef lazy():\n    return VALUE\n"
    (folder / "imported_by_the_host_first.py").write_text(lazy)
    Path("host.py").write_text(HOST)
    (folder / "constant.py").write_text("VALUE = 1")
    filling = "import acme, imported_by_the_host_first as other; acme.called_by_the_host_first(); other.lazy()"
    subprocess.run([sys.executable, "-c", filling], check=True)
    (folder / "constant.py").write_text("VALUE = 2")
    printed = [json.loads(subprocess.check_output([sys.executable, "host.py"])) for _ in range(2)]
    assert printed == [[[2, 2, 2], 0, 0], [[2, 2, 2], 1, 1]]
