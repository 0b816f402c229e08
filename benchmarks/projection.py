"""The released address of `costas.tools.time_full_searches`, kept so that `python -m` finds it."""

from runpy import run_module

if __name__ == "__main__":
    run_module("costas.tools.time_full_searches", run_name="__main__")
