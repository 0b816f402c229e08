"""What the pages of arrays, claims and families must say, or keep in view."""

from playwright.sync_api import expect


def test_rickards_pair_is_named(page):
    page.goto("claims/flips-section-3-rickard-one-less/")
    expect(page.locator("main")).to_contain_text("Proposal (b) fails only at p = 19")
    expect(page.locator(".gallery + p")).to_contain_text("These are two Golomb arrays that reach 6")
    page.get_by_role("link", name="Compare them at the shift").click()
    expect(page.locator("#result")).to_contain_text("6 dots meet")


def test_only_a_costas_array_has_recipes_and_a_signal_without_a_warning(page):
    page.goto("array/?p=1,3,4,2,5")
    expect(page.locator("#standing")).to_contain_text("An array can have several recipes")
    warning = page.get_by_text("names nothing in the catalogue")
    expect(warning).to_be_hidden()
    page.get_by_role("application").press("ArrowDown")
    expect(warning).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download SigMF").click()
    assert download.value.suggested_filename == "not-costas-5.sigmf"


def test_a_familys_table_keeps_its_headings_in_view(page):
    page.goto("families/welch/")
    page.locator("tbody tr").last.scroll_into_view_if_needed()
    expect(page.get_by_text("Witness shift")).to_be_in_viewport()
    expect(page.locator("tbody tr").first).not_to_be_in_viewport()


def test_the_glossary_has_the_words_that_the_pages_use(page):
    page.goto("glossary/")
    for term in ("analysis", "orbit", "peak", "witness"):
        expect(page.locator(f"#{term}")).to_be_visible()
