"""Search again for the record sets under data/designs/, as `make designs` does, or prove their bounds again."""

import argparse
import json
from collections.abc import Iterator

import numpy as np

from costas.arrays.shapes import Batch, as_order
from costas.catalogue.known import Catalogue
from costas.designer.budget import Budget
from costas.designer.pool import Pool, gather
from costas.designer.portfolio import Portfolio
from costas.designer.problem import Problem
from costas.designer.records import (
    Records,
    RecordSet,
    checksum,
    read_records,
    recorded_orders,
    records_path,
    write_records,
)
from costas.designer.solving import verified
from costas.errors import CostasError, InputError

DEFAULT_EFFORT = 2000

USUAL_USERS = (16, 8, 4)
"""Peaks are tried upwards until a set serves the most of these, and proofs are tried for each of them."""

LARGEST_SET = 100

FIRST_ORDER = 4
"""Below this order there are too few arrays for records of the peak to mean anything."""


def search_records(catalogue: Catalogue, order: int, effort: int) -> Records:
    """Find the largest set for each peak and, at a complete order, the most disjoint arrays.

    Args:
        catalogue: The arrays to choose from.
        order: The order.
        effort: Millions of dot comparisons for each set, and half as many for each further proof.

    Raises:
        InputError: The order has no known array, or too many to hold.
    """
    problem = Problem.of(order, USUAL_USERS[0], False, None, 0)
    pool = _whole_pool(problem, catalogue)
    sets: list[RecordSet] = []
    at_most: dict[int, int] = {}

    if order >= FIRST_ORDER:
        portfolio, best = _portfolio(problem, pool), pool.representatives[:1]
        for peak in range(2, order):
            larger, ceiling = _largest(portfolio, best, peak, min(pool.size, LARGEST_SET), USUAL_USERS, effort)
            if ceiling is not None:
                at_most[peak] = ceiling
            if len(larger) > len(best):
                best = larger
                sets.append(RecordSet(problem.worst(best, order), False, np.array(verified(best))))
            if len(best) >= min(pool.size, USUAL_USERS[0]):
                break

    if catalogue.completeness(order).holds_all:
        portfolio = _portfolio(Problem.of(order, max(order, 2), True, None, 0), pool)
        best, ceiling = _largest(portfolio, pool.representatives[:1], 0, order, (order,), effort)
        sets.append(RecordSet(0, True, np.array(verified(best))))
        at_most[0] = ceiling or order
    return Records(order, effort, pool.size, checksum(catalogue.members(order)), sets, at_most)


def _whole_pool(problem: Problem, catalogue: Catalogue) -> Pool:
    pool = gather(problem, catalogue, np.random.default_rng(0), Budget(), families=False)
    if not pool.size or not pool.whole:
        lack = "too many arrays for records" if pool.size else "no known array"
        raise InputError(f"order {problem.order} has {lack}")
    return pool


def _portfolio(problem: Problem, pool: Pool) -> Portfolio:
    portfolio = Portfolio(problem, pool, np.random.default_rng(0))
    portfolio.measure_all(Budget())
    return portfolio


def _largest(
    portfolio: Portfolio, best: Batch, peak: int, most: int, sizes: tuple[int, ...], effort: int
) -> tuple[Batch, int | None]:
    """Return the largest set found within a peak, and a size that none can exceed, if one was proved."""
    budget = Budget(effort=effort * 1_000_000)
    with budget.running():
        while len(best) < most and (larger := portfolio.find(peak, len(best) + 1, budget, peak)) is not None:
            best = larger[:most]
    for size in sizes:  # A larger size is easier to rule out.
        if len(best) + 1 < size <= most and portfolio.floor(size) <= peak:
            budget = Budget(effort=effort * 500_000)
            with budget.running():
                portfolio.prove(peak, size, budget)
            if portfolio.floor(size) <= peak:
                break
    ruled_out = (size for size in range(len(best) + 1, most + 1) if portfolio.floor(size) > peak)
    return best, next((size - 1 for size in ruled_out), None)


def prove_bounds(catalogue: Catalogue, records: Records) -> Iterator[tuple[bool, str]]:
    """Run the complete search for each stored bound, and yield whether that proves it, with a line to print.

    Each search may take the effort that the records had, which was enough to prove the bound in the first place.

    Raises:
        InputError: The catalogue does not hold the arrays that the bounds are about.
    """
    order = records.order
    problem = Problem.of(order, 2, False, None, 0)
    if checksum(catalogue.members(order)) != records.classes_sha256:
        raise InputError(f"the bounds of order {order} are about other arrays than this catalogue holds")
    pool, portfolios = _whole_pool(problem, catalogue), {}
    for peak, size in sorted(records.at_most.items()):
        disjoint = peak == 0
        bound = (
            f"at most {size} of the {pool.size:,} arrays {'are disjoint' if disjoint else f'stay within peak {peak}'}"
        )
        if disjoint and size >= order:
            yield True, f"{bound}: proved, since a column has no more rows"
            continue
        if disjoint not in portfolios:
            portfolios[disjoint] = _portfolio(Problem.of(order, 2, disjoint, None, 0), pool)
        larger, budget = None, Budget(effort=records.effort * 1_000_000)
        with budget.running():
            larger = portfolios[disjoint].prove(peak, size + 1, budget)
        if larger is not None:
            yield False, f"{bound}: FALSE, as these do: {json.dumps(larger.tolist(), separators=(',', ':'))}"
        elif portfolios[disjoint].floor(size + 1) > peak:
            yield True, f"{bound}: proved"
        else:
            yield False, f"{bound}: NOT PROVED within the stored effort of {records.effort}"


def _prove(order: int) -> bool:
    if not records_path(order).exists():
        raise InputError(f"order {order} has no stored records")
    all_proved = True
    for is_proved, line in prove_bounds(Catalogue(), read_records(records_path(order), order)):
        print(f"order {order}: {line}", flush=True)
        all_proved &= is_proved
    return all_proved


def _recompute(order: int, effort: int | None) -> None:
    path = records_path(order)
    before = path.read_bytes() if path.exists() else None
    records = search_records(Catalogue(), order, effort or (read_records(path).effort if before else DEFAULT_EFFORT))
    write_records(path, records)
    change = "new" if before is None else "same" if path.read_bytes() == before else "CHANGED"
    sizes = ", ".join(f"{len(each.arrays)} with peak {each.max}" for each in records.sets)
    print(f"order {order}: {sizes}: {change}", flush=True)


def main() -> None:
    """Recompute the orders on the command line and say whether each file has changed, or prove their bounds."""
    parser = argparse.ArgumentParser(
        prog="python -m costas.designer.recompute",
        description="Recompute the record sets of some orders, or of all that have them.",
    )
    parser.add_argument("orders", type=int, nargs="*", metavar="ORDER")
    task = parser.add_mutually_exclusive_group()
    task.add_argument("--effort", type=int, help="Millions of dot comparisons for each set. [default: as stored]")
    task.add_argument(
        "--prove", action="store_true", help="Write nothing, but prove each stored bound. Exit with 1 if one fails."
    )
    options = parser.parse_args()
    if options.effort is not None and options.effort < 1:
        parser.error(f"the effort must be positive, not {options.effort}")
    try:
        orders = [as_order(order) for order in options.orders or recorded_orders()]
        if options.prove:
            unproved = [order for order in orders if not _prove(order)]
            parser.exit(1 if unproved else 0)
        for order in orders:
            _recompute(order, options.effort)
    except CostasError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
