"""The addresses of arrays and pairs: they are exact, short enough for any server, and survive an edit."""

import html
import re
from urllib.parse import parse_qs, urldefrag, urlsplit

import naive
import pytest
from playwright.sync_api import expect

from costas import generate, label, transform

FT8 = (4, 2, 5, 1, 7, 6, 3)
LONG = next(generate("welch", parameters={"p": 601, "a": 7, "c": 5})).permutation


def joined(f, separator=" "):
    return separator.join(map(str, f))


def numbers(text):
    return tuple(map(int, text.split(",")))


def paste(page, text):
    page.locator("[data-paste] textarea").fill(text)
    page.keyboard.press("Enter")


def test_undo_and_the_way_back(page):
    page.goto(f"array/?label={label(FT8)}")
    first, shown = joined(naive.canonical(FT8)), page.locator("#permutation")
    undo, back = page.get_by_role("button", name="Undo"), page.get_by_role("button", name="Back to the original")
    expect(undo).to_be_disabled()
    grid = page.get_by_role("application")
    grid.press("ArrowDown")
    second = shown.inner_text()
    grid.press("ArrowDown")
    third = shown.inner_text()
    assert len({first, second, third}) == 3
    back.click()
    expect(shown).to_have_text(first)
    expect(page).to_have_url(re.compile(rf"\?label={label(FT8)}$"))
    expect(grid).to_be_focused()
    for expected in (third, second):
        undo.click()
        expect(shown).to_have_text(expected)
    grid.press("Control+z")
    expect(page.get_by_role("heading", level=1)).to_have_text(label(FT8))
    expect(undo).to_be_disabled()


def test_a_citation_opens_the_very_array(page):
    for symmetry in ("identity", "rotate-90"):
        f = transform(naive.canonical(FT8), symmetry)
        page.goto(f"array/?p={joined(f, ',')}")
        expect(page.locator("#citation")).to_contain_text(f"?label={label(f)}")
        page.goto("array/?" + re.search(r"url = \{.*\?(.*)\}", page.locator("#citation").inner_text())[1])
        expect(page.locator("#permutation")).to_have_text(joined(f))
    page.goto(f"array/?label={label(FT8)}&symmetry=twist")
    expect(page.locator("#problem")).to_contain_text("'twist' is not one of identity")


def test_a_long_array_never_goes_to_the_server(page):
    lengths = []
    page.on("request", lambda request: lengths.append(len(urldefrag(request.url).url)))
    page.goto("./")
    paste(page, joined(LONG))
    expect(page.locator("#citation")).to_contain_text(f"?label={label(LONG)}")
    expect(page.locator("#analyses table").first).to_be_visible()

    page.get_by_role("link", name="Skip to the content").press("Enter")
    expect(page).to_have_url(re.compile("array/#p="))
    page.get_by_role("link", name="rotate-90").click()
    turned = transform(LONG, "rotate-90")
    expect(page.locator("#permutation")).to_have_text(joined(turned))
    expect(page.get_by_role("heading", level=1)).to_be_in_viewport()
    page.go_back()
    expect(page.locator("#permutation")).to_have_text(joined(LONG))

    page.get_by_role("link", name="Compare it with its transpose").click()
    expect(page.locator("#result")).to_contain_text("The peak is")
    page.get_by_label("the delay").press("ArrowRight")
    result = page.locator("#result").inner_text()
    page.reload()
    expect(page.locator("#result")).to_have_text(result)
    assert max(lengths) < 200


def test_the_released_long_addresses_still_open(page):
    page.goto(f"compare/?a={joined(LONG, ',')}&b={joined(LONG, ',')}&u=0&v=0")
    expect(page.locator("#result")).to_contain_text("600 dots meet")
    page.goto(f"array/?p={joined(LONG, ',')}#signal")
    expect(page.locator("#signal")).to_be_in_viewport()


def test_no_page_links_to_a_long_query(site):
    too_long = re.compile(r'(?:array|compare)/\?[^"#]{2100}')
    assert [path for path in site.rglob("index.html") if too_long.search(path.read_text())] == []


@pytest.mark.parametrize(("text", "heading"), [("508", "Order 508"), (" 12\n", "Order 12"), ("13425", "5.")])
def test_a_number_alone_is_an_order_if_it_can_be(page, text, heading):
    page.goto("./")
    paste(page, text)
    expect(page.get_by_role("heading", level=1)).to_contain_text(heading)


def test_every_row_that_states_a_shift_links_to_it(page, site):
    links = []
    for path in sorted(site.glob("claims/*/index.html")):
        for row in re.findall(r"<tr>.*?</tr>", path.read_text(), re.DOTALL):
            if stated := re.search(r"(\d+), at the shift \((-?\d+), (-?\d+)\)", row):
                value, u, v = map(int, stated.groups())
                link = html.unescape(re.search(r'href="[./]*(compare/.*?)"', row)[1])
                query = {key: values[0] for key, values in parse_qs("".join(urlsplit(link)[3:])).items()}
                assert (int(query["u"]), int(query["v"])) == (u, v)
                a, b = numbers(query["a"]), numbers(query["b"])
                assert sum(0 <= x + u < len(b) and b[x + u] == y + v for x, y in enumerate(a)) == value
                links.append((link, f"At ({u}, {v}), {value} dots meet".replace("-", "−")))
    assert len(links) >= 50
    for link, words in (links[0], links[-1]):
        page.goto(link)
        expect(page.locator("#result")).to_contain_text(words)


def test_every_witness_of_a_family_is_what_its_row_states(site, data):
    for family in data("plugins.json")["families"]:
        text = (site / "families" / family["name"] / "index.html").read_text()
        linked = dict(re.findall(r'prime=(\d+)">\((.*?)\)<', text))
        rows = [row for row in data(f"families/{family['name']}.json")["rows"] if row["witness"]]
        assert linked == {str(row["prime"]): joined(row["witness"]["shift"], ", ") for row in rows}
        for row in rows:
            (a, b), (u, v) = row["witness"]["arrays"], row["witness"]["shift"]
            assert sum(0 <= x + u < len(b) and b[x + u] == y + v for x, y in enumerate(a)) == row["max"]
