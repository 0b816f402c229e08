"""The search for a near miss, in rounds.

Each round does four times the work of the last, on the tori that still have a hope. Work is counted in steps
and never in seconds, so a number of rounds gives the same result on every machine.
"""

import math
from contextlib import closing
from itertools import count, pairwise

from ..algebra.arithmetic import prime_power
from ..errors import CostasError
from ..runtime.executor import execute
from .ranking import Selection
from .results import Effort, NearMiss
from .tori import BaseTorus, tori_between
from .trial import Trial, run_trial

MAX_SEARCHED_ORDER = 5000
"""Past this order the gaps between fields grow too wide to fill, and the tables of vectors too large."""

MOST_ROUNDS = 14
FIRST_ROUND_STEPS = 1 << 19
"""The work for each torus in the first round. A step compares one empty cell with one dot."""

TRIAL_STEPS = 1 << 26
"""The work for a torus is cut into trials of about this size, which the threads share."""

FURTHER_FIELDS = 10
"""Fields are tried up to this much further from the order than the nearest one is."""


class Search:
    """The state of a search at one order, which may go on from an earlier one's result and effort."""

    def __init__(self, order: int, best: NearMiss | None = None, effort: Effort | None = None) -> None:
        self.order, self.best = order, best
        self._distance = next(
            step for step in count() if any(q >= 5 and prime_power(q) for q in (order - step, order + step))
        )
        reach = self._distance + FURTHER_FIELDS
        tori = tori_between(max(order - reach, order // 2 + 2), order + reach)
        self.effort = effort or Effort(0, sorted({torus.q for torus in tori}), 0)
        self._fewest = dict.fromkeys(sorted(tori, key=lambda torus: abs(torus.q - order)), math.inf)
        """The tori that are still in the search, each with the fewest repeats that it has given."""

    def run(self, rounds: int, deadline: float = math.inf, threads: int | None = None) -> None:
        """Search until `rounds` rounds have been done, or the `time.monotonic()` of the deadline has passed.

        A search that goes on from an earlier one repeats only the first round, to learn which tori to drop.
        """
        if rounds <= self.effort.rounds:
            return
        for number in [0, *range(max(1, self.effort.rounds), rounds)]:
            steps = FIRST_ROUND_STEPS * 4**number
            # Without a result there would be nothing to show, so the first round of a new search is never cut short.
            trials = self._trials(steps, deadline if self.best else math.inf)
            if not self._take(trials, threads):
                return
            self.effort = self.effort._replace(rounds=max(self.effort.rounds, number + 1))
            if self.best:
                if self.best.repeats == 0:
                    return
                self._drop_hopeless(steps, self.best.repeats)

    def result(self) -> NearMiss:
        """Return the best permutation so far.

        Raises:
            CostasError: No window could be filled.
        """
        if self.best is None:
            raise CostasError(f"no torus is close enough to order {self.order} to make a near miss from")
        return self.best

    def _take(self, trials: list[Trial], threads: int | None) -> bool:
        """Run trials and keep their best, even if they are interrupted. Tell whether all of them ended in time."""
        earlier, in_time = self.best, True
        found: list[NearMiss] = []
        with closing(execute(run_trial, trials, threads=threads)) as outcomes:
            for trial, (miss, windows) in outcomes:
                self.effort = self.effort._replace(windows=self.effort.windows + windows)
                in_time &= not trial.is_late()
                if miss:
                    self._fewest[trial.torus] = min(self._fewest[trial.torus], miss.repeats)
                if miss and (earlier is None or miss.merit < earlier.merit):
                    found.append(miss)
                    # Trials end in any sequence, so a tie must not go to whichever came first.
                    self.best = min(found, key=lambda each: (each.merit, each.permutation, str(each.origin)))
        return in_time

    def _trials(self, steps: int, deadline: float) -> list[Trial]:
        """Cut a round into trials."""
        heaviest, trials = self._heaviest(), []
        for torus in self._fewest:
            stretches = self._stretch_count(torus, steps)
            every_cut = 8 * len(torus.stretches) * torus.distinct_columns * torus.height <= steps
            parts = max(1, min(stretches, steps // TRIAL_STEPS))
            cells = min(steps // parts, 16 * TRIAL_STEPS) // self.order
            for first, end in pairwise(stretches * part // parts for part in range(parts + 1)):
                selection = Selection(self.order, range(first, end), cells, heaviest, every_cut)
                trials.append((first / stretches, Trial(torus, selection, max(2, cells // 4000), deadline)))
        return [trial for _, trial in sorted(trials, key=lambda each: each[0])]  # The tori take turns.

    @staticmethod
    def _stretch_count(torus: BaseTorus, steps: int) -> int:
        """Return how many stretches a round looks at. To rank one takes about 8 steps for each column."""
        return min(len(torus.stretches), steps // (8 * torus.width))

    def _heaviest(self) -> int:
        """Return the weight beyond which a window has next to no chance of beating the best."""
        if self.best is None:
            return 600 * (self._distance + 2)
        # Repeats come in pairs, so a window whose mean is m has a standard deviation of about √(2m).
        deviations = 7
        mean = self.best.repeats + deviations**2 + deviations * math.sqrt(2 * self.best.repeats + deviations**2)
        return int(1000 * mean / self.order)

    def _drop_hopeless(self, steps: int, best: int) -> None:
        for torus, fewest in list(self._fewest.items()):
            margin = 4 * math.sqrt(best) + 6
            if self._stretch_count(torus, steps) < len(torus.stretches):
                margin += 0.6 * self.order  # A stretch that is still to come may need one dot fewer.
            if fewest > best + margin:
                del self._fewest[torus]
