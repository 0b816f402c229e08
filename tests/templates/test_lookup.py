"""Looking up an array or a label at the orders whose classes are read off orbits."""

import json

import naive
import pytest
from browsing import serve_order
from playwright.sync_api import expect
from support import rows, run_snippet

from costas import SYMMETRIES, generate, identify, label, transform

LOOK_UP = """async (arrays) => {
    const { lookUp } = await import("../assets/js/array/lookup.js");
    return Promise.all(JSON.parse(arrays).map(async (f) => (await lookUp(f, 1030)).recipes));
}"""


def built(name, order=None, **parameters):
    return next(generate(name, order, parameters=parameters or None)).permutation


def address_of(f):
    return f"array/?p={','.join(map(str, f))}"


def test_every_orientation_gets_the_constructions_that_python_finds(page):
    samples = [
        built("welch", p=127, a=118, c=100, form="logarithmic"),
        *(built(name, n) for name, n in [("golomb", 126), ("lempel", 241), ("golomb-g3", 122), ("golomb-g4", 124)]),
        *(built(name, n) for name, n in [("welch-w2", 101), ("welch-w3", 128), ("lempel-l3", 128)]),
        *(built(name, n) for name, n in [("taylor-t4", 105), ("golomb-g4-star", 105), ("golomb-g5-star", 104)]),
    ]
    page.goto("glossary/")
    for sample in samples:
        arrays = [transform(sample, name) for name in SYMMETRIES]
        names = sorted(recipe.generator for recipe in identify(sample))
        for f, recipes in zip(arrays, page.evaluate(LOOK_UP, json.dumps(arrays)), strict=True):
            assert sorted(recipe["generator"] for recipe in recipes) == names
            for recipe in recipes:
                assert transform(built(recipe["generator"], **recipe["parameters"]), recipe["symmetry"]) == f


@pytest.mark.parametrize(
    ("recipe", "words"),
    [
        ({"name": "welch", "p": 509, "a": 507, "c": 400}, "Welch (W1), p = 509, a = "),
        ({"name": "lempel", "q": 128, "a": 77}, "Lempel (L2), q = 128, polynomial = x^7"),
    ],
)
def test_a_pasted_array_is_named_with_commands_that_rebuild_it(page, tmp_path, recipe, words):
    f = transform(built(**recipe), "rotate-90")
    page.goto("./")
    page.get_by_label("Paste an array").fill(" ".join(map(str, f)))
    page.keyboard.press("Enter")
    expect(page.locator("#standing")).to_contain_text(words)
    expect(page.get_by_role("heading", level=1)).to_have_text(label(f))
    commands = page.locator("#standing code").all_inner_texts()
    assert page.locator("#command").inner_text() == commands[0]
    page.close()
    for command in commands:
        assert "'" not in command
        assert rows(run_snippet("sh", command, tmp_path)) == [f]


def test_any_label_is_found(page):
    f, g = built("welch", p=127, a=118, c=100), built("golomb", q=128, a=77, b=99)
    page.goto(f"array/?label={label(f)}")
    expect(page.locator("#permutation")).to_have_text(" ".join(map(str, naive.canonical(f))))
    expect(page.locator("#citation")).to_contain_text(f"?label={label(f)}")
    expect(page.locator("#analyses")).to_contain_text("Deficiency")
    page.goto(f"compare/?a={label(f)}&b={label(g)}")
    expect(page.locator("#link-b")).to_have_attribute(
        "href", page.url.split("compare/")[0] + address_of(naive.canonical(g))
    )
    page.goto("array/?label=126.000000000000")
    expect(page.locator("#problem")).to_have_text("No class on this site has the label 126.000000000000.")


def test_a_search_for_a_label_shows_its_progress_and_can_be_stopped(page):
    page.goto("array/?label=1018.000000000000")
    expect(page.locator("#progress")).to_contain_text("of 129,317 classes")
    page.get_by_role("button", name="Stop").click()
    expect(page.locator("#problem")).to_have_text("Looking for 1018.000000000000 was stopped.")


def test_without_sha_256_the_classes_still_open(page):
    """Browsers withhold it from a site that is served over plain http."""
    page.add_init_script("Object.defineProperty(crypto, 'subtle', { value: undefined })")
    page.goto("orders/101/?page=3")
    page.get_by_role("link", name="Order 101").last.click()
    expect(page.locator("#standing")).to_contain_text("Golomb (G2), q = 103")
    page.goto("array/?label=101.000000000000")
    expect(page.locator("#problem")).to_contain_text("costas check 101.000000000000")


def test_an_array_in_no_orbit_may_be_a_discovery(page, data):
    order = data("orders/102.json") | {"classes": [], "orbits": []}
    missing = {"generator": "mine", "classes": 816, "statement": "They are only counted."}
    for changes, words in [
        ({}, "this may be a discovery"),
        ({"untried": ["golomb-rickard"]}, "at this order: golomb-rickard."),
        ({"missing": missing}, "does not hold every known class of this order"),
    ]:
        serve_order(page, order | changes)
        page.goto(address_of(built("welch", 102)))
        expect(page.locator("#standing")).to_contain_text(words)
        assert ("discovery" in page.locator("#standing").inner_text()) == (not changes)
