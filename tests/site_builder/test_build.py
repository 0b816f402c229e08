"""A build repeats exactly, and never leaves a broken site."""

import json
import resource
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest
from support import COSTAS, contents, costas, wait_until

BUILD = ["build", "--max-order", "8"]

pytestmark = pytest.mark.slow


@pytest.fixture(scope="session")
def small_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    assert costas(*BUILD, "--threads", 2, cwd=folder).returncode == 0
    return folder


@pytest.fixture
def before(small_site, tmp_path):
    """Start from a built site and its cache, and return the site's files."""
    shutil.copytree(small_site, tmp_path, dirs_exist_ok=True)
    return contents(Path("site"))


def same_dataset(before):
    return contents(Path("site/data")) == {
        name[5:]: content for name, content in before.items() if name.startswith("data/")
    }


def test_two_cold_builds_give_the_same_bytes(before):
    shutil.rmtree(".costas-cache")
    assert costas(*BUILD, "--threads", 1).returncode == 0
    assert same_dataset(before)
    assert contents(Path("site")) == before


def test_a_corrupt_cache_is_computed_again(before):
    entries = sorted(Path(".costas-cache/results").iterdir())
    for index, entry in enumerate(entries):
        entry.write_bytes([b"", entry.read_bytes()[:-9], entries[-1].read_bytes(), entry.read_bytes()][index % 4])
    assert costas(*BUILD).returncode == 0
    assert same_dataset(before)


def test_a_killed_build_leaves_the_site_and_the_next_one_clears_up(before):
    with subprocess.Popen([COSTAS, "build", "--max-order", "12"]) as process:
        wait_until(Path(".site.building/site/data").exists)
        process.kill()
    assert contents(Path("site")) == before
    assert costas(*BUILD).returncode == 0
    assert not Path(".site.building").exists()


def test_a_write_that_fails_as_on_a_full_disk_leaves_the_site(before):
    changed = [*BUILD, "--url", "https://example.org/"]  # An unchanged build would write nothing.
    result = costas(*changed, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10**5, 10**5)))
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)
    assert str(Path.cwd()) in result.stderr.splitlines()[-1]
    assert contents(Path("site")) == before
    assert not Path(".site.building").exists()


def test_two_builds_at_once_take_turns(before):
    processes = [subprocess.Popen([COSTAS, *BUILD]) for _ in range(2)]
    assert [process.wait() for process in processes] == [0, 0]
    assert same_dataset(before)


def test_what_the_user_added_to_a_site_is_kept_and_what_is_outdated_goes(before):
    Path("site/CNAME").write_text("mine")
    Path("catalogue.yml").write_text(
        "site: {title: A <b> title, url: 'https://example.org/atlas'}\nplugins: {disable: [deficiency, welch]}"
    )
    assert costas("build", "--max-order", 7).returncode == 0
    assert Path("site/CNAME").read_text() == "mine"
    assert not Path("site/orders/8").exists()
    page = Path("site/orders/6/index.html").read_text()
    assert "A &lt;b&gt; title" in page
    assert 'href="https://example.org/atlas/orders/6/"' in page
    order = json.loads(Path("site/data/orders/6.json").read_text())
    assert (order["untried"], order["sporadic_count"], order["deficiency"]) == (["welch"], 0, None)


def test_the_preview_serves_on_loopback(before):
    with subprocess.Popen([COSTAS, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            assert urlopen(address).read() == before["index.html"]
        finally:
            process.kill()


@pytest.mark.parametrize("out", ["mine", "mine/notes.txt", "."])
def test_a_folder_that_no_build_made_is_refused(out):
    Path("mine").mkdir()
    Path("mine/notes.txt").write_text("precious")
    assert costas(*BUILD, "--out", out).returncode == 2
    assert contents(Path()) == {"mine/notes.txt": b"precious"}


def test_the_range_of_the_tested_constructions_is_recorded():
    Path("catalogue.yml").write_text("orders: {listed_to: 1, counted_to: 6, tested_to: 5}\nfamilies: {primes_to: 0}")
    assert costas("build").returncode == 0
    orders = json.loads(Path("site/data/index.json").read_text())["orders"]
    assert [("golomb-rickard" in order["untried"], order["class_count"]) for order in orders[3:]] == [
        (False, 2),
        (False, 6),
        (True, 17),
    ]


def test_workers_that_are_spawned_as_on_other_systems_give_the_same_bytes(before):
    shutil.rmtree(".costas-cache")
    script = "from costas.site_builder import cli; from costas.site_builder.engine import processes; "
    script += "processes.START_METHOD = 'spawn'; cli.main()"
    subprocess.run([sys.executable, "-P", "-c", script, *BUILD, "--threads", "2"], check=True)
    assert contents(Path("site")) == before


def test_a_damaged_or_deleted_marker_is_restored_and_outdated_pages_still_go():
    marker = Path("site/.costas-atlas.json")
    assert costas("build", "--max-order", 3).returncode == 0
    marker.write_text("{")
    assert costas("build", "--max-order", 2).returncode == 0
    assert sorted(path.name for path in Path("site/data/orders").iterdir()) == ["1.json", "2.json"]
    sound = marker.read_bytes()
    marker.unlink()
    assert (costas("build", "--max-order", 2).returncode, marker.read_bytes()) == (0, sound)
