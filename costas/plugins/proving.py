"""Taking a generator's orbits without trusting them: each is read, and proved to hold only Costas arrays."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from math import prod
from operator import index
from typing import Any

import numpy as np

from ..arrays.heads import Heads
from ..arrays.shapes import Batch, Integers, in_pieces
from ..arrays.windows import BLANK, LARGEST, Torus, Windows, expanded, torus_of, why_not_costas, window_heads
from .orbit import Orbit
from .parameter_rules import LETTERS, Rules, parameters_of, rule_fault
from .registry import Installed
from .running import CHUNK_DOTS, census_of, plain
from .types import Generator

MOST_MEMBERS = 1 << 23
"""Past this many classes at one order, a generator's orbits are not used, since they take memory for each member.
Welch's get there at about order 8,000."""

Block = dict[str, list[int]]


@dataclass(frozen=True)
class ProvedOrbit:
    """An orbit whose members are Costas arrays. They are numbered block by block, with k slowest and y fastest."""

    installed: Installed[Generator]
    order: int
    torus: Torus
    blocks: list[Block]
    rules: Rules
    windows: Windows
    is_list = False

    @property
    def name(self) -> str:
        """The generator's name."""
        return self.installed.name

    def __len__(self) -> int:
        return len(self.windows)

    def images(self, numbers: Integers, symmetries: Integers, length: int) -> Batch:
        """Return the first entries of an image of each of some members."""
        return expanded(self.torus, self.windows.take(numbers, axis=0), self.order, symmetries, length)

    def member(self, number: int) -> Batch:
        """Return one member, as a batch."""
        return self.images(np.array([number]), np.zeros(1, np.int64), self.order)

    def batches(self) -> Iterator[Batch]:
        """Yield all the members."""
        for numbers in in_pieces(np.arange(len(self)), max(1, CHUNK_DOTS // self.order)):
            yield self.images(numbers, np.zeros_like(numbers), self.order)

    def heads(self, numbers: Integers) -> Heads:
        """Return the heads of their images."""
        return window_heads(self.torus, self.windows.take(numbers, axis=0), self.order)

    def parameters(self, number: int) -> dict[str, Any]:
        """Return the parameters that build a member."""
        return parameters_of(self.rules, self.windows[number].tolist(), len(self.torus.table))


class _UnusableError(Exception):
    """What is wrong with an orbit."""


def proved_orbits(
    installed: Installed[Generator], order: int, *, first: bool = False, most: int | None = None
) -> list[ProvedOrbit] | None:
    """Ask a generator for its orbits, and prove them. Whether their classes differ is left to `SortedClasses`.

    Args:
        installed: The generator.
        order: The order.
        first: Replace the members by those that an orbit's `first` gives.
        most: How many members they may have, if not MOST_MEMBERS.

    Returns:
        The orbits that have members, or None if the generator has to be listed at this order.

    Raises:
        PluginError: The generator raised an error, or an orbit is malformed or cannot be proved.
    """
    offer, most = installed.plugin.orbits, MOST_MEMBERS if most is None else most
    if offer is None or ((census := census_of(installed, order)) and census.classes > most):
        return None
    try:
        with installed.blamed(f"in its orbits of order {order}", passing=(_UnusableError,)):
            if (answer := offer(order)) is None:
                return None
            orbits = list(answer)
            tori = [_read_torus(orbit) for orbit in orbits]
            blocks = [_read_blocks(orbit, torus) for orbit, torus in zip(orbits, tori, strict=True)]
        if sum(_size(block) for some in blocks for block in some) > most:
            return None
        proved = []
        for orbit, torus, some in zip(orbits, tori, blocks, strict=True):
            rules = plain(installed, orbit.parameters, "an orbit's parameters")
            read = ProvedOrbit(installed, order, torus, some, rules, _windows_of(some))
            proved.append(_proved(_with_first_arrays(read, orbit) if first else read))
    except _UnusableError as error:
        raise installed.fault(f"gave an unusable orbit at order {order}: {error}") from None
    if not any(proved):
        require_census(installed, order, 0, 0)
    return [orbit for orbit in proved if len(orbit)]


def require_census(installed: Installed[Generator], order: int, classes: int, arrays: int) -> None:
    """Raise PluginError if a generator has a census, and that differs from what its orbits hold."""
    if (census := census_of(installed, order)) and (census.classes, census.arrays) != (classes, arrays):
        raise installed.fault(
            f"has a census of {census.classes} classes and {census.arrays} arrays at order {order}, "
            f"but its orbits hold {classes} and {arrays}"
        )


def _read_torus(orbit: Orbit) -> Torus:
    if not isinstance(orbit, Orbit):
        raise _UnusableError(f"it is a {type(orbit).__name__}, not a costas.Orbit")
    try:
        modulus, table = index(orbit.modulus), [None if value is None else index(value) for value in orbit.table]
    except TypeError:
        raise _UnusableError("its modulus must be a whole number, and its table a list of those and None") from None
    if not (0 < len(table) <= LARGEST and 0 < modulus <= LARGEST):
        raise _UnusableError(f"its modulus and the length of its table must be from 1 to {LARGEST}")
    values = [value for value in table if value is not None]
    if len(set(values)) < len(values) or min(values, default=0) < 0 or max(values, default=0) >= modulus:
        raise _UnusableError(f"the values of its table must be different numbers from 0 to {modulus - 1}")
    return torus_of(np.array([BLANK if value is None else value for value in table], np.int64), modulus)


def _read_blocks(orbit: Orbit, torus: Torus) -> list[Block]:
    """Return the blocks that have members, with their numbers reduced."""
    moduli = {"k": len(torus.table), "x": len(torus.table), "l": len(torus.places), "y": len(torus.places)}
    try:
        blocks = [
            {letter: [index(number) % modulus for number in block[letter]] for letter, modulus in moduli.items()}
            for block in orbit.blocks
        ]
    except (TypeError, LookupError):
        raise _UnusableError("each of its blocks needs a list of whole numbers under each of k, x, l and y") from None
    return [block for block in blocks if _size(block)]


def _size(block: Block) -> int:
    return prod(map(len, block.values()))


def _windows_of(blocks: list[Block]) -> Windows:
    """Return every choice of one number from each list of a block."""
    lengths = np.array([list(map(len, block.values())) for block in blocks], np.int64).reshape(-1, len(LETTERS))
    windows = np.empty((lengths.prod(axis=1).sum(), len(LETTERS)), np.uint16)
    for column, letter in enumerate(LETTERS):
        # A list is gone through once for each choice from the slower ones, and waits at each number for the faster.
        rounds, wait = lengths[:, :column].prod(axis=1), lengths[:, column + 1 :].prod(axis=1)
        numbers: list[int] = []
        for block, count in zip(blocks, rounds.tolist(), strict=True):
            numbers += block[letter] * count
        windows[:, column] = np.array(numbers, np.uint16).repeat(wait.repeat(rounds * lengths[:, column]))
    return windows


def _with_first_arrays(read: ProvedOrbit, orbit: Orbit) -> ProvedOrbit:
    if orbit.first is None:
        return read
    with read.installed.blamed(f"in the function `first` of an orbit of order {read.order}"):
        moved = np.array(orbit.first(*read.windows.T.astype(np.int64))).T
    if moved.shape != read.windows.shape or moved.dtype.kind not in "iu":
        raise _UnusableError("its function `first` must return four ndarrays of whole numbers, like those it is given")
    moduli = np.repeat([len(read.torus.table), len(read.torus.places)], 2)
    return replace(read, windows=np.ascontiguousarray(moved % moduli, np.uint16))


def _proved(orbit: ProvedOrbit) -> ProvedOrbit:
    if fault := why_not_costas(orbit.torus, orbit.windows, orbit.order):
        raise _UnusableError(fault)
    if not isinstance(orbit.rules, Mapping):
        raise _UnusableError("its parameters must be a dict of rules")
    for name, rule in orbit.rules.items():
        if fault := rule_fault(rule, orbit.windows, len(orbit.torus.table)):
            raise _UnusableError(f"the rule for its parameter '{name}' {fault}")
    return orbit
