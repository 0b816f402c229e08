"""The filter language, by the table of cases that also tests the explorer's twin of it."""

import json

import numpy as np
import pytest
from support import ROOT

from costas import InputError
from costas.catalogue.filters import kind_of, read_filter, sort_key

TABLE = json.loads((ROOT / "tests" / "fixtures" / "filters.json").read_bytes())


@pytest.mark.parametrize("case", TABLE["cases"], ids=lambda case: case["filter"])
def test_what_passes(case):
    read = read_filter(case["filter"], case["kind"])
    assert list(filter(read.holds_for, [*case["passes"], *case["fails"]])) == case["passes"]
    numbers = [value for value in [*case["passes"], *case["fails"]] if kind_of(value) == "number"]
    assert read.mask(np.array(numbers)).tolist() == list(map(read.holds_for, numbers))


@pytest.mark.parametrize("case", TABLE["errors"], ids=lambda case: case["filter"])
def test_what_is_refused(case):
    with pytest.raises(InputError, match=case["says"]):
        read_filter(case["filter"], case["kind"])


def test_numbers_inside_a_text_sort_by_size():
    assert sort_key([2, 9]) < sort_key([2, 10])
