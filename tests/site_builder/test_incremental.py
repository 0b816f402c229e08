"""A build gives the bytes of a clean build whatever has changed, and an equal answer stops the rebuild."""

import os
import py_compile
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import COSTAS, ROOT, contents, costas, wait_until
from workshop import AUTHORED_NUMBERS, NUMBERS, OF_ORDER_8, SPORADIC_OF_ORDER_6, START, Workshop

SEED = int(os.environ.get("COSTAS_TEST_SEED", "1"))

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    made = Workshop(tmp_path_factory.mktemp("workshop") / "in use")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(made.packages))
        patch.setenv("ACME", "1")
        made.change(**START)
        made.build()
    return made.folder.rename(made.folder.with_name("saved"))


@pytest.fixture
def workshop(built, monkeypatch):
    """A built workshop. It is put back in the folder where it was built, so that its whole cache still holds."""
    folder = built.with_name("in use")
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(built, folder)
    monkeypatch.setenv("PYTHONPATH", str(folder / "packages"))
    monkeypatch.setenv("ACME", "1")
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    return Workshop(folder)


def differing(first, second):
    return sorted(name for name in first.keys() | second.keys() if first.get(name) != second.get(name))


def edit_number(name):
    def edit(workshop, chance):
        workshop.change(**{name: chance.randint(2, 9)})

    edit.__name__ = name
    return edit


def edit_imported_module(workshop, chance):
    """The file keeps its size and its second, by which Python would take the old bytecode for good."""
    helper = workshop.packages / "helper.py"
    py_compile.compile(helper)
    before = helper.stat()
    workshop.change(factor=chance.randint(2, 9))
    os.utime(helper, ns=(before.st_atime_ns, before.st_mtime_ns))


def edit_constants_of_kernels(workshop, chance):
    """The kernels are imported late, and their own file does not change."""
    workshop.change(kernels=True)
    workshop.build()
    for name in ("ours", "numbas"):
        workshop.change(**{name: chance.randint(2, 9)})
        workshop.build()
        assert f'"{name}":{workshop.state[name]}' in (workshop.site / "data/orders/5.json").read_text()
    workshop.change(kernels=False, term=workshop.state["term"] + 20)


def edit_generator_that_the_analysis_calls(workshop, chance):
    workshop.change(array=chance.choice(OF_ORDER_8))


def edit_imports_that_the_analysis_counts(workshop, chance):
    workshop.change(imported=[chance.choice(OF_ORDER_8), SPORADIC_OF_ORDER_6])


def edit_members(workshop, chance):
    workshop.change(member=chance.choice([[1, 3, 4, 2], [4, 3, 1, 2]]))


def create_file(workshop, chance):
    workshop.change(flag=True)


def edit_config(workshop, chance):
    workshop.change(listed_to=chance.choice([5, 6, 8, 9]), title=chance.choice(["Atlas", "Other"]))


def edit_each_file_of_the_authors(workshop, chance):
    """One at a time, so that no edit hides behind another. A clean build is then made once, for them all."""
    changes = [{name: chance.randint(2, 9)} for name in AUTHORED_NUMBERS] + [{"picture": "two.svg"}, {"maker": "Other"}]
    build_after_each(workshop, chance.sample(changes, len(changes)))


def edit_each_key_of_the_site(workshop, chance):
    keys = [
        ("description", "Ours."),
        ("authors", ["First Author", "Second Author"]),
        ("pages", ["more.md", "notes/about.md"]),
        ("menu", chance.sample(["about", "orders", "generators/mine", "downloads"], 3)),
    ]
    build_after_each(workshop, ({"site": workshop.state["site"] | {k: v}} for k, v in chance.sample(keys, len(keys))))
    site = workshop.state["site"]
    build_after_each(workshop, [{"site": site | {"logo": "", "stylesheet": ""}}])
    workshop.change(site=site)


def build_after_each(workshop, changes):
    for change in changes:
        before = contents(workshop.site)
        workshop.change(**change)
        workshop.build()
        assert differing(contents(workshop.site), before), change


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


