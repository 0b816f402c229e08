from playwright.sync_api import expect


def test_the_chart_leads_to_an_order_and_on_to_its_signal(page):
    page.goto("near-misses/")
    page.locator(".plot").first.scroll_into_view_if_needed()
    expect(page.locator(".plot").first.locator(".point")).to_have_count(467)
    page.get_by_role("link", name="32", exact=True).click()
    expect(page.locator("#delay-cut .curve")).to_be_visible()
    page.get_by_role("link", name="See the whole surface").click()
    expect(page.locator("#peak-sidelobe")).to_contain_text("dB")
