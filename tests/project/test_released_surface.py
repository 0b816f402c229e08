"""Nothing that a release offered has gone. Add a fixture for each new release; never change one."""

import json

import pytest
import surface
from support import ROOT, costas

RELEASES = sorted((ROOT / "tests" / "fixtures" / "surface").glob("*.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.stem)
def released(request):
    return json.loads(request.param.read_text(encoding="utf-8"))


def keeps_working(before, after):
    """Tell whether every call that suited the parameters `before` means the same with those `after`."""
    positional = [each for each in before if each[1] not in ("keyword_only", "var_keyword")]
    known = {name for name, _, _ in before}
    defaults = {name: default for name, _, default in after}
    return (
        [each[:2] for each in after[: len(positional)]] == [each[:2] for each in positional]
        and all(name in defaults and default in ("", defaults[name]) for name, _, default in before)
        and all(default or kind.startswith("var_") for name, kind, default in after if name not in known)
    )


def test_the_rule_for_parameters():
    order, limit = ["order", "positional_or_keyword", ""], ["limit", "keyword_only", "3"]
    assert keeps_working([order], [order, limit])
    assert keeps_working([order, limit, rest := ["options", "var_keyword", ""]], [order, limit, rest])
    assert not keeps_working([order, rest], [order])
    assert not keeps_working([order, limit], [order])
    assert not keeps_working([order], [["n", *order[1:]]])
    assert not keeps_working([order], [order, ["limit", "keyword_only", ""]])
    assert not keeps_working([order, limit], [order, ["limit", "keyword_only", "4"]])


def test_public_names_and_their_parameters(released):
    now = surface.python_api()
    broken = [name for name, was in released["python"].items() if name not in now or not keeps_working(was, now[name])]
    assert broken == []
    assert set(released["results"]) - set(surface.result_attributes()) == set()


def test_commands_and_flags(released):
    assert set(released["flags"]) - set(surface.flags(costas)) == set()


def test_the_json_of_the_commands(released):
    assert set(released["command_fields"]) - set(surface.command_fields(costas)) == set()


def test_the_fields_of_the_dataset(released, site):
    assert set(released["dataset_fields"]) - set(surface.dataset_fields(site)) == set()


def test_what_a_third_party_gets_in_the_dataset(tmp_path):
    released = {place for path in RELEASES for place in json.loads(path.read_bytes()).get("third_party", [])}
    assert released
    assert released - set(surface.third_party_fields(costas, tmp_path)) == set()


def test_the_addresses(released, site):
    expected = [
        pattern.replace("/N", f"/{number}") if number else pattern
        for pattern, numbers in released["addresses"].items()
        for number in numbers.split(" ")
    ]
    assert [address for address in expected if not (site / address).is_file()] == []
    anchors = (anchor.split("#") for anchor in released["anchors"])
    assert [(page, name) for page, name in anchors if f'id="{name}"' not in (site / page).read_text()] == []
