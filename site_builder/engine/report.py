"""What a step or a whole build has done, and the closing summary of it."""

from collections import defaultdict
from dataclasses import dataclass, field
from textwrap import shorten

_NAMES_WIDTH = 50


@dataclass
class Report:
    """The files that were put in the site, and the results that had to be computed."""

    files: dict[str, str] = field(default_factory=dict)
    """The hash of each file, whether it was written or kept."""
    computed: dict[str, dict[str, float]] = field(default_factory=lambda: defaultdict(dict))
    """For each topic, the processor time that each item took."""

    def add(self, topic: str, item: str, seconds: float) -> None:
        """Count some work on an item, such as one plugin or one page."""
        self.computed[topic][item] = self.computed[topic].get(item, 0) + seconds

    def merge(self, other: "Report") -> None:
        """Add another report to this one."""
        self.files |= other.files
        for topic, items in other.computed.items():
            for item, seconds in items.items():
                self.add(topic, item, seconds)

    def summary(self) -> str:
        """Return a table of what was computed and the processor time that it took, the slowest first."""
        lines = [f"{'computed':<12}{'count':>6}{'seconds':>9}  slowest first"]
        for topic, items in sorted(self.computed.items(), key=lambda pair: -sum(pair[1].values())):
            slowest = sorted(items, key=lambda item: -items[item])[:_NAMES_WIDTH]
            names = shorten(", ".join(slowest), _NAMES_WIDTH, placeholder=" ...", break_on_hyphens=False)
            lines.append(f"{topic:<12}{len(items):>6}{sum(items.values()):>9.1f}  {names}")
        return "\n".join(lines)
