"""The pages of designed sets, and the explorer's agreement with `costas list`."""

import shlex
from itertools import combinations
from pathlib import Path

import naive
from playwright.sync_api import expect
from support import costas, rows

from costas import read_arrays


def exported(page, within, name):
    with page.expect_download() as download:
        within.get_by_role("button", name=name, exact=True).click()
    return read_arrays(Path(download.value.path()))


def test_from_the_overview_to_a_record_its_pairs_and_its_files(page, data):
    (record,) = (each for each in data("designs.json")["records"] if (each["order"], each["max"]) == (12, 3))
    arrays = list(map(tuple, record["arrays"]))
    page.goto("designs/")
    page.locator("a[href='12/#peak-3']").click()
    shown = page.locator("#peak-3")
    expect(shown.locator("svg")).to_have_count(len(arrays))
    pairs = sorted(combinations(range(len(arrays)), 2), key=lambda pair: pair[::-1])
    expect(shown.locator("tbody td")).to_have_text([str(naive.peak(arrays[i], arrays[j])) for i, j in pairs])
    for name in ("text", "CSV", "JSON", "MATLAB"):
        assert exported(page, shown, name) == arrays
    expect(page.locator("[data-synchronised] td.taken")).to_have_count(12 * 12)


def test_the_explorer_names_its_fields_and_gives_the_command_for_its_view(page):
    page.goto("orders/10/?view=table&hops.min=2..&construction=:none&direction=falling")
    page.get_by_role("button", name="Lowest sidelobes first").click()
    expect(page.locator("#results thead")).to_contain_text("Least hop")
    expect(page.locator("#list-command")).to_contain_text("--sort sidelobes.class_peak_db")
    for direction in ("rising", "falling"):
        page.get_by_role("combobox", name="Direction").select_option(label=direction)
        printed = rows(costas(*shlex.split(page.locator("#list-command").inner_text())[1:]).stdout)
        assert exported(page, page.locator("#export"), "text") == printed != []