EDITS = [
    *(edit_number(name) for name in NUMBERS if name not in ("factor", "ours", "numbas")),
    edit_imported_module,
    edit_constants_of_kernels,
    edit_generator_that_the_analysis_calls,
    edit_imports_that_the_analysis_counts,
    edit_members,
    create_file,
    edit_config,
    edit_each_file_of_the_authors,
    edit_each_key_of_the_site,
]


def test_after_each_of_a_random_series_of_changes_the_site_equals_a_clean_builds(workshop):
    chance, changes = random.Random(SEED), [*EDITS, damage, kill_a_build_of_other_inputs]
    chance.shuffle(changes)
    clean = contents(workshop.site)
    for change in changes:
        change(workshop, chance)
        workshop.build()
        if change in EDITS:
            before, clean = clean, workshop.clean_site()
            assert differing(clean, before), change.__name__
        assert differing(contents(workshop.site), clean) == [], change.__name__


def test_an_equal_answer_stops_the_rebuild_and_other_files_are_not_written_again(workshop):
    def identities():
        files = (path for path in workshop.site.rglob("[!.]*") if path.is_file())
        return {str(path.relative_to(workshop.site)): (path.stat().st_ino, path.stat().st_mtime_ns) for path in files}

    before, written = contents(workshop.site), identities()
    workshop.change(term="0 + 1")
    assert workshop.build() == {"asked": (1, {"mine"})}

    workshop.change(term=2)
    assert workshop.build().keys().isdisjoint({"generators", "analyses", "families", "designs", "claims"})
    assert differing(identities(), written) == differing(contents(workshop.site), before) != []

    workshop.change(prose=2)
    assert workshop.build() == {"asked": (1, {"mine"}), "pages": (1, {"about"}), "MkDocs": (1, {"about/"})}

    workshop.change(bound=2)
    assert workshop.build().keys().isdisjoint({"generators", "analyses", "families", "designs", "orders"})

    workshop.change(array=(1, 4, 2, 3, 5))  # Another image of the same class.
    computed = workshop.build()
    assert computed["orders"] == computed["designs"] == (1, {"5"})
    assert computed.keys().isdisjoint({"generators", "analyses", "families"})


def test_a_plugin_that_names_what_it_depends_on_is_asked_again_only_when_that_changes(workshop):
    workshop.change(depends_on=["../table.db", "../family.json"])
    assert workshop.build()["analyses"] == (1, {"mine"})
    assert workshop.build() == {}
    for change in ({"sqlite": 2}, {"term": 2}, {"imported": [SPORADIC_OF_ORDER_6]}):
        workshop.change(**change)
        workshop.build()
    assert differing(contents(workshop.site), workshop.clean_site()) == []

    workshop.change(depends_on=["misspelled.db"])
    workshop.build()
    assert workshop.build() == {"asked": (1, {"mine"})}


def test_an_unchanged_build_loads_no_large_library_and_still_sees_a_damaged_page():
    script = "import atexit, sys; atexit.register(lambda: print(*sys.modules)); "
    script += "from costas.site_builder.cli import main; main()"

    def loaded():
        return set(subprocess.check_output([sys.executable, "-P", "-c", script, *build], text=True).split())

    build = ["build", "--max-order", "5"]
    shutil.copy(ROOT / "catalogue.yml", ".")
    assert costas(*build).returncode == 0
    assert loaded().isdisjoint({"numba", "numpy", "mkdocs"})
    page = Path("site", "orders", "5", "index.html")
    sound = page.read_bytes()
    page.write_bytes(sound.swapcase())
    assert costas(*build).returncode == 0
    assert page.read_bytes() == sound


def test_a_worker_that_dies_is_reported_and_the_site_stays(workshop):
    before = contents(workshop.site)
    workshop.change(term="__import__('os')._exit(9)")
    result = costas("build", "--threads", 2, cwd=workshop.catalogue)
    assert (result.returncode, "a worker of the build died" in result.stderr) == (2, True)
    assert differing(contents(workshop.site), before) == []
