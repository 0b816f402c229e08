"""The downloads page's snippets give the classes that Python lists, from the site and from the unzipped archive."""

import re
import subprocess
import zipfile

import naive
import octave
import pytest
from support import rows, run_snippet

from costas import known_classes

# One class, a list, no class, shared classes, orbits of a single member, and blocks with many shifts.
ORDERS = [1, 7, 32, 101, 104, 105, 126]
FOLDER = "atlas/costas-atlas"


@pytest.fixture
def snippet(page, address, site, tmp_path):
    """Return a function that gives the code of a snippet, reading the site or the folder that the page names."""
    page.goto("downloads/", wait_until="networkidle")
    assert FOLDER in page.locator("p > code").all_inner_texts()
    wanted = ["datapackage.json", "classes.csv", *(f"orders/{n}.json" for n in ORDERS)]
    with zipfile.ZipFile(site / "data" / "costas-atlas.zip") as archive:
        archive.extractall(tmp_path / "atlas", [f"costas-atlas/{name}" for name in wanted])

    def code(name, *, unzipped):
        text = page.locator(f"#{name}").text_content()
        assert text.count(address) == 1
        return text.replace(f"{address}data", FOLDER) if unzipped else text

    return code


def at_each_order(snippet, name):
    for n, unzipped in [(101, False), *((n, True) for n in ORDERS)]:
        yield n, re.sub(r"(?m)^n = 12", f"n = {n}", snippet(name, unzipped=unzipped))


def check(n, printed):
    heading, _, arrays = printed.partition("\n")
    assert heading == f"{'complete' if n < 30 else 'open'} {len(known_classes(n))}"
    assert sorted(map(naive.canonical, rows(arrays.strip()))) == sorted(known_classes(n))


def test_in_python(snippet, tmp_path):
    for n, code in at_each_order(snippet, "orbits-in-python"):
        check(n, run_snippet("python", f"{code}\nfor f in arrays(order): print(*f)", tmp_path))


@pytest.mark.skipif(not octave.on_path(), reason="Octave is not installed")
def test_in_octave(snippet, tmp_path):
    for n, code in at_each_order(snippet, "orbits-in-matlab"):
        (tmp_path / "expand.m").write_text(f"{code}\nfprintf([repmat('%d ', 1, {n}) '\\n'], arrays');")
        result = subprocess.run([octave.on_path(), "--norc", "expand.m"], capture_output=True, text=True, check=False)
        assert result.returncode == 0, result.stderr
        check(n, result.stdout)


def test_the_table_is_read_from_the_folder(snippet, tmp_path, data):
    code = snippet("typed-table", unzipped=True) + "\nprint(len(classes))"
    listed = sum(each["class_count"] for each in data("index.json")["orders"] if each["listing"] == "full")
    assert run_snippet("python", code, tmp_path).endswith(f"\n{listed}\n")


def test_the_command_counts_this_catalogue(snippet, tmp_path):
    printed = run_snippet("sh", snippet("dataset-command", unzipped=False), tmp_path)
    assert [line.split() for line in printed.splitlines()] == [
        [str(n), str(len(known_classes(n)))] for n in range(5, 13)
    ]


def test_one_pattern_stands_for_the_files_of_the_orders(page):
    page.goto("downloads/")
    row = page.get_by_role("row").filter(has_text="orders/<n>.json")
    assert "from 1 to 1030" in row.inner_text()
    assert page.locator("a[href*='data/orders/']").all_inner_texts() == ["orders/12.json"]
