"""No bound is published on trust: a wrong record stops the build, and the rest are proved again or marked."""

import json
import shlex
import sys
from itertools import combinations

import naive
import numpy as np
import pytest

from costas import CostasError, known_classes
from costas.catalogue.known import Catalogue
from costas.designer import bounds
from costas.designer.records import records_path
from costas.site_builder.config.settings import Designs
from costas.site_builder.dataset import designs as dataset
from costas.tools import search_designs


def built(order, users=(2, 4, 8, 16)):
    return dataset.order_designs(Designs(orders=[order], users=list(users), effort=30), Catalogue(), order, None)


@pytest.fixture
def edit(tmp_path, monkeypatch):
    """Put an edited copy of an order's file in its place."""

    def apply(order, change):
        content = json.loads(records_path(order).read_text())
        text = change(content)
        (tmp_path / "edited.json").write_text(text if isinstance(text, str) else json.dumps(content))
        for module in dataset, search_designs:
            monkeypatch.setattr(module, "records_path", lambda _: tmp_path / "edited.json")

    return apply


def bound(peak, size):
    return lambda file: file["at_most"].update({str(peak): size})


def cut(peak, size):
    """Lower a bound, and cut its set to match. With the size 1 there is no set left."""

    def change(file):
        bound(peak, size)(file)
        sets = [each | {"arrays": each["arrays"][:size]} if each["max"] == peak else each for each in file["sets"]]
        file["sets"] = [each for each in sets if len(each["arrays"]) > 1]

    return change


def alone(change, peak):
    """Make a change, and keep only the set with one peak, so that no other set can give the change away."""
    return lambda file: [change(file), file.update(sets=[each for each in file["sets"] if each["max"] == peak])]


def replaced(old, new):
    return lambda file: json.dumps(file).replace(old, new)


def first_set(**fields):
    return lambda file: file["sets"][0].update(fields)


@pytest.mark.parametrize(
    ("order", "change", "said"),
    [
        # A set is not what it says.
        (8, lambda file: file["sets"][1].update(max=2), "really has the peak 3"),
        (8, lambda file: file["sets"][0]["arrays"].append(list(range(1, 9))), "not a Costas array"),
        (8, lambda file: file["sets"][0]["arrays"].append(file["sets"][0]["arrays"][0]), "twice"),
        (8, first_set(max=0, arrays=[[2, 1, 7, 5, 8, 3, 4, 6]]), "must be synchronised"),
        (8, lambda file: file["sets"][1].update(synchronised=True), "must be synchronised|really has"),
        # The records contradict each other.
        (8, bound(2, 3), "any within the peak 2"),
        (8, bound(5, 3), "the set with the peak 2 is larger than the file says that any within the peak 5"),
        (8, bound(0, 7), "any within the peak 0"),
        (8, bound(0, 9), "more than there is room for"),
        (8, bound(3, 445), "more than there is room for"),
        (8, bound(8, 400), "cannot reach"),
        (8, lambda file: file["sets"].append(file["sets"][0]), "two sets have the peak 2"),
        (8, lambda file: file["sets"][1].update(arrays=file["sets"][1]["arrays"][:8]), "no larger than"),
        (8, lambda file: file.update(pool=20, classes_sha256="of other classes"), "larger than the pool"),
        # They contradict the catalogue.
        (8, lambda file: file.update(pool=9999), "9,999 arrays, but its classes hold 444"),
        (8, lambda file: records_path(7).read_text(), "about order 7, not 8"),
        (8, cut(2, 4), "bound of 4 for the peak 2 is false"),
        (8, alone(cut(2, 7), 2), "bound of 7 for the peak 2 is false"),
        (7, cut(0, 5), "bound of 5 for the peak 0 is false"),
        (28, cut(4, 8), "bound of 8 for the peak 4 is false"),
        (16, alone(cut(2, 2), 2), "bound of 2 for the peak 2 is false"),
        (16, cut(2, 1), "bound of 1 for the peak 2 is false"),
        (16, cut(0, 12), "bound of 12 for the peak 0 is false"),
        (20, cut(4, 15), "bound of 15 for the peak 4 is false"),
        (40, cut(4, 7), "bound of 7 for the peak 4 is false"),
        # The file is damaged.
        (8, lambda file: file.update(format_version=2), "format version"),
        (8, lambda file: file.pop("sets"), "damaged"),
        (8, lambda file: file.update(effort=0), "effort must be a whole number"),
        (8, first_set(synchronised="no"), "true or false"),
        (8, first_set(arrays=[]), "damaged"),
        *((8, bound(2, size), "whole number") for size in (8.5, "8", True, None, 0, float("inf"))),
        (8, bound(-1, 3), "whole number"),
        (8, replaced('"2": 8', '"2": 4, "2": 8'), "one key twice"),
        (8, replaced('"2": 8', '"02": 4, "2": 8'), "one key twice"),
    ],
)
def test_a_wrong_record_stops_the_build(order, change, said, edit):
    edit(order, change)
    with pytest.raises(CostasError, match=f"edited.json.*({said})"):
        built(order)


