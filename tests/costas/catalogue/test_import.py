import gzip
import json
import os
import sys
from pathlib import Path

import naive
import pytest
from support import contents, costas

from costas import format_arrays
from costas.catalogue.imports import load_imports, store
from costas.generators.lists.stored import EXHAUSTIVE


@pytest.fixture(autouse=True)
def _list_of_order_9(_own_folder):
    """A whole list in the layout of Beard's files, and a catalogue that lacks it."""
    arrays = sorted({image for each in EXHAUSTIVE.arrays(9) for image in naive.images(each.permutation).values()})
    Path("nine.txt").write_text(f"   9  {len(arrays)}\n{format_arrays(arrays, base=0)}", newline="\r\n")
    Path("none.txt").write_text(" No Costas arrays.\r\n")
    Path("catalogue.yml").write_text("plugins: {disable: [exhaustive, golomb-shifted]}\ndesigns: {users: [2]}")


def built_order():
    assert costas("build", "--max-order", 9).returncode == 0
    return json.loads(Path("site/data/orders/9.json").read_text()), Path("site/orders/9/index.html").read_text()


@pytest.mark.slow
def test_an_import_completes_an_order_and_keeps_its_credit():
    order, page = built_order()
    assert order["completeness"] == "partial"
    assert "5 of 100 classes" in page
    assert costas("import", "nine.txt", "none.txt", "--source", "A <b>list</b>").returncode == 0
    order, page = built_order()
    assert (order["completeness"], order["classes"][0]["sources"]) == ("complete", ["A <b>list</b>"])
    assert "A &lt;b&gt;list&lt;/b&gt;" in page


def test_twice_is_the_same_as_once():
    costas("import", "nine.txt", "--source", "Mine")
    once = contents(Path("imports"))
    assert "0 are new" in costas("import", "nine.txt", "--source", "Mine").stdout
    assert contents(Path("imports")) == once


@pytest.mark.parametrize(("row", "code"), [("1 2 4 3 5", 1), ("1 2 2", 2)])
def test_all_or_nothing(row, code):
    Path("bad.txt").write_text(f"1 3 2\n{row}\n")
    result = costas("import", "nine.txt", "bad.txt", "--source", "Mine")
    assert (result.returncode, "bad.txt, line 2" in result.stderr, Path("imports").exists()) == (code, True, False)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"format_version": 1, "source": "x", "arrays": [[1, 2, 3]]}', "not Costas"),
        ("{", "damaged"),
        ('{"format_version": 9}', "version 9"),
    ],
)
def test_a_damaged_store_stops_the_build(content, message):
    Path("imports").mkdir()
    Path("imports/x.json").write_text(content)
    result = costas("build", "--max-order", 4)
    assert (result.returncode, message in result.stderr, Path("site").exists()) == (2, True, False)


SIDE_FILE = b"\0\x05\x16\x07\0\x02\0\0Mac OS X"


@pytest.mark.slow
def test_a_folder_gives_every_file_that_holds_arrays_and_names_the_others():
    Path("lists/old").mkdir(parents=True)
    taken = {"three.txt.gz": gzip.compress(b"1 3 2"), "four.h": b"int f[] = {0, 1, 3, 2};", "FIVE": b"1 3 4 2 5"}
    skipped = {"._FIVE": SIDE_FILE, "README.md": b"Three lists.", "plot.png": b"\x89PNG\0"}
    for name, content in (taken | skipped).items():
        Path("lists", name).write_bytes(content)
    result = costas("import", "lists")
    assert "3 classes of order 3, 4, 5;" in result.stdout
    assert result.stdout.endswith("credited to: FIVE, four.h, three.txt.gz\n")
    assert all(f"skipped {Path('lists', name)}:" in result.stderr for name in [*skipped, "old"])
    assert "holds no list" in costas("import", "lists/old").stderr
    Path("lists/six.txt").write_text("3 1 6 2 5 5")
    assert costas("import", "lists", "--folder", "new").returncode == 2
    assert not Path("new").exists()


def test_side_files_in_imports_are_passed_over():
    path, _ = store(Path(), "Mine", [(1, 3, 2)])
    path.with_name(f"._{path.name}").write_bytes(SIDE_FILE)
    assert [each.source for each in load_imports(Path())] == ["Mine"]


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems refuse such a name.")
def test_a_file_name_that_is_not_utf_8():
    name = os.fsdecode(b"caf\xe9.txt")
    Path("nine.txt").rename(name)
    assert costas("import", name).stdout.endswith("credited to: caf?.txt\n")
    store(Path(), name + " as it was once stored", [(1, 3, 2)])
    assert {each.source for each in load_imports(Path())} == {"caf?.txt", "caf?.txt as it was once stored"}


def test_an_import_never_rewrites_its_input():
    path, _ = store(Path(), "Mine", [(1, 3, 2)])
    before = path.read_bytes()
    assert (costas("import", path, "nine.txt", "--source", "Mine").returncode, path.read_bytes()) == (2, before)
