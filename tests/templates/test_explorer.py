"""The explorer at the orders whose classes are read off orbits."""

import csv
import json
import re

import naive
import pytest
from browsing import exported, serve_order
from playwright.sync_api import expect
from support import rows, run_snippet

from costas import generate, label, list_arrays, read_arrays, transform
from costas.catalogue.recipes import Recipe

# Between them, these have every construction that reaches past order 100, and fields of size 2^k, 3^k, 5^k and p².
ORDERS = [101, 104, 105, 119, 123, 124, 126, 128, 240]

# It stands in for the dialogue that asks where to save, with a real file in the browser's own storage.
PICK_A_FILE = """window.showSaveFilePicker = async ({ suggestedName }) =>
    window.picked = await (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true })"""


def rebuilt(order, recipe):
    [built] = generate(recipe["generator"], order, parameters=recipe["parameters"])
    return transform(built.permutation, recipe["symmetry"])


def labels_shown(page):
    return [text.split()[0] for text in page.locator("#results a").all_inner_texts()]


def test_the_classes_are_those_that_python_lists(page, data):
    page.goto("glossary/")
    export = """async (n) => {
        const { writeExport } = await import("../assets/js/explorer/export.js");
        const order = await (await fetch(`../data/orders/${n}.json`)).json();
        return (await writeExport("json", [order], [...Array(order.class_count).keys()], null, () => {})).text();
    }"""
    seen = set()
    for n in ORDERS:
        classes = json.loads(page.evaluate(export, n))["classes"]
        assert sorted(
            (tuple(each["permutation"]), each["label"], sorted(recipe["generator"] for recipe in each["constructions"]))
            for each in classes
        ) == [(each.permutation, each.label, each.constructions) for each in list_arrays(n)]
        for each in [*classes[:: 1 + len(classes) // 15], classes[-1]]:
            assert {rebuilt(n, recipe) for recipe in each["constructions"]} == {tuple(each["permutation"])}
        seen |= {recipe["generator"] for each in classes for recipe in each["constructions"]}
    assert seen == {name for each in data("index.json")["orders"][100:] for name in each["constructions"]}


def test_filter_by_construction_and_symmetry_and_export(page, tmp_path):
    page.goto("orders/119/")
    page.get_by_role("combobox", name="Construction").select_option("golomb")
    page.get_by_role("combobox", name="Symmetry").select_option("yes")
    page.reload()
    expect(page.locator("#count")).to_have_text("16 classes of 72")
    wanted = rows(run_snippet("sh", page.locator("#list-command").text_content(), tmp_path))
    assert len(wanted) == 16
    for name in ("CSV", "JSON", "text"):
        file = exported(page, name)
        assert sorted(read_arrays(file)) == wanted
        size = page.locator(f"#size-{name.lower()}").inner_text()
        assert int(re.fullmatch(r"\D*(\d+)\sKB", size)[1]) == pytest.approx(file.stat().st_size / 1000, rel=0.2)
    with exported(page, "CSV").open(newline="") as file:
        *_, last = csv.DictReader(file)
    [f] = rows(last["permutation"])
    assert (last["label"], last["symmetry.diagonal"]) == (label(f), "true")
    assert rows(run_snippet("sh", last["command"], tmp_path)) == [f]


def test_filter_and_sort_by_parameter(page, tmp_path):
    page.goto("orders/126/?view=table&construction=welch")
    page.get_by_label("Parameter c").select_option("5")
    page.get_by_label("Sort by").select_option("param:a")
    page.get_by_label("Direction").select_option("falling")
    expect(page).to_have_url(re.compile(r"construction=welch&param:c=5&sort=param:a&direction=falling$"))
    page.reload()
    expect(page.locator("#results tbody tr").first).to_contain_text("c = 5")
    roots = [int(a) for a in re.findall(r"a\s=\s(\d+), c\s=\s5\b", page.locator("#results").inner_text())]
    expect(page.locator("#count")).to_have_text(f"{len(roots)} classes of 1,422")
    assert roots == sorted(set(roots), reverse=True)
    built = [next(generate("welch", 126, parameters={"a": a, "c": 5, "form": "exponential"})) for a in roots]
    assert labels_shown(page) == [label(each.permutation) for each in built]
    listed = rows(run_snippet("sh", page.locator("#list-command").inner_text(), tmp_path))
    assert labels_shown(page) == list(map(label, listed))
    printed = rows(run_snippet("sh", page.locator("#generate-command").inner_text(), tmp_path))
    assert set(labels_shown(page)) <= set(map(label, printed))
    page.get_by_label("Parameter c").select_option("")
    page.get_by_label("Parameter a").select_option(str(roots[0]))
    expect(page.locator("#count")).to_have_text("63 classes of 1,422")
    page.get_by_role("combobox", name="Construction").select_option("lempel")
    expect(page).to_have_url(re.compile(rf"construction=lempel&sort=param:a&direction=falling&param:a={roots[0]}$"))
    page.get_by_role("combobox", name="Construction").select_option(":none")
    expect(page).to_have_url(re.compile(r"construction=:none&direction=falling$"))


def test_a_small_order_filters_by_parameter_too(page, data):
    page.goto("orders/16/?construction=welch&param:c=2..4")
    recipes = [recipe for each in data("orders/16.json")["classes"] for recipe in each["constructions"]]
    count = sum(each["generator"] == "welch" and 2 <= each["parameters"]["c"] <= 4 for each in recipes)
    assert count > 1
    expect(page.locator("#count")).to_have_text(f"{count} classes of 2,648")
    page.get_by_role("button", name="Remove the filter c = 2..4").click()
    expect(page.locator("#count")).to_have_text("32 classes of 2,648")


def test_go_to_the_last_page_and_to_a_random_class(page):
    page.goto("orders/508/")
    expect(page.locator("#results svg")).to_have_count(24)
    page.get_by_label("Page", exact=True).fill("1335")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"\?page=1335$"))
    expect(page.locator("#results svg")).to_have_count(32_025 % 24)
    expect(page.get_by_role("button", name="Next")).to_be_disabled()
    page.goto("orders/101/?construction=lempel")
    expect(page.locator("#results svg")).to_have_count(16)
    labels = labels_shown(page)
    page.get_by_role("button", name="random").click()
    expect(page.locator("#standing")).to_contain_text("Lempel")
    assert page.get_by_role("heading", level=1).inner_text() in labels


