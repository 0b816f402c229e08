"""How the pages' scripts fetch the dataset."""

LOAD = """() => import("../assets/js/data.js")
    .then(({ dataFile }) => dataFile("orders/3.json")).then(({ order }) => order, ({ message }) => message)"""


def test_a_failed_load_is_not_remembered_and_a_good_one_is(browser, address):
    failures = [
        lambda route: route.abort(),
        lambda route: route.fulfill(status=503),
        lambda route: route.fulfill(body='{"order": 3, "clas'),
    ]
    with browser.new_context(base_url=address) as context:
        page = context.new_page()
        page.goto("glossary/")
        for failure in failures:
            page.route("**/orders/3.json", failure, times=1)
            assert page.evaluate(LOAD) == "Could not load orders/3.json."
        assert page.evaluate(LOAD) == 3
        context.set_offline(True)
        assert page.evaluate(LOAD) == 3
