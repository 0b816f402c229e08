"""The site that `make site` built, in Chromium: the weight of its heaviest pages, and the speed of a filter."""

import shutil
import threading
from pathlib import Path
from statistics import median
from typing import Any

SITE = Path("site")
HEAVIEST = 5

_BYTES = """() => [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]
    .filter(({name}) => !/plotly|data\\/orders/.test(name)).reduce((sum, entry) => sum + entry.encodedBodySize, 0)"""
_FILTER = """async (value) => {
    const input = document.querySelector("[name='deficiency.value']"), start = performance.now();
    input.value = value;
    input.dispatchEvent(new Event("input", {bubbles: true}));
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""


def run() -> None:
    from playwright.sync_api import sync_playwright

    from costas.site_builder.preview import server

    if not (SITE / "orders" / "16").is_dir():
        print("run `make site` first")
        return
    largest = sorted(SITE.rglob("index.html"), key=lambda path: -path.stat().st_size)[:HEAVIEST]
    addresses = [f"{path.parent.relative_to(SITE)}/" for path in largest] + ["", "array/?p=1,3,4,2,5", "compare/"]
    with server(SITE, 0) as listening, sync_playwright() as playwright:
        threading.Thread(target=listening.serve_forever, daemon=True).start()
        executable = shutil.which("chromium") or shutil.which("chromium-headless-shell")  # `make test` installs this.
        browser = playwright.chromium.launch(executable_path=executable)

        def opened(address: str) -> Any:
            page = browser.new_page()
            page.goto(f"http://127.0.0.1:{listening.server_port}/{address}", wait_until="networkidle")
            return page

        for address in addresses:
            print(f"/{address}: {opened(address).evaluate(_BYTES) / 1000:.0f} KB before charts and order data")
        page = opened("orders/16/")
        page.wait_for_timeout(3000)
        times = [page.evaluate(_FILTER, value) for value in ("13", "37", "40..60", "53", "") * 4]
        print(f"a filter on order 16, to the next frame: median {median(times):.0f} ms, worst {max(times):.0f} ms")
        listening.shutdown()
