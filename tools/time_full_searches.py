"""Time samples of the searches that are too long to run, and store the projection that the site quotes.

Run it with `make search-cost` on a quiet machine. It also prints the manual's table.
"""

from llvmlite.binding import get_host_cpu_name

from costas.enumeration import MAX_SEARCH_ORDER, search_tree
from costas.enumeration.estimate import estimate_cpu_seconds, in_words
from costas.enumeration.projection import store_projection

FIRST_ORDER = 23
PROBES = 1000


def main() -> None:
    """Estimate each order in turn, and store them all at the end."""
    seconds = {}
    for order in range(FIRST_ORDER, MAX_SEARCH_ORDER + 1):
        seconds[order] = estimate_cpu_seconds(search_tree(order, False), PROBES)
        print(f"| {order} | {in_words(seconds[order])} |", flush=True)
    store_projection(seconds, get_host_cpu_name(), PROBES)


if __name__ == "__main__":
    main()
