import json
import re
from contextlib import contextmanager

import naive
import pytest
from browsing import delayed, downloaded, exported
from playwright.sync_api import expect

from costas import label, read_arrays

FT8 = (4, 2, 5, 1, 7, 6, 3)


@contextmanager
def before_the_scripts(page, address):
    """Open a page, and keep its scripts from arriving until the block is over."""
    with delayed(page, "**/pages/*.js") as requested:
        page.goto(address, wait_until="commit")
        requested()
        yield
    page.wait_for_load_state()


@pytest.mark.parametrize("latency", [0, 300])
def test_paste_ft8_and_reach_its_class(page, latency):
    network = page.context.new_cdp_session(page)
    network.send("Network.enable")
    unthrottled = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
    network.send("Network.emulateNetworkConditions", unthrottled | {"latency": latency})
    page.goto("./")
    page.get_by_label("Paste an array").fill("3,1,4,0,6,5,2")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text(label(FT8))
    expect(page.locator("#standing")).to_contain_text("FT8")
    page.get_by_label("Look up an array").fill(label(FT8))
    page.keyboard.press("Enter")
    expect(page.locator("#permutation")).to_have_text(" ".join(map(str, naive.canonical(FT8))))


def test_what_is_typed_before_the_scripts_arrive_is_kept(page):
    with before_the_scripts(page, "orders/16/?view=table"):
        page.get_by_role("textbox", name="Deficiency").fill("13")
    expect(page.locator("#results tbody tr")).to_have_count(16)
    expect(page).to_have_url(re.compile(r"\?view=table&deficiency.value=13$"))
    with before_the_scripts(page, "search/"):
        page.get_by_role("searchbox").fill("deficiency")
    page.keyboard.press("Enter")
    expect(page.locator("#results")).to_contain_text("Deficiency")


def test_a_bad_paste_is_explained(page):
    page.goto("./")
    page.get_by_label("Paste an array").fill("1 2 2")
    page.get_by_role("button", name="Look it up").click()
    expect(page.get_by_role("alert")).to_contain_text("repeated: 2; missing: 3")


def test_filter_order_16_reload_and_export(page):
    page.goto("orders/16/")
    page.get_by_role("textbox", name="Deficiency").fill("13")
    expect(page.locator("#count")).to_have_text("16 classes of 2,648")
    page.reload()
    expect(page.locator("#count")).to_have_text("16 classes of 2,648")
    expect(page.locator("#results svg")).to_have_count(16)
    for name in ("CSV", "JSON", "text"):
        arrays = read_arrays(exported(page, name))
        assert list(map(naive.deficiency, arrays)) == [13] * 16


def test_sort_page_and_filter_by_any_field(page, data):
    classes = data("orders/12.json")["classes"]
    page.goto("orders/12/?view=table&sort=deficiency.value&direction=falling&construction=:none")
    page.get_by_label("Any other field").select_option("hops.min")
    page.get_by_label("Value or range").fill("2..")
    page.keyboard.press("Enter")
    wanted = [
        c["analyses"]["deficiency"]["value"] for c in classes if c["sporadic"] and c["analyses"]["hops"]["min"] >= 2
    ]
    expect(page.locator("#count")).to_have_text(f"{len(wanted)} classes of 990")
    page.get_by_role("button", name="Next").click()
    page.reload()
    expect(page.locator("#results tbody td:nth-child(2)")).to_have_text(
        list(map(str, sorted(wanted, reverse=True)[24:48]))
    )
    page.get_by_role("button", name="Remove the filter").click()
    page.get_by_role("combobox", name="Symmetry").select_option("yes")
    expect(page.locator("#count")).to_have_text(
        f"{sum(c['sporadic'] and c['analyses']['symmetry']['diagonal'] for c in classes)} classes of 990"
    )


def test_break_an_array_by_pointer_and_mend_it_by_keyboard(page):
    page.goto("array/?p=1,3,4,2,5")
    editor = page.get_by_role("application")
    side = editor.bounding_box()["width"]
    editor.click(position={"x": side * 0.3, "y": side * 0.3})
    expect(page.locator("#verdict")).to_contain_text("it repeats the vectors (1, 2), (2, 1)")
    expect(page.locator(".clash")).to_have_count(2)
    expect(page.locator("#triangle mark")).to_have_count(4)
    expect(page).to_have_url(re.compile(r"\?p=1,2,4,3,5$"))
    page.keyboard.press("ArrowDown")
    expect(page.get_by_role("heading", level=1)).to_have_text(label([1, 3, 4, 2, 5]))
    expect(page.locator(".clash")).to_have_count(0)


def test_follow_a_contradicted_claim_to_its_counterexample(page):
    page.goto("claims/")
    page.locator("#jw-sections-3-and-4").get_by_role("link").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("contradicted")
    page.locator("#counterexamples").get_by_role("link").first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(re.compile(r"^7\."))
    expect(page.locator("#torus-key")).to_contain_text("missing (6)")
    expect(page.locator("#standing")).not_to_contain_text("Golomb–Rickard")


def test_download_files(page, site):
    page.goto("downloads/")
    assert (
        downloaded(page, page.get_by_role("link", name="classes.txt")).read_bytes()
        == (site / "data/classes.txt").read_bytes()
    )
    assert json.loads(page.locator("[type='application/ld+json']").text_content())["@type"] == "Dataset"
    page.goto("array/?p=1,3,4,2,5")
    expect(page.locator("#citation")).to_contain_text(label([1, 3, 4, 2, 5]))
    assert read_arrays(downloaded(page, page.get_by_role("button", name="Download JSON"))) == [(1, 3, 4, 2, 5)]
    assert "M2 3h0" in downloaded(page, page.get_by_role("button", name="Download SVG")).read_text()


def test_a_witness_opens_at_its_shift_and_slides(page, data):
    witness = data("families/welch-both.json")["rows"][1]["witness"]
    (u, v), counts = witness["shift"], naive.correlation(*witness["arrays"])
    page.goto("families/welch-both/")
    page.locator("[href$='prime=11']").click()
    expect(page.locator("#result")).to_contain_text(f"{witness['value']} dots meet")
    page.get_by_label("the delay").press("ArrowRight")
    expect(page.locator("#result")).to_contain_text(f"At ({u + 1}, {v}), {counts[u + 1, v]} dot".replace("-", "−"))
    before = page.url
    page.locator("#overlay").drag_to(page.locator("#overlay"), target_position={"x": 30, "y": 30})
    expect(page).not_to_have_url(before)


def test_search(page):
    page.goto("search/?q=toroidal+vector")
    expect(page.locator("#results")).to_contain_text("Deficiency")
    page.get_by_role("searchbox").fill("16")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Order 16 · complete", exact=True).click()
    expect(page.locator(".plot .bars").first).to_be_visible()


def test_plotly_waits_until_a_chart_is_in_view(page):
    page.goto("orders/", wait_until="networkidle")
    assert page.evaluate("window.Plotly") is None
    page.locator(".plot").scroll_into_view_if_needed()
    expect(page.locator(".plot .point").first).to_be_visible()
    page.get_by_text("Choose the series").press("Enter")
    page.get_by_role("button", name="Taylor T4").press("Enter")
    expect(page.get_by_role("button", name="Taylor T4")).to_have_attribute("aria-pressed", "true")
