from playwright.sync_api import expect
from support import run_snippet


def test_the_chart_leads_to_an_order_and_on_to_its_signal(page):
    page.goto("near-misses/")
    page.locator(".plot").first.scroll_into_view_if_needed()
    expect(page.locator(".plot").first.locator(".point")).to_have_count(467)
    page.get_by_role("link", name="32", exact=True).click()
    expect(page.locator("#delay-cut .curve")).to_be_visible()
    page.get_by_role("link", name="See the whole surface").click()
    expect(page.locator("#peak-sidelobe")).to_contain_text("dB")
    page.get_by_role("link", name="grating lobes").click()
    expect(page.locator("#grating-lobes")).to_be_in_viewport()


def test_an_empty_order_gives_the_command_that_makes_a_signal_of_its_wider_band(page, tmp_path):
    page.goto("orders/32/")
    assert "wide.sigmf-meta: 32 hops" in run_snippet("sh", page.locator("#wide-command").text_content(), tmp_path)
