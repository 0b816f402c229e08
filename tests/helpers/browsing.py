"""What several tests of the pages do in a browser."""

import json
from pathlib import Path


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return Path(download.value.path())


def exported(page, name):
    """Return the file that one of the explorer's buttons gives."""
    return downloaded(page, page.get_by_role("button", name=name, exact=True))


def serve_order(page, order):
    """Give the page this in place of the order's own file."""
    page.route(f"**/data/orders/{order['order']}.json", lambda route: route.fulfill(body=json.dumps(order)))
