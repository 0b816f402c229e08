"""The rows in data/families/: that they are what a sweep gives, and that nothing else passes for one."""

import json
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from support import ROOT

from costas import CostasError, Family, sweep
from costas.plugins.registry import Registry
from costas.sweeps import stored
from costas.sweeps.stored import entry_of, read_entries, stored_rows, write_entries
from costas.tools import sweep_families

FAMILIES = {each.name: each for each in Registry().all(Family)}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Put an empty folder in the place of data/families/."""
    monkeypatch.setattr(stored, "stored_path", lambda name: tmp_path / f"{name}.json")
    return tmp_path


@pytest.fixture
def power(folder):
    """Store the power family from 41 to 53. At 47, a member's own sidelobe is above every pair's peak."""
    installed = FAMILIES["power"]
    write_entries("power", [entry_of(installed, row) for row in sweep("power", range(41, 54))])
    return installed


def primes(installed, after=40, last=100):
    return [row["prime"] for row in stored_rows(installed, after, last)]


def with_members(installed, members):
    return replace(installed, plugin=replace(installed.plugin, members=members))


@pytest.mark.parametrize(
    ("name", "q"),
    [
        ("welch", 1031), ("welch-log", 719), ("welch-both", 331), ("power", 347), ("power-welch", 281),
        ("power-welch-log", 313), ("golomb", 128), ("golomb", 169),
    ],
)  # fmt: skip
def test_a_shipped_row_is_what_a_sweep_gives(name, q):
    (row,) = sweep(name, [q])
    assert stored_rows(FAMILIES[name], q - 1, q) == [row | {"source": "stored"}]


@pytest.mark.slow
@pytest.mark.parametrize("name", FAMILIES)
def test_the_shipped_rows_leave_no_gap_and_are_of_todays_members(name):
    sizes = sorted(read_entries(name))
    assert sizes == sweep_families.fields_to_store(FAMILIES[name].plugin, sizes[-1])
    assert primes(FAMILIES[name], sizes[0] - 1, sizes[-1]) == sizes


def test_stored_rows_are_the_swept_ones(power):
    swept = sweep("power", range(41, 54))
    assert [row["prime"] for row in swept if row["max_with_self"] > row["max"]] == [47]
    assert stored_rows(power, 40, 100) == [row | {"source": "stored"} for row in swept]


def test_stored_rows_stay_in_their_range_and_leave_no_gap(power):
    assert primes(power, 43, 52) == [47]
    assert primes(power, 37) == [41, 43, 47, 53]
    assert primes(power, 36) == primes(power, 53) == primes(power, 40, 0) == []
    assert primes(FAMILIES["welch"]) == []


@pytest.mark.parametrize(
    "change",
    [
        lambda members: members[:-1],
        lambda members: [*members, replace(members[0], permutation=tuple(range(1, 47)))],
        lambda members: [*members[:-1], replace(members[-1], permutation=members[-1].permutation[::-1])],
        lambda _: [],
    ],
)
def test_stored_rows_end_where_the_members_have_changed(power, change):
    def members(p):
        return (change if p == 47 else list)(list(power.plugin.members(p)))

    assert primes(with_members(power, members)) == [41, 43]


def test_a_third_party_gets_no_stored_row_even_with_the_same_name_and_members(power):
    assert primes(replace(power, distribution="costas-other")) == []


def test_the_bounds_are_those_of_today(power):
    bound = replace(power.plugin.bounds[0], value=lambda _: 1)
    (row,) = stored_rows(replace(power, plugin=replace(power.plugin, bounds=[bound])), 40, 41)
    assert [(each["value"], each["holds"]) for each in row["bounds"]] == [(1, False)]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda row: row["witnesses"]["oblique"].update(value=40), "oblique witness lines up . dots.* as 40"),
        (lambda row: row["witnesses"]["oblique"].update(value=1), "oblique witness lines up . dots.* as 1"),
        (lambda row: row["witnesses"]["oblique"].update(shift=[45, 45]), "oblique witness lines up"),
        (lambda row: row["witnesses"]["oblique"].update(shift=[-99, 1], value=0), "lines up 0 dots"),
        (lambda row: row["witnesses"].update(oblique=row["witnesses"]["origin"]), "another kind"),
        (lambda row: row["witnesses"].update(oblique=row["sidelobe"]), "another kind"),
        (lambda row: row.update(sidelobe=row["witnesses"]["oblique"]), "another kind"),
        (lambda row: row["sidelobe"].update(shift=[0, 0], value=46), "another kind"),
        (lambda row: row["sidelobe"].update(value=20), "sidelobe witness lines up"),
        (lambda row: row["witnesses"]["origin"]["parameters"][0].update(d=1), "not in the family"),
        (lambda row: row["witnesses"]["origin"].update(value="2"), "cannot be read"),
        (lambda row: row["witnesses"]["origin"]["parameters"].pop(), "cannot be read"),
        (lambda row: row["witnesses"].pop("vertical"), "missing"),
    ],
)
def test_a_wrong_witness_is_refused(power, damage, message):
    entries = read_entries("power")
    damage(entries[47])
    write_entries("power", entries.values())
    with pytest.raises(CostasError, match=f"power.json: at 47, .*{message}.*make families"):
        primes(power)


@pytest.mark.parametrize(
    "text", ["", "[]", '{"format_version": 2, "rows": []}', '{"format_version": 1, "rows": [{"prime": 41}]}']
)
def test_a_damaged_file_is_refused(power, folder, text):
    (folder / "power.json").write_text(text)
    with pytest.raises(CostasError, match=r"power\.json"):
        primes(power)


def test_the_tool_makes_the_shipped_rows_and_sweeps_only_what_is_lacking(request, capsys):
    shipped = [read_entries("welch")[p] for p in (281, 283, 293)]
    path = request.getfixturevalue("folder") / "welch.json"

    def swept(*options):
        sweep_families.main(["welch", *options])
        return [int(line.split()[2].rstrip(":")) for line in capsys.readouterr().out.splitlines()]

    assert swept("--to", "283") == [281, 283]
    assert swept("--to", "300") == [293]
    assert json.loads(path.read_text())["rows"] == shipped
    whole = path.read_text()
    path.write_text(whole.replace(shipped[0]["members"], "other").replace('"value":94', '"value":95'))
    assert swept("--to", "300") == [281, 283]
    assert path.read_text() == whole
    path.write_text("damaged")
    assert swept("--to", "300", "--again") == [281, 283, 293]
    assert path.read_text() == whole


def test_a_file_of_the_first_format_opens(folder):
    shutil.copy(ROOT / "tests" / "fixtures" / "formats" / "1" / "family-rows.json", folder / "power.json")
    (row,) = stored_rows(FAMILIES["power"], 277, 1031)
    assert (row["prime"], *row["regions"].values()) == (281, 140, 6, 6, 38)


@pytest.mark.parametrize("name", FAMILIES)
def test_the_default_site_sweeps_its_first_rows_and_shows_all_the_stored_ones(data, site, name):
    rows, last_swept = data(f"families/{name}.json")["rows"], 127 if name == "golomb" else 277
    assert [row["prime"] for row in rows if row["source"] == "stored"] == sorted(read_entries(name))
    assert all((row["source"] == "swept") == (row["prime"] <= last_swept) for row in rows)
    page = (site / "families" / name / "index.html").read_text(encoding="utf-8")
    assert re.findall(r">(swept|stored)</td>", page) == [row["source"] for row in rows]


BUILD_FROM_THIS_FOLDER = """
from pathlib import Path
from costas.site_builder.cli import main
from costas.sweeps import stored
stored.stored_path = lambda name: Path(f"{name}.json")
main()
"""


@pytest.mark.slow
def test_a_wrong_witness_stops_the_build(power, folder):
    entries = read_entries("power")
    entries[43]["witnesses"]["vertical"]["value"] += 1
    write_entries("power", entries.values())
    config = {
        "orders": {"listed_to": 2, "counted_to": 2},
        "plugins": {"disable": [f"family:{name}" for name in FAMILIES if name != "power"]},
        "families": {"primes_to": 40, "stored_to": 50},
        "designs": {"orders": []},
    }
    (folder / "catalogue.yml").write_text(json.dumps(config))
    command = [sys.executable, "-c", BUILD_FROM_THIS_FOLDER, "build", "--threads", "1"]
    result = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert (result.returncode, "Traceback" in result.stderr, (folder / "site").exists()) == (2, False, False)
    assert "power.json: at 43, the vertical witness lines up" in result.stderr
