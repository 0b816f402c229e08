from costas import known_classes
from costas.catalogue.imports import store
from costas.catalogue.known import Catalogue


def without(folder, *names):
    (folder / "catalogue.yml").write_text(f"plugins: {{disable: [{', '.join(names)}]}}\n")
    return Catalogue(folder)


def test_complete_and_open_orders_need_no_note(tmp_path):
    for order, holds_all in [(1, True), (19, True), (28, True), (30, False), (32, False)]:
        found = Catalogue(tmp_path).completeness(order)
        assert (found.holds_all, found.holds_all_known, found.note) == (holds_all, True, None)


def test_a_partial_order_says_how_much_is_held_and_how_to_get_the_rest(tmp_path):
    note = Catalogue(tmp_path).completeness(24).note
    assert "8 of the 200 known arrays" in note
    assert "costas import" in note


def test_a_disabled_list_makes_an_order_partial_until_an_import_fills_it(tmp_path):
    classes = known_classes(9)
    assert "enable exhaustive" in without(tmp_path, "exhaustive").completeness(9).note
    store(tmp_path, "a test", classes)
    assert Catalogue(tmp_path).completeness(9).holds_all


def test_an_open_order_is_in_doubt_only_if_a_source_of_costas_arrays_is_disabled(tmp_path):
    assert without(tmp_path, "power", "family:welch", "sidon").completeness(52).note is None
    assert "costas nearest 32" in Catalogue(tmp_path).completeness(32).note_if_empty
    assert "disables welch," in without(tmp_path, "generator:welch").completeness(52).note_if_empty
