"""The explorer's filter language, against the table of cases that tests Python's."""

import json
from pathlib import Path

import pytest

from costas.catalogue.filters import read_filter
from costas.errors import InputError

TABLE = json.loads((Path(__file__).parents[1] / "fixtures" / "filters.json").read_text(encoding="utf-8"))

APPLY = """async (cases) => {
    const { readFilter } = await import("../assets/js/explorer/filter.js");
    return cases.map(({ filter, kind, passes = [], fails = [] }) => {
        try {
            return [...passes, ...fails].filter(readFilter(filter, kind));
        } catch ({ message }) {
            return message;
        }
    });
}"""


def test_the_same_values_pass_and_the_same_filters_are_refused(page):
    page.goto("glossary/")
    for case, passed in zip(TABLE["cases"], page.evaluate(APPLY, TABLE["cases"]), strict=True):
        assert passed == case["passes"], case
    for case, message in zip(TABLE["errors"], page.evaluate(APPLY, TABLE["errors"]), strict=True):
        with pytest.raises(InputError) as error:
            read_filter(case["filter"], case["kind"])
        assert case["says"] in message == str(error.value)
