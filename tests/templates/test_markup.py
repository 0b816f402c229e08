"""Markup from an address, a paste or a plugin stays text."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect
from support import costas

MARKUP = "</script><img id=planted src=x>*a* {{ 7 }}"


@pytest.mark.parametrize(
    "start", ["array/?p=1 2 ", "array/?label=", "compare/?a=", "compare/?family=", "search/?q=", "orders/5/?x.y="]
)
def test_in_an_address(page, start):
    page.goto(start + quote(MARKUP), wait_until="networkidle")
    expect(page.locator("#planted")).to_have_count(0)


def test_in_a_paste(page):
    page.goto("./")
    page.get_by_label("Paste an array").fill("[1, 3, <img>, 2]")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("'<img>'")


def test_in_a_plugin(install_plugin, visitor, serve, tmp_path):
    folder = install_plugin(
        "generators",
        f"""
        M = {MARKUP!r}
        ABOUT = dict(name="mine", title=M, summary=M, description=M + "\\n\\n---\\n# x", references=[M])
        ABOUT |= dict(formula=r"\\text{{<img id=planted>}} \\href{{javascript:x}}{{y}}")
        plugin = Generator(**ABOUT, conditions=M, arrays=lambda n: [Candidate([1, 2, 4, 3], {{M: M}})][: n == 4])
        analysis = Analysis(**ABOUT, fields={{M: M}}, measure=lambda batch: {{M: [M] * len(batch)}})
        """,
    )
    with (folder / "acme-1.0.dist-info" / "entry_points.txt").open("a") as file:
        file.write("[costas.analyses]\nmine = acme:analysis\n")
    (tmp_path / "catalogue.yml").write_text("site: {highlight: [mine]}")
    assert costas("build", "--max-order", 4).returncode == 0
    page = visitor(serve(tmp_path / "site"))
    for address in (
        "generators/mine/",
        "analyses/mine/",
        "plugins/",
        "orders/",
        "orders/4/",
        "array/?p=1,2,4,3",
        "search/?q=id=planted",
    ):
        page.goto(address, wait_until="networkidle")
        expect(page.locator("main")).to_contain_text(MARKUP)
        expect(page.locator("#planted, [href^=javascript]")).to_have_count(0)
