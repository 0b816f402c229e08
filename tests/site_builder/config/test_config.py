from pathlib import Path

import pytest
from support import ROOT

from costas import InputError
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
        ("orders:\n  listed_to: yes", "line 2: .*not yes or no"),
        ("orders: 12", "line 1: .*listed_to, counted_to"),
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


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_what_is_left_out_keeps_its_default(encoding):
    config, default = loaded("site:\r\n  title: Café\r\nplugins:\r\n  disable:\r\n", encoding), load_config(None)
    assert config == default.model_copy(update={"site": default.site.model_copy(update={"title": "Café"})})


def test_a_title_in_a_code_page_is_not_guessed_at():
    with pytest.raises(InputError, match="UTF-8"):
        loaded("site: {title: Café}", "cp1252")


def test_the_second_config_reaches_1031_and_max_order_caps_every_range():
    config = load_config(ROOT / "examples" / "families-to-1031.yml")
    capped = config.capped(12)
    assert (config.families.primes_to, capped.families.primes_to) == (1031, 13)
    assert (capped.last_order, capped.designs.orders) == (12, [8, 12])
