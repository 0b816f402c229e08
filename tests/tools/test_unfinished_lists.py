"""An unfinished search is kept under data/, and `make lists` goes on from it."""

import shutil

import pytest
from llvmlite.binding import get_host_cpu_name
from support import ROOT, rows

from costas import CostasError, known_classes, search
from costas.generators.lists import stored
from costas.generators.lists.stored import EXHAUSTIVE, UNFINISHED
from costas.tools import journals, search_lists


@pytest.fixture
def complete(tmp_path, monkeypatch):
    """Return the stored list of order 10, and then work in a checkout that has no lists."""
    classes = rows(EXHAUSTIVE.read(10)[1])
    monkeypatch.setattr(stored, "data_path", tmp_path.joinpath)
    monkeypatch.chdir(tmp_path)
    return classes


def stopping_after(shards):
    def interrupted(order, progress, **options):
        def report(state):
            progress(state)
            if state.done == shards:
                raise KeyboardInterrupt

        return search(order, progress=report, **options)

    return interrupted


def test_a_stopped_search_is_kept_and_another_checkout_finishes_it(complete, tmp_path, monkeypatch, capsys):
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):  # noqa: PT012
        patch.setattr(search_lists, "search", stopping_after(2))
        search_lists.recompute(EXHAUSTIVE, 10, threads=1)
    assert set() < set(rows(UNFINISHED.read(10)[1])) < set(complete)
    assert "2 of 5 shards" in UNFINISHED.provenance(10).statement
    assert not UNFINISHED.provenance(10).exhaustive

    (tmp_path / ".costas-cache").rename("elsewhere")
    search_lists.recompute(EXHAUSTIVE, 10, threads=1)
    assert "going on from 2 of 5 shards" in capsys.readouterr().out
    assert rows(EXHAUSTIVE.read(10)[1]) == complete
    assert list((tmp_path / "unfinished").iterdir()) == []
    assert EXHAUSTIVE.read(10)[0]["processor"] == "unknown"


def test_a_search_in_one_run_names_its_processor(complete):
    search_lists.recompute(EXHAUSTIVE, 10, threads=1)
    heading, body = EXHAUSTIVE.read(10)
    assert (heading["processor"], rows(body)) == (get_host_cpu_name(), complete)


def test_checkpoints_are_merged_and_a_foreign_one_is_refused(complete, tmp_path):
    search(10, checkpoint="whole")
    lines = (tmp_path / "whole" / "shards.journal").read_bytes().splitlines(keepends=True)
    for name, part in (("first", lines[:3]), ("second", [*lines[2:5], lines[5][:40]])):
        (tmp_path / name).mkdir()
        (tmp_path / name / "shards.journal").write_bytes(b"".join(part))
        search_lists.keep(10, tmp_path / name)
    assert UNFINISHED.read(10)[0]["shards"] == "4 of 5"

    search(9, checkpoint="foreign")
    before = journals.kept_journal(10).read_bytes()
    for folder, message in (("foreign", "for order 9"), ("missing", "no finished shard")):
        with pytest.raises(CostasError, match=message):
            search_lists.keep(10, tmp_path / folder)
    assert journals.kept_journal(10).read_bytes() == before


def test_a_released_unfinished_search_opens_and_its_classes_reach_the_catalogue(tmp_path, monkeypatch):
    finished = set(rows(EXHAUSTIVE.read(23)[1]))
    shutil.copytree(ROOT / "tests" / "fixtures" / "formats" / "1" / "unfinished", tmp_path / "unfinished")
    monkeypatch.setattr(stored, "data_path", tmp_path.joinpath)
    heading, body = UNFINISHED.read(23)
    assert set() < set(rows(body)) < finished
    assert set(rows(body)) <= set(known_classes(23)) < finished

    journals.restore(23, tmp_path / "run")
    journals.discard(23)
    journals.keep(23, tmp_path / "run")
    assert UNFINISHED.read(23) == (heading | {"processor": "unknown"}, body)
