"""Reading catalogue.yml, and pointing at the line of whatever is wrong with it."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from costas.catalogue.settings import Place, SettingsFile, stray_keys
from costas.errors import InputError, suggestion
from costas.plugins.registry import Registry, every_handle
from costas.runtime.resources import resource_folder

from ..authored.files import address_of
from .addresses import PAGES, PLUGIN_FOLDERS
from .own_files import faulty_content, faulty_names
from .settings import Config


def load_config(path: Path | None, url: str | None = None) -> Config:
    """Read a config and check all of it.

    Args:
        path: The file, whose keys replace those of the default config. None gives the default config.
        url: The site's public address, in place of the one in the file.

    Returns:
        The whole config.

    Raises:
        InputError: The file has mistakes. The message gives the line of each.
    """
    file = ConfigFile(path, url)
    file.check_plugin_names(Registry(file.config.plugins.disable))
    return file.config


class ConfigFile:
    """`load_config` in two steps, so that a build can start its workers before it imports any plugin."""

    def __init__(self, path: Path | None, url: str | None = None) -> None:
        default_path = resource_folder("defaults") / "catalogue.yml"
        merged = SettingsFile(default_path).content
        self._file = SettingsFile(path or default_path)
        self._refuse(stray_keys(self._file.content, merged))
        for name, section in self._file.content.items():
            if isinstance(section, dict):
                merged[name] |= {key: _emptied(value, merged[name].get(key)) for key, value in section.items()}
            elif section is not None:
                merged[name] = section
        if path and isinstance(own := self._file.content.get("families"), dict) and own and "stored_to" not in own:
            merged["families"]["stored_to"] = 0  # A config that sets its own limits gets no rows past them.
        if url is not None:
            merged["site"]["url"] = url
        try:
            self.config = Config.model_validate(merged)
        except ValidationError as error:
            self._refuse((each["loc"], _explained(each)) for each in error.errors())
        self._refuse(faulty_names(self.config.site, self._file.path.parent))
        if messages := list(faulty_content(self.config.site, self._file.path.parent)):
            raise InputError("\n".join(messages))

    def check_plugin_names(self, registry: Registry) -> None:
        """Raise InputError if the file names a plugin that is not installed, or a page that no site has."""
        self._refuse(fault for fault in _unknown_names(self.config, registry) if self._file.line(fault[0]))

    def _refuse(self, faults: Iterable[tuple[Place, str]]) -> None:
        if messages := [self._file.message(place, text) for place, text in faults]:
            raise InputError("\n".join(messages)) from None


def _emptied(value: Any, default: Any) -> Any:
    """Return a key's value. A key with nothing after it means an empty list, map or text, as its default is."""
    return type(default)() if value is None and isinstance(default, list | dict | str) else value


def _explained(error: ErrorDetails) -> str:
    """Return one of pydantic's errors in words that a user can act on."""
    model: Any = Config
    for step in error["loc"][:-1]:
        if isinstance(model, type) and issubclass(model, BaseModel):
            model = model.model_fields[str(step)].annotation
    key, given = str(error["loc"][-1]), repr(error["input"])[:60]
    if error["type"] == "string_pattern_mismatch":
        return f"expected {model.model_fields[key].description}, not {given}"
    if error["type"] == "list_type":
        return f"expected a list in square brackets, not {given}"
    if error["type"] == "string_too_short":
        return "it cannot be empty"
    if error["type"] == "value_error":
        return f"{error['ctx']['error']}, not {given}"
    return f"{error['msg'].replace('Input should', 'it should')}, not {given}"


def _unknown_names(config: Config, registry: Registry) -> Iterator[tuple[Place, str]]:
    known = every_handle(registry)

    def of_kind(kind: str) -> list[str]:
        return [handle.removeprefix(f"{kind}:") for handle in known if handle.startswith(f"{kind}:")]

    named: list[tuple[Place, str, list[str]]] = [
        *((("plugins", "disable", i), name, known) for i, name in enumerate(config.plugins.disable)),
        *((("site", "highlight", i), name, of_kind("generator")) for i, name in enumerate(config.site.highlight)),
        *((("families", "limits", name), name, of_kind("family")) for name in config.families.limits),
    ]
    for place, name, choices in named:
        if name not in choices:
            yield place, f"no installed plugin goes by '{name}'. {suggestion(name, choices)}"

    pages = [*map(address_of, config.site.pages), *PAGES]
    for i, address in enumerate(config.site.menu or []):
        kinds = [(kind, folder) for kind, folder in PLUGIN_FOLDERS.items() if address.startswith(f"{folder}/")]
        choices = [f"{folder}/{name}" for kind, folder in kinds for name in of_kind(kind)] or pages
        if address not in choices:
            yield ("site", "menu", i), f"the menu has no page '{address}' to lead to. {suggestion(address, choices)}"
