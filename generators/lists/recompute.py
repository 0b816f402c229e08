"""The released address of `costas.tools.search_lists`, kept so that `python -m` finds it."""

from runpy import run_module

if __name__ == "__main__":
    run_module("costas.tools.search_lists", run_name="__main__")
