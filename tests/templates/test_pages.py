"""Every kind of page: accessible, within its weight, linked soundly, and with snippets that run."""

import html
import re
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from support import rows, run_snippet

from costas import read_arrays

KINDS = [
    "./", "orders/", "orders/1/", "orders/18/", "orders/24/?view=table", "orders/32/", "orders/1019/", "array/",
    "array/?p=4,2,5,1,7,6,3", "array/?p=1,2,4,3,5", "compare/", "families/", "families/welch/", "designs/",
    "designs/100/", "claims/", "claims/lw-theorem-3/", "figures/", "notable/", "plugins/", "generators/golomb-g0/",
    "analyses/deficiency/", "downloads/", "glossary/", "bibliography/", "search/", "manual/", "manual/api/",
    "orders/1008/?view=table", "designs/20/", "findings/", "near-misses/", "orders/1024/", "claims/thesis-table-2-4/",
    "find/?orders=5..12",
]  # fmt: skip
WEIGHT = """() => [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]
    .filter(({ name }) => !/plotly|data\\/orders/.test(name)).reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (390, "dark")])
@pytest.mark.parametrize("kind", KINDS)
def test_accessibility_width_and_weight(visitor, address, kind, width, scheme):
    page = visitor(address, viewport={"width": width, "height": 900}, color_scheme=scheme)
    page.goto(kind, wait_until="networkidle")
    assert page.evaluate(WEIGHT) < 300_000
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    violations = Axe().run(page).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")] == []


def test_every_link_leads_somewhere(site):
    pages = {
        f"/{path.relative_to(site)}".removesuffix("index.html"): path.read_text() for path in site.rglob("index.html")
    }
    links = {
        urljoin(here, html.unescape(link))
        for here, text in pages.items()
        for link in re.findall(r'(?:href|src)="([^"]*)"', text)
    }
    broken = []
    for link in map(urlsplit, links):
        exists = link.netloc or link.path in pages or (site / unquote(link.path[1:])).is_file()
        anchors = [each for each in link.fragment.split("&") if each and "=" not in each]  # The rest carry arrays.
        if not exists or (not link.netloc and any(f'id="{each}"' not in pages[link.path] for each in anchors)):
            broken.append(link.geturl())
    assert len(links) > 2000
    assert broken == []
    assert sum(path.stat().st_size for path in site.rglob("*")) < 170e6


def test_the_snippets_of_the_generated_pages_run(site, tmp_path):
    """The manual's and the scripted ones have their own tests. Of a command that many orders show, the first runs."""
    found = {}
    for path in sorted(site.rglob("index.html"), key=lambda path: (len(str(path)), path)):
        if path.relative_to(site).parts[0] not in ("manual", "downloads"):
            for code in re.findall(r'<code class="language-sh">(.+?)</code>', path.read_text(), re.DOTALL):
                shape = re.sub(r"(all --order|design --order|nearest|--rate) \w+", r"\1", code)
                found.setdefault(shape, html.unescape(code))
    assert len(found) > 30
    for code in found.values():
        assert run_snippet("sh", code, tmp_path)


def test_no_command_has_quotes_that_cmd_exe_would_keep(site):
    commands = {
        html.unescape(command)
        for path in site.rglob("index.html")
        if path.relative_to(site).parts[0] != "manual"
        for command in re.findall(r"<code[^>]*>(costas [^<]*)", path.read_text())
    }
    assert any("polynomial=" in command for command in commands)
    assert [command for command in commands if "'" in command] == []


def test_the_download_snippets_run(page, tmp_path):
    page.goto("downloads/", wait_until="networkidle")
    assert run_snippet("python", page.locator(".language-python").text_content(), tmp_path) == "complete 990\n"
    assert run_snippet("sh", page.locator(".language-sh").text_content(), tmp_path).startswith(
        "label,order,permutation"
    )


def test_the_snippets_of_an_array_give_that_very_array(page, tmp_path):
    f = (4, 2, 5, 1, 7, 6, 3)
    page.goto("array/?p=4,2,5,1,7,6,3")
    expect(page.locator("#command")).to_contain_text("--symmetry")
    assert rows(run_snippet("sh", page.locator("#command").text_content(), tmp_path)) == [f]
    assert run_snippet("python", page.locator("#code").text_content() + "\nprint(tuple(pattern))", tmp_path) == f"{f}\n"
    for language in ("MATLAB", "C"):
        page.get_by_role("button", name=language, exact=True).click()
        assert read_arrays(page.locator("#code").text_content()) == [f]
    page.get_by_role("button", name="LaTeX").click()
    expect(page.locator("#code")).to_contain_text("in {4,2,5,1,7,6,3}")
    page.goto("array/?p=1,2,3")
    expect(page.locator("#command")).to_contain_text("analyse")
    assert "deficiency" in run_snippet("sh", page.locator("#command").text_content(), tmp_path)
