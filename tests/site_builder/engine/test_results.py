"""Cached results, and the hashes of the sources that they depend on."""

import os
from pathlib import Path

from costas.site_builder.engine.cache import KEPT_SECONDS, Cache
from costas.site_builder.engine.draft import Draft
from costas.site_builder.engine.results import Results
from costas.site_builder.engine.sources import Sources
from costas.site_builder.engine.workers import Call, Worker

CACHE, DRAFT = Cache(Path("cache")), Draft(Path("new"), Path("old"))


def fetched(compute, key=None):
    """Fetch one result in a new build, whose code is the folder `source`."""

    def step(results):
        return results.fetch("topic", "item", key, lambda: compute(results)).value

    worker = Worker(CACHE, DRAFT, {"code": Sources([Path("source")])}, lambda results: results)
    return worker.run(Call("step", "code", step, [], {}))[0]


def test_a_result_stands_until_its_key_or_its_code_changes():
    Path("source/deep").mkdir(parents=True)
    assert [fetched(lambda _: 1), fetched(lambda _: 2), fetched(lambda _: 3, "key")] == [1, 1, 3]
    Path("source/deep/.table").write_text("new")
    assert fetched(lambda _: 4, "key") == 4
    Path("source/deep/.table").touch()
    Path("source/__pycache__").mkdir()
    Path("source/__pycache__/module.pyc").touch()
    assert fetched(lambda _: 5, "key") == 4
    Path("source/deep/.table").rename("source/deep/other")
    assert fetched(lambda _: 6, "key") == 6


def test_a_result_is_not_kept_if_its_source_was_edited_while_it_was_computed():
    source = Path("source")
    source.write_text("first")
    fetched(lambda _: source.write_text("second"))
    source.write_text("first")
    assert fetched(lambda _: "fresh") == "fresh"


def test_a_result_is_computed_again_if_the_site_has_lost_its_file():
    def compute(value):
        return lambda results: results.write("page", b"sound") or value

    fetched(compute(1))
    Path("new").rename("old")
    assert (fetched(compute(2)), DRAFT.has_changed("page")) == (1, False)
    Path("old/page").write_text("other")
    assert (fetched(compute(3)), DRAFT.read("page"), Path("old/page").read_text()) == (3, b"sound", "other")


def test_results_of_other_steps_are_kept_apart():
    results = Results(CACHE, "one", "code", DRAFT, {})
    results.compute("place", None, lambda: 1)
    results.save()
    assert [bool(Results(CACHE, name, "code", DRAFT, {}).find("place", None)) for name in ("one", "two")] == [
        True,
        False,
    ]


def test_a_pipe_among_the_sources_is_not_read():
    os.mkfifo("pipe")
    assert Sources([Path("pipe")]).digest != Sources([]).digest


def test_entries_unused_for_14_days_are_removed():
    for key in ("used", "unused"):
        CACHE.put(key, key)
    for path in CACHE.folder.iterdir():
        os.utime(path, (0, path.stat().st_mtime - KEPT_SECONDS - 1))
    CACHE.get("used")
    CACHE.forget_unused()
    assert (CACHE.get("used"), CACHE.get("unused")) == ("used", None)
