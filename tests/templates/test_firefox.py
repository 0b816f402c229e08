"""A short visit to each page that has scripts, in a second browser."""

import firefox
import pytest
from support import wait_until

from costas import generate, label

pytestmark = pytest.mark.skipif(not firefox.on_path(), reason="Firefox is not installed")

ENTER, UP, DOWN = "\ue007", "\ue013", "\ue015"
IN_AN_ORBIT = label(next(generate("welch", parameters={"p": 127, "a": 118, "c": 100})).permutation)

# For each script under pages/: an address, and what only the script puts there.
VISITS = {
    "home": ("", "#verdict", "A Costas array"),
    "array": (f"array/?label={IN_AN_ORBIT}", "#analyses", "Deficiency"),
    "compare": ("compare/?family=welch-both&prime=11", "#result", "dots meet"),
    "order": ("orders/16/?deficiency.value=13", "#count", "16 classes of 2,648"),
    "find": ("find/?orders=5..6", "#count", "23 classes"),
    "analysis": ("analyses/deficiency/", "#rows tr", "508"),
    "near-miss": ("orders/32/", "#delay-cut svg", ""),
    "design": ("designs/16/", ".designed table", ""),
    "search": ("search/?q=toroidal+vector", "#results", "Deficiency"),
}


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with firefox.opened(tmp_path_factory.mktemp("firefox")) as tab:
        yield tab


@pytest.fixture
def tab(running):
    running.errors.clear()
    yield running
    assert running.errors == []


def test_every_script_has_a_visit(site):
    assert {path.stem for path in (site / "assets" / "js" / "pages").glob("*.js")} == {*VISITS, "orders"}


@pytest.mark.parametrize("script", VISITS)
def test_the_page_works(tab, address, script):
    path, selector, text = VISITS[script]
    tab.goto(address + path)
    assert tab.evaluate(f"document.querySelector('[src$=\"/pages/{script}.js\"]') !== null")
    if script == "analysis":  # It loads its results only once they are in view.
        tab.evaluate("document.getElementById('result').scrollIntoView()")
    tab.wait_for(selector, text)


def test_paste_an_array_and_move_a_dot(tab, address):
    tab.goto(address)
    tab.type("[data-paste] textarea", "1 3 4 2 5" + ENTER)
    tab.wait_for("#peak-sidelobe", "dB")
    tab.type("#editor", DOWN + UP + DOWN)
    tab.wait_for("#permutation", "2 3 4 1 5")
    tab.wait_for("#verdict", "Not a Costas array")


def test_the_map_goes_to_an_order(tab, address):
    tab.goto(address + "orders/")
    tab.type("#go input", "7" + ENTER)
    tab.wait_for("h1", "Order 7")


def test_an_analysis_has_its_chart(tab, address):
    tab.goto(address + "analyses/deficiency/")
    tab.wait_for(".plot")
    tab.evaluate("document.querySelector('.plot').scrollIntoView()")
    tab.wait_for(".plot svg")


def test_an_error_in_a_page_is_noticed(running, address):
    running.goto(address + "glossary/")
    running.evaluate("setTimeout(() => missing())")
    wait_until(lambda: running.evaluate("true") and running.errors)
    assert "missing is not defined" in running.errors[-1]
