"""An incremental build does only the work that a change calls for, and gives the bytes of a cold build."""

import os
import py_compile
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import COSTAS, contents, costas, wait_until
from workshop import OF_ORDER_8, Workshop

SEED = int(os.environ.get("COSTAS_TEST_SEED", "1"))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    made = Workshop(tmp_path_factory.mktemp("workshop") / "in use")
    made.change()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(made.folder / "packages"))
        made.build()
    return made.folder.rename(made.folder.with_name("saved"))


@pytest.fixture
def workshop(built, monkeypatch):
    """A built workshop. It is put back in the folder where it was built, so that its whole cache still holds."""
    folder = built.with_name("in use")
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(built, folder)
    monkeypatch.setenv("PYTHONPATH", str(folder / "packages"))
    return Workshop(folder)


def differing(first, second):
    return sorted(name for name in first.keys() | second.keys() if first.get(name) != second.get(name))


def edit_plugin(workshop, chance):
    workshop.change(array=chance.choice(OF_ORDER_8), term=chance.randint(1, 9))


def edit_imported_module(workshop, chance):
    """The file keeps its size and its second, by which Python would take the old bytecode for good."""
    helper = workshop.folder / "packages" / "helper.py"
    py_compile.compile(helper)
    before = helper.stat()
    workshop.change(factor=chance.randint(2, 9))
    os.utime(helper, ns=(before.st_atime_ns, before.st_mtime_ns))


def edit_file_that_plugin_reads(workshop, chance):
    workshop.change(offset=chance.randint(1, 9))


def edit_config(workshop, chance):
    workshop.change(listed_to=chance.choice([5, 6, 8, 9]), title=chance.choice(["Atlas", "Other"]))


def edit_imports(workshop, chance):
    workshop.change(imported=[chance.choice(OF_ORDER_8), (1, 3, 4, 2)])


def damage(workshop, chance):
    entries = sorted((workshop.catalogue / ".costas-cache" / "results").iterdir())
    outputs = sorted(path for path in workshop.site.rglob("[!.]*") if path.is_file())
    for path in [*chance.sample(entries, len(entries) // 3), *chance.sample(outputs, 20)]:
        content = path.read_bytes()
        middle = len(content) // 2
        flipped = content[:middle] + bytes([content[middle] ^ 1]) + content[middle + 1 :]
        path.write_bytes(chance.choice([b"", content[:-9], flipped, entries[0].read_bytes()]))
    chance.choice(outputs).unlink()


def kill_a_build_of_other_inputs(workshop, chance):
    state, before = workshop.state, contents(workshop.site)
    workshop.change(term=10, title="Killed")
    with subprocess.Popen([COSTAS, "build", "--threads", "2"], cwd=workshop.catalogue) as process:
        wait_until((workshop.catalogue / ".site.building" / "site" / "data" / "orders").exists)
        time.sleep(chance.uniform(0, 0.1))
        process.kill()
    assert differing(contents(workshop.site), before) == []
    workshop.change(**state)


EDITS = [edit_plugin, edit_imported_module, edit_file_that_plugin_reads, edit_config, edit_imports]


def test_after_each_of_a_random_series_of_changes_the_site_equals_a_cold_builds(workshop):
    chance, changes = random.Random(SEED), [*EDITS, damage, kill_a_build_of_other_inputs]
    chance.shuffle(changes)
    cold = contents(workshop.site)
    for change in changes:
        change(workshop, chance)
        workshop.build()
        if change in EDITS:
            before, cold = cold, workshop.cold_site()
            assert differing(cold, before), change.__name__
        assert differing(contents(workshop.site), cold) == [], change.__name__


def test_a_change_reruns_only_what_reads_it_and_other_files_are_not_written_again(workshop):
    def identities():
        files = (path for path in workshop.site.rglob("*") if path.is_file())
        return {str(path.relative_to(workshop.site)): (path.stat().st_ino, path.stat().st_mtime_ns) for path in files}

    before, written = contents(workshop.site), identities()
    workshop.change(term=1)
    rebuilt = workshop.build()
    assert (rebuilt["analyses"], rebuilt["claims"]) == ((1, {"mine"}), (1, {"mine"}))
    assert rebuilt.keys().isdisjoint({"generators", "families", "designs"})
    assert differing(identities(), written) == differing(contents(workshop.site), before) != []

    workshop.change(array=(1, 4, 2, 3, 5))  # Another image of the same class.
    rebuilt = workshop.build()
    assert [rebuilt[topic] for topic in ("generators", "orders", "designs")] == [(1, {"mine"}), (1, {"5"}), (1, {"5"})]
    assert rebuilt.keys().isdisjoint({"analyses", "families"})

    workshop.change(imported=[(1, 3, 4, 2)])
    rebuilt = workshop.build()
    assert rebuilt["orders"] == rebuilt["designs"] == (1, {"4"})
    assert rebuilt.keys().isdisjoint({"generators", "analyses", "families", "claims"})


def test_an_unchanged_build_loads_no_large_library_and_still_sees_a_damaged_page(workshop):
    script = "import atexit, sys; atexit.register(lambda: print(*sys.modules)); "
    script += "from costas.site_builder.cli import main; main()"

    def loaded():
        command = [sys.executable, "-P", "-c", script, "build"]
        return set(subprocess.check_output(command, cwd=workshop.catalogue, text=True).split())

    loaded()  # Another way of starting has another module path, so this one is not yet an unchanged build.
    assert loaded().isdisjoint({"numba", "numpy", "mkdocs", "acme"})
    page = Path(workshop.site, "orders", "5", "index.html")
    sound = page.read_bytes()
    page.write_bytes(sound.swapcase())
    assert "mkdocs" in loaded()
    assert page.read_bytes() == sound


def test_a_worker_that_dies_is_reported_and_the_site_stays(workshop):
    before = contents(workshop.site)
    workshop.change(term="__import__('os')._exit(9)")
    result = costas("build", "--threads", 2, cwd=workshop.catalogue)
    assert (result.returncode, "exit code 9 while it ran the analyses" in result.stderr) == (2, True)
    assert differing(contents(workshop.site), before) == []
