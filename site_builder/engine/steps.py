"""The graph of a build: steps, each of which waits for the steps that it is given."""

from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field
from typing import Any

from costas.runtime.progress import meter

from .processes import SECONDS_BETWEEN_LOOKS
from .report import Report
from .workers import Call, Workers, result_of


@dataclass(eq=False)
class Step:
    """A call of a function in a worker. Passed to a later step, alone or in a list, it stands for what it returned."""

    number: int
    lane: str
    call: Call
    reads: list["Step"]
    waits_for: set["Step"]
    value: Any = None
    files: dict[str, str] = field(default_factory=dict)

    def resolved(self) -> Call:
        """Return the call with the values and the files of the earlier steps, which must have ended."""
        readable = {path: hashed for step in self.reads for path, hashed in step.files.items()}
        return self.call._replace(arguments=_value_of(self.call.arguments), readable=dict(sorted(readable.items())))


class Graph:
    """The steps of a build. Add them all, then run them."""

    def __init__(self) -> None:
        self._steps: list[Step] = []

    def add(
        self,
        code: str,
        lane: str,
        function: Callable[..., Any],
        *arguments: Any,
        name: object = "",
        reads: Iterable[Step] = (),
    ) -> Step:
        """Add a step that calls `function(job, *arguments)`.

        Args:
            code: The name of the sources that the step's results depend on.
            lane: The kind of work. Workers spread out over the lanes, so that they compile different kernels.
            function: A function at the top of a module, so that a worker can import it.
            *arguments: Values that can be pickled, earlier steps, or lists of earlier steps.
            name: What tells the step from the others with the same function, in this build and the next.
            reads: The earlier steps whose files it may read.
        """
        reads = list(reads)
        given = [each for argument in arguments for each in (argument if isinstance(argument, list) else [argument])]
        call = Call(f"{function.__name__} {name}".strip(), code, function, list(arguments), {})
        self._steps.append(
            Step(len(self._steps), lane, call, reads, {*reads, *(e for e in given if isinstance(e, Step))})
        )
        return self._steps[-1]

    def run(self, workers: Workers) -> Report:
        """Run every step once, and return what they did together.

        Raises:
            Exception: What a step raised. Of several in one lane it is the earliest, however many workers there are.
        """
        waiting, running, ended = list(self._steps), dict[Future[Any], Step](), set[Step]()
        report = Report()
        with meter("build") as update:
            while waiting or running:
                while len(running) < workers.count and (ready := [e for e in waiting if e.waits_for <= ended]):
                    busy = Counter(each.lane for each in running.values())
                    step = min(ready, key=lambda each: (busy[each.lane], each.number))
                    waiting.remove(step)
                    running[workers.start(step.resolved())] = step
                for future in wait(running, SECONDS_BETWEEN_LOOKS, FIRST_COMPLETED).done:
                    if future.exception():
                        _raise_earliest(running[future], running)
                    step = running.pop(future)
                    step.value, own = future.result()
                    step.files = own.files
                    report.merge(own)
                    ended.add(step)
                update(len(ended), len(self._steps), ", ".join(sorted({each.lane for each in running.values()})))
        return report


def run_planned(workers: Workers, code: str, planner: Callable[..., Graph], *arguments: Any) -> Report:
    """Run the graph that `planner(job, *arguments)` returns. A worker calls it, since planning may load plugins."""
    graph: Graph = result_of(workers.start(Call(planner.__name__, code, planner, list(arguments), {})))[0]
    return graph.run(workers)


def _value_of(argument: Any) -> Any:
    if isinstance(argument, list):
        return [_value_of(each) for each in argument]
    return argument.value if isinstance(argument, Step) else argument


def _raise_earliest(failed: Step, running: dict[Future[Any], Step]) -> None:
    """Wait for the earlier steps of a failed step's lane, and raise the first error among them all."""
    for future, step in running.items():
        if step.lane == failed.lane and step.number <= failed.number:
            result_of(future)
