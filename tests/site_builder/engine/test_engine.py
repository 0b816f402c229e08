"""The parts of the build's engine: fingerprints, shelves, watched dicts and the graph of steps."""

import copy
import json
import os
import pickle
from pathlib import Path

import pytest
from support import ROOT

from costas.site_builder.engine.cache import KEPT_SECONDS, Cache
from costas.site_builder.engine.draft import Draft
from costas.site_builder.engine.fingerprints import take_fingerprints
from costas.site_builder.engine.inputs import Inputs, state_of
from costas.site_builder.engine.outside import OutsideFiles
from costas.site_builder.engine.report import Report
from costas.site_builder.engine.results import Results, Shelf
from costas.site_builder.engine.steps import Graph, Outcome
from costas.site_builder.engine.watched import EVERYTHING, KEYS, Watched
from costas.site_builder.record import watched_paths

STEPS = {"dataset.listings", "dataset.measurements", "dataset.family_rows", "dataset.claims", "dataset.design_steps"}
MATHEMATICS = {f"costas.site_builder.{name}" for name in STEPS}


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    return Cache(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="module")
def changed_by(cache):
    """Return the modules whose fingerprints would change if a file of the project had other content."""
    before = take_fingerprints(Inputs(), cache)

    def changed(path):
        inputs = Inputs()
        assert (ROOT / path).is_file()
        inputs.states[str(ROOT / path)] = f"another {path}"
        return {name for name, value in take_fingerprints(inputs, cache).items() if value != before[name]}

    return changed


def plugins_among(modules):
    return {name.removeprefix("costas.") for name in modules if "site_builder" not in name}


@pytest.mark.parametrize(
    ("path", "step"),
    [("docs/index.md", "manual"), ("templates/pages/order.html", "pages.drawing"), ("mkdocs.yml", "site")],
)
def test_a_template_or_a_page_of_the_manual_touches_no_mathematics(changed_by, path, step):
    changed = changed_by(path)
    assert f"costas.site_builder.{step}" in changed
    assert (changed & MATHEMATICS, plugins_among(changed)) == (set(), set())


def test_a_built_in_plugin_depends_on_what_it_imports_and_on_the_data_that_it_asks_for(changed_by):
    hops = changed_by("analyses/hops.py")
    assert (plugins_among(hops), hops & MATHEMATICS) == ({"analyses.hops"}, set())
    fields = plugins_among(changed_by("costas/algebra/fields.py"))
    assert ("generators.golomb_g4" in fields, "analyses.hops" in fields) == (True, False)
    stored = plugins_among(changed_by("data/exhaustive/08.txt"))
    assert ("generators.lists.exhaustive" in stored, "generators.golomb" in stored) == (True, False)


def test_a_third_party_depends_on_its_package_less_the_modules_of_its_other_plugins(cache, tmp_path, monkeypatch):
    files = {
        "acme-1.dist-info/METADATA": "Name: acme\nVersion: 1\n",
        "acme-1.dist-info/entry_points.txt": "[costas.analyses]\none = acme.one:x\ntwo = acme.two:x\n",
        "acme/__init__.py": "",
        "acme/one.py": "def x():\n    try:\n        from .deep import shared\n    finally:\n        import beside",
        "acme/two.py": "raise SystemExit",
        "acme/deep/shared.py": "",
        "acme/loaded_by_name.py": "",
        "acme/table.csv": "",
        "beside.py": "",
    }
    for name, text in files.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)
    monkeypatch.syspath_prepend(tmp_path)
    one, both = {"acme.one"}, {"acme.one", "acme.two"}
    before = take_fingerprints(Inputs(), cache)
    for name, expected in [
        ("acme/two.py", {"acme.two"}),
        ("acme/deep/shared.py", one),
        ("beside.py", one),
        ("acme/loaded_by_name.py", both),
        ("acme/new.csv", both),
    ]:
        Path(name).write_text("# edited")
        before, earlier = take_fingerprints(Inputs(), cache), before
        assert {module for module in before if before[module] != earlier[module]} == expected, name
    watched = {tmp_path / name for name in ("beside.py", "acme", "acme/table.csv", "imports", "catalogue.yml")}
    assert watched | {ROOT / "templates" / "pages" / "order.html"} <= set(watched_paths(None))


