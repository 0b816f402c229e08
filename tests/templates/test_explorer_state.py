"""What the explorer shows belongs to what was asked, and the reader's place is kept."""

import re

from browsing import cut, delayed, exported
from playwright.sync_api import expect
from support import rows

from costas import list_arrays

ANSWER = "#results a, #export button:enabled, #random:enabled, #list-command:visible"


def test_no_unfiltered_class_is_shown_while_the_scripts_or_the_data_load(page):
    with delayed(page, "**/data/orders/7.json") as data_requested:
        with delayed(page, "**/pages/order.js") as script_requested:
            page.goto("orders/7/?hops.min=2", wait_until="commit")
            script_requested()
            expect(page.locator("#results a")).to_have_count(24)
            expect(page.locator("#results")).to_be_hidden()
            expect(page.locator("#count")).to_be_hidden()
        data_requested()
        expect(page.locator("#count")).to_contain_text("Loading")
        expect(page.locator(ANSWER)).to_have_count(0)
    expect(page.locator("#results a")).to_have_count(len(list(list_arrays(7, where="hops.min=2"))))


def test_the_first_classes_stand_in_for_the_plain_view_only(visitor, address):
    page = visitor(address)
    with delayed(page, "**/data/orders/7.json"):
        page.goto("orders/7/")
        expect(page.locator("#results a:visible")).to_have_count(24)
        page.get_by_role("combobox", name="Symmetry").select_option("yes")
        expect(page.locator(ANSWER)).to_have_count(0)
    expect(page.locator("#count")).to_have_text("10 classes of 30")
    page = visitor(address, java_script_enabled=False)
    page.goto("orders/7/")
    expect(page.locator("#results a:visible")).to_have_count(24)


def test_a_failed_load_shows_no_answer_and_can_be_tried_again(page):
    with cut(page, "**/data/orders/7.json"):
        page.goto("orders/7/?symmetry.diagonal=yes")
        expect(page.locator("#problem")).to_contain_text("Could not load orders/7.json")
        expect(page.locator(ANSWER)).to_have_count(0)
        expect(page.locator("#count")).to_be_empty()
    page.locator("#problem").get_by_role("button", name="Try again").click()
    expect(page.locator("#count")).to_have_text("10 classes of 30")
    expect(page.locator("#problem")).to_be_empty()


def test_a_late_answer_does_not_replace_a_newer_one(page):
    with delayed(page, "**/data/orders/7.json") as requested:
        page.goto("find/?orders=7")
        requested()
        page.get_by_label("Orders").fill("4..5")
        expect(page.locator("#count")).to_have_text("8 classes")
    page.evaluate("async () => (await fetch('../data/orders/7.json')).json()")
    expect(page.locator("#count")).to_have_text("8 classes")
    expect(page.locator("#results a")).to_have_count(8)


def test_a_bad_filter_is_explained_in_place_of_an_answer(page):
    page.goto("find/?orders=7")
    box = page.get_by_role("textbox", name="Deficiency")
    for text, words in [("few", "deficiency is a number"), ("9..8", "lower end first"), ("<", "only with one number")]:
        box.fill("<40")
        expect(page.locator("#count")).to_have_text("30 classes")
        box.fill(text)
        expect(page.locator("#problem")).to_contain_text(words)
        expect(page.locator(ANSWER)).to_have_count(0)
        expect(page.locator("#count")).to_be_empty()
    for query, words in [
        ("hops.mni=1", "no field 'hops.mni'"),
        ("sort=--help", "no field '--help'"),
        ("construction=wlech", "no such construction"),
        ("construction=welch-w0&param:a=x", "a is a number"),
    ]:
        page.goto(f"find/?orders=7&{query}")
        expect(page.locator("#problem")).to_contain_text(words)


def test_each_view_exports_once_under_its_own_name_unless_it_is_empty(page):
    names = []
    page.on("download", lambda download: names.append(download.suggested_filename))
    page.goto("find/?orders=7")
    with page.expect_download():
        page.get_by_role("button", name="text", exact=True).dblclick(delay=150)
    for text in ("<7", ">7", "..7", "7..", "!=6"):
        page.get_by_role("textbox", name="Deficiency").fill(text)
        wanted = [each.permutation for each in list_arrays(7, where=f"deficiency.value={text}")]
        assert rows(exported(page, "text").read_text()) == wanted
    assert names[:2] == ["costas-order-7.txt", "costas-order-7_deficiency.value-lt7.txt"]
    assert len(set(names)) == len(names) == 6
    page.get_by_role("textbox", name="Deficiency").fill("999")
    expect(page.locator("#count")).to_have_text("0 classes of 30")
    expect(page.locator("#export button:enabled")).to_have_count(0)


def test_paging_by_keyboard_is_short_and_keeps_the_focus_and_the_place(page):
    page.goto("orders/8/")
    expect(page.locator("#pager")).to_be_visible()
    page.get_by_role("link", name="Skip to the classes").press("Enter")
    for key in ("Tab", "Tab", "Tab", "Enter", "Enter", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(re.compile(r"\?page=3$"))
    expect(page.get_by_role("button", name="Next")).to_be_focused()
    expect(page.get_by_role("button", name="Next")).to_be_in_viewport()
    expect(page.locator("#results a")).to_have_count(60 - 48)
    first = page.locator("#results a").first.get_attribute("href")
    page.get_by_label("Show as").select_option("table")
    expect(page.locator("#results tbody a").first).to_have_attribute("href", first)


def test_menus_and_headings_have_short_names_and_no_constant_is_offered_to_sort_by(page):
    page.goto("find/?orders=9..10&view=table&sort=sidelobes.class_peak_db&deficiency.circular=yes")
    expect(page.locator("#results th[title]")).to_have_text(["Deficiency", "Orbit size", "Circular", "Class peak dB"])
    expect(page.locator("#meanings")).to_contain_text("class peak dB: the lowest peak sidelobe of any array")
    options = dict(page.locator("[name=sort] option").evaluate_all("all => all.map((o) => [o.value, o.text])"))
    assert max(map(len, options.values())) < 25
    assert "hops.min" in options
    assert not {"sidon.sums", "sidon.is_sidon", "deficiency.lower_bound"} & set(options)


def test_the_figures_of_a_partial_order_are_of_the_classes_held(page, data):
    order = next(each for each in data("index.json")["orders"] if each["completeness"] == "partial")
    page.goto(f"orders/{order['order']}/?construction=:none")
    expect(page.locator("#count")).to_have_text(re.compile(rf"{order['sporadic_count']} class.* held$"))
