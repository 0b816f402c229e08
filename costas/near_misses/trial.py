"""One task of the search: rank some windows of a torus, fill the promising ones, and refill the best."""

import time
from typing import NamedTuple

import numpy as np

from ..arrays.shapes import Integers
from ..runtime.executor import stop_if_abandoned
from .filling import STRIDE, Filling, best_fillings, lay_out
from .ranking import Selection, promising_windows
from .refilling import refill
from .results import NearMiss
from .tori import BaseTorus, Window

WIDEST_OPEN_SEAM = 5
"""The dots on a seam are refilled too, if it is no wider than this. Each line of it doubles the arrangements."""

EXTRA_DOTS, EXTRA_DOTS_TO = 4, 128
"""How many more dots are refilled, and up to which order. Past it, to move a dot off the torus never pays."""

SLIDE = 20
"""How many columns and rows a good window is slid each way, where sliding costs no dots."""


class Trial(NamedTuple):
    """Some windows of a torus, how many of them to refill, and the `time.monotonic()` at which to give up."""

    torus: BaseTorus
    selection: Selection
    finalists: int
    deadline: float

    def is_late(self) -> bool:
        stop_if_abandoned()
        return time.monotonic() > self.deadline


class Outcome(NamedTuple):
    """The best that a trial found, if it found anything, and how many windows it filled."""

    best: NearMiss | None
    windows: int


def run_trial(trial: Trial) -> Outcome:
    """Run one trial. If it is late, it returns the best that it has found so far."""
    torus, order = trial.torus, trial.selection.order
    windows = promising_windows(torus, trial.selection, trial.is_late)
    fillings, tried = best_fillings(torus, order, windows, trial.finalists, trial.is_late)
    if fillings and order == torus.height and not trial.selection.every_cut:
        # A window of just one period is as full wherever it lies, and the ranking has only sampled the places.
        nearby = _windows_around(torus, [each.window for each in fillings[: 1 + trial.finalists // 2]])
        slid, more = best_fillings(torus, order, nearby, trial.finalists, trial.is_late)
        fillings, tried = sorted({*fillings, *slid})[: trial.finalists], tried + more

    best: NearMiss | None = None
    for filling in fillings:
        rows = lay_out(torus, order, filling)
        limit = best.repeats if best else order * order
        if refill(rows, _opened(torus, filling, rows), EXTRA_DOTS * (order <= EXTRA_DOTS_TO), limit) < limit:
            best = NearMiss.counted(rows + 1, torus.origin(filling.window, rows))
        if trial.is_late():
            break
    return Outcome(best, tried)


def _windows_around(torus: BaseTorus, centres: list[Window]) -> Integers:
    steps = np.mgrid[0:1, -SLIDE : SLIDE + 1, -SLIDE : SLIDE + 1].reshape(3, -1).T
    windows = (np.array(centres)[:, None] + steps).reshape(-1, 3)
    return np.ascontiguousarray(windows % [len(torus.stretches), torus.width, torus.height])


def _opened(torus: BaseTorus, filling: Filling, rows: Integers) -> Integers:
    """Return the columns to refill: those that were filled, and those whose dot has a copy on the other side."""
    order, columns = len(rows), np.arange(len(rows))
    opened = np.zeros(order, np.bool_)
    opened[[place // STRIDE for place in filling.places]] = True
    if order - torus.width <= WIDEST_OPEN_SEAM:
        opened |= (columns % torus.width < order - torus.width) | (rows % torus.height < order - torus.height)
    # The two copies of a column come together, since to fill one all but settles the other.
    return columns[opened][np.argsort(columns[opened] % torus.width, kind="stable")]
