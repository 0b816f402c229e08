"""Finding text that no file could hold: half of a surrogate pair, such as Python makes of an undecodable byte."""

import re
from collections.abc import Mapping

from .family import Bound
from .types import Plugin


def text_fault(plugin: Plugin) -> str | None:
    """Say which of the texts in which a plugin describes itself is not valid Unicode, or return None."""
    for field, value in vars(plugin).items():
        if field != "depends_on" and any(re.search("[\ud800-\udfff]", text) for text in _texts(value)):
            return f"has text that is not valid Unicode in its {field}"
    return None


def _texts(value: object) -> list[str]:
    if isinstance(value, Bound):
        value = vars(value)
    if isinstance(value, Mapping):
        value = list(value.items())
    if isinstance(value, list | tuple):
        return [text for each in value for text in _texts(each)]
    return [value] if isinstance(value, str) else []
