"""How to build an array again: its generator, its parameters and a symmetry."""

import json
import shlex
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Recipe:
    """The array is the image under `symmetry` of what the generator builds from the parameters."""

    generator: str
    parameters: dict[str, Any]
    symmetry: str

    def command(self, order: int) -> str:
        """Return the shell command that prints the array."""
        words = ["costas", "generate", self.generator, "--order", str(order)]
        for key, value in self.parameters.items():
            words += ["--param", f"{key}={parameter_text(value)}"]
        return shlex.join(words if self.symmetry == "identity" else [*words, "--symmetry", self.symmetry])


def parameter_text(value: Any) -> str:
    """Return a value as `--param` takes it."""
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))
