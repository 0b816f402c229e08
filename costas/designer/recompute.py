"""The released address of `costas.tools.search_designs`, kept so that `python -m` finds it."""

from runpy import run_module

if __name__ == "__main__":
    run_module("costas.tools.search_designs", run_name="__main__")
