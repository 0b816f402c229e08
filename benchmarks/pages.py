"""The site that `make site` built, in Chromium: its heaviest pages, filters, and the classes of a large order."""

import shutil
import threading
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

SITE = Path("site")
HEAVIEST = 5
LARGE_ORDER = 1008
REPEATS = 3

_BYTES = """() => [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]
    .filter(({name}) => !/plotly|data\\/orders/.test(name)).reduce((sum, entry) => sum + entry.encodedBodySize, 0)"""
_FILTER = """async (value) => {
    const input = document.querySelector("[name='deficiency.value']"), start = performance.now();
    input.value = value;
    input.dispatchEvent(new Event("input", {bubbles: true}));
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""
# Notes, in `shownAt`, when the first frame that holds what the selector matches has been drawn.
_WATCH = """window.shownAt = new Promise((done) => new MutationObserver((_, observer) => {
    if (!document.querySelector(%r)) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now())));
}).observe(document, {childList: true, subtree: true}))"""
_DATA_ARRIVED = """() => Math.max(...performance.getEntriesByType("resource")
    .filter(({name}) => /data\\/orders/.test(name)).map(({responseEnd}) => responseEnd))"""


def _seconds(new_page: Callable[[], Any], address: str, selector: str, since: str = "0") -> str:
    """Time how long a page takes to show what a selector matches."""
    times = []
    for _ in range(REPEATS):
        page = new_page()
        page.add_init_script(_WATCH % selector)
        page.goto(address)
        times.append((page.evaluate("shownAt") - page.evaluate(since)) / 1000)
        page.close()
    return f"median {median(times):.2f} s, worst {max(times):.2f} s"


def _large_order(new_page: Callable[[], Any]) -> None:
    """Time the first page of the order's classes, and the look-up of its last class, which a search reaches last."""
    seconds = partial(_seconds, new_page)
    explorer, tile, recipe = f"orders/{LARGE_ORDER}/", "#results li:nth-child(24) small", "#standing li"
    print(f"order {LARGE_ORDER}, its first page after its data: {seconds(explorer, tile, _DATA_ARRIVED)}")
    page = new_page()
    page.goto(f"{explorer}?direction=falling")
    page.wait_for_selector(tile)
    last = page.locator("#results a").first
    label, rows = last.inner_text().split()[0], last.get_attribute("href").partition("p=")[2].split(",")
    page.close()
    mirrored = ",".join(reversed(rows))
    print(f"an array of that order, named after it is pasted: {seconds(f'array/?p={mirrored}', recipe)}")
    print(f"its last label, found: {seconds(f'array/?label={label}', recipe)}")


def _filters(page: Any, where: str) -> None:
    """Time some filters, from the keystroke to the frame that shows the answer."""
    page.wait_for_selector("#random:enabled")
    page.wait_for_timeout(3000)
    times = [page.evaluate(_FILTER, value) for value in ("13", "!=37", "40..60", "<53", "") * 4]
    print(f"a filter on {where}, to the next frame: median {median(times):.0f} ms, worst {max(times):.0f} ms")


def run() -> None:
    from playwright.sync_api import sync_playwright

    from costas.site_builder.commands.preview import server

    if not (SITE / "orders" / "16").is_dir():
        print("run `make site` first")
        return
    largest = sorted(SITE.rglob("index.html"), key=lambda path: -path.stat().st_size)[:HEAVIEST]
    addresses = [f"{path.parent.relative_to(SITE)}/" for path in largest] + ["", "array/?p=1,3,4,2,5", "compare/"]
    with server(SITE, 0) as listening, sync_playwright() as playwright:
        threading.Thread(target=listening.serve_forever, daemon=True).start()
        executable = shutil.which("chromium") or shutil.which("chromium-headless-shell")  # `make test` installs this.
        browser = playwright.chromium.launch(executable_path=executable)

        def new_page() -> Any:
            return browser.new_page(base_url=f"http://127.0.0.1:{listening.server_port}/")

        def opened(address: str) -> Any:
            page = new_page()
            page.goto(f"./{address}", wait_until="networkidle")
            return page

        for address in addresses:
            print(f"/{address}: {opened(address).evaluate(_BYTES) / 1000:.0f} KB before charts and order data")
        _filters(opened("orders/16/"), "order 16")
        _filters(opened("find/"), "all the listed orders")
        _filters(opened("find/?sort=sidelobes.class_peak_db"), "all the listed orders, sorted")
        for context in browser.contexts:
            context.close()
        first = _seconds(new_page, "find/?deficiency.value=<40", "#results li", _DATA_ARRIVED)
        print(f"all the listed orders, parsed and filtered after their last byte: {first}")
        if (SITE / "orders" / str(LARGE_ORDER)).is_dir():
            _large_order(new_page)
        listening.shutdown()
