import gzip
import json
from pathlib import Path

import naive
import pytest
from support import contents, costas

from costas import format_arrays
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


def test_a_folder_gives_its_plain_lists_or_else_its_packed_ones():
    Path("lists").mkdir()
    Path("lists/three.txt.gz").write_bytes(gzip.compress(b"1 3 2"))
    assert "1 classes of order 3;" in costas("import", "lists").stdout
    Path("nine.txt").rename("lists/nine.txt")
    assert "100 classes of order 9;" in costas("import", "lists").stdout
