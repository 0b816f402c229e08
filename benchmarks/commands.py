"""Identifying, generating and checking, and how long the commands take to start."""

from functools import partial
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from costas import SYMMETRIES, format_arrays, generate, identify, known_classes, transform, units

from .timing import COSTAS, cost_of, timed


def run() -> None:
    identify([1, 3, 4, 2, 5])
    large = transform(next(generate("welch", parameters={"p": 1009, "a": 11, "c": 500})).permutation, "rotate-90")
    solving = timed(partial(identify, large))[0]
    listing = timed(lambda: sum(1 for _ in generate("welch", 1008, parameters={"a": 11})))[0] * len(units(1008))
    print(f"identify at order 1008: {solving:.3f} s; listing the order would take {listing / solving:.0f} times that")
    seconds, count = timed(lambda: sum(1 for n in range(30, 101) for _ in generate("all", n, classes=True)))
    print(f"all {count} classes of orders 30 to 100: {seconds:.1f} s")

    small = [
        transform(member, symmetry) for n in range(14, 19) for member in known_classes(n) for symmetry in SYMMETRIES
    ]
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "many.txt").write_text(format_arrays(islice(cycle(small), 150_000)))
        (folder / "large.txt").write_text(format_arrays([next(generate("welch", 10_006)).permutation]))
        for words in ("--help", "check 1,3,4,2,5", "check large.txt", "check many.txt"):
            print(f"costas {words}: {min(cost_of([COSTAS, *words.split()], folder) for _ in range(3))}")
