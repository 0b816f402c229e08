"""The site on a real host: across deployments, on a bad network, and at an address that does not exist."""

import re
import shutil

import pytest
from browsing import cut
from playwright.sync_api import expect
from support import ROOT

from costas.site_builder.pages import assets

UNLOADED = "could not load its scripts"


def test_every_script_and_style_that_a_page_loads_has_the_hash_in_its_address(page):
    loaded = []
    page.context.on("request", lambda request: loaded.append(request.url))
    for address in ("array/?p=1,3,4,2,5", "search/?q=welch", "families/welch/"):
        page.goto(address, wait_until="networkidle")
    expect(page.locator(".plot svg").first).to_be_visible()
    code = [each for each in loaded if re.search(r"\.(js|css)\b", each)]
    for name in ("worker.js", "permutation.js", "charts.js", "plotly", "lunr", "base.css"):
        assert any(name in each for each in code), name
    assert [each for each in code if assets.assets_hash() not in each] == []


@pytest.mark.parametrize("edited", ["js/math/permutation.js", "js/array/worker.js", "css/tables.css"])
def test_an_edit_to_any_script_or_style_moves_them_all(edited, tmp_path, monkeypatch):
    folder = shutil.copytree(ROOT / "templates" / "theme" / "assets", tmp_path / "theme" / "assets")
    monkeypatch.setattr(assets, "resource_folder", lambda name: tmp_path)
    monkeypatch.setattr(assets, "assets_hash", assets.assets_hash.__wrapped__)
    before = {*assets.addresses_of("assets/js/site.js"), *assets.addresses_of("assets/css/base.css")}
    (folder / edited).write_text("")
    after = {*assets.addresses_of("assets/js/site.js"), *assets.addresses_of("assets/css/base.css")}
    assert (len(after), before & after) == (4, {"assets/js/site.js", "assets/css/base.css"})


@pytest.mark.parametrize("lost", ["**/pages/compare.js", "**/math/permutation.js", "**/assets/js-*/**"])
def test_a_page_that_cannot_load_its_scripts_says_so_once(page, lost):
    with cut(page, lost):
        page.goto("compare/")
        expect(page.get_by_text(UNLOADED)).to_have_count(1)
    with page.expect_navigation():
        page.get_by_role("button", name="Reload").click()
    expect(page.get_by_text(UNLOADED)).to_have_count(0)


def test_so_does_a_page_whose_script_is_cut_short(browser, address):
    with browser.new_page() as page:
        page.route(
            "**/math/permutation.js", lambda route: route.fulfill(body="export {", content_type="text/javascript")
        )
        page.goto(f"{address}compare/")
        expect(page.get_by_text(UNLOADED)).to_be_visible()


def test_a_chart_whose_script_is_lost_says_so(page):
    with cut(page, "**/ui/charts.js"):
        page.goto("families/welch/")
        expect(page.locator(".plot")).to_have_text("The chart could not be loaded.")


@pytest.mark.parametrize("missing", ["nothing", "orders/9999/", "orders/5/a/b.html?c=/d/#e"])
def test_the_404_page_finds_the_site_under_a_sub_path(browser, site, address, missing):
    with browser.new_page() as page:
        page.route(
            lambda url: url.startswith(address + missing.partition("#")[0]) and not url.endswith(".json"),
            lambda route: route.fulfill(status=404, path=site / "404.html"),
        )
        page.goto(address + missing)
        expect(page.locator(".masthead")).to_have_css("display", "flex")
        links = page.locator("a:not(.skip)").evaluate_all("(all) => all.map((each) => each.href)")
        assert {address, f"{address}orders/", f"{address}search/"} <= set(links)
        assert [each for each in links if not each.startswith(address)] == []
