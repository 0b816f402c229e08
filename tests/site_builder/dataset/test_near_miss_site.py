"""Near misses in the dataset and on the pages."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from costas.near_misses.stored import outcome_path, stored_orders

BUILD_WITH_OWN_NEAR_MISSES = """
import pathlib, sys
from costas.near_misses import stored
from costas.site_builder.cli import main
stored.outcome_path = lambda order: pathlib.Path(f"{order}.json")
sys.argv[1:] = ["build", "--max-order", "33", "--threads", "1"]
main()
"""


@pytest.mark.slow
def test_a_wrong_count_stops_the_build_and_the_right_one_does_not():
    def build(repeats):
        Path("32.json").write_text(json.dumps(json.loads(outcome_path(32).read_text()) | {"repeats": repeats}))
        return subprocess.run([sys.executable, "-c", BUILD_WITH_OWN_NEAR_MISSES], capture_output=True, text=True)

    Path("catalogue.yml").write_text("format_version: 1\nplugins: {disable: [costas-atlas]}\n")
    wrong = build(1)
    assert wrong.returncode == 2
    assert "32.json cannot be used: it claims 1 repeats" in wrong.stderr
    assert not Path("site").exists()

    right = build(2)
    assert right.returncode == 0, right.stderr
    assert [row["order"] for row in json.loads(Path("site/data/near-misses.json").read_text())["near_misses"]] == [32]
    # With every generator disabled, an empty order may well have arrays, and its page must not say otherwise.
    assert "some may be known" in Path("site/orders/30/index.html").read_text()


def test_each_empty_order_has_a_near_miss_and_none_is_counted(data):
    empty = [each["order"] for each in data("index.json")["orders"] if each["class_count"] == 0]
    assert empty == stored_orders() == [row["order"] for row in data("near-misses.json")["near_misses"]]
    for n in empty:
        order = data(f"orders/{n}.json")
        assert (order["classes"], order["array_count"], order["symmetric_count"]) == ([], 0, 0)
        assert order["nearest"]["repeats"] > 0
    assert "nearest" not in data("orders/31.json")


def test_an_empty_order_offers_the_near_miss_and_the_alternatives(site, data):
    pages = {n: re.sub(r"\s+", " ", (site / "orders" / str(n) / "index.html").read_text()) for n in (32, 33, 512)}
    assert " ".join(map(str, data("orders/32.json")["nearest"]["permutation"])) in pages[32]
    assert all(words in pages[32] for words in ("Its repeated vectors", "33 tones", ">Order 31</a>", ">Order 34</a>"))
    assert "The shortest of its repeated vectors" in pages[512]
    assert ["A full search would settle" in page for page in pages.values()] == [True, True, False]
