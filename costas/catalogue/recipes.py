"""How to build an array again: its generator, its parameters and a symmetry."""

import json
import re
from dataclasses import dataclass
from typing import Any

from ..runtime.shell import command_line

_SPOILED_IN_QUOTES = re.compile(r'["$`\\%!\x00-\x1f]')
"""What sh or cmd.exe would act on even between double quotes."""

_SPECIAL_IN_JSON = re.compile(r'\\["\\]|[$`%!^&|<>]')
"""What must not stand in a JSON string. To cmd.exe, the string's own quotes end the quoting around the word."""


@dataclass(frozen=True)
class Recipe:
    """The array is the image under `symmetry` of what the generator builds from the parameters."""

    generator: str
    parameters: dict[str, Any]
    symmetry: str

    def command(self, order: int) -> str:
        """Return the command that prints the array. It works in sh and in cmd.exe."""
        words = ["costas", "generate", self.generator, "--order", str(order)]
        for key, value in self.parameters.items():
            words += ["--param", f"{_for_any_shell(key)}={_for_any_shell(value)}"]
        return command_line(words if self.symmetry == "identity" else [*words, "--symmetry", self.symmetry])


def parameter_text(value: Any) -> str:
    """Return a value as `--param` takes it."""
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))


def unescaped(text: str) -> str:
    """Return the name or the value of a parameter as it was before `Recipe.command` put JSON's escapes in it."""
    try:
        return parameter_text(json.loads(text)) if "\\" in text else text
    except (ValueError, RecursionError):
        return text


def _for_any_shell(value: Any) -> str:
    """Return a value's text, or its JSON with escapes if no quoting would carry that text through both shells."""
    if not _SPOILED_IN_QUOTES.search(text := parameter_text(value)):
        return text
    return _SPECIAL_IN_JSON.sub(lambda match: f"\\u{ord(match[0][-1]):04x}", json.dumps(value, separators=(",", ":")))
