"""What the site tells a reader, and hands to other tools, must be true and safe."""

import csv
import re

import pytest
from browsing import exported, serve_order
from playwright.sync_api import expect
from support import run_snippet

from costas import generate
from costas.site_builder.pages.citation import array_citation_fields, citation_fields, latex


def test_a_discovery_is_suggested_only_if_everything_was_tried(page, data):
    array = ",".join(map(str, next(iter(generate("welch", 30))).permutation))
    for skipped, words in [
        ({}, "this may be a discovery"),
        ({"untried": ["welch"], "unconsulted": ["welch"]}, "at this order: welch."),
        ({"untried": ["golomb-rickard"]}, "at this order: golomb-rickard."),
        ({"unconsulted": ["literature"]}, "at this order: literature."),
    ]:
        serve_order(page, data("orders/30.json") | {"classes": []} | skipped)
        page.goto(f"array/?p={array}")
        expect(page.locator("#standing")).to_contain_text(words)
        assert ("discovery" in page.locator("#standing").inner_text()) == (not skipped)


def test_the_explorer_exports_text_as_text(page, data):
    values = ["=1+1", "@a,b", "-x", "'quoted", -2, 'a\r"b']
    order = data("orders/5.json")
    classes = [
        entry | {"analyses": entry["analyses"] | {"hops": entry["analyses"]["hops"] | {"note": value}}}
        for entry, value in zip(order["classes"], values, strict=True)
    ]
    serve_order(page, order | {"classes": classes})
    page.goto("orders/5/")
    expect(page.locator("#results svg")).to_have_count(6)
    with exported(page, "CSV").open(newline="") as file:
        cells = [row["hops.note"] for row in csv.DictReader(file)]
    assert cells == ["'=1+1", "'@a,b", "'-x", "''quoted", "-2", 'a\r"b']


@pytest.mark.parametrize(
    ("url", "printed"),
    [
        ("https://example.org/a_b", r"\url{https://example.org/a_b/array/?label=3.abc}"),
        ("https://example.org/a%20b/", r"\texttt{https://example.org/a\%20b/array/?label=3.abc}"),
    ],
)
def test_an_array_is_cited_as_the_site_is(page, address, url, printed):
    title = r"R & S \ {_^~#$%<|>"
    site = {"cited": array_citation_fields(title, "1.0", []), "url": url}
    page.goto("glossary/")
    cite = "async ([module, site]) => (await import(module)).citation([1, 3, 2], '3.abc', true, site)"
    entry = page.evaluate(cite, [f"{address}assets/js/array/citation.js", site])
    fields = dict(re.findall(r"^  (\w+) = \{(.*)\},?$", entry, re.MULTILINE))
    whole_site = citation_fields(title, "1.0", [])
    assert (fields["author"], fields["year"]) == (whole_site["author"], whole_site["year"])
    assert (fields["note"], fields["howpublished"]) == (f"{latex(title)}, built on Costas Atlas, release 1.0", printed)
    assert entry.count("{") == entry.count("}")


def test_the_snippet_for_the_table_keeps_labels_as_text(page, tmp_path):
    page.goto("downloads/", wait_until="networkidle")
    check = "\nprint([(c['order'], c['sidon.is_sidon']) for c in classes if c['label'] == '12.14243e373615'])"
    printed = run_snippet("python", page.locator("#typed-table").text_content() + check, tmp_path)
    assert printed.endswith("[(12, True)]\n")


def test_the_home_page_and_the_map_say_what_the_site_holds(page, data):
    partial = sum(each["completeness"] == "partial" for each in data("index.json")["orders"])
    for address in ("./", "orders/"):
        page.goto(address)
        expect(page.locator("#holdings")).to_contain_text(f"and downloaded. At {partial} partial order")
