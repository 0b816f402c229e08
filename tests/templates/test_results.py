"""The analyses' results on the pages."""

import re
from xml.etree import ElementTree

import pytest
from browsing import cut, downloaded
from playwright.sync_api import expect

from costas import read_arrays


def drawn(page, figure):
    """Return each series of a figure's chart, once it is drawn."""
    plot = page.locator(f"{figure} .plot")
    plot.scroll_into_view_if_needed()
    expect(page.locator(figure).get_by_role("button", name="Save as SVG")).to_be_visible()
    return {trace["name"]: trace for trace in plot.evaluate("plot => plot.data")}


def test_an_analysis_leads_to_a_record_holder_that_needs_no_search(page, data):
    page.goto("analyses/cross-correlation/")
    page.get_by_label("Field").select_option("peak_rotate_90")
    page.get_by_label("Statistic").select_option("max")
    page.reload()
    rows = data("analyses/cross-correlation.json")["fields"]["peak_rotate_90"]
    golomb = drawn(page, "#across-orders")["Golomb (G2)"]
    expected = {row["order"]: row["constructions"]["golomb"]["max"] for row in rows if "golomb" in row["constructions"]}
    assert dict(zip(golomb["x"], golomb["y"], strict=True)) == expected

    holder = next(row for row in rows if row["order"] == 1008)["max_at"][0]
    assert holder in data("orders/1008.json")["holders"]
    with cut(page, "**/classes/worker.js"):
        page.get_by_role("link", name=holder).click()
        expect(page.locator("#heading")).to_have_text(holder)


def test_an_analysis_says_what_its_figures_are_of(page, data):
    page.goto("analyses/sidon/")
    expect(page.locator("#coverage")).to_contain_text(re.compile("this build measured.*stored summaries", re.DOTALL))
    expect(page.locator("#coverage")).to_contain_text("24, 25, 26, so there every figure is of the classes held")
    expect(page.locator("#constant")).to_contain_text("is_sidon never varies: it is yes")
    expect(page.locator("#constant")).to_contain_text("sums and differences vary only with the order")
    expect(page.get_by_label("Field")).not_to_contain_text("sums")
    page.goto("analyses/hops/")
    rows = data("analyses/hops.json")["fields"]["min"]
    greatest = max(rows, key=lambda row: row["max"])
    expect(page.locator("#extremes tbody tr").first).to_contain_text(f"{greatest['max']} {greatest['max_at'][0]}")
    expect(page.locator("#by-image")).to_contain_text("min and max can differ")
    expect(page.locator("#by-image + * code")).to_contain_text("--images --sort hops.min")
    page.goto("analyses/sidelobes/")
    expect(page.locator("#coverage")).to_contain_text("only the examples were measured")


def test_an_order_draws_any_field(page, data):
    order = data("orders/357.json")
    page.goto("orders/357/#histogram-cross-correlation.peak_rotate_90")
    bars = drawn(page, "#histogram")
    assert {name: sum(trace["y"]) for name, trace in bars.items()}["Lempel (L2)"] == order["constructions"]["lempel"]
    assert sum(sum(trace["y"]) for trace in bars.values()) == order["class_count"]
    field = order["summaries"]["cross-correlation"]["fields"]["peak_rotate_90"]
    expect(page.locator("#records a")).to_have_text(field["min_at"] + field["max_at"])
    expect(page.locator("#measure-meaning")).to_contain_text("from the stored summary")

    page.get_by_label("Histogram of").select_option("symmetry.diagonal")
    expect(page.locator("#records tr").last).to_contain_text(f"yes{order['symmetric_count']}")
    page.get_by_label("Histogram of").select_option("sidelobes.peak_db")
    expect(page.locator("#measure-meaning")).to_contain_text(f"Only {len(order['classes'])} examples")
    expect(page.locator("#histogram")).to_be_hidden()


def test_a_histogram_has_other_classes_only_beside_some(page):
    page.goto("orders/18/")
    assert {"Other classes", "Outliers"} < drawn(page, "#histogram").keys()
    page.goto("orders/20/")
    assert list(drawn(page, "#histogram")) == ["All classes"]


def test_a_chart_is_saved_as_svg_for_print(visitor, address):
    page = visitor(address, color_scheme="dark")
    page.goto("figures/")
    figure = page.locator("figure", has_text="as a share of the toroidal vectors").first
    figure.scroll_into_view_if_needed()
    picture = ElementTree.parse(downloaded(page, figure.get_by_role("button", name="Save as SVG"))).getroot()
    texts = {each.text: each.get("style") for each in picture.iterfind(".//{*}text")}
    assert "fill: rgb(0, 0, 0)" in texts["1000"]


def test_a_picture_with_axes_is_saved_with_them(page):
    page.goto("orders/32/")
    picture = ElementTree.parse(downloaded(page, page.get_by_role("button", name="Save as SVG"))).getroot()
    assert {"Delay τ, in hops", "−20"} < {each.text for each in picture.iterfind(".//{*}text")}
    assert "stroke: rgb(" in picture.find(".//{*}path[@class='curve']").get("style")


@pytest.mark.parametrize("n", [24, 25, 26])
def test_each_figure_of_a_partial_order_is_of_the_classes_held(page, n):
    page.goto(f"orders/{n}/")
    expect(page.locator("dl.figures dt")).to_have_text([re.compile(" held$")] * 5)
    expect(page.locator("#histogram-caption")).to_contain_text("classes held")
    page.goto("orders/")
    expect(page.get_by_role("row", name=f"{n} partial").get_by_role("cell", name="held")).to_have_count(3)


def test_an_order_links_its_designed_sets_if_it_has_any(site):
    linking = {n for n in range(1, 1031) if f"designs/{n}/" in (site / f"orders/{n}/index.html").read_text()}
    assert linking == {int(page.parent.name) for page in site.glob("designs/*/index.html")}


def test_an_empty_order_saves_its_near_miss_and_names_its_processor(page, data):
    page.goto("orders/32/")
    expect(page.locator("#delay-cut .curve")).to_be_visible()
    saved = downloaded(page, page.get_by_role("button", name="Save the near miss"))
    assert read_arrays(saved) == [tuple(data("orders/32.json")["nearest"]["permutation"])]
    expect(page.locator("main")).to_contain_text("on one core of an AMD Zen 4 processor")
