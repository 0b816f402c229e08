"""A catalogue under its author's name, with the author's pages in it."""

import json
import re
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from support import ROOT, contents, costas

from costas.site_builder.config.addresses import TAKEN
from costas.site_builder.pages.citation import citation_fields, citation_key

MARKUP = "</script><img id=planted src=x>*a* {{ 7 }}"
AUTHORS = ["Zoë Author", "R&D, Inc.", MARKUP]
CITED = r"Zoë Author and {R\&D, Inc.} and {\textless}/script"
CONFIG = {
    "site": {
        "title": "Honeycomb Atlas",
        "description": MARKUP,
        "authors": AUTHORS,
        "logo": "logo.svg",
        "stylesheet": "ours.css",
        "pages": ["about.md", "notes/shifts.md", "templates.md", "Über uns.md"],
        "menu": ["orders", "claims", "/about/", "Über uns", "generators/welch", "families", "designs", "analyses/hops"],
    },
    "orders": {"listed_to": 5, "counted_to": 5},
    "plugins": {"disable": ["dorado-munoz", "drakakis-flips", "jedwab-wodlinger", "liu-wang", "oeis", "hops"]},
    "families": {"primes_to": 0},
    "designs": {"orders": [4], "users": [2], "effort": 1},
}


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    """The built site, in the folder of its catalogue."""
    folder = shutil.copytree(ROOT / "examples" / "recorner-atlas", tmp_path_factory.mktemp("own") / "catalogue")
    (folder / "catalogue.yml").write_text(json.dumps(CONFIG))
    (folder / "about.md").write_text("# About\n\n## Where to start\n\nAt [order 5](orders/5/#main), or [here](#about).")
    (folder / "templates.md").write_text("# Templates\n\nA zebra has x<sup>2</sup> stripes, and {{ 7 }} legs.")
    (folder / "Über uns.md").write_text("# Über \\<uns>", encoding="utf-8")
    result = costas("build", "--config", folder / "catalogue.yml", "--out", folder / "site", cwd=folder.parent)
    assert result.returncode == 0, result.stderr
    return folder / "site"


@pytest.fixture
def page(visitor, serve, own):
    return visitor(serve(own))


def test_it_never_passes_for_costas_atlas(own):
    texts = {name: text for name, text in contents(own).items() if name.endswith((".html", ".json", ".txt"))}
    claims = re.compile(rb"reference catalogue|Costas Atlas maintainers", re.IGNORECASE)
    assert [name for name, text in texts.items() if claims.search(text)] == []
    manifest = json.loads(texts["data/datapackage.json"])
    assert (manifest["title"], manifest["description"]) == ("Honeycomb Atlas", MARKUP)
    assert [each["title"] for each in manifest["contributors"]] == AUTHORS
    assert manifest["sources"][0]["title"].startswith("Costas Atlas")
    assert re.search("Zoë Author.*built on Costas Atlas", texts["data/LICENSE.txt"].decode(), re.DOTALL)


def test_the_citations_and_the_markup_name_the_authors_and_credit_costas_atlas(page):
    page.goto("downloads/")
    markup = json.loads(page.locator("script[type='application/ld+json']").text_content())
    assert (markup["name"], markup["isBasedOn"]["name"]) == ("Honeycomb Atlas", "Costas Atlas")
    assert [each["name"] for each in markup["creator"]] == AUTHORS
    for address in ("downloads/", "array/?p=1,3,4,2,5"):
        page.goto(address)
        for words in (f"author = {{{CITED}", "Honeycomb Atlas", "uilt on Costas Atlas, release"):
            expect(page.locator("#citation")).to_contain_text(words)
        expect(page.locator("#planted")).to_have_count(0)


@pytest.mark.parametrize(
    ("title", "key", "author", "note"),
    [
        ("Costas Atlas", "costas-atlas", "{The Costas Atlas maintainers}", "Release 1.0"),
        ("R&D Atlas", "r-d-atlas", r"{R\&D Atlas}", "Built on Costas Atlas, release 1.0"),
    ],
)
def test_the_citation_of_a_site_without_authors(title, key, author, note):
    fields = citation_fields(title, "1.0", [])
    assert (citation_key(title, []), fields["author"], fields["note"]) == (key, author, note)


def test_the_home_page_is_the_authors_and_leads_to_no_empty_section(page):
    page.goto("./", wait_until="networkidle")
    expect(page.locator("h1")).to_have_text(MARKUP)
    expect(page.locator(".byline")).to_have_text(", ".join(AUTHORS))
    expect(page.locator("#planted, a[href^=claims], a[href^=families]")).to_have_count(0)
    menu = page.get_by_role("navigation", name="Site").get_by_role("link")
    expect(menu).to_have_text(["Orders", "About", "Über <uns>", "Welch (W1)", "Designs"])
    menu.nth(2).click()
    expect(page).to_have_title("Über <uns> · Honeycomb Atlas")
    page.goto("plugins/")
    expect(page.locator("[href*='generators/exhaustive']")).to_have_count(1)
    expect(page.locator("[href*='generators/unfinished']")).to_have_count(0)


@pytest.mark.parametrize(
    ("width", "scheme", "accent"), [(1280, "light", "rgb(20, 102, 95)"), (390, "dark", "rgb(111, 207, 196)")]
)
def test_a_page_stands_in_the_theme_with_its_images_and_the_authors_colours(page, width, scheme, accent):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    page.goto("shifts/")
    assert page.locator("img").evaluate_all("(all) => all.map((each) => each.naturalWidth > 0)") == [True, True]
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert Axe().run(page).response["violations"] == []
    expect(page.get_by_role("link", name="this catalogue")).to_have_css("color", accent)
    page.get_by_role("link", name="this catalogue").click()
    expect(page.locator(":target")).to_have_text("Where to start")
    expect(page.locator("[aria-current]")).to_have_text("About")


def test_the_search_finds_a_page(page):
    page.goto("search/?q=zebras")
    expect(page.locator("#results li")).to_have_text(["TemplatesA zebra has x^(2) stripes, and {{ 7 }} legs."])


def test_every_address_of_the_site_is_kept_from_authors(own):
    pages = {"about", "shifts", "templates", "Über uns"}
    assert {path.name for path in own.glob("[!.]*")} == TAKEN | pages


def test_a_link_to_what_the_site_lacks_is_named_and_the_site_stays(own):
    before = contents(own)
    links = "[a](orders/6/)\n[b](downloads/#city)\n[c](#nowhere)\n[d](about.md#end)\n[e](analyses/hops/)"
    sound = (
        "[f](data/orders/5.json) [g](orders/5) [h](array/#p=1,2) [i](manual/guide/) [j](shifts/files/notes/shift.svg)"
    )
    (own.parent / "templates.md").write_text(f"# Links\n{links}\n{sound}")
    result = costas("build", cwd=own.parent)
    named = re.findall(r"templates.md, line (\d): the link '(.*?)' is broken", result.stderr)
    assert named == [(str(n), link) for n, link in enumerate(re.findall(r"\((.*?)\)", links), 2)]
    assert (result.returncode, contents(own) == before) == (2, True)
