"""A slip in catalogue.yml never makes a command ignore `plugins.disable`."""

from pathlib import Path

import pytest
from support import costas

from costas import InputError, known_classes
from costas.catalogue.settings import disabled_plugins
from costas.site_builder.config.settings import Config

SOUND = "plugins:\n  disable: [exhaustive]\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"site:\n  title: Arrays: an atlas\n{SOUND}", "line 2: this is not valid YAML"),
        (f"{SOUND}orders: {{}}\norders: {{}}", "line 4: the key orders is already on line 3"),
        (f"{SOUND}site:\n  titel: Mine", "line 4: site.titel: unknown key. Did you mean 'title'"),
        (SOUND.replace("plugins", "plugin"), "line 1: plugin: unknown key. Did you mean 'plugins'"),
        (SOUND.replace("disable", "disabled"), "line 2: plugins.disabled: unknown key. Did you mean 'disable'"),
        (SOUND.replace("  ", ""), "line 2: disable: unknown key. It belongs under plugins"),
        ("plugins.disable: [exhaustive]", "line 1: plugins.disable: unknown key"),
        ("orders:\n  listed_to: 9\n  plugins: {disable: [exhaustive]}", "line 3: orders.plugins: unknown key"),
        ("families:\n  limits:\n    plugins: {disable: [exhaustive]}", "line 3: .*indentation"),
        (SOUND.replace(": [", ":["), "line 1: plugins: expected keys such as disable"),
        ("plugins: [exhaustive]", "line 1: plugins: expected keys such as disable"),
        ("plugins:\n  disable: exhaustive", "line 2: plugins.disable: expected a list"),
        ("plugins:\n  disable:\n    - generator: exhaustive", "line 2: plugins.disable: expected a list"),
        ("plugins:\n  disable:\n    - hops\n    - exhaustiv", "line 4: .*Did you mean 'exhaustive'"),
        ("plugins:\n  disable: [exhaustive hops]", "line 2: .*goes by 'exhaustive hops'"),
    ],
)
def test_a_slip_is_reported(text, message):
    Path("catalogue.yml").write_text(text)
    with pytest.raises(InputError, match=f"catalogue.yml, {message}"):
        known_classes(8)


@pytest.mark.parametrize("text", ["", "plugins:", "plugins:\n  disable:", "families: {limits: {power: 9}}"])
def test_nothing_need_be_disabled(text):
    Path("catalogue.yml").write_text(text)
    assert disabled_plugins(Path()) == frozenset()


def test_one_claim_of_a_ledger_has_a_name_too():
    Path("catalogue.yml").write_text("plugins: {disable: [jw-theorem-1-7, ' family:golomb']}")
    assert disabled_plugins(Path()) == {"jw-theorem-1-7", "family:golomb"}


@pytest.mark.slow
def test_only_the_commands_that_need_the_config_report_it():
    Path("catalogue.yml").write_text(f"site:\n\ttitle: Mine\n{SOUND}")
    for command in ("list 8", "check 1,3,2", "analyse 1,3,2", "generate welch --order 4", "plugins", "family welch"):
        result = costas(*command.split())
        assert (result.returncode, result.stdout, "catalogue.yml, line 2" in result.stderr) == (2, "", True), command
    assert costas("convert", "1,3,2").returncode == 0


@pytest.mark.slow
def test_the_list_of_plugins_outlives_the_unknown_name_that_sends_one_to_it():
    Path("catalogue.yml").write_text("plugins: {disable: [exhaustiv, sidon]}")
    with pytest.raises(InputError, match="`costas plugins` lists the choices"):
        known_classes(8)
    result = costas("plugins")
    assert (result.returncode, " exhaustive " in result.stdout, " sidon " in result.stdout) == (0, True, False)
    assert "warning: catalogue.yml, line 1: plugins.disable: no installed plugin goes by 'exhaustiv'" in result.stderr


def test_the_commands_accept_every_key_that_a_build_does():
    Path("catalogue.yml").write_text(Config().model_dump_json())
    assert disabled_plugins(Path()) == frozenset()
