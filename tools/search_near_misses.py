"""Search for the stored near misses and keep whatever is better: what `make near-misses` runs."""

import argparse

from costas.near_misses.results import Outcome
from costas.near_misses.rounds import Search
from costas.near_misses.stored import read_outcome, stored_orders, write_outcome
from costas.near_misses.wide import fewest_tones


def recompute(order: int, rounds: int, threads: int | None) -> None:
    """Take an order's search on to a number of rounds, store the result, and print a line about it."""
    before = read_outcome(order)
    search = Search(order, before.miss, before.effort) if before else Search(order)
    search.run(rounds, threads=threads)
    miss = search.result()
    if miss.repeats == 0:
        print(f"order {order}: a Costas array, so nothing is stored:", *miss.permutation, flush=True)
        return
    write_outcome(Outcome(miss, search.effort, before.wide if before else fewest_tones(order)))
    verdict = "new" if before is None else "as before" if miss == before.miss else f"was {before.miss.repeats}"
    print(f"order {order}: {miss.repeats} repeats, {verdict}", flush=True)


def main() -> None:
    """Read the command line, and search each order in turn."""
    parser = argparse.ArgumentParser(description="Search further at the given orders, or at all that are stored.")
    parser.add_argument("orders", type=int, nargs="*", metavar="ORDER")
    parser.add_argument("--rounds", type=int, default=4, help="how far to search; each round takes four times the last")
    parser.add_argument("--threads", type=int)
    options = parser.parse_args()
    for order in options.orders or stored_orders():
        recompute(order, options.rounds, options.threads)


if __name__ == "__main__":
    main()