def test_a_pipe_is_not_read_and_never_counts_as_unchanged():
    os.mkfifo("pipe")
    assert state_of(Path("pipe")) != state_of(Path("pipe"))


def new_results(inputs=None):
    return Results(Cache(Path()), Draft(Path("new"), Path("old")), OutsideFiles(inputs or Inputs(), []))


def test_a_result_is_not_kept_if_a_source_was_edited_while_it_was_computed():
    source, inputs = Path("source.py"), Inputs()
    source.write_text("first")
    inputs.state(source)
    results = new_results(inputs)
    Shelf(results, "name", "code", "orders").fetch(1, None, lambda: "sound")
    results.save()
    Shelf(results, "name", "code", "orders").fetch(2, None, lambda: source.write_text("second"))
    results.save()
    shelf = Shelf(new_results(), "name", "code", "orders")
    assert (shelf.find(1, None).value, shelf.find(1, "another key"), shelf.find(2, None)) == ("sound", None, None)
    assert Shelf(new_results(), "name", "other code", "orders").find(1, None) is None


def test_writing_a_file_twice_never_changes_the_previous_site():
    Path("old").mkdir()
    Path("old/page").write_text("old")
    draft = new_results().draft
    assert [draft.write("page", content)[1] for content in (b"old", b"new")] == [False, True]
    assert (Path("old/page").read_text(), Path("new/page").read_text()) == ("old", "new")


def test_entries_unused_for_14_days_are_removed():
    cache = Cache(Path())
    for key in ("used", "unused"):
        cache.put(key, key)
    for path in cache.folder.iterdir():
        os.utime(path, (0, path.stat().st_mtime - KEPT_SECONDS - 1))
    cache.get("used")
    cache.forget_unused()
    assert (cache.get("used"), cache.get("unused")) == ("used", None)


@pytest.mark.parametrize(
    ("use", "noted"),
    [
        (lambda d: (d["a"], d.get("b"), "c" in d), {"a", "b", "c"}),
        (lambda d: (sorted(d), len(d)), {KEYS}),
        (lambda d: dict(d), {KEYS, "a"}),
        (lambda d: {**d}, {KEYS, "a"}),
        (lambda d: {"a": 1} == d, {EVERYTHING}),  # noqa: SIM300
        (lambda d: {} | d, {EVERYTHING}),
        (lambda d: f"{d}", {EVERYTHING}),
        (json.dumps, {EVERYTHING}),
        (copy.deepcopy, {EVERYTHING}),
        (lambda d: pickle.loads(pickle.dumps(d)), {EVERYTHING}),
    ],
)
def test_a_watched_dict_acts_as_a_dict_and_notes_every_way_of_reading_it(use, noted):
    reads = set()
    assert use(Watched({"a": 1}, "name", reads)) == use({"a": 1})
    assert {key for _, key in reads} >= noted
    assert (("name", EVERYTHING) in reads) == (EVERYTHING in noted)


class LastInFirstOut:
    """Two workers, of which the one that started later always ends first."""

    def __init__(self):
        self.running, self.started = [], []

    def has_room(self):
        return len(self.running) < 2

    def start(self, step, arguments):
        self.running.append((step, arguments))
        self.started.append(step.lane)

    def wait(self):
        step, arguments = self.running.pop()
        try:
            return step, Outcome(step.function(*arguments), Report())
        except ValueError as error:
            return step, Outcome(None, Report(), error)


def test_workers_spread_over_the_lanes_and_steps_get_the_values_of_earlier_ones():
    graph, workers = Graph(), LastInFirstOut()
    numbers = [graph.add(lane, int, text) for lane, text in zip("aab", "123", strict=True)]
    total = graph.add("c", sum, numbers)
    graph.run(workers)
    assert (workers.started, total.value) == (["a", "b", "a", "c"], 6)


def test_the_earliest_error_is_reported_whichever_comes_first():
    graph = Graph()
    for text in ("earlier", "later"):
        graph.add("lane", int, text)
    with pytest.raises(ValueError, match="earlier"):
        graph.run(LastInFirstOut())
