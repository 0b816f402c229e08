"""The released address of `costas.tools.write_api_page`, kept so that `python -m` finds it."""

from runpy import run_module

if __name__ == "__main__":
    run_module("costas.tools.write_api_page", run_name="__main__")
