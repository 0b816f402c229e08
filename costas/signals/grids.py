"""Choosing the grid of an ambiguity surface, and refusing one that is too large."""

import math
from typing import NamedTuple

from ..errors import InputError
from .pairs import SignalPair
from .quantities import ROUNDING, counting_number, finite, plain
from .sidelobes import SAMPLES_PER_LOBE

DEFAULT_DELAYS, DEFAULT_DOPPLERS = 1024, 512
"""About how many points the plain signal's default grid has on each side of 0."""

MOST_POINTS = 200_000_000
MOST_STEPS = 1_000_000
LONGEST_ROW = 20_000_000

DEFAULT_TERMS, MOST_TERMS = 100_000_000, 1_000_000_000
"""The work for a default grid, and for any: some seconds, and a minute or two. A point of an FFT counts as a term."""


class Axis(NamedTuple):
    """How far an axis reaches on each side of 0, and the points in each unit."""

    reach: float
    steps: int

    @property
    def side(self) -> int:
        """The number of points on each side of 0."""
        return math.floor(self.reach * self.steps * (1 + ROUNDING))

    def thinned(self) -> "Axis":
        return Axis(self.reach, max(1, self.steps * 3 // 4))


class Grid(NamedTuple):
    delay: Axis
    doppler: Axis


def grid_for(
    pair: SignalPair,
    max_delay: float | None,
    max_doppler: float | None,
    delay_steps: int | None,
    doppler_steps: int | None,
) -> Grid:
    """Check the options of `ambiguity_surface`, and fill in those that are not given."""
    finer = math.ceil(pair.band / pair.order)  # A band wider than the plain signal's has narrower lobes.
    max_delay = pair.order if max_delay is None else max_delay
    max_doppler = pair.doppler_reach if max_doppler is None else max_doppler
    grid = Grid(
        _axis("delay", max_delay, delay_steps, pair.band, DEFAULT_DELAYS * min(finer, 8)),
        _axis("Doppler", max_doppler, doppler_steps, pair.doppler_lobes, DEFAULT_DOPPLERS * min(finer, 2)),
    )
    if grid.doppler.reach * (1 + 2 * ROUNDING) >= pair.carrier:
        raise InputError(f"the Doppler axis's reach must be less than the carrier, which is {plain(pair.carrier)}/T")
    while not _fits(pair, grid, DEFAULT_TERMS):
        thinner = Grid(
            grid.delay if delay_steps else grid.delay.thinned(),
            grid.doppler if doppler_steps else grid.doppler.thinned(),
        )
        if thinner == grid:
            break
        grid = thinner
    if not _fits(pair, grid, MOST_TERMS):
        delay, doppler = _shrunk_to_fit(pair, grid)
        raise InputError(
            "this grid is too large to compute: take fewer steps, or a shorter reach. This would fit: "
            f"--max-delay {plain(delay.reach)} --max-doppler {plain(doppler.reach)} "
            f"--delay-steps {delay.steps} --doppler-steps {doppler.steps}"
        )
    return grid


def _axis(name: str, reach: float, steps: int | None, lobes: float, default_points: int) -> Axis:
    """Check an axis that has so many lobes in each unit."""
    if not 0 <= (reach := finite(reach, f"the {name} axis's reach")) <= MOST_POINTS:
        raise InputError(f"the {name} axis's reach must be from 0 to {MOST_POINTS}, not {reach:g}")
    if steps is None:
        steps = min(math.ceil(SAMPLES_PER_LOBE * lobes), MOST_STEPS)
        if steps * reach > default_points:
            steps = max(1, int(default_points / reach))
    return Axis(reach, counting_number(steps, f"the number of {name} steps", MOST_STEPS))


def _shrunk_to_fit(pair: SignalPair, grid: Grid) -> Grid:
    """Take fewer steps, and once there is only one, a shorter reach."""
    while not _fits(pair, grid, MOST_TERMS):
        if grid.delay.steps == grid.doppler.steps == 1:
            grid = Grid(*(Axis(axis.reach * 3 // 4, 1) for axis in grid))
        else:
            grid = Grid(*map(Axis.thinned, grid))
    return grid


def _fits(pair: SignalPair, grid: Grid, terms: int) -> bool:
    points = (2 * grid.doppler.side + 1) * 2 * (grid.delay.side + grid.delay.steps)
    return points <= MOST_POINTS and (pair.plain is not None or min(work_for(pair, grid)) <= terms)


def work_for(pair: SignalPair, grid: Grid) -> tuple[float, float]:
    """Return the terms that a grid takes point by point, and by FFT. The closed form is never given up for an FFT."""
    rows = grid.doppler.side * (1 if pair.is_symmetric else 2) + 1
    overlap = 1 - min(grid.delay.reach / pair.order, 1) / 2
    by_points = (2 * grid.delay.side + 1) * overlap * pair.terms_per_point(grid.doppler.reach)
    length = pair.row_length(grid.doppler.reach, samples_per_hop(pair, grid))
    return rows * by_points, math.inf if pair.is_exact or length > LONGEST_ROW else rows * length


def samples_per_hop(pair: SignalPair, grid: Grid) -> int:
    """Return how finely to sample for an FFT: enough for the stated accuracy, and at every delay of the grid."""
    least = 2048 if pair.wideband else 1024  # Scaled in time, a jump in phase falls between two samples.
    return math.ceil(max(least, 4 * pair.fastest_beat(grid.doppler.reach)) / grid.delay.steps) * grid.delay.steps
