import chromium
import pytest
from playwright.sync_api import expect, sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
CUT = "ERR_INTERNET_DISCONNECTED"

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium.on_path(), args=QUIET)


@pytest.fixture(scope="session")
def address(site, serve):
    return serve(site)


@pytest.fixture
def visitor(browser):
    """Open pages on a site. The test fails on any console error, or any request that leaves the site.

    A request that `browsing.cut` refuses is no error.
    """
    problems, contexts = [], []

    def visit(base, **options):
        contexts.append(browser.new_context(base_url=base, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda m: m.type == "error" and CUT not in m.text and problems.append(m.text))
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("request", lambda r: r.url.startswith((base, "blob:", "data:")) or problems.append(r.url))
        return page

    yield visit
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture
def page(visitor, address):
    return visitor(address)
