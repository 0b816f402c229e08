"""What the array page and Compare show belongs to the latest question, however slow or broken the network is."""

import json
import re

import pytest
from browsing import cut, delayed, downloaded
from playwright.sync_api import expect

from costas import label

SMALL = "1 3 4 2 5"
# WebKit's limit, for a browser that has none so strict.
STRICT_HISTORY = """{
    const replace = history.replaceState.bind(history), times = [];
    history.replaceState = (...given) => {
        times.push(performance.now());
        if (times.filter((time) => time > times.at(-1) - 10_000).length > 100) throw new Error("SecurityError");
        replace(...given);
    };
}"""
ARRIVED = """async (path) => {
    const { dataFile } = await import(new URL("data.js", document.querySelector("[src$='/site.js']").src));
    await dataFile(path);
    await new Promise((done) => setTimeout(done));
}"""


def compare(page, a, b):
    page.get_by_label("A: an array").fill(a)
    page.get_by_label("B: an array").fill(b)
    page.get_by_role("button", name="Compare").click()


def press_on_grid(page, key):
    page.get_by_role("application").press(key)


def test_a_late_pair_does_not_replace_a_newer_one(page, data):
    first, second = (each["label"] for each in data("orders/12.json")["classes"][:2])
    page.goto("compare/")
    with delayed(page, "**/orders/12.json") as requested:
        compare(page, first, second)
        requested()
        expect(page.locator("#sheet")).to_be_hidden()
        compare(page, SMALL, SMALL)
        expect(page.locator("#result")).to_contain_text("The peak is 5")
    page.evaluate(ARRIVED, "orders/12.json")
    expect(page.locator("#link-a")).to_have_attribute("href", re.compile("p=1,3,4,2,5$"))
    expect(page).to_have_url(re.compile(r"\?a=1,3,4,2,5&"))


def test_a_new_pair_stops_the_search_for_the_last(page):
    page.goto("compare/")
    with delayed(page, "**/classes/worker.js"):
        compare(page, "508.000000000000", "508.000000000001")
        expect(page.get_by_role("button", name="Stop")).to_have_count(2)
        compare(page, SMALL, SMALL)
        expect(page.get_by_role("button", name="Stop")).to_have_count(0)
    expect(page.locator("#result")).to_contain_text("The peak is 5")
    expect(page.locator("#problem")).to_be_empty()


def test_an_error_names_its_box_and_takes_the_last_pair_away(page):
    page.goto("compare/")
    for a, b, message, at_fault in [
        ("1 2 2", SMALL, "^A: .*repeated: 2", ["a"]),
        (SMALL, "5.000000000000", "^B: No class", ["b"]),
        (SMALL, "2 1", "^A has order 5 and B has order 2", []),
    ]:
        expect(page.locator("#result")).to_be_visible()
        compare(page, a, b)
        expect(page.locator("#problem")).to_have_text(re.compile(message))
        expect(page.locator("#sheet")).to_be_hidden()
        assert [box.get_attribute("name") for box in page.locator("[aria-invalid]").all()] == at_fault
        compare(page, SMALL, SMALL)
        expect(page.locator("#problem")).to_be_empty()


def test_compare_tries_again(page):
    with cut(page, "**/families/welch-both.json"):
        page.goto("compare/?family=welch-both&prime=11")
        expect(page.locator("#problem")).to_contain_text("Could not load")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#result")).to_contain_text("dots meet")
    expect(page.locator("#problem")).to_be_empty()


def test_a_failed_load_leaves_nothing_of_the_last_array_and_mends_itself(page):
    page.goto("array/?p=2,3,4,1,5")
    expect(page.locator("#analyses table").first).to_be_visible()
    with cut(page, "**/orders/5.json"):
        press_on_grid(page, "ArrowUp")
        expect(page.locator("#problem")).to_contain_text("Could not load")
        expect(page.locator("#permutation")).to_have_text(SMALL)
        expect(page.locator("#analyses table")).to_have_count(0)
        expect(page.locator("#command")).to_be_empty()
        expect(page.locator("#citation")).to_be_empty()
        expect(page.locator("#peak-sidelobe")).to_contain_text("dB")
        page.context.set_offline(True)
    page.context.set_offline(False)
    expect(page.locator("#citation")).to_contain_text(label([1, 3, 4, 2, 5]))
    expect(page.locator("#analyses table").first).to_be_visible()
    expect(page.locator("#problem")).to_be_empty()


def test_a_late_order_does_not_name_a_later_array(page):
    page.goto("array/?p=2,3,4,1,5")
    with delayed(page, "**/orders/5.json") as requested:
        press_on_grid(page, "ArrowUp")
        requested()
        press_on_grid(page, "ArrowDown")
    expect(page.locator("#analyses table").first).to_be_visible()
    page.evaluate(ARRIVED, "orders/5.json")
    expect(page.get_by_role("heading", level=1)).to_have_text("A permutation")
    expect(page.locator("#standing")).to_be_empty()
    expect(page.locator("#command")).to_have_text("costas analyse 2,3,4,1,5")


def test_the_json_waits_for_the_measures(page):
    button = page.get_by_role("button", name="Download JSON")
    with delayed(page, "**/array/worker.js") as requested:
        page.goto("array/?p=1,3,4,2,5", wait_until="commit")
        requested()
        expect(page.locator("#citation")).not_to_be_empty()
        expect(button).to_be_disabled()
    sheet = json.loads(downloaded(page, button).read_text())
    assert sheet["analyses"]["deficiency"]["value"] > 0
    assert sheet["constructions"]


def test_measures_that_failed_to_load_can_be_tried_again(page):
    with cut(page, "**/array/worker.js"):
        page.goto("array/?p=1,3,4,2,5")
        expect(page.get_by_role("button", name="Try again")).to_have_count(3)
    page.get_by_role("button", name="Try again").last.click()
    expect(page.locator("#analyses table").first).to_be_visible()
    expect(page.locator("#ambiguity canvas")).to_be_visible()


def test_holding_a_key_keeps_the_verdict_and_the_address_right(page):
    page.add_init_script(STRICT_HISTORY)
    page.goto("array/?p=1,3,4,2,5")
    expect(page.locator("#verdict")).to_contain_text("A Costas array")
    hold = "(grid, keys) => keys.forEach((key) => grid.dispatchEvent(new KeyboardEvent('keydown', { key })))"
    page.get_by_role("application").evaluate(hold, ["ArrowDown", "ArrowUp"] * 52 + ["ArrowDown"])
    expect(page.locator("#verdict")).to_contain_text("Not a Costas array")
    expect(page).to_have_url(re.compile(r"\?p=2,3,4,1,5$"))


@pytest.mark.parametrize(
    ("path", "names"),
    [
        ("array/?p=1,3,4,2,5", [f"Download {kind}" for kind in ("SVG", "JSON", "WAV", "SigMF", "NumPy")]),
        ("designs/16/", ["CSV"]),
    ],
)
def test_a_double_click_saves_once(page, path, names):
    saved = []
    page.on("download", lambda download: saved.append(download.suggested_filename))
    page.goto(path)
    for name in names:
        with page.expect_download():
            page.get_by_role("button", name=name).first.dblclick()
    downloaded(page, page.get_by_role("button", name=names[0]).first)
    assert len(saved) == len(names) + 1