def test_a_filter_that_the_page_cannot_apply_gives_the_command_and_what_the_summary_knows(page, tmp_path):
    def total(*where):
        return len(list(list_arrays(126, where=where)))

    for where, limit in [
        (["hops.max!=100..120"], ""),
        (["symmetry.glide=no"], ""),
        (["hops.min=1", "hops.max>=110", "hops.max<120"], ""),
        (["hops.max<120", "construction=welch"], ""),
        (["hops.max>120", "construction=golomb"], ""),
        (["hops.max<110", "deficiency.value>3000"], "At most "),
    ]:
        count = min(map(total, where)) if limit else total(*where)
        assert 0 < count < 1422
        page.goto(f"orders/126/?{'&'.join(where)}")
        expect(page.locator("#count")).to_have_text(f"{limit}{count:,} classes of 1,422")
    assert len(rows(run_snippet("sh", page.locator("#list-command").inner_text(), tmp_path))) == total(*where)
    for query, words in [
        ("hops.min=999", "No class matches, of 1,422"),
        ("deficiency.toroidal_class=abc", "This page cannot count the matches"),
        ("sort=hops.min", "1,422 classes"),
    ]:
        page.goto(f"orders/126/?{query}")
        expect(page.locator("#count")).to_have_text(words)
        expect(page.locator("#list-advice")).to_contain_text("cannot show the classes")
        expect(page.locator("#results a, #export button:enabled, #random:enabled")).to_have_count(0)


def test_a_class_in_no_orbit_is_shown_beside_the_orbits(page, data):
    order = data("orders/101.json")
    classes = [{key: value for key, value in each.items() if key != "member"} for each in order["classes"]]
    [golomb] = [orbit for orbit in order["orbits"] if orbit["generator"] == "golomb"]
    others = [each for each in classes if each["constructions"][0]["generator"] == "welch-w2"]
    serve_order(page, order | {"classes": others, "orbits": [golomb]})
    page.goto("orders/101/")
    expect(page.locator("#count")).to_have_text(f"{golomb['size'] + 1} classes")
    page.get_by_role("combobox", name="Construction").select_option("welch-w2")
    expect(page.locator("#results a")).to_have_text([re.compile(others[0]["label"])])


@pytest.mark.slow
def test_a_large_export_is_written_straight_to_a_file(page, data):
    page.add_init_script(PICK_A_FILE)
    page.goto("orders/1017/")
    expect(page.locator("#size-text")).to_have_text("130\u00a0MB")
    page.get_by_role("button", name="text", exact=True).click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.locator("#outcome")).to_have_text("Saved costas-order-1017.txt.", timeout=120_000)
    size, end = page.evaluate("picked.getFile().then(async (file) => [file.size, await file.slice(-5000).text()])")
    last = end.splitlines()[-1]
    assert size == data("orders/1017.json")["class_count"] * (len(last) + 1)
    assert rows(last) == [naive.canonical(rows(last)[0])]


def test_an_export_can_be_stopped(page):
    page.add_init_script("window.showSaveFilePicker = undefined")
    page.goto("orders/1008/")
    page.get_by_role("button", name="CSV", exact=True).click()
    page.get_by_role("button", name="Stop").click()
    expect(page.locator("#outcome")).to_have_text("Writing costas-order-1008.csv was stopped.")
    expect(page.get_by_role("progressbar")).to_have_count(0)


def test_commands_are_written_as_python_writes_them(page):
    values = [
        "x^3+x+1",
        "a b",
        "a$b",
        "it's",
        'say "so"',
        "50%!",
        "back\\",
        "tab\t",
        ["x", 1],
        [1, 2],
        {"k": "<&>"},
        None,
    ]
    recipes = [{"generator": "mine", "parameters": {"k": value}, "symmetry": "rotate-90"} for value in values]
    page.goto("orders/7/?hops.min=2%20..%203")
    write = "(all) => import('../../assets/js/commands.js').then((m) => all.map((each) => m.recipeCommand(7, each)))"
    assert page.evaluate(write, recipes) == [Recipe(**each).command(7) for each in recipes]
    expect(page.locator("#list-command")).to_have_text('costas list 7 --where "hops.min=2 .. 3"')
