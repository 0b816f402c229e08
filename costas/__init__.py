"""Costas arrays: check, construct, identify, search, correlate and extend.

The public API is the names in `__init__.pyi`. Submodules are not public, and may move. Each name loads
on first use, so that importing `costas` does not wait for NumPy or Numba.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
