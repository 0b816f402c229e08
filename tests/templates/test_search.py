"""The search finds what is there, and only that."""

import re

import pytest
from browsing import cut, delayed
from playwright.sync_api import expect

from costas.site_builder.pages.searching import UNINDEXED, search_entries

INDEX = "**/search_index.json"


def search(page, text):
    page.get_by_role("searchbox").fill(text)
    page.keyboard.press("Enter")
    return page.locator("#results li")


FIRST = {
    "Golomb-Rickard": "generators/golomb-rickard/",
    "golomb – rickard": "generators/golomb-rickard/",
    "how to cite": "downloads/#cite",
    "How to cite?": "downloads/#cite",
    "order 7": "orders/7/",
    "7": "orders/7/",
    "canonical member": "glossary/#canonical-member",
    "3140652": "array/?p=4,2,5,1,7,6,3",
    "[1, 3, 4, 2, 5]": "array/?p=1,3,4,2,5",
}


def test_what_comes_first(page, address):
    page.goto("search/")
    for text, first in FIRST.items():
        expect(search(page, text).first.locator("a")).to_have_attribute("href", address + first)


def test_a_name_is_found_without_its_accents_and_the_snippet_shows_it(page):
    page.goto("search/")
    for text, shown in [("Gomez", "Gómez"), ("OSTERGARD", "Östergård"), ("gómez-pérez", "Gómez-Pérez"), ("φ", "φ")]:
        expect(search(page, text).first.locator("p")).to_contain_text(shown)


def test_a_label_is_a_result_only_if_a_class_has_it(page, data):
    label = data("orders/7.json")["classes"][3]["label"]
    page.goto("search/")
    expect(search(page, f" {label.upper()} ")).to_have_text([f"The class {label}"])
    for made_up in ("7.0123456789ab", "9999.0123456789ab"):
        results = search(page, made_up)
        expect(page.get_by_role("alert")).to_contain_text(f"No class on this site has the label {made_up}")
        expect(results).to_have_count(0)
        expect(page.locator("#count")).to_be_empty()


def test_a_snippet_is_a_whole_paragraph_with_no_flattened_formula(page, data):
    welch = next(each for each in data("plugins.json")["families"] if each["name"] == "welch")
    page.goto("search/")
    result = search(page, welch["title"]).first
    expect(result.locator("p")).to_have_text(welch["summary"])
    claim = max(data("claims.json")["claims"], key=lambda each: len(each["statement"]))
    expect(search(page, claim["statement"]).first.locator("p")).to_have_text(claim["statement"])


def test_a_contradicted_claim_is_quoted_with_its_verdict(page):
    page.goto("search/")
    expect(search(page, "Liu and Wang (2025), Theorem 3").first.locator("a")).to_contain_text("contradicted")


def test_what_is_indexed():
    formula = "<math><msup><mi>a</mi><mi>i</mi></msup></math>"
    html = f"""<meta property="og:title" content="R &amp; S"><main><p class="kicker">Family</p>
        <h1 id="top">R <span class="badge">false</span></h1>
        <p>Take <em>a</em><sup>i − 1</sup>,\nor {formula}.</p><div class="formula">{formula}</div>{UNINDEXED}<p>Lost</p>
        <section id="why"><h2>Why</h2><p>First.</p><p>Second.</p></section></main>"""
    assert search_entries("r/", html) == [
        {"location": "r/", "title": "R & S", "text": "Take a^(i − 1), or [formula].\nR false", "badge": "false"},
        {"location": "r/#why", "title": "Why", "text": "First.", "page": "R & S"},
    ]
    assert len(search_entries("orders/5/", html)) == 1


@pytest.mark.parametrize("lost", [INDEX, "**/lunr.js*"])
def test_a_failed_load_is_not_remembered(page, lost):
    page.goto("search/")
    with cut(page, lost):
        search(page, "welch")
        expect(page.get_by_role("alert")).to_contain_text("could not be loaded")
    expect(search(page, "glossary").first).to_contain_text("Glossary")
    expect(page.locator("#error")).to_be_empty()


def test_a_late_answer_does_not_replace_a_newer_one(page):
    page.goto("search/")
    with page.expect_response(INDEX) as response, delayed(page, INDEX) as requested:
        search(page, "welch")
        requested()
        results = search(page, "1 3 2")
        expect(results).to_have_text(["The array 1 3 2"])
    response.value.finished()
    page.wait_for_load_state("networkidle")
    page.evaluate("() => new Promise((done) => requestIdleCallback(done))")
    expect(results).to_have_text(["The array 1 3 2"])
    expect(page).to_have_url(re.compile(r"q=1\+3\+2$"))
