"""What several tests of the pages do in a browser."""

import json
from contextlib import contextmanager
from pathlib import Path

from support import wait_until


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


@contextmanager
def cut(page, pattern):
    """Make the requests that match fail, as they do with no network, until the block is over."""
    page.context.route(pattern, lambda route: route.abort("internetdisconnected"))
    yield
    page.context.unroute(pattern)


@contextmanager
def delayed(page, pattern):
    """Keep the requests that match waiting until the block is over. It gives a function that waits for the first."""
    held, is_over = [], False
    page.context.route(pattern, lambda route: route.fallback() if is_over else held.append(route))
    yield lambda: wait_until(lambda: page.wait_for_timeout(10) or held)
    is_over = True
    for route in held:
        route.fallback()
