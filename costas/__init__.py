"""Costas arrays: check, construct, identify, search, correlate and extend.

The names in `__all__` are the public API. Submodules are not, and may move. Each name loads on
first use, so that importing `costas` does not wait for NumPy or Numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .arithmetic import prime_factors, prime_power, units
    from .catalogue import known_classes
    from .corners import add_corner, remove_corner
    from .correlation import correlate, correlation_surface, peak_correlations
    from .designer import design
    from .enumeration import search
    from .errors import CostasError, InputError, PluginError
    from .fields import Field
    from .generation import generate
    from .identification import identify
    from .jit import kernel
    from .labels import label
    from .measurement import analyse
    from .permutations import is_costas, repeated_vectors
    from .plugins.claim import Claim, Counterexample, Evidence, Finding
    from .plugins.conformance import check_plugin
    from .plugins.family import Bound, Family
    from .plugins.types import Analysis, Candidate, Census, Generator, Provenance
    from .reading import read_arrays
    from .resources import data_path
    from .sidon import difference_set, golomb_sidon_set, sidon_witness, sum_set
    from .sweeps import sweep
    from .symmetry import SYMMETRIES, canonical, transform
    from .writing import format_arrays

__all__ = [
    "SYMMETRIES", "Analysis", "Bound", "Candidate", "Census", "Claim", "CostasError", "Counterexample",
    "Evidence", "Family", "Field", "Finding", "Generator", "InputError", "PluginError", "Provenance",
    "add_corner", "analyse", "canonical", "check_plugin", "correlate", "correlation_surface", "data_path",
    "design", "difference_set", "format_arrays", "generate", "golomb_sidon_set", "identify", "is_costas", "kernel",
    "known_classes", "label", "peak_correlations", "prime_factors", "prime_power", "read_arrays",
    "remove_corner", "repeated_vectors", "search", "sidon_witness", "sum_set", "sweep",
    "transform", "units",
]  # fmt: skip

_HOMES = {
    "arithmetic": ("prime_factors", "prime_power", "units"),
    "catalogue": ("known_classes",),
    "corners": ("add_corner", "remove_corner"),
    "correlation": ("correlate", "correlation_surface", "peak_correlations"),
    "designer": ("design",),
    "enumeration": ("search",),
    "errors": ("CostasError", "InputError", "PluginError"),
    "fields": ("Field",),
    "generation": ("generate",),
    "identification": ("identify",),
    "jit": ("kernel",),
    "labels": ("label",),
    "measurement": ("analyse",),
    "permutations": ("is_costas", "repeated_vectors"),
    "plugins.claim": ("Claim", "Counterexample", "Evidence", "Finding"),
    "plugins.conformance": ("check_plugin",),
    "plugins.family": ("Bound", "Family"),
    "plugins.types": ("Analysis", "Candidate", "Census", "Generator", "Provenance"),
    "reading": ("read_arrays",),
    "resources": ("data_path",),
    "sidon": ("difference_set", "golomb_sidon_set", "sidon_witness", "sum_set"),
    "sweeps": ("sweep",),
    "symmetry": ("SYMMETRIES", "canonical", "transform"),
    "writing": ("format_arrays",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(import_module(f".{module}", __name__), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)
