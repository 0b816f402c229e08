"""The graph of a build: steps, each of which waits for the steps that it is given."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, NamedTuple, Protocol

from costas.runtime.progress import meter

from .report import Report


@dataclass(frozen=True)
class Named:
    """A function by its name. The process that directs a build can then pass it on without importing it."""

    module: str
    name: str

    def __call__(self, *arguments: Any) -> Any:
        return getattr(import_module(self.module), self.name)(*arguments)


@dataclass(eq=False)
class Step:
    """A call of a function in a worker. Passed to a later step, alone or in a list, it stands for what it returned."""

    number: int
    function: Named
    arguments: tuple[Any, ...]
    lane: str
    waits_for: set["Step"]
    value: Any = None


class Outcome(NamedTuple):
    """How a step ended: with a value and a report, or with an error."""

    value: Any
    report: Report
    error: BaseException | None = None


class Workers(Protocol):
    """Whatever runs steps: this process, or several others."""

    def has_room(self) -> bool:
        """Tell whether another step can start."""

    def start(self, step: Step, arguments: list[Any]) -> None:
        """Start a step, with the values of its arguments."""

    def wait(self) -> tuple[Step, Outcome]:
        """Wait until a step has ended, and return it."""


class Graph:
    """The steps of a build. Add them all, then run them."""

    def __init__(self) -> None:
        self._steps: list[Step] = []

    def add(self, lane: str, function: Callable[..., Any], *arguments: Any, after: Iterable[Step] = ()) -> Step:
        """Add a step that calls `function(job, *arguments)`.

        Args:
            lane: The kind of work. Workers spread out over the lanes, so that they compile different kernels.
            function: A function at the top of a module, so that a worker can import it.
            *arguments: Values that can be pickled, earlier steps, or lists of earlier steps.
            after: Further steps to wait for, because this one reads their files.
        """
        given = [each for argument in arguments for each in (argument if isinstance(argument, list) else [argument])]
        earlier = {*after, *(each for each in given if isinstance(each, Step))}
        step = Step(len(self._steps), Named(function.__module__, function.__name__), arguments, lane, earlier)
        self._steps.append(step)
        return step

    def run(self, workers: Workers) -> Report:
        """Run every step once, and return what they did together.

        Raises:
            Exception: What a step raised. Of several in one lane it is the earliest, however many workers there are.
        """
        ready, running, report = [step for step in self._steps if not step.waits_for], set[Step](), Report()
        with meter("build") as update:
            for done in range(1, len(self._steps) + 1):
                while ready and workers.has_room():
                    step = _next_step(ready, running)
                    ready.remove(step)
                    running.add(step)
                    workers.start(step, [_value_of(each) for each in step.arguments])
                step, outcome = workers.wait()
                running.remove(step)
                if outcome.error:
                    raise _earliest_error(step, outcome.error, running, workers)
                step.value = outcome.value
                report.merge(outcome.report)
                for follower in [each for each in self._steps if step in each.waits_for]:
                    follower.waits_for.remove(step)
                    if not follower.waits_for:
                        ready.append(follower)
                update(done, len(self._steps), ", ".join(sorted({each.lane for each in running})))
        return report


def _next_step(ready: list[Step], running: set[Step]) -> Step:
    """Choose the earliest step of the lanes that have the fewest workers."""
    busy = Counter(step.lane for step in running)
    return min(ready, key=lambda step: (busy[step.lane], step.number))


def _value_of(argument: Any) -> Any:
    if isinstance(argument, list):
        return [_value_of(each) for each in argument]
    return argument.value if isinstance(argument, Step) else argument


def _earliest_error(failed: Step, error: BaseException, running: set[Step], workers: Workers) -> BaseException:
    while any(step.lane == failed.lane and step.number < failed.number for step in running):
        step, outcome = workers.wait()
        running.remove(step)
        if outcome.error and step.lane == failed.lane and step.number < failed.number:
            failed, error = step, outcome.error
    return error
