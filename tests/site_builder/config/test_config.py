from pathlib import Path

import pytest
from support import ROOT

from costas import InputError
from costas.catalogue.settings import disabled_plugins
from costas.site_builder.config.reading import load_config


def loaded(text, encoding="utf-8"):
    Path("catalogue.yml").write_bytes(text.encode(encoding))
    return load_config(Path("catalogue.yml"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("site:\n  titel: Mine", "line 2: site.titel: unknown key. Did you mean 'title'"),
        ("# mine\nordres: {}", "line 2: ordres: unknown key. Did you mean 'orders'"),
        ("title: Mine", "line 1: .* belongs under site"),
        ("orders:\n  listed_to: many", "line 2: orders.listed_to: .*integer.*'many'"),
        ("orders:\n  listed_to: 0", "line 2: .*greater than or equal to 1"),
        ("orders:\n  measured_to: 0", "line 2: orders.measured_to: .*greater than or equal to 1"),
        ("orders:\n  listed_to: yes", "line 2: .*integer, not 'yes'"),
        ("designs:\n  users:\n    - 2\n    - on", "line 4: designs.users: .*integer, not 'on'"),
        ("families:\n  limits: {golomb: 1:30}", "line 2: .*integer, not '1:30'"),
        ("orders:\n  counted_to: 1.000", "line 2: .*no separator.*'1.000'"),
        ("orders:\n  counted_to: 1,030", "line 2: .*no separator"),
        ("orders:\n  counted_to: 2.5", "line 2: .*integer, not '2.5'"),
        ("designs:\n  effort: .inf", "line 2: .*integer, not '.inf'"),
        ("designs:\n  effort: 2001-12-14", "line 2: .*integer, not '2001-12-14'"),
        ("plugins:\n  disable: [no]", "line 2: .*goes by 'no'"),
        ("site:\n  title: null", "line 2: .*cannot be empty"),
        ("site:\n  title: Arrays: an atlas", "line 2: .*double quotes"),
        ("null: 1", "unknown key"),
        ("site: {~: 1}", "unknown key"),
        ("orders: 12", "line 1: .*listed_to, .*counted_to"),
        ("site:\n  url: example.org", "line 2: .*https://"),
        ("plugins:\n  disable:\n    - hops\n    - sidom", "line 4: .*Did you mean 'sidon'"),
        ("families:\n  limits: {golumb: 9}", "line 2: .*Did you mean 'golomb'"),
        ("site: {}\nsite: {}", "line 2: the key site is already on line 1"),
        ("site:\n\ttitle: Mine", "line 2: .*not tabs"),
        ("format_version: 2", "line 1: format_version"),
        ("- 1", "expected sections"),
        ("site: !!python/object/apply:print [1]", "not valid YAML"),
    ],
)
def test_mistakes_get_their_line_and_the_nearest_choice(text, message):
    with pytest.raises(InputError, match=message):
        loaded(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_what_is_left_out_keeps_its_default(encoding):
    config, default = loaded("site:\r\n  title: Café\r\nplugins:\r\n  disable:\r\n", encoding), load_config(None)
    assert config == default.model_copy(update={"site": default.site.model_copy(update={"title": "Café"})})


@pytest.mark.parametrize("typed", ["030", "0030", "+30", "30.0", "30.", "3e1", "3.0E+1", "3_0", "0x1E", "0o36", '"30"'])
def test_a_number_is_read_as_it_was_meant(typed):
    config = loaded(
        f"orders: {{listed_to: {typed}}}\nfamilies: {{limits: {{golomb: {typed}}}}}\ndesigns: {{orders: [08, {typed}]}}"
    )
    assert (config.orders.listed_to, config.families.limits, config.designs.orders) == (30, {"golomb": 30}, [8, 30])


@pytest.mark.parametrize(
    "typed",
    ["1.10", "007", "1e3", "1_000", "0x10", "12:30", "No", "on", "true", "2026-02-30", ".inf", ".NaN", "=", "<<"],
)
def test_a_title_is_kept_as_it_was_typed(typed):
    assert loaded(f"site:\n  title: {typed}").site.title == typed


def test_anchors_and_merges_still_work_and_commands_see_the_same_names():
    config = loaded("orders: {<<: {listed_to: &n 012}, counted_to: *n}\nsite: {url: ~}")
    assert (config.orders.listed_to, config.orders.counted_to, config.site.url) == (12, 12, "")
    Path("catalogue.yml").write_text("plugins: {disable: [010]}")
    with pytest.raises(InputError, match="goes by '010'"):
        disabled_plugins(Path())


def test_the_second_config_reaches_1031_and_max_order_caps_every_range():
    config = load_config(ROOT / "examples" / "families-to-1031.yml")
    capped = config.capped(12)
    assert (config.families.primes_to, capped.families.primes_to) == (1031, 13)
    assert (capped.last_order, capped.designs.orders) == (12, [8, 12])


@pytest.mark.parametrize(
    ("text", "stored_to"),
    [
        ("site: {title: X}", 1031),
        ("families: {primes_to: 277}", 0),
        ("families: {limits: {golomb: 50}}", 0),
        ("families: {primes_to: 300, stored_to: 0500}", 500),
    ],
)
def test_a_config_that_limits_the_families_gets_stored_rows_only_if_it_asks(text, stored_to):
    config = loaded(text)
    assert (config.families.stored_to, config.capped(12).families.stored_to) == (stored_to, min(stored_to, 13))


@pytest.mark.parametrize(
    ("orders", "measured_to"),
    [
        ("{}", 100),
        ("{listed_to: 10}", 10),
        ("{listed_to: 120, measured_to: }", 120),
        ("{listed_to: 10, measured_to: 040}", 40),
        ("{listed_to: 10, measured_to: 5}", 10),
        ("{listed_to: 10, counted_to: 30, measured_to: 40}", 30),
    ],
)
def test_every_listed_order_is_measured_and_none_past_the_last(orders, measured_to):
    config = loaded(f"orders: {orders}")
    assert (config.measured_to, config.capped(20).measured_to) == (measured_to, min(measured_to, 20))
