"""The explorer over a range of orders."""

import csv
import re

import pytest
from browsing import exported
from playwright.sync_api import expect
from support import rows, run_snippet

from costas import read_arrays


@pytest.mark.parametrize(
    "query",
    [
        "orders=5..10&deficiency.value=<14&sort=hops.max&direction=falling",
        "orders=..9&hops.max=!=2..5&sidelobes.peak_db=≤−1.2e1&direction=falling",
        "orders=6–9&hops.max>=4&hops.max!=6&sidelobes.peak_delay=.1..&sort=deficiency.toroidal_class",
        "orders=4..10&construction=!=none&entry:2=3..&sort=construction",
        "orders=28..42&construction=golomb&param:a=!=2&sort=param:b",
        "orders=4..10&param:a=3..&sort=param:a",
    ],
)
def test_the_page_and_its_command_give_the_same_classes(page, tmp_path, query):
    page.goto(f"find/?{query}")
    found = rows(exported(page, "text").read_text())
    command = page.locator("#list-command").inner_text()
    assert not re.search(r"[^\w .:=+-]", re.sub(r'"[\w .:=<>!+-]*"', "", command, flags=re.ASCII), re.ASCII)
    assert found == rows(run_snippet("sh", command, tmp_path))
    assert len(set(map(len, found))) > 1
    expect(page.locator("#count")).to_contain_text(f"{len(found)} classes of")


def test_a_view_has_an_address_and_exports(page, data):
    page.goto("find/?orders=5")
    page.get_by_label("Orders").fill("6..9")
    page.get_by_role("combobox", name="Symmetry").select_option("yes")
    expect(page).to_have_url(re.compile(r"find/\?orders=6\.\.9&symmetry.diagonal=yes$"))
    page.reload()
    classes = [each for n in range(6, 10) for each in data(f"orders/{n}.json")["classes"]]
    wanted = [tuple(each["permutation"]) for each in classes if each["analyses"]["symmetry"]["diagonal"]]
    expect(page.locator("#count")).to_have_text(f"{len(wanted)} classes of {len(classes)}")
    expect(page.locator("#coverage")).to_be_empty()
    for name in ("CSV", "JSON", "text"):
        assert read_arrays(exported(page, name)) == wanted
    with exported(page, "CSV").open(newline="") as file:
        assert [int(row["order"]) for row in csv.DictReader(file)] == list(map(len, wanted))


def test_partial_and_open_orders_are_named_once(page):
    page.goto("find/?orders=26..33")
    expect(page.locator("#coverage")).to_contain_text(re.compile(r"Orders? 26 .*partial.* Orders 30 to 33 are open"))
    assert page.locator("#explorer").inner_text().count("partial") == 1


def test_larger_orders_get_the_command(page, data):
    page.goto("find/?orders=101..500&deficiency.value=<40")
    expect(page.locator("#list-advice")).to_contain_text("only to order 100. For the whole answer, run")
    expect(page.locator("#list-command")).to_have_text('costas list 101..500 --where "deficiency.value<40"')
    expect(page.locator("#count")).to_be_empty()
    page.goto("find/?orders=97..102")
    held = sum(each["class_count"] for each in data("index.json")["orders"][96:100])
    expect(page.locator("#count")).to_have_text(f"{held:,} classes")
    expect(page.locator("#list-advice")).to_contain_text("leaves out those past it")
    expect(page.locator("#list-command")).to_have_text("costas list 97..102")


def test_a_bad_range_is_explained(page):
    page.goto("find/?orders=5")
    for text, words in [("9..5", "lower end first"), ("0..5", "start at 1"), ("five", "10..20"), ("-5", "10..20")]:
        page.get_by_label("Orders").fill(text)
        expect(page.locator("#problem")).to_contain_text(words)
        expect(page.locator("#results a")).to_have_count(0)
