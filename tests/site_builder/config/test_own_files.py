"""An author's pages, logo and stylesheet: how they are read, and what is refused before a build starts."""

from pathlib import Path

import pytest
from support import ROOT

from costas import InputError
from costas.site_builder.authored.files import read_page, read_stylesheet
from costas.site_builder.config.reading import load_config
from costas.site_builder.engine.sources import stamps_of
from costas.site_builder.inputs import Inputs, Request, catalogue_files

FOLDER = Path("mine")
PAGES = ["about.md", "notes/proof.md"]


def write(name, content):
    (FOLDER / name).parent.mkdir(parents=True, exist_ok=True)
    (FOLDER / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return FOLDER / name


@pytest.fixture(autouse=True)
def _files(_own_folder):
    for name in ("about.md", "notes/proof.md", "notes/About.md", "Orders.md", "data.md", "c#.md", "draft.md"):
        write(name, "# A heading")
    for name in ("notes/a dot.png", "logo.svg", "../beside.pdf", "ours.css"):
        write(name, "")


def loaded(site):
    return load_config(write("catalogue.yml", f"site:\n  {site}"))


@pytest.mark.parametrize(
    ("site", "message"),
    [
        ("pages: [about.md, abuot.md]", "line 2: site.pages: there is no file mine/abuot.md"),
        ("pages: [notes]", "there is no file mine/notes"),
        ("logo: logo.png", "line 2: site.logo: there is no file mine/logo.png"),
        ("stylesheet: theirs.css", "site.stylesheet: there is no file mine/theirs.css"),
        ("logo: about.md", "expected an image"),
        ("stylesheet: logo.svg", r"expected a \.css file"),
        ("pages: [logo.svg]", "expected a Markdown file"),
        ("pages: [Orders.md]", "Orders.md would be at Orders/, which is taken by a part of every site"),
        ("pages: [data.md]", "data.md would be at data/, which is taken"),
        ("pages: [about.md, notes/About.md]", "notes/About.md would be at About/, which is taken by about.md"),
        ("pages: ['c#.md']", "c#.md cannot give an address"),
        ("pages: about.md", "expected a list in square brackets, not 'about.md'"),
        ("authors: [First Author, '']", "site.authors: it cannot be empty"),
        ("menu: [orders, about]", "line 2: site.menu: the menu has no page 'about'"),
        ("menu: [donwloads]", "Did you mean 'downloads'"),
        ("menu: [generators/welsh]", "Did you mean 'generators/welch'"),
    ],
)
def test_a_slip_in_the_config_is_named(site, message):
    with pytest.raises(InputError, match=message):
        loaded(site)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("No heading.", "mine/about.md: it has no heading"),
        ("# A\n\n![](no%20dot.png)", "mine/about.md, line 3: the link 'no dot.png' is broken"),
        ("# A\n\n<img src='dot.png'>", "line 3: the link 'dot.png' is broken"),
        ("# A\n\n[a][b]\n\n[b]: ordres/5/", "line 5: the link 'ordres/5/' is broken"),
        ("# A\n[a](draft.md#b)", r"line 2: the link 'draft.md#b' is broken: .* site\.pages"),
        ("# A\n[a](www.example.org)", "'www.example.org' is broken"),
        ("# A\n![a](C:/dot.png)", "'C:/dot.png' is broken"),
        (f"# A\n[a]({'x' * 300}%00)", "is broken"),
    ],
)
def test_a_slip_in_a_page_is_named(text, message):
    write("about.md", text)
    with pytest.raises(InputError, match=message):
        loaded("pages: [about.md]")


@pytest.mark.parametrize(
    ("link", "becomes"),
    [
        ("../about.md#a-heading", "../about/#a-heading"),
        ("/about.md", "../about/"),
        ("<a dot.png>", "files/notes/a%20dot.png"),
        ("../../beside.pdf#page=2", "files/up/beside.pdf#page=2"),
        ("orders/8/?view=table", "../orders/8/?view=table"),
        ("../orders/8/", "../orders/8/"),
        ("/data/classes.csv", "../data/classes.csv"),
        ("/", "../"),
        ("#here", "#here"),
        ("https://example.org/a.md", "https://example.org/a.md"),
        ("mailto:first@example.org", "mailto:first@example.org"),
    ],
)
def test_where_a_link_leads(link, becomes):
    write("notes/proof.md", f"# Proof\n[a]({link}) `[b](no.md)`")
    assert f'<a href="{becomes}">a</a> <code>[b](no.md)</code>' in read_page(FOLDER, PAGES[1], PAGES).text
    assert loaded(f"pages: {PAGES}").site.pages == PAGES


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_page_as_people_save_it(encoding):
    text = "---\ntags: [a]\n---\n```\n# code\n```\nCafé *and* R&D\n===\nA list:\n- one\n  - two\n## Twice\n## Twice\n"
    write("about.md", text.replace("\n", "\r\n").encode(encoding))
    page = read_page(FOLDER, "about.md", PAGES)
    assert (page.title, page.text.count("<ul>"), "tags" in page.text) == ("Café and R&D", 2, False)
    assert '<h2 id="twice-1">' in page.text


def test_a_stylesheet_brings_what_it_names():
    rest = "/* url(gone.png) */ b { mask: url(#m), url('data:image/svg+xml,(a)') }"
    write("ours.css", f'a {{ background: url( "notes/a dot.png" ) }} {rest}')
    sheet = read_stylesheet(FOLDER, "ours.css")
    assert sheet.text == f'a {{ background: url( "files/notes/a%20dot.png" ) }} {rest}'
    assert (list(sheet.files), sheet.addresses) == (["files/notes/a dot.png"], {})
    write("ours.css", "a {}\nb { background: url(gone.png) }")
    with pytest.raises(InputError, match=r"ours\.css, line 2: the link 'gone\.png' is broken"):
        loaded("stylesheet: ours.css")


@pytest.mark.parametrize("name", ["about.md", "notes/a dot.png", "logo.svg", "ours.css", "font.woff2", "later.png"])
def test_the_build_and_the_watcher_see_a_change_to_any_file_of_the_authors(name):
    write("about.md", '# A\n<img srcset="notes/a%20dot.png 2x, later.png 3x">\n\n[home](./)')
    write("ours.css", "@font-face { src: url(font.woff2) }")
    site = "site:\n  pages:\n    - about.md\n  logo: logo.svg\n  stylesheet: ours.css"
    request = Request(write("catalogue.yml", site.encode("utf-16")), Path("site"))
    inputs, watched = Inputs(request), catalogue_files(request)
    seen = stamps_of(watched)
    write("draft.md", "# Of no concern")
    assert stamps_of(watched) == seen
    write(name, "# Changed")
    assert stamps_of(watched) != seen
    after = Inputs(request)
    assert (after.digest != inputs.digest, after.catalogue.digest) == (True, inputs.catalogue.digest)


def test_the_manual_shows_the_examples_own_settings():
    example = (ROOT / "examples" / "recorner-atlas" / "catalogue.yml").read_text().splitlines()
    shown = (ROOT / "docs" / "publishing.md").read_text().split("```")[1].splitlines()[1:]
    assert len(shown) > 5
    assert [line for line in shown if line not in example] == []
