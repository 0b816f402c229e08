"""The exhaustive search against a plain one, against OR-Tools, on two threads, and without AVX-512."""

import os
import shlex
import subprocess
import sys
from functools import partial

from llvmlite.binding import get_host_cpu_features

from costas import search
from costas.enumeration import search_tree
from costas.enumeration.estimate import estimate_cpu_seconds
from costas.enumeration.shards import Plan, run_shard

from .baselines import backtrack, constraint_solver
from .timing import COSTAS, cost_of, timed

AVX2 = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx,+avx2,+bmi,+bmi2,+fma,+lzcnt,+popcnt"}
GENERIC = {"NUMBA_CPU_NAME": "generic"}
SOLVER_ORDER = 12
ESTIMATED = [(16, False), (18, False), (20, False), (22, False), (26, True), (29, True), (32, True)]
SAMPLE_SECONDS = 120


def warm_seconds(order: int) -> float:
    """Time a search whose kernel is already compiled."""
    next(search_tree(order, False).explore((0,)))
    search(4)
    return timed(partial(search, order, threads=1), repeats=3)[0]


def thread_gain(order: int) -> float:
    """Time one thread and two in turn, so that a busy spell of the machine slows both."""
    rounds = [[timed(partial(search, order, threads=threads))[0] for threads in (1, 2)] for _ in range(5)]
    return min(one for one, _ in rounds) / min(two for _, two in rounds)


def estimate_ratio(order: int, symmetric: bool) -> float:
    """Divide the search's estimate by the time of its real shards: all, or as many as fit in SAMPLE_SECONDS."""
    tree = search_tree(order, symmetric)
    estimate, shards, seconds = estimate_cpu_seconds(tree), Plan(tree).shards, list[float]()
    while len(seconds) < len(shards) and sum(seconds) < SAMPLE_SECONDS:
        seconds.append(run_shard(shards[len(seconds)]).cpu_seconds)
    return estimate / (sum(seconds) / len(seconds) * len(shards))


def _compiled_for(target: dict[str, str], order: int) -> float:
    script = f"from benchmarks.search import warm_seconds; print(warm_seconds({order}))"
    return float(subprocess.check_output([sys.executable, "-c", script], env=os.environ | target))


def run(rival: str | None) -> None:
    """Print the figures. `rival` is the command of another search program, which is given the order."""
    backtrack(4)
    solver, counted = timed(partial(constraint_solver, SOLVER_ORDER))
    assert counted == backtrack(SOLVER_ORDER), "the two baselines disagree"
    ours = warm_seconds(SOLVER_ORDER)
    print(f"order {SOLVER_ORDER}: {ours:.3f} s; OR-Tools {solver:.1f} s, ratio {solver / ours:.0f}")
    for order in (16, 17):
        baselines = {"plain": timed(partial(backtrack, order))[0]}
        if rival:
            baselines["rival"] = cost_of([*shlex.split(rival), str(order)]).seconds
        times = {"this processor": warm_seconds(order), "generic": _compiled_for(GENERIC, order)}
        if get_host_cpu_features().get("avx2"):
            times["AVX2"] = _compiled_for(AVX2, order)
        print(f"order {order}, one core:", "; ".join(f"{name} {seconds:.1f} s" for name, seconds in baselines.items()))
        for target, seconds in times.items():
            ratios = "; ".join(f"{slower / seconds:.1f} times {name}" for name, slower in baselines.items())
            print(f"  {target}: {seconds:.2f} s, {ratios}")
        print(f"  two threads: {thread_gain(order):.2f} times one", flush=True)
    print(f"costas search 17 --threads 2: {cost_of([COSTAS, 'search', '17', '--threads', '2'])}")
    for order, symmetric in ESTIMATED:
        print(
            f"order {order}{', symmetric' * symmetric}: the estimate is {estimate_ratio(order, symmetric):.2f} of real"
        )