def test_a_set_from_outside_its_pool_stops_the_build(edit):
    classes = [each for each in known_classes(8) if each != naive.canonical((2, 1, 7, 5, 8, 3, 4, 6))]
    edit(8, lambda file: file.update(classes_sha256=dataset.checksum(classes), pool=436))
    with pytest.raises(CostasError, match="not in the pool"):
        dataset.order_designs(Designs(orders=[], users=[], effort=1), Catalogue(), 8, classes)


def test_a_set_that_beats_a_bound_is_never_published_beside_it(edit, monkeypatch):
    monkeypatch.setattr(dataset, "is_proved_again", lambda *_: False)
    edit(8, lambda file: file.update(sets=[], at_most={"5": 3}))
    with pytest.raises(CostasError, match="a bound is false, since 4 arrays stay within the peak 2"):
        built(8)


def largest_set(arrays, fits):
    return max(
        (1 + largest_set([g for g in arrays[:k] if fits[g, f]], fits) for k, f in enumerate(arrays)),
        default=0,
    )


@pytest.mark.parametrize(
    ("order", "count", "peak"), [(4, 2, 2), (5, 6, 0), (5, 6, 2), (6, 9, 2), (7, 14, 0), (8, 2, 3)]
)
def test_the_quick_search_agrees_with_brute_force(order, count, peak):
    classes = known_classes(order)[:count]
    arrays = sorted({image for f in classes for image in naive.images(f).values()})
    fits = {pair: naive.peak(*pair, None if peak else (0, 0)) <= peak for pair in combinations(arrays, 2)}
    size = largest_set(arrays, fits)
    assert bounds.is_proved_again(np.array(classes), peak, size, [])
    with pytest.raises(bounds.FalseBoundError):
        bounds.is_proved_again(np.array(classes), peak, size - 1, [])


def test_a_search_that_gives_up_proves_nothing(monkeypatch):
    monkeypatch.setattr(bounds, "MOST_STEPS", 10)
    assert not bounds.is_proved_again(np.array(known_classes(8)), 2, 8, [])


def test_only_a_bound_that_was_not_proved_again_is_shown_as_stored():
    small, large = built(8), built(12)
    assert {each["proof_command"] for part in small.values() for each in part} == {None}
    assert small["designs"][3]["proof"].startswith("a complete search of all 444")
    command = "python -m costas.designer.recompute 12 --prove"
    assert [each["proof_command"] for each in large["designs"]] == [None, None, command, command]
    assert large["designs"][2]["proof"].startswith("a stored, complete search of all 7,852")
    assert [each["proof_command"] for each in large["records"] + large["disjoint"]] == [command, None, None]


def test_the_pages_say_which_proofs_are_stored(site):
    small, large, overview = ((site / "designs" / each / "index.html").read_text() for each in ("8", "12", ""))
    assert "--prove" not in small
    assert "<code>python -m costas.designer.recompute 12 --prove</code>" in large
    assert 'href="12/#users-8" aria-label="3 for 8 users, proved by a stored search"' in overview
    assert 'href="8/#users-16" aria-label="3 for 16 users, proved"' in overview


def run(command, monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", shlex.split(command)[2:])
    with pytest.raises(SystemExit) as stop:
        search_designs.main()
    return stop.value.code, capsys.readouterr()


def test_the_published_command_proves_the_stored_bounds(monkeypatch, capsys):
    before = records_path(29).read_bytes()
    (command,) = {each["proof_command"] for each in built(29)["records"]} - {None}
    code, printed = run(command, monkeypatch, capsys)
    assert (code, printed.out.count(": proved\n"), records_path(29).read_bytes()) == (0, 4, before)


def test_the_command_refutes_a_false_bound_that_a_build_cannot(edit, monkeypatch, capsys):
    edit(11, lambda file: file.update(sets=[], at_most={"2": 5}))
    code, printed = run("python -m recompute 11 --prove", monkeypatch, capsys)
    larger = json.loads(printed.out.partition("FALSE, as these do: ")[2])
    assert (code, len(larger), max(naive.peak(*pair) for pair in combinations(larger, 2))) == (1, 6, 2)


@pytest.mark.parametrize(
    ("change", "arguments", "code", "said"),
    [
        (lambda file: file.update(effort=1, at_most={"3": 30}), "8 --prove", 1, "NOT PROVED"),
        (lambda file: file.update(classes_sha256=""), "8 --prove", 2, "about other arrays"),
        (lambda file: None, "8 --effort 0", 2, "must be positive"),
    ],
)
def test_the_command_does_not_pass_what_it_has_not_proved(change, arguments, code, said, edit, monkeypatch, capsys):
    edit(8, change)
    exit_code, printed = run(f"python -m recompute {arguments}", monkeypatch, capsys)
    assert (exit_code, said in printed.out + printed.err) == (code, True)
