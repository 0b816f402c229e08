"""The pages of a catalogue in which a plugin counts its classes, and offers no orbits for them."""

import json

import pytest
from browsing import exported
from playwright.sync_api import expect
from support import costas, rows, run_snippet

WELCH_WITHOUT_ORBITS = """
    from dataclasses import replace
    from costas.generators.welch import generator
    plugin = replace(generator, **ABOUT, orbits=None)
"""
CONFIG = """
orders: {listed_to: 8}
designs: {orders: []}
plugins: {disable: ["generator:welch", exhaustive, symmetric]}
"""


@pytest.mark.slow
def test_the_pages_say_what_the_files_do_not_hold(install_plugin, visitor, serve, tmp_path):
    install_plugin("generators", WELCH_WITHOUT_ORBITS)
    (tmp_path / "catalogue.yml").write_text(CONFIG)
    assert costas("build", "--max-order", 10).returncode == 0
    order = json.loads((tmp_path / "site/data/orders/10.json").read_text())
    missing = order["missing"]
    page = visitor(serve(tmp_path / "site"))
    for address in ("./", "orders/"):
        page.goto(address)
        expect(page.locator("#holdings")).to_contain_text(f"apart from {missing['classes']} classes")

    page.locator("#holdings").get_by_role("link", name="10").click()
    command = page.locator(".notice", has_text=missing["statement"]).locator("code").inner_text()
    held = rows(exported(page, "text").read_text())
    assert len(set(held)) == len(held) == order["class_count"] - missing["classes"]
    expect(page.locator("#count")).to_have_text(f"{len(held)} classes held")

    absent = set(rows(run_snippet("sh", command, tmp_path))) - set(held)
    assert len(absent) == missing["classes"]
    page.goto(f"array/?p={','.join(map(str, min(absent)))}")
    expect(page.locator("#standing")).to_contain_text("does not hold every known class of this order")
