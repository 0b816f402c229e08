"""Run the benchmarks. Leave the machine otherwise idle."""

import argparse

from llvmlite.binding import get_host_cpu_name

from . import ambiguity, build, commands, design, measures, pages, queries, search, sweep, watch


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="the parts to run; default all")
    parser.add_argument("--search-rival", metavar="COMMAND", help="also time this program, with the order appended")
    parser.add_argument(
        "--sweep-rival", metavar="COMMAND", help="also time this, with the first and last prime appended"
    )
    options = parser.parse_args()
    suites = {
        "search": lambda: search.run(options.search_rival),
        "sweep": lambda: sweep.run(options.sweep_rival),
        "commands": commands.run,
        "queries": queries.run,
        "measures": measures.run,
        "design": design.run,
        "ambiguity": ambiguity.run,
        "build": build.run,
        "watch": watch.run,
        "pages": pages.run,
    }
    if unknown := set(options.names) - set(suites):
        parser.error(f"no benchmark is called {min(unknown)}; the parts are {', '.join(suites)}")
    print(f"processor: {get_host_cpu_name()}")
    for name in options.names or suites:
        print(f"\n== {name}", flush=True)
        suites[name]()


main()
